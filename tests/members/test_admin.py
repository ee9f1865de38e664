import re

import pytest
from django.apps import apps
from django.conf import settings
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.adminsite.site import SECRET_MODELS, site
from backoffice.approvals.models import Request
from backoffice.notices import mail
from backoffice.notices.models import Mail
from backoffice.rules.in_force import parameters_on
from members.models import Licence, MaximumAmount
from tests.users import make_user, signed_in

STAFF_ROLES = [Role.OPERATOR, Role.APPROVER, Role.RISK, Role.LICENCE_ADMINISTRATOR]
WRITES = ("INSERT", "UPDATE", "DELETE")
HOUSE_MODELS = [
    model
    for model in apps.get_models()
    if model._meta.app_config.name in settings.HOUSE_APPS
    and not model._meta.is_composite_pk
    and model._meta.label not in SECRET_MODELS
]


def address(model, view, *args):
    return reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_{view}", args=args)


def tables_written(queries):
    statements = [query["sql"].split() for query in queries]
    written = {words[1 if words[0] == "UPDATE" else 2] for words in statements if words[0] in WRITES}
    return {table.strip('"') for table in written} - {"django_session"}


@pytest.fixture
def mighty(office, client):
    """Someone with every staff role at once."""
    client.force_login(office.user("mighty", *STAFF_ROLES))
    return client


def test_the_admin_shows_the_models_of_the_house_and_no_others(mighty):
    assert mighty.get(reverse("admin:index")).status_code == 200
    assert set(site._registry) == set(HOUSE_MODELS)


def test_no_form_inline_or_bulk_action_of_any_model_writes(worked_house):
    mighty = signed_in(make_user(*STAFF_ROLES, username="mighty"))
    worked_house.four_eyes("change-parameter", name="swap_line_usd", value="1")

    for model in HOUSE_MODELS:
        listing = address(model, "changelist")
        record = model._default_manager.first()
        key = record.pk if record else 1
        assert mighty.get(listing).status_code == 200, model
        assert not site._registry[model].inlines, model
        if record:
            assert mighty.get(address(model, "change", key)).status_code == 200, model

        values = {field.name: str(field.value_from_object(record)) for field in model._meta.fields if record}
        bulk = {"action": "delete_selected", "_selected_action": key, "post": "yes", "_save": "1"}
        with CaptureQueriesContext(connection) as queries:
            for page in ("", "add/", f"{key}/change/", f"{key}/delete/"):
                assert mighty.post(listing + page, values | bulk).status_code in (200, 403, 404), (
                    model,
                    page,
                )
        assert tables_written(queries) == set(), model


@pytest.mark.parametrize(
    ("model", "action", "values"),
    [
        ("members.MaximumAmount", "change-maximum-amount", {"currency": "USD", "amount": "600000000"}),
        ("members.SwapLine", "change-swap-line", {"currency": "GBP", "amount": "1"}),
        ("members.Licence", "restrict-licence", {"products": "currency", "currencies": ["EUR", "USD"]}),
        ("members.Licence", "terminate-licence", {"products": "currency"}),
        (
            "members.NostroNomination",
            "nominate-account",
            {"currency": "USD", "bank": "NORTH", "account": "9"},
        ),
    ],
)
def test_saving_makes_a_request_and_only_its_approval_makes_the_change(
    office, alpha, mighty, model, action, values
):
    model = apps.get_model(model)
    before = list(model.objects.values())
    page = f"{address(model, 'change', model.objects.first().pk)}?action={action}"
    response = mighty.post(
        page, values | {"member": "ALPHA", "valid_from": "2026-03-02", "request-reason": "Agreed"}
    )

    request = Request.objects.get(action=action, status="pending")
    assert response.url == request.get_absolute_url()
    assert list(model.objects.values()) == before
    assert office.approve(request).status == "approved"
    assert list(model.objects.values()) != before


def test_adding_a_parameter_makes_a_request(office, mighty):
    values = {
        "name": "substitution_notice_days",
        "value": "60",
        "valid_from": "2026-03-02",
        "request-reason": "Agreed",
    }
    mighty.post(reverse("admin:rules_parametervalue_add"), values)
    assert parameters_on(office.today).substitution_notice_days == 90
    office.approve(Request.objects.get())
    assert parameters_on(office.today).substitution_notice_days == 60


def test_a_refusal_is_shown_on_the_form(alpha, mighty):
    values = {
        "member": "ALPHA",
        "currency": "USD",
        "amount": "1",
        "valid_from": "2026-03-02",
        "request-reason": "Less",
    }
    assert "A cut needs 3 months" in mighty.post(address(MaximumAmount, "add"), values).text
    assert not Request.objects.exists()


def test_an_auditor_reads_but_cannot_ask(office, alpha, client):
    client.force_login(office.user("auditor", Role.AUDITOR))
    page = address(Licence, "change", alpha.licences.get().pk)
    values = {"member": "ALPHA", "products": "currency", "valid_from": "2026-03-02", "request-reason": "Mine"}
    assert not re.search(r"\bSave\b", client.get(page).text)
    assert client.post(f"{page}?action=terminate-licence", values).status_code == 403
    assert client.get(address(Licence, "add")).status_code == 403


def test_strangers_go_to_the_sign_in_page_and_members_stay_out(office, alpha, client):
    assert client.get(reverse("admin:index")).url.startswith(reverse("account_login"))
    client.force_login(office.user_of(alpha))
    assert client.get(reverse("admin:index")).status_code == 403
    assert client.get(address(Licence, "changelist")).status_code == 403


def test_a_password_hash_is_neither_shown_nor_open_to_a_filter(office, mighty):
    office.clerk.set_password("correct horse")
    office.clerk.save()
    listing = address(User, "changelist")
    for page in (listing, address(User, "change", office.clerk.pk)):
        assert "md5" not in mighty.get(page).text
    assert mighty.get(listing, {"password__startswith": "md5"}).status_code == 400


def test_mail_with_a_one_time_link_cannot_be_read_there(mighty):
    mail.post(["new@example.com"], "Choose your password", "Follow the link.", link="/one-time/")
    assert mighty.get(f"/admin/notices/mail/{Mail.objects.get().pk}/change/").status_code == 404


@pytest.mark.parametrize(
    "tail",
    ["%00/change/", f"{10**30}/change/", "x/change/", "?kind__exact=%00", "?o=99.x", "?p=99999", "?q=%00"],
)
def test_an_odd_address_gives_no_server_error(alpha, mighty, tail):
    assert mighty.get(address(Licence, "changelist") + tail, follow=True).status_code in (200, 400, 404)
