# Every target makes .venv and installs what it needs first.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: lab site test versions lint bench course extension

lab: .venv/with-lab
	$(BIN)/formalisp lab notebooks $(LAB_OPTIONS)

site: .venv/with-site
	$(BIN)/formalisp site dist/site --serve $(SITE_OPTIONS)

test: .venv/with-dev
	$(BIN)/python -m pytest --numprocesses=auto --maxprocesses=4 --dist=loadfile

versions: .venv/with-dev
	.ci/versions

lint: .venv/with-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/with-bench
	$(BIN)/python tests/benchmarks/run.py $(ONLY)

course: .venv/with-dev
	$(BIN)/python docs/course/build.py

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("formalisp needs Python 3.11 or later. Name one, as in: make lab PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

# The stem names an extra in pyproject.toml. An editable install copies the kernelspec and the
# extension, so a change to either installs again. Unlike a wheel's, it compiles no bytecode.
.venv/with-%: pyproject.toml $(wildcard kernel/kernelspec/* kernel/labextension/built/*) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[$*]'
	$(BIN)/python -m compileall -q lisp formalgol kernel/formalisp
	@touch $@

# Needs Node. The result is committed, so that installing does not.
extension: .venv/with-lab
	$(BIN)/python -c 'from formalisp.lexers.grammar import as_json; print(as_json())' > kernel/labextension/src/grammar.json
	cd kernel/labextension && npm install && PATH="$(CURDIR)/$(BIN):$$PATH" npm run build
