#!/usr/bin/env bash
# Runs the tests on QGIS 3.40: as they are on Debian 13, and in a Debian 13 chroot on Debian 12.
# The chroot needs root, takes about 2 GB, and is kept for the next run. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ "$(. /etc/os-release && echo "$VERSION_CODENAME")" = trixie ]; then
  exec .venv/bin/pytest "$@"
fi
[ "$(id -u)" = 0 ] || exec sudo --preserve-env=RSU_TEST_DATA,RSU_CHROOT "$0" "$@"

root=${RSU_CHROOT:-/var/cache/rsu-planner}/trixie
scripts/make_chroot.sh
exec 9>"$root.lock"
flock 9
recipe=$(cat scripts/debian-packages.txt requirements-dev.txt | sha256sum)
if [ "$recipe" != "$(cat "$root/recipe" 2>/dev/null)" ]; then
  # The host's pip fills the chroot's venv, so the chroot needs no network settings.
  chroot "$root" /usr/bin/python3 -m venv --clear --system-site-packages --without-pip /venv
  .venv/bin/pip install --quiet --disable-pip-version-check --python-version 3.13 --only-binary :all: \
    --target "$root/venv/lib/python3.13/site-packages" -r requirements-dev.txt
  echo "$recipe" >"$root/recipe"
fi
exec 9>&-

# The mounts live in a namespace of their own, and go when the tests end.
# shellcheck disable=SC2016
exec unshare --mount bash -euc '
  root=$1; shift
  mkdir -p "$root/plugin" "$root/data"
  mount -t proc proc "$root/proc"
  mount --rbind /dev "$root/dev"
  mount --bind -o ro . "$root/plugin"
  [ -z "${RSU_TEST_DATA:-}" ] || mount --bind -o ro "$RSU_TEST_DATA" "$root/data"
  exec chroot "$root" env -i -C /plugin HOME=/root LANG=C.UTF-8 PATH=/usr/bin ${RSU_TEST_DATA:+RSU_TEST_DATA=/data} \
    HYPOTHESIS_STORAGE_DIRECTORY=/tmp/hypothesis PYTHONPYCACHEPREFIX=/var/cache/python \
    /venv/bin/python -P -m pytest -p no:cacheprovider "$@"
' - "$root" "$@"
