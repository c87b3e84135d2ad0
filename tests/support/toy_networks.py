"""Invented road networks, as other programs write them."""

import toys

#: A one-way triangle a, b, c at the toys' origin, and edges that are not for cars.
SUMO = f"""<net>
<location netOffset="-{toys.EAST},-{toys.NORTH}" projParameter="EPSG:32633"/>
<edge id=":a_0" function="internal"><lane speed="5" shape="0,0 4,4"/></edge>
<edge id="ab" from="a" to="b" name="Main" shape="0,0 200,50 400,0">
  <lane allow="pedestrian" speed="30" shape="5,-5 395,-5"/>
  <lane disallow="tram" speed="10" shape="5,-3 395,-3"/><lane speed="10" shape="5,-1 395,-1"/>
</edge>
<edge id="bc" from="b" to="c"><lane allow="bus passenger" speed="20" shape="402,5 402,295"/></edge>
<edge id="ca" from="c" to="a"><lane allow="all" speed="10" shape="395,298 5,3"/></edge>
<edge id="ba" from="b" to="a"><lane allow="bicycle" speed="10" shape="395,1 5,1"/></edge>
<edge id="cb" from="c" to="b"><lane disallow="passenger" speed="9" shape="398,295 398,5"/></edge>
<edge id="taz" from="a" to="c" function="connector"><lane speed="99" shape="0,0 400,300"/></edge>
<junction id="a" x="0" y="0"/><junction id="b" x="400" y="0"/><junction id="c" x="400" y="300"/>
</net>"""

#: A motorway from west to east, with a street and then a footway that leave it to the north.
OSM = """<osm>
<node id="1" lon="12.5" lat="41.9"><tag k="highway" v="motorway_junction"/></node>
<node id="2" lon="12.501" lat="41.9"/><node id="3" lon="12.503" lat="41.9"/>
<node id="4" lon="12.504" lat="41.9"/><node id="5" lon="12.501" lat="41.905"/>
<node id="6" lon="12.503" lat="41.901"/>
<way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="motorway"/>
  <tag k="ref" v="A 1;E 35"/><tag k="lanes" v="3"/></way>
<way id="2"><nd ref="2"/><nd ref="5"/><tag k="highway" v="residential"/>
  <tag k="name" v="Via Roma"/><tag k="ref" v="SP 9"/></way>
<way id="3"><nd ref="3"/><nd ref="6"/><tag k="highway" v="footway"/></way>
</osm>"""

#: As osmnx saves it: a two-way street that was merged from two, a one-way street, and a footway.
GRAPHML = """<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="graph" attr.name="crs"/><key id="d1" for="node" attr.name="x"/>
<key id="d2" for="node" attr.name="y"/><key id="d3" for="edge" attr.name="osmid"/>
<key id="d4" for="edge" attr.name="highway"/><key id="d5" for="edge" attr.name="name"/>
<key id="d6" for="edge" attr.name="maxspeed"/><key id="d7" for="edge" attr.name="geometry"/>
<graph edgedefault="directed">
<node id="1"><data key="d1">500100</data><data key="d2">5000100</data></node>
<node id="2"><data key="d1">500500</data><data key="d2">5000100</data></node>
<node id="3"><data key="d1">500500</data><data key="d2">5000400</data></node>
<edge source="1" target="2"><data key="d3">[7, 8]</data><data key="d4">primary</data>
<data key="d5">['Süd', "King's Road"]</data><data key="d6">['30', '50']</data>
<data key="d7">LINESTRING (500100 5000100, 500300 5000150, 500500 5000100)</data></edge>
<edge source="2" target="1"><data key="d3">[8, 7]</data><data key="d4">primary</data>
<data key="d5">["King's Road", 'Süd']</data><data key="d6">['50', '30']</data>
<data key="d7">LINESTRING (500500 5000100, 500300 5000150, 500100 5000100)</data></edge>
<edge source="3" target="2"><data key="d3">9</data>
<data key="d4">['living_street', 'residential']</data></edge>
<edge source="1" target="3"><data key="d3">10</data><data key="d4">['path', 'steps']</data></edge>
<data key="d0">epsg:32633</data></graph></graphml>
"""
