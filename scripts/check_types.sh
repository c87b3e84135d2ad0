#!/usr/bin/env bash
# Runs mypy against the stubs pinned in requirements/types.txt. Several runs may go on at once.
# Usage: check_types.sh [--any] [path ...]
#   path   report only what lies under these, such as rsu_plugin/geo
#   --any  also measure the share of expressions whose type is Any. This cannot use the cache.
set -euo pipefail
cd "$(dirname "$0")/.."

most_any=15 # percent of the expressions in rsu_plugin/
venv=$PWD/build/types
report=()
if [ "${1:-}" = --any ]; then
  report=(--any-exprs-report report)
  shift
fi
for path in "$@"; do
  [ -e "$path" ] || { echo "There is no $path. Give paths from the repository's root." >&2 && exit 2; }
done
wanted="^($(IFS='|' && echo "${*#./}"))"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p build
exec 9>build/types.lock

flock 9
if ! cmp -s requirements/types.txt "$venv/recipe"; then
  /usr/bin/python3 -m venv --clear "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check --only-binary :all: --no-compile \
    -r requirements/types.txt
  cp requirements/types.txt "$venv/recipe"
fi
[ ! -d "$venv/cache" ] || cp -a "$venv/cache" "$work/"
flock --unlock 9

# mypy needs the plugin under its package name, which the checkout may not have.
mkdir "$work/rsu_planner"
cp -a __init__.py processing rsu_plugin "$work/rsu_planner/"
# The scripts import the core by its own name.
cp -a pyproject.toml scripts benchmarks rsu_plugin "$work/"
cd "$work"

check() {
  "$venv/bin/mypy" --cache-dir cache --no-error-summary "$@" >>found && return
  # 1 is for errors in the types. With any other, mypy did not get through the code.
  [ $? = 1 ] || { cat found && exit 2; }
}
check "${report[@]}" -p rsu_planner
if [[ $# = 0 || $* = *scripts* || $* = *benchmarks* ]]; then
  check -p scripts -p benchmarks
fi
if [ -d cache ]; then
  flock 9
  rm -rf "$venv/cache"
  mv cache "$venv/"
  flock --unlock 9
fi

status=0
sed 's|^rsu_planner/||' found | awk '!seen[$0]++' | { grep -E "$wanted" || true; } >shown
cat shown
! grep -q ': error:' shown || status=1

if [ ${#report[@]} -gt 0 ]; then
  # A row of the report is: module, Any expressions, all expressions.
  awk -v wanted="${1:+$wanted}" -v most=$most_any '
    { path = $1; sub(/^rsu_planner\./, "", path); gsub(/\./, "/", path); path = path ".py" }
    $3 > 0 && path ~ (wanted ? wanted : "^rsu_plugin/") {
      any += $2; all += $3
      if (wanted) printf "%5d of %5d  %s\n", $2, $3, path
    }
    END {
      if (!all) { print "No expression was counted."; exit 1 }
      printf "%.1f %% of %d expressions are Any. The limit is %d %%.\n", 100 * any / all, all, most
      exit 100 * any > most * all
    }' report/any-exprs.txt || status=1
fi
exit $status
