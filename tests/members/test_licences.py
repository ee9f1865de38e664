import pytest
from django.db import IntegrityError, connection, transaction

from backoffice.audit.trail import history
from members.models import Licence, Member, NostroNomination
from members.terms import nomination
from rulebook.errors import Refused
from tests.members.office import day, lei_of

LICENCE = {"member": "ALPHA", "products": "currency"}


def scopes(member, *days):
    return [", ".join(each.scope for each in member.licences.on(day(when))) for when in days]


def suspended(member, *days):
    return [member.suspensions.on(day(when)).exists() for when in days]


def test_a_change_waits_for_its_second_pair_of_eyes_and_is_then_audited_and_told(office, alpha):
    request = office.ask("restrict-licence", **LICENCE, currencies=["EUR", "USD"])
    assert scopes(alpha, "2026-03-02") == ["EUR, GBP, USD"]
    assert not alpha.notices.exists()

    office.approve(request)
    assert scopes(alpha, "2026-03-02") == ["EUR, USD"]
    entry = history(alpha).first()
    assert entry.before["Scope"] == "EUR, GBP, USD"
    assert entry.after == {"Scope": "EUR, USD", "First day": "2026-03-02"}
    assert "EUR, USD from 2026-03-02" in alpha.notices.get().subject


def test_a_restriction_for_a_period_ends_by_itself(office, alpha):
    office.change(
        "restrict-licence",
        **LICENCE,
        currencies=["GBP", "USD"],
        valid_from="2026-03-03",
        last_day="2026-03-05",
    )
    assert scopes(alpha, "2026-03-02", "2026-03-03", "2026-03-05", "2026-03-06") == [
        "EUR, GBP, USD",
        "GBP, USD",
        "GBP, USD",
        "EUR, GBP, USD",
    ]


def test_a_restriction_can_be_lifted_but_not_beyond_what_was_granted(office, alpha):
    office.change("restrict-licence", **LICENCE, currencies=["EUR", "USD"])
    with pytest.raises(Refused, match="needs an application"):
        office.ask("restrict-licence", **LICENCE, currencies=["EUR", "USD"], cross_currency_swaps=True)
    office.change("restrict-licence", **LICENCE, currencies=["EUR", "GBP", "USD"])
    assert not alpha.licences.on(office.today).get().is_restricted


@pytest.mark.parametrize("last_day", ["", "2026-03-10", "2026-03-31", "2026-06-30"])
def test_a_restriction_does_not_revive_a_licence_that_is_to_end(office, alpha, last_day):
    office.change("terminate-licence", **LICENCE, valid_from="2026-04-01")
    office.change("restrict-licence", **LICENCE, currencies=["EUR", "USD"], last_day=last_day)
    assert alpha.licences.on(day("2026-03-31")).exists()
    assert not alpha.licences.from_day(day("2026-04-01")).exists()


@pytest.mark.parametrize("currencies", [["USD"], ["EUR", "GBP"], ["JPY", "USD"]])
def test_a_currency_licence_keeps_a_whole_pair(office, alpha, currencies):
    with pytest.raises(Refused, match="USD together with"):
        office.ask("restrict-licence", **LICENCE, currencies=currencies)


def test_a_suspension_covers_its_first_and_last_day_and_can_be_lifted(office, alpha):
    office.change("suspend-licence", **LICENCE, last_day="2026-03-06", ground="Bank did not test")
    assert suspended(alpha, "2026-03-02", "2026-03-06", "2026-03-07") == [True, True, False]
    assert "Bank did not test" in alpha.notices.get().body

    office.change("lift-suspension", **LICENCE, valid_from="2026-03-04")
    assert suspended(alpha, "2026-03-03", "2026-03-04") == [True, False]


@pytest.mark.parametrize(
    ("period", "message"),
    [
        (
            {"valid_from": "2026-03-04", "last_day": "2026-03-10"},
            "overlaps the suspension from 2026-03-10 to",
        ),
        ({"valid_from": "2026-03-20", "last_day": "2026-03-25"}, "overlaps"),
        ({"valid_from": "2026-03-05", "last_day": "2026-03-04"}, "cannot come before"),
        ({"valid_from": "2026-03-01", "last_day": "2026-03-04"}, "past"),
        ({"last_day": ""}, "required"),
        ({"last_day": "9999-12-31"}, "less than or equal"),
    ],
)
def test_a_suspension_needs_a_proper_period(office, alpha, period, message):
    office.change(
        "suspend-licence", **LICENCE, valid_from="2026-03-10", last_day="2026-03-20", ground="Audit"
    )
    with pytest.raises(Refused, match=message):
        office.ask("suspend-licence", **LICENCE, **period, ground="Again")


def test_termination_ends_the_swap_lines_and_leaves_the_accounts(office, alpha):
    office.change("terminate-licence", **LICENCE)
    assert not alpha.licences.from_day(office.today).exists()
    assert not alpha.swap_lines.from_day(office.today).exists()
    assert nomination(alpha, "USD", day("2027-03-02")).bank == office.north
    with pytest.raises(Refused, match="holds no licence"):
        office.ask("terminate-licence", **LICENCE)


def test_new_particulars_are_checked_like_the_first(office, alpha):
    beta = office.member("BETA")
    same = {
        "member": "ALPHA",
        "name": alpha.name,
        "lei": alpha.lei,
        "bic": alpha.bic,
        "clearing_currency": "EUR",
    }
    for change, message in [
        ({}, "Nothing differs"),
        ({"lei": beta.lei}, "already exists"),
        ({"bic": beta.bic + "XXX"}, "Another member has this BIC"),
        ({"clearing_currency": "CHF"}, "Nominate a CHF account first"),
    ]:
        with pytest.raises(Refused, match=message):
            office.ask("change-member", **same | change)

    office.change("change-member", **same | {"lei": lei_of("MERGED")})
    assert Member.objects.get(code="ALPHA").lei == lei_of("MERGED")


def test_a_licensed_member_can_change_its_account_number_but_not_its_bank(office, alpha):
    office.bank("SOUTH")
    with pytest.raises(Refused, match="by a substitution"):
        office.ask("nominate-account", member="ALPHA", currency="USD", bank="SOUTH", account="1")
    with pytest.raises(Refused, match="check digits"):
        office.ask(
            "nominate-account", member="ALPHA", currency="EUR", bank="NORTH", account="DE88370400440532013000"
        )
    office.change("nominate-account", member="ALPHA", currency="USD", bank="NORTH", account="2")
    assert nomination(alpha, "USD", office.today).account == "2"


def a_second_bank(office, member):
    NostroNomination.objects.create(
        member=member, currency="USD", bank=office.bank("SOUTH"), account="1", valid_from=day("2026-05-01")
    )


def a_day_without_a_bank(office, member):
    member.nominations.filter(currency="GBP").end(day("2026-05-01"))
    member.nominations.create(currency="GBP", bank=office.north, account="1", valid_from=day("2026-05-02"))


def a_licence_without_accounts(office, member):
    Licence.objects.create(
        member=office.firm("NOVA"),
        products="currency",
        kind="direct",
        currencies=["USD"],
        valid_from=office.today,
    )


def francs_without_an_account(office, member):
    Member.objects.update(clearing_currency="CHF")


@pytest.mark.parametrize(
    "fault", [a_second_bank, a_day_without_a_bank, a_licence_without_accounts, francs_without_an_account]
)
def test_the_database_keeps_exactly_one_bank_per_currency(office, alpha, fault):
    def commit_the_fault():
        with transaction.atomic():
            fault(office, alpha)
            connection.check_constraints()

    connection.check_constraints()
    with pytest.raises(IntegrityError, match=r"nostro[ _]bank"):
        commit_the_fault()
