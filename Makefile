# Every target installs what it lacks. Debian's QGIS serves Debian's own Python.
PYTHON ?= /usr/bin/python3
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = @sh tools/install-packages
QGIS_PACKAGES = qgis python3-qgis python3-gdal python3-pyproj
TEST_PACKAGES = python3-venv ca-certificates xvfb xauth qttools5-dev-tools fonts-dejavu-core \
	ffmpeg libimage-exiftool-perl
SOURCE = $(wildcard __init__.py api.py plugin ui tools)

.PHONY: test lint qgis test-packages

test: test-packages $(VENV)/ready
	xvfb-run -a -s '-screen 0 1400x900x24' $(BIN)/pytest $(ARGS)

lint: $(VENV)/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@# mypy takes the package's name from its folder, and a checkout may be called anything.
	@rm -rf build/types && mkdir -p build/types/iso6709_tools
	@cp -r $(SOURCE) build/types/iso6709_tools
	cd build/types && $(abspath $(BIN))/mypy --config-file ../../pyproject.toml \
		--cache-dir ../mypy --explicit-package-bases iso6709_tools

qgis:
	$(INSTALL) $(QGIS_PACKAGES)

test-packages:
	$(INSTALL) $(QGIS_PACKAGES) $(TEST_PACKAGES)

$(VENV)/ready: requirements-dev.txt | test-packages
	$(PYTHON) -m venv --system-site-packages $(VENV)
	$(BIN)/pip install --quiet -r requirements-dev.txt
	@touch $@
