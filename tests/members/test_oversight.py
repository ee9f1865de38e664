import pytest

from backoffice.notices.models import Alert
from members import banks, trials
from members.flags import flagged_accounts, flags
from rulebook.errors import Refused
from tests.members.office import day


@pytest.fixture
def planned(office, alpha):
    return trials.plan_round(
        title="Q1", starts_on=day("2026-03-09"), due_on=day("2026-03-13"), **office.by_clerk
    )


def flagged(office):
    return {(flag.member.code, *flag.causes) for flag in flags(flagged_accounts(office.today))}


def open_alerts():
    return Alert.objects.filter(cleared_at=None).count()


def test_a_bank_is_recognised_only_if_its_latest_test_was_passed(office):
    bank = office.bank("SOUTH", recognised=False)
    with pytest.raises(Refused, match="must pass a test"):
        office.ask("recognise-bank", bank="SOUTH")
    trials.record_bank_test(bank, result="passed", note="", **office.by_clerk)
    trials.record_bank_test(bank, result="failed", note="Paid at 07:45", **office.by_clerk)
    with pytest.raises(Refused, match="must pass a test"):
        office.ask("recognise-bank", bank="SOUTH")

    office.recognise(bank)
    bank.refresh_from_db()
    assert bank.recognised_on == day("2026-03-02")


def test_no_account_is_nominated_at_a_bank_that_is_not_recognised(office):
    office.firm("NOVA"), office.bank("SOUTH", recognised=False)
    with pytest.raises(Refused, match="not recognised"):
        office.ask("nominate-account", member="NOVA", currency="USD", bank="SOUTH", account="1")


def test_insolvency_flags_the_members_of_that_bank_until_it_is_resolved(office, alpha):
    beta = office.member("BETA", office.bank("SOUTH"))
    event = banks.record_event(
        office.north, kind="insolvency", occurred_on=office.today, detail="Filed", **office.by_clerk
    )
    assert flagged(office) == {("ALPHA", "Insolvency")}
    assert (alpha.notices.count(), beta.notices.count(), open_alerts()) == (1, 0, 1)

    banks.resolve_event(event, resolution="Petition dismissed", **office.by_clerk)
    assert (flagged(office), open_alerts()) == (set(), 0)
    with pytest.raises(Refused, match="already resolved"):
        banks.resolve_event(event, resolution="Again", **office.by_clerk)


def test_a_downgrade_is_recorded_and_flags_nobody(office, alpha):
    banks.record_event(
        office.north, kind="downgrade", occurred_on=office.today, detail="To A-", **office.by_clerk
    )
    assert (office.north.events.count(), flagged(office), open_alerts()) == (1, set(), 0)


def test_an_unanswered_request_flags_the_bank_once_from_the_day_after_it_is_due(office, alpha):
    request = banks.ask_for_information(
        office.north, question="Holiday cover?", due_on=day("2026-03-09"), **office.by_clerk
    )
    for when, events in [("2026-03-09", 0), ("2026-03-10", 1), ("2026-03-11", 1)]:
        office.go_to(when)
        office.do_chores()
        assert office.north.events.count() == events
    assert flagged(office) == {("ALPHA", "Failure to inform")}

    banks.record_answer(request, answer="Two desks", **office.by_clerk)
    assert flagged(office) == set()


def test_a_round_invites_the_licensed_members_and_their_banks(office, alpha):
    office.firm("NOVA"), office.bank("IDLE")
    assert not trials.quarter_is_planned(office.today)
    planned = trials.plan_round(
        title="Q1", starts_on=day("2026-03-31"), due_on=day("2026-04-02"), **office.by_clerk
    )

    assert [each.member or each.bank for each in planned.trials.all()] == [alpha, office.north]
    assert alpha.notices.get().subject == "Testing: Q1"
    assert trials.quarter_is_planned(office.today)
    assert not trials.quarter_is_planned(day("2026-04-01"))


def test_those_without_a_result_are_flagged_once_after_the_last_day(office, planned):
    for when, late in [("2026-03-13", 0), ("2026-03-14", 2), ("2026-03-16", 2)]:
        office.go_to(when)
        office.do_chores()
        assert (trials.overdue(office.today).count(), Alert.objects.count()) == (late, late)
    assert flagged(office) == {("ALPHA", "Failure to test")}

    for trial in planned.trials.all():
        trials.record_result(trial, result="passed", note="", **office.by_clerk)
    assert (trials.overdue(office.today).count(), open_alerts(), flagged(office)) == (0, 0, set())


def test_a_bank_that_stays_away_flags_its_members_at_once(office, planned):
    trial = planned.trials.get(bank=office.north)
    with pytest.raises(Refused, match="Say what happened"):
        trials.record_result(trial, result="absent", note="", **office.by_clerk)
    trials.record_result(trial, result="absent", note="No reply", **office.by_clerk)
    assert flagged(office) == {("ALPHA", "Failure to test")}


@pytest.mark.parametrize(
    ("title", "starts_on", "due_on"),
    [
        ("Q1", "2026-03-09", "2026-03-13"),
        ("Q2", "2026-06-09", "2026-06-08"),
        ("Q0", "2026-01-05", "2026-01-09"),
    ],
)
def test_a_round_needs_its_own_title_and_days_that_lie_ahead(office, planned, title, starts_on, due_on):
    with pytest.raises(Refused):
        trials.plan_round(title=title, starts_on=day(starts_on), due_on=day(due_on), **office.by_clerk)
