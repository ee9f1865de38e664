PYTHON ?= python3
BIN := .venv/bin

.PHONY: install demo test accessibility fuzz-api schema faults fuzz bench dump lint lock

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

fuzz-api: install
	CLEARHOUSE_FUZZ_API=$(or $(EXAMPLES),20) $(BIN)/pytest tests/test_routes.py -k generated_requests

schema: install
	$(BIN)/python -m tests.api.contract $(ARGS)

faults: install
	$(BIN)/python -m demo.faults $(ARGS)

# Atheris is not in the lock file, since nothing else needs it and it has wheels for few platforms.
fuzz: install
	$(BIN)/python -m pip install --quiet --disable-pip-version-check atheris==3.0.0
	for target in fpml bank tables workbooks; do \
		$(BIN)/python -m tests.fuzzing $$target -max_total_time=90 $(ARGS) || exit; \
	done

bench: install
	$(BIN)/python -m benchmarks $(ARGS)

dump: install
	$(BIN)/python -m tests.deployment.dumping

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/clearhouse makemigrations --check --dry-run

lock: install
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version=3.11 --no-header \
		--no-annotate --quiet --output-file=requirements.lock
