from backoffice.access.declarations import Anyone
from tests.routes import all_routes

ROUTES = list(all_routes())


def test_every_route_declares_a_right():
    assert [str(route) for route in ROUTES if route.need() is None] == []


def test_only_signing_in_and_the_probes_need_no_login():
    assert {route.pattern for route in ROUTES if Anyone.AT_ALL in (route.need(), route.need("POST"))} == {
        "livez",
        "healthz",
        "metrics",
        "accounts/login/",
        "accounts/logout/",
        "accounts/inactive/",
        "accounts/welcome/<uidb64>/<token>/",
        "accounts/2fa/authenticate/",
        "accounts/oidc/<slug:provider_id>/login/",
        "accounts/oidc/<slug:provider_id>/login/callback/",
        "accounts/oidc/cancelled/",
    }
