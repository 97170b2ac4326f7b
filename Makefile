PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench extension clean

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

# Needs Node.js. Packages a copy, so that nothing of npm's is left among the sources.
extension:
	rm -rf build/vscode
	mkdir -p build/vscode/grammar dist
	cp editors/vscode/* LICENSE build/vscode
	cp grammar/*.json build/vscode/grammar
	cd build/vscode && npm install --omit=dev --no-package-lock --no-audit --no-fund
	cd build/vscode && npx --yes @vscode/vsce@3 package --allow-missing-repository --out ../../dist/relmodel.vsix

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
