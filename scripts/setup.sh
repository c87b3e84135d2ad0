#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13: QGIS and its libraries, and a venv on QGIS's Python.
set -euo pipefail
cd "$(dirname "$0")/.."
venv=${1:-.venv}

if command -v dpkg-query >/dev/null; then
  missing=()
  while read -r package; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done <scripts/debian-packages.txt
  if [ ${#missing[@]} -gt 0 ]; then
    echo "Installing ${missing[*]}"
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  fi
elif ! /usr/bin/python3 -c 'import qgis.core'; then
  echo "QGIS is not installed, and this is not Debian. Install the equivalents of:" >&2
  cat scripts/debian-packages.txt >&2
  exit 1
fi

# QGIS runs on the system's Python, whichever python3 comes first on PATH.
if ! cmp -s requirements-dev.txt "$venv/requirements-dev.txt"; then
  /usr/bin/python3 -m venv --system-site-packages "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check -r requirements-dev.txt
  cp requirements-dev.txt "$venv/"
fi
