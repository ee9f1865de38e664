import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import DatabaseError, transaction

from backoffice.access.roles import Role
from backoffice.notices.models import Mail
from members import admission, applications, banks, contacts, evidence
from members.checklist import checklist
from members.models import Evidence, Member
from rulebook.errors import Refused
from tests.members.office import lei_of


@pytest.fixture
def application(office):
    return office.apply(office.firm("NOVA"))


def still_open(office, application):
    return {item.prerequisite.code for item in checklist(application, office.today) if item.gaps}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"lei": lei_of("NOVA")[:-2] + "00"}, "check digits"),
        ({"bic": "NOVA"}, "A BIC has"),
        ({"bic": "ALPHDEF0XXX"}, "Another member has this BIC"),
        ({"clearing_currency": "USD"}, "not a valid choice"),
    ],
)
def test_a_firm_with_a_wrong_identifier_is_not_stored(office, alpha, change, message):
    particulars = {
        "code": "NOVA",
        "name": "Nova",
        "lei": lei_of("NOVA"),
        "bic": "NOVADEF0",
        "clearing_currency": "EUR",
    }
    with pytest.raises(ValidationError, match=message):
        admission.register_member(Member(**particulars | change), **office.by_clerk)
    assert list(Member.objects.all()) == [alpha]


def test_a_complete_application_gives_a_licence_and_the_standard_swap_lines(office, application):
    office.prepare(application)
    office.change("grant-licence", application=application.pk)

    member = application.member
    licence = member.licences.on(office.today).get()
    assert (licence.kind, licence.scope) == ("direct", "EUR, GBP, USD")
    assert [str(line.money) for line in member.swap_lines.all()] == [
        "USD 250,000,000.00",
        "GBP 100,000,000.00",
    ]
    assert member.applications.get().status == "granted"
    assert "licence for currency products" in member.notices.first().subject


def test_a_licence_cannot_be_granted_while_a_prerequisite_is_open(office, application):
    office.prepare(application, accounts=("EUR", "USD"))
    with pytest.raises(Refused, match="Accounts at recognised nostro banks"):
        office.ask("grant-licence", application=application.pk)


def test_a_prerequisite_that_reopens_before_approval_sends_the_request_back(office, application):
    office.prepare(application)
    request = office.ask("grant-licence", application=application.pk)
    evidence.review(application.evidence.first(), accept=False, note="Unsigned", **office.by_clerk)

    assert office.approve(request).status == "returned"
    assert not application.member.licences.exists()


def test_a_document_counts_only_once_the_house_has_accepted_it(office, application):
    document = office.hand_in(application, "cls")
    assert "cls" in still_open(office, application)
    with pytest.raises(PermissionDenied):
        evidence.review(document, accept=True, actor=office.user_of(application.member), now=office.now)
    evidence.review(document, accept=True, **office.by_clerk)
    assert "cls" not in still_open(office, application)


def test_a_franc_member_also_needs_a_franc_account(office):
    application = office.apply(office.firm("HELV", "CHF"))
    office.prepare(application)
    assert still_open(office, application) == {"accounts"}
    office.change(
        "nominate-account", member="HELV", currency="CHF", bank="NORTH", account="CH9300762011623852957"
    )
    assert still_open(office, application) == set()


def test_an_account_at_a_flagged_bank_does_not_count(office, application):
    office.prepare(application)
    banks.record_event(
        office.north, kind="insolvency", occurred_on=office.today, detail="Filed", **office.by_clerk
    )
    assert still_open(office, application) == {"accounts"}


def test_cross_currency_swaps_need_the_non_us_person_representation(office, application):
    with_swaps = office.apply(office.firm("SWAP"), swaps=True)
    assert still_open(office, with_swaps) - still_open(office, application) == {
        "non-us-person",
        "xccy-trade-source",
    }


def test_a_wider_licence_replaces_the_old_one_and_keeps_its_swap_lines(office, alpha):
    office.change("change-swap-line", member="ALPHA", currency="USD", amount="300000000")
    application = office.apply(alpha, swaps=True)
    office.prepare(application, accounts=())
    office.change("grant-licence", application=application.pk)

    assert alpha.licences.on(office.today).get().cross_currency_swaps
    assert alpha.swap_lines.on(office.today).get(currency="USD").amount == 300_000_000


@pytest.mark.parametrize("kind", ["general", "direct", "basic", "fcm"])
def test_a_rate_licence_covers_the_chosen_currencies_and_has_no_swap_line(office, kind):
    application = office.apply(office.firm("RATE"), "interest-rate", kind, ["JPY", "USD"])
    office.prepare(application, accounts=("EUR", "JPY", "USD"))
    office.change("grant-licence", application=application.pk)

    licence = application.member.licences.get()
    assert (licence.kind, licence.currencies) == (kind, ["JPY", "USD"])
    assert not application.member.swap_lines.exists()


@pytest.mark.parametrize(
    ("wish", "message"),
    [
        ({"kind": "general"}, "only as a direct licence"),
        ({"currencies": ["EUR", "USD"]}, "together"),
        ({"products": "interest-rate"}, "at least one currency"),
        (
            {"products": "interest-rate", "currencies": ["EUR"], "swaps": True},
            "option of the licence for currency",
        ),
    ],
)
def test_a_licence_that_the_rules_do_not_know_cannot_be_applied_for(office, wish, message):
    with pytest.raises(Refused, match=message):
        office.apply(office.firm("NOVA"), **wish)


def test_one_application_is_open_at_a_time_and_a_closed_one_takes_nothing_more(office, application):
    with pytest.raises(Refused, match="already has an open application"):
        office.apply(application.member)
    applications.close_application(application, reason="Withdrawn", **office.by_clerk)
    with pytest.raises(Refused, match="already closed"):
        office.hand_in(application, "cls")
    assert office.apply(application.member).status == "open"


@pytest.mark.parametrize(
    ("sent", "stored"),
    [
        ("Vertrag für 2026.PDF", "vertrag-fur-2026.pdf"),
        ("..\\..\\etc/passwd", "passwd"),
        ('a"\r\nb\x00.html', "a-b.html"),
        ("契約.pdf", "evidence.pdf"),
        ("x" * 300 + ".pdf", "x" * 80 + ".pdf"),
    ],
)
def test_a_file_is_stored_under_a_plain_name(office, application, sent, stored):
    assert office.hand_in(application, "cls", name=sent).name == stored


@pytest.mark.parametrize("size", [0, 10 * 1024 * 1024 + 1])
def test_an_empty_or_oversized_file_is_refused(office, application, size):
    with pytest.raises(Refused, match="10 MB"):
        office.hand_in(application, "cls", content=bytes(size))


def test_no_document_stands_in_for_what_the_house_checks_itself(office, application):
    with pytest.raises(Refused, match="no such prerequisite"):
        office.hand_in(application, "accounts")


def test_the_database_keeps_evidence_as_it_came(office, application):
    office.hand_in(application, "cls")
    with pytest.raises(DatabaseError), transaction.atomic():
        Evidence.objects.update(content=b"forged")


def test_a_firm_acts_only_in_its_own_affairs(office, alpha, application):
    stranger = {"actor": office.user_of(alpha), "now": office.now}
    with pytest.raises(PermissionDenied):
        evidence.hand_in(application, prerequisite="cls", name="a.pdf", content=b"a", **stranger)
    with pytest.raises(PermissionDenied):
        applications.close_application(application, reason="Mine", **stranger)


def test_a_new_coordinator_replaces_the_old_one_and_cannot_be_the_deputy(office, alpha):
    office.name_contact(alpha, "coordinator", "ada")
    office.name_contact(alpha, "coordinator", "cleo")
    assert [each.name for each in alpha.contacts.all()] == ["cleo"]
    with pytest.raises(Refused, match="two people"):
        office.name_contact(alpha, "deputy", "cleo")


def test_a_licensed_member_keeps_its_coordinator_but_can_drop_other_contacts(office, alpha):
    coordinator = office.name_contact(alpha, "coordinator", "ada")
    treasurer = office.name_contact(alpha, "treasury", "tom")
    with pytest.raises(Refused, match="Name a successor"):
        contacts.remove_contact(coordinator, **office.by_clerk)
    with pytest.raises(PermissionDenied):
        contacts.remove_contact(treasurer, actor=office.user_of(alpha, Role.MEMBER_USER), now=office.now)
    contacts.remove_contact(treasurer, actor=office.user_of(alpha), now=office.now)
    assert list(alpha.contacts.all()) == [coordinator]


def test_notices_are_mailed_to_the_operations_contacts(office, application):
    office.name_contact(application.member, "operations", "desk")
    office.name_contact(application.member, "legal", "counsel")
    applications.close_application(application, reason="Declined", **office.by_clerk)
    assert [mail.to for mail in Mail.objects.all()] == ["desk@example.com"]
