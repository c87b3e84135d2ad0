import osm_server
import pytest
from qgis.core import QgsSettings, QgsVectorLayer

from rsu_planner.processing.network_settings import cache_folder


@pytest.fixture
def proxy(qgis_app):  # noqa: ARG001
    """A second server on loopback, set as the proxy of QGIS."""
    settings = QgsSettings()
    with osm_server.serving() as server:
        values = {
            "Enabled": True,
            "Type": "HttpProxy",
            "Host": "127.0.0.1",
            "Port": server.server_port,
            "User": "a@b",
            "Password": "c:d",
        }
        for key, value in values.items():
            settings.setValue(f"proxy/proxy{key}", value)
        yield server
    settings.remove("proxy")


def test_a_download_goes_by_qgiss_proxy_into_its_cache_and_keeps_the_credit(
    qgis, server, proxy, tmp_path, monkeypatch
):
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    servers = {"NOMINATIM_URL": server.url, "OVERPASS_URL": server.url}
    qgis.run(
        "rsu:osmroads",
        EXTENT="678000,680000,6376000,6379000 [EPSG:3857]",
        **servers,
        OUTPUT=tmp_path / "roads.gpkg",
    )
    ((request, headers),) = proxy.requests
    assert (request.startswith(server.url), headers["Proxy-Authorization"], server.requests) == (
        True,
        "Basic YUBiOmM6ZA==",
        [],
    )
    assert list(cache_folder().glob("*.json"))
    roads = QgsVectorLayer(str(tmp_path / "roads.gpkg"))
    assert (roads.featureCount(), "OpenStreetMap contributors" in roads.metadata().rights()[0]) == (
        4,
        True,
    )

    QgsSettings().setValue("proxy/noProxyUrls", [server.url])
    qgis.run("rsu:osmroads", EXTENT=f"{osm_server.EXTENT} [EPSG:4326]", **servers)
    assert (len(proxy.requests), len(server.requests)) == (1, 1)
