"""Schemathesis against the WSGI application, in this process and on the records of the test's house."""

import os
import re
from contextlib import contextmanager
from functools import cache

import schemathesis
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, connection, transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from tests.api.contract import live_schema
from tests.pledging import BUND

# `make fuzz-api` sets this to the number of generated requests for each operation and caller.
EXAMPLES = int(os.environ.get("CLEARHOUSE_FUZZ_API", "0"))
_ARGUMENT = re.compile("<.*?>|{.*?}")
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


# A generated code or day is nearly always refused at the door, so some requests get these of the house.
KNOWN = {
    "account": ["ALPHA-OWN", "ALPHA-FUND"],
    "asset": ["EUR", "USD", BUND],
    "bank": ["NORTH", "SOUTH"],
    "currency": ["EUR", "USD", "GBP", "JPY"],
    "member": ["ALPHA", "BRAVO", "CHARLIE"],
    "pool": ["ALPHA-OWN", "BRAVO-OWN"],
    "day": ["2026-03-03", "2026-03-06", "2026-03-09"],
}
KNOWN |= {"date": KNOWN["day"], "on": KNOWN["day"]}


@cache
def _schema():
    schema = schemathesis.openapi.from_dict(live_schema())
    schema.app = WSGIHandler()
    return schema


@cache
def _paths():
    return {_ARGUMENT.sub("", path): path for path in live_schema()["paths"]}


def operation_of(route, method):
    return _schema()[_paths()[_ARGUMENT.sub("", str(route))]][method]


def path_values(route, address):
    parts = zip(operation_of(route, route.methods[0]).path.split("/"), address.split("/"), strict=True)
    return {name.strip("{}"): value for name, value in parts if name.startswith("{")}


@contextmanager
def _undone():
    """Each request meets the same house. The application must not close the test's connection."""
    hooks = (signals.request_started, signals.request_finished)
    for hook in hooks:
        hook.disconnect(close_old_connections)
    try:
        with transaction.atomic():
            yield
            transaction.set_rollback(True)
    finally:
        for hook in hooks:
            hook.connect(close_old_connections)


def check(case, credentials):
    with _undone():
        response = case.call(headers=credentials)
        if case.method == "POST" and response.status_code < 400:
            connection.check_constraints()
    case.validate_response(response, checks=CHECKS)


def read(route, addresses, credentials):
    """Real records, as the schema says that they are."""
    for address in addresses:
        check(operation_of(route, "GET").Case(path_parameters=path_values(route, address)), credentials)


def _made_plausible(value, draw):
    if isinstance(value, list):
        return [_made_plausible(each, draw) for each in value]
    if not isinstance(value, dict):
        return value
    return {
        name: draw(st.sampled_from(known))
        if (known := next(filter(None, map(KNOWN.get, reversed(str(name).split("_")))), None))
        else _made_plausible(inner, draw)
        for name, inner in value.items()
    }


def fuzz(route, method, addresses, credentials, examples):
    """Requests that fit the schema and ones that do not, most of them about a record that exists."""
    operation = operation_of(route, method)
    cases = st.one_of(*(operation.as_strategy(generation_mode=mode) for mode in GenerationMode))
    records = st.sampled_from([*[path_values(route, address) for address in addresses] * 4, None])

    @settings(max_examples=examples, suppress_health_check=list(HealthCheck), phases=[Phase.generate])
    @given(cases, records, st.booleans(), st.data())
    def run(case, record, plausibly, data):
        if plausibly:
            case.body, case.query = (_made_plausible(each, data.draw) for each in (case.body, case.query))
            case.headers.pop("Idempotency-Key", None)
        if record:
            case.path_parameters = record
        check(case, credentials)

    run()
