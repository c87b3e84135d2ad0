#!/usr/bin/env bash
# Runs the core's tests on the libraries that a QGIS installer bundles, as pinned in requirements/.
# Usage: test_on_libraries.sh macos|windows [arguments for pytest]
set -euo pipefail
cd "$(dirname "$0")/.."

system=${1:-}
case $system in
  macos) version=3.9 options=() ;;
  windows) version=3.12 options=(--narrow-integers) ;;
  *) echo "Usage: $0 macos|windows [arguments for pytest]" >&2 && exit 2 ;;
esac
shift
[ $# -gt 0 ] || set -- tests/core tests/released

# Each is tried, since pyenv puts a shim on PATH that fails unless its version is switched on.
find_python() {
  local python
  for python in $(type -ap "python$version") "${PYENV_ROOT:-$HOME/.pyenv}/versions/$version".*/bin/python; do
    if "$python" -c 'import ensurepip, sqlite3, ssl' 2>/dev/null; then
      echo "$python"
      return
    fi
  done
}

python=$(find_python)
if [ -z "$python" ]; then
  echo "Skipped the tests on the $system libraries: no Python $version with venv is on PATH or in pyenv."
  exit 0
fi

venv=build/libraries/$system
recipe=$(echo "$python" | cat - "requirements/$system.txt")
if [ "$recipe" != "$(cat "$venv/recipe" 2>/dev/null)" ]; then
  "$python" -m venv --clear "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check --only-binary :all: --no-compile \
    -r "requirements/$system.txt"
  echo "$recipe" >"$venv/recipe"
fi

echo "The core's tests on the $system libraries"
# Other runs go on beside this one, so it has caches of its own. Without bytecode, every test that
# starts Python would compile pandas again.
export HYPOTHESIS_STORAGE_DIRECTORY=$PWD/$venv/hypothesis PYTHONPYCACHEPREFIX=$PWD/$venv/bytecode
unset PYTHONDONTWRITEBYTECODE
exec "$venv/bin/pytest" -p no:cacheprovider --hypothesis-profile brief -m "not slow" "${options[@]}" "$@"
