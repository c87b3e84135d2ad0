"""One block of houses in 3D, as WKT in each form that city models come in."""

import toys

#: Its ground plan, in toy metres.
CORNERS = [(-200, 30), (200, 50), (195, 150), (-205, 130)]
FORMS = ("POLYHEDRALSURFACE", "TIN", "MULTIPOLYGON", "MULTISURFACE", "collection", "walls alone")


def written(form):
    floor, roof = ([(x + toys.EAST, y + toys.NORTH, z) for x, y in CORNERS] for z in (0, 12))
    walls = [[floor[at - 1], floor[at], roof[at], roof[at - 1]] for at in range(4)]
    if form == "collection":  # as GDAL reads a multipatch
        return f"GEOMETRYCOLLECTION Z ({_surface('TIN', walls)},{_surface('MULTIPOLYGON', [roof])})"
    if form == "walls alone":
        return _surface("MULTIPOLYGON", walls)
    return _surface(form, [*walls, floor[::-1], roof])


def _surface(kind, faces):
    if kind == "TIN":
        faces = [half for a, b, c, d in faces for half in ([a, b, c], [a, c, d])]
    rings = (",".join(f"{x} {y} {z}" for x, y, z in [*face, face[0]]) for face in faces)
    return f"{kind} Z ({','.join(f'(({ring}))' for ring in rings)})"
