"""What holds for every endpoint, checked on one of them."""

from rest_framework.response import Response

from backoffice.api.endpoints import Endpoint, ListEndpoint
from tests.api.fuzzing import operation_of

# These answer with all of a short table, which is worked out on demand or belongs to one record.
UNPAGED = {"api:rules:parameters", "api:market:flags", "api:committees:members"}
UNPAGED |= {"api:defaults:portfolio", "api:defaults:bids"}


def refusal(response):
    """The status, code and field of an answer that must have the one error shape."""
    assert response["Content-Type"] == "application/json"
    (error,) = response.json().values()
    assert (list(response.json()), sorted(error)) == (["error"], ["code", "field", "line", "message"])
    assert error["message"]
    return response.status_code, error["code"], error["field"]


def check_errors(route, address, client, stranger):
    assert issubclass(route.view_class, Endpoint)
    send = getattr(stranger, route.methods[0].lower())
    assert refusal(send(address)) == (401, "not-authenticated", None)
    assert refusal(client.put(address))[:2] in [(405, "method-not-allowed"), (403, "forbidden")]
    if route.lookup:
        missing = getattr(client, route.methods[0].lower())(route.addresses([10**12])[0])
        assert refusal(missing)[:2] == (404, "not-found")


def check_list(route, address, client):
    if not issubclass(route.view_class, ListEndpoint):
        answers = operation_of(route, "GET").definition.raw["responses"]["200"]["content"].values()
        assert all(each["schema"].get("type") != "array" for each in answers) or route.name in UNPAGED
        return
    whole = client.get(address, {"limit": 4}).json()["results"]
    page = client.get(address, {"limit": 1}).json()
    rest = client.get(page["next"].replace("limit=1", "limit=3")).json()["results"] if page["next"] else []
    assert page["results"] + rest == whole
    assert route.filters, "A list needs filters."
    for name, value in [("limit", "0"), ("limit", "1001"), ("cursor", "cD14"), ("cursor", "é"), ("odd", "1")]:
        assert refusal(client.get(address, {name: value})) == (400, "unreadable", name)


def check_idempotency(route, address, client, monkeypatch):
    """The endpoint's own work is replaced by a count, since each takes another body."""
    done = []

    def post(self, request, **arguments):
        done.append(1)
        return Response({"done": len(done)}, 201)

    def send(body, key="walk"):
        return client.post(address, body, headers={"Idempotency-Key": key})

    monkeypatch.setattr(route.view_class, "post", post)
    first, again = send({"a": 1}), send({"a": 1})
    assert (first.status_code, again.status_code, again["Idempotent-Replay"], done) == (201, 201, "true", [1])
    assert again.json()["done"] == 1
    assert refusal(send({"a": 2})) == (409, "conflict", None)
    assert refusal(send({"a": 1}, "a b")) == (400, "unreadable", "Idempotency-Key")
