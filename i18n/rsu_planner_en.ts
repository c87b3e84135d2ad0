<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
<name>RsuPlanner</name>
<message>
  <source>rsu, roadside units, v2x, v2i, c-v2x, c-its, its-g5, dsrc, vanet, connected vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>HTML files</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample buildings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Simulated fixes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample signals</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Existing unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No traffic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All covered</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With signals</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Without signals</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At an intersection</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Along a road</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count that is met</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count that is missed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count that is not used</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The temporal controller is set for other layers, and was not changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set it for the mobile units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Open the sample town</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Manual</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is empty</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is needed, and is not set.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{crs}" is not a known CRS. Give a code such as EPSG:4326.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is "{value}". Give a plain number, with no unit or thousands separator.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot limit the number of features, because one vehicle would push another out. Clear the limit in the advanced options of TRACES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot read the curves of "{name}". Run Segmentize by maximum angle on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot read "{name}", because QGIS takes its type of geometry from its first features, and they have none. Save it as a layer of points or lines, or as a table with no geometry.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pages: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the written file is incomplete</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Page {page} of {pages}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Other units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Further fields</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>N</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{layer}" is being edited, so "{name}" cannot be replaced. Stop editing it, or choose another name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has several layers, and writing it would replace them all. Choose a new name, or a GeoPackage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The format of "{name}" cannot hold this output, or this QGIS cannot write it. Choose another, such as .gpkg.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GPX needs a CRS, and the traces have none. Set TRACE_CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There are {count:,} sites, and among buildings the limit is {limit:,}. Filter the sites, or plan one district at a time.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With this LINK_BUDGET, no unit reaches further than {metres:,.0f} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Among the buildings, the median site reaches {share:.0%} of its disc.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No building of "{name}" is near a site, so every unit reaches its whole disc. Check that the layer is of this place, and check its CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The buildings of "{name}" cover only some of the sites: {bare:,} of {count:,} lie beyond that area, and reach their whole disc. The plan will favour those. Give buildings for the whole area, unless that is open country.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Polygons of STUDY_AREA that are not valid: {repaired:,}; features skipped because they have no area: {skipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No polygon of "{name}" has an area. Choose another layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" was planned among buildings, and none are given, so its coverage is too high here. Set BUILDINGS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit covers a disc with the radius in its field "{field}". Set RANGE to use another.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit of "{name}" covers the cell that it was planned on. If the plan was made with GRID, give that too, so that the same vehicles count.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" records no range and no cells, so each unit covers a cell of {size:g} m. Set RANGE or CELL_SIZE if it was planned otherwise.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is measured on other cells than it was planned for. To use its own range or cells, leave CELL_SIZE and DIVISIONS empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SITES gives no substitutes. {reason}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ranks repeat in "{name}". If it holds several plans, filter it to one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units of "{name}" were planned on different grids: see the field "{field}" of features {first} and {second}. Filter the layer to one plan, or delete that field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid that feature {row} of "{name}" records in "{field}" cannot be read: it was changed or cut short, or a field {further} is missing. Use the plan as it was written, or delete that field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units of "{name}" that are not in a cell of the study area, or not at a site: {count:,}. They are listed, and cover nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: {kept:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The radio range is not used: without SITES, a unit covers its cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>BUILDINGS needs units with a radio range, and grid cells have none. Give SITES, for example from Make sites from roads (rsu:makesites). To evaluate units, set RANGE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>LINK_BUDGET is not used: without BUILDINGS, a unit covers its zone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} cells. Use larger cells or a smaller area, and look for features far from the rest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit covers its cell, which is {size:,.0f} m across.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or Create grid, and delete the cells that you do not need. Do not clip or reproject it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it cannot identify the sites. Choose another SITE_ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points of "{name}" that lie far from the others: {count:,}. The first is in {row}, about {km:,.0f} km away. Check their coordinates for a wrong digit or sign, and for swapped x and y.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and up to {limit:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites: {count:,}, identified by {field}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>their row number</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radio range: {range:,.10g} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points of "{name}" with no range of their own: {count:,}. {range:g} m is used for them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit covers a disc, with a radius of up to {metres:,.0f} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit reaches up to {metres:,.0f} m, and less behind buildings.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adjacent flows needs grid cells, because sites have no neighbours. Choose another strategy, or leave SITES empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>measured</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>estimated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>simulated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>scheduled</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traffic is simulated, and the figures hold for it only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traffic is a timetable, and the figures hold for it only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts that the traffic was fitted to: {counts:,}; met with a GEH under 5: {met} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A count that the fit has not seen is missed by about {error} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Missed: {count:,}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Missed: {low:,} to {high:,}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{purpose} needs the Python package {package}, which cannot be imported here. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Install it with: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Some QGIS builds for macOS, such as 3.44.4 to 3.44.6, come without it. Install the newest QGIS from qgis.org. Or run this in a terminal, then restart QGIS: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Run this in a terminal, then restart QGIS: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name "{name}" does not say which format is meant. Set FORMAT, or end the name in .kml, .gpx, .add.xml, .ini or .json.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FORMAT is {format}, and other programs would not take "{name}" for that. End the name in {ending}, or choose another format.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cancelled. Nothing was written.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cell</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Row</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Column</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Road length (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rank</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles in this round</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles covered so far</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Basis of the figures</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strategy</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cost</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cost so far</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longitude</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Latitude</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Range (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longitude of the unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Latitude of the unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Range of the unit (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cell size of the unit (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Street</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Street of the unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>First contacts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All contacts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contact time (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Covered</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Weight</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trip time (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Share of the trip in contact (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longest time without contact (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Covered area (sq km)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Covered area (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Window</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Start time</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>End time</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Distance moved (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage without moving (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gain from moving (percentage points)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Smallest count to publish</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From site</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To site</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Road class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One-way</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Speed (km/h)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Road number</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lanes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that moved (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage of the fixed plan (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gain over the fixed plan (percentage points)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Link budget (dB)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles missed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles missed (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Covered by the other plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicle, as a number</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Modelled</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Modelled without this count</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Row of the counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Distance to the road (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expected coverage (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expected coverage, at least (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expected coverage, at most (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles lost if it fails</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Best substitute</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles lost with the substitute</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chosen again on other samples (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>at least {seconds:,.10g} s of contact</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>contact for at least {share:g} % of its trip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a contact, and no wait longer than {seconds:,.10g} s</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A vehicle counts as covered only if it has: {needs}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Map data: {credit}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A line layer, or a file of OpenStreetMap, osmnx or SUMO. Only cells that a road crosses are kept, and units are put on a road. Without roads the grid covers the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to make the study area smaller.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The side of a square cell. One unit covers one cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Divisions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Divide the bounding box into this many rows and columns, in place of using the cell size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CRS of the grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A projected CRS. When empty: the input's own if it is in true metres, else the local UTM zone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Candidate sites</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Signals or poles where a unit can be mounted. A disc around each site is then used in place of grid cells.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site id field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A field with a different value for each site. When empty: site_id, else fid, else the row number.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radio range (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far a unit at a site reaches. 300 m when empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Range field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each site's own range in metres. Where it is empty, the radio range applies.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One-way field of the roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For routing: yes or 1 along the line, -1 against it, and no, 0 or empty for both ways.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Speed field of the roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For routing: km/h, or as in OpenStreetMap, such as 30 mph. Roads without a speed get the usual one of their class, or else 40 km/h.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Buildings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A unit at a site then covers only as much of its disc as its signal reaches through the buildings. Not for grid cells. Heights, terrain and reflections are not modelled.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With buildings: how much the signal may lose on its way. 108 dB is 23 dBm sent and -85 dBm needed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Study area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A district, for example. Only vehicles that enter it are counted, and new units are put only inside it. Existing units outside it still cover.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name field of the roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gives each unit its street. When empty, it is guessed from the names of the fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Other classes of roads to keep</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Footways, rails and other lines that no car drives on are left out. To keep some, list their classes, such as tram,busway, or write all.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FPF (full projection of the flow)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of new units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The maximum number of units to place. 10 when this, the target and the budget are all empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How the places are chosen. FPF (full projection of the flow), FPF+ and Densest cells use only counts of vehicles; of these, FPF+ is usually best. Greedy, Greedy with swaps and Exact look at every vehicle, and usually cover more. Robust is best for a small fleet. Adjacent flows is an older method, for comparison.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Existing units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that are already installed. They come first in the output, cost nothing and count toward coverage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target coverage (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stop when this share of the vehicles is covered. The strategy tries to reach it with few units, or at a low cost.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Budget</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The most that the new units may cost together, in the currency of the cost field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cost field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What a unit costs at each site. 0 means free; an empty or negative cost is refused.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Excluded areas</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No new unit is put inside these polygons. Their vehicles still count.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time limit of the exact strategy (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How long the exact strategy may search. When time runs out it keeps the best plan found.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least contact time (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A vehicle is covered only if it is in reach of units for at least this long in all, for example to receive a map update.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least share of the trip (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A vehicle is covered only if it is in reach of units for this share of its trip time.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longest wait (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A vehicle is covered only if it passes a unit, and is never out of reach for longer than this. The start and the end of its trip count too.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Required sites field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites with 1 or yes in this field must get a unit, such as crash sites. They count as new units, and cost money.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least spacing (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No new unit is put nearer than this to another unit, new or existing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chance that a pass works (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the robust strategy: how often a vehicle that passes a unit is taken to reach it. With less, more vehicles get a second unit. With 100, the plan is Greedy's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target for every group (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cover this share of the vehicles of every group, such as of every bus line, with few units or at a low cost. It needs the group field, or a timetable.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>BUDGET needs costs. Set SITES and COST_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Goal and limits</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Level of service and weights</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Planning in rounds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts and tables of trips</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fields of the tables</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites and radio</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area and grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time period</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Paths and trips</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Very large traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Download</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Other settings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is {value}. Give a number above {low}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The maximum is {high:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trace files (or a folder or pattern)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Read without loading into QGIS: delimited text, xlsx, Parquet, GeoPackage, JSON, GPX, KML, NMEA, or the output of SUMO, Vissim or ns-2, plain or compressed; or a GTFS timetable. Type a folder, or a pattern such as traces/*.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GPS traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A point layer of GPS positions (fixes), or a line layer of paths. Any CRS and any row order will work. Give this or the trace files.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicle id field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The field that identifies each vehicle. When empty it is guessed from the names, and the log says which.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The field with each fix's time. When empty it is guessed from the names, and the log says which.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Columns</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 (y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x and y; unit=ft or unit=1e-7 gives the unit of the coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CRS of the traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Needed when neither the format nor the names of the columns say it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO network</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The .net.xml file whose offset and projection put a simulation's network coordinates on the map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time format</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Needed only when times are unusual or ambiguous: a pattern such as %d/%m/%Y %H:%M:%S, or the unit of numbers (s, ms, us, ns, min, h, or days as a spreadsheet counts them).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Use fixes from this time on, for example 2026-03-02 07:00.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Use fixes before this time. The time itself is not included.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hours of the day</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Use only these hours of every day, for example 7-9,16:30-19. A period may cross midnight, as in 22-2.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time zone</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An IANA name such as Europe/Rome, for the start, the end and the hours. When empty, times are used as they are written in the data.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longest gap to join (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two fixes are not joined into a path if more time than this passes between them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Maximum speed (km/h)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two fixes are not joined if the speed between them is higher than this. A single fix that jumps away from the path is dropped.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count each trip as a vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>After a pause longer than the longest gap, a vehicle is counted as a new one. Use this for fleets that are tracked for days.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between fixes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How the path between two fixes is drawn. Choose Along roads if vehicles report only every minute or two. It needs the roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Straight lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Nothing: the fixes alone</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Along roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The address of a Dask scheduler, such as tcp://127.0.0.1:8786, whose workers see the trace files under the same path. When empty, this machine does the work.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Text encoding</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The code page of trace files that are not Unicode, such as gbk, shift_jis or cp1251. When empty: Unicode, or else Western European.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longest stop within a trip (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>When each trip counts as a vehicle: standing within 50 m for longer than this ends a trip, and the stop is in no trip. Use this for trackers that keep reporting while they are parked, for example with 600.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Weight or class field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The field of the traces with each vehicle's weight, or with its class. Coverage is then by weight. For trace files, you can also add weight=name to the columns.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Weights of the classes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For example bus=5,truck=3. Other classes weigh 1. Leave it empty if the field holds the weights themselves.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Temporary folder</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where traces of over 12 million fixes wait during the run, at up to 24 bytes a fix. Nothing is left in it, and a cluster does not use it. When empty: the system's temporary folder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Group field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The field of the traces with each vehicle's line, operator or class. You then get the coverage of each group. For a timetable it is the line.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>MAX_STOP says where a trip ends. Turn on SPLIT_TRIPS, or leave MAX_STOP empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FPF</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FPF+</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Densest cells</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Greedy</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Greedy with swaps</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Exact</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adjacent flows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Robust</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No trip passes any count. Check BEARING_FIELD, ONEWAY_FIELD and the zones.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The counts are read from "{field}". Hours that each one spans: {hours:g}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Which field of "{name}" holds the counts? Set COUNT_FIELD to one of: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The direction of each count is read from "{field}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is no direction. Write degrees from north, or N, NB or northbound. Without BEARING_FIELD, each station's count is of both directions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows of counts: {rows:,}, of which blank: {blank:,}. Stations used: {used:,}, of which made of several rows: {several:,}. Left out because they counted 0: {zero:,}; because no road in their direction is within {metres:g} m: {far:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No count can be used. Check COUNT_FIELD, BEARING_FIELD and the CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The largest count is {count:,.0f} vehicles an hour, which few roads carry. If the counts are of a day, set COUNT_HOURS to 24.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has counts at {count:,} places, and the limit is {limit:,}. Filter the layer to the main roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows {first} and {second} of "{name}" count the same road at the same place. Its {count:,} rows differ in: {fields}. Set COUNT_ROWS to say whether such rows are added up, as the intervals of one day, or averaged, as years are.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The counts that are added up have from {fewest:,} rows, as at row {row}, to {most:,}, as at row {other}. So they may not span the same hours. Add a blank row for each missing interval, or average the rows.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No TRIPS_FIELD is set, so each line is one trip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Demand lines used: {used:,} of {count:,}. The others have no trips, end where they start, or end over {metres:,} m from a road.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to {limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to scale the number of trips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>calendar rows that repeat an earlier one's service</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>dates written as 20260302 in its calendar</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No run of "{name}" is on any day. Check LINES and ROUTE_TYPES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no service on {date}. It has some on days from {first} to {last}. Choose one of those, such as: {nearest}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{value}" is no clear date for a timetable. Write it as 2026-03-02.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>rows with more fields than their header</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" must hold one GTFS feed, and it has {count} files stop_times.txt. Choose the zip file of a feed, or the folder that it was extracted to.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The feed "{name}" lacks {what}, which GTFS requires. Ask its publisher for a complete one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} names "{value}", which is not in the feed. It has: {known}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>shapes that are missing or do not lead past their stops</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips that follow their shape: {shapes:,}; the roads: {roads:,}. Left out because they never come near the roads or the study area: {elsewhere:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips with no shape, which go in straight lines from stop to stop: {count:,}. They miss the places between. For buses and trams, give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>trips whose route or service is unknown, or whose id is repeated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>stop times or frequencies of an unknown trip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>stop times with no known stop, position or sequence</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>frequencies with no times or no headway</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>trips with fewer than two timed stops</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No date is given, so the busiest weekday is taken: {date}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The day has over {limit:,} runs. Check frequencies.txt.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a known agency_timezone in agency.txt</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>trips</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No trip of "{name}" has two stops with times on that day.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>blocks whose runs overlap, so that each run counts by itself</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No run of "{name}" comes near the roads or the study area. Check that the feed is of this place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Timetable "{name}" on {date}, by the clock of {zone}. Runs: {runs:,}; lines: {lines:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Faults of the feed that were passed over. {faults}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Some lines are subways, which no roadside unit reaches under ground: {lines}. To leave them out, run Traffic from a timetable (rsu:timetable) with ROUTE_TYPES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs that are in no block, and so count as a vehicle each: {count:,} of {runs:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips in the table: {trips:,.0f}; left out because no route on these roads serves them: {lost:,.0f}. Zones beyond the roads, whose trips enter at the edge: {beyond:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Which field of "{name}" holds the ids of the zones? Set ZONE_FIELD to one of: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ids of the zones are read from "{field}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has negative trips, or none at all. Correct it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips of "{name}" between known zones: {known:,.0f} of {trips:,.0f}. Ids that are not in ZONES: {unknown}. Its own begin with: {zones}. Check ZONE_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The columns of "{name}" are taken as origin, destination and trips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is no table of trips between these zones. It needs the three columns origin, destination and trips, or the ids of ZONE_FIELD in its first row and column. It has: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading OMX</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has these layers: {layers}. Name one of them, as in "{example}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has over {limit:,} cells. Cut it to the zones near the roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" cannot be read as a table: {cause}. Save it as CSV with a header.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An invented town, made by RSU Planner.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No trip can be driven on these roads. Check ONEWAY_FIELD, and that the lines meet. For trips that only cross the roads, set THROUGH to 100.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The simulation would make more than {limit:,} fixes. Use fewer trips, or a longer INTERVAL.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Simulated traffic, made by RSU Planner. These are not observations.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The routes follow these fields of the roads: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>THROUGH needs roads that leave the layer, and no dead end at its edge leads anywhere. Leave THROUGH empty, or keep the roads into and out of the area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" cannot be read: {cause}. It may be damaged, cut short or locked: copy or export it again, or move it out of the folder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" expands to more than {ratio} times its size, which real traces do not. If you trust it, extract it yourself first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TRACE_FILES is "{where}", which names no file. Give a file, a folder that has files, or a pattern such as traces/*.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GeoPackage "{name}" was zipped while it was open, and some of its rows are in the -{ending} file beside it. Extract the zip file first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO_NET "{name}" has no location element. Give the .net.xml file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO_NET "{name}" has the projection "{projection}", which cannot be used. Run SUMO with --fcd-output.geo, and leave SUMO_NET empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading and writing vector files</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has {count} layers. Choose one of them as TRACES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GeoPackage "{name}" cannot be read: {cause}. Export the layer again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A value in "{name}" holds a control character. Remove it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it only describes other Parquet files</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading Parquet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>its geometry is neither WKB nor GeoArrow points or lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading xlsx</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is not a table of positions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save each as a file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has no sheet "{sheet}". Choose one of: {sheets}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" declares XML entities, as no workbook does. Export it again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has more rows than a sheet can hold</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The value "{value}..." is too long for an id, a time or a coordinate: the limit is {limit} bytes. Check that the right columns are named, and that every quote is closed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a quote is not closed within its line</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot read "{name}", because there one vehicle could change how the others are read. Give the traces as a CSV file with a header, a GeoPackage, a shapefile, Parquet, GPX or SUMO floating car data.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With columns given by number, a private plan does not follow the byte-order mark of "{name}". Set ENCODING to match it, such as utf-16 or utf-8, or save the file as UTF-8.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each vertex has its time in "{name}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each vertex has its time among its coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has a JSON record of more than {size} MB, {depth} levels or {fields:,} fields. Export it again with one position in each record.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" is not valid JSON in line {line:,}, near: {text}. It may be cut short: correct it, or export it again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>line is not valid JSON</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>JSON record has no positions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has features in more than one CRS. Save those of each CRS in a file of their own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is JSON with damaged lines, and the others hold no positions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is JSON that holds no positions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The positions in the list "{name}" are not read.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" is a location history from Google Takeout or Timeline, which is not read. Convert it to GPX, or to a CSV file with a time, a longitude and a latitude in each row. For Records.json, location-history-json-converter does so.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The records are Basic Safety Messages. A vehicle may change its id in them, and then counts as several.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The time is that of "{name}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where that is empty, "{name}" is used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The records are GTFS-realtime. A vehicle with no time has that of its feed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The records are MDS trips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The records are MDS telemetry.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a GTFS-realtime feed in binary form (protobuf)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Convert it to JSON, for example with the Python package gtfs-realtime-bindings and MessageToJson.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a MATSim events file, which names links and not positions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Join its "entered link" events to the coordinates in the network file, for example with the Python package matsim-tools, and save vehicle, time, x and y as CSV.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a BonnMotion scenario, with all the waypoints of a node in one row</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Convert it with "bm NSFile -f SCENARIO", and use the .ns_movements file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is XML, but not GPX, KML or SUMO floating car data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" is {kind}. This format is not read. {remedy} To leave the file out, give TRACE_FILES a pattern that does not match it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>repeats another fix</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has no feature with a geometry</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it holds polygons</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lines above the table, not read: {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is a tar archive, which must be extracted first</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is not text, nor in a known format</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has a header and no rows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has more than {limit:,} columns. Check its line ends and delimiter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has {names} names in its header and {fields} fields in its rows. If its numbers have decimal commas, save it with semicolons; else complete the header.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>NMEA sentence has a wrong checksum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the receiver had no valid position</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the receiver marks the position as estimated, entered or simulated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>NMEA sentence is cut short or unreadable</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>NMEA: each file is one vehicle. Only sentences with a position count as rows.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>NMEA file "{name}" has positions that are far apart at the same time, as if from several vehicles. Save the sentences of each vehicle in a file of its own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ns-2 command is cut short, or holds more than plain numbers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ns-2 node has no start position (set X_ and set Y_)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ns-2 mobility, in metres: each node is followed from its first order to its last stop. The rows are the positions that result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every move in "{name}" has the speed 0, so no node moves. Export it again with speeds, or use the traces that it was made from.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The moves of {node} in "{name}" go back in time. Put the start positions first, and sort the other lines by time.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pNEUMA row ends in the middle of a position</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pNEUMA: each row of the file is a vehicle. Each of its positions counts as a row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has a line of more than {limit} MB. Check its format and its line ends.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>more fields than the header has</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is a Vissim table, but not a vehicle record</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vissim vehicle record, in degrees. Each simulation run has its own vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vissim vehicle record, in metres. Each simulation run has its own vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>vehicle numbers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>times</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vissim file "{name}" has no {lacking}. In the evaluation settings of the vehicle record, choose the attributes Number, Simulation second and Coordinate front, and run the simulation again. Its columns are: {columns}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>coordinates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vissim file "{name}" holds several tables with different columns. Save each in a file of its own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The rows of Vissim file "{name}" are not in order of time, so its simulation runs cannot be told apart. Use the file as Vissim wrote it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The positions of "{name}" are read from "{lon}" and "{lat}", as WGS 84.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows of "{name}" that are placed by their geometry, since they lack "{lon}" or "{lat}": {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The rows of "{name}" are in different CRSs. Save them in one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The WKT of "{name}" looks like degrees: WGS 84 is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The columns "{x}" and "{y}" of "{name}" seem to hold degrees. Name the longitude lon, and the latitude lat.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Row {row} under the header of "{name}" has no position: its field "{field}" holds "{value}". Correct or remove the row. Write degrees as decimals, such as -87.65.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" holds several tables: {tables}. Extract the one that you need.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows of "{name}" with more fields than the header has: {count:,}. Put quotes round each value that holds the delimiter, such as a number with a comma.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has several columns "{field}". That name means the first of them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is not Unicode, and is read as Western European. If "{value}" looks wrong, save the file as UTF-8.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows of "{name}" skipped because they hold the header again, units or totals: {count:,}, for example "{row}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>waypoint or route point, not part of a track</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML line or marker that repeats a track</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML line or point has no times, while other placemarks do</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML track does not have one time for each position</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML placemark is neither a point, a line nor a track</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML link to another file, which is not followed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML file "{name}" only links to other files, and links are not followed. Use those files instead.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has no points, lines or tracks</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML: each track or line is a vehicle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML: the points that have the same name are a vehicle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML: each folder is a vehicle, or the file if it has no folders.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To change that, set COLUMNS to id=name, id=folder or id=file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The time span of each line is spread evenly over its length, in UTC.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KMZ file "{name}" has no KML file inside. Export it again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML file "{name}" has a placemark of more than {size} MB, or more than {depth} levels of folders. Export it again in smaller parts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>time step with no vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO floating car data, in degrees: WGS 84 is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO floating car data, in metres without the network's offset.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO floating car data, in network coordinates, which SUMO_NET places on the map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pedestrian or container, not a vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" declares XML entities, has a tag of over {limit} MB, or nests without end. Traces do none of these: export it again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" is not well-formed XML: {cause}. It may be cut short: export it again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>data frame</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A {kind} is not a layer. Give a path, a GeoDataFrame or a Layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no file "{path}". Check the path.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{path}" cannot be read as a layer: {cause}. Save it as a GeoPackage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The format of "{name}" is not known. End the name in one of: {endings}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has other layers, and they stay. The result is its layer "{layer}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{path}" names a layer, but only a GeoPackage takes several. End the file's name in .gpkg.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cannot write "{name}": {cause}. Check that the folder is writable and has room, and that no program has the file open. No earlier file was changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>another run is still writing into its folder</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Raster "{name}" cannot be read: {cause}. Copy it again, or make it again with Aggregate traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading and writing rasters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writing "{path}" would change "{other}", which is also an input or another output. Choose another name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To add a layer to a GeoPackage, give it a new name, as in {example}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is open, and cannot be replaced. Remove its layer from the QGIS project, close it in other programs, or choose another name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GDAL left no room for the list of tiles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One column is named for two roles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The columns that hold the position are not clear</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The column that holds the time is not clear (time=none takes the rows in their order)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Column "{name}" seems to hold classes of vehicle, such as "{value}". The id is taken from "{chosen}". If that is wrong, write id= and the right column in COLUMNS, or id=file if each file is one vehicle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The column that names the vehicle is not clear (id=file makes each file one vehicle)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Column "{chosen}" is used, and not "{other}", with which {share:.0%} of the first rows make no path that a vehicle could drive.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The position may be {first} or {second}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The position is taken from {chosen}, whose names fit better than {other}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ids in "{column}" seem to start again in every file, so different vehicles count as one. If so, write id=file+{column} in COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ids in "{column}" start again in every file, so each file has vehicles of its own. If they are the same vehicles, write id={column} in COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" looks like a road network, and not like trips. Give it as ROADS. Simulate traffic can make traces for it. If each line really is a trip, write id=row in COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two columns are named "{name}"</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Several columns hold dates (date=none takes none)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". The unit is one of: {units}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or by position from 1, with each of these at most once: {roles}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD and TIME_FIELD. The columns are: {columns}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no single column "{column}" for the {role}. Choose one of these, by name or position: {columns}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>hours, minutes and seconds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a spreadsheet's days</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times of "{name}", such as {value}, may be seconds or {other}. Set TIME_FORMAT to s or to {format}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The degrees are whole numbers, and their unit is not clear</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coordinates are in {unit}, as their names or their size show.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times are read as {unit}: as seconds, vehicles would move at {speed:.2g} km/h. If they are seconds, set TIME_FORMAT to s, and check the unit of the coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In metres, vehicles move at {speed:.0f} km/h. If the coordinates are feet, add unit=ft to COLUMNS; if they are metres, unit=m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coordinates are read as feet: in metres, vehicles would move at {speed:.0f} km/h. If they are metres, add unit=m to COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>position is missing or unreadable</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>vehicle id is missing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>time is missing or unreadable</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>outside START, END or HOURS</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" holds neither points nor lines. Choose traces that do.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan takes points with a column of times, or lines with time=m or time=none in COLUMNS. "{name}" holds other geometry, or both kinds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has the vehicle id {value}, a long number that has been rounded, so vehicles cannot be told apart. Export the data again with the ids as text.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TRACE_CRS differs from the traces' own CRS: {used} is used, not {other}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TRACE_CRS is projected, but the columns of "{name}" hold longitude and latitude. Leave TRACE_CRS empty, or name the projected columns in COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The columns hold longitude and latitude: WGS 84 is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The positions lie outside SUMO_NET. Check that it is the network of this run.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The positions fit SUMO_NET both with and without its offset, and are taken as network coordinates. If SUMO ran with --fcd-output.utm, leave SUMO_NET empty and set TRACE_CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Columns: {columns}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot read "{name}" without times, because one vehicle can change the order of its rows. Give the times, or use a GeoPackage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan goes by the names of the columns alone. The rows suggest {columns}. If that is right, write it in COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The CRS of "{name}" is not known, or is not that of the other files. A private plan does not guess it from the positions. Set TRACE_CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan goes by the header in the first line, and finds no id, time or position</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No file of "{name}" holds traces. Choose other files.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Files read: {read:,} of {found:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Skipped "{name}": {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has times, or only one a known CRS. Set TRACE_CRS, add time=none to COLUMNS, or narrow TRACE_FILES with a pattern such as *.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has the network's offset in its positions. Give SUMO_NET, and TRACE_CRS if the network has no projection.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check any filter or selection.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{what} cannot work on these traces, which have no times. Use traces that do.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If this file holds no traces, leave it out with a pattern such as *.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times in "{column}" do not change while the vehicles move, so positions are taken in row order, as with time=none in COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If the id "{value}" looks wrong, set ENCODING to the code page of the file, such as gbk or cp1251. The counts are right either way.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces have no times: positions are taken in their order.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One time for a whole line is not used. Put each vertex's time in M.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times have no date, so all the files are taken to be of one day.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each file counts as one vehicle. If column "{name}" tells the vehicles apart, add id={name} to COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give the traces either as a layer (TRACES) or as files (TRACE_FILES).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ENCODING is "{name}", which is not known. Give a name such as gbk, shift_jis or cp1251.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dates are read day first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dates are read month first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The date {value} is read as {date}. If it means {other}, set TIME_FORMAT to {format}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times hold {value}, and the dates do not tell which number is the day, the month and the year. Set TIME_FORMAT, for example to {formats}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dates are read as {format}: no other order fits.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times hold {value}, and no date among them tells whether the day or the month comes first. Set TIME_FORMAT, for example %d/%m/%Y or %m/%d/%Y.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times mix day-first and month-first dates: {value} contradicts the others. Correct the data, or set TIME_FORMAT to skip the dates that do not fit it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>START must come before END. For hours that wrap midnight, use HOURS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>START and END must have a date if the traces' times have one, and none if they have none. To keep certain hours of every day, use HOURS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is "{value}", which is not a clear time. Write it as 2026-03-02 07:30.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>HOURS holds "{value}", which is not a stretch of the day. Write it as 7-9,16:30-19.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TIME_ZONE "{name}" is not known. Give an IANA name such as Europe/Rome.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of numbers: s, ms, us, ns, min, h or days.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coordinates of "{name}" are in {unit}, which does not fit {crs}. Correct TRACE_CRS, or give the right unit in COLUMNS, such as unit=m or unit=deg.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the device marks the position as not valid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Column "{name}" says which positions are valid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>WEIGHT_FIELD has over {limit:,} classes. If it holds the weights themselves, leave WEIGHTS empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Column "{column}" of "{name}" holds "{value}", and a weight must be a number that is 0 or more. If the column holds classes, give their weights in WEIGHTS, such as bus=5,truck=3.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>WEIGHTS needs the column that holds the classes. Set WEIGHT_FIELD, or add it to COLUMNS, as in weight=type.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The numbers in "{column}" look like names, but they are used as weights: a vehicle with 800 counts as much as 800 vehicles with 1. If they are names, give their weights in WEIGHTS, such as 800=5.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>WEIGHTS names the class "{name}", which is not in column "{column}". Correct it or leave it out. The classes are: {classes}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles with no value in "{column}": {count:,}. They weigh 1.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The largest weight in "{column}" among the counted vehicles is {weight:g}, so coverage cannot be measured. Check WEIGHT_FIELD and WEIGHTS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>WEIGHTS holds "{entry}". Write it as bus=5,truck=2.5, with each class once and weights that are 0 or more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>they come from different grids</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>they come from different rounds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>they come from different traces, or one was edited</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every cell of "{name}" is empty because of MIN_COUNT. Make the raster again with a lower value.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Raster "{name}" is not a {kind} raster from Aggregate traces. Check that the two rasters are not swapped. Use them as they were written: not clipped, warped or converted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rasters "{density}" and "{migration}" do not belong together: {cause}. Use two rasters from the same run.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan roadside units (rsu:plan) without that output.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No unit of "{name}" is in a cell of the grid. Check COVERED_BY and its CRS, and use the area settings of the first round.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These counts are from a later round: they leave out the vehicles that earlier units cover. Give those units as EXISTING. They are the layer that Aggregate traces had as COVERED_BY.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units of "{name}" are not those that this round was made for. Zones with a unit: {found:,} in the layer, {recorded:,} in the round. As EXISTING, give the layer that Aggregate traces had as COVERED_BY, with no unit added, removed or changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit {row} of "{name}" was planned with another range. Aggregate every round with the SITES, RANGE and RANGE_FIELD of the first. If the new range is meant, delete the field "{field}" from the units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit {row} of "{name}" was planned on another grid, or was moved: it is not in the cell that its cell_id names. Aggregate every round with the traces and the area settings of the first, or with the same GRID. If the change is meant, delete the field cell_id from the units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has format {found}, which is newer than this release reads ({known}). Update RSU Planner.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites with no count, taken as 0: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pairs of sites with a known flow: {known:,} of {possible:,}. The others count as zero.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The total of {total:,} vehicles is too small: this round leaves out {left_out:,}, and one site counts {count:,.0f} more. Correct TOTAL_VEHICLES, or leave it empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows are missing from "{name}": it has {count:,}, and was written with {written:,.0f}. The missing flows count as zero, so the coverage may be too high. Use the whole table, with no filter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no rows. Every flow counts as zero, so the coverage may be too high. Check the file, and any filter on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set {parameter} to one of the fields of "{name}": {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds a negative count. Leave unknown counts empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows skipped because no site has their id: {count:,}, for example "{id}". Check SITE_ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows skipped because they have no count, or lead from a site to itself: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows that repeat a pair of sites: {count:,}. Their counts are added together.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The flows' ids also match the sites' field "{field}". Set SITE_ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows that exceed a site's count when both directions are added: {count:,}. They are scaled down to that count. Check that the tables count each vehicle once, and cover the same period.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tables do not give the total number of vehicles, so percentages are NULL. Set TOTAL_VEHICLES if you know it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The total of {total:,.0f} vehicles is less than one site's count of {count:,.0f}. Correct TOTAL_VEHICLES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tables "{counts}" and "{flows}" come from different rounds. Use two tables from the same run of Aggregate traces, with all their fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is missing, was edited, or has rows from different rounds. Use the site counts as Aggregate traces wrote them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}". Write 1 or yes, and for no write 0, no or nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" has no geometry. Choose a layer of points, or a table file with the columns lon and lat. This one has: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" is empty, or has no geometry. Check its filter and selection, or choose another layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>polygons</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" holds {found}. Choose a layer of {wanted}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Feature {row} of "{name}" has no point, or several. Run Remove null geometries or Multipart to singleparts on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" has no field "{field}". Choose one of: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}". It is read as {number:.0f}, because a count is a whole number. If it has decimals, round the counts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which may be {large:.0f} or {small:g}. Write the numbers with no thousands separator, and with more or fewer than three decimals.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a plain number. Write numbers as 12000 or 1.5, with no unit or thousands separator.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" has a CRS, but the traces or the area have none. Set TRACE_CRS, and give every layer its CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No transformation from {source} to {target} is known. Choose another CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>plain metres</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" has no known CRS. Set it in the layer's properties, or run Assign projection on it. In a table, give the positions in the columns lon and lat.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Features of "{name}" at (0, 0), which usually means that the position is not known: {count:,}. The first is feature {row}. Correct their coordinates, or remove them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Positions in "{name}" that are not possible in {crs}, or are very far from the others: {count:,}. The first is in {row}: x {x:.10g}, y {y:.10g}. Correct their coordinates, or remove them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coordinates of "{name}" ({extent}) are not possible in {crs}. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set the CRS that they are really in.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>x and y are probably swapped, because they fit when they are exchanged. Add swap=yes to COLUMNS, or run Swap X and Y coordinates on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid cannot use {crs}, because that CRS is in degrees or is badly distorted here. Use a local projected CRS such as the UTM zone, or let the tool build the grid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>row {row}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A geometry is damaged or curved. Run Fix geometries or Segmentize by maximum angle on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles left out because they pass a unit of COVERED_BY: {count:,} of {total:,} = {share:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Subtracting one round from another shows the vehicles that were covered between them, even if they are fewer than MIN_COUNT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The earlier units cover every vehicle already. No further unit or round is needed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; hidden by MIN_COUNT: {blanked:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The flows of a zone with few vehicles show where those vehicles drove. Raise MIN_COUNT before you share the outputs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Other classes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} (weight {weight:.4g}): {covered:,} of {vehicles:,}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles covered by class. {classes}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit to the counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips that the counts imply: {trips:,.0f}; from or to outside: {share:.0f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts that no trip can pass, and that are not met: {count:,}. Check their direction, the one-way roads, and that a table of trips serves those roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts that are left out of the fit are badly predicted, so the traffic between the counts is a guess. Add counts or an OD_TABLE, and check the one-way roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{share:.0%} of the roads are over {metres:,.0f} m from any count, so the traffic there is a guess. Add counts there, or plan only for the part that has some.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>row {row} ({count:,.0f}, not about {implied:,.0f})</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts that are far above what the others imply: {count:,}. They are still fitted: {rows}. Check their digits, places and hours.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>row {row} ({count:,.0f}) against row {other} ({theirs:,.0f})</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts that contradict another on the same routes: {count:,}. The first of each pair is left out: {pairs}. Check their places, directions and hours.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evaluated units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units: {count:,}; vehicles covered: {covered:,.0f}{share}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces have no times, so every duration is NULL.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expect this plan to cover {coverage:.1f} % of vehicles like these: very likely between {low:.1f} and {high:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The range allows only for the size of the sample. Other kinds of vehicle may fare differently: taxis are not commuters.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plan covers {coverage:.1f} % of the vehicles that it was made for.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There are too few vehicles to tell what the plan covers of others. That takes at least {count} tracked vehicles, so do not quote this coverage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The target of {target:g} % is expected to hold.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The target of {target:g} % is not expected to hold.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>More units would not get there: it takes more vehicles to plan on.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With the strategy "{strategy}" it would take about {needed:,} new units, and not {placed:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plan covers {claimed:.1f} % of the vehicles that it was made for, but only about {expected:.1f} % of others. Quote the lower figure. To narrow the gap, use more vehicles, such as those of more days, or plan fewer units or on larger zones.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The strategy "Robust" usually covers more of the others.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ranked by the coverage of these vehicles alone: {listed}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ranked by the expected coverage of other vehicles: {listed}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit {number} (existing)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit {number}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage so far</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units: {count:,}, of which already installed: {old:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Together they cover an estimated {coverage:.1f} % of the vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Together they cover {coverage:.1f} % of the vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Together they reach a coverage of {coverage:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Latitude, longitude</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO_NET is not used: this format has longitudes and latitudes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units have no CRS, and are taken as network coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This format has the coordinates of a road network. Set SUMO_NET to the simulation's .net.xml file, with its location and convBoundary.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO_NET has no projection, so units in {crs} cannot be put on it. Reproject the units to the CRS that the network was made from, or use a network with a projection.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units or SUMO_NET have no CRS. The units fit the network when its offset is added to their coordinates, so that is done. Check in SUMO that they lie on their roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No unit of "{name}" is on SUMO_NET: they are at {units}, and the network is at {network}. Check that it is the network of this plan.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units outside SUMO_NET: {count:,}. The first is unit {number}. They are written too, and a simulator may refuse them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Covered area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units with no footprint in "{name}": {count:,}. Check that it is of the same plan.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that record no range and no cell: {count:,}. To show what they cover, give FOOTPRINTS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radio range with no obstacles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid cell</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has {count:,} units, and the limit is {limit:,}. Filter the layer, or select some of them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" holds {count:,} plans, one for each value of its field "{field}". Filter the layer to one of them, or select its units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Feature {row} of "{name}" is not on the earth. Set the CRS that the layer is really in.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that were moved after they were planned: {count:,}. Their new places are used, but their streets and figures are those of the old ones. Evaluate the units again to bring these up to date.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units whose "{field}" is empty, repeated or no whole number: {count:,}. They are numbered from {first}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles that pass</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Not covered by an earlier unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>yes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles that the earlier units cover together: {count:,} (measured).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The new units cost {cost:,.10g}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TARGET is compared with an estimate of the coverage. Evaluate the plan on traces to be sure.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The TARGET of {target:g} % is not reached.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>, which is {coverage:.2f} % by weight</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source> = {coverage:.2f} %</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A unit at every possible place would cover {coverage:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every possible place has a unit already. Add sites, or check EXISTING.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units placed: only {count:,}. MIN_SPACING leaves no room for more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>EXCLUDE covers every zone that has traffic, so no unit can be placed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units placed: only {count:,}. Every other zone that could add a vehicle lies inside EXCLUDE or outside STUDY_AREA. Change that area to place more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cheapest site that can be used costs {cost:,.10g}. Raise BUDGET, or check COST_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every available site costs more than the BUDGET.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>with a unit already</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>adding no vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>inside EXCLUDE or outside STUDY_AREA</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>nearer to a unit than MIN_SPACING</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No site within the BUDGET can be used ({causes}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units placed: only {count:,}. This strategy finds no other zone that adds a vehicle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage by group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The groups that are covered worst: {groups}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every group is covered to {target:g} % or more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Groups that stay below the GROUP_TARGET of {target:g} %: {count:,}. They are: {groups}. Of these, {hopeless:,} would not reach it with a unit at every possible place. Add sites for those, and allow more units or money for the others.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contacts per vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The guarantee holds only if the roads, grid, sites, study area, existing units and excluded areas were not made from these traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" was made from traces. If they were these traces, the plan is not private.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A differentially private plan, with epsilon = {epsilon:g}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Private plan with epsilon = {epsilon:g}. New units: {count:,}; coverage: {coverage:.2f} %. Hand on only the units, and not this log. Every plan that you hand on adds its epsilon, and so does every plan that you try and reject.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With SPLIT_TRIPS, the plan protects one trip, and not all the trips of a vehicle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contacts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units passed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{best} covers the most, {coverage:.1f} % of {vehicles}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{best} is expected to cover the most of other vehicles like these: {coverage:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Its plan covers {coverage:.1f} % of the {vehicles} that it was made for.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FPF (full projection of the flow) covers {fpf:.1f} %, and the densest cells {densest:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Comparison of strategies</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The best strategy comes first. The expected coverage is that of other vehicles like these, by the smaller plan. The other figures are of the vehicles that the plans were made for, and so flatter them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Upper bound</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expected</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At least</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At most</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage as units are added</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Greedy with swaps and Exact plan only for the two limits in the table. Elsewhere, their lines show the first units of those plans. A plan made for that smaller number may cover more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Improvement</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How many more vehicles one strategy covers than another, with the same number of units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{better} over {worse}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>More vehicles (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles per unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The distinct vehicles that pass each unit. The interval is the 95 % confidence interval of the mean (Student's t).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Median</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>95 % interval</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fewest</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Most</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units passed per vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The vehicles at 0 pass no unit, and so are not covered.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Map of the units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The colour of each zone shows its number of distinct vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The densest zones</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The zones with at least this share of the densest zone's vehicles. Zones along one road mostly count the same vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Modelled against counted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GEH measures the difference between two hourly flows, and under 5 is the usual mark of a good fit. That is the band. On the right, each count is predicted by a fit that did not see it: this shows how well the roads with no count are known.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left out of the fit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GEH under 5 (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Median GEH</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The counts imply {trips:,.0f} trips. They tell how busy a road is, and not how long the trips are, so a good fit is no proof of a plan's coverage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traffic fitted to counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Map of the traffic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A wider road has more modelled vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The counts that are met worst</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evaluation of roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Beside the other plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The other plan covers {coverage:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Both plans</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only this plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only the other plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Neither plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Covered by</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traffic that is still missed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The roads on which the vehicles drive that no unit covers.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Street, at its worst part</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Inputs and settings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Setting</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Value</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Read the warnings below before you rely on this result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Warnings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Log</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plan for roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan within the same limits covers more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan within the same limits exceeds {bound:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One unit covers {coverage:.1f} % of {vehicles}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} units cover {coverage:.1f} % of {vehicles} (new: {new:,}; existing: {existing:,}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} units cover {coverage:.1f} % of {vehicles}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} simulated vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{vehicles}, by weight</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New vehicles are those that the units above it in the table do not cover.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(existing)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage so far (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Per vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>95th percentile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A contact starts when a vehicle enters a unit's zone, and ends when it leaves. It is a first contact if the vehicle has passed no unit before.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Would more data help?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With ever more vehicles, the two lines on the left meet. So more data can add at most about {gap:.1f} points to the expected coverage. The right side shows what each unit adds, with the interval as a band.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the vehicles planned on</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expected of other vehicles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles planned on</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If a unit fails</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The failure of unit {unit} costs most: {count:,} vehicles are covered only with it. A substitute is the best other place, if that of a unit cannot be used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No vehicle is lost if any one unit fails.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Window by window</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The positions for each window are planned on the traffic of the window before. Coverage is measured on the window itself. Without moving, the units keep the positions of the window before.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Moving</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Without moving</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fixed plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Moves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every position and move. The colour of each zone shows its distinct vehicles in the whole period.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Windows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The mobile units cover {coverage:.1f} % of the vehicles, over all windows.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Moving changes that by {gain:+.1f} percentage points, compared with not moving.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mobile units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Level of service</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each curve shows how many vehicles would pass at another level. The dashed line is the level that was set.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles with at most this (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles with at least this (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage by class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The total coverage is by weight: a vehicle of weight 5 counts as five. Within each class, this is the percent of its vehicles that are covered.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The group that is covered worst comes first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles seen on a road: {count:,} of {total:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The others are not in ROAD_COVERAGE. If the fixes are far apart, set FILL to follow the roads. Else check that the roads are complete.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Road coverage</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A fixed plan with as many units covers {coverage:.2f} %. The gain of the mobile units over it is {gain:+.2f} percentage points. The fixed plan is made with hindsight, on all the measured windows, by the strategy "{strategy}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It is proven to be the best fixed plan.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It is not proven to be the best. Against a better one, the gain would be lower.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Windows measured: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In some windows the positions are not proven to be the best. All windows share the TIME_LIMIT: raise it to search longer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>position is not possible in the CRS</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>position is (0, 0)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>single fix that jumps away from the path</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the vehicle stands for longer than MAX_STOP</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Check the CRS of both, and that they cover the same place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No vehicle visits the study area. In {crs}, the traces lie at {traces}, and the area at {area}. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set TRACE_CRS, for example to EPSG:4326 for longitude and latitude.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give the network as SUMO_NET, or set TRACE_CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>WGS 84 is assumed, because the fixes lie in the study area when they are read as degrees.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces have no CRS: their coordinates are taken as plain metres.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The CRS of "{name}" is not known. Its coordinates lie at {extent}. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The fixes of "{name}" lie at a pole. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The area has no known CRS, while the traces are in {crs}. Set the CRS in the properties of the area's layers, or run Assign projection on them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The workers run another version of RSU Planner. Restart them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has no workers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cluster at "{address}" failed: {cause}. Check that the scheduler and its workers run, with the same versions of Python, numpy and pandas as here.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The temporary folder "{folder}" cannot store the traces: {cause}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces seem to hold about {fixes:,.0f} fixes, which need {least:,.1f} to {most:,.1f} GB in the temporary folder "{folder}". It has {free:,.1f} GB free.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That folder is kept in memory, and not on a disk.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set TEMP_FOLDER to an existing folder on a disk with enough free space.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The day has over {limit:,} fixes. Give ROADS or LINES, or give the feed itself as TRACE_FILES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scheduled fixes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With SPLIT_TRIPS, also set MAX_GAP to {seconds}, or gaps in the fixes cut the trips into pieces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>HOURS, START and END go by UTC, since the times of the traces are in UTC.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To go by the local clock, set TIME_ZONE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Local time there is about UTC{hours:+.0f}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SPLIT_TRIPS seems to cut trips into pieces: {count:,} of the {trips:,} trips end at a gap in the fixes through which the vehicle drove on. Set MAX_GAP to {seconds}, or name a column of trip ids in ID_FIELD and turn SPLIT_TRIPS off.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps that are longer than MAX_GAP, and are not joined: {percent:.0f} %. The vehicles moved in that time, but do not count on the roads between. To join the fixes, set MAX_GAP to {seconds}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles followed for more than a day: {count:,}. Such a vehicle counts as covered if it passes a unit only once in all that time. To count each trip instead, turn on SPLIT_TRIPS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Most of them have just one fix: check ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Their steps are too fast: check TIME_FORMAT, or raise MAX_SPEED.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Their fixes are over an hour apart: check ID_FIELD and TIME_FORMAT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To join the fixes, set MAX_GAP to {seconds}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles with no joined step: {count:,} of {ids:,}. They count only where they have a fix, and not on the roads between. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stops of over {minutes} minutes within a trip: {count:,}. A parked vehicle that keeps reporting is never split, so several trips count as one. Set MAX_STOP, for example to {seconds}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ids seem to change while vehicles drive: about {percent:.0f} % of them end where and when a new id goes on. Each piece counts as a vehicle, so the coverage is too low and units repeat one another. If a column stays the same for a vehicle, name it in ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times have no zone, and jump by an hour in the night of {date}, as when clocks change. Paths are broken there. Set TIME_ZONE, for example to Europe/Rome.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Skipped {count:,}: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For example "{value}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set TIME_FORMAT to say how the times are written.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To keep such rows, add valid=none to COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and any filter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Times without a UTC offset: {count:,}. They are used as written, and not converted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every vehicle has just one fix. If the id column only numbers the rows, name the vehicle's column in ID_FIELD or COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles: {vehicles:,}. Steps between fixes that are joined: {joined:,}; not joined because of a long gap: {gaps:,}; not joined because the speed is too high: {jumps:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps routed along roads: {routed:,}; left as straight lines because no route was found: {unrouted:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stops between two trips: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The times are whole minutes. Fixes that share a minute: {count:,}. They are put in the order of the shortest path, and spread over the minute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fixes with the same time as another fix: {count:,}. They are ordered by position.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. Check the id and time columns, the unit of the times (TIME_FORMAT), and both limits.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps that are faster than MAX_SPEED, and are not joined: {percent:.0f} %. If several vehicles share an id, name another column in ID_FIELD. Else check TIME_FORMAT, or raise MAX_SPEED.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut across blocks. Set ROADS, and set FILL to Along roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The fixes seem to lie beside the roads: {before:.0f} % are on a road, and {after:.0f} % would be after a shift of about {metres:,.0f} m. They may be in another datum. Check TRACE_CRS and the CRS of ROADS. Positions in China's GCJ-02 or BD-09 must first be converted to WGS 84.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GROUP_TARGET needs groups. Set GROUP_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" is empty, and changes nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites whose cost in "{field}" is missing or negative: {count:,}. The first is site {site}. Enter the costs (0 means free), or filter those sites out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zones removed by EXCLUDE: {barred:,} of {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No place for a unit lies inside STUDY_AREA. Choose a larger area, smaller cells, or sites that lie in it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zones inside STUDY_AREA, which can be chosen: {inside:,} of {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TARGET is a share of all vehicles, and their number is not known. Set TOTAL_VEHICLES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{strategy}" cannot plan for a GROUP_TARGET, so Greedy with swaps is used. Its plan is not proven to be the best.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plan is proven to be the best.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is the best plan found, but it is not proven to be the best possible. Try a longer TIME_LIMIT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{strategy}" cannot plan for a level of service, so Greedy with swaps is used. Its plan is not proven to be the best.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No upper bound is known for a level of service.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan that costs up to {budget:,.10g} covers more than {bound:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan of {units:,} new units covers more than {bound:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>REQUIRED_FIELD marks no site, and changes nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site {site} is required, but lies inside EXCLUDE or outside STUDY_AREA. Change that area, or the site's value in REQUIRED_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>REQUIRED_FIELD marks {count:,} sites, and UNITS allows only {units:,}. Raise UNITS, or require fewer sites.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The required sites cost {cost:,.10g}, and the BUDGET is {budget:,.10g}. Raise it, or mark fewer sites in REQUIRED_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site {site} is required, but is nearer to an existing unit than the MIN_SPACING of {spacing:,.10g} m. Lower that, or change the site's value in REQUIRED_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites {site} and {other} are both required, but are {metres:,.1f} m apart, and MIN_SPACING is {spacing:,.10g} m. Lower that, or mark only one in REQUIRED_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There are more bases than units. The first {count:,} are used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bases outside the study area: {count:,}. Check that AUTONOMY is long enough for their units to reach it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Exact needs the solver of scipy 1.9 or newer, and this is scipy {version}. So Exact gives the plan of Greedy with swaps, which may not be the best. To get the solver, install a newer QGIS, or a newer scipy if you work without QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With this MIN_SPACING, the problem is too large for the solver, so Exact gives the plan of Greedy with swaps. Try larger cells, or fewer sites.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The solver failed: {cause}. Try larger cells, or Greedy with swaps.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Footprints</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Buildings near the sites: {count:,}; repaired: {repaired:,}; skipped because they have no area: {skipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Buildings that cast no shade, because they are underground or have no walls: {count:,} of {near:,}. That is read from these fields: {fields}. To let them shade, use a copy of the layer without those fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads above or below the ground, by the fields {fields}: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" holds "{value}", which does not say which way a road runs. Use yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a speed. Write speeds as 50 (km/h), 30 mph or DE:urban.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads with no speed: {count:,}. They get the usual speed of their class, or else {speed:g} km/h.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No line of "{name}" is a road for cars: {classes}. They are all used as roads. Check that it is the right layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lines left out because no car drives on them: {count:,}. They are: {classes}. To keep some, list their classes in KEEP_CLASSES, or write all there.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Places where a main road leaves the layer: {count:,}. No trip comes in or goes out there, so a plan will miss that traffic and claim too much. Give COUNTS, or set THROUGH.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SPACING is {spacing:g} m, which gives {count:,.0f} sites, and the limit is {limit:,}. Raise it, or use fewer roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All lines of "{name}" are shorter than a metre. Check its CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line ends joined to a road within {gap:g} m, with no shared vertex: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Most lines cross with no shared vertex. Crossings taken as junctions: {level:,}; as bridges or tunnels, by the fields bridge, tunnel and layer, or by Z: {others:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Crossings with no shared vertex, taken as bridges or tunnels: {count:,}. If they are junctions, run Split with lines on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Buildings: {count:,}, in {polygons:,} polygons. Left out: with missing nodes or members: {incomplete:,}; not closed: {unclosed:,}; drawn twice: {repeated:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Buildings that are underground or have no walls: {count:,}. Their field "wall" is "no", so they cast no shade.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No building was found, so that layer is empty. If OSM_FILE holds only roads, export it again with its buildings.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. Choose a smaller one, or use OSM_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OpenStreetMap has no area named "{place}". Add the region or country, or use EXTENT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Found: {place}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The roads and buildings there have more than {limit:,} nodes, which is the limit. Set a smaller EXTENT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OpenStreetMap has no drivable road there. Choose another or a larger area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: {clipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Intersections: {junctions:,}; with signals: {signals:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Junctions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no road in EXTENT. Check that the file covers it, and that it is written as west,east,south,north.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is a PBF file that is compressed again or has another ending. Extract it, and end its name in .osm.pbf.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is larger than {limit} MB. Set EXTENT to the part that you need.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading an .osm.pbf file needs pyosmium, or GDAL's Python package with its OSM driver. Install one with: python -m pip install osmium (on Debian: sudo apt install python3-pyosmium).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no road whose nodes come before it. If it has roads, sort it with: osmium sort in.osm.pbf -o out.osm.pbf</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads that lack some of their nodes in the file: {count:,}. Where such a road leaves the file's area and comes back, GDAL draws a straight line. To have it cut there, install the Python package osmium, or use XML.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Buildings in the whole file that GDAL left out for missing members: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OSM_FILE has negative ids, as an editor gives to new objects. Save it as XML, or run: osmium renumber in.osm.pbf -o out.osm.pbf</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Downloading from OpenStreetMap</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The download cannot be saved in "{folder}": {cause}. Set another CACHE_FOLDER.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The server "{address}" is busy. It is asked again in {seconds:,.0f} s.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{address}" cannot be reached. Check the network and the proxy settings, or use OSM_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The proxy for "{address}" cannot be used: {cause}. Check the proxy settings and the address. A SOCKS proxy needs the Python package PySocks.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The server "{address}" is busy, or is limiting your requests, and TIMEOUT leaves no time to ask again. Try again in a few minutes, set another server, or use OSM_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the answer is not JSON</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the answer is from another kind of server</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The OpenStreetMap server did not finish in time. Try later or with a smaller area, or raise TIMEOUT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The download from "{address}" failed: {cause}. Check the server's address, or try later.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No node of "{name}" has tags, so traffic signals are not known. To get them from Overpass, end the query with: (._;&gt;;); out;</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is JSON, not OpenStreetMap XML. In Overpass, begin the query with [out:xml].</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is not OpenStreetMap XML or PBF. Convert it, for example with: osmium cat in.o5m -o out.osm.pbf</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is incomplete, because Overpass stopped early: {remark} Export it again, with a smaller area or a longer timeout.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no way with a highway tag. Export the roads with their tags.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has roads, but not the positions of their nodes. In Overpass, end the query with: (._;&gt;;); out;</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>osmnx graph</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no edges, or no crs. Give a street graph of osmnx, or the file that its save_graphml writes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One-way streets whose direction the undirected graph has lost: {count:,}. They are driven both ways. Give the directed graph.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Edges: {edges:,}; streets: {streets:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The edge from {start} to {end} of "{name}" has a node with no x and y, or a geometry that is no line. Make the graph again with osmnx, and save it without gephi=True.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only {share:.0%} of the roads can be reached from one another. Check the one-way field, and that the lines meet at their junctions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All lines of "{name}" are empty or have zero length. Choose another layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads read: {read:,}; used: {used:,}; empty or of zero length: {skipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{metres:.0f} m from {street}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Street names are taken from the field "{field}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No field of the roads seems to hold street names. If one does, set NAME_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" has no edges with lanes. Give the .net.xml file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Aggregate traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Turns GPS traces into two rasters: the vehicles in each cell, and where they go from there.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Place units from rasters needs nothing else, so the owner of the traces can share the rasters and keep the traces private. The rasters hold no ids or times, but a cell with few vehicles shows their routes. To hide such cells, raise the smallest count to publish.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In the migration raster, each cell shows a small map of the whole grid. On a large grid, zoom in to see it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With candidate sites, it writes a count for each site and a table of flows in place of the rasters, for Place units from a flow table.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For a better plan, work in rounds: place some of the units, and aggregate again without the vehicles that they cover. Three rounds come close to a plan from the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>gps, trajectories, floating car data, density, migration, flows, heatmap, raster, privacy, share, rounds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units of earlier rounds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For planning in rounds: the units chosen so far. The vehicles that pass them are left out of the counts. Keep all other settings as in the first round.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only with sites: the distinct vehicles of each site, and the total vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only with sites: for each pair of sites, the vehicles that pass one first and the other later.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Build grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lays a projected grid over a road layer and keeps the cells that a road crosses.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The other tools build the same grid themselves. Build it here to look at it first, or to delete cells that you do not want. The other cells keep their ids.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>grid, cells, lattice, fishnet, roads, study area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Any line layer. Only cells that a line crosses are kept.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One polygon for each cell, with its id, row, column and metres of road.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A grid needs roads. Give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage is by weight.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>target {target:g} %</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>every group {target:g} %</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>budget {budget:,.10g}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>contact {seconds:,.10g} s</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>share {share:g} %</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>wait {seconds:,.10g} s</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>1 unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>REQUIRED_FIELD is a field of SITES. Plan on sites, or give the places that must have a unit as EXISTING.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Paths along roads need a road layer. Set ROADS, or choose another option for FILL.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rasters need grid cells, and cannot be written with SITES. For sites, use Aggregate traces to write SITE_COUNTS and FLOWS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FOLDS is 1. Give 2 or more, or 0 for no expected coverage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How the places are chosen. Only FPF (full projection of the flow), FPF+, Densest cells and Adjacent flows work without traces. Of these, FPF+ is usually best.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{strategy} (not here: it needs the traces)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In a later round, give the units whose vehicles Aggregate traces left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An estimate of the share of the vehicles that pass at least one unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage floor (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The true coverage is at least this. NULL when small counts are hidden or pairs are missing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>MIN_CONTACT, MIN_SHARE and MAX_WAIT need the path of each vehicle, and aggregates hold only counts. Run Plan roadside units (rsu:plan) on the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GROUP_TARGET needs the group of each vehicle, and aggregates hold only counts. Run Plan roadside units (rsu:plan) on the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The strategy "{strategy}" needs the path of each vehicle, and aggregates hold only counts. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) on the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage is certain to be at least {floor:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No coverage floor can be given, because counts are hidden or missing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A plan, or any points. They are taken in order of their rank field if they have one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts of zones and of pairs below this are written as 0. With 1, nothing is hidden: a zone that only one vehicle visits shows that vehicle's route.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Folds for the expected coverage</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The vehicles are split into this many parts. Each part is left out of one more plan, and then scored. When empty: 10, or fewer for a large fleet. 0 turns this off, and saves time.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A GeoTIFF with the distinct vehicles of each cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Migration</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A GeoTIFF in which each cell holds a small map of where its vehicles go (band 1) and come from (band 2).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units in placement order, with the vehicles that each one adds and the coverage so far.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cell or disc that each unit covers, or its reach among the buildings.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The distinct vehicles in the study area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The share of the vehicles that pass at least one unit, or that get the level of service. With weights, the share of their weight.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The vehicles of each group, and those that are covered. The worst group comes first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage of the worst group (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The lowest coverage of any group. NULL without groups.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Upper bound (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan within the same limits covers more. Given for Greedy with swaps and Exact, and for any strategy with a report. Not given for a level of service.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One self-contained HTML file with the answer, its figures, the inputs and the settings.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Title of the report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The heading of the report, such as the name of the town or the project.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Prepare data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plan from aggregates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Check a plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hand on</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is not used: this tool does not take it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is not written: it needs {needed}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Compare strategies</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs every strategy on the same traces, and reports how they compare and how much coverage each unit adds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each strategy makes two plans: for your number of units, and for twice that number. The strategies are ranked by the coverage that the first is expected to have of other vehicles. The two searches of the exact strategy share the time limit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If you choose no strategies, all but Adjacent flows and Robust are compared.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>coverage, comparison, benchmark, report, fpf, greedy, ilp, optimum, upper bound</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strategies</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Which to compare. When empty: all but Robust, and Adjacent flows, which works only on grid cells.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units of every strategy</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units of all strategies. The strategy field says which one chose each unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Curves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each strategy's coverage and covered area after every unit, up to twice the number asked for.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ROAD_COVERAGE needs the roads. Set ROADS, or skip that output.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evaluate roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measures the coverage of any units on any traces, such as a plan on another day's traffic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit covers the disc or the cell that it was planned for, unless you set a radio range or a cell size. For each unit you get its vehicles, contacts and contact time; for each vehicle, the units that it passes and its longest time without contact.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The road coverage shows where the traffic is that the plan still misses. With another plan, you see which vehicles each of the two covers.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>coverage, score, validate, existing units, gaps, contacts, contact time, level of service, range, buildings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The points to evaluate, in order of their rank field if they have one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The side of a square cell. When empty: the cells that the units were planned on, or else 250 m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A unit covers a disc of this radius. When empty: the radius in its field range_m, or else its cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Other plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A second plan, with its own range or cells. You get the vehicles that both plans cover, that only one does, and that neither does.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If the plan was made on sites, you can give them here. Each unit then covers a disc, and not its cell, and gets the best of these sites as its substitute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With buildings. When empty: that of the plan, in its field link_db, or else 108.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only vehicles that enter it are counted. Units outside it still cover.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units, with their vehicles, first contacts, contacts and contact seconds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For each vehicle: the units passed, the contact time and its share of the trip, and the longest time without contact.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The roads, each with its vehicles and with those of them that no unit covers. It shows where the traffic is that the plan still misses.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only with another plan.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage of the other plan (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles that both plans cover</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles that only this plan covers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles that only the other plan covers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles that neither plan covers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Export units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writes units for a map app, a navigation device or a simulator of vehicular networks.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KML and GPX name each unit by its number and street. SUMO, ms-van3t, Veins and Artery get positions on the simulation's network, so give that too. Eclipse MOSAIC gets latitudes and longitudes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>kml, google earth, gpx, sumo, ms-van3t, veins, artery, mosaic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Format</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>When empty, the ending of the file decides: .kml, .gpx, .add.xml for SUMO, .ini for Veins, or .json for Eclipse MOSAIC.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For SUMO, Veins and Artery: the .net.xml file of the simulation.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Exported units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file to write. Its ending must be that of the format.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units written for {format}: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In the scenario's NED file, declare rsu[{count}].</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make sites from roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes candidate sites from any road layer: one at each intersection, and more along the roads if you set a spacing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A bridge gets no site. A roundabout, or a crossing of dual carriageways, is one site. Where the lines share no vertices, bridges are known from the fields bridge, tunnel and layer, or from Z values.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>sites, candidates, intersections, junctions, poles, points along roads, spacing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Any line layer. Its lines need not be split at junctions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spacing along roads (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adds sites along the roads, so that none is further than this from the next. When empty: intersections only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One point for each site, with its site_id, and kind = intersection or road.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites are made from roads. Give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The roads of "{name}" have no intersection. Set SPACING to get sites along them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites at intersections: {crossings:,}; along the roads: {between:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give one of PLACE, EXTENT and OSM_FILE, or else OSM_FILE with EXTENT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads from OpenStreetMap</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gets the drivable roads of a place, an extent, or an .osm or .osm.pbf file, one point for each intersection, and the buildings if you ask for them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The junctions are ready to be candidate sites; filter them by signal = 1 to keep those with traffic lights. A download uses the proxy settings of QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The data is by OpenStreetMap contributors, under the Open Database License.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>openstreetmap, osm, pbf, download, streets, network, intersections, traffic signals, traffic lights, buildings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Place</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name of a town or district, such as Esch-sur-Alzette, Luxembourg.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Extent</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A box, written as west,east,south,north. With a file, only this part of it is read.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OSM file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An .osm.pbf file, or OpenStreetMap XML, plain or compressed. It needs no network.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Nominatim server</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The server that finds the place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Overpass server</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The server that gives the roads, without /interpreter at the end.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time limit (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How long the whole download may take.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cache folder</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where downloads are kept. Delete its files to download again. In QGIS the default is cache/rsu_planner in the user profile.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The drivable roads, with class, name, one-way, speed, road number and lanes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One point for each intersection, with signal = 1 where it has traffic lights.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The outlines of the buildings, with their courtyards. They make a download far larger.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Place units from rasters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chooses cells for roadside units from the density and migration rasters alone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If no counts were hidden in the rasters, it picks the same cells as Plan roadside units does with the same strategy. Without the traces, the coverage is an estimate. The true coverage is at least the coverage floor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>placement, fpf, maximum coverage, raster, without traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The density raster from Aggregate traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The migration raster from the same run.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With roads, a unit is put on a road in its cell, and not at the centre.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Place units from a flow table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chooses among sites from their vehicle counts and a table of the flows between them. It needs no traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A flow is the number of vehicles seen at one site and later at another. Such counts come from data vendors (pass-through matrices), number plate cameras or installed units. Aggregate traces writes such tables when it is given sites. A missing pair counts as zero.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An origin-destination matrix of trip ends is a different thing: it leaves out the vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one into traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>placement, coverage, matrix, pass-through, anpr, bluetooth, counts, traffic signals, traffic lights, budget, costs</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Candidate sites (with their counts)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The sites, each with the count of distinct vehicles that pass it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One row for each pair of sites: the vehicles seen at the first and later at the second.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How many distinct vehicles there are. Without it, or a total_veh field on the sites, percentages are NULL and no target can be set.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>When empty, a field named {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count field of the sites</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From field of the flows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To field of the flows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count field of the flows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only for drawing the footprints. 300 m when empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With roads, each unit gets the name of its street.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A flow table needs the sites that it refers to. Give SITES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>RANGE and RANGE_FIELD are not used: a later round keeps the ranges of its counts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plan roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Places roadside units so that the most distinct vehicles pass one. Start here.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give GPS traces, as a layer or as files, and the roads if you have them. The units arrive in placement order, each with the vehicles that it adds and the coverage so far. Quote the expected coverage: it is what other vehicles get, and with a small fleet that is less than the traces show.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units go in grid cells, or on your candidate sites if you give some. The radio range and the buildings apply only to sites. If you set no number and no other limit, 10 units are placed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A target coverage, a budget, existing units, a level of service and a time period are under Advanced Parameters. Rest the pointer on an input to read its help.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>placement, deployment, gps, trajectories, floating car data, maximum coverage, facility location, traffic signals, traffic lights, budget, costs, level of service, range, buildings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What the plan covers of other vehicles from the same traffic: the figure to quote. NULL for simulated or scheduled traffic, and for fewer than 20 vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An end of the interval that holds the truth in at least 9 of 10 samples.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan needs ROADS, GRID or SITES, because a grid that is laid over the traces would show where they end.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot follow the roads between fixes, because one vehicle's route would then depend on the others. Choose another option for FILL.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan cannot use MAX_STOP, because one trip would then decide where another ends. Leave it empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plan roadside units privately</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the owner of the traces: makes a plan that can be handed on, because it says almost nothing about any one vehicle (differential privacy).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plan is drawn at random, and strongly favours busy places. With tens of thousands of vehicles it covers nearly as many as Greedy. A small fleet pays more: with a few hundred vehicles and a small epsilon, some units may land where no vehicle drives.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Run it once, and hand on only the units. The log is not private, and each further run adds its epsilon. The other layers must not have been made from the same traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>placement, coverage, differential privacy, anonymous, data protection, gdpr, gps</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How many new units to place. 10 when empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Privacy (epsilon)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How much one vehicle can change the plan. At 1, any plan is at most 2.7 times more or less likely with that vehicle than without it. At 0.1 it is 1.1 times. A smaller value is more private and covers less, above all for a small fleet.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every cell that a road crosses is a candidate. Give roads, a grid or sites that were not made from these traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units in placement order, with no count. This is what you hand on.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan has no TARGET and no BUDGET. Give the number of UNITS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan takes no weights and no level of service, because its guarantee rests on counting each vehicle once. Leave WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, MIN_SHARE and MAX_WAIT empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A private plan takes no REQUIRED_FIELD and no MIN_SPACING. Give the sites that must have a unit as EXISTING.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There are only {count:,} places for a new unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>private</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Schedule mobile units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Moves units from one time window to the next, so that they follow the traffic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The positions for each window are planned on the traffic of the window before, as in real operation. Coverage is measured on the window itself. No unit moves further than the maximum move. Open the temporal controller to play the positions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>coverage, mobile, drone, uav, schedule, temporal, time window</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of mobile units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>When empty: one for each base, or 10 without bases.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Window (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How long the units stay in one place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Maximum move (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The longest distance that a unit may move from one window to the next, in a straight line. No limit when empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bases</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the units start. They are shared evenly among the bases. When empty, each unit starts where it is first needed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that do not move. The mobile units are placed for the vehicles that these do not cover.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit's position in each window, with the times for the temporal controller.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One line for each move.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For each window: the coverage, the gain from moving, the share of units that moved, and the gain over a fixed plan.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage of all windows together. The first window is used only for planning.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage of the best plan found with as many units that never move. It is planned with hindsight, on the windows that it is measured on.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage minus that of the fixed plan. Negative where the fixed plan does better.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OD_TABLE and ZONES belong together. Give both, or neither.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>DEMAND says where the trips begin and end. Leave OD_TABLE and THROUGH empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This REPORT shows the fit to COUNTS. Give those, or skip the report.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Simulate traffic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Routes trips over the roads and writes simulated GPS fixes, for a town that has no GPS traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give traffic counts if you have them: the traffic is then fitted to them, with trips into, out of and through the area. A table of trips between zones, or desire lines, say where the trips go. With none of these, places that are nearer and have more roads attract more trips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles drive during one morning, without congestion. The same seed gives the same traffic. Simulated trips can differ much from real ones: check the plan on real traces when you have some.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>simulation, synthetic, gps, trips, gravity model, origin-destination, demand, traffic counts, loop detectors, aadt, od matrix, omx, calibration, geh</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of trips</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How many trips are simulated. When empty: those of the desire lines or of the table, up to 50,000 of a table, or else 5,000.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traffic counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points near the roads, lines, or a table with coordinates. It may be the road layer itself.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The vehicles that were counted. When empty: a field such as count or aadt.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hours that a count spans</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>1, or 24 for daily traffic. When empty: 24 for a field such as aadt, or else 1.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Direction field of the counts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The direction that was counted, in degrees from north or as N, NB or northbound. When empty: a field named bearing or direction. With none, a count is of both directions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Several rows for one count</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What to do if a station has a row for each interval, day or year. When empty, such rows are refused. Rows for each lane are always added up.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Add them up</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Average them</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips from or to outside (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The share of the trips that begin or end beyond the roads. When empty: fitted to the counts, or else none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips between zones</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An origin-destination table: the columns origin, destination and trips; a square matrix; or an OMX file. It needs the zones.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traffic zones</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The polygons of the table's zones, or their centres. Trips of a zone beyond the roads enter at the edge.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zone id field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The id that the table gives each zone. When empty: a field such as zone or id.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Desire lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lines from origin to destination, in place of the gravity model.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The trips of each desire line. When empty: a field named trips, or else one trip for each line.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CRS of the fixes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time between fixes (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How often each vehicle reports its position.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Random seed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The same seed gives the same traffic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One point for each fix, with the vehicle, the time, and source = simulated.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each count with the modelled flow, the GEH, and the flow of a fit without it. Counts that are not used say why.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The fit to the counts in pictures, as one HTML file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Real trips</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The trips that the counts imply in their hours, or else those of the table.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts that are met (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The share of the counts on the roads whose GEH is under 5.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traffic is simulated on roads. Give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Simulated trips: {trips:,}; fixes: {fixes:,}. These are not observations.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make site sheets</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes a PDF for a client or a crew: an overview, and then a page for each unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A page has the unit's street, coordinates and figures, a map of what it covers, and a close-up. The maps show only the layers that you give, so no internet is needed. The limit is {limit} units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pdf, print, atlas, layout, map book, site survey</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Drawn on the maps, with their names. Units with no street get theirs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Drawn on the maps.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The footprints of the same plan. When empty, a unit's range or cell is drawn, or its reach among the buildings if it was planned among them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Title</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Printed on every page. When empty: Roadside units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site sheets</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A PDF in A4: an overview, and then a page for each unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site sheets are a PDF. End the name "{name}" in .pdf.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The maps have no background. To show the streets, give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No feature of {parameter} is near a unit. Check the layer and its CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traffic from a timetable</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writes one day of a GTFS timetable as the GPS fixes that its buses would report.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each run follows its shape at the speed of the timetable. To plan for all the lines of a feed, you can also give the feed itself as the trace files of any tool.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>gtfs, bus, tram, transit, public transport, schedule, signal priority</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GTFS feed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A zip file, or the folder that it was extracted to.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Date</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The service day, such as 2026-03-02. When empty: the busiest weekday.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The names or the ids of routes, with commas between. When empty: all.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Route types</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Such as bus,tram or 3,0. The words are tram, subway, rail, bus, ferry, cable, lift, funicular, trolleybus and monorail. When empty: all.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count each bus as a vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The runs of one block are one vehicle. Otherwise each run is one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs with no shape follow these from stop to stop. Runs that never come near them are left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs that never come near it are left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One point for each fix, with the vehicle, time, line, and source = scheduled.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The runs of the day.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The lines that have a run that day.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Within the same limits, "{rival}" would cover {theirs:.2f} %, and "{strategy}" covers {ours:.2f} %. To get that plan, set STRATEGY to "{rival}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New units needed to reach the TARGET: {theirs:,.0f} with "{rival}", and {ours:,.0f} with "{strategy}". To get the smaller plan, set STRATEGY to "{rival}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cost of reaching the TARGET: {theirs:,.10g} with "{rival}", and {ours:,.10g} with "{strategy}". To get the cheaper plan, set STRATEGY to "{rival}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only Greedy and Greedy with swaps can plan for a level of service. The other strategies plan for one contact, and are measured at the level.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Budget {budget:,.10g}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that see mostly standing vehicles, as at a depot: rank {ranks}. To plan for moving traffic, turn on SPLIT_TRIPS and set MAX_STOP to {seconds}, or put the place in EXCLUDE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Among the buildings, the units cover {coverage:.1f} %. As plain discs, the same units would claim {claim:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The other plan covers {coverage:.2f} %. Vehicles that both plans cover: {both:,}; only this one: {only_rsus:,}; only the other: {only_other:,}; neither: {neither:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GROUP_FIELD has over {limit:,} groups. Choose another field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GROUP_FIELD is empty for every vehicle. Choose another field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Groups: {count:,}. Vehicles in no group: {none:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces make {count:,} visits, and the limit for a level of service is {limit:,}. Choose a shorter period with START and END, or larger cells.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes outside its bounding box: {outside:,}. Visits: {visits:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces span {count:,} windows, and the limit is {limit:,}. Set START and END, or a longer WINDOW.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces lie within one time window. At least two are needed, because each layout is planned from the window before. Set a shorter WINDOW.</source>
  <translation type="unfinished"></translation>
</message>
</context>
</TS>
