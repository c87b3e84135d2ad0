"""A layer's times do not depend on the time zone of the machine."""

import json
import subprocess
import sys
import time

import pytest
from qgis.core import QgsProcessingUtils

from rsu_planner.processing.reading.features import InputFeatures, feature_table


@pytest.fixture(params=["America/Chicago", "Europe/Rome"])
def machine_zone(request, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", request.param)
        time.tzset()
        yield
    time.tzset()


def times_of(qgis, layer):
    chosen = InputFeatures(QgsProcessingUtils.variantToSource(layer, qgis.context), layer, layer)
    return feature_table(chosen).sample[layer.fields().indexOf("time")]


#: Each is in the hour that one of the two zones leaves out in spring.
SPRING = ["2026-03-08T02:30:00.000", "2026-03-29T02:30:00.000"]


@pytest.mark.usefixtures("machine_zone")
def test_times_with_no_zone_stay_as_they_are_written(qgis, tmp_path):
    (tmp_path / "fixes.csv").write_text("id,time\n" + "".join(f"a,{it}\n" for it in SPRING))
    (tmp_path / "fixes.csvt").write_text("String,DateTime")
    assert times_of(qgis, qgis.add(tmp_path / "fixes.csv")) == SPRING


#: The same clock in Rome, before and after it is put back.
AUTUMN = {
    1_792_888_200_000: "2026-10-25T00:30:00.000Z",
    1_792_891_800_000: "2026-10-25T01:30:00.000Z",
}
PLACE = {"x": 12, "y": 41}
ARCGIS_FIELDS = [
    {"name": "OBJECTID", "type": "esriFieldTypeOID"},
    {"name": "time", "type": "esriFieldTypeDate"},
]
#: One answer serves for the layer's description, for its ids and for its features.
ARCGIS = {
    "name": "fixes",
    "type": "Feature Layer",
    "geometryType": "esriGeometryPoint",
    "extent": {"xmin": 11, "ymin": 40, "xmax": 13, "ymax": 42, "spatialReference": {"wkid": 4326}},
    "fields": ARCGIS_FIELDS,
    "objectIdFieldName": "OBJECTID",
    "objectIds": [1, 2],
    "features": [
        {"attributes": {"OBJECTID": at, "time": stamp}, "geometry": PLACE}
        for at, stamp in enumerate(AUTUMN, 1)
    ],
}
WFS = {
    "GetCapabilities": """<WFS_Capabilities version="1.0.0" xmlns="http://www.opengis.net/wfs">
        <FeatureTypeList><FeatureType><Name>fixes</Name><SRS>EPSG:4326</SRS>
        <LatLongBoundingBox minx="11" miny="40" maxx="13" maxy="42"/>
        </FeatureType></FeatureTypeList></WFS_Capabilities>""",
    "DescribeFeatureType": """<schema xmlns="http://www.w3.org/2001/XMLSchema"
        targetNamespace="urn:a" xmlns:a="urn:a" xmlns:gml="http://www.opengis.net/gml">
        <complexType name="fix"><complexContent><extension base="gml:AbstractFeatureType"><sequence>
        <element name="time" type="dateTime"/><element name="at" type="gml:PointPropertyType"/>
        </sequence></extension></complexContent></complexType>
        <element name="fixes" type="a:fix" substitutionGroup="gml:_Feature"/></schema>""",
    "GetFeature": '<FeatureCollection xmlns:a="urn:a" xmlns:gml="http://www.opengis.net/gml">'
    + "".join(
        f'<gml:featureMember><a:fixes fid="f.{at}"><a:time>{stamp}</a:time><a:at><gml:Point>'
        "<gml:coordinates>12,41</gml:coordinates></gml:Point></a:at></a:fixes></gml:featureMember>"
        for at, stamp in AUTUMN.items()
    )
    + "</FeatureCollection>",
}
#: In a process of its own, since QGIS may keep Python's lock while it waits for an answer.
SERVER = """
import json, sys
from http.server import BaseHTTPRequestHandler, HTTPServer

class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        answers = json.loads(sys.argv[1])
        self.wfile.write(next(answers[word] for word in answers if word in self.path).encode())

server = HTTPServer(("127.0.0.1", 0), Handler)
print(server.server_port, flush=True)
server.serve_forever()
"""


@pytest.fixture(scope="module")
def service():
    command = [sys.executable, "-I", "-c", SERVER, json.dumps({**WFS, "": json.dumps(ARCGIS)})]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        yield f"http://127.0.0.1:{int(server.stdout.readline())}"
        server.kill()


@pytest.mark.usefixtures("machine_zone")
@pytest.mark.parametrize(
    ("provider", "source"),
    [
        ("arcgisfeatureserver", "crs='EPSG:4326' url='{}/FeatureServer/0'"),
        ("WFS", "url='{}/wfs' typename='fixes' version='1.0.0'"),
    ],
)
def test_a_services_times_are_utc(qgis, service, provider, source):
    layer = qgis.add(source.format(service), provider)
    for _ in ("from the service", "from QGIS's cache"):
        assert times_of(qgis, layer) == list(AUTUMN.values())
