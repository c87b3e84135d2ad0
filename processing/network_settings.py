"""QGIS's proxy and cache, for downloads that do not go through Qt."""

from __future__ import annotations

from pathlib import Path
from typing import Callable
from urllib.parse import quote

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings


def cache_folder() -> Path:
    """Inside the user's profile."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "cache" / "rsu_planner"


def proxy_rule() -> Callable[[str], str | None]:
    """From a server's address to the proxy that QGIS would use. None leaves it to the system."""
    settings = QgsSettings()
    host, port, kind, user, password, stored = (
        str(settings.value(f"proxy/{key}", "") or "")
        for key in ("proxyHost", "proxyPort", "proxyType", "proxyUser", "proxyPassword", "authcfg")
    )
    if not settings.value("proxy/proxyEnabled", False, bool) or not host or kind == "DefaultProxy":
        return lambda _address: None
    if stored:
        login = QgsAuthMethodConfig()
        QgsApplication.authManager().loadAuthenticationConfig(stored, login, True)
        user, password = login.config("username"), login.config("password")
    credentials = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    scheme = "socks5h" if kind == "Socks5Proxy" else "http"
    proxy = f"{scheme}://{credentials}{host}{port and ':'}{port}"
    direct = tuple(filter(None, settings.value("proxy/noProxyUrls", [], list)))
    return lambda address: None if address.startswith(direct) else proxy
