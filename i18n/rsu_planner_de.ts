<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. Corrections are welcome. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>RsuPlanner</name>
<message>
  <source>rsu, roadside units, v2x, v2i, c-v2x, c-its, its-g5, dsrc, vanet, connected vehicles</source>
  <translation>RSU, Roadside Units, straßenseitige Einheiten, Car2X, Car-to-X, kooperative Verkehrssysteme, vernetzte Fahrzeuge</translation>
</message>
<message>
  <source>Example: {command}</source>
  <translation>Beispiel: {command}</translation>
</message>
<message>
  <source>HTML files</source>
  <translation>HTML-Dateien</translation>
</message>
<message>
  <source>Sample buildings</source>
  <translation>Beispielgebäude</translation>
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
  <source>Sample counts</source>
  <translation>Beispielzählungen</translation>
</message>
<message>
  <source>Sample signals</source>
  <translation>Beispielampeln</translation>
</message>
<message>
  <source>New unit</source>
  <translation>Neue Einheit</translation>
</message>
<message>
  <source>Existing unit</source>
  <translation>Bestehende Einheit</translation>
</message>
<message>
  <source>No traffic</source>
  <translation>Kein Verkehr</translation>
</message>
<message>
  <source>All covered</source>
  <translation>Alle abgedeckt</translation>
</message>
<message>
  <source>With signals</source>
  <translation>Mit Ampel</translation>
</message>
<message>
  <source>Without signals</source>
  <translation>Ohne Ampel</translation>
</message>
<message>
  <source>At an intersection</source>
  <translation>An einer Kreuzung</translation>
</message>
<message>
  <source>Along a road</source>
  <translation>Entlang einer Straße</translation>
</message>
<message>
  <source>Count that is met</source>
  <translation>Getroffene Zählung</translation>
</message>
<message>
  <source>Count that is missed</source>
  <translation>Verfehlte Zählung</translation>
</message>
<message>
  <source>Count that is not used</source>
  <translation>Nicht verwendete Zählung</translation>
</message>
<message>
  <source>The temporal controller is set for other layers, and was not changed.</source>
  <translation>Die Zeitsteuerung ist für andere Layer eingestellt und wurde nicht geändert.</translation>
</message>
<message>
  <source>Set it for the mobile units</source>
  <translation>Für die mobilen Einheiten einstellen</translation>
</message>
<message>
  <source>Open the sample town</source>
  <translation>Beispielstadt öffnen</translation>
</message>
<message>
  <source>Manual</source>
  <translation>Handbuch</translation>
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
  <source>A private plan cannot limit the number of features, because one vehicle would push another out. Clear the limit in the advanced options of TRACES.</source>
  <translation>Ein privater Plan kann die Anzahl der Objekte nicht begrenzen, weil ein Fahrzeug ein anderes verdrängen würde. Entfernen Sie die Grenze in den erweiterten Optionen von TRACES.</translation>
</message>
<message>
  <source>A private plan cannot read the curves of "{name}". Run Segmentize by maximum angle on the layer.</source>
  <translation>Ein privater Plan kann die Kurven von „{name}“ nicht lesen. Wenden Sie „Nach Maximalwinkel segmentieren“ auf den Layer an.</translation>
</message>
<message>
  <source>A private plan cannot read "{name}", because QGIS takes its type of geometry from its first features, and they have none. Save it as a layer of points or lines, or as a table with no geometry.</source>
  <translation>Ein privater Plan kann "{name}" nicht lesen, weil QGIS den Geometrietyp den ersten Objekten entnimmt und diese keine Geometrie haben. Speichern Sie den Layer als Punkt- oder Linienlayer oder als Tabelle ohne Geometrie.</translation>
</message>
<message>
  <source>Pages: {count:,}.</source>
  <translation>Seiten: {count:,}.</translation>
</message>
<message>
  <source>the written file is incomplete</source>
  <translation>die geschriebene Datei ist unvollständig</translation>
</message>
<message>
  <source>Page {page} of {pages}</source>
  <translation>Seite {page} von {pages}</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Einheit</translation>
</message>
<message>
  <source>This unit</source>
  <translation>Diese Einheit</translation>
</message>
<message>
  <source>Other units</source>
  <translation>Andere Einheiten</translation>
</message>
<message>
  <source>Further fields</source>
  <translation>Weitere Felder</translation>
</message>
<message>
  <source>N</source>
  <translation>N</translation>
</message>
<message>
  <source>Layer "{layer}" is being edited, so "{name}" cannot be replaced. Stop editing it, or choose another name.</source>
  <translation>Der Layer „{layer}“ wird gerade bearbeitet, daher kann „{name}“ nicht ersetzt werden. Beenden Sie die Bearbeitung oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>"{name}" has several layers, and writing it would replace them all. Choose a new name, or a GeoPackage.</source>
  <translation>„{name}“ hat mehrere Layer, und das Schreiben würde sie alle ersetzen. Wählen Sie einen neuen Namen oder ein GeoPackage.</translation>
</message>
<message>
  <source>The format of "{name}" cannot hold this output, or this QGIS cannot write it. Choose another, such as .gpkg.</source>
  <translation>Das Format von „{name}“ kann diese Ausgabe nicht aufnehmen, oder dieses QGIS kann es nicht schreiben. Wählen Sie ein anderes, etwa .gpkg.</translation>
</message>
<message>
  <source>GPX needs a CRS, and the traces have none. Set TRACE_CRS.</source>
  <translation>GPX benötigt ein KBS, und die GPS-Spuren haben keines. Setzen Sie TRACE_CRS.</translation>
</message>
<message>
  <source>There are {count:,} sites, and among buildings the limit is {limit:,}. Filter the sites, or plan one district at a time.</source>
  <translation>Es gibt {count:,} Standorte, und zwischen Gebäuden liegt die Grenze bei {limit:,}. Filtern Sie die Standorte, oder planen Sie einen Bezirk nach dem anderen.</translation>
</message>
<message>
  <source>With this LINK_BUDGET, no unit reaches further than {metres:,.0f} m.</source>
  <translation>Mit diesem Wert für LINK_BUDGET reicht keine Einheit weiter als {metres:,.0f} m.</translation>
</message>
<message>
  <source>Among the buildings, the median site reaches {share:.0%} of its disc.</source>
  <translation>Zwischen den Gebäuden erreicht ein Standort im Median {share:.0%} seines Kreises.</translation>
</message>
<message>
  <source>No building of "{name}" is near a site, so every unit reaches its whole disc. Check that the layer is of this place, and check its CRS.</source>
  <translation>Kein Gebäude von „{name}“ liegt nahe an einem Standort, daher erreicht jede Einheit ihren ganzen Kreis. Prüfen Sie, ob der Layer diesen Ort betrifft, und prüfen Sie sein KBS.</translation>
</message>
<message>
  <source>The buildings of "{name}" cover only some of the sites: {bare:,} of {count:,} lie beyond that area, and reach their whole disc. The plan will favour those. Give buildings for the whole area, unless that is open country.</source>
  <translation>Die Gebäude von „{name}“ umfassen nur einen Teil der Standorte: {bare:,} von {count:,} liegen außerhalb und erreichen ihren ganzen Kreis. Der Plan wird diese bevorzugen. Geben Sie Gebäude für das ganze Gebiet an, sofern dort nicht freies Gelände ist.</translation>
</message>
<message>
  <source>Polygons of STUDY_AREA that are not valid: {repaired:,}; features skipped because they have no area: {skipped:,}.</source>
  <translation>Ungültige Polygone in STUDY_AREA: {repaired:,}; übersprungene Objekte ohne Fläche: {skipped:,}.</translation>
</message>
<message>
  <source>No polygon of "{name}" has an area. Choose another layer.</source>
  <translation>Kein Polygon von „{name}“ hat eine Fläche. Wählen Sie einen anderen Layer.</translation>
</message>
<message>
  <source>"{name}" was planned among buildings, and none are given, so its coverage is too high here. Set BUILDINGS.</source>
  <translation>„{name}“ wurde zwischen Gebäuden geplant, es sind aber keine angegeben, daher ist die Abdeckung hier zu hoch. Setzen Sie BUILDINGS.</translation>
</message>
<message>
  <source>Each unit covers a disc with the radius in its field "{field}". Set RANGE to use another.</source>
  <translation>Jede Einheit deckt einen Kreis mit dem Radius aus ihrem Feld „{field}“ ab. Setzen Sie RANGE, um einen anderen zu verwenden.</translation>
</message>
<message>
  <source>Each unit of "{name}" covers the cell that it was planned on. If the plan was made with GRID, give that too, so that the same vehicles count.</source>
  <translation>Jede Einheit von „{name}“ deckt die Zelle ab, auf der sie geplant wurde. Wurde der Plan mit GRID erstellt, geben Sie es auch hier an, damit dieselben Fahrzeuge zählen.</translation>
</message>
<message>
  <source>"{name}" records no range and no cells, so each unit covers a cell of {size:g} m. Set RANGE or CELL_SIZE if it was planned otherwise.</source>
  <translation>„{name}“ enthält weder Reichweite noch Zellen, daher deckt jede Einheit eine Zelle von {size:g} m ab. Setzen Sie RANGE oder CELL_SIZE, wenn anders geplant wurde.</translation>
</message>
<message>
  <source>"{name}" is measured on other cells than it was planned for. To use its own range or cells, leave CELL_SIZE and DIVISIONS empty.</source>
  <translation>„{name}“ wird auf anderen Zellen gemessen, als geplant war. Um die eigene Reichweite oder die eigenen Zellen zu verwenden, lassen Sie CELL_SIZE und DIVISIONS leer.</translation>
</message>
<message>
  <source>SITES gives no substitutes. {reason}</source>
  <translation>SITES liefert keine Ersatzstandorte. {reason}</translation>
</message>
<message>
  <source>Ranks repeat in "{name}". If it holds several plans, filter it to one.</source>
  <translation>In „{name}“ wiederholen sich Ränge. Enthält der Layer mehrere Pläne, filtern Sie ihn auf einen.</translation>
</message>
<message>
  <source>The units of "{name}" were planned on different grids: see the field "{field}" of features {first} and {second}. Filter the layer to one plan, or delete that field.</source>
  <translation>Die Einheiten von „{name}“ wurden auf verschiedenen Gittern geplant: siehe das Feld „{field}“ der Objekte {first} und {second}. Filtern Sie den Layer auf einen Plan, oder löschen Sie dieses Feld.</translation>
</message>
<message>
  <source>The grid that feature {row} of "{name}" records in "{field}" cannot be read: it was changed or cut short, or a field {further} is missing. Use the plan as it was written, or delete that field.</source>
  <translation>Das Gitter, das Objekt {row} von „{name}“ in „{field}“ festhält, ist nicht lesbar: Es wurde geändert oder gekürzt, oder ein Feld {further} fehlt. Verwenden Sie den Plan, wie er geschrieben wurde, oder löschen Sie dieses Feld.</translation>
</message>
<message>
  <source>Units of "{name}" that are not in a cell of the study area, or not at a site: {count:,}. They are listed, and cover nothing.</source>
  <translation>Einheiten aus „{name}“, die in keiner Zelle des Untersuchungsgebiets oder an keinem Standort stehen: {count:,}. Sie werden aufgeführt, decken aber nichts ab.</translation>
</message>
<message>
  <source>Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: {kept:,}.</source>
  <translation>Gitter: {columns:,} x {rows:,} Zellen zu {width:.4g} x {height:.4g} m in {crs}; behalten: {kept:,}.</translation>
</message>
<message>
  <source>The radio range is not used: without SITES, a unit covers its cell.</source>
  <translation>Die Funkreichweite wird nicht verwendet: Ohne SITES deckt eine Einheit ihre Zelle ab.</translation>
</message>
<message>
  <source>BUILDINGS needs units with a radio range, and grid cells have none. Give SITES, for example from Make sites from roads (rsu:makesites). To evaluate units, set RANGE.</source>
  <translation>Für BUILDINGS sind Einheiten mit Funkreichweite nötig, und Gitterzellen haben keine. Geben Sie SITES an; „Standorte aus Straßen erzeugen“ (rsu:makesites) kann sie erstellen. Um Einheiten zu bewerten, setzen Sie RANGE.</translation>
</message>
<message>
  <source>LINK_BUDGET is not used: without BUILDINGS, a unit covers its zone.</source>
  <translation>LINK_BUDGET wird nicht verwendet: Ohne BUILDINGS deckt eine Einheit ihre Zone ab.</translation>
</message>
<message>
  <source>The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} cells. Use larger cells or a smaller area, and look for features far from the rest.</source>
  <translation>Das Gitter hätte {columns:,} x {rows:,} Zellen, die Grenze liegt bei {limit:,} Zellen. Verwenden Sie größere Zellen oder ein kleineres Gebiet, und suchen Sie nach weit abgelegenen Objekten.</translation>
</message>
<message>
  <source>Each unit covers its cell, which is {size:,.0f} m across.</source>
  <translation>Jede Einheit deckt ihre Zelle ab, die {size:,.0f} m breit ist.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Gitter</translation>
</message>
<message>
  <source>Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or Create grid, and delete the cells that you do not need. Do not clip or reproject it.</source>
  <translation>Layer „{name}“ ist kein Gitter aus gleichen, achsparallelen Rechtecken. Erstellen Sie eines mit „Gitter aufbauen“ oder „Gitter erzeugen“ und löschen Sie die Zellen, die Sie nicht benötigen. Schneiden Sie es nicht zu und reprojizieren Sie es nicht.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it cannot identify the sites. Choose another SITE_ID_FIELD.</source>
  <translation>Feld „{field}“ von „{name}“ ist in Objekt {row} leer oder wiederholt einen Wert und kann die Standorte daher nicht identifizieren. Wählen Sie ein anderes SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Points of "{name}" that lie far from the others: {count:,}. The first is in {row}, about {km:,.0f} km away. Check their coordinates for a wrong digit or sign, and for swapped x and y.</source>
  <translation>Punkte von „{name}“, die weit von den anderen liegen: {count:,}. Der erste steht in {row} und liegt etwa {km:,.0f} km entfernt. Prüfen Sie die Koordinaten auf falsche Ziffern oder Vorzeichen und auf vertauschte x und y.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and up to {limit:,}.</source>
  <translation>Feld „{field}“ von „{name}“ enthält die Reichweite {value:g}. Geben Sie Meter über 0 und bis {limit:,} an.</translation>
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
  <source>Radio range: {range:,.10g} m.</source>
  <translation>Funkreichweite: {range:,.10g} m.</translation>
</message>
<message>
  <source>Points of "{name}" with no range of their own: {count:,}. {range:g} m is used for them.</source>
  <translation>Punkte von „{name}“ ohne eigene Reichweite: {count:,}. Für sie werden {range:g} m verwendet.</translation>
</message>
<message>
  <source>Each unit covers a disc, with a radius of up to {metres:,.0f} m.</source>
  <translation>Jede Einheit deckt einen Kreis mit einem Radius von bis zu {metres:,.0f} m ab.</translation>
</message>
<message>
  <source>Each unit reaches up to {metres:,.0f} m, and less behind buildings.</source>
  <translation>Jede Einheit reicht bis zu {metres:,.0f} m weit, hinter Gebäuden weniger.</translation>
</message>
<message>
  <source>Adjacent flows needs grid cells, because sites have no neighbours. Choose another strategy, or leave SITES empty.</source>
  <translation>„Benachbarte Ströme“ braucht Gitterzellen, denn Standorte haben keine Nachbarn. Wählen Sie eine andere Strategie, oder lassen Sie SITES leer.</translation>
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
  <source>simulated</source>
  <translation>simuliert</translation>
</message>
<message>
  <source>scheduled</source>
  <translation>nach Fahrplan</translation>
</message>
<message>
  <source>The traffic is simulated, and the figures hold for it only.</source>
  <translation>Der Verkehr ist simuliert, und die Zahlen gelten nur für ihn.</translation>
</message>
<message>
  <source>The traffic is a timetable, and the figures hold for it only.</source>
  <translation>Der Verkehr ist ein Fahrplan, und die Zahlen gelten nur für ihn.</translation>
</message>
<message>
  <source>Counts that the traffic was fitted to: {counts:,}; met with a GEH under 5: {met} %.</source>
  <translation>Zählungen, an die der Verkehr angepasst wurde: {counts:,}; mit GEH unter 5 getroffen: {met} %.</translation>
</message>
<message>
  <source>A count that the fit has not seen is missed by about {error} %.</source>
  <translation>Eine Zählung, die die Anpassung nicht gesehen hat, wird um etwa {error} % verfehlt.</translation>
</message>
<message>
  <source>Missed: {count:,}</source>
  <translation>Verfehlt: {count:,}</translation>
</message>
<message>
  <source>Missed: {low:,} to {high:,}</source>
  <translation>Verfehlt: {low:,} bis {high:,}</translation>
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
  <source>Some QGIS builds for macOS, such as 3.44.4 to 3.44.6, come without it. Install the newest QGIS from qgis.org. Or run this in a terminal, then restart QGIS: {command}</source>
  <translation>In manchen QGIS-Versionen für macOS, etwa 3.44.4 bis 3.44.6, fehlt es. Installieren Sie das neueste QGIS von qgis.org. Oder führen Sie dies in einem Terminal aus und starten Sie dann QGIS neu: {command}</translation>
</message>
<message>
  <source>Run this in a terminal, then restart QGIS: {command}</source>
  <translation>Führen Sie dies in einem Terminal aus und starten Sie dann QGIS neu: {command}</translation>
</message>
<message>
  <source>The name "{name}" does not say which format is meant. Set FORMAT, or end the name in .kml, .gpx, .add.xml, .ini or .json.</source>
  <translation>Der Name „{name}“ sagt nicht, welches Format gemeint ist. Setzen Sie FORMAT, oder lassen Sie den Namen auf .kml, .gpx, .add.xml, .ini oder .json enden.</translation>
</message>
<message>
  <source>FORMAT is {format}, and other programs would not take "{name}" for that. End the name in {ending}, or choose another format.</source>
  <translation>FORMAT ist {format}, und andere Programme würden „{name}“ nicht dafür halten. Lassen Sie den Namen auf {ending} enden, oder wählen Sie ein anderes Format.</translation>
</message>
<message>
  <source>Cancelled. Nothing was written.</source>
  <translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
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
  <source>Vehicles in this round</source>
  <translation>Fahrzeuge in dieser Runde</translation>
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
  <source>Basis of the figures</source>
  <translation>Grundlage der Zahlen</translation>
</message>
<message>
  <source>Strategy</source>
  <translation>Strategie</translation>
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
  <source>Longitude</source>
  <translation>Längengrad</translation>
</message>
<message>
  <source>Latitude</source>
  <translation>Breitengrad</translation>
</message>
<message>
  <source>Range (m)</source>
  <translation>Reichweite (m)</translation>
</message>
<message>
  <source>Longitude of the unit</source>
  <translation>Längengrad der Einheit</translation>
</message>
<message>
  <source>Latitude of the unit</source>
  <translation>Breitengrad der Einheit</translation>
</message>
<message>
  <source>Range of the unit (m)</source>
  <translation>Reichweite der Einheit (m)</translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation>Zellengröße (m)</translation>
</message>
<message>
  <source>Cell size of the unit (m)</source>
  <translation>Zellengröße der Einheit (m)</translation>
</message>
<message>
  <source>Street</source>
  <translation>Straße</translation>
</message>
<message>
  <source>Street of the unit</source>
  <translation>Straße der Einheit</translation>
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
  <source>Covered</source>
  <translation>Abgedeckt</translation>
</message>
<message>
  <source>Weight</source>
  <translation>Gewicht</translation>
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
  <source>Distance moved (m)</source>
  <translation>Zurückgelegte Strecke (m)</translation>
</message>
<message>
  <source>Coverage without moving (%)</source>
  <translation>Abdeckung ohne Versetzen (%)</translation>
</message>
<message>
  <source>Gain from moving (percentage points)</source>
  <translation>Gewinn durch Versetzen (Prozentpunkte)</translation>
</message>
<message>
  <source>Total vehicles</source>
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
  <source>Road number</source>
  <translation>Straßennummer</translation>
</message>
<message>
  <source>Lanes</source>
  <translation>Fahrstreifen</translation>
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
  <source>Coverage of the fixed plan (%)</source>
  <translation>Abdeckung des festen Plans (%)</translation>
</message>
<message>
  <source>Gain over the fixed plan (percentage points)</source>
  <translation>Gewinn gegenüber dem festen Plan (Prozentpunkte)</translation>
</message>
<message>
  <source>Link budget (dB)</source>
  <translation>Linkbudget (dB)</translation>
</message>
<message>
  <source>Vehicles missed</source>
  <translation>Verfehlte Fahrzeuge</translation>
</message>
<message>
  <source>Vehicles missed (%)</source>
  <translation>Verfehlte Fahrzeuge (%)</translation>
</message>
<message>
  <source>Covered by the other plan</source>
  <translation>Vom anderen Plan abgedeckt</translation>
</message>
<message>
  <source>Vehicle, as a number</source>
  <translation>Fahrzeug, als Zahl</translation>
</message>
<message>
  <source>Group</source>
  <translation>Gruppe</translation>
</message>
<message>
  <source>Line</source>
  <translation>Linie</translation>
</message>
<message>
  <source>Counted</source>
  <translation>Gezählt</translation>
</message>
<message>
  <source>Modelled</source>
  <translation>Modelliert</translation>
</message>
<message>
  <source>Modelled without this count</source>
  <translation>Modelliert ohne diese Zählung</translation>
</message>
<message>
  <source>Row of the counts</source>
  <translation>Zeile der Zählungen</translation>
</message>
<message>
  <source>Distance to the road (m)</source>
  <translation>Abstand zur Straße (m)</translation>
</message>
<message>
  <source>Expected coverage (%)</source>
  <translation>Erwartete Abdeckung (%)</translation>
</message>
<message>
  <source>Expected coverage, at least (%)</source>
  <translation>Erwartete Abdeckung, mindestens (%)</translation>
</message>
<message>
  <source>Expected coverage, at most (%)</source>
  <translation>Erwartete Abdeckung, höchstens (%)</translation>
</message>
<message>
  <source>Vehicles lost if it fails</source>
  <translation>Verlorene Fahrzeuge bei Ausfall</translation>
</message>
<message>
  <source>Best substitute</source>
  <translation>Bester Ersatz</translation>
</message>
<message>
  <source>Vehicles lost with the substitute</source>
  <translation>Verlorene Fahrzeuge mit Ersatz</translation>
</message>
<message>
  <source>Chosen again on other samples (%)</source>
  <translation>Mit anderen Stichproben gewählt (%)</translation>
</message>
<message>
  <source>at least {seconds:,.10g} s of contact</source>
  <translation>mindestens {seconds:,.10g} s Kontakt</translation>
</message>
<message>
  <source>contact for at least {share:g} % of its trip</source>
  <translation>Kontakt während mindestens {share:g} % seiner Fahrt</translation>
</message>
<message>
  <source>a contact, and no wait longer than {seconds:,.10g} s</source>
  <translation>einen Kontakt und keine Wartezeit über {seconds:,.10g} s</translation>
</message>
<message>
  <source>A vehicle counts as covered only if it has: {needs}.</source>
  <translation>Ein Fahrzeug gilt nur dann als abgedeckt, wenn es Folgendes hat: {needs}.</translation>
</message>
<message>
  <source>Map data: {credit}</source>
  <translation>Kartendaten: {credit}</translation>
</message>
<message>
  <source>Roads</source>
  <translation>Straßen</translation>
</message>
<message>
  <source>A line layer, or a file of OpenStreetMap, osmnx or SUMO. Only cells that a road crosses are kept, and units are put on a road. Without roads the grid covers the traces.</source>
  <translation>Ein Linienlayer oder eine Datei von OpenStreetMap, osmnx oder SUMO. Nur Zellen, durch die eine Straße führt, werden behalten, und Einheiten werden auf eine Straße gesetzt. Ohne Straßen überdeckt das Gitter die GPS-Spuren.</translation>
</message>
<message>
  <source>A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to make the study area smaller.</source>
  <translation>Ein fertiges Gitter aus „Gitter aufbauen“ oder „Gitter erzeugen“ anstelle eines neuen. Löschen Sie Zellen, um das Untersuchungsgebiet zu verkleinern.</translation>
</message>
<message>
  <source>The side of a square cell. One unit covers one cell.</source>
  <translation>Die Seitenlänge einer quadratischen Zelle. Eine Einheit deckt eine Zelle ab.</translation>
</message>
<message>
  <source>Divisions</source>
  <translation>Unterteilungen</translation>
</message>
<message>
  <source>Divide the bounding box into this many rows and columns, in place of using the cell size.</source>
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
  <source>Candidate sites</source>
  <translation>Mögliche Standorte</translation>
</message>
<message>
  <source>Signals or poles where a unit can be mounted. A disc around each site is then used in place of grid cells.</source>
  <translation>Ampeln oder Masten, an denen sich eine Einheit montieren lässt. Statt der Gitterzellen wird dann ein Kreis um jeden Standort verwendet.</translation>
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
  <source>For routing: km/h, or as in OpenStreetMap, such as 30 mph. Roads without a speed get the usual one of their class, or else 40 km/h.</source>
  <translation>Für die Routensuche: km/h oder wie in OpenStreetMap, etwa 30 mph. Straßen ohne Geschwindigkeit erhalten die übliche ihrer Klasse, sonst 40 km/h.</translation>
</message>
<message>
  <source>Buildings</source>
  <translation>Gebäude</translation>
</message>
<message>
  <source>A unit at a site then covers only as much of its disc as its signal reaches through the buildings. Not for grid cells. Heights, terrain and reflections are not modelled.</source>
  <translation>Eine Einheit an einem Standort deckt dann nur den Teil ihres Kreises ab, den ihr Signal durch die Gebäude erreicht. Nicht für Gitterzellen. Höhen, Gelände und Reflexionen werden nicht modelliert.</translation>
</message>
<message>
  <source>With buildings: how much the signal may lose on its way. 108 dB is 23 dBm sent and -85 dBm needed.</source>
  <translation>Mit Gebäuden: wie viel das Signal unterwegs verlieren darf. 108 dB entsprechen 23 dBm Sendeleistung und -85 dBm nötiger Empfangsleistung.</translation>
</message>
<message>
  <source>Study area</source>
  <translation>Untersuchungsgebiet</translation>
</message>
<message>
  <source>A district, for example. Only vehicles that enter it are counted, and new units are put only inside it. Existing units outside it still cover.</source>
  <translation>Zum Beispiel ein Bezirk. Nur Fahrzeuge, die hineinfahren, werden gezählt, und neue Einheiten werden nur darin platziert. Bestehende Einheiten außerhalb tragen weiterhin zur Abdeckung bei.</translation>
</message>
<message>
  <source>Name field of the roads</source>
  <translation>Namensfeld der Straßen</translation>
</message>
<message>
  <source>Gives each unit its street. When empty, it is guessed from the names of the fields.</source>
  <translation>Gibt jeder Einheit ihre Straße. Wenn leer, wird es aus den Namen der Felder erraten.</translation>
</message>
<message>
  <source>Other classes of roads to keep</source>
  <translation>Weitere Straßenklassen, die bleiben sollen</translation>
</message>
<message>
  <source>Footways, rails and other lines that no car drives on are left out. To keep some, list their classes, such as tram,busway, or write all.</source>
  <translation>Fußwege, Gleise und andere Linien, auf denen kein Auto fährt, werden weggelassen. Um einige zu behalten, nennen Sie ihre Klassen, etwa tram,busway, oder schreiben Sie all.</translation>
</message>
<message>
  <source>FPF (full projection of the flow)</source>
  <translation>FPF (vollständige Projektion des Stroms)</translation>
</message>
<message>
  <source>Number of new units</source>
  <translation>Anzahl neuer Einheiten</translation>
</message>
<message>
  <source>The maximum number of units to place. 10 when this, the target and the budget are all empty.</source>
  <translation>Wie viele Einheiten höchstens platziert werden. 10, wenn dieser Wert, Zielabdeckung und Budget alle leer sind.</translation>
</message>
<message>
  <source>How the places are chosen. FPF (full projection of the flow), FPF+ and Densest cells use only counts of vehicles; of these, FPF+ is usually best. Greedy, Greedy with swaps and Exact look at every vehicle, and usually cover more. Robust is best for a small fleet. Adjacent flows is an older method, for comparison.</source>
  <translation>Wie die Plätze gewählt werden. FPF (vollständige Projektion des Stroms), FPF+ und „Dichteste Zellen“ verwenden nur Fahrzeugzahlen; davon ist FPF+ meist am besten. „Greedy“, „Greedy mit Tausch“ und „Exakt“ betrachten jedes Fahrzeug und decken meist mehr ab. „Robust“ ist für eine kleine Flotte am besten. „Benachbarte Ströme“ ist ein älteres Verfahren zum Vergleich.</translation>
</message>
<message>
  <source>Existing units</source>
  <translation>Bestehende Einheiten</translation>
</message>
<message>
  <source>Units that are already installed. They come first in the output, cost nothing and count toward coverage.</source>
  <translation>Einheiten, die bereits installiert sind. Sie kommen in der Ausgabe zuerst, kosten nichts und zählen zur Abdeckung.</translation>
</message>
<message>
  <source>Target coverage (%)</source>
  <translation>Zielabdeckung (%)</translation>
</message>
<message>
  <source>Stop when this share of the vehicles is covered. The strategy tries to reach it with few units, or at a low cost.</source>
  <translation>Aufhören, sobald dieser Anteil der Fahrzeuge abgedeckt ist. Die Strategie versucht, ihn mit wenigen Einheiten oder geringen Kosten zu erreichen.</translation>
</message>
<message>
  <source>Budget</source>
  <translation>Budget</translation>
</message>
<message>
  <source>The most that the new units may cost together, in the currency of the cost field.</source>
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
  <source>Time limit of the exact strategy (s)</source>
  <translation>Zeitlimit der exakten Strategie (s)</translation>
</message>
<message>
  <source>How long the exact strategy may search. When time runs out it keeps the best plan found.</source>
  <translation>Wie lange die exakte Strategie suchen darf. Nach Ablauf der Zeit behält sie den besten gefundenen Plan.</translation>
</message>
<message>
  <source>Least contact time (s)</source>
  <translation>Mindestkontaktzeit (s)</translation>
</message>
<message>
  <source>A vehicle is covered only if it is in reach of units for at least this long in all, for example to receive a map update.</source>
  <translation>Ein Fahrzeug ist nur abgedeckt, wenn es insgesamt mindestens so lange in Reichweite von Einheiten ist, etwa um ein Kartenupdate zu empfangen.</translation>
</message>
<message>
  <source>Least share of the trip (%)</source>
  <translation>Mindestanteil der Fahrt (%)</translation>
</message>
<message>
  <source>A vehicle is covered only if it is in reach of units for this share of its trip time.</source>
  <translation>Ein Fahrzeug ist nur abgedeckt, wenn es für diesen Anteil seiner Fahrzeit in Reichweite von Einheiten ist.</translation>
</message>
<message>
  <source>Longest wait (s)</source>
  <translation>Längste Wartezeit (s)</translation>
</message>
<message>
  <source>A vehicle is covered only if it passes a unit, and is never out of reach for longer than this. The start and the end of its trip count too.</source>
  <translation>Ein Fahrzeug ist nur abgedeckt, wenn es eine Einheit passiert und nie länger als so lange außer Reichweite ist. Anfang und Ende seiner Fahrt zählen mit.</translation>
</message>
<message>
  <source>Required sites field</source>
  <translation>Feld der vorgeschriebenen Standorte</translation>
</message>
<message>
  <source>Sites with 1 or yes in this field must get a unit, such as crash sites. They count as new units, and cost money.</source>
  <translation>Standorte mit 1 oder ja in diesem Feld müssen eine Einheit erhalten, etwa Unfallstellen. Sie zählen als neue Einheiten und kosten Geld.</translation>
</message>
<message>
  <source>Least spacing (m)</source>
  <translation>Mindestabstand (m)</translation>
</message>
<message>
  <source>No new unit is put nearer than this to another unit, new or existing.</source>
  <translation>Keine neue Einheit wird näher als dies an eine andere, neue oder bestehende Einheit gesetzt.</translation>
</message>
<message>
  <source>Chance that a pass works (%)</source>
  <translation>Erfolgschance einer Vorbeifahrt (%)</translation>
</message>
<message>
  <source>For the robust strategy: how often a vehicle that passes a unit is taken to reach it. With less, more vehicles get a second unit. With 100, the plan is Greedy's.</source>
  <translation>Für die robuste Strategie: wie oft ein Fahrzeug, das an einer Einheit vorbeifährt, sie annahmegemäß erreicht. Mit weniger erhalten mehr Fahrzeuge eine zweite Einheit. Mit 100 ist der Plan der von „Greedy“.</translation>
</message>
<message>
  <source>Target for every group (%)</source>
  <translation>Ziel für jede Gruppe (%)</translation>
</message>
<message>
  <source>Cover this share of the vehicles of every group, such as of every bus line, with few units or at a low cost. It needs the group field, or a timetable.</source>
  <translation>Deckt diesen Anteil der Fahrzeuge jeder Gruppe ab, etwa jeder Buslinie, mit wenigen Einheiten oder geringen Kosten. Dazu ist das Gruppenfeld oder ein Fahrplan nötig.</translation>
</message>
<message>
  <source>BUDGET needs costs. Set SITES and COST_FIELD.</source>
  <translation>BUDGET benötigt Kosten. Setzen Sie SITES und COST_FIELD.</translation>
</message>
<message>
  <source>Goal and limits</source>
  <translation>Ziel und Grenzen</translation>
</message>
<message>
  <source>Level of service and weights</source>
  <translation>Serviceniveau und Gewichte</translation>
</message>
<message>
  <source>Planning in rounds</source>
  <translation>Planung in Runden</translation>
</message>
<message>
  <source>Counts and tables of trips</source>
  <translation>Zählungen und Fahrtentabellen</translation>
</message>
<message>
  <source>Fields of the tables</source>
  <translation>Felder der Tabellen</translation>
</message>
<message>
  <source>Sites and radio</source>
  <translation>Standorte und Funk</translation>
</message>
<message>
  <source>Area and grid</source>
  <translation>Gebiet und Gitter</translation>
</message>
<message>
  <source>Time period</source>
  <translation>Zeitraum</translation>
</message>
<message>
  <source>Reading traces</source>
  <translation>Spuren lesen</translation>
</message>
<message>
  <source>Paths and trips</source>
  <translation>Fahrwege und Fahrten</translation>
</message>
<message>
  <source>Very large traces</source>
  <translation>Sehr große Spurdaten</translation>
</message>
<message>
  <source>Download</source>
  <translation>Herunterladen</translation>
</message>
<message>
  <source>Other settings</source>
  <translation>Weitere Einstellungen</translation>
</message>
<message>
  <source>{parameter} is {value}. Give a number above {low}.</source>
  <translation>{parameter} ist {value}. Geben Sie eine Zahl über {low} an.</translation>
</message>
<message>
  <source>The maximum is {high:,}.</source>
  <translation>Der Höchstwert ist {high:,}.</translation>
</message>
<message>
  <source>Trace files (or a folder or pattern)</source>
  <translation>Spurdateien (oder Ordner oder Muster)</translation>
</message>
<message>
  <source>Read without loading into QGIS: delimited text, xlsx, Parquet, GeoPackage, JSON, GPX, KML, NMEA, or the output of SUMO, Vissim or ns-2, plain or compressed; or a GTFS timetable. Type a folder, or a pattern such as traces/*.csv.</source>
  <translation>Wird gelesen, ohne in QGIS geladen zu werden: getrennter Text, xlsx, Parquet, GeoPackage, JSON, GPX, KML, NMEA oder die Ausgabe von SUMO, Vissim oder ns-2, auch komprimiert; oder ein GTFS-Fahrplan. Geben Sie einen Ordner oder ein Muster wie traces/*.csv ein.</translation>
</message>
<message>
  <source>GPS traces</source>
  <translation>GPS-Spuren</translation>
</message>
<message>
  <source>A point layer of GPS positions (fixes), or a line layer of paths. Any CRS and any row order will work. Give this or the trace files.</source>
  <translation>Ein Punktlayer mit GPS-Positionen (GPS-Punkten) oder ein Linienlayer mit Fahrwegen. KBS und Zeilenfolge sind beliebig. Geben Sie dies oder die Spurdateien an.</translation>
</message>
<message>
  <source>Vehicle id field</source>
  <translation>Fahrzeug-ID-Feld</translation>
</message>
<message>
  <source>The field that identifies each vehicle. When empty it is guessed from the names, and the log says which.</source>
  <translation>Das Feld, das jedes Fahrzeug identifiziert. Wenn leer, wird es aus den Namen erraten und im Protokoll genannt.</translation>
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
  <source>Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 (y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x and y; unit=ft or unit=1e-7 gives the unit of the coordinates.</source>
  <translation>Welche Spalte was enthält, nach Name (id=taxi,time=ts,x=lon,y=lat) oder nach Position ab 1 (y=1,x=2,time=4). Die Rollen sind id, time, date, x, y, wkt und path. id=file macht jede Datei zu einem Fahrzeug; time=none nimmt die Zeilen in ihrer Reihenfolge; swap=yes vertauscht x und y; unit=ft oder unit=1e-7 gibt die Maßeinheit der Koordinaten an.</translation>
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
  <source>Use only these hours of every day, for example 7-9,16:30-19. A period may cross midnight, as in 22-2.</source>
  <translation>Nur diese Stunden jedes Tages verwenden, zum Beispiel 7-9,16:30-19. Ein Abschnitt darf über Mitternacht reichen, wie bei 22-2.</translation>
</message>
<message>
  <source>Time zone</source>
  <translation>Zeitzone</translation>
</message>
<message>
  <source>An IANA name such as Europe/Rome, for the start, the end and the hours. When empty, times are used as they are written in the data.</source>
  <translation>Ein IANA-Name wie Europe/Rome, für Start, Ende und Stunden. Wenn leer, gelten die Zeiten so, wie sie in den Daten stehen.</translation>
</message>
<message>
  <source>Longest gap to join (s)</source>
  <translation>Längste zu verbindende Lücke (s)</translation>
</message>
<message>
  <source>Two fixes are not joined into a path if more time than this passes between them.</source>
  <translation>Zwei GPS-Punkte werden nicht zu einem Fahrweg verbunden, wenn zwischen ihnen mehr als diese Zeit vergeht.</translation>
</message>
<message>
  <source>Maximum speed (km/h)</source>
  <translation>Höchstgeschwindigkeit (km/h)</translation>
</message>
<message>
  <source>Two fixes are not joined if the speed between them is higher than this. A single fix that jumps away from the path is dropped.</source>
  <translation>Zwei GPS-Punkte werden nicht verbunden, wenn die Geschwindigkeit zwischen ihnen höher ist als dieser Wert. Ein einzelner GPS-Punkt, der vom Fahrweg wegspringt, wird verworfen.</translation>
</message>
<message>
  <source>Count each trip as a vehicle</source>
  <translation>Jede Fahrt als Fahrzeug zählen</translation>
</message>
<message>
  <source>After a pause longer than the longest gap, a vehicle is counted as a new one. Use this for fleets that are tracked for days.</source>
  <translation>Nach einer Pause, die die längste zu verbindende Lücke übersteigt, wird ein Fahrzeug als neues gezählt. Verwenden Sie dies für Flotten, die über Tage verfolgt werden.</translation>
</message>
<message>
  <source>Between fixes</source>
  <translation>Zwischen GPS-Punkten</translation>
</message>
<message>
  <source>How the path between two fixes is drawn. Choose Along roads if vehicles report only every minute or two. It needs the roads.</source>
  <translation>Wie der Fahrweg zwischen zwei GPS-Punkten gezeichnet wird. Wählen Sie „Entlang der Straßen“, wenn Fahrzeuge nur alle ein bis zwei Minuten senden. Dazu sind die Straßen nötig.</translation>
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
  <source>Text encoding</source>
  <translation>Textkodierung</translation>
</message>
<message>
  <source>The code page of trace files that are not Unicode, such as gbk, shift_jis or cp1251. When empty: Unicode, or else Western European.</source>
  <translation>Die Codepage von Spurdateien, die nicht in Unicode kodiert sind, etwa gbk, shift_jis oder cp1251. Wenn leer: Unicode, sonst Westeuropäisch.</translation>
</message>
<message>
  <source>Longest stop within a trip (s)</source>
  <translation>Längster Halt innerhalb einer Fahrt (s)</translation>
</message>
<message>
  <source>When each trip counts as a vehicle: standing within 50 m for longer than this ends a trip, and the stop is in no trip. Use this for trackers that keep reporting while they are parked, for example with 600.</source>
  <translation>Wenn jede Fahrt als Fahrzeug zählt: Steht ein Fahrzeug länger als diese Zeit innerhalb von 50 m, endet die Fahrt, und die Standzeit zählt nicht als Fahrt. Verwenden Sie dies für Tracker, die auch beim Parken weiter senden, zum Beispiel mit 600.</translation>
</message>
<message>
  <source>Weight or class field</source>
  <translation>Feld für Gewicht oder Klasse</translation>
</message>
<message>
  <source>The field of the traces with each vehicle's weight, or with its class. Coverage is then by weight. For trace files, you can also add weight=name to the columns.</source>
  <translation>Das Feld der GPS-Spuren mit dem Gewicht oder der Klasse jedes Fahrzeugs. Die Abdeckung gilt dann nach Gewicht. Bei Spurdateien können Sie auch weight=name zu den Spalten hinzufügen.</translation>
</message>
<message>
  <source>Weights of the classes</source>
  <translation>Gewichte der Klassen</translation>
</message>
<message>
  <source>For example bus=5,truck=3. Other classes weigh 1. Leave it empty if the field holds the weights themselves.</source>
  <translation>Zum Beispiel bus=5,truck=3. Andere Klassen haben das Gewicht 1. Lassen Sie es leer, wenn das Feld die Gewichte selbst enthält.</translation>
</message>
<message>
  <source>Temporary folder</source>
  <translation>Temporärer Ordner</translation>
</message>
<message>
  <source>Where traces of over 12 million fixes wait during the run, at up to 24 bytes a fix. Nothing is left in it, and a cluster does not use it. When empty: the system's temporary folder.</source>
  <translation>Hier liegen GPS-Spuren mit über 12 Millionen GPS-Punkten während des Laufs, mit bis zu 24 Byte je GPS-Punkt. Nichts bleibt darin zurück, und ein Cluster verwendet ihn nicht. Wenn leer: der temporäre Ordner des Systems.</translation>
</message>
<message>
  <source>Group field</source>
  <translation>Gruppenfeld</translation>
</message>
<message>
  <source>The field of the traces with each vehicle's line, operator or class. You then get the coverage of each group. For a timetable it is the line.</source>
  <translation>Das Feld der Spuren mit Linie, Betreiber oder Klasse jedes Fahrzeugs. Sie erhalten dann die Abdeckung jeder Gruppe. Bei einem Fahrplan ist es die Linie.</translation>
</message>
<message>
  <source>MAX_STOP says where a trip ends. Turn on SPLIT_TRIPS, or leave MAX_STOP empty.</source>
  <translation>MAX_STOP legt fest, wo eine Fahrt endet. Schalten Sie SPLIT_TRIPS ein oder lassen Sie MAX_STOP leer.</translation>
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
  <source>Adjacent flows</source>
  <translation>Benachbarte Ströme</translation>
</message>
<message>
  <source>Robust</source>
  <translation>Robust</translation>
</message>
<message>
  <source>No trip passes any count. Check BEARING_FIELD, ONEWAY_FIELD and the zones.</source>
  <translation>Keine Fahrt führt an einer Zählung vorbei. Prüfen Sie BEARING_FIELD, ONEWAY_FIELD und die Bezirke.</translation>
</message>
<message>
  <source>The counts are read from "{field}". Hours that each one spans: {hours:g}.</source>
  <translation>Die Zählwerte werden aus „{field}“ gelesen. Stunden, die jeder umfasst: {hours:g}.</translation>
</message>
<message>
  <source>Which field of "{name}" holds the counts? Set COUNT_FIELD to one of: {fields}.</source>
  <translation>Welches Feld von „{name}“ enthält die Zählwerte? Setzen Sie COUNT_FIELD auf eines von: {fields}.</translation>
</message>
<message>
  <source>The direction of each count is read from "{field}".</source>
  <translation>Die Richtung jeder Zählung wird aus „{field}“ gelesen.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is no direction. Write degrees from north, or N, NB or northbound. Without BEARING_FIELD, each station's count is of both directions.</source>
  <translation>Das Feld „{field}“ von „{name}“ enthält „{value}“, was keine Richtung ist. Schreiben Sie Grad von Norden, oder N, NB oder Nord. Ohne BEARING_FIELD gilt die Zählung jeder Stelle für beide Richtungen.</translation>
</message>
<message>
  <source>Rows of counts: {rows:,}, of which blank: {blank:,}. Stations used: {used:,}, of which made of several rows: {several:,}. Left out because they counted 0: {zero:,}; because no road in their direction is within {metres:g} m: {far:,}.</source>
  <translation>Zeilen mit Zählungen: {rows:,}, davon leer: {blank:,}. Verwendete Zählstellen: {used:,}, davon aus mehreren Zeilen: {several:,}. Weggelassen, weil sie 0 zählten: {zero:,}; weil keine Straße in ihrer Richtung innerhalb von {metres:g} m liegt: {far:,}.</translation>
</message>
<message>
  <source>No count can be used. Check COUNT_FIELD, BEARING_FIELD and the CRS.</source>
  <translation>Keine Zählung ist verwendbar. Prüfen Sie COUNT_FIELD, BEARING_FIELD und das KBS.</translation>
</message>
<message>
  <source>The largest count is {count:,.0f} vehicles an hour, which few roads carry. If the counts are of a day, set COUNT_HOURS to 24.</source>
  <translation>Der größte Zählwert ist {count:,.0f} Fahrzeuge pro Stunde, was wenige Straßen tragen. Sind es Tageswerte, setzen Sie COUNT_HOURS auf 24.</translation>
</message>
<message>
  <source>"{name}" has counts at {count:,} places, and the limit is {limit:,}. Filter the layer to the main roads.</source>
  <translation>„{name}“ hat Zählungen an {count:,} Orten, und die Grenze ist {limit:,}. Filtern Sie den Layer auf die Hauptstraßen.</translation>
</message>
<message>
  <source>Rows {first} and {second} of "{name}" count the same road at the same place. Its {count:,} rows differ in: {fields}. Set COUNT_ROWS to say whether such rows are added up, as the intervals of one day, or averaged, as years are.</source>
  <translation>Die Zeilen {first} und {second} von „{name}“ zählen dieselbe Straße am selben Ort. Dessen {count:,} Zeilen unterscheiden sich in: {fields}. Legen Sie mit COUNT_ROWS fest, ob solche Zeilen addiert werden, wie die Intervalle eines Tages, oder gemittelt, wie Jahre.</translation>
</message>
<message>
  <source>The counts that are added up have from {fewest:,} rows, as at row {row}, to {most:,}, as at row {other}. So they may not span the same hours. Add a blank row for each missing interval, or average the rows.</source>
  <translation>Die addierten Zählungen haben zwischen {fewest:,} Zeilen, wie bei Zeile {row}, und {most:,}, wie bei Zeile {other}. Sie umfassen also vielleicht nicht dieselben Stunden. Fügen Sie für jedes fehlende Intervall eine Zeile ohne Zählwert hinzu, oder mitteln Sie die Zeilen.</translation>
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
  <source>"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to {limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to scale the number of trips.</source>
  <translation>„{name}“ ergibt {count:,.0f} Fahrten auf diesen Straßen, es müssen aber 1 bis {limit:,} sein. Prüfen Sie das KBS und TRIPS_FIELD, oder setzen Sie VEHICLES, um die Anzahl der Fahrten zu skalieren.</translation>
</message>
<message>
  <source>calendar rows that repeat an earlier one's service</source>
  <translation>Kalenderzeilen, die die Verkehrstage einer früheren wiederholen</translation>
</message>
<message>
  <source>dates written as 20260302 in its calendar</source>
  <translation>Datumsangaben der Form 20260302 im Kalender</translation>
</message>
<message>
  <source>No run of "{name}" is on any day. Check LINES and ROUTE_TYPES.</source>
  <translation>An keinem Tag gibt es eine Fahrt von "{name}". Prüfen Sie LINES und ROUTE_TYPES.</translation>
</message>
<message>
  <source>"{name}" has no service on {date}. It has some on days from {first} to {last}. Choose one of those, such as: {nearest}.</source>
  <translation>"{name}" hat am {date} keine Fahrten. Fahrten gibt es an Tagen von {first} bis {last}. Wählen Sie einen davon, etwa: {nearest}.</translation>
</message>
<message>
  <source>"{value}" is no clear date for a timetable. Write it as 2026-03-02.</source>
  <translation>"{value}" ist für einen Fahrplan kein eindeutiges Datum. Schreiben Sie es wie 2026-03-02.</translation>
</message>
<message>
  <source>rows with more fields than their header</source>
  <translation>Zeilen mit mehr Feldern als ihre Kopfzeile</translation>
</message>
<message>
  <source>"{name}" must hold one GTFS feed, and it has {count} files stop_times.txt. Choose the zip file of a feed, or the folder that it was extracted to.</source>
  <translation>"{name}" muss genau einen GTFS-Feed enthalten und hat {count} Dateien stop_times.txt. Wählen Sie die Zip-Datei eines Feeds oder den Ordner, in den sie entpackt wurde.</translation>
</message>
<message>
  <source>The feed "{name}" lacks {what}, which GTFS requires. Ask its publisher for a complete one.</source>
  <translation>Dem Feed "{name}" fehlt, was GTFS verlangt: {what}. Bitten Sie den Herausgeber um einen vollständigen Feed.</translation>
</message>
<message>
  <source>{parameter} names "{value}", which is not in the feed. It has: {known}.</source>
  <translation>{parameter} nennt "{value}", was im Feed nicht vorkommt. Er enthält: {known}.</translation>
</message>
<message>
  <source>shapes that are missing or do not lead past their stops</source>
  <translation>Linienverläufe, die fehlen oder nicht an ihren Haltestellen vorbeiführen</translation>
</message>
<message>
  <source>Trips that follow their shape: {shapes:,}; the roads: {roads:,}. Left out because they never come near the roads or the study area: {elsewhere:,}.</source>
  <translation>Fahrten, die ihrem Linienverlauf folgen: {shapes:,}; den Straßen: {roads:,}. Ausgelassen, weil sie den Straßen oder dem Untersuchungsgebiet nie nahekommen: {elsewhere:,}.</translation>
</message>
<message>
  <source>Trips with no shape, which go in straight lines from stop to stop: {count:,}. They miss the places between. For buses and trams, give ROADS.</source>
  <translation>Fahrten ohne Linienverlauf, die geradlinig von Haltestelle zu Haltestelle führen: {count:,}. Sie verfehlen die Orte dazwischen. Geben Sie für Busse und Straßenbahnen ROADS an.</translation>
</message>
<message>
  <source>trips whose route or service is unknown, or whose id is repeated</source>
  <translation>Fahrten mit unbekannter Linie, unbekannten Verkehrstagen oder doppelter ID</translation>
</message>
<message>
  <source>stop times or frequencies of an unknown trip</source>
  <translation>Haltezeiten oder Takte einer unbekannten Fahrt</translation>
</message>
<message>
  <source>stop times with no known stop, position or sequence</source>
  <translation>Haltezeiten ohne bekannte Haltestelle, Position oder Reihenfolge</translation>
</message>
<message>
  <source>frequencies with no times or no headway</source>
  <translation>Takte ohne Zeiten oder ohne Taktzeit</translation>
</message>
<message>
  <source>trips with fewer than two timed stops</source>
  <translation>Fahrten mit weniger als zwei Haltestellen mit Zeit</translation>
</message>
<message>
  <source>No date is given, so the busiest weekday is taken: {date}.</source>
  <translation>Es ist kein Datum angegeben, daher gilt der Werktag mit den meisten Fahrten: {date}.</translation>
</message>
<message>
  <source>The day has over {limit:,} runs. Check frequencies.txt.</source>
  <translation>Der Tag hat über {limit:,} Fahrten. Prüfen Sie frequencies.txt.</translation>
</message>
<message>
  <source>a known agency_timezone in agency.txt</source>
  <translation>eine bekannte agency_timezone in agency.txt</translation>
</message>
<message>
  <source>trips</source>
  <translation>Fahrten</translation>
</message>
<message>
  <source>No trip of "{name}" has two stops with times on that day.</source>
  <translation>Keine Fahrt von "{name}" hat an diesem Tag zwei Haltestellen mit Zeiten.</translation>
</message>
<message>
  <source>blocks whose runs overlap, so that each run counts by itself</source>
  <translation>Umläufe, deren Fahrten sich überschneiden, sodass jede Fahrt einzeln zählt</translation>
</message>
<message>
  <source>No run of "{name}" comes near the roads or the study area. Check that the feed is of this place.</source>
  <translation>Keine Fahrt von "{name}" kommt den Straßen oder dem Untersuchungsgebiet nahe. Prüfen Sie, ob der Feed zu diesem Ort gehört.</translation>
</message>
<message>
  <source>Timetable "{name}" on {date}, by the clock of {zone}. Runs: {runs:,}; lines: {lines:,}.</source>
  <translation>Fahrplan "{name}" am {date}, nach der Uhrzeit von {zone}. Fahrten: {runs:,}; Linien: {lines:,}.</translation>
</message>
<message>
  <source>Faults of the feed that were passed over. {faults}.</source>
  <translation>Fehler des Feeds, die übergangen wurden. {faults}.</translation>
</message>
<message>
  <source>Some lines are subways, which no roadside unit reaches under ground: {lines}. To leave them out, run Traffic from a timetable (rsu:timetable) with ROUTE_TYPES.</source>
  <translation>Einige Linien sind U-Bahnen, die unter der Erde keine Einheit erreicht: {lines}. Um sie auszulassen, führen Sie Verkehr aus einem Fahrplan (rsu:timetable) mit ROUTE_TYPES aus.</translation>
</message>
<message>
  <source>Runs that are in no block, and so count as a vehicle each: {count:,} of {runs:,}.</source>
  <translation>Fahrten, die in keinem Umlauf sind und daher je als ein Fahrzeug zählen: {count:,} von {runs:,}.</translation>
</message>
<message>
  <source>Trips in the table: {trips:,.0f}; left out because no route on these roads serves them: {lost:,.0f}. Zones beyond the roads, whose trips enter at the edge: {beyond:,}.</source>
  <translation>Fahrten in der Tabelle: {trips:,.0f}; weggelassen, weil keine Route auf diesen Straßen sie bedient: {lost:,.0f}. Bezirke außerhalb der Straßen, deren Fahrten am Rand einfahren: {beyond:,}.</translation>
</message>
<message>
  <source>Which field of "{name}" holds the ids of the zones? Set ZONE_FIELD to one of: {fields}.</source>
  <translation>Welches Feld von „{name}“ enthält die IDs der Bezirke? Setzen Sie ZONE_FIELD auf eines von: {fields}.</translation>
</message>
<message>
  <source>The ids of the zones are read from "{field}".</source>
  <translation>Die IDs der Bezirke werden aus „{field}“ gelesen.</translation>
</message>
<message>
  <source>"{name}" has negative trips, or none at all. Correct it.</source>
  <translation>„{name}“ enthält negative Fahrten oder gar keine. Korrigieren Sie das.</translation>
</message>
<message>
  <source>Trips of "{name}" between known zones: {known:,.0f} of {trips:,.0f}. Ids that are not in ZONES: {unknown}. Its own begin with: {zones}. Check ZONE_FIELD.</source>
  <translation>Fahrten von „{name}“ zwischen bekannten Bezirken: {known:,.0f} von {trips:,.0f}. IDs, die nicht in ZONES stehen: {unknown}. Dessen eigene beginnen mit: {zones}. Prüfen Sie ZONE_FIELD.</translation>
</message>
<message>
  <source>The columns of "{name}" are taken as origin, destination and trips.</source>
  <translation>Die Spalten von „{name}“ gelten als Quelle, Ziel und Fahrten.</translation>
</message>
<message>
  <source>"{name}" is no table of trips between these zones. It needs the three columns origin, destination and trips, or the ids of ZONE_FIELD in its first row and column. It has: {fields}.</source>
  <translation>„{name}“ ist keine Tabelle von Fahrten zwischen diesen Bezirken. Sie braucht die drei Spalten Quelle, Ziel und Fahrten, oder die IDs von ZONE_FIELD in der ersten Zeile und Spalte. Sie hat: {fields}.</translation>
</message>
<message>
  <source>Reading OMX</source>
  <translation>Das Lesen von OMX</translation>
</message>
<message>
  <source>"{name}" has these layers: {layers}. Name one of them, as in "{example}".</source>
  <translation>„{name}“ hat diese Layer: {layers}. Nennen Sie einen davon, wie in „{example}“.</translation>
</message>
<message>
  <source>"{name}" has over {limit:,} cells. Cut it to the zones near the roads.</source>
  <translation>„{name}“ hat über {limit:,} Zellen. Beschränken Sie die Tabelle auf die Bezirke nahe den Straßen.</translation>
</message>
<message>
  <source>File "{name}" cannot be read as a table: {cause}. Save it as CSV with a header.</source>
  <translation>Datei „{name}“ ist nicht als Tabelle lesbar: {cause}. Speichern Sie sie als CSV mit Kopfzeile.</translation>
</message>
<message>
  <source>An invented town, made by RSU Planner.</source>
  <translation>Eine erfundene Stadt, erzeugt von RSU Planner.</translation>
</message>
<message>
  <source>No trip can be driven on these roads. Check ONEWAY_FIELD, and that the lines meet. For trips that only cross the roads, set THROUGH to 100.</source>
  <translation>Auf diesen Straßen ist keine Fahrt möglich. Prüfen Sie ONEWAY_FIELD und ob sich die Linien treffen. Für Fahrten, die nur hindurchführen, setzen Sie THROUGH auf 100.</translation>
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
  <source>The routes follow these fields of the roads: {fields}.</source>
  <translation>Die Routen folgen diesen Feldern der Straßen: {fields}.</translation>
</message>
<message>
  <source>THROUGH needs roads that leave the layer, and no dead end at its edge leads anywhere. Leave THROUGH empty, or keep the roads into and out of the area.</source>
  <translation>THROUGH braucht Straßen, die den Layer verlassen, und kein Straßenende an seinem Rand führt irgendwohin. Lassen Sie THROUGH leer, oder behalten Sie die Straßen in das Gebiet und aus ihm heraus.</translation>
</message>
<message>
  <source>File "{name}" cannot be read: {cause}. It may be damaged, cut short or locked: copy or export it again, or move it out of the folder.</source>
  <translation>Datei „{name}“ ist nicht lesbar: {cause}. Sie kann beschädigt, abgeschnitten oder gesperrt sein: Kopieren oder exportieren Sie sie erneut, oder nehmen Sie sie aus dem Ordner.</translation>
</message>
<message>
  <source>File "{name}" expands to more than {ratio} times its size, which real traces do not. If you trust it, extract it yourself first.</source>
  <translation>Datei „{name}“ wird entpackt mehr als {ratio}-mal so groß, was bei echten GPS-Spuren nicht vorkommt. Wenn Sie ihr vertrauen, entpacken Sie sie zuerst selbst.</translation>
</message>
<message>
  <source>TRACE_FILES is "{where}", which names no file. Give a file, a folder that has files, or a pattern such as traces/*.csv.</source>
  <translation>TRACE_FILES ist „{where}“, was keine Datei bezeichnet. Geben Sie eine Datei, einen Ordner mit Dateien oder ein Muster wie traces/*.csv an.</translation>
</message>
<message>
  <source>GeoPackage "{name}" was zipped while it was open, and some of its rows are in the -{ending} file beside it. Extract the zip file first.</source>
  <translation>GeoPackage „{name}“ wurde gepackt, während es geöffnet war, und einige seiner Zeilen stehen in der -{ending}-Datei daneben. Entpacken Sie zuerst die ZIP-Datei.</translation>
</message>
<message>
  <source>SUMO_NET "{name}" has no location element. Give the .net.xml file.</source>
  <translation>SUMO_NET „{name}“ hat kein location-Element. Geben Sie die .net.xml-Datei an.</translation>
</message>
<message>
  <source>SUMO_NET "{name}" has the projection "{projection}", which cannot be used. Run SUMO with --fcd-output.geo, and leave SUMO_NET empty.</source>
  <translation>SUMO_NET „{name}“ hat die Projektion „{projection}“, die nicht verwendbar ist. Führen Sie SUMO mit --fcd-output.geo aus und lassen Sie SUMO_NET leer.</translation>
</message>
<message>
  <source>Reading and writing vector files</source>
  <translation>Das Lesen und Schreiben von Vektordateien</translation>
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
  <source>it only describes other Parquet files</source>
  <translation>der Inhalt beschreibt nur andere Parquet-Dateien</translation>
</message>
<message>
  <source>Reading Parquet</source>
  <translation>Das Lesen von Parquet</translation>
</message>
<message>
  <source>its geometry is neither WKB nor GeoArrow points or lines</source>
  <translation>die Geometrie besteht weder aus WKB noch aus GeoArrow-Punkten oder -Linien</translation>
</message>
<message>
  <source>Reading xlsx</source>
  <translation>Das Lesen von xlsx</translation>
</message>
<message>
  <source>it is not a table of positions</source>
  <translation>es ist keine Tabelle mit Positionen</translation>
</message>
<message>
  <source>Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save each as a file.</source>
  <translation>Von den {count} Tabellenblättern in „{name}“ wird nur „{sheet}“ gelesen. Um andere zu lesen, speichern Sie jedes als Datei.</translation>
</message>
<message>
  <source>File "{name}" has no sheet "{sheet}". Choose one of: {sheets}.</source>
  <translation>Datei „{name}“ hat kein Tabellenblatt „{sheet}“. Wählen Sie eines von: {sheets}.</translation>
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
  <source>The value "{value}..." is too long for an id, a time or a coordinate: the limit is {limit} bytes. Check that the right columns are named, and that every quote is closed.</source>
  <translation>Der Wert „{value}...“ ist zu lang für eine ID, eine Zeit oder eine Koordinate: Die Grenze liegt bei {limit} Byte. Prüfen Sie, ob die richtigen Spalten angegeben und alle Anführungszeichen geschlossen sind.</translation>
</message>
<message>
  <source>a quote is not closed within its line</source>
  <translation>ein Anführungszeichen wird in seiner Zeile nicht geschlossen</translation>
</message>
<message>
  <source>A private plan cannot read "{name}", because there one vehicle could change how the others are read. Give the traces as a CSV file with a header, a GeoPackage, a shapefile, Parquet, GPX or SUMO floating car data.</source>
  <translation>Ein privater Plan kann „{name}“ nicht lesen, weil dort ein Fahrzeug ändern könnte, wie die anderen gelesen werden. Geben Sie die GPS-Spuren als CSV-Datei mit Kopfzeile, GeoPackage, Shapefile, Parquet, GPX oder Floating Car Data von SUMO an.</translation>
</message>
<message>
  <source>With columns given by number, a private plan does not follow the byte-order mark of "{name}". Set ENCODING to match it, such as utf-16 or utf-8, or save the file as UTF-8.</source>
  <translation>Bei Spalten, die per Nummer angegeben sind, folgt ein privater Plan nicht der Byte-Order-Mark von „{name}“. Setzen Sie ENCODING passend dazu, etwa auf utf-16 oder utf-8, oder speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
  <source>Each vertex has its time in "{name}".</source>
  <translation>Die Zeit jedes Stützpunkts steht in „{name}“.</translation>
</message>
<message>
  <source>Each vertex has its time among its coordinates.</source>
  <translation>Die Zeit jedes Stützpunkts steht in seinen Koordinaten.</translation>
</message>
<message>
  <source>File "{name}" has a JSON record of more than {size} MB, {depth} levels or {fields:,} fields. Export it again with one position in each record.</source>
  <translation>Datei „{name}“ hat einen JSON-Datensatz mit mehr als {size} MB, {depth} Ebenen oder {fields:,} Feldern. Exportieren Sie sie erneut mit einer Position je Datensatz.</translation>
</message>
<message>
  <source>File "{name}" is not valid JSON in line {line:,}, near: {text}. It may be cut short: correct it, or export it again.</source>
  <translation>Datei „{name}“ ist in Zeile {line:,} kein gültiges JSON, bei: {text}. Sie kann abgeschnitten sein: Korrigieren Sie sie oder exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>line is not valid JSON</source>
  <translation>Zeile ist kein gültiges JSON</translation>
</message>
<message>
  <source>JSON record has no positions</source>
  <translation>JSON-Datensatz hat keine Positionen</translation>
</message>
<message>
  <source>File "{name}" has features in more than one CRS. Save those of each CRS in a file of their own.</source>
  <translation>Datei „{name}“ hat Objekte in mehr als einem KBS. Speichern Sie die Objekte jedes KBS in einer eigenen Datei.</translation>
</message>
<message>
  <source>it is JSON with damaged lines, and the others hold no positions</source>
  <translation>es ist JSON mit beschädigten Zeilen, und die übrigen enthalten keine Positionen</translation>
</message>
<message>
  <source>it is JSON that holds no positions</source>
  <translation>es ist JSON ohne Positionen</translation>
</message>
<message>
  <source>The positions in the list "{name}" are not read.</source>
  <translation>Die Positionen in der Liste „{name}“ werden nicht gelesen.</translation>
</message>
<message>
  <source>File "{name}" is a location history from Google Takeout or Timeline, which is not read. Convert it to GPX, or to a CSV file with a time, a longitude and a latitude in each row. For Records.json, location-history-json-converter does so.</source>
  <translation>Datei „{name}“ ist ein Standortverlauf aus Google Takeout oder der Google-Zeitachse und wird nicht gelesen. Konvertieren Sie sie in GPX oder in eine CSV-Datei mit Zeit, Längengrad und Breitengrad in jeder Zeile. Für Records.json leistet das location-history-json-converter.</translation>
</message>
<message>
  <source>The records are Basic Safety Messages. A vehicle may change its id in them, and then counts as several.</source>
  <translation>Die Datensätze sind Basic Safety Messages. Ein Fahrzeug kann darin seine ID wechseln und zählt dann mehrfach.</translation>
</message>
<message>
  <source>The time is that of "{name}".</source>
  <translation>Die Zeit wird aus „{name}“ genommen.</translation>
</message>
<message>
  <source>Where that is empty, "{name}" is used.</source>
  <translation>Wo dieses Feld leer ist, wird „{name}“ verwendet.</translation>
</message>
<message>
  <source>The records are GTFS-realtime. A vehicle with no time has that of its feed.</source>
  <translation>Die Datensätze sind GTFS-realtime. Ein Fahrzeug ohne Zeit erhält die seines Feeds.</translation>
</message>
<message>
  <source>The records are MDS trips.</source>
  <translation>Die Datensätze sind MDS-Fahrten.</translation>
</message>
<message>
  <source>The records are MDS telemetry.</source>
  <translation>Die Datensätze sind MDS-Telemetrie.</translation>
</message>
<message>
  <source>a GTFS-realtime feed in binary form (protobuf)</source>
  <translation>ein GTFS-realtime-Feed in binärer Form (protobuf)</translation>
</message>
<message>
  <source>Convert it to JSON, for example with the Python package gtfs-realtime-bindings and MessageToJson.</source>
  <translation>Konvertieren Sie die Datei in JSON, zum Beispiel mit dem Python-Paket gtfs-realtime-bindings und MessageToJson.</translation>
</message>
<message>
  <source>a MATSim events file, which names links and not positions</source>
  <translation>eine MATSim-Ereignisdatei, die Kanten (Links) statt Positionen nennt</translation>
</message>
<message>
  <source>Join its "entered link" events to the coordinates in the network file, for example with the Python package matsim-tools, and save vehicle, time, x and y as CSV.</source>
  <translation>Verknüpfen Sie ihre Ereignisse „entered link“ mit den Koordinaten in der Netzdatei, zum Beispiel mit dem Python-Paket matsim-tools, und speichern Sie Fahrzeug, Zeit, x und y als CSV.</translation>
</message>
<message>
  <source>a BonnMotion scenario, with all the waypoints of a node in one row</source>
  <translation>ein BonnMotion-Szenario, mit allen Wegpunkten eines Knotens in einer Zeile</translation>
</message>
<message>
  <source>Convert it with "bm NSFile -f SCENARIO", and use the .ns_movements file.</source>
  <translation>Konvertieren Sie es mit „bm NSFile -f SCENARIO“ und verwenden Sie die .ns_movements-Datei.</translation>
</message>
<message>
  <source>it is XML, but not GPX, KML or SUMO floating car data</source>
  <translation>es ist XML, aber weder GPX noch KML noch SUMO-Floating-Car-Daten</translation>
</message>
<message>
  <source>File "{name}" is {kind}. This format is not read. {remedy} To leave the file out, give TRACE_FILES a pattern that does not match it.</source>
  <translation>Datei „{name}“ ist {kind}. Dieses Format wird nicht gelesen. {remedy} Um die Datei auszulassen, geben Sie in TRACE_FILES ein Muster an, das nicht auf sie passt.</translation>
</message>
<message>
  <source>repeats another fix</source>
  <translation>wiederholt einen anderen GPS-Punkt</translation>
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
  <source>Lines above the table, not read: {count}.</source>
  <translation>Nicht gelesene Zeilen über der Tabelle: {count}.</translation>
</message>
<message>
  <source>it is a tar archive, which must be extracted first</source>
  <translation>es ist ein tar-Archiv, das zuerst entpackt werden muss</translation>
</message>
<message>
  <source>it is not text, nor in a known format</source>
  <translation>der Inhalt ist weder Text noch in einem bekannten Format</translation>
</message>
<message>
  <source>it has a header and no rows</source>
  <translation>es gibt eine Kopfzeile, aber keine Datenzeilen</translation>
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
  <source>NMEA sentence has a wrong checksum</source>
  <translation>NMEA-Satz hat eine falsche Prüfsumme</translation>
</message>
<message>
  <source>the receiver had no valid position</source>
  <translation>der Empfänger hatte keine gültige Position</translation>
</message>
<message>
  <source>the receiver marks the position as estimated, entered or simulated</source>
  <translation>der Empfänger kennzeichnet die Position als geschätzt, eingegeben oder simuliert</translation>
</message>
<message>
  <source>NMEA sentence is cut short or unreadable</source>
  <translation>NMEA-Satz ist abgeschnitten oder unlesbar</translation>
</message>
<message>
  <source>NMEA: each file is one vehicle. Only sentences with a position count as rows.</source>
  <translation>NMEA: Jede Datei ist ein Fahrzeug. Nur Sätze mit einer Position zählen als Zeilen.</translation>
</message>
<message>
  <source>NMEA file "{name}" has positions that are far apart at the same time, as if from several vehicles. Save the sentences of each vehicle in a file of its own.</source>
  <translation>NMEA-Datei „{name}“ hat zur selben Zeit weit auseinanderliegende Positionen, wie von mehreren Fahrzeugen. Speichern Sie die Sätze jedes Fahrzeugs in einer eigenen Datei.</translation>
</message>
<message>
  <source>ns-2 command is cut short, or holds more than plain numbers</source>
  <translation>ns-2-Befehl ist abgeschnitten oder enthält etwas anderes als reine Zahlen</translation>
</message>
<message>
  <source>ns-2 node has no start position (set X_ and set Y_)</source>
  <translation>ns-2-Knoten hat keine Startposition (set X_ und set Y_)</translation>
</message>
<message>
  <source>ns-2 mobility, in metres: each node is followed from its first order to its last stop. The rows are the positions that result.</source>
  <translation>ns-2-Mobilitätsdaten in Metern: Jeder Knoten wird von seinem ersten Befehl bis zu seinem letzten Halt verfolgt. Die Zeilen sind die Positionen, die sich daraus ergeben.</translation>
</message>
<message>
  <source>Every move in "{name}" has the speed 0, so no node moves. Export it again with speeds, or use the traces that it was made from.</source>
  <translation>Jeder Befehl in „{name}“ hat die Geschwindigkeit 0, daher bewegt sich kein Knoten. Exportieren Sie die Datei erneut mit Geschwindigkeiten oder verwenden Sie die GPS-Spuren, aus denen sie erzeugt wurde.</translation>
</message>
<message>
  <source>The moves of {node} in "{name}" go back in time. Put the start positions first, and sort the other lines by time.</source>
  <translation>Die Befehle für {node} in „{name}“ springen in der Zeit zurück. Stellen Sie die Startpositionen an den Anfang und sortieren Sie die übrigen Zeilen nach der Zeit.</translation>
</message>
<message>
  <source>pNEUMA row ends in the middle of a position</source>
  <translation>pNEUMA-Zeile endet mitten in einer Position</translation>
</message>
<message>
  <source>pNEUMA: each row of the file is a vehicle. Each of its positions counts as a row.</source>
  <translation>pNEUMA: Jede Zeile der Datei ist ein Fahrzeug. Jede seiner Positionen zählt als eine Zeile.</translation>
</message>
<message>
  <source>File "{name}" has a line of more than {limit} MB. Check its format and its line ends.</source>
  <translation>Datei „{name}“ hat eine Zeile von mehr als {limit} MB. Prüfen Sie ihr Format und ihre Zeilenenden.</translation>
</message>
<message>
  <source>more fields than the header has</source>
  <translation>mehr Felder als in der Kopfzeile</translation>
</message>
<message>
  <source>it is a Vissim table, but not a vehicle record</source>
  <translation>es ist eine Vissim-Tabelle, aber kein Fahrzeugprotokoll</translation>
</message>
<message>
  <source>Vissim vehicle record, in degrees. Each simulation run has its own vehicles.</source>
  <translation>Vissim-Fahrzeugprotokoll in Grad. Jeder Simulationslauf hat seine eigenen Fahrzeuge.</translation>
</message>
<message>
  <source>Vissim vehicle record, in metres. Each simulation run has its own vehicles.</source>
  <translation>Vissim-Fahrzeugprotokoll in Metern. Jeder Simulationslauf hat seine eigenen Fahrzeuge.</translation>
</message>
<message>
  <source>vehicle numbers</source>
  <translation>Fahrzeugnummern</translation>
</message>
<message>
  <source>times</source>
  <translation>Zeiten</translation>
</message>
<message>
  <source>Vissim file "{name}" has no {lacking}. In the evaluation settings of the vehicle record, choose the attributes Number, Simulation second and Coordinate front, and run the simulation again. Its columns are: {columns}.</source>
  <translation>Vissim-Datei „{name}“ hat keine {lacking}. Wählen Sie in den Auswertungseinstellungen des Fahrzeugprotokolls die Attribute Nummer, Simulationssekunde und Koordinate vorne, und führen Sie die Simulation erneut aus. Die Spalten der Datei sind: {columns}.</translation>
</message>
<message>
  <source>coordinates</source>
  <translation>Koordinaten</translation>
</message>
<message>
  <source>Vissim file "{name}" holds several tables with different columns. Save each in a file of its own.</source>
  <translation>Vissim-Datei „{name}“ enthält mehrere Tabellen mit verschiedenen Spalten. Speichern Sie jede in einer eigenen Datei.</translation>
</message>
<message>
  <source>The rows of Vissim file "{name}" are not in order of time, so its simulation runs cannot be told apart. Use the file as Vissim wrote it.</source>
  <translation>Die Zeilen der Vissim-Datei „{name}“ sind nicht zeitlich geordnet, daher sind ihre Simulationsläufe nicht unterscheidbar. Verwenden Sie die Datei so, wie Vissim sie geschrieben hat.</translation>
</message>
<message>
  <source>The positions of "{name}" are read from "{lon}" and "{lat}", as WGS 84.</source>
  <translation>Die Positionen von „{name}“ werden aus „{lon}“ und „{lat}“ gelesen, als WGS 84.</translation>
</message>
<message>
  <source>Rows of "{name}" that are placed by their geometry, since they lack "{lon}" or "{lat}": {count:,}.</source>
  <translation>Zeilen von „{name}“, die nach ihrer Geometrie platziert werden, weil „{lon}“ oder „{lat}“ fehlt: {count:,}.</translation>
</message>
<message>
  <source>The rows of "{name}" are in different CRSs. Save them in one.</source>
  <translation>Die Zeilen von „{name}“ liegen in verschiedenen KBS vor. Speichern Sie sie in einem einzigen.</translation>
</message>
<message>
  <source>The WKT of "{name}" looks like degrees: WGS 84 is assumed.</source>
  <translation>Das WKT von „{name}“ sieht nach Grad aus: WGS 84 wird angenommen.</translation>
</message>
<message>
  <source>The columns "{x}" and "{y}" of "{name}" seem to hold degrees. Name the longitude lon, and the latitude lat.</source>
  <translation>Die Spalten „{x}“ und „{y}“ von „{name}“ scheinen Grad zu enthalten. Nennen Sie die Spalte des Längengrads lon und die des Breitengrads lat.</translation>
</message>
<message>
  <source>Row {row} under the header of "{name}" has no position: its field "{field}" holds "{value}". Correct or remove the row. Write degrees as decimals, such as -87.65.</source>
  <translation>Zeile {row} unter der Kopfzeile von „{name}“ hat keine Position: Ihr Feld „{field}“ enthält „{value}“. Korrigieren oder entfernen Sie die Zeile. Schreiben Sie Dezimalgrad, etwa -87.65.</translation>
</message>
<message>
  <source>File "{name}" holds several tables: {tables}. Extract the one that you need.</source>
  <translation>Datei „{name}“ enthält mehrere Tabellen: {tables}. Entpacken Sie die, die Sie benötigen.</translation>
</message>
<message>
  <source>Rows of "{name}" with more fields than the header has: {count:,}. Put quotes round each value that holds the delimiter, such as a number with a comma.</source>
  <translation>Zeilen von „{name}“ mit mehr Feldern als in der Kopfzeile: {count:,}. Setzen Sie jeden Wert, der das Trennzeichen enthält, in Anführungszeichen, etwa eine Zahl mit Komma.</translation>
</message>
<message>
  <source>"{name}" has several columns "{field}". That name means the first of them.</source>
  <translation>„{name}“ hat mehrere Spalten „{field}“. Dieser Name bezeichnet die erste davon.</translation>
</message>
<message>
  <source>"{name}" is not Unicode, and is read as Western European. If "{value}" looks wrong, save the file as UTF-8.</source>
  <translation>„{name}“ ist nicht in Unicode kodiert und wird als Westeuropäisch gelesen. Sieht „{value}“ falsch aus, speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
  <source>Rows of "{name}" skipped because they hold the header again, units or totals: {count:,}, for example "{row}".</source>
  <translation>Zeilen von „{name}“, übersprungen, weil sie erneut die Kopfzeile, Maßeinheiten oder Summen enthalten: {count:,}, zum Beispiel „{row}“.</translation>
</message>
<message>
  <source>waypoint or route point, not part of a track</source>
  <translation>Weg- oder Routenpunkt, nicht Teil eines Tracks</translation>
</message>
<message>
  <source>KML line or marker that repeats a track</source>
  <translation>KML-Linie oder -Markierung, die nur einen vorhandenen Track darstellt</translation>
</message>
<message>
  <source>KML line or point has no times, while other placemarks do</source>
  <translation>KML-Linie oder -Punkt hat keine Zeiten, andere Ortsmarken aber schon</translation>
</message>
<message>
  <source>KML track does not have one time for each position</source>
  <translation>KML-Track hat nicht genau eine Zeit je Position</translation>
</message>
<message>
  <source>KML placemark is neither a point, a line nor a track</source>
  <translation>KML-Ortsmarke ist weder Punkt noch Linie noch Track</translation>
</message>
<message>
  <source>KML link to another file, which is not followed</source>
  <translation>KML-Link auf eine andere Datei, der nicht verfolgt wird</translation>
</message>
<message>
  <source>KML file "{name}" only links to other files, and links are not followed. Use those files instead.</source>
  <translation>KML-Datei „{name}“ verweist nur auf andere Dateien, und Links werden nicht verfolgt. Verwenden Sie stattdessen diese Dateien.</translation>
</message>
<message>
  <source>it has no points, lines or tracks</source>
  <translation>es gibt keine Punkte, Linien oder Tracks</translation>
</message>
<message>
  <source>KML: each track or line is a vehicle.</source>
  <translation>KML: Jeder Track und jede Linie ist ein Fahrzeug.</translation>
</message>
<message>
  <source>KML: the points that have the same name are a vehicle.</source>
  <translation>KML: Punkte mit demselben Namen sind ein Fahrzeug.</translation>
</message>
<message>
  <source>KML: each folder is a vehicle, or the file if it has no folders.</source>
  <translation>KML: Jeder Ordner ist ein Fahrzeug, oder die Datei, wenn sie keine Ordner hat.</translation>
</message>
<message>
  <source>To change that, set COLUMNS to id=name, id=folder or id=file.</source>
  <translation>Um das zu ändern, setzen Sie COLUMNS auf id=name, id=folder oder id=file.</translation>
</message>
<message>
  <source>The time span of each line is spread evenly over its length, in UTC.</source>
  <translation>Die Zeitspanne jeder Linie wird gleichmäßig über ihre Länge verteilt, in UTC.</translation>
</message>
<message>
  <source>KMZ file "{name}" has no KML file inside. Export it again.</source>
  <translation>KMZ-Datei „{name}“ enthält keine KML-Datei. Exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>KML file "{name}" has a placemark of more than {size} MB, or more than {depth} levels of folders. Export it again in smaller parts.</source>
  <translation>KML-Datei „{name}“ hat eine Ortsmarke von mehr als {size} MB oder mehr als {depth} Ordnerebenen. Exportieren Sie sie erneut in kleineren Teilen.</translation>
</message>
<message>
  <source>time step with no vehicle</source>
  <translation>Zeitschritt ohne Fahrzeug</translation>
</message>
<message>
  <source>SUMO floating car data, in degrees: WGS 84 is assumed.</source>
  <translation>SUMO-Floating-Car-Daten in Grad: WGS 84 wird angenommen.</translation>
</message>
<message>
  <source>SUMO floating car data, in metres without the network's offset.</source>
  <translation>SUMO-Floating-Car-Daten in Metern, ohne den Versatz des Netzes.</translation>
</message>
<message>
  <source>SUMO floating car data, in network coordinates, which SUMO_NET places on the map.</source>
  <translation>SUMO-Floating-Car-Daten in Netzkoordinaten, die SUMO_NET auf der Karte verortet.</translation>
</message>
<message>
  <source>pedestrian or container, not a vehicle</source>
  <translation>Fußgänger oder Container, kein Fahrzeug</translation>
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
  <source>data frame</source>
  <translation>DataFrame</translation>
</message>
<message>
  <source>A {kind} is not a layer. Give a path, a GeoDataFrame or a Layer.</source>
  <translation>Ein Objekt vom Typ {kind} ist kein Layer. Geben Sie einen Pfad, einen GeoDataFrame oder einen Layer an.</translation>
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
  <source>"{name}" has other layers, and they stay. The result is its layer "{layer}".</source>
  <translation>„{name}“ hat weitere Layer, die erhalten bleiben. Das Ergebnis ist darin der Layer „{layer}“.</translation>
</message>
<message>
  <source>"{path}" names a layer, but only a GeoPackage takes several. End the file's name in .gpkg.</source>
  <translation>„{path}“ nennt einen Layer, aber nur ein GeoPackage nimmt mehrere auf. Geben Sie der Datei die Endung .gpkg.</translation>
</message>
<message>
  <source>Cannot write "{name}": {cause}. Check that the folder is writable and has room, and that no program has the file open. No earlier file was changed.</source>
  <translation>„{name}“ kann nicht geschrieben werden: {cause}. Prüfen Sie, ob der Ordner beschreibbar ist und Platz hat und ob kein Programm die Datei geöffnet hat. Keine vorhandene Datei wurde geändert.</translation>
</message>
<message>
  <source>another run is still writing into its folder</source>
  <translation>ein anderer Lauf schreibt noch in den Ordner</translation>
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
  <source>Writing "{path}" would change "{other}", which is also an input or another output. Choose another name.</source>
  <translation>Das Schreiben von „{path}“ würde „{other}“ ändern, das zugleich eine Eingabe oder eine andere Ausgabe ist. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>To add a layer to a GeoPackage, give it a new name, as in {example}.</source>
  <translation>Um einem GeoPackage einen Layer hinzuzufügen, geben Sie dem Layer einen neuen Namen, wie in {example}.</translation>
</message>
<message>
  <source>"{name}" is open, and cannot be replaced. Remove its layer from the QGIS project, close it in other programs, or choose another name.</source>
  <translation>„{name}“ ist geöffnet und kann nicht ersetzt werden. Entfernen Sie den Layer aus dem QGIS-Projekt, schließen Sie die Datei in anderen Programmen oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>GDAL left no room for the list of tiles</source>
  <translation>GDAL hat keinen Platz für die Liste der Kacheln gelassen</translation>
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
  <source>The column that holds the time is not clear (time=none takes the rows in their order)</source>
  <translation>Die Spalte mit der Zeit ist nicht eindeutig (time=none nimmt die Zeilen in ihrer Reihenfolge)</translation>
</message>
<message>
  <source>Column "{name}" seems to hold classes of vehicle, such as "{value}". The id is taken from "{chosen}". If that is wrong, write id= and the right column in COLUMNS, or id=file if each file is one vehicle.</source>
  <translation>Spalte „{name}“ scheint Fahrzeugklassen zu enthalten, etwa „{value}“. Die ID wird aus „{chosen}“ genommen. Falls das falsch ist, schreiben Sie id= und die richtige Spalte in COLUMNS, oder id=file, wenn jede Datei ein Fahrzeug ist.</translation>
</message>
<message>
  <source>The column that names the vehicle is not clear (id=file makes each file one vehicle)</source>
  <translation>Die Spalte mit dem Fahrzeug ist nicht eindeutig (id=file macht jede Datei zu einem Fahrzeug)</translation>
</message>
<message>
  <source>Column "{chosen}" is used, and not "{other}", with which {share:.0%} of the first rows make no path that a vehicle could drive.</source>
  <translation>Spalte „{chosen}“ wird verwendet, nicht „{other}“, mit der {share:.0%} der ersten Zeilen keinen Weg ergeben, den ein Fahrzeug fahren könnte.</translation>
</message>
<message>
  <source>The position may be {first} or {second}</source>
  <translation>Die Position kann {first} oder {second} sein</translation>
</message>
<message>
  <source>The position is taken from {chosen}, whose names fit better than {other}.</source>
  <translation>Die Position ist {chosen}, nicht {other}: Diese Namen passen am besten.</translation>
</message>
<message>
  <source>The ids in "{column}" seem to start again in every file, so different vehicles count as one. If so, write id=file+{column} in COLUMNS.</source>
  <translation>Die IDs in „{column}“ scheinen in jeder Datei neu zu beginnen, daher zählen verschiedene Fahrzeuge als eines. Falls das zutrifft, schreiben Sie id=file+{column} in COLUMNS.</translation>
</message>
<message>
  <source>The ids in "{column}" start again in every file, so each file has vehicles of its own. If they are the same vehicles, write id={column} in COLUMNS.</source>
  <translation>Die IDs in „{column}“ beginnen in jeder Datei neu, daher hat jede Datei ihre eigenen Fahrzeuge. Falls es dieselben Fahrzeuge sind, schreiben Sie id={column} in COLUMNS.</translation>
</message>
<message>
  <source>"{name}" looks like a road network, and not like trips. Give it as ROADS. Simulate traffic can make traces for it. If each line really is a trip, write id=row in COLUMNS.</source>
  <translation>„{name}“ sieht nach einem Straßennetz aus, nicht nach Fahrten. Geben Sie es als ROADS an. „Verkehr simulieren“ kann GPS-Spuren dafür erzeugen. Ist wirklich jede Linie eine Fahrt, schreiben Sie id=row in COLUMNS.</translation>
</message>
<message>
  <source>Two columns are named "{name}"</source>
  <translation>Zwei Spalten heißen „{name}“</translation>
</message>
<message>
  <source>Several columns hold dates (date=none takes none)</source>
  <translation>Mehrere Spalten enthalten ein Datum (date=none nimmt keine)</translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". The unit is one of: {units}.</source>
  <translation>COLUMNS enthält „{entry}“. Die Maßeinheit muss eine von diesen sein: {units}.</translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or by position from 1, with each of these at most once: {roles}.</source>
  <translation>COLUMNS enthält „{entry}“. Schreiben Sie es als id=taxi,time=ts,x=lon,y=lat, nach Name oder nach Position ab 1, mit jeder dieser Rollen höchstens einmal: {roles}.</translation>
</message>
<message>
  <source>{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD and TIME_FIELD. The columns are: {columns}.</source>
  <translation>„{name}“: {cause}. Setzen Sie COLUMNS, zum Beispiel {example}, oder bei einem Layer ID_FIELD und TIME_FIELD. Die Spalten sind: {columns}.</translation>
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
  <source>The degrees are whole numbers, and their unit is not clear</source>
  <translation>Die Gradangaben sind ganze Zahlen, und ihre Maßeinheit ist nicht eindeutig</translation>
</message>
<message>
  <source>The coordinates are in {unit}, as their names or their size show.</source>
  <translation>Die Koordinaten haben die Maßeinheit {unit}, wie ihre Namen oder ihre Größe zeigen.</translation>
</message>
<message>
  <source>The times are read as {unit}: as seconds, vehicles would move at {speed:.2g} km/h. If they are seconds, set TIME_FORMAT to s, and check the unit of the coordinates.</source>
  <translation>Die Zeiten werden als {unit} gelesen: Als Sekunden ergäben sie eine Geschwindigkeit von {speed:.2g} km/h. Sind es Sekunden, setzen Sie TIME_FORMAT auf s und prüfen Sie die Maßeinheit der Koordinaten.</translation>
</message>
<message>
  <source>In metres, vehicles move at {speed:.0f} km/h. If the coordinates are feet, add unit=ft to COLUMNS; if they are metres, unit=m.</source>
  <translation>In Metern gelesen fahren die Fahrzeuge {speed:.0f} km/h. Sind die Koordinaten in Fuß, ergänzen Sie unit=ft in COLUMNS; sind sie in Metern, unit=m.</translation>
</message>
<message>
  <source>The coordinates are read as feet: in metres, vehicles would move at {speed:.0f} km/h. If they are metres, add unit=m to COLUMNS.</source>
  <translation>Die Koordinaten werden als Fuß gelesen: In Metern würden die Fahrzeuge {speed:.0f} km/h fahren. Sind es Meter, ergänzen Sie unit=m in COLUMNS.</translation>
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
  <source>A private plan takes points with a column of times, or lines with time=m or time=none in COLUMNS. "{name}" holds other geometry, or both kinds.</source>
  <translation>Ein privater Plan nimmt Punkte mit einer Zeitspalte oder Linien mit time=m oder time=none in COLUMNS. „{name}“ enthält andere Geometrien oder beide Arten.</translation>
</message>
<message>
  <source>"{name}" has the vehicle id {value}, a long number that has been rounded, so vehicles cannot be told apart. Export the data again with the ids as text.</source>
  <translation>„{name}“ hat die Fahrzeug-ID {value}, eine lange Zahl, die gerundet wurde; Fahrzeuge sind daher nicht unterscheidbar. Exportieren Sie die Daten erneut mit den IDs als Text.</translation>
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
  <source>The positions lie outside SUMO_NET. Check that it is the network of this run.</source>
  <translation>Die Positionen liegen außerhalb von SUMO_NET. Prüfen Sie, ob es das Netz dieses Laufs ist.</translation>
</message>
<message>
  <source>The positions fit SUMO_NET both with and without its offset, and are taken as network coordinates. If SUMO ran with --fcd-output.utm, leave SUMO_NET empty and set TRACE_CRS.</source>
  <translation>Die Positionen passen mit und ohne Versatz zu SUMO_NET und werden als Netzkoordinaten aufgefasst. Lief SUMO mit --fcd-output.utm, lassen Sie SUMO_NET leer und setzen Sie TRACE_CRS.</translation>
</message>
<message>
  <source>Columns: {columns}</source>
  <translation>Spalten: {columns}</translation>
</message>
<message>
  <source>A private plan cannot read "{name}" without times, because one vehicle can change the order of its rows. Give the times, or use a GeoPackage.</source>
  <translation>Ein privater Plan kann „{name}“ nicht ohne Zeiten lesen, weil ein Fahrzeug die Reihenfolge der Zeilen ändern kann. Geben Sie die Zeiten an, oder verwenden Sie ein GeoPackage.</translation>
</message>
<message>
  <source>A private plan goes by the names of the columns alone. The rows suggest {columns}. If that is right, write it in COLUMNS.</source>
  <translation>Ein privater Plan richtet sich nur nach den Namen der Spalten. Die Zeilen sprechen für {columns}. Wenn das stimmt, tragen Sie es in COLUMNS ein.</translation>
</message>
<message>
  <source>The CRS of "{name}" is not known, or is not that of the other files. A private plan does not guess it from the positions. Set TRACE_CRS.</source>
  <translation>Das KBS von „{name}“ ist unbekannt oder nicht das der anderen Dateien. Ein privater Plan errät es nicht aus den Positionen. Setzen Sie TRACE_CRS.</translation>
</message>
<message>
  <source>A private plan goes by the header in the first line, and finds no id, time or position</source>
  <translation>Ein privater Plan richtet sich nach der Kopfzeile in der ersten Zeile und findet keine ID, Zeit oder Position</translation>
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
  <source>Skipped "{name}": {reason}.</source>
  <translation>„{name}“ übersprungen: {reason}.</translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has times, or only one a known CRS. Set TRACE_CRS, add time=none to COLUMNS, or narrow TRACE_FILES with a pattern such as *.csv.</source>
  <translation>Von „{first}“ und „{name}“ hat nur eine Datei Zeiten oder nur eine ein bekanntes KBS. Setzen Sie TRACE_CRS, ergänzen Sie time=none in COLUMNS oder grenzen Sie TRACE_FILES mit einem Muster wie *.csv ein.</translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has the network's offset in its positions. Give SUMO_NET, and TRACE_CRS if the network has no projection.</source>
  <translation>Von „{first}“ und „{name}“ enthält nur eine Datei den Versatz des Netzes in ihren Positionen. Geben Sie SUMO_NET an, und auch TRACE_CRS, falls das Netz keine Projektion hat.</translation>
</message>
<message>
  <source>"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check any filter or selection.</source>
  <translation>„{name}“ enthält keine GPS-Spuren: {reason}. Wählen Sie einen Layer oder eine Datei mit Positionen, und prüfen Sie Filter und Auswahl.</translation>
</message>
<message>
  <source>{what} cannot work on these traces, which have no times. Use traces that do.</source>
  <translation>{what} ist mit diesen GPS-Spuren nicht möglich, da sie keine Zeiten haben. Verwenden Sie Spuren mit Zeiten.</translation>
</message>
<message>
  <source>If this file holds no traces, leave it out with a pattern such as *.csv.</source>
  <translation>Enthält diese Datei keine GPS-Spuren, lassen Sie sie mit einem Muster wie *.csv aus.</translation>
</message>
<message>
  <source>The times in "{column}" do not change while the vehicles move, so positions are taken in row order, as with time=none in COLUMNS.</source>
  <translation>Die Zeiten in „{column}“ ändern sich nicht, während sich die Fahrzeuge bewegen. Daher werden die Positionen in der Reihenfolge der Zeilen übernommen, wie bei time=none in COLUMNS.</translation>
</message>
<message>
  <source>If the id "{value}" looks wrong, set ENCODING to the code page of the file, such as gbk or cp1251. The counts are right either way.</source>
  <translation>Sieht die ID „{value}“ falsch aus, setzen Sie ENCODING auf die Codepage der Datei, etwa gbk oder cp1251. Die Anzahlen stimmen in beiden Fällen.</translation>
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
  <source>Give the traces either as a layer (TRACES) or as files (TRACE_FILES).</source>
  <translation>Geben Sie die GPS-Spuren entweder als Layer (TRACES) oder als Dateien (TRACE_FILES) an.</translation>
</message>
<message>
  <source>ENCODING is "{name}", which is not known. Give a name such as gbk, shift_jis or cp1251.</source>
  <translation>ENCODING ist „{name}“, das ist unbekannt. Geben Sie einen Namen wie gbk, shift_jis oder cp1251 an.</translation>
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
  <source>The date {value} is read as {date}. If it means {other}, set TIME_FORMAT to {format}.</source>
  <translation>Das Datum {value} wird als {date} gelesen. Ist {other} gemeint, setzen Sie TIME_FORMAT auf {format}.</translation>
</message>
<message>
  <source>The times hold {value}, and the dates do not tell which number is the day, the month and the year. Set TIME_FORMAT, for example to {formats}.</source>
  <translation>Die Zeiten enthalten {value}, und aus den Datumsangaben geht nicht hervor, welche Zahl Tag, Monat und Jahr ist. Setzen Sie TIME_FORMAT, zum Beispiel auf {formats}.</translation>
</message>
<message>
  <source>Dates are read as {format}: no other order fits.</source>
  <translation>Datumsangaben werden als {format} gelesen: Keine andere Reihenfolge passt.</translation>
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
  <source>TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of numbers: s, ms, us, ns, min, h or days.</source>
  <translation>TIME_FORMAT „{format}“ wird nicht verstanden. Schreiben Sie es als %d/%m/%Y %H:%M:%S, mit jedem von %Y %y %m %b %d %H %I %M %S %f %p %z höchstens einmal; oder geben Sie die Maßeinheit der Zahlen an: s, ms, us, ns, min, h oder days.</translation>
</message>
<message>
  <source>The coordinates of "{name}" are in {unit}, which does not fit {crs}. Correct TRACE_CRS, or give the right unit in COLUMNS, such as unit=m or unit=deg.</source>
  <translation>Die Koordinaten von „{name}“ haben die Maßeinheit {unit}, die nicht zu {crs} passt. Korrigieren Sie TRACE_CRS oder geben Sie in COLUMNS die richtige Maßeinheit an, etwa unit=m oder unit=deg.</translation>
</message>
<message>
  <source>the device marks the position as not valid</source>
  <translation>das Gerät kennzeichnet die Position als ungültig</translation>
</message>
<message>
  <source>Column "{name}" says which positions are valid.</source>
  <translation>Spalte „{name}“ gibt an, welche Positionen gültig sind.</translation>
</message>
<message>
  <source>WEIGHT_FIELD has over {limit:,} classes. If it holds the weights themselves, leave WEIGHTS empty.</source>
  <translation>WEIGHT_FIELD hat über {limit:,} Klassen. Wenn es die Gewichte selbst enthält, lassen Sie WEIGHTS leer.</translation>
</message>
<message>
  <source>Column "{column}" of "{name}" holds "{value}", and a weight must be a number that is 0 or more. If the column holds classes, give their weights in WEIGHTS, such as bus=5,truck=3.</source>
  <translation>Die Spalte "{column}" von "{name}" enthält "{value}", ein Gewicht muss aber eine Zahl ab 0 sein. Wenn die Spalte Klassen enthält, geben Sie deren Gewichte in WEIGHTS an, etwa bus=5,truck=3.</translation>
</message>
<message>
  <source>WEIGHTS needs the column that holds the classes. Set WEIGHT_FIELD, or add it to COLUMNS, as in weight=type.</source>
  <translation>WEIGHTS braucht die Spalte mit den Klassen. Setzen Sie WEIGHT_FIELD, oder ergänzen Sie sie in COLUMNS, etwa weight=type.</translation>
</message>
<message>
  <source>The numbers in "{column}" look like names, but they are used as weights: a vehicle with 800 counts as much as 800 vehicles with 1. If they are names, give their weights in WEIGHTS, such as 800=5.</source>
  <translation>Die Zahlen in „{column}“ sehen wie Namen aus, werden aber als Gewichte verwendet: Ein Fahrzeug mit 800 zählt so viel wie 800 Fahrzeuge mit 1. Falls es Namen sind, geben Sie ihre Gewichte in WEIGHTS an, etwa 800=5.</translation>
</message>
<message>
  <source>WEIGHTS names the class "{name}", which is not in column "{column}". Correct it or leave it out. The classes are: {classes}.</source>
  <translation>WEIGHTS nennt die Klasse "{name}", die in der Spalte "{column}" nicht vorkommt. Korrigieren oder entfernen Sie sie. Die Klassen sind: {classes}.</translation>
</message>
<message>
  <source>Vehicles with no value in "{column}": {count:,}. They weigh 1.</source>
  <translation>Fahrzeuge ohne Wert in "{column}": {count:,}. Sie haben das Gewicht 1.</translation>
</message>
<message>
  <source>The largest weight in "{column}" among the counted vehicles is {weight:g}, so coverage cannot be measured. Check WEIGHT_FIELD and WEIGHTS.</source>
  <translation>Das größte Gewicht in "{column}" unter den gezählten Fahrzeugen ist {weight:g}, daher lässt sich keine Abdeckung messen. Prüfen Sie WEIGHT_FIELD und WEIGHTS.</translation>
</message>
<message>
  <source>WEIGHTS holds "{entry}". Write it as bus=5,truck=2.5, with each class once and weights that are 0 or more.</source>
  <translation>WEIGHTS enthält "{entry}". Schreiben Sie es als bus=5,truck=2.5, jede Klasse einmal und mit Gewichten ab 0.</translation>
</message>
<message>
  <source>they come from different grids</source>
  <translation>sie stammen von verschiedenen Gittern</translation>
</message>
<message>
  <source>they come from different rounds</source>
  <translation>sie stammen aus verschiedenen Runden</translation>
</message>
<message>
  <source>they come from different traces, or one was edited</source>
  <translation>sie stammen von verschiedenen GPS-Spuren, oder eines wurde bearbeitet</translation>
</message>
<message>
  <source>Every cell of "{name}" is empty because of MIN_COUNT. Make the raster again with a lower value.</source>
  <translation>Jede Zelle von „{name}“ ist wegen MIN_COUNT leer. Erzeugen Sie das Raster erneut mit einem kleineren Wert.</translation>
</message>
<message>
  <source>Raster "{name}" is not a {kind} raster from Aggregate traces. Check that the two rasters are not swapped. Use them as they were written: not clipped, warped or converted.</source>
  <translation>Raster „{name}“ ist kein {kind}-Raster aus „GPS-Spuren aggregieren“. Prüfen Sie, ob die beiden Raster vertauscht sind. Verwenden Sie sie unverändert: nicht zugeschnitten, transformiert oder konvertiert.</translation>
</message>
<message>
  <source>Rasters "{density}" and "{migration}" do not belong together: {cause}. Use two rasters from the same run.</source>
  <translation>Die Raster „{density}“ und „{migration}“ gehören nicht zusammen: {cause}. Verwenden Sie zwei Raster aus demselben Lauf.</translation>
</message>
<message>
  <source>A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan roadside units (rsu:plan) without that output.</source>
  <translation>Ein Gitter mit {columns:,} x {rows:,} Zellen ist zu groß für ein Migrationsraster: Die Grenze liegt bei {cells:,} Zellen und {side:,} je Seite. Verwenden Sie größere Zellen oder führen Sie „Roadside Units planen“ (rsu:plan) ohne diese Ausgabe aus.</translation>
</message>
<message>
  <source>No unit of "{name}" is in a cell of the grid. Check COVERED_BY and its CRS, and use the area settings of the first round.</source>
  <translation>Keine Einheit von „{name}“ liegt in einer Zelle des Gitters. Prüfen Sie COVERED_BY und sein KBS, und verwenden Sie die Gebietseinstellungen der ersten Runde.</translation>
</message>
<message>
  <source>These counts are from a later round: they leave out the vehicles that earlier units cover. Give those units as EXISTING. They are the layer that Aggregate traces had as COVERED_BY.</source>
  <translation>Diese Zählungen stammen aus einer späteren Runde: Sie lassen die Fahrzeuge aus, die frühere Einheiten abdecken. Geben Sie diese Einheiten als EXISTING an. Es ist der Layer, den „GPS-Spuren aggregieren“ als COVERED_BY hatte.</translation>
</message>
<message>
  <source>The units of "{name}" are not those that this round was made for. Zones with a unit: {found:,} in the layer, {recorded:,} in the round. As EXISTING, give the layer that Aggregate traces had as COVERED_BY, with no unit added, removed or changed.</source>
  <translation>Die Einheiten von „{name}“ sind nicht die, für die diese Runde erstellt wurde. Zonen mit einer Einheit: {found:,} im Layer, {recorded:,} in der Runde. Geben Sie als EXISTING den Layer an, den „GPS-Spuren aggregieren“ als COVERED_BY hatte, ohne eine Einheit hinzuzufügen, zu entfernen oder zu ändern.</translation>
</message>
<message>
  <source>Unit {row} of "{name}" was planned with another range. Aggregate every round with the SITES, RANGE and RANGE_FIELD of the first. If the new range is meant, delete the field "{field}" from the units.</source>
  <translation>Einheit {row} von „{name}“ wurde mit einer anderen Reichweite geplant. Aggregieren Sie jede Runde mit SITES, RANGE und RANGE_FIELD der ersten. Wenn die neue Reichweite gewollt ist, löschen Sie das Feld „{field}“ aus den Einheiten.</translation>
</message>
<message>
  <source>Unit {row} of "{name}" was planned on another grid, or was moved: it is not in the cell that its cell_id names. Aggregate every round with the traces and the area settings of the first, or with the same GRID. If the change is meant, delete the field cell_id from the units.</source>
  <translation>Einheit {row} von „{name}“ wurde auf einem anderen Gitter geplant oder verschoben: Sie liegt nicht in der Zelle, die ihre cell_id nennt. Aggregieren Sie jede Runde mit den GPS-Spuren und Gebietseinstellungen der ersten oder mit demselben GRID. Wenn die Änderung gewollt ist, löschen Sie das Feld cell_id aus den Einheiten.</translation>
</message>
<message>
  <source>"{name}" has format {found}, which is newer than this release reads ({known}). Update RSU Planner.</source>
  <translation>„{name}“ hat das Format {found}, das neuer ist, als diese Version lesen kann ({known}). Aktualisieren Sie RSU Planner.</translation>
</message>
<message>
  <source>Sites with no count, taken as 0: {count:,}.</source>
  <translation>Standorte ohne Anzahl, als 0 gewertet: {count:,}.</translation>
</message>
<message>
  <source>Pairs of sites with a known flow: {known:,} of {possible:,}. The others count as zero.</source>
  <translation>Standortpaare mit bekanntem Strom: {known:,} von {possible:,}. Die übrigen zählen als null.</translation>
</message>
<message>
  <source>The total of {total:,} vehicles is too small: this round leaves out {left_out:,}, and one site counts {count:,.0f} more. Correct TOTAL_VEHICLES, or leave it empty.</source>
  <translation>Die Gesamtzahl von {total:,} Fahrzeugen ist zu klein: Diese Runde lässt {left_out:,} aus, und ein Standort zählt {count:,.0f} weitere. Korrigieren Sie TOTAL_VEHICLES, oder lassen Sie es leer.</translation>
</message>
<message>
  <source>Rows are missing from "{name}": it has {count:,}, and was written with {written:,.0f}. The missing flows count as zero, so the coverage may be too high. Use the whole table, with no filter.</source>
  <translation>In „{name}“ fehlen Zeilen: Vorhanden sind {count:,}, geschrieben wurden {written:,.0f}. Die fehlenden Ströme zählen als null, daher kann die Abdeckung zu hoch sein. Verwenden Sie die ganze Tabelle ohne Filter.</translation>
</message>
<message>
  <source>"{name}" has no rows. Every flow counts as zero, so the coverage may be too high. Check the file, and any filter on the layer.</source>
  <translation>„{name}“ hat keine Zeilen. Jeder Strom zählt als null, daher kann die Abdeckung zu hoch sein. Prüfen Sie die Datei und etwaige Filter des Layers.</translation>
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
  <source>Flows skipped because no site has their id: {count:,}, for example "{id}". Check SITE_ID_FIELD.</source>
  <translation>Ströme, übersprungen, weil kein Standort ihre ID hat: {count:,}, zum Beispiel „{id}“. Prüfen Sie SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows skipped because they have no count, or lead from a site to itself: {count:,}.</source>
  <translation>Ströme, übersprungen, weil sie keine Anzahl haben oder von einem Standort zu ihm selbst führen: {count:,}.</translation>
</message>
<message>
  <source>Flows that repeat a pair of sites: {count:,}. Their counts are added together.</source>
  <translation>Ströme, die ein Standortpaar wiederholen: {count:,}. Ihre Anzahlen werden addiert.</translation>
</message>
<message>
  <source>Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.</source>
  <translation>Zeilen gelesen: {read:,}; verwendet: {used:,}; übersprungen: {skipped:,}.</translation>
</message>
<message>
  <source>The flows' ids also match the sites' field "{field}". Set SITE_ID_FIELD.</source>
  <translation>Die IDs der Ströme passen auch zum Feld „{field}“ der Standorte. Setzen Sie SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows that exceed a site's count when both directions are added: {count:,}. They are scaled down to that count. Check that the tables count each vehicle once, and cover the same period.</source>
  <translation>Ströme, die in der Summe beider Richtungen die Anzahl eines Standorts übersteigen: {count:,}. Sie werden auf diese Anzahl herunterskaliert. Prüfen Sie, ob die Tabellen jedes Fahrzeug nur einmal zählen und denselben Zeitraum umfassen.</translation>
</message>
<message>
  <source>The tables do not give the total number of vehicles, so percentages are NULL. Set TOTAL_VEHICLES if you know it.</source>
  <translation>Aus den Tabellen geht die Gesamtzahl der Fahrzeuge nicht hervor, daher sind Prozentwerte NULL. Setzen Sie TOTAL_VEHICLES, falls bekannt.</translation>
</message>
<message>
  <source>The total of {total:,.0f} vehicles is less than one site's count of {count:,.0f}. Correct TOTAL_VEHICLES.</source>
  <translation>Die Gesamtzahl von {total:,.0f} Fahrzeugen ist kleiner als die Anzahl {count:,.0f} eines Standorts. Korrigieren Sie TOTAL_VEHICLES.</translation>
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
  <source>Tables "{counts}" and "{flows}" come from different rounds. Use two tables from the same run of Aggregate traces, with all their fields.</source>
  <translation>Die Tabellen „{counts}“ und „{flows}“ stammen aus verschiedenen Runden. Verwenden Sie zwei Tabellen aus demselben Lauf von „GPS-Spuren aggregieren“, mit allen ihren Feldern.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is missing, was edited, or has rows from different rounds. Use the site counts as Aggregate traces wrote them.</source>
  <translation>Das Feld „{field}“ von „{name}“ fehlt, wurde bearbeitet oder hat Zeilen aus verschiedenen Runden. Verwenden Sie die Standortzählungen so, wie „GPS-Spuren aggregieren“ sie geschrieben hat.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}". Write 1 or yes, and for no write 0, no or nothing.</source>
  <translation>Das Feld "{field}" von "{name}" enthält "{value}". Schreiben Sie 1 oder ja, und für nein 0, nein oder nichts.</translation>
</message>
<message>
  <source>Layer "{name}" has no geometry. Choose a layer of points, or a table file with the columns lon and lat. This one has: {fields}.</source>
  <translation>Layer „{name}“ hat keine Geometrie. Wählen Sie einen Punktlayer oder eine Tabellendatei mit den Spalten lon und lat. Dieser hat: {fields}.</translation>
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
  <translation>Objekt {row} von „{name}“ hat keinen Punkt oder mehrere. Wenden Sie „Leergeometrien entfernen“ oder „Mehr- zu einteilig“ auf den Layer an.</translation>
</message>
<message>
  <source>Layer "{name}" has no field "{field}". Choose one of: {fields}.</source>
  <translation>Layer „{name}“ hat kein Feld „{field}“. Wählen Sie eines von: {fields}.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}". It is read as {number:.0f}, because a count is a whole number. If it has decimals, round the counts.</source>
  <translation>Feld „{field}“ von „{name}“ enthält „{value}“. Das wird als {number:.0f} gelesen, weil eine Anzahl eine ganze Zahl ist. Falls es Nachkommastellen sind, runden Sie die Anzahlen.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which may be {large:.0f} or {small:g}. Write the numbers with no thousands separator, and with more or fewer than three decimals.</source>
  <translation>Feld „{field}“ von „{name}“ enthält „{value}“, was {large:.0f} oder {small:g} bedeuten kann. Schreiben Sie die Zahlen ohne Tausendertrennzeichen und mit mehr oder weniger als drei Nachkommastellen.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a plain number. Write numbers as 12000 or 1.5, with no unit or thousands separator.</source>
  <translation>Feld „{field}“ von „{name}“ enthält „{value}“, das ist keine reine Zahl. Schreiben Sie Zahlen als 12000 oder 1.5, ohne Maßeinheit und Tausendertrennzeichen.</translation>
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
  <source>Layer "{name}" has no known CRS. Set it in the layer's properties, or run Assign projection on it. In a table, give the positions in the columns lon and lat.</source>
  <translation>Layer „{name}“ hat kein bekanntes KBS. Setzen Sie es in den Layereigenschaften oder wenden Sie „Projektion zuweisen“ an. Geben Sie in einer Tabelle die Positionen in den Spalten lon und lat an.</translation>
</message>
<message>
  <source>Features of "{name}" at (0, 0), which usually means that the position is not known: {count:,}. The first is feature {row}. Correct their coordinates, or remove them.</source>
  <translation>Objekte von „{name}“ bei (0, 0), was meist eine unbekannte Position bedeutet: {count:,}. Das erste ist Objekt {row}. Korrigieren Sie ihre Koordinaten oder entfernen Sie die Objekte.</translation>
</message>
<message>
  <source>Positions in "{name}" that are not possible in {crs}, or are very far from the others: {count:,}. The first is in {row}: x {x:.10g}, y {y:.10g}. Correct their coordinates, or remove them.</source>
  <translation>Positionen in „{name}“, die in {crs} nicht möglich sind oder sehr weit von den anderen liegen: {count:,}. Die erste steht in {row}: x {x:.10g}, y {y:.10g}. Korrigieren Sie ihre Koordinaten oder entfernen Sie sie.</translation>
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
  <source>x and y are probably swapped, because they fit when they are exchanged. Add swap=yes to COLUMNS, or run Swap X and Y coordinates on the layer.</source>
  <translation>x und y sind wohl vertauscht, denn umgekehrt würden sie passen. Ergänzen Sie swap=yes in COLUMNS oder wenden Sie „X- und Y-Koordinaten vertauschen“ auf den Layer an.</translation>
</message>
<message>
  <source>The grid cannot use {crs}, because that CRS is in degrees or is badly distorted here. Use a local projected CRS such as the UTM zone, or let the tool build the grid.</source>
  <translation>Das Gitter kann {crs} nicht verwenden, weil dieses KBS in Grad ist oder hier stark verzerrt. Verwenden Sie ein örtliches projiziertes KBS wie die UTM-Zone, oder lassen Sie das Werkzeug das Gitter aufbauen.</translation>
</message>
<message>
  <source>row {row}</source>
  <translation>Zeile {row}</translation>
</message>
<message>
  <source>A geometry is damaged or curved. Run Fix geometries or Segmentize by maximum angle on the layer.</source>
  <translation>Eine Geometrie ist beschädigt oder enthält Kurven. Wenden Sie „Geometrien reparieren“ oder „Nach Maximalwinkel segmentieren“ auf den Layer an.</translation>
</message>
<message>
  <source>Vehicles left out because they pass a unit of COVERED_BY: {count:,} of {total:,} = {share:.2f} %.</source>
  <translation>Fahrzeuge, die ausgelassen werden, weil sie eine Einheit von COVERED_BY passieren: {count:,} von {total:,} = {share:.2f} %.</translation>
</message>
<message>
  <source>Subtracting one round from another shows the vehicles that were covered between them, even if they are fewer than MIN_COUNT.</source>
  <translation>Wer eine Runde von einer anderen abzieht, sieht die dazwischen abgedeckten Fahrzeuge, auch wenn es weniger als MIN_COUNT sind.</translation>
</message>
<message>
  <source>The earlier units cover every vehicle already. No further unit or round is needed.</source>
  <translation>Die früheren Einheiten decken bereits jedes Fahrzeug ab. Es ist keine weitere Einheit oder Runde nötig.</translation>
</message>
<message>
  <source>Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; hidden by MIN_COUNT: {blanked:,}.</source>
  <translation>Zonen mit Verkehr: {count:,}; mit weniger als {limit} Fahrzeugen: {few:,}; durch MIN_COUNT unterdrückt: {blanked:,}.</translation>
</message>
<message>
  <source>The flows of a zone with few vehicles show where those vehicles drove. Raise MIN_COUNT before you share the outputs.</source>
  <translation>Die Ströme einer Zone mit wenigen Fahrzeugen zeigen, wo diese gefahren sind. Erhöhen Sie MIN_COUNT, bevor Sie die Ausgaben weitergeben.</translation>
</message>
<message>
  <source>Other classes</source>
  <translation>Andere Klassen</translation>
</message>
<message>
  <source>{name} (weight {weight:.4g}): {covered:,} of {vehicles:,}</source>
  <translation>{name} (Gewicht {weight:.4g}): {covered:,} von {vehicles:,}</translation>
</message>
<message>
  <source>Vehicles covered by class. {classes}.</source>
  <translation>Abgedeckte Fahrzeuge je Klasse. {classes}.</translation>
</message>
<message>
  <source>No class</source>
  <translation>Ohne Klasse</translation>
</message>
<message>
  <source>Fit to the counts</source>
  <translation>Anpassung an die Zählungen</translation>
</message>
<message>
  <source>Trips that the counts imply: {trips:,.0f}; from or to outside: {share:.0f} %.</source>
  <translation>Fahrten, die aus den Zählungen folgen: {trips:,.0f}; von oder nach außerhalb: {share:.0f} %.</translation>
</message>
<message>
  <source>Counts that no trip can pass, and that are not met: {count:,}. Check their direction, the one-way roads, and that a table of trips serves those roads.</source>
  <translation>Zählungen, an denen keine Fahrt vorbeiführen kann und die nicht getroffen werden: {count:,}. Prüfen Sie ihre Richtung, die Einbahnstraßen und ob eine Fahrtentabelle diese Straßen bedient.</translation>
</message>
<message>
  <source>Counts that are left out of the fit are badly predicted, so the traffic between the counts is a guess. Add counts or an OD_TABLE, and check the one-way roads.</source>
  <translation>Zählungen, die bei der Anpassung weggelassen werden, werden schlecht vorhergesagt; der Verkehr zwischen den Zählungen ist also geraten. Ergänzen Sie Zählungen oder OD_TABLE, und prüfen Sie die Einbahnstraßen.</translation>
</message>
<message>
  <source>{share:.0%} of the roads are over {metres:,.0f} m from any count, so the traffic there is a guess. Add counts there, or plan only for the part that has some.</source>
  <translation>{share:.0%} der Straßen sind über {metres:,.0f} m von jeder Zählung entfernt; der Verkehr dort ist also geraten. Ergänzen Sie dort Zählungen, oder planen Sie nur für den Teil, der welche hat.</translation>
</message>
<message>
  <source>row {row} ({count:,.0f}, not about {implied:,.0f})</source>
  <translation>Zeile {row} ({count:,.0f} statt etwa {implied:,.0f})</translation>
</message>
<message>
  <source>Counts that are far above what the others imply: {count:,}. They are still fitted: {rows}. Check their digits, places and hours.</source>
  <translation>Zählungen, die weit über dem liegen, was die anderen erwarten lassen: {count:,}. Sie bleiben in der Anpassung: {rows}. Prüfen Sie ihre Ziffern, Orte und Stunden.</translation>
</message>
<message>
  <source>row {row} ({count:,.0f}) against row {other} ({theirs:,.0f})</source>
  <translation>Zeile {row} ({count:,.0f}) gegen Zeile {other} ({theirs:,.0f})</translation>
</message>
<message>
  <source>Counts that contradict another on the same routes: {count:,}. The first of each pair is left out: {pairs}. Check their places, directions and hours.</source>
  <translation>Zählungen, die einer anderen auf denselben Routen widersprechen: {count:,}. Die erste jedes Paars wird weggelassen: {pairs}. Prüfen Sie ihre Orte, Richtungen und Stunden.</translation>
</message>
<message>
  <source>Evaluated units</source>
  <translation>Bewertete Einheiten</translation>
</message>
<message>
  <source>Units: {count:,}; vehicles covered: {covered:,.0f}{share}.</source>
  <translation>Einheiten: {count:,}; abgedeckte Fahrzeuge: {covered:,.0f}{share}.</translation>
</message>
<message>
  <source>The traces have no times, so every duration is NULL.</source>
  <translation>Die GPS-Spuren haben keine Zeiten, daher ist jede Dauer NULL.</translation>
</message>
<message>
  <source>Expect this plan to cover {coverage:.1f} % of vehicles like these: very likely between {low:.1f} and {high:.1f} %.</source>
  <translation>Dieser Plan deckt voraussichtlich {coverage:.1f} % solcher Fahrzeuge ab: sehr wahrscheinlich {low:.1f} bis {high:.1f} %.</translation>
</message>
<message>
  <source>The range allows only for the size of the sample. Other kinds of vehicle may fare differently: taxis are not commuters.</source>
  <translation>Die Spanne berücksichtigt nur die Größe der Stichprobe. Andere Fahrzeuge können anders abschneiden: Taxis sind keine Pendler.</translation>
</message>
<message>
  <source>The plan covers {coverage:.1f} % of the vehicles that it was made for.</source>
  <translation>Der Plan deckt {coverage:.1f} % der Fahrzeuge ab, für die er erstellt wurde.</translation>
</message>
<message>
  <source>There are too few vehicles to tell what the plan covers of others. That takes at least {count} tracked vehicles, so do not quote this coverage.</source>
  <translation>Es sind zu wenige Fahrzeuge, um zu sagen, wie viele andere der Plan abdeckt. Dafür braucht es mindestens {count} erfasste Fahrzeuge. Zitieren Sie diese Abdeckung daher nicht.</translation>
</message>
<message>
  <source>The target of {target:g} % is expected to hold.</source>
  <translation>Das Ziel von {target:g} % wird voraussichtlich eingehalten.</translation>
</message>
<message>
  <source>The target of {target:g} % is not expected to hold.</source>
  <translation>Das Ziel von {target:g} % wird voraussichtlich nicht eingehalten.</translation>
</message>
<message>
  <source>More units would not get there: it takes more vehicles to plan on.</source>
  <translation>Mehr Einheiten würden es nicht erreichen: Dafür braucht die Planung mehr Fahrzeuge.</translation>
</message>
<message>
  <source>With the strategy "{strategy}" it would take about {needed:,} new units, and not {placed:,}.</source>
  <translation>Mit der Strategie „{strategy}“ wären dafür etwa {needed:,} neue Einheiten nötig, nicht {placed:,}.</translation>
</message>
<message>
  <source>The plan covers {claimed:.1f} % of the vehicles that it was made for, but only about {expected:.1f} % of others. Quote the lower figure. To narrow the gap, use more vehicles, such as those of more days, or plan fewer units or on larger zones.</source>
  <translation>Der Plan deckt {claimed:.1f} % der Fahrzeuge ab, für die er erstellt wurde, aber nur etwa {expected:.1f} % der anderen. Zitieren Sie die kleinere Zahl. Um den Abstand zu verringern, verwenden Sie mehr Fahrzeuge, etwa von weiteren Tagen, oder planen Sie weniger Einheiten oder mit größeren Zonen.</translation>
</message>
<message>
  <source>The strategy "Robust" usually covers more of the others.</source>
  <translation>Die Strategie „Robust“ deckt meist mehr der anderen ab.</translation>
</message>
<message>
  <source>Ranked by the coverage of these vehicles alone: {listed}.</source>
  <translation>Rangfolge nach der Abdeckung nur dieser Fahrzeuge: {listed}.</translation>
</message>
<message>
  <source>Ranked by the expected coverage of other vehicles: {listed}.</source>
  <translation>Rangfolge nach der erwarteten Abdeckung anderer Fahrzeuge: {listed}.</translation>
</message>
<message>
  <source>Unit {number} (existing)</source>
  <translation>Einheit {number} (bestehend)</translation>
</message>
<message>
  <source>Unit {number}</source>
  <translation>Einheit {number}</translation>
</message>
<message>
  <source>Coverage so far</source>
  <translation>Abdeckung bisher</translation>
</message>
<message>
  <source>Units: {count:,}, of which already installed: {old:,}.</source>
  <translation>Einheiten: {count:,}, davon bereits installiert: {old:,}.</translation>
</message>
<message>
  <source>Units: {count:,}.</source>
  <translation>Einheiten: {count:,}.</translation>
</message>
<message>
  <source>Together they cover an estimated {coverage:.1f} % of the vehicles.</source>
  <translation>Zusammen decken sie geschätzt {coverage:.1f} % der Fahrzeuge ab.</translation>
</message>
<message>
  <source>Together they cover {coverage:.1f} % of the vehicles.</source>
  <translation>Zusammen decken sie {coverage:.1f} % der Fahrzeuge ab.</translation>
</message>
<message>
  <source>Together they reach a coverage of {coverage:.1f} %.</source>
  <translation>Zusammen erreichen sie eine Abdeckung von {coverage:.1f} %.</translation>
</message>
<message>
  <source>Latitude, longitude</source>
  <translation>Breite, Länge</translation>
</message>
<message>
  <source>SUMO_NET is not used: this format has longitudes and latitudes.</source>
  <translation>SUMO_NET wird nicht verwendet: Dieses Format hat Längen- und Breitengrade.</translation>
</message>
<message>
  <source>The units have no CRS, and are taken as network coordinates.</source>
  <translation>Die Einheiten haben kein KBS und gelten als Netzkoordinaten.</translation>
</message>
<message>
  <source>This format has the coordinates of a road network. Set SUMO_NET to the simulation's .net.xml file, with its location and convBoundary.</source>
  <translation>Dieses Format hat die Koordinaten eines Straßennetzes. Setzen Sie SUMO_NET auf die .net.xml-Datei der Simulation, mit location und convBoundary.</translation>
</message>
<message>
  <source>SUMO_NET has no projection, so units in {crs} cannot be put on it. Reproject the units to the CRS that the network was made from, or use a network with a projection.</source>
  <translation>SUMO_NET hat keine Projektion, daher lassen sich Einheiten in {crs} nicht darauf setzen. Projizieren Sie die Einheiten in das KBS, aus dem das Netz erstellt wurde, oder verwenden Sie ein Netz mit Projektion.</translation>
</message>
<message>
  <source>The units or SUMO_NET have no CRS. The units fit the network when its offset is added to their coordinates, so that is done. Check in SUMO that they lie on their roads.</source>
  <translation>Die Einheiten oder SUMO_NET haben kein KBS. Die Einheiten passen ins Netz, wenn dessen Versatz zu ihren Koordinaten addiert wird; das geschieht daher. Prüfen Sie in SUMO, ob sie auf ihren Straßen liegen.</translation>
</message>
<message>
  <source>No unit of "{name}" is on SUMO_NET: they are at {units}, and the network is at {network}. Check that it is the network of this plan.</source>
  <translation>Keine Einheit von „{name}“ liegt in SUMO_NET: Sie liegen bei {units}, das Netz bei {network}. Prüfen Sie, ob es das Netz dieses Plans ist.</translation>
</message>
<message>
  <source>Units outside SUMO_NET: {count:,}. The first is unit {number}. They are written too, and a simulator may refuse them.</source>
  <translation>Einheiten außerhalb von SUMO_NET: {count:,}. Die erste ist Einheit {number}. Sie werden mitgeschrieben, und ein Simulator kann sie ablehnen.</translation>
</message>
<message>
  <source>Covered area</source>
  <translation>Abgedeckte Fläche</translation>
</message>
<message>
  <source>Units with no footprint in "{name}": {count:,}. Check that it is of the same plan.</source>
  <translation>Einheiten ohne Abdeckungsfläche in „{name}“: {count:,}. Prüfen Sie, ob der Layer zum selben Plan gehört.</translation>
</message>
<message>
  <source>Units that record no range and no cell: {count:,}. To show what they cover, give FOOTPRINTS.</source>
  <translation>Einheiten, die weder Reichweite noch Zelle festhalten: {count:,}. Um ihre Abdeckung zu zeigen, geben Sie FOOTPRINTS an.</translation>
</message>
<message>
  <source>Radio range with no obstacles</source>
  <translation>Funkreichweite ohne Hindernisse</translation>
</message>
<message>
  <source>Grid cell</source>
  <translation>Gitterzelle</translation>
</message>
<message>
  <source>"{name}" has {count:,} units, and the limit is {limit:,}. Filter the layer, or select some of them.</source>
  <translation>„{name}“ hat {count:,} Einheiten, und die Grenze liegt bei {limit:,}. Filtern Sie den Layer, oder wählen Sie einige aus.</translation>
</message>
<message>
  <source>"{name}" holds {count:,} plans, one for each value of its field "{field}". Filter the layer to one of them, or select its units.</source>
  <translation>„{name}“ enthält {count:,} Pläne, einen je Wert des Feldes „{field}“. Filtern Sie den Layer auf einen davon, oder wählen Sie dessen Einheiten aus.</translation>
</message>
<message>
  <source>Feature {row} of "{name}" is not on the earth. Set the CRS that the layer is really in.</source>
  <translation>Objekt {row} von „{name}“ liegt nicht auf der Erde. Setzen Sie das KBS, in dem der Layer wirklich vorliegt.</translation>
</message>
<message>
  <source>Units that were moved after they were planned: {count:,}. Their new places are used, but their streets and figures are those of the old ones. Evaluate the units again to bring these up to date.</source>
  <translation>Nach der Planung verschobene Einheiten: {count:,}. Ihre neuen Orte werden verwendet, doch Straßen und Kennzahlen sind die der alten. Bewerten Sie die Einheiten erneut, um diese zu aktualisieren.</translation>
</message>
<message>
  <source>Units whose "{field}" is empty, repeated or no whole number: {count:,}. They are numbered from {first}.</source>
  <translation>Einheiten, deren „{field}“ leer, wiederholt oder keine ganze Zahl ist: {count:,}. Sie werden ab {first} nummeriert.</translation>
</message>
<message>
  <source>Vehicles that pass</source>
  <translation>Passierende Fahrzeuge</translation>
</message>
<message>
  <source>Not covered by an earlier unit</source>
  <translation>Davon neu abgedeckt</translation>
</message>
<message>
  <source>no</source>
  <translation>nein</translation>
</message>
<message>
  <source>yes</source>
  <translation>ja</translation>
</message>
<message>
  <source>Vehicles that the earlier units cover together: {count:,} (measured).</source>
  <translation>Fahrzeuge, die die früheren Einheiten zusammen abdecken: {count:,} (gemessen).</translation>
</message>
<message>
  <source>{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).</source>
  <translation>{strategy}. Neue Einheiten: {count:,}; abgedeckte Fahrzeuge: {covered:,.0f}{share} ({basis}).</translation>
</message>
<message>
  <source>The new units cost {cost:,.10g}.</source>
  <translation>Die neuen Einheiten kosten {cost:,.10g}.</translation>
</message>
<message>
  <source>TARGET is compared with an estimate of the coverage. Evaluate the plan on traces to be sure.</source>
  <translation>TARGET wird mit einer Schätzung der Abdeckung verglichen. Bewerten Sie den Plan mit GPS-Spuren, um sicherzugehen.</translation>
</message>
<message>
  <source>The TARGET of {target:g} % is not reached.</source>
  <translation>Das TARGET von {target:g} % wird nicht erreicht.</translation>
</message>
<message>
  <source>, which is {coverage:.2f} % by weight</source>
  <translation>, das sind {coverage:.2f} % nach Gewicht</translation>
</message>
<message>
  <source> = {coverage:.2f} %</source>
  <translation> = {coverage:.2f} %</translation>
</message>
<message>
  <source>A unit at every possible place would cover {coverage:.2f} %.</source>
  <translation>Eine Einheit an jedem möglichen Platz würde {coverage:.2f} % abdecken.</translation>
</message>
<message>
  <source>Every possible place has a unit already. Add sites, or check EXISTING.</source>
  <translation>Jeder mögliche Platz hat schon eine Einheit. Fügen Sie Standorte hinzu oder prüfen Sie EXISTING.</translation>
</message>
<message>
  <source>Units placed: only {count:,}. MIN_SPACING leaves no room for more.</source>
  <translation>Platzierte Einheiten: nur {count:,}. MIN_SPACING lässt keinen Platz für weitere.</translation>
</message>
<message>
  <source>EXCLUDE covers every zone that has traffic, so no unit can be placed.</source>
  <translation>Jede Zone mit Verkehr liegt in EXCLUDE, daher lässt sich keine Einheit platzieren.</translation>
</message>
<message>
  <source>Units placed: only {count:,}. Every other zone that could add a vehicle lies inside EXCLUDE or outside STUDY_AREA. Change that area to place more.</source>
  <translation>Platzierte Einheiten: nur {count:,}. Jede weitere Zone, die ein Fahrzeug hinzubringen könnte, liegt in EXCLUDE oder außerhalb von STUDY_AREA. Ändern Sie dieses Gebiet, um mehr zu platzieren.</translation>
</message>
<message>
  <source>The cheapest site that can be used costs {cost:,.10g}. Raise BUDGET, or check COST_FIELD.</source>
  <translation>Der günstigste nutzbare Standort kostet {cost:,.10g}. Erhöhen Sie BUDGET oder prüfen Sie COST_FIELD.</translation>
</message>
<message>
  <source>Every available site costs more than the BUDGET.</source>
  <translation>Jeder verfügbare Standort kostet mehr, als BUDGET erlaubt.</translation>
</message>
<message>
  <source>with a unit already</source>
  <translation>schon mit Einheit</translation>
</message>
<message>
  <source>adding no vehicle</source>
  <translation>ohne zusätzliches Fahrzeug</translation>
</message>
<message>
  <source>inside EXCLUDE or outside STUDY_AREA</source>
  <translation>in EXCLUDE oder außerhalb von STUDY_AREA</translation>
</message>
<message>
  <source>nearer to a unit than MIN_SPACING</source>
  <translation>näher an einer Einheit als MIN_SPACING</translation>
</message>
<message>
  <source>No site within the BUDGET can be used ({causes}).</source>
  <translation>Kein Standort, den BUDGET erlaubt, ist nutzbar ({causes}).</translation>
</message>
<message>
  <source>Units placed: only {count:,}. This strategy finds no other zone that adds a vehicle.</source>
  <translation>Platzierte Einheiten: nur {count:,}. Diese Strategie findet keine weitere Zone, die ein Fahrzeug hinzubringt.</translation>
</message>
<message>
  <source>Coverage by group</source>
  <translation>Abdeckung nach Gruppe</translation>
</message>
<message>
  <source>The groups that are covered worst: {groups}.</source>
  <translation>Die am schlechtesten abgedeckten Gruppen: {groups}.</translation>
</message>
<message>
  <source>Every group is covered to {target:g} % or more.</source>
  <translation>Jede Gruppe ist zu {target:g} % oder mehr abgedeckt.</translation>
</message>
<message>
  <source>Groups that stay below the GROUP_TARGET of {target:g} %: {count:,}. They are: {groups}. Of these, {hopeless:,} would not reach it with a unit at every possible place. Add sites for those, and allow more units or money for the others.</source>
  <translation>Gruppen, die unter dem GROUP_TARGET von {target:g} % bleiben: {count:,}. Es sind: {groups}. Davon würden {hopeless:,} es auch mit einer Einheit an jedem möglichen Ort nicht erreichen. Fügen Sie für diese Standorte hinzu, und erlauben Sie für die anderen mehr Einheiten oder Geld.</translation>
</message>
<message>
  <source>Contacts per vehicle</source>
  <translation>Kontakte je Fahrzeug</translation>
</message>
<message>
  <source>The guarantee holds only if the roads, grid, sites, study area, existing units and excluded areas were not made from these traces.</source>
  <translation>Die Garantie gilt nur, wenn Straßen, Gitter, Standorte, Untersuchungsgebiet, bestehende Einheiten und ausgeschlossene Gebiete nicht aus diesen GPS-Spuren erstellt wurden.</translation>
</message>
<message>
  <source>"{name}" was made from traces. If they were these traces, the plan is not private.</source>
  <translation>„{name}“ wurde aus GPS-Spuren erstellt. Wenn es diese Spuren waren, ist der Plan nicht privat.</translation>
</message>
<message>
  <source>A differentially private plan, with epsilon = {epsilon:g}.</source>
  <translation>Ein Plan mit Differential Privacy, mit Epsilon = {epsilon:g}.</translation>
</message>
<message>
  <source>Roadside units</source>
  <translation>Roadside Units</translation>
</message>
<message>
  <source>Private plan with epsilon = {epsilon:g}. New units: {count:,}; coverage: {coverage:.2f} %. Hand on only the units, and not this log. Every plan that you hand on adds its epsilon, and so does every plan that you try and reject.</source>
  <translation>Privater Plan mit Epsilon = {epsilon:g}. Neue Einheiten: {count:,}; Abdeckung: {coverage:.2f} %. Geben Sie nur die Einheiten weiter, nicht dieses Protokoll. Jeder Plan, den Sie weitergeben, addiert sein Epsilon, ebenso jeder Plan, den Sie ausprobieren und verwerfen.</translation>
</message>
<message>
  <source>With SPLIT_TRIPS, the plan protects one trip, and not all the trips of a vehicle.</source>
  <translation>Mit SPLIT_TRIPS schützt der Plan eine Fahrt, nicht alle Fahrten eines Fahrzeugs.</translation>
</message>
<message>
  <source>Contacts</source>
  <translation>Kontakte</translation>
</message>
<message>
  <source>Units passed</source>
  <translation>Passierte Einheiten</translation>
</message>
<message>
  <source>{best} covers the most, {coverage:.1f} % of {vehicles}.</source>
  <translation>{best} deckt am meisten ab, {coverage:.1f} % von {vehicles}.</translation>
</message>
<message>
  <source>{best} is expected to cover the most of other vehicles like these: {coverage:.1f} %.</source>
  <translation>{best} deckt voraussichtlich die meisten anderen Fahrzeuge dieser Art ab: {coverage:.1f} %.</translation>
</message>
<message>
  <source>Its plan covers {coverage:.1f} % of the {vehicles} that it was made for.</source>
  <translation>Bei den Fahrzeugen, für die der Plan erstellt wurde, sind es {coverage:.1f} % von {vehicles}.</translation>
</message>
<message>
  <source>FPF (full projection of the flow) covers {fpf:.1f} %, and the densest cells {densest:.1f} %.</source>
  <translation>FPF (vollständige Projektion des Stroms) deckt {fpf:.1f} % ab, die dichtesten Zellen {densest:.1f} %.</translation>
</message>
<message>
  <source>Comparison of strategies</source>
  <translation>Vergleich der Strategien</translation>
</message>
<message>
  <source>The best strategy comes first. The expected coverage is that of other vehicles like these, by the smaller plan. The other figures are of the vehicles that the plans were made for, and so flatter them.</source>
  <translation>Die beste Strategie steht oben. Die erwartete Abdeckung ist die anderer Fahrzeuge dieser Art durch den kleineren Plan. Die übrigen Zahlen gelten für die Fahrzeuge, für die die Pläne erstellt wurden, und schmeicheln ihnen daher.</translation>
</message>
<message>
  <source>Upper bound</source>
  <translation>Obere Schranke</translation>
</message>
<message>
  <source>Expected</source>
  <translation>Erwartet</translation>
</message>
<message>
  <source>At least</source>
  <translation>Mindestens</translation>
</message>
<message>
  <source>At most</source>
  <translation>Höchstens</translation>
</message>
<message>
  <source>New units</source>
  <translation>Neue Einheiten</translation>
</message>
<message>
  <source>Coverage as units are added</source>
  <translation>Abdeckung mit wachsender Zahl von Einheiten</translation>
</message>
<message>
  <source>Greedy with swaps and Exact plan only for the two limits in the table. Elsewhere, their lines show the first units of those plans. A plan made for that smaller number may cover more.</source>
  <translation>„Greedy mit Tausch“ und „Exakt“ planen nur für die beiden Grenzen in der Tabelle. An den übrigen Stellen zeigen ihre Linien die ersten Einheiten dieser Pläne. Ein eigener Plan für diese kleinere Anzahl kann mehr abdecken.</translation>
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
  <source>Vehicles per unit</source>
  <translation>Fahrzeuge je Einheit</translation>
</message>
<message>
  <source>The distinct vehicles that pass each unit. The interval is the 95 % confidence interval of the mean (Student's t).</source>
  <translation>Die Anzahl verschiedener Fahrzeuge, die jede Einheit passieren. Das Intervall ist das 95-%-Konfidenzintervall des Mittelwerts (Student-t-Verteilung).</translation>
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
  <source>Units passed per vehicle</source>
  <translation>Passierte Einheiten je Fahrzeug</translation>
</message>
<message>
  <source>The vehicles at 0 pass no unit, and so are not covered.</source>
  <translation>Die Fahrzeuge bei 0 passieren keine Einheit und sind daher nicht abgedeckt.</translation>
</message>
<message>
  <source>Map of the units</source>
  <translation>Karte der Einheiten</translation>
</message>
<message>
  <source>The colour of each zone shows its number of distinct vehicles.</source>
  <translation>Die Farbe jeder Zone zeigt ihre Anzahl verschiedener Fahrzeuge.</translation>
</message>
<message>
  <source>The densest zones</source>
  <translation>Die dichtesten Zonen</translation>
</message>
<message>
  <source>The zones with at least this share of the densest zone's vehicles. Zones along one road mostly count the same vehicles.</source>
  <translation>Die Zonen mit mindestens diesem Anteil der Fahrzeuge der dichtesten Zone. Zonen entlang einer Straße zählen meist dieselben Fahrzeuge.</translation>
</message>
<message>
  <source>Modelled against counted</source>
  <translation>Modelliert gegen gezählt</translation>
</message>
<message>
  <source>GEH measures the difference between two hourly flows, and under 5 is the usual mark of a good fit. That is the band. On the right, each count is predicted by a fit that did not see it: this shows how well the roads with no count are known.</source>
  <translation>GEH misst den Unterschied zweier Stundenwerte, und unter 5 gilt üblicherweise als gute Anpassung. Das ist das Band. Rechts wird jede Zählung von einer Anpassung vorhergesagt, die sie nicht gesehen hat: Das zeigt, wie gut die Straßen ohne Zählung bekannt sind.</translation>
</message>
<message>
  <source>Fitted</source>
  <translation>Angepasst</translation>
</message>
<message>
  <source>Left out of the fit</source>
  <translation>Bei der Anpassung weggelassen</translation>
</message>
<message>
  <source>Counts</source>
  <translation>Zählungen</translation>
</message>
<message>
  <source>GEH under 5 (%)</source>
  <translation>GEH unter 5 (%)</translation>
</message>
<message>
  <source>Median GEH</source>
  <translation>Median des GEH</translation>
</message>
<message>
  <source>The counts imply {trips:,.0f} trips. They tell how busy a road is, and not how long the trips are, so a good fit is no proof of a plan's coverage.</source>
  <translation>Aus den Zählungen folgen {trips:,.0f} Fahrten. Sie sagen, wie stark eine Straße befahren ist, nicht wie lang die Fahrten sind. Eine gute Anpassung beweist also nicht die Abdeckung eines Plans.</translation>
</message>
<message>
  <source>Traffic fitted to counts</source>
  <translation>An Zählungen angepasster Verkehr</translation>
</message>
<message>
  <source>Map of the traffic</source>
  <translation>Karte des Verkehrs</translation>
</message>
<message>
  <source>A wider road has more modelled vehicles.</source>
  <translation>Eine breitere Straße hat mehr modellierte Fahrzeuge.</translation>
</message>
<message>
  <source>The counts that are met worst</source>
  <translation>Die am schlechtesten getroffenen Zählungen</translation>
</message>
<message>
  <source>Evaluation of roadside units</source>
  <translation>Bewertung von Roadside Units</translation>
</message>
<message>
  <source>Beside the other plan</source>
  <translation>Im Vergleich zum anderen Plan</translation>
</message>
<message>
  <source>The other plan covers {coverage:.1f} %.</source>
  <translation>Der andere Plan deckt {coverage:.1f} % ab.</translation>
</message>
<message>
  <source>Both plans</source>
  <translation>Beide Pläne</translation>
</message>
<message>
  <source>Only this plan</source>
  <translation>Nur dieser Plan</translation>
</message>
<message>
  <source>Only the other plan</source>
  <translation>Nur der andere Plan</translation>
</message>
<message>
  <source>Neither plan</source>
  <translation>Keiner der Pläne</translation>
</message>
<message>
  <source>Covered by</source>
  <translation>Abgedeckt durch</translation>
</message>
<message>
  <source>The traffic that is still missed</source>
  <translation>Der Verkehr, der noch verfehlt wird</translation>
</message>
<message>
  <source>The roads on which the vehicles drive that no unit covers.</source>
  <translation>Die Straßen, auf denen die Fahrzeuge fahren, die keine Einheit abdeckt.</translation>
</message>
<message>
  <source>Street, at its worst part</source>
  <translation>Straße, im schlechtesten Abschnitt</translation>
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
  <source>Setting</source>
  <translation>Einstellung</translation>
</message>
<message>
  <source>Value</source>
  <translation>Wert</translation>
</message>
<message>
  <source>Read the warnings below before you rely on this result.</source>
  <translation>Lesen Sie die Warnungen unten, bevor Sie sich auf dieses Ergebnis verlassen.</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Warnungen</translation>
</message>
<message>
  <source>Log</source>
  <translation>Protokoll</translation>
</message>
<message>
  <source>Plan for roadside units</source>
  <translation>Plan für Roadside Units</translation>
</message>
<message>
  <source>No plan within the same limits covers more.</source>
  <translation>Kein Plan mit denselben Grenzen deckt mehr ab.</translation>
</message>
<message>
  <source>No plan within the same limits exceeds {bound:.1f} %.</source>
  <translation>Kein Plan mit denselben Grenzen übersteigt {bound:.1f} %.</translation>
</message>
<message>
  <source>One unit covers {coverage:.1f} % of {vehicles}.</source>
  <translation>Eine Einheit deckt {coverage:.1f} % von {vehicles} ab.</translation>
</message>
<message>
  <source>{count:,} units cover {coverage:.1f} % of {vehicles} (new: {new:,}; existing: {existing:,}).</source>
  <translation>{count:,} Einheiten decken {coverage:.1f} % von {vehicles} ab (neu: {new:,}; bestehend: {existing:,}).</translation>
</message>
<message>
  <source>{count:,} units cover {coverage:.1f} % of {vehicles}.</source>
  <translation>{count:,} Einheiten decken {coverage:.1f} % von {vehicles} ab.</translation>
</message>
<message>
  <source>{count:,} simulated vehicles</source>
  <translation>{count:,} simulierten Fahrzeugen</translation>
</message>
<message>
  <source>{count:,} vehicles</source>
  <translation>{count:,} Fahrzeugen</translation>
</message>
<message>
  <source>{vehicles}, by weight</source>
  <translation>{vehicles} (nach Gewicht)</translation>
</message>
<message>
  <source>The units</source>
  <translation>Die Einheiten</translation>
</message>
<message>
  <source>New vehicles are those that the units above it in the table do not cover.</source>
  <translation>Neue Fahrzeuge sind die, welche die Einheiten weiter oben in der Tabelle nicht abdecken.</translation>
</message>
<message>
  <source>(existing)</source>
  <translation>(bestehend)</translation>
</message>
<message>
  <source>Coverage so far (%)</source>
  <translation>Abdeckung bisher (%)</translation>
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
  <source>A contact starts when a vehicle enters a unit's zone, and ends when it leaves. It is a first contact if the vehicle has passed no unit before.</source>
  <translation>Ein Kontakt beginnt, wenn ein Fahrzeug in die Zone einer Einheit einfährt, und endet, wenn es sie verlässt. Er ist ein Erstkontakt, wenn das Fahrzeug zuvor keine Einheit passiert hat.</translation>
</message>
<message>
  <source>Would more data help?</source>
  <translation>Würden mehr Daten helfen?</translation>
</message>
<message>
  <source>With ever more vehicles, the two lines on the left meet. So more data can add at most about {gap:.1f} points to the expected coverage. The right side shows what each unit adds, with the interval as a band.</source>
  <translation>Mit immer mehr Fahrzeugen treffen sich die beiden Linien links. Mehr Daten können die erwartete Abdeckung also um höchstens etwa {gap:.1f} Punkte erhöhen. Rechts steht, was jede Einheit hinzufügt, mit der Spanne als Band.</translation>
</message>
<message>
  <source>Of the vehicles planned on</source>
  <translation>Fahrzeuge der Planung</translation>
</message>
<message>
  <source>Expected of other vehicles</source>
  <translation>Erwartet bei anderen Fahrzeugen</translation>
</message>
<message>
  <source>Vehicles planned on</source>
  <translation>Fahrzeuge in der Planung</translation>
</message>
<message>
  <source>If a unit fails</source>
  <translation>Wenn eine Einheit ausfällt</translation>
</message>
<message>
  <source>The failure of unit {unit} costs most: {count:,} vehicles are covered only with it. A substitute is the best other place, if that of a unit cannot be used.</source>
  <translation>Der Ausfall von Einheit {unit} kostet am meisten: {count:,} Fahrzeuge sind nur mit ihr abgedeckt. Ein Ersatz ist der beste andere Platz, falls der einer Einheit nicht nutzbar ist.</translation>
</message>
<message>
  <source>No vehicle is lost if any one unit fails.</source>
  <translation>Kein Fahrzeug geht verloren, wenn eine einzelne Einheit ausfällt.</translation>
</message>
<message>
  <source>Window by window</source>
  <translation>Zeitfenster für Zeitfenster</translation>
</message>
<message>
  <source>The positions for each window are planned on the traffic of the window before. Coverage is measured on the window itself. Without moving, the units keep the positions of the window before.</source>
  <translation>Die Positionen für jedes Zeitfenster werden mit dem Verkehr des vorigen Zeitfensters geplant. Die Abdeckung wird im Zeitfenster selbst gemessen. Ohne Versetzen behalten die Einheiten die Positionen des vorigen Zeitfensters.</translation>
</message>
<message>
  <source>Moving</source>
  <translation>Versetzen</translation>
</message>
<message>
  <source>Without moving</source>
  <translation>Ohne Versetzen</translation>
</message>
<message>
  <source>Fixed plan</source>
  <translation>Fester Plan</translation>
</message>
<message>
  <source>Moves</source>
  <translation>Bewegungen</translation>
</message>
<message>
  <source>Every position and move. The colour of each zone shows its distinct vehicles in the whole period.</source>
  <translation>Alle Positionen und Bewegungen. Die Farbe jeder Zone zeigt ihre Anzahl verschiedener Fahrzeuge im gesamten Zeitraum.</translation>
</message>
<message>
  <source>Windows</source>
  <translation>Zeitfenster</translation>
</message>
<message>
  <source>The mobile units cover {coverage:.1f} % of the vehicles, over all windows.</source>
  <translation>Die mobilen Einheiten decken über alle Zeitfenster {coverage:.1f} % der Fahrzeuge ab.</translation>
</message>
<message>
  <source>Moving changes that by {gain:+.1f} percentage points, compared with not moving.</source>
  <translation>Das Umsetzen ändert dies um {gain:+.1f} Prozentpunkte gegenüber dem Stehenbleiben.</translation>
</message>
<message>
  <source>Mobile units</source>
  <translation>Mobile Einheiten</translation>
</message>
<message>
  <source>Level of service</source>
  <translation>Serviceniveau</translation>
</message>
<message>
  <source>Each curve shows how many vehicles would pass at another level. The dashed line is the level that was set.</source>
  <translation>Jede Kurve zeigt, wie viele Fahrzeuge ein anderes Niveau erfüllen würden. Die gestrichelte Linie ist das gesetzte Niveau.</translation>
</message>
<message>
  <source>Vehicles with at most this (%)</source>
  <translation>Fahrzeuge mit höchstens so viel (%)</translation>
</message>
<message>
  <source>Vehicles with at least this (%)</source>
  <translation>Fahrzeuge mit mindestens so viel (%)</translation>
</message>
<message>
  <source>Coverage by class</source>
  <translation>Abdeckung je Klasse</translation>
</message>
<message>
  <source>The total coverage is by weight: a vehicle of weight 5 counts as five. Within each class, this is the percent of its vehicles that are covered.</source>
  <translation>Die Gesamtabdeckung gilt nach Gewicht: Ein Fahrzeug mit Gewicht 5 zählt fünffach. Für jede Klasse steht hier der Prozentsatz ihrer Fahrzeuge, die abgedeckt sind.</translation>
</message>
<message>
  <source>Class</source>
  <translation>Klasse</translation>
</message>
<message>
  <source>The group that is covered worst comes first.</source>
  <translation>Die am schlechtesten abgedeckte Gruppe steht zuerst.</translation>
</message>
<message>
  <source>Vehicles seen on a road: {count:,} of {total:,}.</source>
  <translation>Auf einer Straße gesehene Fahrzeuge: {count:,} von {total:,}.</translation>
</message>
<message>
  <source>The others are not in ROAD_COVERAGE. If the fixes are far apart, set FILL to follow the roads. Else check that the roads are complete.</source>
  <translation>Die übrigen fehlen in ROAD_COVERAGE. Liegen die Positionen weit auseinander, stellen Sie FILL so ein, dass es den Straßen folgt. Prüfen Sie sonst, ob die Straßen vollständig sind.</translation>
</message>
<message>
  <source>Road coverage</source>
  <translation>Straßenabdeckung</translation>
</message>
<message>
  <source>A fixed plan with as many units covers {coverage:.2f} %. The gain of the mobile units over it is {gain:+.2f} percentage points. The fixed plan is made with hindsight, on all the measured windows, by the strategy "{strategy}".</source>
  <translation>Ein fester Plan mit ebenso vielen Einheiten deckt {coverage:.2f} % ab. Der Gewinn der mobilen Einheiten ihm gegenüber beträgt {gain:+.2f} Prozentpunkte. Der feste Plan wird im Nachhinein erstellt, mit allen gemessenen Zeitfenstern und der Strategie „{strategy}“.</translation>
</message>
<message>
  <source>It is proven to be the best fixed plan.</source>
  <translation>Er ist nachweislich der beste feste Plan.</translation>
</message>
<message>
  <source>It is not proven to be the best. Against a better one, the gain would be lower.</source>
  <translation>Er ist nicht nachweislich der beste. Gegenüber einem besseren wäre der Gewinn geringer.</translation>
</message>
<message>
  <source>Windows measured: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.</source>
  <translation>Gemessene Zeitfenster: {count:,}; Bewegungen: {moves:,}; Abdeckung: {coverage:.2f} %.</translation>
</message>
<message>
  <source>In some windows the positions are not proven to be the best. All windows share the TIME_LIMIT: raise it to search longer.</source>
  <translation>In manchen Zeitfenstern sind die Positionen nicht nachweislich die besten. Alle Zeitfenster teilen sich das TIME_LIMIT: Erhöhen Sie es, um länger zu suchen.</translation>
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
  <source>single fix that jumps away from the path</source>
  <translation>einzelner GPS-Punkt, der vom Fahrweg wegspringt</translation>
</message>
<message>
  <source>the vehicle stands for longer than MAX_STOP</source>
  <translation>das Fahrzeug steht länger als MAX_STOP</translation>
</message>
<message>
  <source>Check the CRS of both, and that they cover the same place.</source>
  <translation>Prüfen Sie das KBS von beiden und ob sie denselben Ort abdecken.</translation>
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
  <source>WGS 84 is assumed, because the fixes lie in the study area when they are read as degrees.</source>
  <translation>WGS 84 wird angenommen, weil die GPS-Punkte als Grad gelesen im Untersuchungsgebiet liegen.</translation>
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
  <source>The temporary folder "{folder}" cannot store the traces: {cause}.</source>
  <translation>Der temporäre Ordner „{folder}“ kann die GPS-Spuren nicht speichern: {cause}.</translation>
</message>
<message>
  <source>The traces seem to hold about {fixes:,.0f} fixes, which need {least:,.1f} to {most:,.1f} GB in the temporary folder "{folder}". It has {free:,.1f} GB free.</source>
  <translation>Die GPS-Spuren scheinen etwa {fixes:,.0f} GPS-Punkte zu enthalten, die {least:,.1f} bis {most:,.1f} GB im temporären Ordner „{folder}“ benötigen. Dort sind {free:,.1f} GB frei.</translation>
</message>
<message>
  <source>That folder is kept in memory, and not on a disk.</source>
  <translation>Dieser Ordner liegt im Arbeitsspeicher und nicht auf einem Datenträger.</translation>
</message>
<message>
  <source>Set TEMP_FOLDER to an existing folder on a disk with enough free space.</source>
  <translation>Setzen Sie TEMP_FOLDER auf einen vorhandenen Ordner auf einem Datenträger mit genug freiem Platz.</translation>
</message>
<message>
  <source>The day has over {limit:,} fixes. Give ROADS or LINES, or give the feed itself as TRACE_FILES.</source>
  <translation>Der Tag hat über {limit:,} GPS-Punkte. Geben Sie ROADS oder LINES an, oder den Feed selbst als TRACE_FILES.</translation>
</message>
<message>
  <source>Scheduled fixes</source>
  <translation>GPS-Punkte nach Fahrplan</translation>
</message>
<message>
  <source>With SPLIT_TRIPS, also set MAX_GAP to {seconds}, or gaps in the fixes cut the trips into pieces.</source>
  <translation>Setzen Sie mit SPLIT_TRIPS auch MAX_GAP auf {seconds}, sonst zerstückeln Lücken in den GPS-Punkten die Fahrten.</translation>
</message>
<message>
  <source>HOURS, START and END go by UTC, since the times of the traces are in UTC.</source>
  <translation>HOURS, START und END richten sich nach UTC, da die Zeiten der GPS-Spuren in UTC vorliegen.</translation>
</message>
<message>
  <source>To go by the local clock, set TIME_ZONE.</source>
  <translation>Um die Ortszeit zu verwenden, setzen Sie TIME_ZONE.</translation>
</message>
<message>
  <source>Local time there is about UTC{hours:+.0f}.</source>
  <translation>Am Ort der GPS-Spuren ist die Ortszeit etwa UTC{hours:+.0f}.</translation>
</message>
<message>
  <source>SPLIT_TRIPS seems to cut trips into pieces: {count:,} of the {trips:,} trips end at a gap in the fixes through which the vehicle drove on. Set MAX_GAP to {seconds}, or name a column of trip ids in ID_FIELD and turn SPLIT_TRIPS off.</source>
  <translation>SPLIT_TRIPS scheint Fahrten zu zerstückeln: {count:,} der {trips:,} Fahrten enden an einer Lücke in den GPS-Punkten, während der das Fahrzeug weiterfuhr. Setzen Sie MAX_GAP auf {seconds}, oder nennen Sie in ID_FIELD eine Spalte mit Fahrt-IDs und schalten Sie SPLIT_TRIPS aus.</translation>
</message>
<message>
  <source>Steps that are longer than MAX_GAP, and are not joined: {percent:.0f} %. The vehicles moved in that time, but do not count on the roads between. To join the fixes, set MAX_GAP to {seconds}.</source>
  <translation>Schritte, die länger als MAX_GAP sind und nicht verbunden werden: {percent:.0f} %. Die Fahrzeuge haben sich in dieser Zeit bewegt, zählen aber nicht auf den Straßen dazwischen. Um die GPS-Punkte zu verbinden, setzen Sie MAX_GAP auf {seconds}.</translation>
</message>
<message>
  <source>Vehicles followed for more than a day: {count:,}. Such a vehicle counts as covered if it passes a unit only once in all that time. To count each trip instead, turn on SPLIT_TRIPS.</source>
  <translation>Länger als einen Tag verfolgte Fahrzeuge: {count:,}. Ein solches Fahrzeug gilt schon als abgedeckt, wenn es in der ganzen Zeit nur einmal eine Einheit passiert. Um stattdessen jede Fahrt zu zählen, schalten Sie SPLIT_TRIPS ein.</translation>
</message>
<message>
  <source>Most of them have just one fix: check ID_FIELD.</source>
  <translation>Die meisten davon haben nur einen GPS-Punkt: Prüfen Sie ID_FIELD.</translation>
</message>
<message>
  <source>Their steps are too fast: check TIME_FORMAT, or raise MAX_SPEED.</source>
  <translation>Ihre Schritte sind zu schnell: Prüfen Sie TIME_FORMAT oder erhöhen Sie MAX_SPEED.</translation>
</message>
<message>
  <source>Their fixes are over an hour apart: check ID_FIELD and TIME_FORMAT.</source>
  <translation>Ihre GPS-Punkte liegen über eine Stunde auseinander: Prüfen Sie ID_FIELD und TIME_FORMAT.</translation>
</message>
<message>
  <source>To join the fixes, set MAX_GAP to {seconds}.</source>
  <translation>Um sie zu verbinden, setzen Sie MAX_GAP auf {seconds}.</translation>
</message>
<message>
  <source>Vehicles with no joined step: {count:,} of {ids:,}. They count only where they have a fix, and not on the roads between. {remedy}</source>
  <translation>Fahrzeuge ohne verbundenen Schritt: {count:,} von {ids:,}. Sie zählen nur dort, wo sie einen GPS-Punkt haben, nicht auf den Straßen dazwischen. {remedy}</translation>
</message>
<message>
  <source>Stops of over {minutes} minutes within a trip: {count:,}. A parked vehicle that keeps reporting is never split, so several trips count as one. Set MAX_STOP, for example to {seconds}.</source>
  <translation>Halte von über {minutes} Minuten innerhalb einer Fahrt: {count:,}. Die Spur eines geparkten Fahrzeugs, das weiter sendet, wird nie geteilt, daher zählen mehrere Fahrten als eine. Setzen Sie MAX_STOP, zum Beispiel auf {seconds}.</translation>
</message>
<message>
  <source>The ids seem to change while vehicles drive: about {percent:.0f} % of them end where and when a new id goes on. Each piece counts as a vehicle, so the coverage is too low and units repeat one another. If a column stays the same for a vehicle, name it in ID_FIELD.</source>
  <translation>Die IDs scheinen während der Fahrt zu wechseln: Etwa {percent:.0f} % davon enden dort und dann, wo eine neue ID weiterfährt. Jedes Teilstück zählt als Fahrzeug, daher ist die Abdeckung zu niedrig, und mehrere Einheiten erfassen dieselben Fahrzeuge. Bleibt eine Spalte je Fahrzeug gleich, nennen Sie sie in ID_FIELD.</translation>
</message>
<message>
  <source>The times have no zone, and jump by an hour in the night of {date}, as when clocks change. Paths are broken there. Set TIME_ZONE, for example to Europe/Rome.</source>
  <translation>Die Zeiten haben keine Zeitzone und springen in der Nacht vom {date} um eine Stunde, wie bei einer Zeitumstellung. Die Fahrwege sind dort unterbrochen. Setzen Sie TIME_ZONE, zum Beispiel auf Europe/Rome.</translation>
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
  <source>Set TIME_FORMAT to say how the times are written.</source>
  <translation>Geben Sie mit TIME_FORMAT an, wie die Zeiten geschrieben sind.</translation>
</message>
<message>
  <source>To keep such rows, add valid=none to COLUMNS.</source>
  <translation>Um solche Zeilen zu behalten, ergänzen Sie valid=none in COLUMNS.</translation>
</message>
<message>
  <source>None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and any filter.</source>
  <translation>Keine der {count:,} Zeilen von „{name}“ ist verwendbar. {reasons} Prüfen Sie die Spalten und etwaige Filter.</translation>
</message>
<message>
  <source>Times without a UTC offset: {count:,}. They are used as written, and not converted.</source>
  <translation>Zeiten ohne UTC-Versatz: {count:,}. Sie werden unverändert übernommen und nicht umgerechnet.</translation>
</message>
<message>
  <source>Every vehicle has just one fix. If the id column only numbers the rows, name the vehicle's column in ID_FIELD or COLUMNS.</source>
  <translation>Jedes Fahrzeug hat nur einen GPS-Punkt. Falls die ID-Spalte nur die Zeilen nummeriert, nennen Sie die Fahrzeugspalte in ID_FIELD oder COLUMNS.</translation>
</message>
<message>
  <source>Vehicles: {vehicles:,}. Steps between fixes that are joined: {joined:,}; not joined because of a long gap: {gaps:,}; not joined because the speed is too high: {jumps:,}.</source>
  <translation>Fahrzeuge: {vehicles:,}. Verbundene Schritte zwischen GPS-Punkten: {joined:,}; nicht verbunden wegen einer langen Lücke: {gaps:,}; nicht verbunden wegen zu hoher Geschwindigkeit: {jumps:,}.</translation>
</message>
<message>
  <source>Steps routed along roads: {routed:,}; left as straight lines because no route was found: {unrouted:,}.</source>
  <translation>Schritte entlang von Straßen geführt: {routed:,}; gerade belassen, weil keine Route gefunden wurde: {unrouted:,}.</translation>
</message>
<message>
  <source>Stops between two trips: {count:,}.</source>
  <translation>Halte, die zwei Fahrten trennen: {count:,}.</translation>
</message>
<message>
  <source>The times are whole minutes. Fixes that share a minute: {count:,}. They are put in the order of the shortest path, and spread over the minute.</source>
  <translation>Die Zeiten sind ganze Minuten. GPS-Punkte, die sich eine Minute teilen: {count:,}. Sie werden nach dem kürzesten Weg geordnet und über die Minute verteilt.</translation>
</message>
<message>
  <source>Fixes with the same time as another fix: {count:,}. They are ordered by position.</source>
  <translation>GPS-Punkte mit derselben Zeit wie ein anderer: {count:,}. Sie werden nach Position geordnet.</translation>
</message>
<message>
  <source>Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. Check the id and time columns, the unit of the times (TIME_FORMAT), and both limits.</source>
  <translation>Die meisten Schritte sind länger als MAX_GAP oder schneller als MAX_SPEED und werden nicht verbunden. Prüfen Sie die ID- und die Zeitspalte, die Maßeinheit der Zeiten (TIME_FORMAT) und beide Grenzwerte.</translation>
</message>
<message>
  <source>Steps that are faster than MAX_SPEED, and are not joined: {percent:.0f} %. If several vehicles share an id, name another column in ID_FIELD. Else check TIME_FORMAT, or raise MAX_SPEED.</source>
  <translation>Schritte, die schneller als MAX_SPEED sind und nicht verbunden werden: {percent:.0f} %. Falls sich mehrere Fahrzeuge eine ID teilen, nennen Sie in ID_FIELD eine andere Spalte. Prüfen Sie sonst TIME_FORMAT, oder erhöhen Sie MAX_SPEED.</translation>
</message>
<message>
  <source>A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut across blocks. Set ROADS, and set FILL to Along roads.</source>
  <translation>Ein typischer Schritt misst {metres:,.0f} m oder {zones:.0f} Zonen, daher schneiden gerade Linien durch Häuserblöcke. Geben Sie ROADS an und setzen Sie FILL auf „Entlang der Straßen“.</translation>
</message>
<message>
  <source>The fixes seem to lie beside the roads: {before:.0f} % are on a road, and {after:.0f} % would be after a shift of about {metres:,.0f} m. They may be in another datum. Check TRACE_CRS and the CRS of ROADS. Positions in China's GCJ-02 or BD-09 must first be converted to WGS 84.</source>
  <translation>Die GPS-Punkte scheinen neben den Straßen zu liegen: {before:.0f} % liegen auf einer Straße, nach einer Verschiebung um etwa {metres:,.0f} m wären es {after:.0f} %. Vielleicht haben sie ein anderes geodätisches Datum. Prüfen Sie TRACE_CRS und das KBS von ROADS. Positionen in Chinas GCJ-02 oder BD-09 müssen zuerst in WGS 84 umgerechnet werden.</translation>
</message>
<message>
  <source>GROUP_TARGET needs groups. Set GROUP_FIELD.</source>
  <translation>GROUP_TARGET braucht Gruppen. Setzen Sie GROUP_FIELD.</translation>
</message>
<message>
  <source>Layer "{name}" is empty, and changes nothing.</source>
  <translation>Layer „{name}“ ist leer und ändert nichts.</translation>
</message>
<message>
  <source>Sites whose cost in "{field}" is missing or negative: {count:,}. The first is site {site}. Enter the costs (0 means free), or filter those sites out.</source>
  <translation>Standorte, deren Kosten in „{field}“ fehlen oder negativ sind: {count:,}. Der erste ist Standort {site}. Tragen Sie die Kosten ein (0 heißt kostenlos) oder filtern Sie diese Standorte heraus.</translation>
</message>
<message>
  <source>Zones removed by EXCLUDE: {barred:,} of {count:,}.</source>
  <translation>Durch EXCLUDE entfernte Zonen: {barred:,} von {count:,}.</translation>
</message>
<message>
  <source>No place for a unit lies inside STUDY_AREA. Choose a larger area, smaller cells, or sites that lie in it.</source>
  <translation>Kein Platz für eine Einheit liegt innerhalb von STUDY_AREA. Wählen Sie ein größeres Gebiet, kleinere Zellen oder Standorte, die darin liegen.</translation>
</message>
<message>
  <source>Zones inside STUDY_AREA, which can be chosen: {inside:,} of {count:,}.</source>
  <translation>Wählbare Zonen innerhalb von STUDY_AREA: {inside:,} von {count:,}.</translation>
</message>
<message>
  <source>TARGET is a share of all vehicles, and their number is not known. Set TOTAL_VEHICLES.</source>
  <translation>TARGET ist ein Anteil aller Fahrzeuge, und deren Anzahl ist unbekannt. Setzen Sie TOTAL_VEHICLES.</translation>
</message>
<message>
  <source>"{strategy}" cannot plan for a GROUP_TARGET, so Greedy with swaps is used. Its plan is not proven to be the best.</source>
  <translation>"{strategy}" kann nicht für ein GROUP_TARGET planen, daher wird Greedy mit Tausch verwendet. Sein Plan ist nicht nachweislich der beste.</translation>
</message>
<message>
  <source>The plan is proven to be the best.</source>
  <translation>Der Plan ist nachweislich der beste.</translation>
</message>
<message>
  <source>This is the best plan found, but it is not proven to be the best possible. Try a longer TIME_LIMIT.</source>
  <translation>Dies ist der beste gefundene Plan, aber es ist nicht bewiesen, dass er der bestmögliche ist. Versuchen Sie ein längeres TIME_LIMIT.</translation>
</message>
<message>
  <source>"{strategy}" cannot plan for a level of service, so Greedy with swaps is used. Its plan is not proven to be the best.</source>
  <translation>„{strategy}“ kann nicht für ein Serviceniveau planen, daher wird „Greedy mit Tausch“ verwendet. Es ist nicht bewiesen, dass dessen Plan der beste ist.</translation>
</message>
<message>
  <source>No upper bound is known for a level of service.</source>
  <translation>Für ein Serviceniveau ist keine obere Schranke bekannt.</translation>
</message>
<message>
  <source>No plan that costs up to {budget:,.10g} covers more than {bound:.2f} %.</source>
  <translation>Kein Plan mit Kosten bis {budget:,.10g} deckt mehr als {bound:.2f} % ab.</translation>
</message>
<message>
  <source>No plan of {units:,} new units covers more than {bound:.2f} %.</source>
  <translation>Kein Plan mit {units:,} neuen Einheiten deckt mehr als {bound:.2f} % ab.</translation>
</message>
<message>
  <source>REQUIRED_FIELD marks no site, and changes nothing.</source>
  <translation>REQUIRED_FIELD markiert keinen Standort und ändert nichts.</translation>
</message>
<message>
  <source>Site {site} is required, but lies inside EXCLUDE or outside STUDY_AREA. Change that area, or the site's value in REQUIRED_FIELD.</source>
  <translation>Standort {site} ist vorgeschrieben, liegt aber in EXCLUDE oder außerhalb von STUDY_AREA. Ändern Sie dieses Gebiet oder den Wert des Standorts in REQUIRED_FIELD.</translation>
</message>
<message>
  <source>REQUIRED_FIELD marks {count:,} sites, and UNITS allows only {units:,}. Raise UNITS, or require fewer sites.</source>
  <translation>REQUIRED_FIELD markiert {count:,} Standorte, UNITS erlaubt aber nur {units:,}. Erhöhen Sie UNITS, oder schreiben Sie weniger Standorte vor.</translation>
</message>
<message>
  <source>The required sites cost {cost:,.10g}, and the BUDGET is {budget:,.10g}. Raise it, or mark fewer sites in REQUIRED_FIELD.</source>
  <translation>Die vorgeschriebenen Standorte kosten {cost:,.10g}, und BUDGET ist {budget:,.10g}. Erhöhen Sie es, oder markieren Sie weniger Standorte in REQUIRED_FIELD.</translation>
</message>
<message>
  <source>Site {site} is required, but is nearer to an existing unit than the MIN_SPACING of {spacing:,.10g} m. Lower that, or change the site's value in REQUIRED_FIELD.</source>
  <translation>Standort {site} ist vorgeschrieben, liegt aber näher an einer bestehenden Einheit als MIN_SPACING von {spacing:,.10g} m. Verringern Sie diesen Wert, oder ändern Sie den Wert des Standorts in REQUIRED_FIELD.</translation>
</message>
<message>
  <source>Sites {site} and {other} are both required, but are {metres:,.1f} m apart, and MIN_SPACING is {spacing:,.10g} m. Lower that, or mark only one in REQUIRED_FIELD.</source>
  <translation>Die Standorte {site} und {other} sind beide vorgeschrieben, liegen aber {metres:,.1f} m auseinander, und MIN_SPACING ist {spacing:,.10g} m. Verringern Sie diesen Wert, oder markieren Sie nur einen in REQUIRED_FIELD.</translation>
</message>
<message>
  <source>There are more bases than units. The first {count:,} are used.</source>
  <translation>Es gibt mehr Depots als Einheiten. Die ersten {count:,} werden verwendet.</translation>
</message>
<message>
  <source>Bases outside the study area: {count:,}. Check that AUTONOMY is long enough for their units to reach it.</source>
  <translation>Depots außerhalb des Untersuchungsgebiets: {count:,}. Prüfen Sie, ob AUTONOMY groß genug ist, damit ihre Einheiten es erreichen.</translation>
</message>
<message>
  <source>Exact needs the solver of scipy 1.9 or newer, and this is scipy {version}. So Exact gives the plan of Greedy with swaps, which may not be the best. To get the solver, install a newer QGIS, or a newer scipy if you work without QGIS.</source>
  <translation>„Exakt“ benötigt den Solver von scipy 1.9 oder neuer, installiert ist aber scipy {version}. Daher liefert „Exakt“ den Plan von „Greedy mit Tausch“, der nicht der beste sein muss. Um den Solver zu erhalten, installieren Sie ein neueres QGIS, oder ein neueres scipy, wenn Sie ohne QGIS arbeiten.</translation>
</message>
<message>
  <source>With this MIN_SPACING, the problem is too large for the solver, so Exact gives the plan of Greedy with swaps. Try larger cells, or fewer sites.</source>
  <translation>Mit diesem MIN_SPACING ist das Problem für den Löser zu groß, daher liefert „Exakt“ den Plan von „Greedy mit Tausch“. Versuchen Sie größere Zellen oder weniger Standorte.</translation>
</message>
<message>
  <source>The solver failed: {cause}. Try larger cells, or Greedy with swaps.</source>
  <translation>Der Solver ist fehlgeschlagen: {cause}. Versuchen Sie größere Zellen oder „Greedy mit Tausch“.</translation>
</message>
<message>
  <source>Footprints</source>
  <translation>Abdeckungsflächen</translation>
</message>
<message>
  <source>Buildings near the sites: {count:,}; repaired: {repaired:,}; skipped because they have no area: {skipped:,}.</source>
  <translation>Gebäude nahe den Standorten: {count:,}; repariert: {repaired:,}; übersprungen, weil ohne Fläche: {skipped:,}.</translation>
</message>
<message>
  <source>Buildings that cast no shade, because they are underground or have no walls: {count:,} of {near:,}. That is read from these fields: {fields}. To let them shade, use a copy of the layer without those fields.</source>
  <translation>Gebäude, die nicht abschatten, weil sie unterirdisch sind oder keine Wände haben: {count:,} von {near:,}. Das wird aus diesen Feldern gelesen: {fields}. Damit sie abschatten, verwenden Sie eine Kopie des Layers ohne diese Felder.</translation>
</message>
<message>
  <source>Roads above or below the ground, by the fields {fields}: {count:,}.</source>
  <translation>Straßen über oder unter dem Gelände, nach den Feldern {fields}: {count:,}.</translation>
</message>
<message>
  <source>Field "{field}" holds "{value}", which does not say which way a road runs. Use yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).</source>
  <translation>Feld „{field}“ enthält „{value}“, was keine Fahrtrichtung angibt. Verwenden Sie yes oder 1 (in Linienrichtung), -1 (entgegen) und no, 0 oder nichts (beide Richtungen).</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a speed. Write speeds as 50 (km/h), 30 mph or DE:urban.</source>
  <translation>Das Feld „{field}“ von „{name}“ enthält „{value}“, was keine Geschwindigkeit ist. Schreiben Sie Geschwindigkeiten als 50 (km/h), 30 mph oder DE:urban.</translation>
</message>
<message>
  <source>Roads with no speed: {count:,}. They get the usual speed of their class, or else {speed:g} km/h.</source>
  <translation>Straßen ohne Geschwindigkeit: {count:,}. Sie erhalten die übliche Geschwindigkeit ihrer Klasse, sonst {speed:g} km/h.</translation>
</message>
<message>
  <source>No line of "{name}" is a road for cars: {classes}. They are all used as roads. Check that it is the right layer.</source>
  <translation>Keine Linie von „{name}“ ist eine Straße für Autos: {classes}. Alle werden als Straßen verwendet. Prüfen Sie, ob es der richtige Layer ist.</translation>
</message>
<message>
  <source>Lines left out because no car drives on them: {count:,}. They are: {classes}. To keep some, list their classes in KEEP_CLASSES, or write all there.</source>
  <translation>Weggelassene Linien, auf denen kein Auto fährt: {count:,}. Es sind: {classes}. Um einige zu behalten, nennen Sie ihre Klassen in KEEP_CLASSES oder schreiben Sie dort all.</translation>
</message>
<message>
  <source>Places where a main road leaves the layer: {count:,}. No trip comes in or goes out there, so a plan will miss that traffic and claim too much. Give COUNTS, or set THROUGH.</source>
  <translation>Stellen, an denen eine Hauptstraße den Layer verlässt: {count:,}. Dort fährt keine Fahrt ein oder aus; ein Plan verfehlt also diesen Verkehr und verspricht zu viel. Geben Sie COUNTS an, oder setzen Sie THROUGH.</translation>
</message>
<message>
  <source>SPACING is {spacing:g} m, which gives {count:,.0f} sites, and the limit is {limit:,}. Raise it, or use fewer roads.</source>
  <translation>SPACING ist {spacing:g} m. Das ergibt {count:,.0f} Standorte, die Grenze liegt bei {limit:,}. Erhöhen Sie den Wert oder verwenden Sie weniger Straßen.</translation>
</message>
<message>
  <source>All lines of "{name}" are shorter than a metre. Check its CRS.</source>
  <translation>Alle Linien von „{name}“ sind kürzer als ein Meter. Prüfen Sie das KBS.</translation>
</message>
<message>
  <source>Line ends joined to a road within {gap:g} m, with no shared vertex: {count:,}.</source>
  <translation>Linienenden, die ohne gemeinsamen Stützpunkt mit einer Straße im Umkreis von {gap:g} m verbunden wurden: {count:,}.</translation>
</message>
<message>
  <source>Most lines cross with no shared vertex. Crossings taken as junctions: {level:,}; as bridges or tunnels, by the fields bridge, tunnel and layer, or by Z: {others:,}.</source>
  <translation>Die meisten Linien schneiden sich ohne gemeinsamen Stützpunkt. Als Kreuzungen gewertete Schnittpunkte: {level:,}; als Brücken oder Tunnel, nach den Feldern bridge, tunnel und layer oder nach Z: {others:,}.</translation>
</message>
<message>
  <source>Crossings with no shared vertex, taken as bridges or tunnels: {count:,}. If they are junctions, run Split with lines on the layer.</source>
  <translation>Schnittpunkte ohne gemeinsamen Stützpunkt, als Brücken oder Tunnel gewertet: {count:,}. Falls es Kreuzungen sind, wenden Sie „Mit Linien teilen“ auf den Layer an.</translation>
</message>
<message>
  <source>Buildings: {count:,}, in {polygons:,} polygons. Left out: with missing nodes or members: {incomplete:,}; not closed: {unclosed:,}; drawn twice: {repeated:,}.</source>
  <translation>Gebäude: {count:,}, in {polygons:,} Polygonen. Ausgelassen: mit fehlenden Knoten oder Mitgliedern: {incomplete:,}; nicht geschlossen: {unclosed:,}; doppelt gezeichnet: {repeated:,}.</translation>
</message>
<message>
  <source>Buildings that are underground or have no walls: {count:,}. Their field "wall" is "no", so they cast no shade.</source>
  <translation>Gebäude, die unterirdisch sind oder keine Wände haben: {count:,}. Ihr Feld „wall“ ist „no“, daher schatten sie nicht ab.</translation>
</message>
<message>
  <source>No building was found, so that layer is empty. If OSM_FILE holds only roads, export it again with its buildings.</source>
  <translation>Es wurde kein Gebäude gefunden, daher ist dieser Layer leer. Enthält OSM_FILE nur Straßen, exportieren Sie die Datei erneut mit Gebäuden.</translation>
</message>
<message>
  <source>The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. Choose a smaller one, or use OSM_FILE.</source>
  <translation>Das Gebiet umfasst {area:,.0f} km², die Grenze zum Herunterladen liegt bei {limit:,}. Wählen Sie ein kleineres oder verwenden Sie OSM_FILE.</translation>
</message>
<message>
  <source>OpenStreetMap has no area named "{place}". Add the region or country, or use EXTENT.</source>
  <translation>OpenStreetMap kennt kein Gebiet namens „{place}“. Ergänzen Sie Region oder Land, oder verwenden Sie EXTENT.</translation>
</message>
<message>
  <source>Found: {place}</source>
  <translation>Gefunden: {place}</translation>
</message>
<message>
  <source>The roads and buildings there have more than {limit:,} nodes, which is the limit. Set a smaller EXTENT.</source>
  <translation>Die Straßen und Gebäude dort überschreiten die Grenze von {limit:,} Knoten. Verkleinern Sie EXTENT.</translation>
</message>
<message>
  <source>OpenStreetMap has no drivable road there. Choose another or a larger area.</source>
  <translation>OpenStreetMap hat dort keine befahrbare Straße. Wählen Sie ein anderes oder größeres Gebiet.</translation>
</message>
<message>
  <source>Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: {clipped:,}.</source>
  <translation>Straßen: {roads:,}; Wege nicht für Autos: {others:,}; Wege mit fehlenden Knoten: {clipped:,}.</translation>
</message>
<message>
  <source>Intersections: {junctions:,}; with signals: {signals:,}.</source>
  <translation>Kreuzungen: {junctions:,}; mit Ampel: {signals:,}.</translation>
</message>
<message>
  <source>Junctions</source>
  <translation>Kreuzungen</translation>
</message>
<message>
  <source>"{name}" has no road in EXTENT. Check that the file covers it, and that it is written as west,east,south,north.</source>
  <translation>„{name}“ hat keine Straße in EXTENT. Prüfen Sie, ob die Datei diesen Bereich abdeckt und ob er als west,east,south,north (West, Ost, Süd, Nord) geschrieben ist.</translation>
</message>
<message>
  <source>"{name}" is a PBF file that is compressed again or has another ending. Extract it, and end its name in .osm.pbf.</source>
  <translation>„{name}“ ist eine PBF-Datei, die nochmals gepackt ist oder eine andere Endung hat. Entpacken Sie sie und geben Sie ihr die Endung .osm.pbf.</translation>
</message>
<message>
  <source>"{name}" is larger than {limit} MB. Set EXTENT to the part that you need.</source>
  <translation>„{name}“ ist größer als {limit} MB. Setzen Sie EXTENT auf den Teil, den Sie benötigen.</translation>
</message>
<message>
  <source>Reading an .osm.pbf file needs pyosmium, or GDAL's Python package with its OSM driver. Install one with: python -m pip install osmium (on Debian: sudo apt install python3-pyosmium).</source>
  <translation>Das Lesen einer .osm.pbf-Datei benötigt pyosmium oder das Python-Paket von GDAL mit seinem OSM-Treiber. Installieren Sie eines mit: python -m pip install osmium (unter Debian: sudo apt install python3-pyosmium).</translation>
</message>
<message>
  <source>"{name}" has no road whose nodes come before it. If it has roads, sort it with: osmium sort in.osm.pbf -o out.osm.pbf</source>
  <translation>„{name}“ hat keine Straße, deren Knoten in der Datei vor ihr stehen. Enthält die Datei Straßen, sortieren Sie sie mit: osmium sort in.osm.pbf -o out.osm.pbf</translation>
</message>
<message>
  <source>EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in QGIS.</source>
  <translation>EXTENT ist „{extent}“. Geben Sie west,east,south,north (West, Ost, Süd, Nord) in Grad an, oder nennen Sie in QGIS das KBS.</translation>
</message>
<message>
  <source>Roads that lack some of their nodes in the file: {count:,}. Where such a road leaves the file's area and comes back, GDAL draws a straight line. To have it cut there, install the Python package osmium, or use XML.</source>
  <translation>Straßen, von deren Knoten einige in der Datei fehlen: {count:,}. Wo eine solche Straße das Gebiet der Datei verlässt und zurückkehrt, zeichnet GDAL eine gerade Linie. Damit sie dort getrennt wird, installieren Sie das Python-Paket osmium oder verwenden Sie XML.</translation>
</message>
<message>
  <source>Buildings in the whole file that GDAL left out for missing members: {count:,}.</source>
  <translation>Gebäude in der ganzen Datei, die GDAL wegen fehlender Mitglieder ausgelassen hat: {count:,}.</translation>
</message>
<message>
  <source>OSM_FILE has negative ids, as an editor gives to new objects. Save it as XML, or run: osmium renumber in.osm.pbf -o out.osm.pbf</source>
  <translation>OSM_FILE hat negative IDs, wie ein Editor sie neuen Objekten gibt. Speichern Sie die Datei als XML oder führen Sie aus: osmium renumber in.osm.pbf -o out.osm.pbf</translation>
</message>
<message>
  <source>Downloading from OpenStreetMap</source>
  <translation>Das Herunterladen von OpenStreetMap</translation>
</message>
<message>
  <source>The download cannot be saved in "{folder}": {cause}. Set another CACHE_FOLDER.</source>
  <translation>Der Download kann nicht in „{folder}“ gespeichert werden: {cause}. Setzen Sie CACHE_FOLDER auf einen anderen Ordner.</translation>
</message>
<message>
  <source>The server "{address}" is busy. It is asked again in {seconds:,.0f} s.</source>
  <translation>Der Server „{address}“ ist ausgelastet. Er wird in {seconds:,.0f} s erneut gefragt.</translation>
</message>
<message>
  <source>"{address}" cannot be reached. Check the network and the proxy settings, or use OSM_FILE.</source>
  <translation>„{address}“ ist nicht erreichbar. Prüfen Sie das Netzwerk und die Proxy-Einstellungen, oder verwenden Sie OSM_FILE.</translation>
</message>
<message>
  <source>The proxy for "{address}" cannot be used: {cause}. Check the proxy settings and the address. A SOCKS proxy needs the Python package PySocks.</source>
  <translation>Der Proxy für „{address}“ ist nicht verwendbar: {cause}. Prüfen Sie die Proxy-Einstellungen und die Adresse. Ein SOCKS-Proxy benötigt das Python-Paket PySocks.</translation>
</message>
<message>
  <source>The server "{address}" is busy, or is limiting your requests, and TIMEOUT leaves no time to ask again. Try again in a few minutes, set another server, or use OSM_FILE.</source>
  <translation>Der Server „{address}“ ist ausgelastet oder drosselt Ihre Anfragen, und TIMEOUT lässt keine Zeit für eine weitere. Versuchen Sie es in einigen Minuten erneut, geben Sie einen anderen Server an oder verwenden Sie OSM_FILE.</translation>
</message>
<message>
  <source>the answer is not JSON</source>
  <translation>die Antwort ist kein JSON</translation>
</message>
<message>
  <source>the answer is from another kind of server</source>
  <translation>die Antwort stammt von einer anderen Art von Server</translation>
</message>
<message>
  <source>The OpenStreetMap server did not finish in time. Try later or with a smaller area, or raise TIMEOUT.</source>
  <translation>Der OpenStreetMap-Server wurde nicht rechtzeitig fertig. Versuchen Sie es später oder mit einem kleineren Gebiet, oder erhöhen Sie TIMEOUT.</translation>
</message>
<message>
  <source>The download from "{address}" failed: {cause}. Check the server's address, or try later.</source>
  <translation>Das Herunterladen von „{address}“ ist fehlgeschlagen: {cause}. Prüfen Sie die Serveradresse oder versuchen Sie es später.</translation>
</message>
<message>
  <source>No node of "{name}" has tags, so traffic signals are not known. To get them from Overpass, end the query with: (._;&gt;;); out;</source>
  <translation>Kein Knoten von „{name}“ hat Tags, daher sind die Ampeln unbekannt. Um sie von Overpass zu erhalten, beenden Sie die Abfrage mit: (._;&gt;;); out;</translation>
</message>
<message>
  <source>"{name}" is JSON, not OpenStreetMap XML. In Overpass, begin the query with [out:xml].</source>
  <translation>„{name}“ ist JSON, kein OpenStreetMap-XML. Beginnen Sie die Abfrage in Overpass mit [out:xml].</translation>
</message>
<message>
  <source>"{name}" is not OpenStreetMap XML or PBF. Convert it, for example with: osmium cat in.o5m -o out.osm.pbf</source>
  <translation>„{name}“ ist weder OpenStreetMap-XML noch PBF. Konvertieren Sie die Datei, zum Beispiel mit: osmium cat in.o5m -o out.osm.pbf</translation>
</message>
<message>
  <source>"{name}" is incomplete, because Overpass stopped early: {remark} Export it again, with a smaller area or a longer timeout.</source>
  <translation>„{name}“ ist unvollständig, weil Overpass vorzeitig abgebrochen hat: {remark} Exportieren Sie die Datei erneut, mit einem kleineren Gebiet oder einem längeren Zeitlimit (timeout).</translation>
</message>
<message>
  <source>"{name}" has no way with a highway tag. Export the roads with their tags.</source>
  <translation>„{name}“ hat keinen Weg mit dem Tag highway. Exportieren Sie die Straßen mit ihren Tags.</translation>
</message>
<message>
  <source>"{name}" has roads, but not the positions of their nodes. In Overpass, end the query with: (._;&gt;;); out;</source>
  <translation>„{name}“ enthält Straßen, aber nicht die Positionen ihrer Knoten. Beenden Sie die Abfrage in Overpass mit: (._;&gt;;); out;</translation>
</message>
<message>
  <source>osmnx graph</source>
  <translation>osmnx-Graph</translation>
</message>
<message>
  <source>"{name}" has no edges, or no crs. Give a street graph of osmnx, or the file that its save_graphml writes.</source>
  <translation>„{name}“ hat keine Kanten oder kein crs. Geben Sie einen Straßengraphen von osmnx an oder die Datei, die dessen save_graphml schreibt.</translation>
</message>
<message>
  <source>One-way streets whose direction the undirected graph has lost: {count:,}. They are driven both ways. Give the directed graph.</source>
  <translation>Einbahnstraßen, deren Richtung der ungerichtete Graph verloren hat: {count:,}. Sie werden in beiden Richtungen befahren. Geben Sie den gerichteten Graphen an.</translation>
</message>
<message>
  <source>Edges: {edges:,}; streets: {streets:,}.</source>
  <translation>Kanten: {edges:,}; Straßen: {streets:,}.</translation>
</message>
<message>
  <source>The edge from {start} to {end} of "{name}" has a node with no x and y, or a geometry that is no line. Make the graph again with osmnx, and save it without gephi=True.</source>
  <translation>Die Kante von {start} nach {end} in „{name}“ hat einen Knoten ohne x und y oder eine Geometrie, die keine Linie ist. Erstellen Sie den Graphen erneut mit osmnx und speichern Sie ihn ohne gephi=True.</translation>
</message>
<message>
  <source>Only {share:.0%} of the roads can be reached from one another. Check the one-way field, and that the lines meet at their junctions.</source>
  <translation>Nur {share:.0%} der Straßen sind untereinander erreichbar. Prüfen Sie das Einbahnstraßenfeld und ob sich die Linien an ihren Kreuzungen treffen.</translation>
</message>
<message>
  <source>All lines of "{name}" are empty or have zero length. Choose another layer.</source>
  <translation>Alle Linien von „{name}“ sind leer oder haben die Länge null. Wählen Sie einen anderen Layer.</translation>
</message>
<message>
  <source>Roads read: {read:,}; used: {used:,}; empty or of zero length: {skipped:,}.</source>
  <translation>Straßen gelesen: {read:,}; verwendet: {used:,}; leer oder mit Länge null: {skipped:,}.</translation>
</message>
<message>
  <source>{metres:.0f} m from {street}</source>
  <translation>{metres:.0f} m von {street}</translation>
</message>
<message>
  <source>Street names are taken from the field "{field}".</source>
  <translation>Die Straßennamen stammen aus dem Feld „{field}“.</translation>
</message>
<message>
  <source>No field of the roads seems to hold street names. If one does, set NAME_FIELD.</source>
  <translation>Kein Feld der Straßen scheint Straßennamen zu enthalten. Falls doch, setzen Sie NAME_FIELD.</translation>
</message>
<message>
  <source>"{name}" has no edges with lanes. Give the .net.xml file.</source>
  <translation>„{name}“ hat keine Kanten mit Fahrstreifen. Geben Sie die .net.xml-Datei an.</translation>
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
  <source>Place units from rasters needs nothing else, so the owner of the traces can share the rasters and keep the traces private. The rasters hold no ids or times, but a cell with few vehicles shows their routes. To hide such cells, raise the smallest count to publish.</source>
  <translation>„Einheiten aus Rastern platzieren“ braucht nichts weiter. Wer die GPS-Spuren besitzt, kann also die Raster weitergeben und die Spuren für sich behalten. Die Raster enthalten weder IDs noch Zeiten, doch eine Zelle mit wenigen Fahrzeugen verrät deren Routen. Um solche Zellen zu unterdrücken, erhöhen Sie die kleinste zu veröffentlichende Anzahl.</translation>
</message>
<message>
  <source>In the migration raster, each cell shows a small map of the whole grid. On a large grid, zoom in to see it.</source>
  <translation>Im Migrationsraster zeigt jede Zelle eine kleine Karte des ganzen Gitters. Zoomen Sie bei einem großen Gitter hinein, um es zu sehen.</translation>
</message>
<message>
  <source>With candidate sites, it writes a count for each site and a table of flows in place of the rasters, for Place units from a flow table.</source>
  <translation>Mit möglichen Standorten entstehen statt der Raster eine Anzahl je Standort und eine Stromtabelle, für „Einheiten aus Stromtabelle platzieren“.</translation>
</message>
<message>
  <source>For a better plan, work in rounds: place some of the units, and aggregate again without the vehicles that they cover. Three rounds come close to a plan from the traces.</source>
  <translation>Für einen besseren Plan arbeiten Sie in Runden: Platzieren Sie einen Teil der Einheiten, und aggregieren Sie erneut ohne die Fahrzeuge, die sie abdecken. Drei Runden kommen einem Plan aus den GPS-Spuren nahe.</translation>
</message>
<message>
  <source>gps, trajectories, floating car data, density, migration, flows, heatmap, raster, privacy, share, rounds</source>
  <translation>GPS, Trajektorien, Floating Car Data, Dichte, Migration, Ströme, Heatmap, Raster, Datenschutz, teilen, Runden</translation>
</message>
<message>
  <source>Units of earlier rounds</source>
  <translation>Einheiten früherer Runden</translation>
</message>
<message>
  <source>For planning in rounds: the units chosen so far. The vehicles that pass them are left out of the counts. Keep all other settings as in the first round.</source>
  <translation>Für die Planung in Runden: die bisher gewählten Einheiten. Die Fahrzeuge, die sie passieren, werden nicht mitgezählt. Lassen Sie alle anderen Einstellungen wie in der ersten Runde.</translation>
</message>
<message>
  <source>Only with sites: the distinct vehicles of each site, and the total vehicles.</source>
  <translation>Nur mit Standorten: die Anzahl verschiedener Fahrzeuge je Standort und die Fahrzeuge insgesamt.</translation>
</message>
<message>
  <source>Only with sites: for each pair of sites, the vehicles that pass one first and the other later.</source>
  <translation>Nur mit Standorten: je Standortpaar die Fahrzeuge, die erst den einen und später den anderen passieren.</translation>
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
  <source>The other tools build the same grid themselves. Build it here to look at it first, or to delete cells that you do not want. The other cells keep their ids.</source>
  <translation>Die anderen Werkzeuge bauen dasselbe Gitter selbst auf. Bauen Sie es hier auf, um es vorab anzusehen oder um unerwünschte Zellen zu löschen. Die übrigen Zellen behalten ihre IDs.</translation>
</message>
<message>
  <source>grid, cells, lattice, fishnet, roads, study area</source>
  <translation>gitter, zellen, netz, gitternetz, straßen, untersuchungsgebiet</translation>
</message>
<message>
  <source>Any line layer. Only cells that a line crosses are kept.</source>
  <translation>Ein beliebiger Linienlayer. Nur Zellen, durch die eine Linie führt, werden behalten.</translation>
</message>
<message>
  <source>One polygon for each cell, with its id, row, column and metres of road.</source>
  <translation>Ein Polygon je Zelle, mit ID, Zeile, Spalte und Straßenlänge in Metern.</translation>
</message>
<message>
  <source>A grid needs roads. Give ROADS.</source>
  <translation>Ein Gitter benötigt Straßen. Geben Sie ROADS an.</translation>
</message>
<message>
  <source>The coverage is by weight.</source>
  <translation>Die Abdeckung gilt nach Gewicht.</translation>
</message>
<message>
  <source>target {target:g} %</source>
  <translation>Ziel {target:g} %</translation>
</message>
<message>
  <source>every group {target:g} %</source>
  <translation>jede Gruppe {target:g} %</translation>
</message>
<message>
  <source>budget {budget:,.10g}</source>
  <translation>Budget {budget:,.10g}</translation>
</message>
<message>
  <source>contact {seconds:,.10g} s</source>
  <translation>Kontakt {seconds:,.10g} s</translation>
</message>
<message>
  <source>share {share:g} %</source>
  <translation>Anteil {share:g} %</translation>
</message>
<message>
  <source>wait {seconds:,.10g} s</source>
  <translation>Wartezeit {seconds:,.10g} s</translation>
</message>
<message>
  <source>1 unit</source>
  <translation>1 Einheit</translation>
</message>
<message>
  <source>{count:,} units</source>
  <translation>{count:,} Einheiten</translation>
</message>
<message>
  <source>COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.</source>
  <translation>COST_FIELD ist ein Feld von SITES, und Zellen haben keine Kosten. Planen Sie mit Standorten.</translation>
</message>
<message>
  <source>REQUIRED_FIELD is a field of SITES. Plan on sites, or give the places that must have a unit as EXISTING.</source>
  <translation>REQUIRED_FIELD ist ein Feld von SITES. Planen Sie auf Standorten, oder geben Sie die Plätze, die eine Einheit haben müssen, als EXISTING an.</translation>
</message>
<message>
  <source>Paths along roads need a road layer. Set ROADS, or choose another option for FILL.</source>
  <translation>Wege entlang der Straßen benötigen einen Straßenlayer. Setzen Sie ROADS oder wählen Sie eine andere Option für FILL.</translation>
</message>
<message>
  <source>Rasters need grid cells, and cannot be written with SITES. For sites, use Aggregate traces to write SITE_COUNTS and FLOWS.</source>
  <translation>Raster benötigen Gitterzellen und lassen sich mit SITES nicht schreiben. Für Standorte schreiben Sie SITE_COUNTS und FLOWS mit „GPS-Spuren aggregieren“.</translation>
</message>
<message>
  <source>FOLDS is 1. Give 2 or more, or 0 for no expected coverage.</source>
  <translation>FOLDS ist 1. Geben Sie 2 oder mehr an, oder 0 für keine erwartete Abdeckung.</translation>
</message>
<message>
  <source>How the places are chosen. Only FPF (full projection of the flow), FPF+, Densest cells and Adjacent flows work without traces. Of these, FPF+ is usually best.</source>
  <translation>Wie die Plätze gewählt werden. Nur FPF (vollständige Projektion des Stroms), FPF+, „Dichteste Zellen“ und „Benachbarte Ströme“ kommen ohne GPS-Spuren aus. Davon ist FPF+ meist am besten.</translation>
</message>
<message>
  <source>{strategy} (not here: it needs the traces)</source>
  <translation>{strategy} (hier nicht möglich: benötigt die GPS-Spuren)</translation>
</message>
<message>
  <source>In a later round, give the units whose vehicles Aggregate traces left out.</source>
  <translation>Geben Sie in einer späteren Runde die Einheiten an, deren Fahrzeuge „GPS-Spuren aggregieren“ ausgelassen hat.</translation>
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
  <source>The true coverage is at least this. NULL when small counts are hidden or pairs are missing.</source>
  <translation>Die tatsächliche Abdeckung ist mindestens so hoch. NULL, wenn kleine Anzahlen unterdrückt sind oder Paare fehlen.</translation>
</message>
<message>
  <source>MIN_CONTACT, MIN_SHARE and MAX_WAIT need the path of each vehicle, and aggregates hold only counts. Run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>MIN_CONTACT, MIN_SHARE und MAX_WAIT brauchen den Weg jedes Fahrzeugs, Aggregate enthalten aber nur Zählwerte. Führen Sie „Roadside Units planen“ (rsu:plan) mit den GPS-Spuren aus.</translation>
</message>
<message>
  <source>GROUP_TARGET needs the group of each vehicle, and aggregates hold only counts. Run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>GROUP_TARGET braucht die Gruppe jedes Fahrzeugs, und Aggregate enthalten nur Anzahlen. Führen Sie rsu:plan mit den Spuren aus.</translation>
</message>
<message>
  <source>The strategy "{strategy}" needs the path of each vehicle, and aggregates hold only counts. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>Die Strategie „{strategy}“ benötigt den Fahrweg jedes Fahrzeugs, und Aggregate enthalten nur Anzahlen. Wählen Sie FPF, FPF+ oder „Dichteste Zellen“, oder führen Sie „Roadside Units planen“ (rsu:plan) mit den GPS-Spuren aus.</translation>
</message>
<message>
  <source>The coverage is certain to be at least {floor:.2f} %.</source>
  <translation>Die Abdeckung beträgt sicher mindestens {floor:.2f} %.</translation>
</message>
<message>
  <source>No coverage floor can be given, because counts are hidden or missing.</source>
  <translation>Eine Mindestabdeckung lässt sich nicht angeben, weil Zählwerte verborgen sind oder fehlen.</translation>
</message>
<message>
  <source>A plan, or any points. They are taken in order of their rank field if they have one.</source>
  <translation>Ein Plan oder beliebige Punkte, in der Reihenfolge ihres Feldes rank, falls vorhanden.</translation>
</message>
<message>
  <source>Counts of zones and of pairs below this are written as 0. With 1, nothing is hidden: a zone that only one vehicle visits shows that vehicle's route.</source>
  <translation>Kleinere Anzahlen von Zonen und Paaren werden als 0 geschrieben. Bei 1 wird nichts unterdrückt: Eine Zone, die nur ein Fahrzeug besucht, verrät dessen Route.</translation>
</message>
<message>
  <source>Folds for the expected coverage</source>
  <translation>Teilmengen für die erwartete Abdeckung</translation>
</message>
<message>
  <source>The vehicles are split into this many parts. Each part is left out of one more plan, and then scored. When empty: 10, or fewer for a large fleet. 0 turns this off, and saves time.</source>
  <translation>Die Fahrzeuge werden in so viele Teile geteilt. Jeder Teil wird bei einem weiteren Plan weggelassen und dann bewertet. Wenn leer: 10, bei einer großen Flotte weniger. 0 schaltet das ab und spart Zeit.</translation>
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
  <source>The units in placement order, with the vehicles that each one adds and the coverage so far.</source>
  <translation>Die Einheiten in der Reihenfolge ihrer Platzierung, mit den jeweils hinzugewonnenen Fahrzeugen und der bisherigen Abdeckung.</translation>
</message>
<message>
  <source>The cell or disc that each unit covers, or its reach among the buildings.</source>
  <translation>Die Zelle oder der Kreis, den jede Einheit abdeckt, oder ihre Reichweite zwischen den Gebäuden.</translation>
</message>
<message>
  <source>The distinct vehicles in the study area.</source>
  <translation>Die Anzahl verschiedener Fahrzeuge im Untersuchungsgebiet.</translation>
</message>
<message>
  <source>The share of the vehicles that pass at least one unit, or that get the level of service. With weights, the share of their weight.</source>
  <translation>Der Anteil der Fahrzeuge, die mindestens eine Einheit passieren oder das Serviceniveau erhalten. Mit Gewichten der Anteil ihres Gewichts.</translation>
</message>
<message>
  <source>The vehicles of each group, and those that are covered. The worst group comes first.</source>
  <translation>Die Fahrzeuge jeder Gruppe und die davon abgedeckten. Die schlechteste Gruppe steht zuerst.</translation>
</message>
<message>
  <source>Coverage of the worst group (%)</source>
  <translation>Abdeckung der schlechtesten Gruppe (%)</translation>
</message>
<message>
  <source>The lowest coverage of any group. NULL without groups.</source>
  <translation>Die niedrigste Abdeckung aller Gruppen. NULL ohne Gruppen.</translation>
</message>
<message>
  <source>Upper bound (%)</source>
  <translation>Obere Schranke (%)</translation>
</message>
<message>
  <source>No plan within the same limits covers more. Given for Greedy with swaps and Exact, and for any strategy with a report. Not given for a level of service.</source>
  <translation>Kein Plan mit denselben Grenzen deckt mehr ab. Wird für „Greedy mit Tausch“ und „Exakt“ angegeben, mit einem Bericht für jede Strategie. Nicht für ein Serviceniveau.</translation>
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
  <source>Title of the report</source>
  <translation>Titel des Berichts</translation>
</message>
<message>
  <source>The heading of the report, such as the name of the town or the project.</source>
  <translation>Die Überschrift des Berichts, etwa der Name der Stadt oder des Projekts.</translation>
</message>
<message>
  <source>Prepare data</source>
  <translation>Daten vorbereiten</translation>
</message>
<message>
  <source>Plan</source>
  <translation>Planen</translation>
</message>
<message>
  <source>Plan from aggregates</source>
  <translation>Aus Aggregaten planen</translation>
</message>
<message>
  <source>Check a plan</source>
  <translation>Plan prüfen</translation>
</message>
<message>
  <source>Hand on</source>
  <translation>Weitergeben</translation>
</message>
<message>
  <source>{parameter} is not used: this tool does not take it.</source>
  <translation>{parameter} wird nicht verwendet: Dieses Werkzeug nimmt die Einstellung nicht an.</translation>
</message>
<message>
  <source>{parameter} is not written: it needs {needed}.</source>
  <translation>{parameter} wird nicht geschrieben: Dafür ist {needed} nötig.</translation>
</message>
<message>
  <source>Compare strategies</source>
  <translation>Strategien vergleichen</translation>
</message>
<message>
  <source>Runs every strategy on the same traces, and reports how they compare and how much coverage each unit adds.</source>
  <translation>Führt jede Strategie mit denselben GPS-Spuren aus und berichtet, wie sie im Vergleich abschneiden und wie viel Abdeckung jede Einheit hinzufügt.</translation>
</message>
<message>
  <source>Each strategy makes two plans: for your number of units, and for twice that number. The strategies are ranked by the coverage that the first is expected to have of other vehicles. The two searches of the exact strategy share the time limit.</source>
  <translation>Jede Strategie erstellt zwei Pläne: für Ihre Anzahl von Einheiten und für die doppelte Anzahl. Die Rangfolge richtet sich nach der Abdeckung anderer Fahrzeuge, die vom ersten zu erwarten ist. Die zwei Suchläufe der exakten Strategie teilen sich das Zeitlimit.</translation>
</message>
<message>
  <source>If you choose no strategies, all but Adjacent flows and Robust are compared.</source>
  <translation>Wenn Sie keine Strategien wählen, werden alle außer „Benachbarte Ströme“ und „Robust“ verglichen.</translation>
</message>
<message>
  <source>coverage, comparison, benchmark, report, fpf, greedy, ilp, optimum, upper bound</source>
  <translation>Abdeckung, Vergleich, Benchmark, Bericht, FPF, Greedy, ILP, Optimum, obere Schranke</translation>
</message>
<message>
  <source>Strategies</source>
  <translation>Strategien</translation>
</message>
<message>
  <source>Which to compare. When empty: all but Robust, and Adjacent flows, which works only on grid cells.</source>
  <translation>Welche verglichen werden. Wenn leer: alle außer „Robust“ und „Benachbarte Ströme“, das nur mit Gitterzellen arbeitet.</translation>
</message>
<message>
  <source>Units of every strategy</source>
  <translation>Einheiten aller Strategien</translation>
</message>
<message>
  <source>The units of all strategies. The strategy field says which one chose each unit.</source>
  <translation>Die Einheiten aller Strategien. Das Feld strategy gibt an, welche Strategie die jeweilige Einheit gewählt hat.</translation>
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
  <source>ROAD_COVERAGE needs the roads. Set ROADS, or skip that output.</source>
  <translation>ROAD_COVERAGE braucht die Straßen. Setzen Sie ROADS, oder überspringen Sie diese Ausgabe.</translation>
</message>
<message>
  <source>Evaluate roadside units</source>
  <translation>Roadside Units bewerten</translation>
</message>
<message>
  <source>Measures the coverage of any units on any traces, such as a plan on another day's traffic.</source>
  <translation>Misst die Abdeckung beliebiger Einheiten an beliebigen GPS-Spuren, etwa die eines Plans am Verkehr eines anderen Tages.</translation>
</message>
<message>
  <source>Each unit covers the disc or the cell that it was planned for, unless you set a radio range or a cell size. For each unit you get its vehicles, contacts and contact time; for each vehicle, the units that it passes and its longest time without contact.</source>
  <translation>Jede Einheit deckt den Kreis oder die Zelle ab, für die sie geplant wurde, sofern Sie keine Funkreichweite oder Zellgröße setzen. Für jede Einheit erhalten Sie ihre Fahrzeuge, Kontakte und Kontaktzeit; für jedes Fahrzeug die passierten Einheiten und seine längste Zeit ohne Kontakt.</translation>
</message>
<message>
  <source>The road coverage shows where the traffic is that the plan still misses. With another plan, you see which vehicles each of the two covers.</source>
  <translation>Die Straßenabdeckung zeigt, wo der Verkehr ist, den der Plan noch verfehlt. Mit einem anderen Plan sehen Sie, welche Fahrzeuge jeder der beiden abdeckt.</translation>
</message>
<message>
  <source>coverage, score, validate, existing units, gaps, contacts, contact time, level of service, range, buildings</source>
  <translation>Abdeckung, Bewertung, validieren, Bestand, Lücken, Kontakte, Kontaktzeit, Serviceniveau, Reichweite, Gebäude</translation>
</message>
<message>
  <source>The points to evaluate, in order of their rank field if they have one.</source>
  <translation>Die zu bewertenden Punkte, geordnet nach ihrem Feld rank, falls vorhanden.</translation>
</message>
<message>
  <source>The side of a square cell. When empty: the cells that the units were planned on, or else 250 m.</source>
  <translation>Die Seite einer quadratischen Zelle. Wenn leer: die Zellen, auf denen die Einheiten geplant wurden, sonst 250 m.</translation>
</message>
<message>
  <source>A unit covers a disc of this radius. When empty: the radius in its field range_m, or else its cell.</source>
  <translation>Eine Einheit deckt einen Kreis mit diesem Radius ab. Wenn leer: der Radius in ihrem Feld range_m, sonst ihre Zelle.</translation>
</message>
<message>
  <source>Other plan</source>
  <translation>Anderer Plan</translation>
</message>
<message>
  <source>A second plan, with its own range or cells. You get the vehicles that both plans cover, that only one does, and that neither does.</source>
  <translation>Ein zweiter Plan mit eigener Reichweite oder eigenen Zellen. Sie erhalten die Fahrzeuge, die beide Pläne abdecken, nur einer oder keiner.</translation>
</message>
<message>
  <source>If the plan was made on sites, you can give them here. Each unit then covers a disc, and not its cell, and gets the best of these sites as its substitute.</source>
  <translation>Wurde der Plan mit Standorten erstellt, können Sie diese hier angeben. Jede Einheit deckt dann einen Kreis ab statt ihrer Zelle und erhält den besten dieser Standorte als Ersatz.</translation>
</message>
<message>
  <source>With buildings. When empty: that of the plan, in its field link_db, or else 108.</source>
  <translation>Mit Gebäuden. Wenn leer: das des Plans, aus seinem Feld link_db, sonst 108.</translation>
</message>
<message>
  <source>Only vehicles that enter it are counted. Units outside it still cover.</source>
  <translation>Nur Fahrzeuge, die hineinfahren, werden gezählt. Einheiten außerhalb tragen weiterhin zur Abdeckung bei.</translation>
</message>
<message>
  <source>The units, with their vehicles, first contacts, contacts and contact seconds.</source>
  <translation>Die Einheiten mit ihren Fahrzeugen, Erstkontakten, Kontakten und Kontaktsekunden.</translation>
</message>
<message>
  <source>For each vehicle: the units passed, the contact time and its share of the trip, and the longest time without contact.</source>
  <translation>Je Fahrzeug: die passierten Einheiten, die Kontaktzeit und ihr Anteil an der Fahrt sowie die längste Zeit ohne Kontakt.</translation>
</message>
<message>
  <source>The roads, each with its vehicles and with those of them that no unit covers. It shows where the traffic is that the plan still misses.</source>
  <translation>Die Straßen, jede mit ihren Fahrzeugen und denen davon, die keine Einheit abdeckt. Sie zeigt, wo der Verkehr ist, den der Plan noch verfehlt.</translation>
</message>
<message>
  <source>Only with another plan.</source>
  <translation>Nur mit einem anderen Plan.</translation>
</message>
<message>
  <source>Coverage of the other plan (%)</source>
  <translation>Abdeckung des anderen Plans (%)</translation>
</message>
<message>
  <source>Vehicles that both plans cover</source>
  <translation>Fahrzeuge, die beide Pläne abdecken</translation>
</message>
<message>
  <source>Vehicles that only this plan covers</source>
  <translation>Fahrzeuge, die nur dieser Plan abdeckt</translation>
</message>
<message>
  <source>Vehicles that only the other plan covers</source>
  <translation>Fahrzeuge, die nur der andere Plan abdeckt</translation>
</message>
<message>
  <source>Vehicles that neither plan covers</source>
  <translation>Fahrzeuge, die keiner der Pläne abdeckt</translation>
</message>
<message>
  <source>Export units</source>
  <translation>Einheiten exportieren</translation>
</message>
<message>
  <source>Writes units for a map app, a navigation device or a simulator of vehicular networks.</source>
  <translation>Schreibt Einheiten für eine Karten-App, ein Navigationsgerät oder einen Simulator für Fahrzeugnetze.</translation>
</message>
<message>
  <source>KML and GPX name each unit by its number and street. SUMO, ms-van3t, Veins and Artery get positions on the simulation's network, so give that too. Eclipse MOSAIC gets latitudes and longitudes.</source>
  <translation>KML und GPX benennen jede Einheit nach Nummer und Straße. SUMO, ms-van3t, Veins und Artery erhalten Positionen im Netz der Simulation; geben Sie es also mit an. Eclipse MOSAIC erhält Breiten- und Längengrade.</translation>
</message>
<message>
  <source>kml, google earth, gpx, sumo, ms-van3t, veins, artery, mosaic</source>
  <translation>KML, Google Earth, GPX, SUMO, ms-van3t, Veins, Artery, MOSAIC</translation>
</message>
<message>
  <source>Format</source>
  <translation>Format</translation>
</message>
<message>
  <source>When empty, the ending of the file decides: .kml, .gpx, .add.xml for SUMO, .ini for Veins, or .json for Eclipse MOSAIC.</source>
  <translation>Wenn leer, entscheidet die Dateiendung: .kml, .gpx, .add.xml für SUMO, .ini für Veins oder .json für Eclipse MOSAIC.</translation>
</message>
<message>
  <source>For SUMO, Veins and Artery: the .net.xml file of the simulation.</source>
  <translation>Für SUMO, Veins und Artery: die .net.xml-Datei der Simulation.</translation>
</message>
<message>
  <source>Exported units</source>
  <translation>Exportierte Einheiten</translation>
</message>
<message>
  <source>The file to write. Its ending must be that of the format.</source>
  <translation>Die zu schreibende Datei. Ihre Endung muss die des Formats sein.</translation>
</message>
<message>
  <source>Units written for {format}: {count:,}.</source>
  <translation>Für {format} geschriebene Einheiten: {count:,}.</translation>
</message>
<message>
  <source>In the scenario's NED file, declare rsu[{count}].</source>
  <translation>Deklarieren Sie rsu[{count}] in der NED-Datei des Szenarios.</translation>
</message>
<message>
  <source>Make sites from roads</source>
  <translation>Standorte aus Straßen erzeugen</translation>
</message>
<message>
  <source>Makes candidate sites from any road layer: one at each intersection, and more along the roads if you set a spacing.</source>
  <translation>Erzeugt mögliche Standorte aus einem beliebigen Straßenlayer: einen an jeder Kreuzung und weitere entlang der Straßen, wenn Sie einen Abstand setzen.</translation>
</message>
<message>
  <source>A bridge gets no site. A roundabout, or a crossing of dual carriageways, is one site. Where the lines share no vertices, bridges are known from the fields bridge, tunnel and layer, or from Z values.</source>
  <translation>Eine Brücke ist keine Kreuzung. Ein Kreisverkehr oder eine Kreuzung von Straßen mit getrennten Fahrbahnen ist ein einziger Standort. Wo die Linien keine gemeinsamen Stützpunkte haben, werden Brücken an den Feldern bridge, tunnel und layer oder an Z-Werten erkannt.</translation>
</message>
<message>
  <source>sites, candidates, intersections, junctions, poles, points along roads, spacing</source>
  <translation>Standorte, Kandidaten, Kreuzungen, Knotenpunkte, Masten, Punkte entlang von Straßen, Abstand</translation>
</message>
<message>
  <source>Any line layer. Its lines need not be split at junctions.</source>
  <translation>Ein beliebiger Linienlayer. Seine Linien müssen an Kreuzungen nicht geteilt sein.</translation>
</message>
<message>
  <source>Spacing along roads (m)</source>
  <translation>Abstand entlang der Straßen (m)</translation>
</message>
<message>
  <source>Adds sites along the roads, so that none is further than this from the next. When empty: intersections only.</source>
  <translation>Fügt Standorte entlang der Straßen hinzu, sodass keiner weiter als dieser Abstand vom nächsten entfernt ist. Wenn leer: nur Kreuzungen.</translation>
</message>
<message>
  <source>Sites</source>
  <translation>Standorte</translation>
</message>
<message>
  <source>One point for each site, with its site_id, and kind = intersection or road.</source>
  <translation>Ein Punkt je Standort, mit site_id und kind = intersection oder road.</translation>
</message>
<message>
  <source>Sites are made from roads. Give ROADS.</source>
  <translation>Standorte werden aus Straßen erzeugt. Geben Sie ROADS an.</translation>
</message>
<message>
  <source>The roads of "{name}" have no intersection. Set SPACING to get sites along them.</source>
  <translation>Die Straßen von „{name}“ haben keine Kreuzung. Setzen Sie SPACING, um Standorte entlang der Straßen zu erhalten.</translation>
</message>
<message>
  <source>Sites at intersections: {crossings:,}; along the roads: {between:,}.</source>
  <translation>Standorte an Kreuzungen: {crossings:,}; entlang der Straßen: {between:,}.</translation>
</message>
<message>
  <source>Give one of PLACE, EXTENT and OSM_FILE, or else OSM_FILE with EXTENT.</source>
  <translation>Geben Sie eines von PLACE, EXTENT und OSM_FILE an. Nur OSM_FILE und EXTENT lassen sich kombinieren.</translation>
</message>
<message>
  <source>Roads from OpenStreetMap</source>
  <translation>Straßen aus OpenStreetMap</translation>
</message>
<message>
  <source>Gets the drivable roads of a place, an extent, or an .osm or .osm.pbf file, one point for each intersection, and the buildings if you ask for them.</source>
  <translation>Holt die befahrbaren Straßen eines Ortes, einer Ausdehnung oder einer .osm- oder .osm.pbf-Datei, einen Punkt je Kreuzung und auf Wunsch die Gebäude.</translation>
</message>
<message>
  <source>The junctions are ready to be candidate sites; filter them by signal = 1 to keep those with traffic lights. A download uses the proxy settings of QGIS.</source>
  <translation>Die Kreuzungen eignen sich direkt als mögliche Standorte; filtern Sie nach signal = 1, um die mit Ampeln zu behalten. Zum Herunterladen werden die Proxy-Einstellungen von QGIS verwendet.</translation>
</message>
<message>
  <source>The data is by OpenStreetMap contributors, under the Open Database License.</source>
  <translation>Die Daten stammen von den OpenStreetMap-Mitwirkenden und stehen unter der Open Database License.</translation>
</message>
<message>
  <source>openstreetmap, osm, pbf, download, streets, network, intersections, traffic signals, traffic lights, buildings</source>
  <translation>OpenStreetMap, OSM, PBF, herunterladen, Straßen, Netz, Kreuzungen, Ampeln, Lichtsignalanlagen, LSA, Gebäude</translation>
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
  <source>Extent</source>
  <translation>Ausdehnung</translation>
</message>
<message>
  <source>A box, written as west,east,south,north. With a file, only this part of it is read.</source>
  <translation>Ein Rechteck, geschrieben als west,east,south,north (West, Ost, Süd, Nord). Von einer Datei wird nur dieser Teil gelesen.</translation>
</message>
<message>
  <source>OSM file</source>
  <translation>OSM-Datei</translation>
</message>
<message>
  <source>An .osm.pbf file, or OpenStreetMap XML, plain or compressed. It needs no network.</source>
  <translation>Eine .osm.pbf-Datei oder OpenStreetMap-XML, ungepackt oder gepackt. Benötigt keine Netzwerkverbindung.</translation>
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
  <source>Time limit (s)</source>
  <translation>Zeitlimit (s)</translation>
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
  <source>Where downloads are kept. Delete its files to download again. In QGIS the default is cache/rsu_planner in the user profile.</source>
  <translation>Wo Downloads aufbewahrt werden. Löschen Sie die Dateien darin, um neu herunterzuladen. In QGIS ist die Vorgabe cache/rsu_planner im Benutzerprofil.</translation>
</message>
<message>
  <source>The drivable roads, with class, name, one-way, speed, road number and lanes.</source>
  <translation>Die befahrbaren Straßen mit Klasse, Name, Einbahnregelung, Geschwindigkeit, Straßennummer und Fahrstreifen.</translation>
</message>
<message>
  <source>One point for each intersection, with signal = 1 where it has traffic lights.</source>
  <translation>Ein Punkt je Kreuzung, mit signal = 1, wo sie Ampeln hat.</translation>
</message>
<message>
  <source>The outlines of the buildings, with their courtyards. They make a download far larger.</source>
  <translation>Die Umrisse der Gebäude mit ihren Innenhöfen. Sie machen einen Download weit größer.</translation>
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
  <source>If no counts were hidden in the rasters, it picks the same cells as Plan roadside units does with the same strategy. Without the traces, the coverage is an estimate. The true coverage is at least the coverage floor.</source>
  <translation>Wurden in den Rastern keine Anzahlen unterdrückt, wählt es dieselben Zellen wie „Roadside Units planen“ mit derselben Strategie. Ohne die GPS-Spuren ist die Abdeckung eine Schätzung. Die tatsächliche Abdeckung ist mindestens so hoch wie die Mindestabdeckung.</translation>
</message>
<message>
  <source>placement, fpf, maximum coverage, raster, without traces</source>
  <translation>Platzierung, Standortplanung, FPF, maximale Abdeckung, Raster, ohne Spuren</translation>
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
  <source>Place units from a flow table</source>
  <translation>Einheiten aus Stromtabelle platzieren</translation>
</message>
<message>
  <source>Chooses among sites from their vehicle counts and a table of the flows between them. It needs no traces.</source>
  <translation>Wählt Standorte anhand ihrer Fahrzeugzahlen und einer Tabelle der Ströme zwischen ihnen. GPS-Spuren sind nicht nötig.</translation>
</message>
<message>
  <source>A flow is the number of vehicles seen at one site and later at another. Such counts come from data vendors (pass-through matrices), number plate cameras or installed units. Aggregate traces writes such tables when it is given sites. A missing pair counts as zero.</source>
  <translation>Ein Strom ist die Anzahl der Fahrzeuge, die an einem Standort und später an einem anderen erfasst werden. Solche Zählungen stammen von Datenanbietern (Durchfahrtsmatrizen), Kennzeichenkameras oder installierten Einheiten. „GPS-Spuren aggregieren“ schreibt solche Tabellen, wenn Standorte angegeben sind. Ein fehlendes Paar zählt als null.</translation>
</message>
<message>
  <source>An origin-destination matrix of trip ends is a different thing: it leaves out the vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one into traces.</source>
  <translation>Eine Quelle-Ziel-Matrix der Fahrtenden ist etwas anderes: Sie lässt vorbeifahrende Fahrzeuge aus und ergibt hier einen falschen Plan. „Verkehr simulieren“ kann daraus GPS-Spuren machen.</translation>
</message>
<message>
  <source>placement, coverage, matrix, pass-through, anpr, bluetooth, counts, traffic signals, traffic lights, budget, costs</source>
  <translation>Platzierung, Standortplanung, Abdeckung, Matrix, Durchfahrten, Kennzeichenerfassung, Bluetooth, Zählungen, Ampeln, Lichtsignalanlagen, LSA, Budget, Kosten</translation>
</message>
<message>
  <source>Candidate sites (with their counts)</source>
  <translation>Mögliche Standorte (mit ihren Zählwerten)</translation>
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
  <source>With roads, each unit gets the name of its street.</source>
  <translation>Mit Straßen erhält jede Einheit den Namen ihrer Straße.</translation>
</message>
<message>
  <source>A flow table needs the sites that it refers to. Give SITES.</source>
  <translation>Eine Stromtabelle benötigt die Standorte, auf die sie sich bezieht. Geben Sie SITES an.</translation>
</message>
<message>
  <source>RANGE and RANGE_FIELD are not used: a later round keeps the ranges of its counts.</source>
  <translation>RANGE und RANGE_FIELD werden nicht verwendet: Eine spätere Runde behält die Reichweiten ihrer Zählungen.</translation>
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
  <source>Give GPS traces, as a layer or as files, and the roads if you have them. The units arrive in placement order, each with the vehicles that it adds and the coverage so far. Quote the expected coverage: it is what other vehicles get, and with a small fleet that is less than the traces show.</source>
  <translation>Geben Sie GPS-Spuren als Layer oder Dateien an und, falls vorhanden, die Straßen. Die Einheiten erscheinen in der Reihenfolge ihrer Platzierung, jede mit den hinzugewonnenen Fahrzeugen und der bisherigen Abdeckung. Zitieren Sie die erwartete Abdeckung: Sie gilt für andere Fahrzeuge und ist bei einer kleinen Flotte geringer, als die Spuren zeigen.</translation>
</message>
<message>
  <source>Units go in grid cells, or on your candidate sites if you give some. The radio range and the buildings apply only to sites. If you set no number and no other limit, 10 units are placed.</source>
  <translation>Die Einheiten kommen in Gitterzellen oder auf Ihre möglichen Standorte, wenn Sie welche angeben. Funkreichweite und Gebäude gelten nur für Standorte. Ohne Anzahl und ohne andere Grenze werden 10 Einheiten platziert.</translation>
</message>
<message>
  <source>A target coverage, a budget, existing units, a level of service and a time period are under Advanced Parameters. Rest the pointer on an input to read its help.</source>
  <translation>Zielabdeckung, Budget, bestehende Einheiten, Serviceniveau und Zeitraum stehen unter „Fortgeschrittene Parameter“. Halten Sie den Mauszeiger über eine Eingabe, um ihre Hilfe zu lesen.</translation>
</message>
<message>
  <source>placement, deployment, gps, trajectories, floating car data, maximum coverage, facility location, traffic signals, traffic lights, budget, costs, level of service, range, buildings</source>
  <translation>Platzierung, Standortplanung, Ausbau, GPS, Trajektorien, Floating Car Data, maximale Abdeckung, Ampeln, Lichtsignalanlagen, LSA, Budget, Kosten, Serviceniveau, Reichweite, Gebäude</translation>
</message>
<message>
  <source>What the plan covers of other vehicles from the same traffic: the figure to quote. NULL for simulated or scheduled traffic, and for fewer than 20 vehicles.</source>
  <translation>Was der Plan von anderen Fahrzeugen desselben Verkehrs abdeckt: die Zahl zum Zitieren. NULL bei simuliertem Verkehr, bei einem Fahrplan und bei weniger als 20 Fahrzeugen.</translation>
</message>
<message>
  <source>An end of the interval that holds the truth in at least 9 of 10 samples.</source>
  <translation>Ein Ende der Spanne, die den wahren Wert in mindestens 9 von 10 Stichproben enthält.</translation>
</message>
<message>
  <source>A private plan needs ROADS, GRID or SITES, because a grid that is laid over the traces would show where they end.</source>
  <translation>Ein privater Plan braucht ROADS, GRID oder SITES, weil ein über die GPS-Spuren gelegtes Gitter zeigen würde, wo sie enden.</translation>
</message>
<message>
  <source>A private plan cannot follow the roads between fixes, because one vehicle's route would then depend on the others. Choose another option for FILL.</source>
  <translation>Ein privater Plan kann zwischen den Positionen nicht den Straßen folgen, weil die Route eines Fahrzeugs dann von den anderen abhinge. Wählen Sie eine andere Option für FILL.</translation>
</message>
<message>
  <source>A private plan cannot use MAX_STOP, because one trip would then decide where another ends. Leave it empty.</source>
  <translation>Ein privater Plan kann MAX_STOP nicht verwenden, weil dann eine Fahrt bestimmen würde, wo eine andere endet. Lassen Sie es leer.</translation>
</message>
<message>
  <source>Plan roadside units privately</source>
  <translation>Roadside Units privat planen</translation>
</message>
<message>
  <source>For the owner of the traces: makes a plan that can be handed on, because it says almost nothing about any one vehicle (differential privacy).</source>
  <translation>Für den Eigentümer der GPS-Spuren: erstellt einen Plan, der weitergegeben werden kann, weil er fast nichts über ein einzelnes Fahrzeug verrät (Differential Privacy).</translation>
</message>
<message>
  <source>The plan is drawn at random, and strongly favours busy places. With tens of thousands of vehicles it covers nearly as many as Greedy. A small fleet pays more: with a few hundred vehicles and a small epsilon, some units may land where no vehicle drives.</source>
  <translation>Der Plan wird zufällig gezogen und bevorzugt verkehrsreiche Orte stark. Bei Zehntausenden Fahrzeugen deckt er fast so viele ab wie Greedy. Eine kleine Flotte verliert mehr: Bei einigen hundert Fahrzeugen und kleinem Epsilon können Einheiten dort landen, wo kein Fahrzeug fährt.</translation>
</message>
<message>
  <source>Run it once, and hand on only the units. The log is not private, and each further run adds its epsilon. The other layers must not have been made from the same traces.</source>
  <translation>Führen Sie das Werkzeug einmal aus, und geben Sie nur die Einheiten weiter. Das Protokoll ist nicht privat, und jeder weitere Lauf addiert sein Epsilon. Die anderen Layer dürfen nicht aus denselben GPS-Spuren erstellt worden sein.</translation>
</message>
<message>
  <source>placement, coverage, differential privacy, anonymous, data protection, gdpr, gps</source>
  <translation>Platzierung, Standortplanung, Abdeckung, Differential Privacy, anonym, Datenschutz, DSGVO, GPS</translation>
</message>
<message>
  <source>How many new units to place. 10 when empty.</source>
  <translation>Wie viele neue Einheiten platziert werden. 10, wenn leer.</translation>
</message>
<message>
  <source>Privacy (epsilon)</source>
  <translation>Privatheit (Epsilon)</translation>
</message>
<message>
  <source>How much one vehicle can change the plan. At 1, any plan is at most 2.7 times more or less likely with that vehicle than without it. At 0.1 it is 1.1 times. A smaller value is more private and covers less, above all for a small fleet.</source>
  <translation>Wie stark ein Fahrzeug den Plan ändern kann. Bei 1 ist jeder Plan mit diesem Fahrzeug höchstens 2,7-mal wahrscheinlicher oder unwahrscheinlicher als ohne es. Bei 0,1 ist es das 1,1-Fache. Ein kleinerer Wert ist privater und deckt weniger ab, vor allem bei einer kleinen Flotte.</translation>
</message>
<message>
  <source>Every cell that a road crosses is a candidate. Give roads, a grid or sites that were not made from these traces.</source>
  <translation>Jede Zelle, durch die eine Straße führt, kommt infrage. Geben Sie Straßen, ein Gitter oder Standorte an, die nicht aus diesen GPS-Spuren erstellt wurden.</translation>
</message>
<message>
  <source>The units in placement order, with no count. This is what you hand on.</source>
  <translation>Die Einheiten in der Reihenfolge der Platzierung, ohne Zählwerte. Dies geben Sie weiter.</translation>
</message>
<message>
  <source>A private plan has no TARGET and no BUDGET. Give the number of UNITS.</source>
  <translation>Ein privater Plan hat kein TARGET und kein BUDGET. Geben Sie die Anzahl in UNITS an.</translation>
</message>
<message>
  <source>A private plan takes no weights and no level of service, because its guarantee rests on counting each vehicle once. Leave WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, MIN_SHARE and MAX_WAIT empty.</source>
  <translation>Ein privater Plan nimmt keine Gewichte und kein Serviceniveau an, denn seine Garantie beruht darauf, jedes Fahrzeug einmal zu zählen. Lassen Sie WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, MIN_SHARE und MAX_WAIT leer.</translation>
</message>
<message>
  <source>A private plan takes no REQUIRED_FIELD and no MIN_SPACING. Give the sites that must have a unit as EXISTING.</source>
  <translation>Ein privater Plan nimmt weder REQUIRED_FIELD noch MIN_SPACING an. Geben Sie die Standorte, die eine Einheit haben müssen, als EXISTING an.</translation>
</message>
<message>
  <source>There are only {count:,} places for a new unit.</source>
  <translation>Es gibt nur {count:,} Orte für eine neue Einheit.</translation>
</message>
<message>
  <source>private</source>
  <translation>privat</translation>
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
  <source>The positions for each window are planned on the traffic of the window before, as in real operation. Coverage is measured on the window itself. No unit moves further than the maximum move. Open the temporal controller to play the positions.</source>
  <translation>Die Positionen für jedes Zeitfenster werden wie im echten Betrieb mit dem Verkehr des vorigen Zeitfensters geplant. Die Abdeckung wird im Zeitfenster selbst gemessen. Keine Einheit bewegt sich weiter als die maximale Bewegung. Öffnen Sie die Zeitsteuerung, um die Positionen abzuspielen.</translation>
</message>
<message>
  <source>coverage, mobile, drone, uav, schedule, temporal, time window</source>
  <translation>Abdeckung, mobil, Drohne, UAV, Einsatzplan, zeitlich, Zeitfenster</translation>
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
  <source>How long the units stay in one place.</source>
  <translation>Wie lange die Einheiten an einem Ort bleiben.</translation>
</message>
<message>
  <source>Maximum move (m)</source>
  <translation>Maximale Bewegung (m)</translation>
</message>
<message>
  <source>The longest distance that a unit may move from one window to the next, in a straight line. No limit when empty.</source>
  <translation>Die längste Strecke, die eine Einheit von einem Zeitfenster zum nächsten zurücklegen darf, in Luftlinie. Wenn leer: unbegrenzt.</translation>
</message>
<message>
  <source>Bases</source>
  <translation>Depots</translation>
</message>
<message>
  <source>Where the units start. They are shared evenly among the bases. When empty, each unit starts where it is first needed.</source>
  <translation>Wo die Einheiten starten. Sie werden gleichmäßig auf die Depots verteilt. Wenn leer, startet jede Einheit dort, wo sie zuerst gebraucht wird.</translation>
</message>
<message>
  <source>Units that do not move. The mobile units are placed for the vehicles that these do not cover.</source>
  <translation>Einheiten, die sich nicht bewegen. Die mobilen Einheiten werden für die Fahrzeuge platziert, die von diesen nicht abgedeckt werden.</translation>
</message>
<message>
  <source>Each unit's position in each window, with the times for the temporal controller.</source>
  <translation>Die Position jeder Einheit in jedem Zeitfenster, mit den Zeiten für die Zeitsteuerung.</translation>
</message>
<message>
  <source>One line for each move.</source>
  <translation>Eine Linie je Bewegung.</translation>
</message>
<message>
  <source>For each window: the coverage, the gain from moving, the share of units that moved, and the gain over a fixed plan.</source>
  <translation>Für jedes Zeitfenster: die Abdeckung, der Gewinn durch Versetzen, der Anteil der versetzten Einheiten und der Gewinn gegenüber einem festen Plan.</translation>
</message>
<message>
  <source>The coverage of all windows together. The first window is used only for planning.</source>
  <translation>Die Abdeckung über alle Zeitfenster zusammen. Das erste Zeitfenster dient nur der Planung.</translation>
</message>
<message>
  <source>The coverage of the best plan found with as many units that never move. It is planned with hindsight, on the windows that it is measured on.</source>
  <translation>Die Abdeckung des besten gefundenen Plans mit ebenso vielen Einheiten, die nie versetzt werden. Er wird im Nachhinein mit den Zeitfenstern geplant, in denen er gemessen wird.</translation>
</message>
<message>
  <source>The coverage minus that of the fixed plan. Negative where the fixed plan does better.</source>
  <translation>Die Abdeckung abzüglich der des festen Plans. Negativ, wenn der feste Plan besser ist.</translation>
</message>
<message>
  <source>OD_TABLE and ZONES belong together. Give both, or neither.</source>
  <translation>OD_TABLE und ZONES gehören zusammen. Geben Sie beide an oder keines.</translation>
</message>
<message>
  <source>DEMAND says where the trips begin and end. Leave OD_TABLE and THROUGH empty.</source>
  <translation>DEMAND sagt, wo die Fahrten beginnen und enden. Lassen Sie OD_TABLE und THROUGH leer.</translation>
</message>
<message>
  <source>This REPORT shows the fit to COUNTS. Give those, or skip the report.</source>
  <translation>REPORT zeigt hier die Anpassung an COUNTS. Geben Sie diese an, oder überspringen Sie den Bericht.</translation>
</message>
<message>
  <source>Simulate traffic</source>
  <translation>Verkehr simulieren</translation>
</message>
<message>
  <source>Routes trips over the roads and writes simulated GPS fixes, for a town that has no GPS traces.</source>
  <translation>Führt Fahrten über die Straßen und schreibt simulierte GPS-Punkte, für eine Stadt ohne GPS-Spuren.</translation>
</message>
<message>
  <source>Give traffic counts if you have them: the traffic is then fitted to them, with trips into, out of and through the area. A table of trips between zones, or desire lines, say where the trips go. With none of these, places that are nearer and have more roads attract more trips.</source>
  <translation>Geben Sie Verkehrszählungen an, falls Sie welche haben: Der Verkehr wird dann an sie angepasst, mit Fahrten in das Gebiet, aus ihm heraus und hindurch. Eine Tabelle von Fahrten zwischen Bezirken oder Wunschlinien sagen, wohin die Fahrten gehen. Ohne all das ziehen Orte, die näher liegen und mehr Straßen haben, mehr Fahrten an.</translation>
</message>
<message>
  <source>Vehicles drive during one morning, without congestion. The same seed gives the same traffic. Simulated trips can differ much from real ones: check the plan on real traces when you have some.</source>
  <translation>Die Fahrzeuge fahren an einem Morgen, ohne Stau. Derselbe Startwert ergibt denselben Verkehr. Simulierte Fahrten können stark von echten abweichen: Prüfen Sie den Plan an echten Spuren, sobald Sie welche haben.</translation>
</message>
<message>
  <source>simulation, synthetic, gps, trips, gravity model, origin-destination, demand, traffic counts, loop detectors, aadt, od matrix, omx, calibration, geh</source>
  <translation>Simulation, synthetisch, GPS, Fahrten, Gravitationsmodell, Quelle-Ziel, Nachfrage, Verkehrszählung, Zählstellen, Induktionsschleifen, DTV, Fahrtenmatrix, Kalibrierung</translation>
</message>
<message>
  <source>Number of trips</source>
  <translation>Anzahl der Fahrten</translation>
</message>
<message>
  <source>How many trips are simulated. When empty: those of the desire lines or of the table, up to 50,000 of a table, or else 5,000.</source>
  <translation>Wie viele Fahrten simuliert werden. Wenn leer: die der Wunschlinien oder der Tabelle, bei einer Tabelle bis zu 50.000, sonst 5.000.</translation>
</message>
<message>
  <source>Traffic counts</source>
  <translation>Verkehrszählungen</translation>
</message>
<message>
  <source>Points near the roads, lines, or a table with coordinates. It may be the road layer itself.</source>
  <translation>Punkte nahe den Straßen, Linien oder eine Tabelle mit Koordinaten. Es kann der Straßenlayer selbst sein.</translation>
</message>
<message>
  <source>Count field</source>
  <translation>Feld der Zählwerte</translation>
</message>
<message>
  <source>The vehicles that were counted. When empty: a field such as count or aadt.</source>
  <translation>Die gezählten Fahrzeuge. Wenn leer: ein Feld wie count oder dtv.</translation>
</message>
<message>
  <source>Hours that a count spans</source>
  <translation>Stunden, die eine Zählung umfasst</translation>
</message>
<message>
  <source>1, or 24 for daily traffic. When empty: 24 for a field such as aadt, or else 1.</source>
  <translation>1, oder 24 für Tagesverkehr. Wenn leer: 24 bei einem Feld wie dtv, sonst 1.</translation>
</message>
<message>
  <source>Direction field of the counts</source>
  <translation>Richtungsfeld der Zählungen</translation>
</message>
<message>
  <source>The direction that was counted, in degrees from north or as N, NB or northbound. When empty: a field named bearing or direction. With none, a count is of both directions.</source>
  <translation>Die gezählte Richtung, in Grad von Norden oder als N, NB oder Nord. Wenn leer: ein Feld namens bearing oder Richtung. Ohne eines gilt eine Zählung für beide Richtungen.</translation>
</message>
<message>
  <source>Several rows for one count</source>
  <translation>Mehrere Zeilen für eine Zählung</translation>
</message>
<message>
  <source>What to do if a station has a row for each interval, day or year. When empty, such rows are refused. Rows for each lane are always added up.</source>
  <translation>Was geschieht, wenn eine Zählstelle eine Zeile je Intervall, Tag oder Jahr hat. Wenn leer, werden solche Zeilen abgelehnt. Zeilen je Fahrstreifen werden immer addiert.</translation>
</message>
<message>
  <source>Add them up</source>
  <translation>Addieren</translation>
</message>
<message>
  <source>Average them</source>
  <translation>Mitteln</translation>
</message>
<message>
  <source>Trips from or to outside (%)</source>
  <translation>Fahrten von oder nach außerhalb (%)</translation>
</message>
<message>
  <source>The share of the trips that begin or end beyond the roads. When empty: fitted to the counts, or else none.</source>
  <translation>Der Anteil der Fahrten, die außerhalb der Straßen beginnen oder enden. Wenn leer: an die Zählungen angepasst, sonst keine.</translation>
</message>
<message>
  <source>Trips between zones</source>
  <translation>Fahrten zwischen Bezirken</translation>
</message>
<message>
  <source>An origin-destination table: the columns origin, destination and trips; a square matrix; or an OMX file. It needs the zones.</source>
  <translation>Eine Quelle-Ziel-Tabelle: die Spalten Quelle, Ziel und Fahrten; eine quadratische Matrix; oder eine OMX-Datei. Sie braucht die Bezirke.</translation>
</message>
<message>
  <source>Traffic zones</source>
  <translation>Verkehrsbezirke</translation>
</message>
<message>
  <source>The polygons of the table's zones, or their centres. Trips of a zone beyond the roads enter at the edge.</source>
  <translation>Die Polygone der Bezirke der Tabelle, oder ihre Mittelpunkte. Fahrten eines Bezirks außerhalb der Straßen fahren am Rand ein.</translation>
</message>
<message>
  <source>Zone id field</source>
  <translation>Feld der Bezirks-ID</translation>
</message>
<message>
  <source>The id that the table gives each zone. When empty: a field such as zone or id.</source>
  <translation>Die ID, die die Tabelle jedem Bezirk gibt. Wenn leer: ein Feld wie zone oder id.</translation>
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
  <source>The trips of each desire line. When empty: a field named trips, or else one trip for each line.</source>
  <translation>Die Fahrten jeder Wunschlinie. Wenn leer: ein Feld namens trips, sonst eine Fahrt je Linie.</translation>
</message>
<message>
  <source>CRS of the fixes</source>
  <translation>KBS der Positionen</translation>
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
  <source>One point for each fix, with the vehicle, the time, and source = simulated.</source>
  <translation>Ein Punkt je Position, mit Fahrzeug, Zeit und source = simulated.</translation>
</message>
<message>
  <source>Each count with the modelled flow, the GEH, and the flow of a fit without it. Counts that are not used say why.</source>
  <translation>Jede Zählung mit dem modellierten Wert, dem GEH und dem Wert einer Anpassung ohne sie. Nicht verwendete Zählungen nennen den Grund.</translation>
</message>
<message>
  <source>The fit to the counts in pictures, as one HTML file.</source>
  <translation>Die Anpassung an die Zählungen in Bildern, als eine HTML-Datei.</translation>
</message>
<message>
  <source>Real trips</source>
  <translation>Echte Fahrten</translation>
</message>
<message>
  <source>The trips that the counts imply in their hours, or else those of the table.</source>
  <translation>Die Fahrten, die aus den Zählungen in deren Stunden folgen, sonst die der Tabelle.</translation>
</message>
<message>
  <source>Counts that are met (%)</source>
  <translation>Getroffene Zählungen (%)</translation>
</message>
<message>
  <source>The share of the counts on the roads whose GEH is under 5.</source>
  <translation>Der Anteil der Zählungen auf den Straßen, deren GEH unter 5 liegt.</translation>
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
  <source>Make site sheets</source>
  <translation>Standortblätter erstellen</translation>
</message>
<message>
  <source>Makes a PDF for a client or a crew: an overview, and then a page for each unit.</source>
  <translation>Erstellt ein PDF für Auftraggeber oder Montageteam: eine Übersicht und dann eine Seite je Einheit.</translation>
</message>
<message>
  <source>A page has the unit's street, coordinates and figures, a map of what it covers, and a close-up. The maps show only the layers that you give, so no internet is needed. The limit is {limit} units.</source>
  <translation>Eine Seite zeigt Straße, Koordinaten und Kennzahlen der Einheit, eine Karte ihrer Abdeckung und einen Detailausschnitt. Die Karten zeigen nur die angegebenen Layer, daher ist kein Internet nötig. Die Grenze liegt bei {limit} Einheiten.</translation>
</message>
<message>
  <source>pdf, print, atlas, layout, map book, site survey</source>
  <translation>PDF, drucken, Atlas, Layout, Kartenbuch, Ortsbegehung</translation>
</message>
<message>
  <source>Drawn on the maps, with their names. Units with no street get theirs.</source>
  <translation>Werden mit ihren Namen in die Karten gezeichnet. Einheiten ohne Straße erhalten ihre.</translation>
</message>
<message>
  <source>Drawn on the maps.</source>
  <translation>Werden in die Karten gezeichnet.</translation>
</message>
<message>
  <source>The footprints of the same plan. When empty, a unit's range or cell is drawn, or its reach among the buildings if it was planned among them.</source>
  <translation>Die Abdeckungsflächen desselben Plans. Wenn leer, wird die Reichweite oder Zelle einer Einheit gezeichnet, oder ihre Reichweite zwischen den Gebäuden, wenn sie so geplant wurde.</translation>
</message>
<message>
  <source>Title</source>
  <translation>Titel</translation>
</message>
<message>
  <source>Printed on every page. When empty: Roadside units.</source>
  <translation>Steht auf jeder Seite. Wenn leer: Roadside Units.</translation>
</message>
<message>
  <source>Site sheets</source>
  <translation>Standortblätter</translation>
</message>
<message>
  <source>A PDF in A4: an overview, and then a page for each unit.</source>
  <translation>Ein PDF in A4: eine Übersicht und dann eine Seite je Einheit.</translation>
</message>
<message>
  <source>Site sheets are a PDF. End the name "{name}" in .pdf.</source>
  <translation>Standortblätter sind ein PDF. Lassen Sie den Namen „{name}“ auf .pdf enden.</translation>
</message>
<message>
  <source>The maps have no background. To show the streets, give ROADS.</source>
  <translation>Die Karten haben keinen Hintergrund. Um die Straßen zu zeigen, geben Sie ROADS an.</translation>
</message>
<message>
  <source>No feature of {parameter} is near a unit. Check the layer and its CRS.</source>
  <translation>Kein Objekt von {parameter} liegt nahe einer Einheit. Prüfen Sie den Layer und sein KBS.</translation>
</message>
<message>
  <source>Traffic from a timetable</source>
  <translation>Verkehr aus einem Fahrplan</translation>
</message>
<message>
  <source>Writes one day of a GTFS timetable as the GPS fixes that its buses would report.</source>
  <translation>Schreibt einen Tag eines GTFS-Fahrplans als die GPS-Punkte, die seine Busse melden würden.</translation>
</message>
<message>
  <source>Each run follows its shape at the speed of the timetable. To plan for all the lines of a feed, you can also give the feed itself as the trace files of any tool.</source>
  <translation>Jede Fahrt folgt ihrem Linienverlauf im Tempo des Fahrplans. Um für alle Linien eines Feeds zu planen, können Sie auch den Feed selbst jedem Werkzeug als Spurdateien geben.</translation>
</message>
<message>
  <source>gtfs, bus, tram, transit, public transport, schedule, signal priority</source>
  <translation>gtfs, Bus, Straßenbahn, ÖPNV, Nahverkehr, Fahrplan, Busbevorrechtigung</translation>
</message>
<message>
  <source>GTFS feed</source>
  <translation>GTFS-Feed</translation>
</message>
<message>
  <source>A zip file, or the folder that it was extracted to.</source>
  <translation>Eine Zip-Datei oder der Ordner, in den sie entpackt wurde.</translation>
</message>
<message>
  <source>Date</source>
  <translation>Datum</translation>
</message>
<message>
  <source>The service day, such as 2026-03-02. When empty: the busiest weekday.</source>
  <translation>Der Betriebstag, etwa 2026-03-02. Wenn leer: der Werktag mit den meisten Fahrten.</translation>
</message>
<message>
  <source>Lines</source>
  <translation>Linien</translation>
</message>
<message>
  <source>The names or the ids of routes, with commas between. When empty: all.</source>
  <translation>Die Namen oder IDs von Linien, durch Kommas getrennt. Wenn leer: alle.</translation>
</message>
<message>
  <source>Route types</source>
  <translation>Verkehrsmittel</translation>
</message>
<message>
  <source>Such as bus,tram or 3,0. The words are tram, subway, rail, bus, ferry, cable, lift, funicular, trolleybus and monorail. When empty: all.</source>
  <translation>Etwa bus,tram oder 3,0. Die Wörter sind tram, subway, rail, bus, ferry, cable, lift, funicular, trolleybus und monorail. Wenn leer: alle.</translation>
</message>
<message>
  <source>Count each bus as a vehicle</source>
  <translation>Jeden Bus als ein Fahrzeug zählen</translation>
</message>
<message>
  <source>The runs of one block are one vehicle. Otherwise each run is one.</source>
  <translation>Die Fahrten eines Umlaufs sind ein Fahrzeug. Sonst ist jede Fahrt eines.</translation>
</message>
<message>
  <source>Runs with no shape follow these from stop to stop. Runs that never come near them are left out.</source>
  <translation>Fahrten ohne Linienverlauf folgen ihnen von Haltestelle zu Haltestelle. Fahrten, die ihnen nie nahekommen, werden ausgelassen.</translation>
</message>
<message>
  <source>Runs that never come near it are left out.</source>
  <translation>Fahrten, die ihm nie nahekommen, werden ausgelassen.</translation>
</message>
<message>
  <source>One point for each fix, with the vehicle, time, line, and source = scheduled.</source>
  <translation>Ein Punkt je GPS-Punkt, mit vehicle, time, line und source = scheduled.</translation>
</message>
<message>
  <source>Runs</source>
  <translation>Fahrten</translation>
</message>
<message>
  <source>The runs of the day.</source>
  <translation>Die Fahrten des Tages.</translation>
</message>
<message>
  <source>The lines that have a run that day.</source>
  <translation>Die Linien, die an diesem Tag eine Fahrt haben.</translation>
</message>
<message>
  <source>Within the same limits, "{rival}" would cover {theirs:.2f} %, and "{strategy}" covers {ours:.2f} %. To get that plan, set STRATEGY to "{rival}".</source>
  <translation>Innerhalb derselben Grenzen würde „{rival}“ {theirs:.2f} % abdecken; „{strategy}“ deckt {ours:.2f} % ab. Für diesen Plan setzen Sie STRATEGY auf „{rival}“.</translation>
</message>
<message>
  <source>New units needed to reach the TARGET: {theirs:,.0f} with "{rival}", and {ours:,.0f} with "{strategy}". To get the smaller plan, set STRATEGY to "{rival}".</source>
  <translation>Neue Einheiten, die für das TARGET nötig sind: {theirs:,.0f} mit „{rival}“ und {ours:,.0f} mit „{strategy}“. Für den kleineren Plan setzen Sie STRATEGY auf „{rival}“.</translation>
</message>
<message>
  <source>The cost of reaching the TARGET: {theirs:,.10g} with "{rival}", and {ours:,.10g} with "{strategy}". To get the cheaper plan, set STRATEGY to "{rival}".</source>
  <translation>Die Kosten, um das TARGET zu erreichen: {theirs:,.10g} mit „{rival}“ und {ours:,.10g} mit „{strategy}“. Für den günstigeren Plan setzen Sie STRATEGY auf „{rival}“.</translation>
</message>
<message>
  <source>Only Greedy and Greedy with swaps can plan for a level of service. The other strategies plan for one contact, and are measured at the level.</source>
  <translation>Nur „Greedy“ und „Greedy mit Tausch“ können für ein Serviceniveau planen. Die anderen Strategien planen für einen Kontakt und werden am Niveau gemessen.</translation>
</message>
<message>
  <source>Budget {budget:,.10g}</source>
  <translation>Budget {budget:,.10g}</translation>
</message>
<message>
  <source>Units that see mostly standing vehicles, as at a depot: rank {ranks}. To plan for moving traffic, turn on SPLIT_TRIPS and set MAX_STOP to {seconds}, or put the place in EXCLUDE.</source>
  <translation>Einheiten, die überwiegend stehende Fahrzeuge erfassen, wie auf einem Betriebshof: Rang {ranks}. Um für den fließenden Verkehr zu planen, schalten Sie SPLIT_TRIPS ein und setzen Sie MAX_STOP auf {seconds}, oder nehmen Sie den Ort in EXCLUDE auf.</translation>
</message>
<message>
  <source>Among the buildings, the units cover {coverage:.1f} %. As plain discs, the same units would claim {claim:.1f} %.</source>
  <translation>Zwischen den Gebäuden decken die Einheiten {coverage:.1f} % ab. Mit einfachen Kreisen kämen dieselben Einheiten scheinbar auf {claim:.1f} %.</translation>
</message>
<message>
  <source>The other plan covers {coverage:.2f} %. Vehicles that both plans cover: {both:,}; only this one: {only_rsus:,}; only the other: {only_other:,}; neither: {neither:,}.</source>
  <translation>Der andere Plan deckt {coverage:.2f} % ab. Fahrzeuge, die beide Pläne abdecken: {both:,}; nur dieser: {only_rsus:,}; nur der andere: {only_other:,}; keiner: {neither:,}.</translation>
</message>
<message>
  <source>GROUP_FIELD has over {limit:,} groups. Choose another field.</source>
  <translation>GROUP_FIELD hat über {limit:,} Gruppen. Wählen Sie ein anderes Feld.</translation>
</message>
<message>
  <source>GROUP_FIELD is empty for every vehicle. Choose another field.</source>
  <translation>GROUP_FIELD ist bei jedem Fahrzeug leer. Wählen Sie ein anderes Feld.</translation>
</message>
<message>
  <source>Groups: {count:,}. Vehicles in no group: {none:,}.</source>
  <translation>Gruppen: {count:,}. Fahrzeuge ohne Gruppe: {none:,}.</translation>
</message>
<message>
  <source>The traces make {count:,} visits, and the limit for a level of service is {limit:,}. Choose a shorter period with START and END, or larger cells.</source>
  <translation>Die GPS-Spuren ergeben {count:,} Besuche, die Grenze für ein Serviceniveau ist aber {limit:,}. Wählen Sie mit START und END einen kürzeren Zeitraum, oder größere Zellen.</translation>
</message>
<message>
  <source>Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes outside its bounding box: {outside:,}. Visits: {visits:,}.</source>
  <translation>Fahrzeuge gezählt: {counted:,}; nie im Untersuchungsgebiet: {away:,}. GPS-Punkte außerhalb seines Begrenzungsrechtecks: {outside:,}. Besuche: {visits:,}.</translation>
</message>
<message>
  <source>The traces span {count:,} windows, and the limit is {limit:,}. Set START and END, or a longer WINDOW.</source>
  <translation>Die GPS-Spuren umfassen {count:,} Zeitfenster, die Grenze liegt bei {limit:,}. Setzen Sie START und END oder ein längeres WINDOW.</translation>
</message>
<message>
  <source>The traces lie within one time window. At least two are needed, because each layout is planned from the window before. Set a shorter WINDOW.</source>
  <translation>Die GPS-Spuren liegen innerhalb eines Zeitfensters. Mindestens zwei sind nötig, weil jede Anordnung aus dem vorigen Zeitfenster geplant wird. Setzen Sie ein kürzeres WINDOW.</translation>
</message>
</context>
</TS>
