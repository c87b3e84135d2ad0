<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
<name>RsuPlanner</name>
<message>
  <source>Plan</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plan from aggregates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Prepare data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: {command}</source>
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
  <source>Place units from rasters needs nothing else, so whoever holds the traces can hand over the rasters and keep the traces. They hold no ids or times, but a cell with few vehicles shows their routes: set the smallest count to publish.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The migration raster is drawn only when you zoom in. Each cell then shows a small map of the whole grid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With candidate sites, it writes a count for each site and a table of flows in place of the rasters, for Place units from a flow table.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>gps, trajectories, density, migration, flows, heatmap, raster, privacy</source>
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
  <source>The other tools build the same grid themselves. Build it here to look at it first, or to delete cells and so narrow the study area: the rest keep their ids.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>grid, cells, lattice, fishnet, roads, study area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Compare strategies</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs every strategy on the same traces, and reports how they compare and what each further unit buys.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each strategy plans for your number of units, for twice that, and on half of the vehicles to be scored on the other half. The three searches of the exact strategy share the time limit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roadside units, comparison, report, fpf, greedy, ilp, optimum, upper bound</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evaluate roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scores any point layer on any traces, such as a plan on another day's traffic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A unit covers the cell that it stands in, or a disc if you set the radio range. For each unit you get its vehicles, contacts and contact time; for each vehicle, the units that it crosses and its longest time without contact.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roadside units, coverage, score, validate, contacts, contact time</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads from OpenStreetMap</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gets the drivable roads of a place, an extent or an .osm file, and one point for each intersection.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The junctions are ready to be candidate sites; filter them by signal = 1 to keep those with traffic lights. Downloading needs the Python package osmnx, and goes by the proxy settings of QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The data is by OpenStreetMap contributors, under the Open Database License.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>openstreetmap, osm, download, streets, network, intersections, traffic signals</source>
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
  <source>It picks the same cells as Plan roadside units does with the same strategy. Without the traces the coverage is an estimate, and is labelled so; the coverage floor is certain.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roadside units, placement, fpf, maximum coverage, raster</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Place units from a flow table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chooses among sites from their vehicle counts and a table of the flows between them, for when you hold no traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A flow is the number of vehicles seen at one site and later at another, as pass-through matrices from data vendors, plate cameras or installed units give it. Aggregate traces writes such tables when it is given sites. Absent pairs count as zero.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An origin-destination matrix of trip ends is a different thing: it leaves out the vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one into traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roadside units, placement, matrix, pass-through, anpr, bluetooth, counts</source>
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
  <source>Give GPS traces, as a layer or as files, and the roads if you have them. The units arrive in placement order, each with the vehicles that it adds and the coverage so far, measured on the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units go in grid cells, or on your candidate sites if you give some. Existing units, a target coverage, a budget and time filters are under the advanced parameters.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roadside units, placement, deployment, gps, trajectories, maximum coverage, facility location, budget</source>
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
  <source>Each layout is planned from the window before and scored on its own window, as it would be in operation. No unit moves further than its autonomy. Open the temporal controller to play the positions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roadside units, mobile, drone, schedule, temporal, time window</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Simulate traffic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Routes trips over the roads and writes simulated GPS fixes, for a town that has no probe data.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trips come from desire lines if you have them, or else from a gravity model in which nearer and more built-up places attract more. Vehicles drive at free flow, through one morning. The same seed gives the same traffic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A plan from simulated traffic is only as good as its demand.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>simulation, synthetic, gps, trips, gravity model, origin-destination, demand</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>HTML files</source>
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
  <source>Vehicles covered so far</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured or estimated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strategy</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Existing unit</source>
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
  <source>Unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Distance moved (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage if staying put (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gain over staying put (points)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles in all</source>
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
  <source>With signals</source>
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
  <source>Open the sample town</source>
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
  <source>Sample signals</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it came out incomplete</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Without signals</source>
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
  <source>TIME_FORMAT says how times are written.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and any filter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Times without a UTC offset: {count:,}. They are taken as written, and not converted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every vehicle has just one fix. If the id column only numbers the rows, name the vehicle's column in ID_FIELD or COLUMNS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles: {vehicles:,}. Steps joined: {joined:,}; left open for a pause: {gaps:,}; for too high a speed: {jumps:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps led along roads: {routed:,}; left straight for want of a plausible route: {unrouted:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fixes with the same time as another, ordered by position: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. Check the id and time columns, the unit of the times (TIME_FORMAT), and both limits.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles followed for more than a day: {count:,}. Such a vehicle is covered by one contact in all that time. To count each trip instead, turn on SPLIT_TRIPS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut across blocks. Give ROADS and set FILL to along roads.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units of "{name}" that stand in no kept cell or at no site: {count:,}. They are listed, and cover nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" is empty, and changes nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zones barred by EXCLUDE: {barred:,} of {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TARGET is a share of all vehicles, and their number is not known. Set TOTAL_VEHICLES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sites whose cost in "{field}" is missing or negative: {count:,}, the first being site {site}. Fill it in (0 means free), or filter those sites out.</source>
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
  <source>Budget {budget:,.10g}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} units</source>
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
  <source>"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to {limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to rescale it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cancelled. Nothing was written.</source>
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
  <source>Sites with no count, taken as 0: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pairs known: {known:,} of {possible:,}. The others count as zero.</source>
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
  <source>Flows skipped for an id that no site has: {count:,}, for example "{id}". Check SITE_ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows skipped for having no count, or for leading from a site to itself: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows that repeat a pair, and are added to it: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The flows' ids also match the sites' field "{field}". Set SITE_ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flows that, with their return flow, exceed a site's count: {count:,}. They are scaled down to it. Check that flows and counts are of distinct vehicles in the same period.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tables do not tell how many vehicles there are, so percentages are NULL. Set TOTAL_VEHICLES if you know.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The total of {total:,.0f} vehicles is less than one site's count of {count:,.0f}. Correct TOTAL_VEHICLES.</source>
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
  <source>The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} cells. Use larger cells or a smaller area, and look for features far from the rest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or Create grid, and narrow it by deleting cells, not by clipping or reprojecting.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading and writing vector files</source>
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
  <source>Field "{field}" of "{name}" holds "{value}", which is not a plain number. Write numbers as 12000 or 1.5, with no unit or thousands separator.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The radio range is not used: without SITES, a unit covers its cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: {kept:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No line of "{name}" has a length. Choose another layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only {share:.0%} of the roads can be reached from one another. Roads join only at shared vertices: run Split with lines on the layer, and check the one-way field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" holds "{value}", which does not say which way a road runs. Use yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads with no speed: {count:,}. They get {speed:g} km/h.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Downloading from OpenStreetMap</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. Choose a smaller one, or use OSM_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OpenStreetMap knows no area named "{place}". Add the region or country, or use EXTENT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Found: {place}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The OpenStreetMap server is limiting your requests. Wait a few minutes, or set another server.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the answer is not JSON</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The OpenStreetMap server did not finish in time. Try later or with a smaller area, or raise TIMEOUT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{address}" cannot be reached. Check the network and the proxy settings, or use OSM_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The download from "{address}" failed: {cause}. Check the server's address, or try later.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OpenStreetMap has no drivable road there. Choose another or a larger area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: {clipped:,}. Intersections: {junctions:,}; with signals: {signals:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Junctions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is not OpenStreetMap XML. Convert it, for example with: osmium cat in.pbf -o out.osm</source>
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
  <source>Run this in a terminal, then restart QGIS: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only cells that a road crosses are kept, and units are put on a road. Without roads the grid covers the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The side of a square cell, which stands for what one unit covers.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Divisions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cut the bounding box in this many rows and columns, in place of using the cell size.</source>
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
  <source>A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to narrow the study area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Candidate sites</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Signals or poles where a unit can be mounted. Discs round them take the place of cells.</source>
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
  <source>For routing, in km/h. Roads without one get 40.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of new units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The most units to place. 10 when this, the target and the budget are all empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FPF, FPF+ and Densest cells need only aggregates; of these FPF+ is usually best. Greedy, Greedy with swaps and Exact see every vehicle, and cover more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Existing units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units that stand already. They come first in the output, cost nothing and count toward coverage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target coverage (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stop when this share of the vehicles is covered: with the fewest units, or the least cost, that the strategy finds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Budget</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The most that the new units may cost together, in the money of the cost field.</source>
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
  <source>Time limit (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How long the exact strategy may search. When time runs out it keeps the best plan found.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is not written: it needs SITES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Counts of zones and of pairs below this are written as 0. With 1, a zone that one vehicle visits spells out that vehicle's route.</source>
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
  <source>Roadside units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units in placement order, with the vehicles that each one adds and the coverage so far.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Footprints</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cell or disc that each unit covers.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The distinct vehicles in the study area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The share of the vehicles that pass at least one unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Upper bound (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan within the same limits covers more. Given for swaps and exact, and with a report.</source>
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
  <source>An estimate of the share of the vehicles that pass at least one unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coverage floor (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage that is certain. NULL when counts are suppressed or pairs are missing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Any line layer. Only cells that a line crosses are kept.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One polygon a cell, with its id, row, column and metres of road.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With sites: each one's distinct vehicles, and the total.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With sites: for each pair, the vehicles that pass one first and the other later.</source>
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
  <source>The points to score, in order of their rank field if they have one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>When set, a unit covers a disc of this radius, and not its cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only so that a plan's area can be given unchanged: with sites, units are scored by discs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evaluated units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units, with their vehicles, first contacts, contacts and contact seconds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contacts per vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For each vehicle: the units crossed, the contact time and its share of the trip, and the longest time without contact.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units of every strategy</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each strategy's units, told apart by the strategy field.</source>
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
  <source>No plan within the same limits covers more.</source>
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
  <source>How long the units keep one layout.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Autonomy (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The furthest that a unit moves from one window to the next, in a straight line. No limit when empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bases</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the units start; they are dealt out over the bases in turn. When empty, each starts where it is first needed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stationary units. The mobile ones go for the traffic that these miss.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mobile units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each unit's position in each window, with the times for the temporal controller.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Moves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One line for each move.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Windows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For each window: the coverage, the gain over staying put, and the share of units that moved.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage over the vehicles of all the scored windows.</source>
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
  <source>Place</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name of a town or district, such as Esch-sur-Alzette, Luxembourg.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Or extent</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A box, written as west,east,south,north.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Or OSM file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>OpenStreetMap XML, plain or packed. It needs neither the network nor osmnx.</source>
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
  <source>How long the whole download may take.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cache folder</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where answers are kept; empty it to download afresh. In QGIS it is cache/rsu_planner in the profile unless set.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The drivable roads, with class, name, one-way and speed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One point for each intersection, with signal = 1 where it has traffic lights.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Any line layer. Roads join where they share a vertex.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of trips</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>5,000 when empty. With desire lines, their trips are rescaled to this if it is set.</source>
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
  <source>The trips of each desire line. When empty: a field named trips, or else one trip a line.</source>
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
  <source>One point a fix, with the vehicle, the time, and source = simulated.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GPS traces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A point layer with one fix a feature, or a line layer with one path a feature, in any CRS and row order. Give this or the trace files.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Or trace files (a file, folder or pattern)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Read without loading into QGIS: delimited text, GeoPackage, Parquet, GPX, xlsx or SUMO floating car data, plain or packed. Type a folder, or a pattern such as traces/*.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicle id field</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The field that tells the vehicles apart. When empty it is guessed from the names, and the log says which.</source>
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
  <source>Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 (y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x and y.</source>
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
  <source>Use only these hours of every day, for example 7-9,16:30-19. A stretch may wrap midnight.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Time zone</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An IANA name such as Europe/Rome, for the start, the end and the hours. When empty they go by the clock as the data writes it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longest gap to join (s)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fixes that are more seconds apart than this are not joined.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Highest believable speed (km/h)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps faster than this are not joined, and a lone fix that jumps away and back is dropped.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count each trip as a vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every pause longer than the longest gap starts a new counted vehicle. Fleets that are followed for days need this.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between fixes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What a vehicle is taken to do between two fixes. Along roads suits feeds that report every minute or two, and needs the roads.</source>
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
  <source>position is not possible in the CRS</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>position is (0, 0)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>repeats another fix</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>lone jump away and back</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plan is proven to be the best.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is the best plan found, and it is not proven to be the best of all. A longer TIME_LIMIT may settle it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan that costs up to {budget:,.10g} exceeds {bound:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan of {units:,} new units exceeds {bound:.2f} %.</source>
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
  <source>Layer "{name}" has no known CRS. Set it in the layer's properties, or run Assign projection on it.</source>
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
  <source>x and y are probably swapped, as they would fit the other way round: add swap=yes to COLUMNS, or run Swap X and Y coordinates on the layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cells cannot lie in {crs}: it is in degrees, or badly distorted here. Use a local projected CRS such as the UTM zone, or let the tool build the grid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan roadside units (rsu:plan) without that output.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>they are of different grids</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>they are of different traces, or one was edited</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>MIN_COUNT has blanked every cell of "{name}". Make it with a lower one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Raster "{name}" has format {found}, which is newer than this release reads ({known}). Update RSU Planner.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Raster "{name}" is not a {kind} raster as Aggregate traces writes it. Check that the two are not swapped, and use them as they were written: not clipped, warped or converted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rasters "{density}" and "{migration}" do not belong together: {cause}. Use the two that one run wrote.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units crossed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{best} covers the most, {coverage:.1f} % of {vehicles:,} vehicles, where FPF covers {fpf:.1f} % and the densest cells {densest:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the last two columns each strategy plans on one half of the vehicles, and is then scored on the other. The fall between them is how much the plan owes to this particular sample.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Planning half</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Held-out half</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Upper bound</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What each further unit buys</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Swaps and Exact are solved only for the two limits in the table. In between, their lines show the first units of those plans, which need not be the best for that number.</source>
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
  <source>Contacts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles per unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The distinct vehicles that pass each unit. The interval is that of the mean, by Student's t.</source>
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
  <source>Units crossed per vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The vehicles at 0 are those that the plan misses.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the units stand</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The units, over the distinct vehicles of each zone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The densest zones</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The zones with at least this share of the densest zone's vehicles. Where they lie along one road, they see the same vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plan within the same limits exceeds {bound:.1f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One unit reaches {coverage:.1f} % of {vehicles:,} vehicles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} units reach {coverage:.1f} % of {vehicles:,} vehicles.</source>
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
  <source>The units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A contact is one unbroken stay of a vehicle in a unit's zone. It is a first contact if the vehicle has met no unit before on its way.</source>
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
  <source>Parameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Value</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Log</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>yes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>data frame</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Window by window</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each layout is planned from the window before, and scored on its own. Staying put means keeping the previous window's layout.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Moving</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Staying put</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every position and move, over the distinct vehicles of the whole period.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The mobile units reach {coverage:.1f} % of a window's vehicles on average. Moving changes that by {gain:+.1f} points against staying put.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roads read: {read:,}; used: {used:,}; empty or of no length: {skipped:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An invented town, made by RSU Planner.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{parameter} is {value}. Give a number above {low}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The most is {high:,}.</source>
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
  <source>BUDGET needs costs. Give SITES, and their COST_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A geometry is damaged or curved. Run Fix geometries or Segmentize on the layer.</source>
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
  <source>Sites: {count:,}, identified by {field}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>their row number</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points of "{name}" with no range of their own: {count:,}. They get {range:g} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it cannot identify the sites. Choose another SITE_ID_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and up to {limit:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The temporary folder "{folder}" cannot take the traces: {cause}. They need about 60 bytes a fix. Free some space, or set TMPDIR to another folder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{path}" is also an input or another output. Choose another file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cannot write "{name}": {cause}. Check that the folder is writable and has room, and that no program has the file open. No earlier file was changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The solver failed: {cause}. Try larger cells, or Greedy with swaps.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To fill along roads, give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes beyond its outline: {outside:,}. Visits: {visits:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rasters are of cells, not of SITES. Aggregate traces writes SITE_COUNTS and FLOWS for sites.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; blanked by MIN_COUNT: {blanked:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The flows of a zone with few vehicles show where those vehicles drove. Raise MIN_COUNT before you hand the outputs on.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A grid is laid over roads. Give ROADS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ranks repeat in "{name}". If it holds several plans, filter it to one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units: {count:,}; vehicles covered: {covered:,.0f} = {coverage:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces have no times, so every duration is NULL.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give exactly one of PLACE, EXTENT and OSM_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The strategy "{strategy}" must see each vehicle, and aggregates do not show them. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) on the traces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coverage is certain to be at least {floor:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A flow table is between sites. Give SITES.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Windows scored: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Not every layout is proven to be the best. The windows share the TIME_LIMIT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There are more bases than units. The first {count:,} are used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bases outside the study area: {count:,}. Check that AUTONOMY lets their units in.</source>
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
  <source>"{name}" has the vehicle id {value}, a long number that has been rounded, so vehicles cannot be told apart. Export the data again with the ids as text.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lines above the table, not read: {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is not text, nor in a known format</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" has a line of more than {limit} MB. Check that it is a table.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has a header and no rows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is not a table of positions</source>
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
  <source>more fields than the header has</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" cannot be read: {cause}. It may be damaged, cut short or locked: copy or export it again, or move it out of the folder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>File "{name}" unpacks to more than {ratio} times its size, which real traces do not. If you trust it, unpack it yourself first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TRACE_FILES "{where}" names no file. Give a file, a folder that has files, or a pattern such as traces/*.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is XML, but neither GPX nor SUMO floating car data</source>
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
  <source>waypoint or route point, not part of a track</source>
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
  <source>"{name}" gives the hemisphere in column "{column}". Make southern and western degrees negative.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Several columns hold dates (date=none takes none)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The column that holds the time is not clear (time=none takes the rows in their order)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The column that names the vehicle is not clear (id=file makes each file one vehicle)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two columns are named "{name}"</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD and TIME_FIELD. The columns are: {columns}.</source>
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
  <source>Reading Parquet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>its geometry is neither WKB nor points</source>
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
  <source>No file of "{name}" holds traces. Choose other files.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Files read: {read:,} of {found:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check any filter or selection.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Skipped "{name}": {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has times, or only one a known CRS. Set TRACE_CRS, or narrow TRACE_FILES with a pattern such as *.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>If this file holds no traces, leave it out with a pattern such as *.csv.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Columns: {columns}</source>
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
  <source>Dates are read day first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dates are read month first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{what} cannot work on these traces, which have no times. Use traces that do.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or by position from 1, with each of these at most once: {roles}.</source>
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
  <source>Give the traces either as a layer (TRACES) or as files (TRACE_FILES).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pedestrian or container, not a vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>time step with no vehicle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO_NET "{name}" has no location element. Give the .net.xml file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO floating car data, in degrees: WGS 84 is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>SUMO floating car data, in network coordinates, which SUMO_NET places on the map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The value "{value}..." is too long for an id, a time or a coordinate: the limit is {limit} bytes. Check that the right columns are named, and that every quote is closed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of numbers: s, ms, us, ns, min, h or days.</source>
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
  <source>Reading xlsx</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save each as a file.</source>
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
  <source>Check the CRS of both, and that they are of the same place.</source>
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
  <source>As degrees, the fixes lie on the area: WGS 84 is assumed.</source>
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
  <source>{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).</source>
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
  <source>TARGET is judged on an estimate. Evaluate the plan on traces to be sure.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The TARGET of {target:g} % is not reached.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>EXCLUDE bars every zone that has traffic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No site can be had within the BUDGET.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units placed: only {count:,}. By this strategy, no further zone adds a vehicle.</source>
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
  <source>The traces span {count:,} windows, and the limit is {limit:,}. Set START and END, or a longer WINDOW.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The traces lie within one WINDOW, and each layout is planned from the window before. Use a shorter one.</source>
  <translation type="unfinished"></translation>
</message>
</context>
</TS>
