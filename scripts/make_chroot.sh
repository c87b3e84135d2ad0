#!/usr/bin/env bash
# Makes the Debian 13 chroot with QGIS 3.40 for test_on_qgis340.sh, unless it is up to date. As root.
set -euo pipefail
cd "$(dirname "$0")/.."

root=${RSU_CHROOT:-/var/cache/rsu-planner}/trixie
# One run builds the chroot; another that starts meanwhile waits for it.
mkdir -p "$(dirname "$root")"
exec 9>"$root.lock"
flock 9
! cmp -s scripts/debian-packages.txt "$root/packages" || exit 0

find_mirror() {
  # shellcheck disable=SC2016  # apt fills these in
  apt-get indextargets --format '$(ORIGIN) $(CODENAME) $(REPO_URI)' |
    awk '$1 == "Debian" && $2 == "bookworm" && !seen++ { print $3 }'
}
mirror=$(find_mirror)
if [ -z "$mirror" ] || ! command -v mmdebstrap >/dev/null; then
  apt-get update -qq
  apt-get install -y -qq mmdebstrap >/dev/null
  mirror=$(find_mirror)
fi
rm -rf --one-file-system "$root"
mkdir -p "$root"
# The tests keep their bytecode elsewhere, so the packages need not compile theirs.
# shellcheck disable=SC2016  # mmdebstrap fills it in
mmdebstrap --quiet --variant=apt --include="make,$(paste -sd, scripts/debian-packages.txt)" \
  --dpkgopt='path-exclude=/usr/share/doc/*' --dpkgopt='path-exclude=/usr/share/locale/*' \
  --dpkgopt=force-unsafe-io --essential-hook='ln -s ../bin/true "$1/usr/sbin/py3compile"' \
  trixie "$root" "$mirror"
echo "127.0.0.1 localhost" >"$root/etc/hosts"
cp scripts/debian-packages.txt "$root/packages"
