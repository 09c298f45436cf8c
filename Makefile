PYTHON ?= python3
BIN := .venv/bin
SOURCES := pyproject.toml $(shell find oq_nwindia gsim_plugins input_models jobs -not -path '*/__pycache__*')

.PHONY: run test quick docs lint benchmark lock

run: .venv/.installed
	$(BIN)/oq-nwindia run --out results

test: .venv/.installed
	$(BIN)/python -c "import openquake.calculators.base"  # compiles once, before the tests share it
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist loadgroup

quick: .venv/.installed
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2 --quick

docs: .venv/.installed
	$(BIN)/mkdocs build --strict
	@echo "Open site/index.html."

lint: .venv/.locked
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/.installed
	$(BIN)/pip install --quiet --no-build-isolation ".[benchmark]"
	$(BIN)/python benchmarks/hazard.py
	$(BIN)/python benchmarks/simulation.py
	$(BIN)/python benchmarks/regression.py
	$(BIN)/python benchmarks/decluster.py

# Needs uv.
lock:
	uv pip compile pyproject.toml --extra test --universal --python-version 3.11 --no-header --no-annotate --quiet -o requirements.lock

.venv/.locked: requirements.lock
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	@echo "Installing the locked libraries; this takes a few minutes."
	$(BIN)/pip install --quiet --no-deps -r requirements.lock
	touch $@

# The package is installed, not linked, so that the tests see what users get.
.venv/.installed: .venv/.locked $(SOURCES)
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --force-reinstall .
	touch $@
