import pytest
from django.core.exceptions import PermissionDenied

from backoffice.access.roles import Role
from backoffice.notices.models import Alert
from members import banks, substitution
from members.terms import nomination
from rulebook.errors import Refused
from tests.members.office import day


@pytest.fixture
def south(office):
    return office.bank("SOUTH")


@pytest.fixture
def give_notice(office, alpha):
    user = office.user_of(alpha, Role.MEMBER_USER)

    def give(bank, **more):
        return substitution.give_notice(
            alpha,
            **{"currency": "USD", "bank": bank, "account": "777", "actor": user, "now": office.now} | more,
        )

    return give


def banks_on(member, *days):
    return [nomination(member, "USD", day(when)).bank.code for when in days]


def fail(office, bank):
    banks.record_event(bank, kind="insolvency", occurred_on=office.today, detail="Filed", **office.by_clerk)


def test_notice_on_2_march_takes_effect_on_1_june_without_anything_running(office, alpha, south, give_notice):
    move = give_notice(south)
    assert substitution.earliest_day(move, office.today) == day("2026-06-01")
    assert banks_on(alpha, "2026-06-01") == ["NORTH"]

    office.go_to("2026-03-20")
    office.change("approve-substitution", substitution=move.pk)
    assert banks_on(alpha, "2026-05-31", "2026-06-01") == ["NORTH", "SOUTH"]
    assert nomination(alpha, "EUR", day("2026-06-01")).bank == office.north
    assert not Alert.objects.filter(cleared_at=None).exists()


def test_the_member_is_told_once_when_the_day_has_come(office, alpha, south, give_notice):
    office.change("approve-substitution", substitution=give_notice(south).pk)
    for when, status in [
        ("2026-05-29", "scheduled"),
        ("2026-06-01", "effective"),
        ("2026-06-02", "effective"),
    ]:
        office.go_to(when)
        office.do_chores()
        assert alpha.substitutions.get().status == status
    assert alpha.notices.filter(subject="Your change of bank is in effect").count() == 1


@pytest.mark.parametrize(
    ("recognised", "last_old", "first_new"),
    [("2026-04-01", "2026-05-31", "2026-06-01"), ("2026-06-13", "2026-06-14", "2026-06-15")],
)
def test_a_substitution_waits_for_its_bank_to_be_recognised(
    office, alpha, give_notice, recognised, last_old, first_new
):
    bank = office.bank("SOUTH", recognised=False)
    office.change("approve-substitution", substitution=give_notice(bank).pk)
    assert banks_on(alpha, "2027-01-04") == ["NORTH"]

    office.go_to(recognised)
    office.recognise(bank)
    assert banks_on(alpha, last_old, first_new) == ["NORTH", "SOUTH"]


def test_a_late_approval_does_not_reach_into_the_past(office, alpha, south, give_notice):
    move = give_notice(south)
    office.go_to("2026-06-10")
    office.change("approve-substitution", substitution=move.pk)
    assert banks_on(alpha, "2026-06-09", "2026-06-10") == ["NORTH", "SOUTH"]


@pytest.mark.parametrize("approved_first", [False, True])
def test_notice_can_be_shortened_where_nobody_else_loses(office, alpha, south, give_notice, approved_first):
    office.member("BETA", south)
    office.change("change-bank-limit", bank="SOUTH", currency="USD", amount="1000000000")
    move = give_notice(south)
    if approved_first:
        office.change("approve-substitution", substitution=move.pk)
    office.change("approve-substitution", substitution=move.pk, shorter_notice_to="2026-03-14")
    assert banks_on(alpha, "2026-03-15", "2026-03-16", "2026-06-01") == ["NORTH", "SOUTH", "SOUTH"]


def test_notice_is_not_shortened_where_the_new_bank_would_pass_its_limit(office, south, give_notice):
    office.member("BETA", south)
    office.change("change-bank-limit", bank="SOUTH", currency="USD", amount="999999999.99")
    move = give_notice(south)
    with pytest.raises(Refused, match=r"limit by USD 0\.01, which would cut the maximum amounts of BETA"):
        office.ask("approve-substitution", substitution=move.pk, shorter_notice_to="2026-03-16")
    office.change("approve-substitution", substitution=move.pk)


def test_cutting_another_member_to_make_room_does_not_allow_shorter_notice(office, south, give_notice):
    office.member("BETA", south)
    move = give_notice(south)
    office.change("change-maximum-amount", member="BETA", currency="USD", amount="1", valid_from="2026-06-02")
    with pytest.raises(Refused, match="BETA at South Bank was cut"):
        office.ask("approve-substitution", substitution=move.pk, shorter_notice_to="2026-03-16")


def test_a_member_cannot_backdate_its_notice_but_staff_can_enter_a_letter(office, south, give_notice):
    with pytest.raises(Refused, match="Notice counts from"):
        give_notice(south, received_on=day("2026-02-02"))
    assert give_notice(south, received_on=day("2026-02-02"), actor=office.clerk).notice_ends_on == day(
        "2026-05-03"
    )


def test_notice_is_refused_for_the_same_bank_a_second_move_or_another_firm(office, south, give_notice):
    with pytest.raises(Refused, match="already holds"):
        give_notice(office.north)
    with pytest.raises(PermissionDenied):
        give_notice(south, actor=office.user_of(office.member("BETA")))
    give_notice(south)
    with pytest.raises(Refused, match="already under way"):
        give_notice(office.bank("WEST"))


def test_a_notice_that_is_dropped_cannot_be_approved(office, alpha, south, give_notice):
    move = give_notice(south)
    request = office.ask("approve-substitution", substitution=move.pk)
    substitution.cancel(move, reason="Changed our mind", actor=office.user_of(alpha), now=office.now)
    assert office.approve(request).status == "returned"
    assert banks_on(alpha, "2026-06-01") == ["NORTH"]


def test_an_approved_substitution_is_revoked_only_with_four_eyes_and_before_its_day(
    office, alpha, south, give_notice
):
    move = give_notice(south)
    office.change("approve-substitution", substitution=move.pk)
    with pytest.raises(Refused, match="Ask the house"):
        substitution.cancel(move, reason="No", **office.by_clerk)
    office.change("revoke-substitution", substitution=move.pk)
    assert banks_on(alpha, "2026-06-01") == ["NORTH"]

    move = give_notice(south)
    office.change("approve-substitution", substitution=move.pk)
    office.go_to("2026-06-01")
    with pytest.raises(Refused, match="already in effect"):
        office.ask("revoke-substitution", substitution=move.pk)


def test_a_bank_that_loses_its_recognition_receives_nobody_until_it_regains_it(
    office, alpha, south, give_notice
):
    office.change("approve-substitution", substitution=give_notice(south).pk)
    office.change("withdraw-recognition", bank="SOUTH")
    assert banks_on(alpha, "2026-06-01") == ["NORTH"]
    office.recognise(south)
    assert banks_on(alpha, "2026-06-01") == ["SOUTH"]


def test_no_move_to_a_flagged_bank_is_approved(office, south, give_notice):
    move = give_notice(south)
    fail(office, south)
    with pytest.raises(Refused, match="new bank is flagged"):
        office.ask("approve-substitution", substitution=move.pk)


def test_a_forced_substitution_needs_a_flag_and_has_no_notice_period(office, alpha, south, give_notice):
    with pytest.raises(Refused, match="not flagged"):
        office.ask("force-substitution", member="ALPHA", currency="USD")
    fail(office, office.north)
    office.change("force-substitution", member="ALPHA", currency="USD")
    assert alpha.notices.first().subject == "You must change your nostro bank without delay"

    office.go_to("2026-03-04")
    office.change("approve-substitution", substitution=give_notice(south).pk)
    assert banks_on(alpha, "2026-03-03", "2026-03-04") == ["NORTH", "SOUTH"]


def test_a_demand_brings_a_scheduled_move_forward(office, alpha, south, give_notice):
    office.change("approve-substitution", substitution=give_notice(south).pk)
    office.go_to("2026-03-10")
    fail(office, office.north)
    office.change("force-substitution", member="ALPHA", currency="USD")
    assert banks_on(alpha, "2026-03-09", "2026-03-10") == ["NORTH", "SOUTH"]


def test_a_member_cannot_shake_off_a_demand_by_dropping_its_notice(office, alpha, south, give_notice):
    fail(office, office.north)
    office.change("force-substitution", member="ALPHA", currency="USD")
    move = substitution.cancel(give_notice(south), reason="No", actor=office.user_of(alpha), now=office.now)
    assert (move.status, move.new_bank) == ("demanded", None)


def test_a_scheduled_move_is_held_while_its_bank_is_flagged(office, alpha, south, give_notice):
    office.change("approve-substitution", substitution=give_notice(south).pk)
    fail(office, south)
    assert banks_on(alpha, "2026-06-01") == ["NORTH"]
    assert alpha.notices.first().subject == "Your change of bank is on hold"

    office.go_to("2026-06-03")
    banks.resolve_event(south.events.get(), resolution="Petition dismissed", **office.by_clerk)
    assert banks_on(alpha, "2026-06-02", "2026-06-03") == ["NORTH", "SOUTH"]


def test_a_move_whose_day_has_come_is_not_undone_by_a_flag(office, alpha, south, give_notice):
    office.change("approve-substitution", substitution=give_notice(south).pk)
    office.go_to("2026-06-01")
    fail(office, south)
    assert banks_on(alpha, "2026-06-01") == ["SOUTH"]
