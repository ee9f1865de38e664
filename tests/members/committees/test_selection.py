import pytest

from backoffice.notices.models import Alert, Notice
from members.committees import nominating, selection, terms
from members.committees.models import Committee, Delegate
from members.models import ClearingAgency, Licence
from rulebook.errors import Refused
from tests.governance import administrator, appoint, approved, firm, nominate
from tests.members.office import day
from tests.users import api_client, signed_in


def plan(office, size=3, **dates):
    dates = {"phase_starts_on": "2026-03-07", "first_day": "2026-04-01"} | dates
    approved("plan-committee", office.now, **{"group": "currency", "size": size} | dates)
    return Committee.objects.latest("pk")


def select(office, committee, when=None, **more):
    if when:
        office.go_to(when)
    approved("select-committee", office.now, committee=committee.pk, **more)
    committee.refresh_from_db()
    return {seat.member.code: seat.basis for seat in committee.held_seats}


def volunteer(office, committee, code):
    terms.volunteer(committee, actor=administrator(firm(code)), now=office.now)


def next_term(office, when):
    office.go_to(when)
    office.do_chores()
    return Committee.objects.latest("pk")


def alerts(office):
    office.do_chores()
    return [each.title for each in Alert.objects.filter(cleared_at=None)]


def test_volunteers_have_until_the_first_business_day_of_the_phase_and_come_first(office):
    committee = plan(office)
    assert Notice.objects.filter(subject__startswith="Call for volunteers").count() == 6
    office.go_to("2026-03-09")
    signed_in(administrator(firm("FOXTROT"))).post(f"/committees/{committee.pk}/volunteer/")
    with pytest.raises(Refused, match="until the end of 2026-03-09"):
        select(office, committee)

    office.go_to("2026-03-10")
    with pytest.raises(Refused, match="has closed"):
        volunteer(office, committee, "ECHO")
    assert alerts(office) == [f"{committee}: seats are to be filled"]
    assert select(office, committee) == {"FOXTROT": "volunteer", "ALPHA": "volume", "BRAVO": "volume"}
    assert (committee.status, committee.last_day, alerts(office)) == ("established", day("2027-03-31"), [])
    assert [seat.confirm_by for seat in committee.held_seats] == [None, day("2026-03-24"), day("2026-03-24")]


@pytest.mark.parametrize(
    ("idle", "status"), [(["ALPHA"], "established"), (["ALPHA", "BRAVO"], "not-established")]
)
def test_a_committee_needs_five_members_that_have_cleared_lately(office, volumes, idle, status):
    for code in idle:
        del volumes[code]
    committee = plan(office)
    assert "ALPHA" not in select(office, committee, "2026-03-10")
    assert committee.status == status


def test_a_basic_member_is_not_eligible(office):
    for code, kind in (("ALPHA", "basic"), ("BRAVO", "direct")):
        Licence.objects.create(
            member=firm(code),
            products="interest-rate",
            kind=kind,
            currencies=["EUR"],
            valid_from=office.today,
        )
    committee = plan(office, group="interest-rate")
    volunteer(office, committee, "BRAVO")
    with pytest.raises(Refused, match="Only a clearing member with the licence for rate swaps"):
        volunteer(office, committee, "ALPHA")


def test_seats_rotate_from_term_to_term_and_the_people_of_a_firm_that_stays_go_on(office):
    first = plan(office)
    assert list(select(office, first, "2026-03-10")) == ["ALPHA", "BRAVO", "CHARLIE"]
    stays, leaves = (appoint(firm(code), office.now) for code in ("BRAVO", "ALPHA"))

    # The term starts on 2027-04-01, its phase six months before, and members hear of it a month before that.
    assert next_term(office, "2026-08-31") == first
    second = next_term(office, "2026-09-01")
    assert (second.phase_starts_on, second.first_day) == (day("2026-10-01"), day("2027-04-01"))
    seats = select(office, second, "2026-10-02", rotate_out=["ALPHA"])
    assert seats == {"BRAVO": "stays", "CHARLIE": "stays", "DELTA": "volume"}

    for when, statuses in (("2027-03-31", ["serving", "serving"]), ("2027-04-01", ["serving", "ended"])):
        next_term(office, when)
        assert [Delegate.objects.get(pk=each.pk).status for each in (stays, leaves)] == statuses

    third = next_term(office, "2027-09-01")
    volunteer(office, third, "ALPHA")
    assert select(office, third, "2027-10-04") == {"DELTA": "stays", "ECHO": "volume", "FOXTROT": "volume"}


def test_a_second_call_fills_what_is_left_and_then_nobody_is_rotated_out(office):
    select(office, plan(office, size=6), "2026-03-10")
    second = next_term(office, "2026-09-01")
    assert list(select(office, second, "2026-10-02")) == ["ALPHA", "BRAVO", "CHARLIE"]
    assert (second.status, second.second_call_ends_on) == ("selecting", day("2026-10-16"))
    volunteer(office, second, "FOXTROT")
    seats = select(office, second, "2026-10-17")
    assert list(seats.items())[3:] == [("FOXTROT", "second-call"), ("DELTA", "kept"), ("ECHO", "kept")]


def test_a_committee_that_stays_short_after_the_second_call_is_not_established(office):
    committee = plan(office, size=7)
    assert len(select(office, committee, "2026-03-10")) == 6
    assert (select(office, committee, "2026-03-25"), committee.status) == ({}, "not-established")
    assert plan(office, phase_starts_on="2026-03-26").status == "selecting"


def test_a_firm_that_serves_another_house_is_released_and_the_next_takes_its_seat(office):
    committee = plan(office, size=2)
    select(office, committee, "2026-03-10")
    alpha, bravo = committee.held_seats
    claim = {"exemption": "We sit on another house's FX committee"}
    api_client(administrator(alpha.member)).post(f"/api/v1/committee-seats/{alpha.pk}/answer/", claim)
    office.go_to("2026-03-25")
    with pytest.raises(Refused, match="had to be claimed by 2026-03-24"):
        terms.answer(bravo, **claim, actor=administrator(bravo.member), now=office.now)
    assert sorted(alerts(office)) == [
        "ALPHA asks to be released from its committee seat",
        "BRAVO has not confirmed its committee seat",
    ]
    approved("release-seat", office.now, seat=alpha.pk, ground="Shown")
    assert list(select(office, committee)) == ["BRAVO", "CHARLIE"]


def test_a_firm_whose_exemption_is_refused_must_nominate(office):
    committee = plan(office, size=2)
    select(office, committee, "2026-03-10")
    seat = committee.held_seats[0]
    terms.answer(seat, exemption="We are busy", actor=administrator(seat.member), now=office.now)
    approved("refuse-exemption", office.now, seat=seat.pk, ground="That is no ground")
    office.go_to("2026-04-02")
    assert "ALPHA has not nominated its committee member and deputy" in alerts(office)


def test_a_second_rejected_nominee_costs_the_seat(office):
    committee = plan(office, size=2)
    select(office, committee, "2026-03-10")
    by_secretary = {"actor": office.risk, "now": office.now}
    nominee = nominate(firm("ALPHA"), office.now)
    with pytest.raises(Refused, match="Name the criterion"):
        nominating.reject(nominee, reason="We do not like him.", **by_secretary)
    nominating.reject(nominee, criterion="d", reason="He sits elsewhere.", **by_secretary)
    assert committee.held_seats.get(member=nominee.member).nominate_by == day("2026-03-17")
    nominating.reject(nominate(firm("ALPHA"), office.now), criterion="b", reason="A novice.", **by_secretary)
    assert list(select(office, committee)) == ["BRAVO", "CHARLIE"]


def test_a_group_has_one_plan_at_a_time_and_the_next_term_may_have_another_size(office):
    committee = plan(office)
    with pytest.raises(Refused, match="a plan already"):
        plan(office)
    select(office, committee, "2026-04-01")
    with pytest.raises(Refused, match="Leave the dates empty"):
        plan(office)
    following = plan(office, size=4, phase_starts_on="", first_day="")
    assert (following.predecessor, following.size, following.first_day) == (committee, 4, day("2027-04-01"))


def test_a_basic_members_trades_make_its_clearing_agent_eligible(office, volumes):
    del volumes["ECHO"]
    today = day("2026-03-02")
    ClearingAgency.objects.create(
        member=firm("FOXTROT"), agent=firm("ECHO"), agent_pays=False, valid_from=today
    )
    found = selection.eligible("currency", until=office.now, today=today)
    assert found.get(firm("ECHO")) == volumes["FOXTROT"]
