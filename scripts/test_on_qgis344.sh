#!/usr/bin/env bash
# Runs the tests on conda-forge's QGIS 3.44, with the libraries of requirements/qgis344.txt.
# The environment takes about 3 GB, and is kept for the next run. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."

root=$PWD/build/qgis344
[ "$(id -u)" != 0 ] || root=/var/cache/rsu-planner/qgis344
export CONDA_PREFIX=$root/environment
# Other runs go on beside this one, so it has caches of its own.
export HYPOTHESIS_STORAGE_DIRECTORY=$root/hypothesis
unset PYTHONDONTWRITEBYTECODE PYTHONPATH

# One run builds the environment; another that starts meanwhile waits for it.
mkdir -p "$root"
exec 9>"$root/lock"
flock 9
# conda-forge's pyarrow stays, and ruff needs no QGIS.
tools=$(grep -Ev '^(#|pyarrow=|ruff=)' requirements-dev.txt)
# The folder is a part of the recipe, since an environment cannot be moved.
recipe=$(echo "$root $tools" | cat - requirements/qgis344.txt)
if [ "$recipe" != "$(cat "$CONDA_PREFIX/recipe" 2>/dev/null)" ]; then
  rm -rf "$CONDA_PREFIX"
  pip_install=(-m pip install --quiet --disable-pip-version-check --only-binary :all: --no-compile)
  /usr/bin/python3 -m venv --clear "$root/installer"
  "$root/installer/bin/python" "${pip_install[@]}" -r requirements/conda-installer.txt
  "$root/installer/bin/python" scripts/conda_environment.py \
    requirements/qgis344.txt "$CONDA_PREFIX" "$root/installer/cache"
  "$CONDA_PREFIX/bin/python" "${pip_install[@]}" --root-user-action ignore -r <(echo "$tools")
  rm -rf "$root/installer"
  echo "$recipe" >"$CONDA_PREFIX/recipe"
fi
exec 9>&-

# This is what `conda activate` does. The packages' scripts read variables that are not set.
PATH=$CONDA_PREFIX/bin:$PATH
set +u
# shellcheck disable=SC1090
for script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do . "$script" >/dev/null; done
# QGIS's script ends the path with a colon, which puts our processing/ on it.
PYTHONPATH=${PYTHONPATH%:}
export PROJ_NETWORK=OFF PYTHONNOUSERSITE=1

echo "The tests on QGIS 3.44"
exec pytest -p no:cacheprovider "$@"
