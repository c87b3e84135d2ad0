"""QGIS's proxy and cache, for downloads that do not go through Qt."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable
from urllib.parse import quote

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings

#: QGIS 4 moves each setting to a new key, and removes the old one.
_IN_QGIS_4 = {
    "proxyEnabled": "proxy-enabled",
    "proxyType": "proxy-type",
    "proxyHost": "proxy-host",
    "proxyPort": "proxy-port",
    "proxyUser": "proxy-user",
    "proxyPassword": "proxy-password",  # pragma: allowlist secret (only the name of a setting)
    "authcfg": "auth-cfg",
    "noProxyUrls": "no-proxy-urls",
    "proxyExcludedUrls": "proxy-excluded-urls",
}


def cache_folder() -> Path:
    """Return the folder for downloads, inside the user's profile."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "cache" / "rsu_planner"


def proxy_rule() -> Callable[[str], str | None]:
    """Return a function from an address to QGIS's proxy: "" for none, None for the system's."""
    if not _setting("proxyEnabled", bool):
        return lambda _address: None
    proxy, direct, by_system = _proxy(), _prefixes("noProxyUrls"), _prefixes("proxyExcludedUrls")
    return lambda address: (
        "" if address.startswith(direct) else None if address.startswith(by_system) else proxy
    )


def _proxy() -> str | None:
    host, port, kind, user, password, stored = (
        str(_setting(key) or "")
        for key in ("proxyHost", "proxyPort", "proxyType", "proxyUser", "proxyPassword", "authcfg")
    )
    if not host or kind == "DefaultProxy":
        return None
    if stored:
        login = QgsAuthMethodConfig()
        QgsApplication.authManager().loadAuthenticationConfig(stored, login, True)
        user, password = login.config("username"), login.config("password")
    credentials = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    scheme = "socks5h" if kind == "Socks5Proxy" else "http"
    if host.count(":") > 1:  # IPv6
        host = f"[{host.strip('[]')}]"
    return f"{scheme}://{credentials}{host}{port and ':'}{port}"


def _prefixes(key: str) -> tuple[str, ...]:
    """Return a setting's list of addresses. A list of one may be stored as a plain text."""
    value = _setting(key) or []
    return tuple(filter(str.strip, [value] if isinstance(value, str) else value))


def _setting(key: str, *kind: type) -> Any:
    settings, renamed = QgsSettings(), f"proxy/{_IN_QGIS_4[key]}"
    return settings.value(renamed if settings.contains(renamed) else f"proxy/{key}", False, *kind)
