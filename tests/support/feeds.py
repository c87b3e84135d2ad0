"""Small GTFS feeds, with stops and shapes at toy coordinates."""

import zipfile

import toys

WEEK = "monday,tuesday,wednesday,thursday,friday,saturday,sunday"


def _degrees(places):
    shapes = toys.points(places, "EPSG:4326").shapes
    return [f"{lat:.8f},{lon:.8f}" for lon, lat in zip(shapes.x, shapes.y)]


def files_of(stops, trips, shape=None, /, **others):
    """`trips` has for each id its calls as "A 08:00:00", with a departure and a distance if any.

    A trip's line is the first letter of its id. Service runs on the weekdays of March 2026.
    """
    calls = [
        f"{trip},{number},{','.join(call.split(' '))}"
        for trip, listed in trips.items()
        for number, call in enumerate(listed, 8)
    ]
    files = {
        "agency": ["agency_name,agency_timezone", "Toy,Europe/Rome"],
        "calendar": [f"service_id,{WEEK},start_date,end_date", "w,1,1,1,1,1,0,0,20260302,20260331"],
        "routes": ["route_id,route_short_name,route_type"]
        + [f"r{line},{line},3" for line in sorted({trip[0] for trip in trips})],
        "trips": ["route_id,service_id,trip_id,shape_id"]
        + [f"r{trip[0]},w,{trip},{'s' * bool(shape)}" for trip in trips],
        "stops": ["stop_id,stop_lat,stop_lon"]
        + [f"{name},{place}" for name, place in zip(stops, _degrees(list(stops.values())))],
        "stop_times": [
            "trip_id,stop_sequence,stop_id,arrival_time,departure_time,shape_dist_traveled",
            *calls,
        ],
    }
    if shape:
        points = zip(_degrees([vertex[:2] for vertex in shape]), shape)
        files["shapes"] = [
            "shape_id,shape_pt_sequence,shape_pt_lat,shape_pt_lon,shape_dist_traveled"
        ]
        files["shapes"] += [
            f"s,{number},{place},{''.join(map(str, vertex[2:]))}"
            for number, (place, vertex) in enumerate(points, 8)
        ]
    return {name: lines for name, lines in {**files, **others}.items() if lines is not None}


def write(path, files, folder=""):
    with zipfile.ZipFile(path, "w") as archive:
        for name, lines in files.items():
            archive.writestr(f"{folder}{name}.txt", "\n".join(lines))
    return path
