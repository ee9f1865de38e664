PYTHON ?= python3
BIN := .venv/bin

.PHONY: install demo test accessibility faults lint lock

install: .venv/installed

.venv/installed: pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --editable .
	touch $@

demo: install
	$(BIN)/clearhouse demo $(ARGS)

test: install
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=loadfile $(ARGS)

accessibility: install
	CLEARHOUSE_WALK=all $(BIN)/pytest --capture=no tests/browser/test_accessibility.py

faults: install
	$(BIN)/python -m demo.faults $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/clearhouse makemigrations --check --dry-run

lock: install
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version=3.11 --no-header \
		--no-annotate --quiet --output-file=requirements.lock
