"""The numbers are those that SUMO 1.28 wrote for one car on an invented road near Berlin."""

import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin.api import InputError, Traces
from rsu_plugin.fixes.decoding import gathered
from rsu_plugin.fixes.reader import Reader
from rsu_plugin.geo.projection import WGS84, transform

UTM = "+proj=utm +zone=33 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"
IN_DEGREES = "13.600000,52.300000,13.610000,52.305000"
#: projParameter, origBoundary and netOffset; the car in the network, and in degrees.
NETS = {
    "utm": (UTM, IN_DEGREES, (-404535.42, -5795328.82), (15.68, 10.26), (13.600227, 52.300095)),
    "UTM": ("UTM", IN_DEGREES, (-404535.42, -5795328.82), (15.68, 10.26), (13.600227, 52.300095)),
    "simple": ("-", IN_DEGREES, (-925822.59, -5812412.8), (14.54, 11.81), (13.600246, 52.300106)),
    "DHDN_UTM": (
        "DHDN_UTM", "4609000,5797000,4609700,5797500", (-404266.26, -5794849.68),
        (16.5, 8.87), (13.59643, 52.295729),
    ),
}  # fmt: skip
FORMATS = ("xml", "bare.xml", "csv", "parquet")


def write_net(folder, projection, original, offset, size="700,550"):
    (folder / "a.net.xml").write_text(
        f'<net><location netOffset="{offset[0]},{offset[1]}" convBoundary="0,0,{size}" '
        f'origBoundary="{original}" projParameter="{projection}"/></net>'
    )
    return folder / "a.net.xml"


def write_fcd(folder, ending, start, step=(10.86, 8.51), options=(), name="fcd"):
    """A car at `start`, and a second later one step on. `bare.xml` has lost its settings."""
    path, digits = folder / f"{name}.{ending}", 6 if "geo" in options else 2
    rows = [(time, "v", *np.add(start, np.multiply(step, time)).round(digits)) for time in (0, 1)]
    table = pd.DataFrame(rows, columns=["timestep_time", "vehicle_id", "vehicle_x", "vehicle_y"])
    if ending == "parquet":
        pytest.importorskip("pyarrow")
        table.to_parquet(path)
    elif ending == "csv":
        table.to_csv(path, sep=";", index=False)
    else:
        said = "".join(f'<fcd-output.{option} value="true"/>' for option in options)
        settings = f'<!-- <sumoConfiguration><fcd-output value="a"/>{said}</sumoConfiguration> -->'
        line = '<timestep time="{}"><vehicle id="{}" x="{}" y="{}"/></timestep>'
        steps = "".join(line.format(*row) for row in rows)
        path.write_text(f"{settings * (ending == 'xml')}<fcd-export>{steps}</fcd-export>")
    return path


def read(path, **settings):
    """The fixes, their CRS, and the log."""
    log = toys.Log()
    reader = Reader(Traces(path, **settings), log.feedback)
    fixes, _ = gathered(job.run() for job in reader.jobs())
    return fixes, reader.crs, log.text


def first_in_degrees(path, **settings):
    fixes, crs, _ = read(path, **settings)
    lon, lat = transform(fixes.x, fixes.y, crs, WGS84)
    return lon[0], lat[0]


@pytest.mark.parametrize("ending", FORMATS)
@pytest.mark.parametrize("name", NETS)
def test_every_option_puts_the_car_where_sumo_says_that_it_is(tmp_path, name, ending):
    *location, in_network, in_degrees = NETS[name]
    net = write_net(tmp_path, *location)
    for options, start, step in (
        ((), in_network, (10.86, 8.51)),
        (("utm",), np.subtract(in_network, location[2]), (10.86, 8.51)),
        (("geo",), in_degrees, (0.000157, 0.000078)),
        (("geo", "utm"), in_degrees, (0.000157, 0.000078)),
    ):
        path = write_fcd(tmp_path, ending, start, step, options)
        assert first_in_degrees(path, sumo_net=net) == pytest.approx(in_degrees, abs=1e-6), options


def test_dhdn_is_the_gauss_krueger_zone_of_the_networks_centre(tmp_path):
    net = write_net(tmp_path, "DHDN", IN_DEGREES, (-4609249.19, -5797490.09))
    fixes, crs, _ = read(write_fcd(tmp_path, "xml", (15.24, 10.9)), sumo_net=net)
    x, y = transform(fixes.x, fixes.y, crs, "EPSG:31468")
    assert (x[0], y[0]) == pytest.approx((4609264.43, 5797500.99), abs=3)


def test_files_of_one_simple_network_may_be_written_with_different_options(tmp_path):
    *location, in_network, in_degrees = NETS["simple"]
    net = write_net(tmp_path, *location)
    write_fcd(tmp_path, "csv", in_degrees, (0, 0), ["geo"], name="a")
    write_fcd(tmp_path, "csv", in_network, (0, 0), name="b")
    fixes, crs, _ = read(tmp_path / "*.csv", sumo_net=net)
    assert (crs, fixes.x.tolist()) == (WGS84, pytest.approx([in_degrees[0]] * 4, abs=1e-6))


@pytest.mark.parametrize("ending", FORMATS)
@pytest.mark.parametrize("with_net", [True, False])
@pytest.mark.parametrize("start", [(404016.118452, 5795009.548894), (37.41507, 36.917535)])
def test_geo_output_of_a_network_that_lies_nowhere_is_metres(tmp_path, start, with_net, ending):
    net = write_net(tmp_path, "!", "0,0,1,1", np.round(np.subtract(17, start)))
    path = write_fcd(tmp_path, ending, start, (1.1, 0.8), ["geo"])
    fixes, crs, _ = read(path, sumo_net=net if with_net else None)
    assert (crs, fixes.x[0], fixes.y[0]) == (None, *start)


def test_a_network_that_lies_nowhere_tells_that_a_parked_car_is_not_in_degrees(tmp_path):
    net = write_net(tmp_path, "!", "20,30,80,60", (-20, -30))
    path = write_fcd(tmp_path, "xml", (37.41507, 36.917535), (0, 0), ["geo"])
    assert read(path, sumo_net=net)[1] is None


@pytest.mark.parametrize("ending", FORMATS)
def test_trace_crs_places_a_network_that_lies_nowhere_with_one_shift(tmp_path, ending):
    net = write_net(tmp_path, "!", "0,0,1,1", (-404000, -5795000))
    for options, start in (
        ((), (16, 9)),
        (["utm"], (404016, 5795009)),
        (["geo"], (404016, 5795009)),
    ):
        path = write_fcd(tmp_path, ending, start, options=options)
        fixes, crs, _ = read(path, sumo_net=net, trace_crs="EPSG:32633")
        assert (crs, fixes.x[0], fixes.y[0]) == ("EPSG:32633", 404016, 5795009)


def test_files_with_and_without_the_offset_are_not_mixed_as_plain_metres(tmp_path):
    write_fcd(tmp_path, "xml", (16, 9), name="a")
    write_fcd(tmp_path, "xml", (404016, 5795009), options=["utm"], name="b")
    with pytest.raises(InputError, match="only one has the network's offset"):
        read(tmp_path)


def test_degrees_are_recognised_in_a_run_that_spans_a_country(tmp_path):
    (tmp_path / "fcd.csv").write_text(
        "timestep_time;vehicle_id;vehicle_x;vehicle_y\n0;a;7.100227;50.700095\n"
        "0;b;13.600227;52.300095\n1;a;7.100384;50.700173\n1;b;13.600384;52.300173\n"
    )
    assert read(tmp_path / "fcd.csv")[1] == WGS84


def test_another_table_in_projected_coordinates_is_not_shifted_either(tmp_path):
    *location, _, in_degrees = NETS["utm"]
    (tmp_path / "a.csv").write_text("id,time,x,y\nv,0,404551.10,5795339.08\n")
    found = first_in_degrees(tmp_path / "a.csv", sumo_net=write_net(tmp_path, *location))
    assert found == pytest.approx(in_degrees, abs=1e-6)


@pytest.mark.parametrize(
    ("ending", "start", "words", "x"),
    [
        ("csv", (300, 300), "both with and without", 320),
        ("xml", (300, 300), "without the network's offset", 300),
        ("csv", (9000, 300), "outside SUMO_NET", 9020),
    ],
)
def test_the_log_says_when_the_network_leaves_doubt(tmp_path, ending, start, words, x):
    net = write_net(tmp_path, UTM, IN_DEGREES, (-20, -30))
    fixes, _, log = read(write_fcd(tmp_path, ending, start, options=["utm"]), sumo_net=net)
    assert (fixes.x[0], words in log) == (x, True)


@pytest.mark.parametrize(("projection", "original"), [("+proj=what", IN_DEGREES), ("UTM", "")])
def test_an_unusable_projection_is_blamed_on_the_network(tmp_path, projection, original):
    net = write_net(tmp_path, projection, original, (0, 0))
    with pytest.raises(InputError, match=r"SUMO_NET.*projection"):
        read(write_fcd(tmp_path, "xml", (1, 1)), sumo_net=net)


def test_work_for_a_cluster_leaves_pedestrians_out_too(tmp_path):
    (tmp_path / "fcd.csv").write_text(
        "timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_lane;vehicle_edge\n"
        "0;v;500;50;e_0;\n0;p;900;50;;e\n"
    )
    # The reader only prepares the work: nothing connects to the scheduler.
    assert read(tmp_path / "fcd.csv", scheduler="tcp://127.0.0.1:1")[0].x.tolist() == [500]
