# Every target installs what it lacks. Debian's QGIS serves Debian's own Python.
PYTHON ?= /usr/bin/python3
VENV ?= .venv
BIN = $(abspath $(VENV))/bin
INSTALL = @sh tools/install-packages
QGIS_PACKAGES = qgis python3-qgis python3-gdal python3-pyproj
TEST_PACKAGES = python3-venv ca-certificates git xvfb xauth qttools5-dev-tools \
	fonts-dejavu-core libqt5svg5 ffmpeg libimage-exiftool-perl \
	postgresql postgis postgresql-postgis python3-openpyxl libreoffice-calc
SOURCE = __init__.py api.py plugin ui
SCREEN = xvfb-run -a -s '-screen 0 1400x900x24'
SCRATCH = scratch=$$(mktemp -d) && trap 'rm -rf "$$scratch"' EXIT && \
	$(PYTHON) tools/package.py "$$scratch"

# The Debian suite that has each release of QGIS.
SUITE_3.22 = bookworm
SUITE_3.40 = trixie
SUITE_3.44 = trixie-backports
# The newest PROJ, GDAL and Python, with whichever QGIS it has.
SUITE_newest = sid

.PHONY: demo test test-on lint scan zip run bench generated screenshots qgis test-packages

demo: qgis
	@$(SCRATCH) && sh tools/demo "$$scratch"

test: test-packages $(VENV)/ready
	$(SCREEN) $(BIN)/pytest --cov=plugin/notation --cov-fail-under=100 $(ARGS)

test-on:
	$(if $(SUITE_$(QGIS)),,$(error Choose QGIS=3.22, QGIS=3.40, QGIS=3.44 or QGIS=newest))
	sh tools/on-debian $(SUITE_$(QGIS)) test ARGS='$(ARGS)'

lint: $(VENV)/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/flake8 --select=QGS1,QGS4 --extend-ignore=QGS105 $(SOURCE)
	@# mypy takes the package's name from its folder, and a checkout may be called anything.
	@rm -rf build/types && mkdir -p build/types/iso6709_tools
	@cp -r $(SOURCE) build/types/iso6709_tools && cp tools/*.py build/types
	cd build/types && $(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../mypy \
		--explicit-package-bases .

# What the plugin repository runs on an upload, and the check of our Qt names against PyQt6.
scan: zip $(VENV)/ready
	@rm -rf build/scan && $(PYTHON) -m zipfile -e dist/*.zip build/scan
	$(BIN)/bandit --quiet --ignore-nosec --recursive build/scan
	cd build/scan && find . -type f -print0 | xargs -0 $(BIN)/detect-secrets-hook --no-verify
	@test -x build/qt6/bin/python || { $(PYTHON) -m venv build/qt6 && \
		build/qt6/bin/pip install --quiet PyQt6; }
	$(INSTALL) libgl1 libegl1
	build/qt6/bin/python tools/qt6_names.py

zip:
	$(INSTALL) python3
	@rm -rf dist && $(PYTHON) tools/package.py

run: qgis
	@$(SCRATCH) && qgis --profiles-path "$$scratch"

bench: $(VENV)/ready
	$(SCREEN) $(BIN)/python tools/benchmark.py $(ARGS)

generated: test-packages
	$(PYTHON) tools/translations.py
	$(PYTHON) tools/messages.py

screenshots: test-packages $(VENV)/ready
	$(INSTALL) fonts-noto-core
	SCREENSHOTS=$(abspath build/screenshots) $(SCREEN) $(BIN)/pytest tests/desktop

qgis:
	$(INSTALL) $(QGIS_PACKAGES)

test-packages:
	$(INSTALL) $(QGIS_PACKAGES) $(TEST_PACKAGES)

$(VENV)/ready: requirements-dev.txt | test-packages
	$(PYTHON) -m venv --system-site-packages $(VENV)
	$(BIN)/pip install --quiet -r requirements-dev.txt
	@touch $@
