from copy import deepcopy

import pytest
from django.core.management import call_command

from tests.api.contract import breaks, kept_schema, live_schema

GONE = object()
SHAPES = "components schemas"
TRADES = "paths /api/v1/trades/"


def test_the_schema_is_valid_and_has_no_warnings(tmp_path):
    call_command(
        "spectacular", "--validate", "--fail-on-warn", "--format=openapi-json", file=tmp_path / "all"
    )
    operations = [each for methods in live_schema()["paths"].values() for each in methods.values()]
    assert [each["operationId"] for each in operations if not each.get("description")] == []


def test_the_api_only_grows_and_what_it_has_gained_is_kept():
    kept = kept_schema()
    assert breaks(kept, live_schema()) == []
    is_current = kept == live_schema()
    assert is_current, "The API has grown. Run `make schema`, so that what is new is guarded too."


def changed(place, value):
    *steps, last = place.split()
    node = schema = deepcopy(live_schema())
    for step in steps:
        node = node[step]
    if value is GONE:
        del node[last]
    else:
        node[last] = value
    return schema


@pytest.mark.parametrize(
    ("place", "value", "told"),
    [
        (f"{TRADES} post", GONE, "POST /api/v1/trades/ is gone"),
        (f"{TRADES} post responses 201", GONE, "answer 201 is gone"),
        (f"{TRADES} post responses 200 content application/xml", GONE, "as application/xml is gone"),
        (f"{TRADES} get parameters", [], "parameters.status is gone"),
        (f"{TRADES} get x-rights", ["read"], "needs another right"),
        (f"{SHAPES} Trade properties buyer", GONE, "answer 200.results[].buyer is gone"),
        (f"{SHAPES} Trade properties base_amount type", "number", "base_amount has another type"),
        (f"{SHAPES} Trade properties trade_id nullable", True, "trade_id may now be null"),
        (f"{SHAPES} Trade required", [], "trade_id may now be missing"),
        (f"{SHAPES} Reason properties code enum", ["margin"], "code has lost the choices"),
        (f"{SHAPES} NoteRequest required", ["note", "more"], "body.more is now required"),
        (f"{SHAPES} NoteRequest properties note maxLength", 10, "note has a stricter maxLength"),
        (f"{SHAPES} NoteRequest properties note pattern", "^a", "note has a stricter pattern"),
    ],
)
def test_a_change_that_would_break_a_caller_is_named(place, value, told):
    assert told in "\n".join(breaks(live_schema(), changed(place, value)))


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("paths /api/v1/more/", {"get": {}}),
        (f"{SHAPES} Trade properties more", {"type": "string"}),
        (f"{SHAPES} Trade properties status enum", ["queued", "novated", "rejected", "more"]),
        (f"{SHAPES} NoteRequest properties more", {"type": "string"}),
        (f"{SHAPES} NoteRequest properties note maxLength", 9000),
    ],
)
def test_growth_breaks_nobody(place, value):
    assert breaks(live_schema(), changed(place, value)) == []
