PYTHON ?= python3
BIN := .venv/bin
# As an installed package is, so that no command pays for it.
COMPILE := $(BIN)/python -m compileall -q app ingest model queries services
.PHONY: demo test lint benchmarks

demo: .venv/.installed
	$(BIN)/railgraph demo
	@echo 'To have the railgraph command: source .venv/bin/activate'

test: .venv/.installed-dev
	scripts/install_system_packages
	$(COMPILE)
	$(BIN)/pytest -n 2 --dist loadgroup

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	scripts/typecheck

benchmarks: .venv/.installed-dev
	$(COMPILE)
	status=0; for name in speed reconcile_speed "reconcile_accuracy $(STATIONS)" map_speed map_accuracy locating \
		"slips $(STATIONS)" osm_speed placing reading_formats routes_speed interlocking_speed loading national; do \
		$(BIN)/python -m benchmarks.$$name || status=1; \
	done; $(BIN)/python -m benchmarks.survey_findings build/survey-findings 3 || status=1; exit $$status

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "railgraph needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -c constraints.txt -e .
	touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -c constraints.txt -e '.[dev]'
	touch $@ .venv/.installed
