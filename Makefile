VENV ?= .venv
BIN := $(VENV)/bin
# `python -m` puts the root on the path, where processing/ shadows QGIS's own. Only scripts that
# start QGIS as another process are run that way.
SCRIPT := $(BIN)/python -m

.PHONY: demo test lint types test-qgis340 test-qgis344 test-libraries test-macos test-windows zip manual i18n docs bench quality counts setup

demo: setup
	$(SCRIPT) scripts.demo

test: lint
	$(BIN)/pytest

# `make test` runs the properties and the slow tests in full, and on Debian 13 it does so on 3.40.
test-qgis340: setup
	scripts/test_on_qgis340.sh --hypothesis-profile brief -m "not slow" $(TESTS)

# The whole suite on conda-forge's QGIS 3.44, with pandas 3 and numpy 2.5; or TESTS="tests/plugin".
test-qgis344: setup
	scripts/test_on_qgis344.sh $(TESTS)

# The core on the libraries that the QGIS installers bundle.
test-libraries: test-macos test-windows

test-macos test-windows: test-%:
	scripts/test_on_libraries.sh $*

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	scripts/check_types.sh --any

# make types ONLY="rsu_plugin/geo processing"
types:
	scripts/check_types.sh $(ONLY)

# make bench BENCH="--fixes my.csv --roads my.gpkg --only city formats"; --help lists the groups
bench: setup build/peers/ready
	$(SCRIPT) benchmarks.speed $(BENCH)

quality: setup
	$(SCRIPT) benchmarks.quality $(DATA) $(BENCH)

counts: setup
	$(SCRIPT) benchmarks.counts $(DATA) $(BENCH)

# The peers bring their own numpy, so they get a venv that QGIS never sees.
build/peers/ready: benchmarks/requirements.txt
	/usr/bin/python3 -m venv build/peers
	build/peers/bin/pip install --quiet --disable-pip-version-check -r $<
	touch $@

zip: setup
	$(SCRIPT) scripts.plugin_zip

manual: setup
	$(SCRIPT) scripts.manual

i18n: setup
	$(SCRIPT) scripts.translations

docs: setup
	$(BIN)/python scripts/reference.py

setup:
	@bash scripts/setup.sh $(VENV)
