import osm_server
import pytest
from qgis.core import QgsSettings, QgsVectorLayer

from rsu_planner.processing.network_settings import cache_folder, proxy_rule

OLD_KEYS = "proxyEnabled proxyType proxyHost proxyPort proxyUser proxyPassword"
OLD_KEYS += " noProxyUrls proxyExcludedUrls"
NEW_KEYS = "proxy-enabled proxy-type proxy-host proxy-port proxy-user proxy-password"
NEW_KEYS += " no-proxy-urls proxy-excluded-urls"
NAMES = ("enabled", "kind", "host", "port", "user", "password", "direct", "by_system")


@pytest.fixture(params=[OLD_KEYS, NEW_KEYS], ids=["qgis3", "qgis4"])
def set_proxy(qgis_app, request):  # noqa: ARG001
    """Changes the proxy settings of QGIS, in each of their spellings."""
    keys = dict(zip(NAMES, request.param.split()))

    def change(**values):
        for name, value in values.items():
            QgsSettings().setValue(f"proxy/{keys[name]}", value)

    change(enabled=True, kind="HttpProxy", host="127.0.0.1", port=3128)
    yield change
    QgsSettings().remove("proxy")


@pytest.fixture
def proxy(set_proxy, monkeypatch):
    """A second server on loopback as the proxy of QGIS, and a third as the system's."""
    with osm_server.serving() as server, osm_server.serving() as systems:
        set_proxy(port=server.server_port, user="a@b", password="c:d")
        monkeypatch.setenv("http_proxy", systems.url)
        yield server
        assert not systems.requests


def test_a_download_goes_by_qgiss_proxy_into_its_cache_and_keeps_the_credit(
    qgis, server, proxy, set_proxy, tmp_path, monkeypatch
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

    set_proxy(direct=[f"{server.url}/interpreter"])
    qgis.run("rsu:osmroads", EXTENT=f"{osm_server.EXTENT} [EPSG:4326]", **servers)
    assert (len(proxy.requests), len(server.requests)) == (1, 1)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, "http://127.0.0.1:3128"),
        ({"enabled": "false"}, None),
        ({"kind": "DefaultProxy"}, None),
        ({"kind": "DefaultProxy", "direct": ["http://localhost"]}, ""),
        ({"kind": "Socks5Proxy", "host": "::1"}, "socks5h://[::1]:3128"),
        ({"direct": "http://localhost"}, ""),
        ({"direct": "http://localhost:9"}, "http://127.0.0.1:3128"),
        ({"direct": ["", " "]}, "http://127.0.0.1:3128"),
        ({"by_system": ["http://localhost"]}, None),
        ({"by_system": ["http://localhost"], "direct": ["http://localhost"]}, ""),
    ],
)
def test_the_proxy_is_chosen_as_qgis_chooses_it(set_proxy, settings, expected):
    set_proxy(**settings)
    assert proxy_rule()("http://localhost/api/interpreter") == expected
