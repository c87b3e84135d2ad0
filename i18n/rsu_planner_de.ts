<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. Corrections are welcome. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>RsuPlanner</name>
<message>
  <source>Plan</source>
  <translation>Planen</translation>
</message>
<message>
  <source>Plan from aggregates</source>
  <translation>Aus Aggregaten planen</translation>
</message>
<message>
  <source>Prepare data</source>
  <translation>Daten vorbereiten</translation>
</message>
<message>
  <source>Example: {command}</source>
  <translation>Beispiel: {command}</translation>
</message>
<message>
  <source>Aggregate traces</source>
  <translation>GPS-Spuren aggregieren</translation>
</message>
<message>
  <source>Turns GPS traces into two rasters: the vehicles in each cell, and where they go from there.</source>
  <translation>Macht aus GPS-Spuren zwei Raster: die Fahrzeuge in jeder Zelle, und wohin sie von dort fahren.</translation>
</message>
<message>
  <source>Place units from rasters needs nothing else, so whoever holds the traces can hand over the rasters and keep the traces. They hold no ids or times, but a cell with few vehicles shows their routes: set the smallest count to publish.</source>
  <translation>„Einheiten aus Rastern platzieren“ braucht nichts weiter. Wer die GPS-Spuren besitzt, kann also die Raster weitergeben und die Spuren behalten. Die Raster enthalten weder IDs noch Zeiten, doch eine Zelle mit wenigen Fahrzeugen verrät deren Routen: Setzen Sie die kleinste zu veröffentlichende Anzahl.</translation>
</message>
<message>
  <source>The migration raster is drawn only when you zoom in. Each cell then shows a small map of the whole grid.</source>
  <translation>Das Migrationsraster wird erst beim Hineinzoomen gezeichnet. Jede Zelle zeigt dann eine kleine Karte des ganzen Gitters.</translation>
</message>
<message>
  <source>With candidate sites, it writes a count for each site and a table of flows in place of the rasters, for Place units from a flow table.</source>
  <translation>Mit möglichen Standorten entstehen statt der Raster eine Anzahl je Standort und eine Stromtabelle, für „Einheiten aus Stromtabelle platzieren“.</translation>
</message>
<message>
  <source>gps, trajectories, density, migration, flows, heatmap, raster, privacy</source>
  <translation>gps, trajektorien, dichte, migration, ströme, heatmap, raster, datenschutz</translation>
</message>
<message>
  <source>Build grid</source>
  <translation>Gitter aufbauen</translation>
</message>
<message>
  <source>Lays a projected grid over a road layer and keeps the cells that a road crosses.</source>
  <translation>Legt ein projiziertes Gitter über einen Straßenlayer und behält die Zellen, durch die eine Straße führt.</translation>
</message>
<message>
  <source>The other tools build the same grid themselves. Build it here to look at it first, or to delete cells and so narrow the study area: the rest keep their ids.</source>
  <translation>Die anderen Werkzeuge bauen dasselbe Gitter selbst auf. Bauen Sie es hier auf, um es vorab anzusehen oder um Zellen zu löschen und so das Untersuchungsgebiet einzugrenzen: Die übrigen behalten ihre IDs.</translation>
</message>
<message>
  <source>grid, cells, lattice, fishnet, roads, study area</source>
  <translation>gitter, zellen, netz, gitternetz, straßen, untersuchungsgebiet</translation>
</message>
<message>
  <source>Compare strategies</source>
  <translation>Strategien vergleichen</translation>
</message>
<message>
  <source>Runs every strategy on the same traces, and reports how they compare and what each further unit buys.</source>
  <translation>Führt jede Strategie mit denselben GPS-Spuren aus und berichtet, wie sie im Vergleich abschneiden und was jede weitere Einheit bringt.</translation>
</message>
<message>
  <source>Each strategy plans for your number of units, for twice that, and on half of the vehicles to be scored on the other half. The three searches of the exact strategy share the time limit.</source>
  <translation>Jede Strategie plant für Ihre Anzahl von Einheiten, für die doppelte Anzahl und mit einer Hälfte der Fahrzeuge, um an der anderen bewertet zu werden. Die drei Suchläufe der exakten Strategie teilen sich das Zeitlimit.</translation>
</message>
<message>
  <source>roadside units, comparison, report, fpf, greedy, ilp, optimum, upper bound</source>
  <translation>roadside units, vergleich, bericht, fpf, greedy, ilp, optimum, obere schranke</translation>
</message>
<message>
  <source>Evaluate roadside units</source>
  <translation>Roadside Units bewerten</translation>
</message>
<message>
  <source>Scores any point layer on any traces, such as a plan on another day's traffic.</source>
  <translation>Bewertet einen beliebigen Punktlayer anhand beliebiger GPS-Spuren, etwa einen Plan am Verkehr eines anderen Tages.</translation>
</message>
<message>
  <source>A unit covers the cell that it stands in, or a disc if you set the radio range. For each unit you get its vehicles, contacts and contact time; for each vehicle, the units that it crosses and its longest time without contact.</source>
  <translation>Eine Einheit deckt die Zelle ab, in der sie steht, oder einen Kreis, wenn Sie die Funkreichweite setzen. Je Einheit erhalten Sie Fahrzeuge, Kontakte und Kontaktzeit; je Fahrzeug die passierten Einheiten und die längste Zeit ohne Kontakt.</translation>
</message>
<message>
  <source>roadside units, coverage, score, validate, contacts, contact time</source>
  <translation>roadside units, abdeckung, bewertung, validieren, kontakte, kontaktzeit</translation>
</message>
<message>
  <source>Roads from OpenStreetMap</source>
  <translation>Straßen aus OpenStreetMap</translation>
</message>
<message>
  <source>Gets the drivable roads of a place, an extent or an .osm file, and one point for each intersection.</source>
  <translation>Holt die befahrbaren Straßen eines Ortes, einer Ausdehnung oder einer .osm-Datei sowie einen Punkt je Kreuzung.</translation>
</message>
<message>
  <source>The junctions are ready to be candidate sites; filter them by signal = 1 to keep those with traffic lights. Downloading needs the Python package osmnx, and goes by the proxy settings of QGIS.</source>
  <translation>Die Kreuzungen eignen sich direkt als mögliche Standorte; filtern Sie nach signal = 1, um die mit Ampeln zu behalten. Das Herunterladen benötigt das Python-Paket osmnx und folgt den Proxy-Einstellungen von QGIS.</translation>
</message>
<message>
  <source>The data is by OpenStreetMap contributors, under the Open Database License.</source>
  <translation>Die Daten stammen von den OpenStreetMap-Mitwirkenden und stehen unter der Open Database License.</translation>
</message>
<message>
  <source>openstreetmap, osm, download, streets, network, intersections, traffic signals</source>
  <translation>openstreetmap, osm, herunterladen, straßen, netz, kreuzungen, ampeln</translation>
</message>
<message>
  <source>Place units from rasters</source>
  <translation>Einheiten aus Rastern platzieren</translation>
</message>
<message>
  <source>Chooses cells for roadside units from the density and migration rasters alone.</source>
  <translation>Wählt Zellen für Roadside Units allein anhand des Dichte- und des Migrationsrasters.</translation>
</message>
<message>
  <source>It picks the same cells as Plan roadside units does with the same strategy. Without the traces the coverage is an estimate, and is labelled so; the coverage floor is certain.</source>
  <translation>Es wählt dieselben Zellen wie „Roadside Units planen“ mit derselben Strategie. Ohne die GPS-Spuren ist die Abdeckung eine Schätzung und so gekennzeichnet; die Mindestabdeckung ist sicher.</translation>
</message>
<message>
  <source>roadside units, placement, fpf, maximum coverage, raster</source>
  <translation>roadside units, platzierung, fpf, maximale abdeckung, raster</translation>
</message>
<message>
  <source>Place units from a flow table</source>
  <translation>Einheiten aus Stromtabelle platzieren</translation>
</message>
<message>
  <source>Chooses among sites from their vehicle counts and a table of the flows between them, for when you hold no traces.</source>
  <translation>Wählt Standorte anhand ihrer Fahrzeugzahlen und einer Tabelle der Ströme zwischen ihnen, wenn Sie keine GPS-Spuren haben.</translation>
</message>
<message>
  <source>A flow is the number of vehicles seen at one site and later at another, as pass-through matrices from data vendors, plate cameras or installed units give it. Aggregate traces writes such tables when it is given sites. Absent pairs count as zero.</source>
  <translation>Ein Strom ist die Anzahl der Fahrzeuge, die an einem Standort und später an einem anderen erfasst werden, wie sie Durchfahrtsmatrizen von Datenanbietern, Kennzeichenkameras oder installierten Einheiten liefern. „GPS-Spuren aggregieren“ schreibt solche Tabellen, wenn Standorte angegeben sind. Fehlende Paare zählen als null.</translation>
</message>
<message>
  <source>An origin-destination matrix of trip ends is a different thing: it leaves out the vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one into traces.</source>
  <translation>Eine Quelle-Ziel-Matrix der Fahrtenden ist etwas anderes: Sie lässt vorbeifahrende Fahrzeuge aus und ergibt hier einen falschen Plan. „Verkehr simulieren“ kann daraus GPS-Spuren machen.</translation>
</message>
<message>
  <source>roadside units, placement, matrix, pass-through, anpr, bluetooth, counts</source>
  <translation>roadside units, platzierung, matrix, durchfahrt, anpr, kennzeichenerfassung, bluetooth, zählungen</translation>
</message>
<message>
  <source>Plan roadside units</source>
  <translation>Roadside Units planen</translation>
</message>
<message>
  <source>Places roadside units so that the most distinct vehicles pass one. Start here.</source>
  <translation>Platziert Roadside Units so, dass möglichst viele verschiedene Fahrzeuge an einer vorbeikommen. Beginnen Sie hier.</translation>
</message>
<message>
  <source>Give GPS traces, as a layer or as files, and the roads if you have them. The units arrive in placement order, each with the vehicles that it adds and the coverage so far, measured on the traces.</source>
  <translation>Geben Sie GPS-Spuren als Layer oder Dateien an und, falls vorhanden, die Straßen. Die Einheiten erscheinen in der Reihenfolge ihrer Platzierung, jede mit den hinzugewonnenen Fahrzeugen und der bisherigen Abdeckung, gemessen an den Spuren.</translation>
</message>
<message>
  <source>Units go in grid cells, or on your candidate sites if you give some. Existing units, a target coverage, a budget and time filters are under the advanced parameters.</source>
  <translation>Einheiten kommen in Gitterzellen oder auf Ihre möglichen Standorte, falls Sie welche angeben. Bestehende Einheiten, Zielabdeckung, Budget und Zeitfilter finden Sie unter den fortgeschrittenen Parametern.</translation>
</message>
<message>
  <source>roadside units, placement, deployment, gps, trajectories, maximum coverage, facility location, budget</source>
  <translation>roadside units, platzierung, ausbau, gps, trajektorien, maximale abdeckung, standortplanung, budget</translation>
</message>
<message>
  <source>Schedule mobile units</source>
  <translation>Mobile Einheiten einplanen</translation>
</message>
<message>
  <source>Moves units from one time window to the next, so that they follow the traffic.</source>
  <translation>Versetzt Einheiten von einem Zeitfenster zum nächsten, sodass sie dem Verkehr folgen.</translation>
</message>
<message>
  <source>Each layout is planned from the window before and scored on its own window, as it would be in operation. No unit moves further than its autonomy. Open the temporal controller to play the positions.</source>
  <translation>Jede Anordnung wird wie im Betrieb aus dem vorigen Zeitfenster geplant und an ihrem eigenen bewertet. Keine Einheit bewegt sich weiter als ihr Aktionsradius. Öffnen Sie die Zeitsteuerung, um die Positionen abzuspielen.</translation>
</message>
<message>
  <source>roadside units, mobile, drone, schedule, temporal, time window</source>
  <translation>roadside units, mobil, drohne, einsatzplan, zeitlich, zeitfenster</translation>
</message>
<message>
  <source>Simulate traffic</source>
  <translation>Verkehr simulieren</translation>
</message>
<message>
  <source>Routes trips over the roads and writes simulated GPS fixes, for a town that has no probe data.</source>
  <translation>Führt Fahrten über die Straßen und schreibt simulierte GPS-Punkte, für eine Stadt ohne Floating-Car-Daten.</translation>
</message>
<message>
  <source>Trips come from desire lines if you have them, or else from a gravity model in which nearer and more built-up places attract more. Vehicles drive at free flow, through one morning. The same seed gives the same traffic.</source>
  <translation>Die Fahrten stammen aus Wunschlinien, falls vorhanden, sonst aus einem Gravitationsmodell, in dem nähere und dichter bebaute Orte stärker anziehen. Die Fahrzeuge fahren einen Morgen lang bei freiem Verkehrsfluss. Derselbe Startwert ergibt denselben Verkehr.</translation>
</message>
<message>
  <source>A plan from simulated traffic is only as good as its demand.</source>
  <translation>Ein Plan aus simuliertem Verkehr ist nur so gut wie die angenommene Nachfrage.</translation>
</message>
<message>
  <source>simulation, synthetic, gps, trips, gravity model, origin-destination, demand</source>
  <translation>simulation, synthetisch, gps, fahrten, gravitationsmodell, quelle-ziel, nachfrage</translation>
</message>
<message>
  <source>HTML files</source>
  <translation>HTML-Dateien</translation>
</message>
<message>
  <source>Cell</source>
  <translation>Zelle</translation>
</message>
<message>
  <source>Row</source>
  <translation>Zeile</translation>
</message>
<message>
  <source>Column</source>
  <translation>Spalte</translation>
</message>
<message>
  <source>Road length (m)</source>
  <translation>Straßenlänge (m)</translation>
</message>
<message>
  <source>Rank</source>
  <translation>Rang</translation>
</message>
<message>
  <source>Site</source>
  <translation>Standort</translation>
</message>
<message>
  <source>Vehicles</source>
  <translation>Fahrzeuge</translation>
</message>
<message>
  <source>New vehicles</source>
  <translation>Neue Fahrzeuge</translation>
</message>
<message>
  <source>Vehicles covered so far</source>
  <translation>Bisher abgedeckte Fahrzeuge</translation>
</message>
<message>
  <source>Coverage (%)</source>
  <translation>Abdeckung (%)</translation>
</message>
<message>
  <source>Measured or estimated</source>
  <translation>Gemessen oder geschätzt</translation>
</message>
<message>
  <source>Strategy</source>
  <translation>Strategie</translation>
</message>
<message>
  <source>Existing unit</source>
  <translation>Bestehende Einheit</translation>
</message>
<message>
  <source>Cost</source>
  <translation>Kosten</translation>
</message>
<message>
  <source>Cost so far</source>
  <translation>Bisherige Kosten</translation>
</message>
<message>
  <source>First contacts</source>
  <translation>Erstkontakte</translation>
</message>
<message>
  <source>All contacts</source>
  <translation>Alle Kontakte</translation>
</message>
<message>
  <source>Contact time (s)</source>
  <translation>Kontaktzeit (s)</translation>
</message>
<message>
  <source>Vehicle</source>
  <translation>Fahrzeug</translation>
</message>
<message>
  <source>Trip</source>
  <translation>Fahrt</translation>
</message>
<message>
  <source>Units</source>
  <translation>Einheiten</translation>
</message>
<message>
  <source>Trip time (s)</source>
  <translation>Fahrzeit (s)</translation>
</message>
<message>
  <source>Share of the trip in contact (%)</source>
  <translation>Anteil der Fahrt mit Kontakt (%)</translation>
</message>
<message>
  <source>Longest time without contact (s)</source>
  <translation>Längste Zeit ohne Kontakt (s)</translation>
</message>
<message>
  <source>Covered area (sq km)</source>
  <translation>Abgedeckte Fläche (km²)</translation>
</message>
<message>
  <source>Covered area (%)</source>
  <translation>Abgedeckte Fläche (%)</translation>
</message>
<message>
  <source>Window</source>
  <translation>Zeitfenster</translation>
</message>
<message>
  <source>Start time</source>
  <translation>Startzeit</translation>
</message>
<message>
  <source>End time</source>
  <translation>Endzeit</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Einheit</translation>
</message>
<message>
  <source>Distance moved (m)</source>
  <translation>Zurückgelegte Strecke (m)</translation>
</message>
<message>
  <source>Coverage if staying put (%)</source>
  <translation>Abdeckung bei Verbleib (%)</translation>
</message>
<message>
  <source>Gain over staying put (points)</source>
  <translation>Gewinn gegenüber Verbleib (Prozentpunkte)</translation>
</message>
<message>
  <source>Vehicles in all</source>
  <translation>Fahrzeuge insgesamt</translation>
</message>
<message>
  <source>Smallest count to publish</source>
  <translation>Kleinste zu veröffentlichende Anzahl</translation>
</message>
<message>
  <source>From site</source>
  <translation>Von Standort</translation>
</message>
<message>
  <source>To site</source>
  <translation>Nach Standort</translation>
</message>
<message>
  <source>Road class</source>
  <translation>Straßenklasse</translation>
</message>
<message>
  <source>Name</source>
  <translation>Name</translation>
</message>
<message>
  <source>One-way</source>
  <translation>Einbahnstraße</translation>
</message>
<message>
  <source>Speed (km/h)</source>
  <translation>Geschwindigkeit (km/h)</translation>
</message>
<message>
  <source>With signals</source>
  <translation>Mit Ampel</translation>
</message>
<message>
  <source>Time</source>
  <translation>Zeit</translation>
</message>
<message>
  <source>Units that moved (%)</source>
  <translation>Versetzte Einheiten (%)</translation>
</message>
<message>
  <source>it is empty</source>
  <translation>der Inhalt ist leer</translation>
</message>
<message>
  <source>{parameter} is needed, and is not set.</source>
  <translation>{parameter} wird benötigt, ist aber nicht gesetzt.</translation>
</message>
<message>
  <source>"{crs}" is not a known CRS. Give a code such as EPSG:4326.</source>
  <translation>„{crs}“ ist kein bekanntes KBS. Geben Sie einen Code wie EPSG:4326 an.</translation>
</message>
<message>
  <source>{parameter} is "{value}". Give a plain number, with no unit or thousands separator.</source>
  <translation>{parameter} ist „{value}“. Geben Sie eine reine Zahl ohne Maßeinheit und Tausendertrennzeichen an.</translation>
</message>
<message>
  <source>Open the sample town</source>
  <translation>Beispielstadt öffnen</translation>
</message>
<message>
  <source>Sample roads</source>
  <translation>Beispielstraßen</translation>
</message>
<message>
  <source>Simulated fixes</source>
  <translation>Simulierte GPS-Punkte</translation>
</message>
<message>
  <source>Sample signals</source>
  <translation>Beispielampeln</translation>
</message>
<message>
  <source>it came out incomplete</source>
  <translation>das Ergebnis ist unvollständig</translation>
</message>
<message>
  <source>New unit</source>
  <translation>Neue Einheit</translation>
</message>
<message>
  <source>Without signals</source>
  <translation>Ohne Ampel</translation>
</message>
<message>
  <source>Skipped {count:,}: {reason}.</source>
  <translation>{count:,} übersprungen: {reason}.</translation>
</message>
<message>
  <source>For example "{value}".</source>
  <translation>Zum Beispiel „{value}“.</translation>
</message>
<message>
  <source>TIME_FORMAT says how times are written.</source>
  <translation>TIME_FORMAT gibt an, wie Zeiten geschrieben sind.</translation>
</message>
<message>
  <source>None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and any filter.</source>
  <translation>Keine der {count:,} Zeilen von „{name}“ ist verwendbar. {reasons} Prüfen Sie die Spalten und etwaige Filter.</translation>
</message>
<message>
  <source>Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.</source>
  <translation>Zeilen gelesen: {read:,}; verwendet: {used:,}; übersprungen: {skipped:,}.</translation>
</message>
<message>
  <source>Times without a UTC offset: {count:,}. They are taken as written, and not converted.</source>
  <translation>Zeiten ohne UTC-Versatz: {count:,}. Sie werden unverändert übernommen und nicht umgerechnet.</translation>
</message>
<message>
  <source>Every vehicle has just one fix. If the id column only numbers the rows, name the vehicle's column in ID_FIELD or COLUMNS.</source>
  <translation>Jedes Fahrzeug hat nur einen GPS-Punkt. Falls die ID-Spalte nur die Zeilen nummeriert, nennen Sie die Fahrzeugspalte in ID_FIELD oder COLUMNS.</translation>
</message>
<message>
  <source>Vehicles: {vehicles:,}. Steps joined: {joined:,}; left open for a pause: {gaps:,}; for too high a speed: {jumps:,}.</source>
  <translation>Fahrzeuge: {vehicles:,}. Schritte verbunden: {joined:,}; offen wegen einer Pause: {gaps:,}; wegen zu hoher Geschwindigkeit: {jumps:,}.</translation>
</message>
<message>
  <source>Steps led along roads: {routed:,}; left straight for want of a plausible route: {unrouted:,}.</source>
  <translation>Schritte entlang von Straßen geführt: {routed:,}; mangels plausibler Route gerade belassen: {unrouted:,}.</translation>
</message>
<message>
  <source>Fixes with the same time as another, ordered by position: {count:,}.</source>
  <translation>GPS-Punkte mit derselben Zeit wie ein anderer, nach Position geordnet: {count:,}.</translation>
</message>
<message>
  <source>Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. Check the id and time columns, the unit of the times (TIME_FORMAT), and both limits.</source>
  <translation>Die meisten Schritte sind länger als MAX_GAP oder schneller als MAX_SPEED und werden nicht verbunden. Prüfen Sie die ID- und die Zeitspalte, die Maßeinheit der Zeiten (TIME_FORMAT) und beide Grenzwerte.</translation>
</message>
<message>
  <source>Vehicles followed for more than a day: {count:,}. Such a vehicle is covered by one contact in all that time. To count each trip instead, turn on SPLIT_TRIPS.</source>
  <translation>Länger als einen Tag verfolgte Fahrzeuge: {count:,}. Ein solches Fahrzeug gilt schon mit einem Kontakt in der ganzen Zeit als abgedeckt. Um stattdessen jede Fahrt zu zählen, schalten Sie SPLIT_TRIPS ein.</translation>
</message>
<message>
  <source>A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut across blocks. Give ROADS and set FILL to along roads.</source>
  <translation>Ein typischer Schritt misst {metres:,.0f} m oder {zones:.0f} Zonen, daher schneiden gerade Linien durch Häuserblöcke. Geben Sie ROADS an und setzen Sie FILL auf „Entlang der Straßen“.</translation>
</message>
<message>
  <source>Units of "{name}" that stand in no kept cell or at no site: {count:,}. They are listed, and cover nothing.</source>
  <translation>Einheiten aus „{name}“, die in keiner behaltenen Zelle oder an keinem Standort stehen: {count:,}. Sie werden aufgeführt, decken aber nichts ab.</translation>
</message>
<message>
  <source>Layer "{name}" is empty, and changes nothing.</source>
  <translation>Layer „{name}“ ist leer und ändert nichts.</translation>
</message>
<message>
  <source>Zones barred by EXCLUDE: {barred:,} of {count:,}.</source>
  <translation>Durch EXCLUDE gesperrte Zonen: {barred:,} von {count:,}.</translation>
</message>
<message>
  <source>TARGET is a share of all vehicles, and their number is not known. Set TOTAL_VEHICLES.</source>
  <translation>TARGET ist ein Anteil aller Fahrzeuge, und deren Anzahl ist unbekannt. Setzen Sie TOTAL_VEHICLES.</translation>
</message>
<message>
  <source>COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.</source>
  <translation>COST_FIELD ist ein Feld von SITES, und Zellen haben keine Kosten. Planen Sie mit Standorten.</translation>
</message>
<message>
  <source>Sites whose cost in "{field}" is missing or negative: {count:,}, the first being site {site}. Fill it in (0 means free), or filter those sites out.</source>
  <translation>Standorte, deren Kosten in „{field}“ fehlen oder negativ sind: {count:,}, als erster Standort {site}. Tragen Sie die Kosten ein (0 heißt kostenlos) oder filtern Sie diese Standorte heraus.</translation>
</message>
<message>
  <source>The workers run another version of RSU Planner. Restart them.</source>
  <translation>Auf den Workern läuft eine andere Version von RSU Planner. Starten Sie sie neu.</translation>
</message>
<message>
  <source>it has no workers</source>
  <translation>er hat keine Worker</translation>
</message>
<message>
  <source>The cluster at "{address}" failed: {cause}. Check that the scheduler and its workers run, with the same versions of Python, numpy and pandas as here.</source>
  <translation>Fehler beim Cluster unter „{address}“: {cause}. Prüfen Sie, ob der Scheduler und seine Worker laufen, mit denselben Versionen von Python, numpy und pandas wie hier.</translation>
</message>
<message>
  <source>Budget {budget:,.10g}</source>
  <translation>Budget {budget:,.10g}</translation>
</message>
<message>
  <source>{count:,} units</source>
  <translation>{count:,} Einheiten</translation>
</message>
<message>
  <source>No TRIPS_FIELD is set, so each line is one trip.</source>
  <translation>TRIPS_FIELD ist nicht gesetzt, daher ist jede Linie eine Fahrt.</translation>
</message>
<message>
  <source>Demand lines used: {used:,} of {count:,}. The others have no trips, end where they start, or end over {metres:,} m from a road.</source>
  <translation>Verwendete Wunschlinien: {used:,} von {count:,}. Die übrigen haben keine Fahrten, enden an ihrem Anfang oder enden über {metres:,} m von einer Straße entfernt.</translation>
</message>
<message>
  <source>"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to {limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to rescale it.</source>
  <translation>„{name}“ ergibt {count:,.0f} Fahrten auf diesen Straßen, es müssen aber 1 bis {limit:,} sein. Prüfen Sie das KBS und TRIPS_FIELD, oder skalieren Sie mit VEHICLES.</translation>
</message>
<message>
  <source>Cancelled. Nothing was written.</source>
  <translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
</message>
<message>
  <source>Site counts</source>
  <translation>Standortzählungen</translation>
</message>
<message>
  <source>Flows</source>
  <translation>Ströme</translation>
</message>
<message>
  <source>Sites with no count, taken as 0: {count:,}.</source>
  <translation>Standorte ohne Anzahl, als 0 gewertet: {count:,}.</translation>
</message>
<message>
  <source>Pairs known: {known:,} of {possible:,}. The others count as zero.</source>
  <translation>Bekannte Paare: {known:,} von {possible:,}. Die übrigen zählen als null.</translation>
</message>
<message>
  <source>Set {parameter} to one of the fields of "{name}": {fields}.</source>
  <translation>Setzen Sie {parameter} auf eines der Felder von „{name}“: {fields}.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds a negative count. Leave unknown counts empty.</source>
  <translation>Feld „{field}“ von „{name}“ enthält eine negative Anzahl. Lassen Sie unbekannte Werte leer.</translation>
</message>
<message>
  <source>Flows skipped for an id that no site has: {count:,}, for example "{id}". Check SITE_ID_FIELD.</source>
  <translation>Ströme, übersprungen wegen einer ID, die kein Standort hat: {count:,}, zum Beispiel „{id}“. Prüfen Sie SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows skipped for having no count, or for leading from a site to itself: {count:,}.</source>
  <translation>Ströme, übersprungen, weil sie keine Anzahl haben oder von einem Standort zu ihm selbst führen: {count:,}.</translation>
</message>
<message>
  <source>Flows that repeat a pair, and are added to it: {count:,}.</source>
  <translation>Ströme, die ein Paar wiederholen und zu ihm addiert werden: {count:,}.</translation>
</message>
<message>
  <source>The flows' ids also match the sites' field "{field}". Set SITE_ID_FIELD.</source>
  <translation>Die IDs der Ströme passen auch zum Feld „{field}“ der Standorte. Setzen Sie SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows that, with their return flow, exceed a site's count: {count:,}. They are scaled down to it. Check that flows and counts are of distinct vehicles in the same period.</source>
  <translation>Ströme, die mit ihrem Gegenstrom die Anzahl eines Standorts übersteigen: {count:,}. Sie werden auf diese herunterskaliert. Prüfen Sie, ob Ströme und Zählungen verschiedene Fahrzeuge im selben Zeitraum zählen.</translation>
</message>
<message>
  <source>The tables do not tell how many vehicles there are, so percentages are NULL. Set TOTAL_VEHICLES if you know.</source>
  <translation>Aus den Tabellen geht die Gesamtzahl der Fahrzeuge nicht hervor, daher sind Prozentwerte NULL. Setzen Sie TOTAL_VEHICLES, falls bekannt.</translation>
</message>
<message>
  <source>The total of {total:,.0f} vehicles is less than one site's count of {count:,.0f}. Correct TOTAL_VEHICLES.</source>
  <translation>Die Gesamtzahl von {total:,.0f} Fahrzeugen ist kleiner als die Anzahl {count:,.0f} eines Standorts. Korrigieren Sie TOTAL_VEHICLES.</translation>
</message>
<message>
  <source>Raster "{name}" cannot be read: {cause}. Copy it again, or make it again with Aggregate traces.</source>
  <translation>Raster „{name}“ ist nicht lesbar: {cause}. Kopieren Sie es erneut oder erzeugen Sie es mit „GPS-Spuren aggregieren“ neu.</translation>
</message>
<message>
  <source>Reading and writing rasters</source>
  <translation>Das Lesen und Schreiben von Rastern</translation>
</message>
<message>
  <source>The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} cells. Use larger cells or a smaller area, and look for features far from the rest.</source>
  <translation>Das Gitter hätte {columns:,} x {rows:,} Zellen, die Grenze liegt bei {limit:,} Zellen. Verwenden Sie größere Zellen oder ein kleineres Gebiet, und suchen Sie nach weit abgelegenen Objekten.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Gitter</translation>
</message>
<message>
  <source>Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or Create grid, and narrow it by deleting cells, not by clipping or reprojecting.</source>
  <translation>Layer „{name}“ ist kein Gitter aus gleichen, achsparallelen Rechtecken. Erstellen Sie eines mit „Gitter aufbauen“ oder „Gitter erzeugen“, und grenzen Sie es durch Löschen von Zellen ein, nicht durch Zuschneiden oder Reprojizieren.</translation>
</message>
<message>
  <source>Reading and writing vector files</source>
  <translation>Das Lesen und Schreiben von Vektordateien</translation>
</message>
<message>
  <source>Layer "{name}" is empty, or has no geometry. Check its filter and selection, or choose another layer.</source>
  <translation>Layer „{name}“ ist leer oder hat keine Geometrie. Prüfen Sie Filter und Auswahl, oder wählen Sie einen anderen Layer.</translation>
</message>
<message>
  <source>points</source>
  <translation>Punkte</translation>
</message>
<message>
  <source>lines</source>
  <translation>Linien</translation>
</message>
<message>
  <source>polygons</source>
  <translation>Polygone</translation>
</message>
<message>
  <source>Layer "{name}" holds {found}. Choose a layer of {wanted}.</source>
  <translation>Layer „{name}“ enthält {found}. Wählen Sie einen Layer, der {wanted} enthält.</translation>
</message>
<message>
  <source>Feature {row} of "{name}" has no point, or several. Run Remove null geometries or Multipart to singleparts on the layer.</source>
  <translation>Objekt {row} von „{name}“ hat keinen Punkt oder mehrere. Wenden Sie „Leere Geometrien entfernen“ oder „Mehr- zu einteilig“ auf den Layer an.</translation>
</message>
<message>
  <source>Layer "{name}" has no field "{field}". Choose one of: {fields}.</source>
  <translation>Layer „{name}“ hat kein Feld „{field}“. Wählen Sie eines von: {fields}.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a plain number. Write numbers as 12000 or 1.5, with no unit or thousands separator.</source>
  <translation>Feld „{field}“ von „{name}“ enthält „{value}“, das ist keine reine Zahl. Schreiben Sie Zahlen als 12000 oder 1.5, ohne Maßeinheit und Tausendertrennzeichen.</translation>
</message>
<message>
  <source>The radio range is not used: without SITES, a unit covers its cell.</source>
  <translation>Die Funkreichweite wird nicht verwendet: Ohne SITES deckt eine Einheit ihre Zelle ab.</translation>
</message>
<message>
  <source>Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: {kept:,}.</source>
  <translation>Gitter: {columns:,} x {rows:,} Zellen zu {width:.4g} x {height:.4g} m in {crs}; behalten: {kept:,}.</translation>
</message>
<message>
  <source>No line of "{name}" has a length. Choose another layer.</source>
  <translation>Keine Linie von „{name}“ hat eine Länge. Wählen Sie einen anderen Layer.</translation>
</message>
<message>
  <source>Only {share:.0%} of the roads can be reached from one another. Roads join only at shared vertices: run Split with lines on the layer, and check the one-way field.</source>
  <translation>Nur {share:.0%} der Straßen sind untereinander erreichbar. Straßen sind nur an gemeinsamen Stützpunkten verbunden: Wenden Sie „Mit Linien teilen“ auf den Layer an und prüfen Sie das Einbahnstraßenfeld.</translation>
</message>
<message>
  <source>Field "{field}" holds "{value}", which does not say which way a road runs. Use yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).</source>
  <translation>Feld „{field}“ enthält „{value}“, was keine Fahrtrichtung angibt. Verwenden Sie yes oder 1 (in Linienrichtung), -1 (entgegen) und no, 0 oder nichts (beide Richtungen).</translation>
</message>
<message>
  <source>Roads with no speed: {count:,}. They get {speed:g} km/h.</source>
  <translation>Straßen ohne Geschwindigkeit: {count:,}. Sie erhalten {speed:g} km/h.</translation>
</message>
<message>
  <source>Downloading from OpenStreetMap</source>
  <translation>Das Herunterladen von OpenStreetMap</translation>
</message>
<message>
  <source>The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. Choose a smaller one, or use OSM_FILE.</source>
  <translation>Das Gebiet umfasst {area:,.0f} km², die Grenze zum Herunterladen liegt bei {limit:,}. Wählen Sie ein kleineres oder verwenden Sie OSM_FILE.</translation>
</message>
<message>
  <source>OpenStreetMap knows no area named "{place}". Add the region or country, or use EXTENT.</source>
  <translation>OpenStreetMap kennt kein Gebiet namens „{place}“. Ergänzen Sie Region oder Land, oder verwenden Sie EXTENT.</translation>
</message>
<message>
  <source>Found: {place}</source>
  <translation>Gefunden: {place}</translation>
</message>
<message>
  <source>The OpenStreetMap server is limiting your requests. Wait a few minutes, or set another server.</source>
  <translation>Der OpenStreetMap-Server drosselt Ihre Anfragen. Warten Sie einige Minuten oder geben Sie einen anderen Server an.</translation>
</message>
<message>
  <source>the answer is not JSON</source>
  <translation>die Antwort ist kein JSON</translation>
</message>
<message>
  <source>The OpenStreetMap server did not finish in time. Try later or with a smaller area, or raise TIMEOUT.</source>
  <translation>Der OpenStreetMap-Server wurde nicht rechtzeitig fertig. Versuchen Sie es später oder mit einem kleineren Gebiet, oder erhöhen Sie TIMEOUT.</translation>
</message>
<message>
  <source>"{address}" cannot be reached. Check the network and the proxy settings, or use OSM_FILE.</source>
  <translation>„{address}“ ist nicht erreichbar. Prüfen Sie das Netzwerk und die Proxy-Einstellungen, oder verwenden Sie OSM_FILE.</translation>
</message>
<message>
  <source>The download from "{address}" failed: {cause}. Check the server's address, or try later.</source>
  <translation>Das Herunterladen von „{address}“ ist fehlgeschlagen: {cause}. Prüfen Sie die Serveradresse oder versuchen Sie es später.</translation>
</message>
<message>
  <source>OpenStreetMap has no drivable road there. Choose another or a larger area.</source>
  <translation>OpenStreetMap hat dort keine befahrbare Straße. Wählen Sie ein anderes oder größeres Gebiet.</translation>
</message>
<message>
  <source>Roads</source>
  <translation>Straßen</translation>
</message>
<message>
  <source>Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: {clipped:,}. Intersections: {junctions:,}; with signals: {signals:,}.</source>
  <translation>Straßen: {roads:,}; Wege nicht für Autos: {others:,}; Wege mit fehlenden Knoten: {clipped:,}. Kreuzungen: {junctions:,}; mit Ampel: {signals:,}.</translation>
</message>
<message>
  <source>Junctions</source>
  <translation>Kreuzungen</translation>
</message>
<message>
  <source>"{name}" is not OpenStreetMap XML. Convert it, for example with: osmium cat in.pbf -o out.osm</source>
  <translation>„{name}“ ist kein OpenStreetMap-XML. Konvertieren Sie die Datei, zum Beispiel mit: osmium cat in.pbf -o out.osm</translation>
</message>
<message>
  <source>{purpose} needs the Python package {package}, which cannot be imported here. {remedy}</source>
  <translation>{purpose} benötigt das Python-Paket {package}, das sich hier nicht importieren lässt. {remedy}</translation>
</message>
<message>
  <source>Install it with: {command}</source>
  <translation>Installieren Sie es mit: {command}</translation>
</message>
<message>
  <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
  <translation>Führen Sie dies in der OSGeo4W Shell aus und starten Sie dann QGIS neu: {command}</translation>
</message>
<message>
  <source>Run this in a terminal, then restart QGIS: {command}</source>
  <translation>Führen Sie dies in einem Terminal aus und starten Sie dann QGIS neu: {command}</translation>
</message>
<message>
  <source>Only cells that a road crosses are kept, and units are put on a road. Without roads the grid covers the traces.</source>
  <translation>Nur Zellen, durch die eine Straße führt, werden behalten, und Einheiten werden auf eine Straße gesetzt. Ohne Straßen überdeckt das Gitter die GPS-Spuren.</translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation>Zellengröße (m)</translation>
</message>
<message>
  <source>The side of a square cell, which stands for what one unit covers.</source>
  <translation>Die Seitenlänge einer quadratischen Zelle, die für den Bereich steht, den eine Einheit abdeckt.</translation>
</message>
<message>
  <source>Divisions</source>
  <translation>Unterteilungen</translation>
</message>
<message>
  <source>Cut the bounding box in this many rows and columns, in place of using the cell size.</source>
  <translation>Teilt das Begrenzungsrechteck in so viele Zeilen und Spalten, statt die Zellengröße zu verwenden.</translation>
</message>
<message>
  <source>CRS of the grid</source>
  <translation>KBS des Gitters</translation>
</message>
<message>
  <source>A projected CRS. When empty: the input's own if it is in true metres, else the local UTM zone.</source>
  <translation>Ein projiziertes KBS. Wenn leer: das der Eingabe, sofern es in maßstabstreuen Metern vorliegt, sonst die örtliche UTM-Zone.</translation>
</message>
<message>
  <source>A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to narrow the study area.</source>
  <translation>Ein fertiges Gitter aus „Gitter aufbauen“ oder „Gitter erzeugen“ anstelle eines neuen. Löschen Sie Zellen, um das Untersuchungsgebiet einzugrenzen.</translation>
</message>
<message>
  <source>Candidate sites</source>
  <translation>Mögliche Standorte</translation>
</message>
<message>
  <source>Signals or poles where a unit can be mounted. Discs round them take the place of cells.</source>
  <translation>Ampeln oder Masten, an denen sich eine Einheit montieren lässt. Kreise um sie ersetzen die Zellen.</translation>
</message>
<message>
  <source>Site id field</source>
  <translation>Standort-ID-Feld</translation>
</message>
<message>
  <source>A field with a different value for each site. When empty: site_id, else fid, else the row number.</source>
  <translation>Ein Feld mit einem eigenen Wert für jeden Standort. Wenn leer: site_id, sonst fid, sonst die Zeilennummer.</translation>
</message>
<message>
  <source>Radio range (m)</source>
  <translation>Funkreichweite (m)</translation>
</message>
<message>
  <source>How far a unit at a site reaches. 300 m when empty.</source>
  <translation>Wie weit eine Einheit an einem Standort reicht. Wenn leer: 300 m.</translation>
</message>
<message>
  <source>Range field</source>
  <translation>Reichweitenfeld</translation>
</message>
<message>
  <source>Each site's own range in metres. Where it is empty, the radio range applies.</source>
  <translation>Die eigene Reichweite jedes Standorts in Metern. Wo sie leer ist, gilt die Funkreichweite.</translation>
</message>
<message>
  <source>One-way field of the roads</source>
  <translation>Einbahnstraßenfeld der Straßen</translation>
</message>
<message>
  <source>For routing: yes or 1 along the line, -1 against it, and no, 0 or empty for both ways.</source>
  <translation>Für die Routensuche: yes oder 1 in Linienrichtung, -1 entgegen und no, 0 oder leer für beide Richtungen.</translation>
</message>
<message>
  <source>Speed field of the roads</source>
  <translation>Geschwindigkeitsfeld der Straßen</translation>
</message>
<message>
  <source>For routing, in km/h. Roads without one get 40.</source>
  <translation>Für die Routensuche, in km/h. Straßen ohne Wert erhalten 40.</translation>
</message>
<message>
  <source>Number of new units</source>
  <translation>Anzahl neuer Einheiten</translation>
</message>
<message>
  <source>The most units to place. 10 when this, the target and the budget are all empty.</source>
  <translation>Wie viele Einheiten höchstens platziert werden. 10, wenn dieser Wert, Ziel und Budget leer sind.</translation>
</message>
<message>
  <source>FPF, FPF+ and Densest cells need only aggregates; of these FPF+ is usually best. Greedy, Greedy with swaps and Exact see every vehicle, and cover more.</source>
  <translation>FPF, FPF+ und „Dichteste Zellen“ brauchen nur Aggregate; davon ist FPF+ meist am besten. „Greedy“, „Greedy mit Tausch“ und „Exakt“ sehen jedes Fahrzeug und decken mehr ab.</translation>
</message>
<message>
  <source>Existing units</source>
  <translation>Bestehende Einheiten</translation>
</message>
<message>
  <source>Units that stand already. They come first in the output, cost nothing and count toward coverage.</source>
  <translation>Einheiten, die bereits stehen. Sie kommen in der Ausgabe zuerst, kosten nichts und zählen zur Abdeckung.</translation>
</message>
<message>
  <source>Target coverage (%)</source>
  <translation>Zielabdeckung (%)</translation>
</message>
<message>
  <source>Stop when this share of the vehicles is covered: with the fewest units, or the least cost, that the strategy finds.</source>
  <translation>Aufhören, sobald dieser Anteil der Fahrzeuge abgedeckt ist: mit den wenigsten Einheiten oder geringsten Kosten, die die Strategie findet.</translation>
</message>
<message>
  <source>Budget</source>
  <translation>Budget</translation>
</message>
<message>
  <source>The most that the new units may cost together, in the money of the cost field.</source>
  <translation>Was die neuen Einheiten zusammen höchstens kosten dürfen, in der Währung des Kostenfelds.</translation>
</message>
<message>
  <source>Cost field</source>
  <translation>Kostenfeld</translation>
</message>
<message>
  <source>What a unit costs at each site. 0 means free; an empty or negative cost is refused.</source>
  <translation>Was eine Einheit am jeweiligen Standort kostet. 0 heißt kostenlos; leere oder negative Kosten werden abgelehnt.</translation>
</message>
<message>
  <source>Excluded areas</source>
  <translation>Ausgeschlossene Gebiete</translation>
</message>
<message>
  <source>No new unit is put inside these polygons. Their vehicles still count.</source>
  <translation>In diese Polygone wird keine neue Einheit gesetzt. Ihre Fahrzeuge zählen weiterhin.</translation>
</message>
<message>
  <source>Time limit (s)</source>
  <translation>Zeitlimit (s)</translation>
</message>
<message>
  <source>How long the exact strategy may search. When time runs out it keeps the best plan found.</source>
  <translation>Wie lange die exakte Strategie suchen darf. Nach Ablauf der Zeit behält sie den besten gefundenen Plan.</translation>
</message>
<message>
  <source>{parameter} is not written: it needs SITES.</source>
  <translation>{parameter} wird nicht geschrieben: Dazu ist SITES nötig.</translation>
</message>
<message>
  <source>Counts of zones and of pairs below this are written as 0. With 1, a zone that one vehicle visits spells out that vehicle's route.</source>
  <translation>Kleinere Anzahlen von Zonen und Paaren werden als 0 geschrieben. Bei 1 verrät eine Zone, die nur ein Fahrzeug besucht, dessen Route.</translation>
</message>
<message>
  <source>Density</source>
  <translation>Dichte</translation>
</message>
<message>
  <source>A GeoTIFF with the distinct vehicles of each cell.</source>
  <translation>Ein GeoTIFF mit der Anzahl verschiedener Fahrzeuge je Zelle.</translation>
</message>
<message>
  <source>Migration</source>
  <translation>Migration</translation>
</message>
<message>
  <source>A GeoTIFF in which each cell holds a small map of where its vehicles go (band 1) and come from (band 2).</source>
  <translation>Ein GeoTIFF, in dem jede Zelle eine kleine Karte davon enthält, wohin ihre Fahrzeuge fahren (Kanal 1) und woher sie kommen (Kanal 2).</translation>
</message>
<message>
  <source>Roadside units</source>
  <translation>Roadside Units</translation>
</message>
<message>
  <source>The units in placement order, with the vehicles that each one adds and the coverage so far.</source>
  <translation>Die Einheiten in der Reihenfolge ihrer Platzierung, mit den jeweils hinzugewonnenen Fahrzeugen und der bisherigen Abdeckung.</translation>
</message>
<message>
  <source>Footprints</source>
  <translation>Abdeckungsflächen</translation>
</message>
<message>
  <source>The cell or disc that each unit covers.</source>
  <translation>Die Zelle oder der Kreis, den jede Einheit abdeckt.</translation>
</message>
<message>
  <source>The distinct vehicles in the study area.</source>
  <translation>Die Anzahl verschiedener Fahrzeuge im Untersuchungsgebiet.</translation>
</message>
<message>
  <source>The share of the vehicles that pass at least one unit.</source>
  <translation>Der Anteil der Fahrzeuge, die mindestens eine Einheit passieren.</translation>
</message>
<message>
  <source>Upper bound (%)</source>
  <translation>Obere Schranke (%)</translation>
</message>
<message>
  <source>No plan within the same limits covers more. Given for swaps and exact, and with a report.</source>
  <translation>Kein Plan mit denselben Grenzen deckt mehr ab. Wird für „Greedy mit Tausch“ und „Exakt“ sowie mit einem Bericht angegeben.</translation>
</message>
<message>
  <source>Report</source>
  <translation>Bericht</translation>
</message>
<message>
  <source>One self-contained HTML file with the answer, its figures, the inputs and the settings.</source>
  <translation>Eine eigenständige HTML-Datei mit dem Ergebnis, den Abbildungen, den Eingaben und den Einstellungen.</translation>
</message>
<message>
  <source>An estimate of the share of the vehicles that pass at least one unit.</source>
  <translation>Eine Schätzung des Anteils der Fahrzeuge, die mindestens eine Einheit passieren.</translation>
</message>
<message>
  <source>Coverage floor (%)</source>
  <translation>Mindestabdeckung (%)</translation>
</message>
<message>
  <source>The coverage that is certain. NULL when counts are suppressed or pairs are missing.</source>
  <translation>Die gesicherte Abdeckung. NULL, wenn Anzahlen unterdrückt sind oder Paare fehlen.</translation>
</message>
<message>
  <source>Any line layer. Only cells that a line crosses are kept.</source>
  <translation>Ein beliebiger Linienlayer. Nur Zellen, durch die eine Linie führt, werden behalten.</translation>
</message>
<message>
  <source>One polygon a cell, with its id, row, column and metres of road.</source>
  <translation>Ein Polygon je Zelle, mit ID, Zeile, Spalte und Straßenlänge in Metern.</translation>
</message>
<message>
  <source>With sites: each one's distinct vehicles, and the total.</source>
  <translation>Mit Standorten: die Anzahl verschiedener Fahrzeuge je Standort und die Gesamtzahl.</translation>
</message>
<message>
  <source>With sites: for each pair, the vehicles that pass one first and the other later.</source>
  <translation>Mit Standorten: je Paar die Fahrzeuge, die erst den einen und später den anderen passieren.</translation>
</message>
<message>
  <source>The density raster from Aggregate traces.</source>
  <translation>Das Dichteraster aus „GPS-Spuren aggregieren“.</translation>
</message>
<message>
  <source>The migration raster from the same run.</source>
  <translation>Das Migrationsraster aus demselben Lauf.</translation>
</message>
<message>
  <source>With roads, a unit is put on a road in its cell, and not at the centre.</source>
  <translation>Mit Straßen wird eine Einheit auf eine Straße in ihrer Zelle gesetzt statt in die Mitte.</translation>
</message>
<message>
  <source>The points to score, in order of their rank field if they have one.</source>
  <translation>Die zu bewertenden Punkte, geordnet nach ihrem Feld rank, falls vorhanden.</translation>
</message>
<message>
  <source>When set, a unit covers a disc of this radius, and not its cell.</source>
  <translation>Wenn gesetzt, deckt eine Einheit einen Kreis mit diesem Radius ab statt ihrer Zelle.</translation>
</message>
<message>
  <source>Only so that a plan's area can be given unchanged: with sites, units are scored by discs.</source>
  <translation>Nur damit sich das Gebiet eines Plans unverändert angeben lässt: Mit Standorten werden Einheiten anhand von Kreisen bewertet.</translation>
</message>
<message>
  <source>Evaluated units</source>
  <translation>Bewertete Einheiten</translation>
</message>
<message>
  <source>The units, with their vehicles, first contacts, contacts and contact seconds.</source>
  <translation>Die Einheiten mit ihren Fahrzeugen, Erstkontakten, Kontakten und Kontaktsekunden.</translation>
</message>
<message>
  <source>Contacts per vehicle</source>
  <translation>Kontakte je Fahrzeug</translation>
</message>
<message>
  <source>For each vehicle: the units crossed, the contact time and its share of the trip, and the longest time without contact.</source>
  <translation>Je Fahrzeug: die passierten Einheiten, die Kontaktzeit und ihr Anteil an der Fahrt sowie die längste Zeit ohne Kontakt.</translation>
</message>
<message>
  <source>Units of every strategy</source>
  <translation>Einheiten aller Strategien</translation>
</message>
<message>
  <source>Each strategy's units, told apart by the strategy field.</source>
  <translation>Die Einheiten jeder Strategie, unterschieden durch das Feld strategy.</translation>
</message>
<message>
  <source>Curves</source>
  <translation>Kurven</translation>
</message>
<message>
  <source>Each strategy's coverage and covered area after every unit, up to twice the number asked for.</source>
  <translation>Abdeckung und abgedeckte Fläche jeder Strategie nach jeder Einheit, bis zum Doppelten der verlangten Anzahl.</translation>
</message>
<message>
  <source>No plan within the same limits covers more.</source>
  <translation>Kein Plan mit denselben Grenzen deckt mehr ab.</translation>
</message>
<message>
  <source>Number of mobile units</source>
  <translation>Anzahl mobiler Einheiten</translation>
</message>
<message>
  <source>When empty: one for each base, or 10 without bases.</source>
  <translation>Wenn leer: eine je Depot, oder 10 ohne Depots.</translation>
</message>
<message>
  <source>Window (s)</source>
  <translation>Zeitfenster (s)</translation>
</message>
<message>
  <source>How long the units keep one layout.</source>
  <translation>Wie lange die Einheiten eine Anordnung beibehalten.</translation>
</message>
<message>
  <source>Autonomy (m)</source>
  <translation>Aktionsradius (m)</translation>
</message>
<message>
  <source>The furthest that a unit moves from one window to the next, in a straight line. No limit when empty.</source>
  <translation>Wie weit sich eine Einheit von einem Zeitfenster zum nächsten höchstens bewegt, in Luftlinie. Wenn leer: unbegrenzt.</translation>
</message>
<message>
  <source>Bases</source>
  <translation>Depots</translation>
</message>
<message>
  <source>Where the units start; they are dealt out over the bases in turn. When empty, each starts where it is first needed.</source>
  <translation>Wo die Einheiten starten; sie werden reihum auf die Depots verteilt. Wenn leer, startet jede dort, wo sie zuerst gebraucht wird.</translation>
</message>
<message>
  <source>Stationary units. The mobile ones go for the traffic that these miss.</source>
  <translation>Ortsfeste Einheiten. Die mobilen zielen auf den Verkehr, den diese verfehlen.</translation>
</message>
<message>
  <source>Mobile units</source>
  <translation>Mobile Einheiten</translation>
</message>
<message>
  <source>Each unit's position in each window, with the times for the temporal controller.</source>
  <translation>Die Position jeder Einheit in jedem Zeitfenster, mit den Zeiten für die Zeitsteuerung.</translation>
</message>
<message>
  <source>Moves</source>
  <translation>Bewegungen</translation>
</message>
<message>
  <source>One line for each move.</source>
  <translation>Eine Linie je Bewegung.</translation>
</message>
<message>
  <source>Windows</source>
  <translation>Zeitfenster</translation>
</message>
<message>
  <source>For each window: the coverage, the gain over staying put, and the share of units that moved.</source>
  <translation>Je Zeitfenster: die Abdeckung, der Gewinn gegenüber Verbleib und der Anteil versetzter Einheiten.</translation>
</message>
<message>
  <source>The coverage over the vehicles of all the scored windows.</source>
  <translation>Die Abdeckung über die Fahrzeuge aller bewerteten Zeitfenster.</translation>
</message>
<message>
  <source>The sites, each with the count of distinct vehicles that pass it.</source>
  <translation>Die Standorte, jeder mit der Anzahl verschiedener Fahrzeuge, die ihn passieren.</translation>
</message>
<message>
  <source>One row for each pair of sites: the vehicles seen at the first and later at the second.</source>
  <translation>Eine Zeile je Standortpaar: die Fahrzeuge, die am ersten und später am zweiten erfasst wurden.</translation>
</message>
<message>
  <source>How many distinct vehicles there are. Without it, or a total_veh field on the sites, percentages are NULL and no target can be set.</source>
  <translation>Wie viele verschiedene Fahrzeuge es gibt. Ohne diesen Wert oder ein Feld total_veh der Standorte sind Prozentwerte NULL, und es lässt sich kein Ziel setzen.</translation>
</message>
<message>
  <source>When empty, a field named {names}.</source>
  <translation>Wenn leer: ein Feld namens {names}.</translation>
</message>
<message>
  <source>Count field of the sites</source>
  <translation>Anzahlfeld der Standorte</translation>
</message>
<message>
  <source>From field of the flows</source>
  <translation>Von-Feld der Ströme</translation>
</message>
<message>
  <source>To field of the flows</source>
  <translation>Nach-Feld der Ströme</translation>
</message>
<message>
  <source>Count field of the flows</source>
  <translation>Anzahlfeld der Ströme</translation>
</message>
<message>
  <source>Only for drawing the footprints. 300 m when empty.</source>
  <translation>Nur zum Zeichnen der Abdeckungsflächen. Wenn leer: 300 m.</translation>
</message>
<message>
  <source>Place</source>
  <translation>Ort</translation>
</message>
<message>
  <source>The name of a town or district, such as Esch-sur-Alzette, Luxembourg.</source>
  <translation>Der Name einer Stadt oder eines Bezirks, etwa Esch-sur-Alzette, Luxembourg.</translation>
</message>
<message>
  <source>Or extent</source>
  <translation>Oder Ausdehnung</translation>
</message>
<message>
  <source>A box, written as west,east,south,north.</source>
  <translation>Ein Rechteck, geschrieben als west,east,south,north (West, Ost, Süd, Nord).</translation>
</message>
<message>
  <source>Or OSM file</source>
  <translation>Oder OSM-Datei</translation>
</message>
<message>
  <source>OpenStreetMap XML, plain or packed. It needs neither the network nor osmnx.</source>
  <translation>OpenStreetMap-XML, ungepackt oder gepackt. Benötigt weder Netzwerk noch osmnx.</translation>
</message>
<message>
  <source>Nominatim server</source>
  <translation>Nominatim-Server</translation>
</message>
<message>
  <source>The server that finds the place.</source>
  <translation>Der Server, der den Ort findet.</translation>
</message>
<message>
  <source>Overpass server</source>
  <translation>Overpass-Server</translation>
</message>
<message>
  <source>The server that gives the roads, without /interpreter at the end.</source>
  <translation>Der Server, der die Straßen liefert, ohne /interpreter am Ende.</translation>
</message>
<message>
  <source>How long the whole download may take.</source>
  <translation>Wie lange das gesamte Herunterladen dauern darf.</translation>
</message>
<message>
  <source>Cache folder</source>
  <translation>Cache-Ordner</translation>
</message>
<message>
  <source>Where answers are kept; empty it to download afresh. In QGIS it is cache/rsu_planner in the profile unless set.</source>
  <translation>Wo Antworten aufbewahrt werden; leeren Sie ihn, um neu herunterzuladen. In QGIS ist es cache/rsu_planner im Profil, sofern nicht gesetzt.</translation>
</message>
<message>
  <source>The drivable roads, with class, name, one-way and speed.</source>
  <translation>Die befahrbaren Straßen mit Klasse, Name, Einbahnregelung und Geschwindigkeit.</translation>
</message>
<message>
  <source>One point for each intersection, with signal = 1 where it has traffic lights.</source>
  <translation>Ein Punkt je Kreuzung, mit signal = 1, wo sie Ampeln hat.</translation>
</message>
<message>
  <source>Any line layer. Roads join where they share a vertex.</source>
  <translation>Ein beliebiger Linienlayer. Straßen sind verbunden, wo sie einen Stützpunkt teilen.</translation>
</message>
<message>
  <source>Number of trips</source>
  <translation>Anzahl der Fahrten</translation>
</message>
<message>
  <source>5,000 when empty. With desire lines, their trips are rescaled to this if it is set.</source>
  <translation>Wenn leer: 5000. Mit Wunschlinien werden deren Fahrten auf diesen Wert skaliert, falls er gesetzt ist.</translation>
</message>
<message>
  <source>Desire lines</source>
  <translation>Wunschlinien</translation>
</message>
<message>
  <source>Lines from origin to destination, in place of the gravity model.</source>
  <translation>Linien von der Quelle zum Ziel, anstelle des Gravitationsmodells.</translation>
</message>
<message>
  <source>Trips field</source>
  <translation>Fahrtenfeld</translation>
</message>
<message>
  <source>The trips of each desire line. When empty: a field named trips, or else one trip a line.</source>
  <translation>Die Fahrten jeder Wunschlinie. Wenn leer: ein Feld namens trips, sonst eine Fahrt je Linie.</translation>
</message>
<message>
  <source>Time between fixes (s)</source>
  <translation>Zeit zwischen GPS-Punkten (s)</translation>
</message>
<message>
  <source>How often each vehicle reports its position.</source>
  <translation>Wie oft jedes Fahrzeug seine Position meldet.</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>Zufallsstartwert</translation>
</message>
<message>
  <source>The same seed gives the same traffic.</source>
  <translation>Derselbe Startwert ergibt denselben Verkehr.</translation>
</message>
<message>
  <source>One point a fix, with the vehicle, the time, and source = simulated.</source>
  <translation>Ein Punkt je Position, mit Fahrzeug, Zeit und source = simulated.</translation>
</message>
<message>
  <source>GPS traces</source>
  <translation>GPS-Spuren</translation>
</message>
<message>
  <source>A point layer with one fix a feature, or a line layer with one path a feature, in any CRS and row order. Give this or the trace files.</source>
  <translation>Ein Punktlayer mit einem GPS-Punkt je Objekt oder ein Linienlayer mit einem Fahrweg je Objekt, in beliebigem KBS und beliebiger Zeilenfolge. Geben Sie dies oder die Spurdateien an.</translation>
</message>
<message>
  <source>Or trace files (a file, folder or pattern)</source>
  <translation>Oder Spurdateien (Datei, Ordner oder Muster)</translation>
</message>
<message>
  <source>Read without loading into QGIS: delimited text, GeoPackage, Parquet, GPX, xlsx or SUMO floating car data, plain or packed. Type a folder, or a pattern such as traces/*.csv.</source>
  <translation>Werden gelesen, ohne sie in QGIS zu laden: getrennter Text, GeoPackage, Parquet, GPX, xlsx oder SUMO-Floating-Car-Daten, ungepackt oder gepackt. Geben Sie einen Ordner oder ein Muster wie traces/*.csv ein.</translation>
</message>
<message>
  <source>Vehicle id field</source>
  <translation>Fahrzeug-ID-Feld</translation>
</message>
<message>
  <source>The field that tells the vehicles apart. When empty it is guessed from the names, and the log says which.</source>
  <translation>Das Feld, das die Fahrzeuge unterscheidet. Wenn leer, wird es aus den Namen erraten und im Protokoll genannt.</translation>
</message>
<message>
  <source>Time field</source>
  <translation>Zeitfeld</translation>
</message>
<message>
  <source>The field with each fix's time. When empty it is guessed from the names, and the log says which.</source>
  <translation>Das Feld mit der Zeit jedes GPS-Punkts. Wenn leer, wird es aus den Namen erraten und im Protokoll genannt.</translation>
</message>
<message>
  <source>Columns</source>
  <translation>Spalten</translation>
</message>
<message>
  <source>Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 (y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x and y.</source>
  <translation>Welche Spalte was enthält, nach Name (id=taxi,time=ts,x=lon,y=lat) oder nach Position ab 1 (y=1,x=2,time=4). Die Rollen sind id, time, date, x, y, wkt und path. id=file macht jede Datei zu einem Fahrzeug; time=none nimmt die Zeilen in ihrer Reihenfolge; swap=yes vertauscht x und y.</translation>
</message>
<message>
  <source>CRS of the traces</source>
  <translation>KBS der GPS-Spuren</translation>
</message>
<message>
  <source>Needed when neither the format nor the names of the columns say it.</source>
  <translation>Nötig, wenn es weder aus dem Format noch aus den Spaltennamen hervorgeht.</translation>
</message>
<message>
  <source>SUMO network</source>
  <translation>SUMO-Netz</translation>
</message>
<message>
  <source>The .net.xml file whose offset and projection put a simulation's network coordinates on the map.</source>
  <translation>Die .net.xml-Datei, deren Versatz und Projektion die Netzkoordinaten einer Simulation auf der Karte verorten.</translation>
</message>
<message>
  <source>Time format</source>
  <translation>Zeitformat</translation>
</message>
<message>
  <source>Needed only when times are unusual or ambiguous: a pattern such as %d/%m/%Y %H:%M:%S, or the unit of numbers (s, ms, us, ns, min, h, or days as a spreadsheet counts them).</source>
  <translation>Nur bei ungewöhnlichen oder mehrdeutigen Zeiten nötig: ein Muster wie %d/%m/%Y %H:%M:%S oder die Maßeinheit der Zahlen (s, ms, us, ns, min, h oder days für Tage, wie eine Tabellenkalkulation sie zählt).</translation>
</message>
<message>
  <source>Use fixes from this time on, for example 2026-03-02 07:00.</source>
  <translation>GPS-Punkte ab dieser Zeit verwenden, zum Beispiel 2026-03-02 07:00.</translation>
</message>
<message>
  <source>Use fixes before this time. The time itself is not included.</source>
  <translation>GPS-Punkte vor dieser Zeit verwenden. Der Zeitpunkt selbst ist nicht enthalten.</translation>
</message>
<message>
  <source>Hours of the day</source>
  <translation>Tagesstunden</translation>
</message>
<message>
  <source>Use only these hours of every day, for example 7-9,16:30-19. A stretch may wrap midnight.</source>
  <translation>Nur diese Stunden jedes Tages verwenden, zum Beispiel 7-9,16:30-19. Ein Abschnitt darf über Mitternacht reichen.</translation>
</message>
<message>
  <source>Time zone</source>
  <translation>Zeitzone</translation>
</message>
<message>
  <source>An IANA name such as Europe/Rome, for the start, the end and the hours. When empty they go by the clock as the data writes it.</source>
  <translation>Ein IANA-Name wie Europe/Rome, für Start, Ende und Stunden. Wenn leer, gilt die Uhrzeit, wie sie in den Daten steht.</translation>
</message>
<message>
  <source>Longest gap to join (s)</source>
  <translation>Längste zu verbindende Lücke (s)</translation>
</message>
<message>
  <source>Fixes that are more seconds apart than this are not joined.</source>
  <translation>GPS-Punkte, die mehr Sekunden auseinanderliegen, werden nicht verbunden.</translation>
</message>
<message>
  <source>Highest believable speed (km/h)</source>
  <translation>Höchste plausible Geschwindigkeit (km/h)</translation>
</message>
<message>
  <source>Steps faster than this are not joined, and a lone fix that jumps away and back is dropped.</source>
  <translation>Schnellere Schritte werden nicht verbunden, und ein einzelner GPS-Punkt, der weg- und zurückspringt, wird verworfen.</translation>
</message>
<message>
  <source>Count each trip as a vehicle</source>
  <translation>Jede Fahrt als Fahrzeug zählen</translation>
</message>
<message>
  <source>Every pause longer than the longest gap starts a new counted vehicle. Fleets that are followed for days need this.</source>
  <translation>Nach jeder Pause, die die längste Lücke übersteigt, wird ein neues Fahrzeug gezählt. Nötig für Flotten, die über Tage verfolgt werden.</translation>
</message>
<message>
  <source>Between fixes</source>
  <translation>Zwischen GPS-Punkten</translation>
</message>
<message>
  <source>What a vehicle is taken to do between two fixes. Along roads suits feeds that report every minute or two, and needs the roads.</source>
  <translation>Was für ein Fahrzeug zwischen zwei GPS-Punkten angenommen wird. „Entlang der Straßen“ eignet sich für Daten, die alle ein bis zwei Minuten gemeldet werden, und benötigt die Straßen.</translation>
</message>
<message>
  <source>Straight lines</source>
  <translation>Gerade Linien</translation>
</message>
<message>
  <source>Nothing: the fixes alone</source>
  <translation>Nichts: nur die GPS-Punkte</translation>
</message>
<message>
  <source>Along roads</source>
  <translation>Entlang der Straßen</translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation>Dask-Scheduler</translation>
</message>
<message>
  <source>The address of a Dask scheduler, such as tcp://127.0.0.1:8786, whose workers see the trace files under the same path. When empty, this machine does the work.</source>
  <translation>Die Adresse eines Dask-Schedulers, etwa tcp://127.0.0.1:8786, dessen Worker die Spurdateien unter demselben Pfad sehen. Wenn leer, rechnet dieser Computer.</translation>
</message>
<message>
  <source>position is not possible in the CRS</source>
  <translation>Position ist im KBS nicht möglich</translation>
</message>
<message>
  <source>position is (0, 0)</source>
  <translation>Position ist (0, 0)</translation>
</message>
<message>
  <source>repeats another fix</source>
  <translation>wiederholt einen anderen GPS-Punkt</translation>
</message>
<message>
  <source>lone jump away and back</source>
  <translation>einzelner Sprung weg und zurück</translation>
</message>
<message>
  <source>The plan is proven to be the best.</source>
  <translation>Der Plan ist nachweislich der beste.</translation>
</message>
<message>
  <source>This is the best plan found, and it is not proven to be the best of all. A longer TIME_LIMIT may settle it.</source>
  <translation>Dies ist der beste gefundene Plan; dass es keinen besseren gibt, ist nicht bewiesen. Ein längeres TIME_LIMIT kann das klären.</translation>
</message>
<message>
  <source>No plan that costs up to {budget:,.10g} exceeds {bound:.2f} %.</source>
  <translation>Kein Plan mit Kosten bis {budget:,.10g} übersteigt {bound:.2f} %.</translation>
</message>
<message>
  <source>No plan of {units:,} new units exceeds {bound:.2f} %.</source>
  <translation>Kein Plan mit {units:,} neuen Einheiten übersteigt {bound:.2f} %.</translation>
</message>
<message>
  <source>Layer "{name}" has a CRS, but the traces or the area have none. Set TRACE_CRS, and give every layer its CRS.</source>
  <translation>Layer „{name}“ hat ein KBS, die GPS-Spuren oder das Gebiet aber nicht. Setzen Sie TRACE_CRS und geben Sie jedem Layer sein KBS.</translation>
</message>
<message>
  <source>No transformation from {source} to {target} is known. Choose another CRS.</source>
  <translation>Es ist keine Transformation von {source} nach {target} bekannt. Wählen Sie ein anderes KBS.</translation>
</message>
<message>
  <source>plain metres</source>
  <translation>Meter ohne KBS</translation>
</message>
<message>
  <source>Layer "{name}" has no known CRS. Set it in the layer's properties, or run Assign projection on it.</source>
  <translation>Layer „{name}“ hat kein bekanntes KBS. Setzen Sie es in den Layereigenschaften oder wenden Sie „Projektion zuweisen“ an.</translation>
</message>
<message>
  <source>The coordinates of "{name}" ({extent}) are not possible in {crs}. {remedy}</source>
  <translation>Die Koordinaten von „{name}“ ({extent}) sind in {crs} nicht möglich. {remedy}</translation>
</message>
<message>
  <source>Set the CRS that they are really in.</source>
  <translation>Setzen Sie das KBS, in dem sie tatsächlich vorliegen.</translation>
</message>
<message>
  <source>x and y are probably swapped, as they would fit the other way round: add swap=yes to COLUMNS, or run Swap X and Y coordinates on the layer.</source>
  <translation>x und y sind wohl vertauscht, denn umgekehrt würden sie passen: Ergänzen Sie swap=yes in COLUMNS oder wenden Sie „X- und Y-Koordinaten vertauschen“ auf den Layer an.</translation>
</message>
<message>
  <source>Cells cannot lie in {crs}: it is in degrees, or badly distorted here. Use a local projected CRS such as the UTM zone, or let the tool build the grid.</source>
  <translation>Zellen können nicht in {crs} liegen: Es ist in Grad oder hier stark verzerrt. Verwenden Sie ein örtliches projiziertes KBS wie die UTM-Zone, oder lassen Sie das Werkzeug das Gitter aufbauen.</translation>
</message>
<message>
  <source>A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan roadside units (rsu:plan) without that output.</source>
  <translation>Ein Gitter mit {columns:,} x {rows:,} Zellen ist zu groß für ein Migrationsraster: Die Grenze liegt bei {cells:,} Zellen und {side:,} je Seite. Verwenden Sie größere Zellen oder führen Sie „Roadside Units planen“ (rsu:plan) ohne diese Ausgabe aus.</translation>
</message>
<message>
  <source>they are of different grids</source>
  <translation>sie stammen von verschiedenen Gittern</translation>
</message>
<message>
  <source>they are of different traces, or one was edited</source>
  <translation>sie stammen von verschiedenen GPS-Spuren, oder eines wurde bearbeitet</translation>
</message>
<message>
  <source>MIN_COUNT has blanked every cell of "{name}". Make it with a lower one.</source>
  <translation>MIN_COUNT hat jede Zelle von „{name}“ geleert. Erzeugen Sie das Raster mit einem kleineren Wert.</translation>
</message>
<message>
  <source>Raster "{name}" has format {found}, which is newer than this release reads ({known}). Update RSU Planner.</source>
  <translation>Raster „{name}“ hat das Format {found}, das neuer ist, als diese Version lesen kann ({known}). Aktualisieren Sie RSU Planner.</translation>
</message>
<message>
  <source>Raster "{name}" is not a {kind} raster as Aggregate traces writes it. Check that the two are not swapped, and use them as they were written: not clipped, warped or converted.</source>
  <translation>Raster „{name}“ ist kein {kind}-Raster, wie „GPS-Spuren aggregieren“ es schreibt. Prüfen Sie, ob die beiden vertauscht sind, und verwenden Sie sie unverändert: nicht zugeschnitten, transformiert oder konvertiert.</translation>
</message>
<message>
  <source>Rasters "{density}" and "{migration}" do not belong together: {cause}. Use the two that one run wrote.</source>
  <translation>Die Raster „{density}“ und „{migration}“ gehören nicht zusammen: {cause}. Verwenden Sie die beiden aus demselben Lauf.</translation>
</message>
<message>
  <source>Units crossed</source>
  <translation>Passierte Einheiten</translation>
</message>
<message>
  <source>{best} covers the most, {coverage:.1f} % of {vehicles:,} vehicles, where FPF covers {fpf:.1f} % and the densest cells {densest:.1f} %.</source>
  <translation>{best} deckt am meisten ab, {coverage:.1f} % von {vehicles:,} Fahrzeugen; FPF erreicht {fpf:.1f} % und die dichtesten Zellen {densest:.1f} %.</translation>
</message>
<message>
  <source>For the last two columns each strategy plans on one half of the vehicles, and is then scored on the other. The fall between them is how much the plan owes to this particular sample.</source>
  <translation>Für die letzten beiden Spalten plant jede Strategie mit einer Hälfte der Fahrzeuge und wird dann an der anderen bewertet. Der Rückgang dazwischen zeigt, wie viel der Plan gerade dieser Stichprobe verdankt.</translation>
</message>
<message>
  <source>Planning half</source>
  <translation>Planungshälfte</translation>
</message>
<message>
  <source>Held-out half</source>
  <translation>Testhälfte</translation>
</message>
<message>
  <source>Upper bound</source>
  <translation>Obere Schranke</translation>
</message>
<message>
  <source>New units</source>
  <translation>Neue Einheiten</translation>
</message>
<message>
  <source>What each further unit buys</source>
  <translation>Was jede weitere Einheit bringt</translation>
</message>
<message>
  <source>Swaps and Exact are solved only for the two limits in the table. In between, their lines show the first units of those plans, which need not be the best for that number.</source>
  <translation>„Greedy mit Tausch“ und „Exakt“ werden nur für die beiden Grenzen in der Tabelle gelöst. Dazwischen zeigen ihre Linien die ersten Einheiten dieser Pläne, die für diese Anzahl nicht die besten sein müssen.</translation>
</message>
<message>
  <source>Improvement</source>
  <translation>Verbesserung</translation>
</message>
<message>
  <source>How many more vehicles one strategy covers than another, with the same number of units.</source>
  <translation>Wie viel mehr Fahrzeuge eine Strategie bei gleicher Anzahl von Einheiten abdeckt als eine andere.</translation>
</message>
<message>
  <source>{better} over {worse}</source>
  <translation>{better} gegenüber {worse}</translation>
</message>
<message>
  <source>More vehicles (%)</source>
  <translation>Mehr Fahrzeuge (%)</translation>
</message>
<message>
  <source>Contacts</source>
  <translation>Kontakte</translation>
</message>
<message>
  <source>Vehicles per unit</source>
  <translation>Fahrzeuge je Einheit</translation>
</message>
<message>
  <source>The distinct vehicles that pass each unit. The interval is that of the mean, by Student's t.</source>
  <translation>Die Anzahl verschiedener Fahrzeuge, die jede Einheit passieren. Das Intervall ist das des Mittelwerts, nach der Student-t-Verteilung.</translation>
</message>
<message>
  <source>Mean</source>
  <translation>Mittelwert</translation>
</message>
<message>
  <source>Median</source>
  <translation>Median</translation>
</message>
<message>
  <source>95 % interval</source>
  <translation>95-%-Intervall</translation>
</message>
<message>
  <source>Fewest</source>
  <translation>Minimum</translation>
</message>
<message>
  <source>Most</source>
  <translation>Maximum</translation>
</message>
<message>
  <source>Units crossed per vehicle</source>
  <translation>Passierte Einheiten je Fahrzeug</translation>
</message>
<message>
  <source>The vehicles at 0 are those that the plan misses.</source>
  <translation>Die Fahrzeuge bei 0 sind die, die der Plan verfehlt.</translation>
</message>
<message>
  <source>Where the units stand</source>
  <translation>Wo die Einheiten stehen</translation>
</message>
<message>
  <source>The units, over the distinct vehicles of each zone.</source>
  <translation>Die Einheiten, dahinter die Anzahl verschiedener Fahrzeuge je Zone.</translation>
</message>
<message>
  <source>The densest zones</source>
  <translation>Die dichtesten Zonen</translation>
</message>
<message>
  <source>The zones with at least this share of the densest zone's vehicles. Where they lie along one road, they see the same vehicles.</source>
  <translation>Die Zonen mit mindestens diesem Anteil der Fahrzeuge der dichtesten Zone. Liegen sie an einer Straße, sehen sie dieselben Fahrzeuge.</translation>
</message>
<message>
  <source>No plan within the same limits exceeds {bound:.1f} %.</source>
  <translation>Kein Plan mit denselben Grenzen übersteigt {bound:.1f} %.</translation>
</message>
<message>
  <source>One unit reaches {coverage:.1f} % of {vehicles:,} vehicles.</source>
  <translation>Eine Einheit erreicht {coverage:.1f} % von {vehicles:,} Fahrzeugen.</translation>
</message>
<message>
  <source>{count:,} units reach {coverage:.1f} % of {vehicles:,} vehicles.</source>
  <translation>{count:,} Einheiten erreichen {coverage:.1f} % von {vehicles:,} Fahrzeugen.</translation>
</message>
<message>
  <source>Per vehicle</source>
  <translation>Je Fahrzeug</translation>
</message>
<message>
  <source>95th percentile</source>
  <translation>95. Perzentil</translation>
</message>
<message>
  <source>The units</source>
  <translation>Die Einheiten</translation>
</message>
<message>
  <source>A contact is one unbroken stay of a vehicle in a unit's zone. It is a first contact if the vehicle has met no unit before on its way.</source>
  <translation>Ein Kontakt ist ein ununterbrochener Aufenthalt eines Fahrzeugs in der Zone einer Einheit. Er ist ein Erstkontakt, wenn das Fahrzeug auf seinem Weg noch keiner Einheit begegnet ist.</translation>
</message>
<message>
  <source>A report</source>
  <translation>Ein Bericht</translation>
</message>
<message>
  <source>Inputs and settings</source>
  <translation>Eingaben und Einstellungen</translation>
</message>
<message>
  <source>Parameter</source>
  <translation>Parameter</translation>
</message>
<message>
  <source>Value</source>
  <translation>Wert</translation>
</message>
<message>
  <source>Log</source>
  <translation>Protokoll</translation>
</message>
<message>
  <source>yes</source>
  <translation>ja</translation>
</message>
<message>
  <source>no</source>
  <translation>nein</translation>
</message>
<message>
  <source>data frame</source>
  <translation>DataFrame</translation>
</message>
<message>
  <source>Window by window</source>
  <translation>Zeitfenster für Zeitfenster</translation>
</message>
<message>
  <source>Each layout is planned from the window before, and scored on its own. Staying put means keeping the previous window's layout.</source>
  <translation>Jede Anordnung wird aus dem vorigen Zeitfenster geplant und an ihrem eigenen bewertet. Verbleib heißt, die Anordnung des vorigen Zeitfensters beizubehalten.</translation>
</message>
<message>
  <source>Moving</source>
  <translation>Versetzen</translation>
</message>
<message>
  <source>Staying put</source>
  <translation>Verbleib</translation>
</message>
<message>
  <source>Every position and move, over the distinct vehicles of the whole period.</source>
  <translation>Alle Positionen und Bewegungen, dahinter die Anzahl verschiedener Fahrzeuge im gesamten Zeitraum.</translation>
</message>
<message>
  <source>The mobile units reach {coverage:.1f} % of a window's vehicles on average. Moving changes that by {gain:+.1f} points against staying put.</source>
  <translation>Die mobilen Einheiten erreichen im Mittel {coverage:.1f} % der Fahrzeuge eines Zeitfensters. Das Versetzen ändert dies gegenüber dem Verbleib um {gain:+.1f} Prozentpunkte.</translation>
</message>
<message>
  <source>Roads read: {read:,}; used: {used:,}; empty or of no length: {skipped:,}.</source>
  <translation>Straßen gelesen: {read:,}; verwendet: {used:,}; leer oder ohne Länge: {skipped:,}.</translation>
</message>
<message>
  <source>An invented town, made by RSU Planner.</source>
  <translation>Eine erfundene Stadt, erzeugt von RSU Planner.</translation>
</message>
<message>
  <source>{parameter} is {value}. Give a number above {low}.</source>
  <translation>{parameter} ist {value}. Geben Sie eine Zahl über {low} an.</translation>
</message>
<message>
  <source>The most is {high:,}.</source>
  <translation>Der Höchstwert ist {high:,}.</translation>
</message>
<message>
  <source>FPF</source>
  <translation>FPF</translation>
</message>
<message>
  <source>FPF+</source>
  <translation>FPF+</translation>
</message>
<message>
  <source>Densest cells</source>
  <translation>Dichteste Zellen</translation>
</message>
<message>
  <source>Greedy</source>
  <translation>Greedy</translation>
</message>
<message>
  <source>Greedy with swaps</source>
  <translation>Greedy mit Tausch</translation>
</message>
<message>
  <source>Exact</source>
  <translation>Exakt</translation>
</message>
<message>
  <source>BUDGET needs costs. Give SITES, and their COST_FIELD.</source>
  <translation>BUDGET benötigt Kosten. Geben Sie SITES und deren COST_FIELD an.</translation>
</message>
<message>
  <source>A geometry is damaged or curved. Run Fix geometries or Segmentize on the layer.</source>
  <translation>Eine Geometrie ist beschädigt oder enthält Kurven. Wenden Sie „Geometrien reparieren“ oder „Segmentieren“ auf den Layer an.</translation>
</message>
<message>
  <source>The simulation would make more than {limit:,} fixes. Use fewer trips, or a longer INTERVAL.</source>
  <translation>Die Simulation würde mehr als {limit:,} GPS-Punkte erzeugen. Verwenden Sie weniger Fahrten oder ein längeres INTERVAL.</translation>
</message>
<message>
  <source>Simulated traffic, made by RSU Planner. These are not observations.</source>
  <translation>Simulierter Verkehr, erzeugt von RSU Planner. Dies sind keine Beobachtungen.</translation>
</message>
<message>
  <source>Sites: {count:,}, identified by {field}.</source>
  <translation>Standorte: {count:,}, identifiziert durch {field}.</translation>
</message>
<message>
  <source>their row number</source>
  <translation>ihre Zeilennummer</translation>
</message>
<message>
  <source>Points of "{name}" with no range of their own: {count:,}. They get {range:g} m.</source>
  <translation>Punkte von „{name}“ ohne eigene Reichweite: {count:,}. Sie erhalten {range:g} m.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it cannot identify the sites. Choose another SITE_ID_FIELD.</source>
  <translation>Feld „{field}“ von „{name}“ ist in Objekt {row} leer oder wiederholt einen Wert und kann die Standorte daher nicht identifizieren. Wählen Sie ein anderes SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and up to {limit:,}.</source>
  <translation>Feld „{field}“ von „{name}“ enthält die Reichweite {value:g}. Geben Sie Meter über 0 und bis {limit:,} an.</translation>
</message>
<message>
  <source>The temporary folder "{folder}" cannot take the traces: {cause}. They need about 60 bytes a fix. Free some space, or set TMPDIR to another folder.</source>
  <translation>Der temporäre Ordner „{folder}“ kann die GPS-Spuren nicht aufnehmen: {cause}. Sie benötigen etwa 60 Byte je GPS-Punkt. Geben Sie Speicherplatz frei oder setzen Sie TMPDIR auf einen anderen Ordner.</translation>
</message>
<message>
  <source>"{path}" is also an input or another output. Choose another file.</source>
  <translation>„{path}“ ist zugleich eine Eingabe oder eine andere Ausgabe. Wählen Sie eine andere Datei.</translation>
</message>
<message>
  <source>Cannot write "{name}": {cause}. Check that the folder is writable and has room, and that no program has the file open. No earlier file was changed.</source>
  <translation>„{name}“ kann nicht geschrieben werden: {cause}. Prüfen Sie, ob der Ordner beschreibbar ist und Platz hat und ob kein Programm die Datei geöffnet hat. Keine vorhandene Datei wurde geändert.</translation>
</message>
<message>
  <source>The solver failed: {cause}. Try larger cells, or Greedy with swaps.</source>
  <translation>Der Solver ist fehlgeschlagen: {cause}. Versuchen Sie größere Zellen oder „Greedy mit Tausch“.</translation>
</message>
<message>
  <source>To fill along roads, give ROADS.</source>
  <translation>Um entlang der Straßen aufzufüllen, geben Sie ROADS an.</translation>
</message>
<message>
  <source>Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes beyond its outline: {outside:,}. Visits: {visits:,}.</source>
  <translation>Fahrzeuge gezählt: {counted:,}; nie im Untersuchungsgebiet: {away:,}. GPS-Punkte außerhalb seines Umrisses: {outside:,}. Besuche: {visits:,}.</translation>
</message>
<message>
  <source>Rasters are of cells, not of SITES. Aggregate traces writes SITE_COUNTS and FLOWS for sites.</source>
  <translation>Raster gibt es für Zellen, nicht für SITES. Für Standorte schreibt „GPS-Spuren aggregieren“ SITE_COUNTS und FLOWS.</translation>
</message>
<message>
  <source>Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; blanked by MIN_COUNT: {blanked:,}.</source>
  <translation>Zonen mit Verkehr: {count:,}; mit weniger als {limit} Fahrzeugen: {few:,}; durch MIN_COUNT geleert: {blanked:,}.</translation>
</message>
<message>
  <source>The flows of a zone with few vehicles show where those vehicles drove. Raise MIN_COUNT before you hand the outputs on.</source>
  <translation>Die Ströme einer Zone mit wenigen Fahrzeugen zeigen, wo diese gefahren sind. Erhöhen Sie MIN_COUNT, bevor Sie die Ausgaben weitergeben.</translation>
</message>
<message>
  <source>A grid is laid over roads. Give ROADS.</source>
  <translation>Ein Gitter wird über Straßen gelegt. Geben Sie ROADS an.</translation>
</message>
<message>
  <source>Ranks repeat in "{name}". If it holds several plans, filter it to one.</source>
  <translation>In „{name}“ wiederholen sich Ränge. Enthält der Layer mehrere Pläne, filtern Sie ihn auf einen.</translation>
</message>
<message>
  <source>Units: {count:,}; vehicles covered: {covered:,.0f} = {coverage:.2f} %.</source>
  <translation>Einheiten: {count:,}; abgedeckte Fahrzeuge: {covered:,.0f} = {coverage:.2f} %.</translation>
</message>
<message>
  <source>The traces have no times, so every duration is NULL.</source>
  <translation>Die GPS-Spuren haben keine Zeiten, daher ist jede Dauer NULL.</translation>
</message>
<message>
  <source>Give exactly one of PLACE, EXTENT and OSM_FILE.</source>
  <translation>Geben Sie genau eines von PLACE, EXTENT und OSM_FILE an.</translation>
</message>
<message>
  <source>EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in QGIS.</source>
  <translation>EXTENT ist „{extent}“. Geben Sie west,east,south,north (West, Ost, Süd, Nord) in Grad an, oder nennen Sie in QGIS das KBS.</translation>
</message>
<message>
  <source>The strategy "{strategy}" must see each vehicle, and aggregates do not show them. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>Die Strategie „{strategy}“ muss jedes Fahrzeug sehen, und Aggregate zeigen sie nicht. Wählen Sie FPF, FPF+ oder „Dichteste Zellen“, oder führen Sie „Roadside Units planen“ (rsu:plan) mit den GPS-Spuren aus.</translation>
</message>
<message>
  <source>The coverage is certain to be at least {floor:.2f} %.</source>
  <translation>Die Abdeckung beträgt sicher mindestens {floor:.2f} %.</translation>
</message>
<message>
  <source>A flow table is between sites. Give SITES.</source>
  <translation>Eine Stromtabelle verbindet Standorte. Geben Sie SITES an.</translation>
</message>
<message>
  <source>Windows scored: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.</source>
  <translation>Bewertete Zeitfenster: {count:,}; Bewegungen: {moves:,}; Abdeckung: {coverage:.2f} %.</translation>
</message>
<message>
  <source>Not every layout is proven to be the best. The windows share the TIME_LIMIT.</source>
  <translation>Nicht jede Anordnung ist nachweislich die beste. Die Zeitfenster teilen sich das TIME_LIMIT.</translation>
</message>
<message>
  <source>There are more bases than units. The first {count:,} are used.</source>
  <translation>Es gibt mehr Depots als Einheiten. Die ersten {count:,} werden verwendet.</translation>
</message>
<message>
  <source>Bases outside the study area: {count:,}. Check that AUTONOMY lets their units in.</source>
  <translation>Depots außerhalb des Untersuchungsgebiets: {count:,}. Prüfen Sie, ob AUTONOMY ihre Einheiten hineinlässt.</translation>
</message>
<message>
  <source>Traffic is simulated on roads. Give ROADS.</source>
  <translation>Verkehr wird auf Straßen simuliert. Geben Sie ROADS an.</translation>
</message>
<message>
  <source>Simulated trips: {trips:,}; fixes: {fixes:,}. These are not observations.</source>
  <translation>Simulierte Fahrten: {trips:,}; GPS-Punkte: {fixes:,}. Dies sind keine Beobachtungen.</translation>
</message>
<message>
  <source>TRACE_CRS differs from the traces' own CRS: {used} is used, not {other}.</source>
  <translation>TRACE_CRS weicht vom eigenen KBS der GPS-Spuren ab: Verwendet wird {used}, nicht {other}.</translation>
</message>
<message>
  <source>TRACE_CRS is projected, but the columns of "{name}" hold longitude and latitude. Leave TRACE_CRS empty, or name the projected columns in COLUMNS.</source>
  <translation>TRACE_CRS ist projiziert, aber die Spalten von „{name}“ enthalten Längen- und Breitengrade. Lassen Sie TRACE_CRS leer oder nennen Sie die projizierten Spalten in COLUMNS.</translation>
</message>
<message>
  <source>The columns hold longitude and latitude: WGS 84 is assumed.</source>
  <translation>Die Spalten enthalten Längen- und Breitengrade: WGS 84 wird angenommen.</translation>
</message>
<message>
  <source>position is missing or unreadable</source>
  <translation>Position fehlt oder ist unlesbar</translation>
</message>
<message>
  <source>vehicle id is missing</source>
  <translation>Fahrzeug-ID fehlt</translation>
</message>
<message>
  <source>time is missing or unreadable</source>
  <translation>Zeit fehlt oder ist unlesbar</translation>
</message>
<message>
  <source>outside START, END or HOURS</source>
  <translation>außerhalb von START, END oder HOURS</translation>
</message>
<message>
  <source>"{name}" holds neither points nor lines. Choose traces that do.</source>
  <translation>„{name}“ enthält weder Punkte noch Linien. Wählen Sie GPS-Spuren aus Punkten oder Linien.</translation>
</message>
<message>
  <source>"{name}" has the vehicle id {value}, a long number that has been rounded, so vehicles cannot be told apart. Export the data again with the ids as text.</source>
  <translation>„{name}“ hat die Fahrzeug-ID {value}, eine lange Zahl, die gerundet wurde; Fahrzeuge sind daher nicht unterscheidbar. Exportieren Sie die Daten erneut mit den IDs als Text.</translation>
</message>
<message>
  <source>Lines above the table, not read: {count}.</source>
  <translation>Nicht gelesene Zeilen über der Tabelle: {count}.</translation>
</message>
<message>
  <source>it is not text, nor in a known format</source>
  <translation>der Inhalt ist weder Text noch in einem bekannten Format</translation>
</message>
<message>
  <source>File "{name}" has a line of more than {limit} MB. Check that it is a table.</source>
  <translation>Datei „{name}“ hat eine Zeile von mehr als {limit} MB. Prüfen Sie, ob sie eine Tabelle ist.</translation>
</message>
<message>
  <source>it has a header and no rows</source>
  <translation>es gibt eine Kopfzeile, aber keine Datenzeilen</translation>
</message>
<message>
  <source>it is not a table of positions</source>
  <translation>es ist keine Tabelle mit Positionen</translation>
</message>
<message>
  <source>File "{name}" has more than {limit:,} columns. Check its line ends and delimiter.</source>
  <translation>Datei „{name}“ hat mehr als {limit:,} Spalten. Prüfen Sie Zeilenenden und Trennzeichen.</translation>
</message>
<message>
  <source>File "{name}" has {names} names in its header and {fields} fields in its rows. If its numbers have decimal commas, save it with semicolons; else complete the header.</source>
  <translation>Datei „{name}“ hat {names} Namen in der Kopfzeile und {fields} Felder in den Zeilen. Haben die Zahlen Dezimalkommas, speichern Sie die Datei mit Semikolons; ergänzen Sie sonst die Kopfzeile.</translation>
</message>
<message>
  <source>more fields than the header has</source>
  <translation>mehr Felder als in der Kopfzeile</translation>
</message>
<message>
  <source>File "{name}" cannot be read: {cause}. It may be damaged, cut short or locked: copy or export it again, or move it out of the folder.</source>
  <translation>Datei „{name}“ ist nicht lesbar: {cause}. Sie kann beschädigt, abgeschnitten oder gesperrt sein: Kopieren oder exportieren Sie sie erneut, oder nehmen Sie sie aus dem Ordner.</translation>
</message>
<message>
  <source>File "{name}" unpacks to more than {ratio} times its size, which real traces do not. If you trust it, unpack it yourself first.</source>
  <translation>Datei „{name}“ wird entpackt mehr als {ratio}-mal so groß, was bei echten GPS-Spuren nicht vorkommt. Wenn Sie ihr vertrauen, entpacken Sie sie zuerst selbst.</translation>
</message>
<message>
  <source>TRACE_FILES "{where}" names no file. Give a file, a folder that has files, or a pattern such as traces/*.csv.</source>
  <translation>TRACE_FILES „{where}“ bezeichnet keine Datei. Geben Sie eine Datei, einen Ordner mit Dateien oder ein Muster wie traces/*.csv an.</translation>
</message>
<message>
  <source>it is XML, but neither GPX nor SUMO floating car data</source>
  <translation>es ist XML, aber weder GPX noch SUMO-Floating-Car-Daten</translation>
</message>
<message>
  <source>it has no feature with a geometry</source>
  <translation>es gibt kein Objekt mit Geometrie</translation>
</message>
<message>
  <source>it holds polygons</source>
  <translation>der Inhalt besteht aus Polygonen</translation>
</message>
<message>
  <source>File "{name}" has {count} layers. Choose one of them as TRACES.</source>
  <translation>Datei „{name}“ hat {count} Layer. Wählen Sie einen davon als TRACES.</translation>
</message>
<message>
  <source>GeoPackage "{name}" cannot be read: {cause}. Export the layer again.</source>
  <translation>GeoPackage „{name}“ ist nicht lesbar: {cause}. Exportieren Sie den Layer erneut.</translation>
</message>
<message>
  <source>A value in "{name}" holds a control character. Remove it.</source>
  <translation>Ein Wert in „{name}“ enthält ein Steuerzeichen. Entfernen Sie es.</translation>
</message>
<message>
  <source>waypoint or route point, not part of a track</source>
  <translation>Weg- oder Routenpunkt, nicht Teil eines Tracks</translation>
</message>
<message>
  <source>One column is named for two roles</source>
  <translation>Eine Spalte ist für zwei Rollen angegeben</translation>
</message>
<message>
  <source>The columns that hold the position are not clear</source>
  <translation>Die Spalten mit der Position sind nicht eindeutig</translation>
</message>
<message>
  <source>"{name}" gives the hemisphere in column "{column}". Make southern and western degrees negative.</source>
  <translation>„{name}“ gibt die Hemisphäre in Spalte „{column}“ an. Schreiben Sie südliche und westliche Grade negativ.</translation>
</message>
<message>
  <source>Several columns hold dates (date=none takes none)</source>
  <translation>Mehrere Spalten enthalten ein Datum (date=none nimmt keine)</translation>
</message>
<message>
  <source>The column that holds the time is not clear (time=none takes the rows in their order)</source>
  <translation>Die Spalte mit der Zeit ist nicht eindeutig (time=none nimmt die Zeilen in ihrer Reihenfolge)</translation>
</message>
<message>
  <source>The column that names the vehicle is not clear (id=file makes each file one vehicle)</source>
  <translation>Die Spalte mit dem Fahrzeug ist nicht eindeutig (id=file macht jede Datei zu einem Fahrzeug)</translation>
</message>
<message>
  <source>Two columns are named "{name}"</source>
  <translation>Zwei Spalten heißen „{name}“</translation>
</message>
<message>
  <source>{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD and TIME_FIELD. The columns are: {columns}.</source>
  <translation>„{name}“: {cause}. Setzen Sie COLUMNS, zum Beispiel {example}, oder bei einem Layer ID_FIELD und TIME_FIELD. Die Spalten sind: {columns}.</translation>
</message>
<message>
  <source>File "{name}" declares XML entities, has a tag of over {limit} MB, or nests without end. Traces do none of these: export it again.</source>
  <translation>Datei „{name}“ deklariert XML-Entitäten, hat ein Tag von über {limit} MB oder ist endlos verschachtelt. Nichts davon kommt bei GPS-Spuren vor: Exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>File "{name}" is not well-formed XML: {cause}. It may be cut short: export it again.</source>
  <translation>Datei „{name}“ ist kein wohlgeformtes XML: {cause}. Sie kann abgeschnitten sein: Exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>Reading Parquet</source>
  <translation>Das Lesen von Parquet</translation>
</message>
<message>
  <source>its geometry is neither WKB nor points</source>
  <translation>die Geometrie besteht weder aus WKB noch aus Punkten</translation>
</message>
<message>
  <source>START must come before END. For hours that wrap midnight, use HOURS.</source>
  <translation>START muss vor END liegen. Verwenden Sie HOURS für Stunden, die über Mitternacht reichen.</translation>
</message>
<message>
  <source>START and END must have a date if the traces' times have one, and none if they have none. To keep certain hours of every day, use HOURS.</source>
  <translation>START und END müssen ein Datum haben, wenn die Zeiten der GPS-Spuren eines haben, und sonst keines. Um bestimmte Stunden jedes Tages zu behalten, verwenden Sie HOURS.</translation>
</message>
<message>
  <source>{parameter} is "{value}", which is not a clear time. Write it as 2026-03-02 07:30.</source>
  <translation>{parameter} ist „{value}“, das ist keine eindeutige Zeit. Schreiben Sie sie als 2026-03-02 07:30.</translation>
</message>
<message>
  <source>HOURS holds "{value}", which is not a stretch of the day. Write it as 7-9,16:30-19.</source>
  <translation>HOURS enthält „{value}“, das ist kein Tagesabschnitt. Schreiben Sie ihn als 7-9,16:30-19.</translation>
</message>
<message>
  <source>TIME_ZONE "{name}" is not known. Give an IANA name such as Europe/Rome.</source>
  <translation>TIME_ZONE „{name}“ ist unbekannt. Geben Sie einen IANA-Namen wie Europe/Rome an.</translation>
</message>
<message>
  <source>No file of "{name}" holds traces. Choose other files.</source>
  <translation>Keine Datei von „{name}“ enthält GPS-Spuren. Wählen Sie andere Dateien.</translation>
</message>
<message>
  <source>Files read: {read:,} of {found:,}.</source>
  <translation>Dateien gelesen: {read:,} von {found:,}.</translation>
</message>
<message>
  <source>"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check any filter or selection.</source>
  <translation>„{name}“ enthält keine GPS-Spuren: {reason}. Wählen Sie einen Layer oder eine Datei mit Positionen, und prüfen Sie Filter und Auswahl.</translation>
</message>
<message>
  <source>Skipped "{name}": {reason}.</source>
  <translation>„{name}“ übersprungen: {reason}.</translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has times, or only one a known CRS. Set TRACE_CRS, or narrow TRACE_FILES with a pattern such as *.csv.</source>
  <translation>Von „{first}“ und „{name}“ hat nur eine Datei Zeiten oder nur eine ein bekanntes KBS. Setzen Sie TRACE_CRS oder grenzen Sie TRACE_FILES mit einem Muster wie *.csv ein.</translation>
</message>
<message>
  <source>If this file holds no traces, leave it out with a pattern such as *.csv.</source>
  <translation>Enthält diese Datei keine GPS-Spuren, lassen Sie sie mit einem Muster wie *.csv aus.</translation>
</message>
<message>
  <source>Columns: {columns}</source>
  <translation>Spalten: {columns}</translation>
</message>
<message>
  <source>The traces have no times: positions are taken in their order.</source>
  <translation>Die GPS-Spuren haben keine Zeiten: Die Positionen werden in ihrer Reihenfolge übernommen.</translation>
</message>
<message>
  <source>One time for a whole line is not used. Put each vertex's time in M.</source>
  <translation>Eine einzige Zeit für eine ganze Linie wird nicht verwendet. Legen Sie die Zeit jedes Stützpunkts in M ab.</translation>
</message>
<message>
  <source>The times have no date, so all the files are taken to be of one day.</source>
  <translation>Die Zeiten haben kein Datum, daher werden alle Dateien demselben Tag zugerechnet.</translation>
</message>
<message>
  <source>Each file counts as one vehicle. If column "{name}" tells the vehicles apart, add id={name} to COLUMNS.</source>
  <translation>Jede Datei zählt als ein Fahrzeug. Falls Spalte „{name}“ die Fahrzeuge unterscheidet, ergänzen Sie id={name} in COLUMNS.</translation>
</message>
<message>
  <source>Dates are read day first.</source>
  <translation>Datumsangaben werden mit dem Tag zuerst gelesen.</translation>
</message>
<message>
  <source>Dates are read month first.</source>
  <translation>Datumsangaben werden mit dem Monat zuerst gelesen.</translation>
</message>
<message>
  <source>{what} cannot work on these traces, which have no times. Use traces that do.</source>
  <translation>{what} ist mit diesen GPS-Spuren nicht möglich, da sie keine Zeiten haben. Verwenden Sie Spuren mit Zeiten.</translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or by position from 1, with each of these at most once: {roles}.</source>
  <translation>COLUMNS enthält „{entry}“. Schreiben Sie es als id=taxi,time=ts,x=lon,y=lat, nach Name oder nach Position ab 1, mit jeder dieser Rollen höchstens einmal: {roles}.</translation>
</message>
<message>
  <source>"{name}" has no single column "{column}" for the {role}. Choose one of these, by name or position: {columns}.</source>
  <translation>„{name}“ hat keine eindeutige Spalte „{column}“ für die Rolle {role}. Wählen Sie nach Name oder Position eine von diesen: {columns}.</translation>
</message>
<message>
  <source>hours, minutes and seconds</source>
  <translation>Stunden, Minuten und Sekunden</translation>
</message>
<message>
  <source>a spreadsheet's days</source>
  <translation>Tage einer Tabellenkalkulation</translation>
</message>
<message>
  <source>The times of "{name}", such as {value}, may be seconds or {other}. Set TIME_FORMAT to s or to {format}.</source>
  <translation>Die Zeiten von „{name}“, etwa {value}, können Sekunden oder {other} sein. Setzen Sie TIME_FORMAT auf s oder auf {format}.</translation>
</message>
<message>
  <source>Give the traces either as a layer (TRACES) or as files (TRACE_FILES).</source>
  <translation>Geben Sie die GPS-Spuren entweder als Layer (TRACES) oder als Dateien (TRACE_FILES) an.</translation>
</message>
<message>
  <source>pedestrian or container, not a vehicle</source>
  <translation>Fußgänger oder Container, kein Fahrzeug</translation>
</message>
<message>
  <source>time step with no vehicle</source>
  <translation>Zeitschritt ohne Fahrzeug</translation>
</message>
<message>
  <source>SUMO_NET "{name}" has no location element. Give the .net.xml file.</source>
  <translation>SUMO_NET „{name}“ hat kein location-Element. Geben Sie die .net.xml-Datei an.</translation>
</message>
<message>
  <source>SUMO floating car data, in degrees: WGS 84 is assumed.</source>
  <translation>SUMO-Floating-Car-Daten in Grad: WGS 84 wird angenommen.</translation>
</message>
<message>
  <source>SUMO floating car data, in network coordinates, which SUMO_NET places on the map.</source>
  <translation>SUMO-Floating-Car-Daten in Netzkoordinaten, die SUMO_NET auf der Karte verortet.</translation>
</message>
<message>
  <source>The value "{value}..." is too long for an id, a time or a coordinate: the limit is {limit} bytes. Check that the right columns are named, and that every quote is closed.</source>
  <translation>Der Wert „{value}...“ ist zu lang für eine ID, eine Zeit oder eine Koordinate: Die Grenze liegt bei {limit} Byte. Prüfen Sie, ob die richtigen Spalten angegeben und alle Anführungszeichen geschlossen sind.</translation>
</message>
<message>
  <source>TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of numbers: s, ms, us, ns, min, h or days.</source>
  <translation>TIME_FORMAT „{format}“ wird nicht verstanden. Schreiben Sie es als %d/%m/%Y %H:%M:%S, mit jedem von %Y %y %m %b %d %H %I %M %S %f %p %z höchstens einmal; oder geben Sie die Maßeinheit der Zahlen an: s, ms, us, ns, min, h oder days.</translation>
</message>
<message>
  <source>The times hold {value}, and no date among them tells whether the day or the month comes first. Set TIME_FORMAT, for example %d/%m/%Y or %m/%d/%Y.</source>
  <translation>Die Zeiten enthalten {value}, und kein Datum darunter zeigt, ob der Tag oder der Monat zuerst steht. Setzen Sie TIME_FORMAT, zum Beispiel %d/%m/%Y oder %m/%d/%Y.</translation>
</message>
<message>
  <source>The times mix day-first and month-first dates: {value} contradicts the others. Correct the data, or set TIME_FORMAT to skip the dates that do not fit it.</source>
  <translation>In den Zeiten steht teils der Tag, teils der Monat zuerst: {value} widerspricht den übrigen. Korrigieren Sie die Daten oder setzen Sie TIME_FORMAT, um unpassende Datumsangaben zu überspringen.</translation>
</message>
<message>
  <source>Reading xlsx</source>
  <translation>Das Lesen von xlsx</translation>
</message>
<message>
  <source>Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save each as a file.</source>
  <translation>Von den {count} Tabellenblättern in „{name}“ wird nur „{sheet}“ gelesen. Um andere zu lesen, speichern Sie jedes als Datei.</translation>
</message>
<message>
  <source>File "{name}" declares XML entities, as no workbook does. Export it again.</source>
  <translation>Datei „{name}“ deklariert XML-Entitäten, was keine Arbeitsmappe tut. Exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>it has more rows than a sheet can hold</source>
  <translation>es gibt mehr Zeilen, als ein Tabellenblatt fassen kann</translation>
</message>
<message>
  <source>Check the CRS of both, and that they are of the same place.</source>
  <translation>Prüfen Sie das KBS von beiden und ob sie denselben Ort betreffen.</translation>
</message>
<message>
  <source>No vehicle visits the study area. In {crs}, the traces lie at {traces}, and the area at {area}. {remedy}</source>
  <translation>Kein Fahrzeug besucht das Untersuchungsgebiet. In {crs} liegen die GPS-Spuren bei {traces} und das Gebiet bei {area}. {remedy}</translation>
</message>
<message>
  <source>Set TRACE_CRS, for example to EPSG:4326 for longitude and latitude.</source>
  <translation>Setzen Sie TRACE_CRS, für Längen- und Breitengrade zum Beispiel auf EPSG:4326.</translation>
</message>
<message>
  <source>Give the network as SUMO_NET, or set TRACE_CRS.</source>
  <translation>Geben Sie das Netz als SUMO_NET an oder setzen Sie TRACE_CRS.</translation>
</message>
<message>
  <source>As degrees, the fixes lie on the area: WGS 84 is assumed.</source>
  <translation>Als Grad gelesen liegen die GPS-Punkte im Gebiet: WGS 84 wird angenommen.</translation>
</message>
<message>
  <source>The traces have no CRS: their coordinates are taken as plain metres.</source>
  <translation>Die GPS-Spuren haben kein KBS: Ihre Koordinaten werden als einfache Meter aufgefasst.</translation>
</message>
<message>
  <source>The CRS of "{name}" is not known. Its coordinates lie at {extent}. {remedy}</source>
  <translation>Das KBS von „{name}“ ist unbekannt. Die Koordinaten liegen bei {extent}. {remedy}</translation>
</message>
<message>
  <source>The fixes of "{name}" lie at a pole. {remedy}</source>
  <translation>Die GPS-Punkte von „{name}“ liegen an einem Pol. {remedy}</translation>
</message>
<message>
  <source>The area has no known CRS, while the traces are in {crs}. Set the CRS in the properties of the area's layers, or run Assign projection on them.</source>
  <translation>Das Gebiet hat kein bekanntes KBS, die GPS-Spuren liegen aber in {crs} vor. Setzen Sie das KBS in den Eigenschaften der Gebietslayer oder wenden Sie „Projektion zuweisen“ auf sie an.</translation>
</message>
<message>
  <source>{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).</source>
  <translation>{strategy}. Neue Einheiten: {count:,}; abgedeckte Fahrzeuge: {covered:,.0f}{share} ({basis}).</translation>
</message>
<message>
  <source>measured</source>
  <translation>gemessen</translation>
</message>
<message>
  <source>estimated</source>
  <translation>geschätzt</translation>
</message>
<message>
  <source>TARGET is judged on an estimate. Evaluate the plan on traces to be sure.</source>
  <translation>TARGET wird anhand einer Schätzung beurteilt. Bewerten Sie den Plan mit GPS-Spuren, um sicherzugehen.</translation>
</message>
<message>
  <source>The TARGET of {target:g} % is not reached.</source>
  <translation>Das TARGET von {target:g} % wird nicht erreicht.</translation>
</message>
<message>
  <source>EXCLUDE bars every zone that has traffic.</source>
  <translation>EXCLUDE sperrt jede Zone mit Verkehr.</translation>
</message>
<message>
  <source>No site can be had within the BUDGET.</source>
  <translation>Kein Standort ist innerhalb von BUDGET bezahlbar.</translation>
</message>
<message>
  <source>Units placed: only {count:,}. By this strategy, no further zone adds a vehicle.</source>
  <translation>Platzierte Einheiten: nur {count:,}. Nach dieser Strategie bringt keine weitere Zone ein Fahrzeug hinzu.</translation>
</message>
<message>
  <source>There is no file "{path}". Check the path.</source>
  <translation>Die Datei „{path}“ existiert nicht. Prüfen Sie den Pfad.</translation>
</message>
<message>
  <source>File "{path}" cannot be read as a layer: {cause}. Save it as a GeoPackage.</source>
  <translation>Datei „{path}“ ist nicht als Layer lesbar: {cause}. Speichern Sie sie als GeoPackage.</translation>
</message>
<message>
  <source>The format of "{name}" is not known. End the name in one of: {endings}.</source>
  <translation>Das Format von „{name}“ ist unbekannt. Verwenden Sie eine dieser Endungen: {endings}.</translation>
</message>
<message>
  <source>The traces span {count:,} windows, and the limit is {limit:,}. Set START and END, or a longer WINDOW.</source>
  <translation>Die GPS-Spuren umfassen {count:,} Zeitfenster, die Grenze liegt bei {limit:,}. Setzen Sie START und END oder ein längeres WINDOW.</translation>
</message>
<message>
  <source>The traces lie within one WINDOW, and each layout is planned from the window before. Use a shorter one.</source>
  <translation>Die GPS-Spuren liegen innerhalb eines WINDOW, und jede Anordnung wird aus dem vorigen Zeitfenster geplant. Verwenden Sie ein kürzeres.</translation>
</message>
</context>
</TS>
