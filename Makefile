PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench clean

demo: .venv/.run
	mkdir -p build
	$(BIN)/relmodel predict examples/parts-list.csv
	$(BIN)/relmodel predict examples/controller/project.yaml -o build/report.html

test: .venv/.develop
	$(BIN)/pytest -q -n auto -rsfE

lint: .venv/.develop
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/relmodel fmt --check models

bench: .venv/.develop
	$(BIN)/python -m benchmarks

clean:
	rm -rf .venv build dist

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/.develop: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[test,lint]"
	touch $@ .venv/.run
