import pytest
from django.core.exceptions import PermissionDenied

from members.committees import elections, leaving, nominating, roster
from members.committees.models import Committee, Delegate
from rulebook.errors import Refused
from tests.governance import administrator, appoint, approved, delegate, firm, nominate, person
from tests.users import api_client, signed_in


def statuses_on(office, when, *people):
    office.go_to(when)
    office.do_chores()
    return [Delegate.objects.get(pk=each.pk).status for each in people]


def ballot(office, voter, candidate, post="chair"):
    committee = Committee.objects.get()
    actor = person(firm(voter))
    return elections.cast_ballot(
        committee, office=post, candidate=delegate(candidate), actor=actor, now=office.now
    )


def test_a_firm_nominates_its_own_users_for_an_empty_place_on_its_own_seat(seated):
    for code, arguments, refusal in (
        ("ECHO", {}, "has no seat"),
        ("ALPHA", {"user": person(firm("ALPHA"), "other")}, "has this place"),
        ("ALPHA", {"user": person(firm("BRAVO"))}, "one of your firm's active users"),
        ("ALPHA", {"meets_criteria": False}, "meets the criteria"),
    ):
        with pytest.raises(Refused, match=refusal):
            nominate(firm(code), seated.now, **arguments)


def test_the_member_cannot_be_their_own_deputy(seated):
    alpha = firm("ALPHA")
    leaving.recall(
        delegate("ALPHA", "deputy"), reason="Gone", has_left=True, actor=administrator(alpha), now=seated.now
    )
    with pytest.raises(Refused, match="on this committee already"):
        nominate(alpha, seated.now, "deputy", user=person(alpha))


def test_a_resignation_takes_thirty_days_and_a_successor(seated):
    alpha, bravo, deputy = delegate("ALPHA"), delegate("BRAVO"), delegate("ALPHA", "deputy")
    with pytest.raises(PermissionDenied):
        leaving.resign(alpha, reason="No", actor=deputy.user, now=seated.now)
    for each in (alpha, bravo):
        signed_in(each.user).post(f"/committees/people/{each.pk}/resign/", {"reason": "Another desk"})
    promoted = appoint(alpha.member, seated.now, user=deputy.user)
    people = (alpha, promoted, deputy, bravo)
    assert statuses_on(seated, "2026-03-31", *people) == ["serving", "accepted", "serving", "serving"]
    assert statuses_on(seated, "2026-04-01", *people) == ["ended", "serving", "ended", "serving"]


def test_a_recall_takes_effect_with_the_successors_acceptance(seated):
    old = delegate("ALPHA")
    client = api_client(administrator(old.member))
    assert (
        client.post(f"/api/v1/delegates/{old.pk}/recall/", {"reason": "Illness"}).json()["status"]
        == "serving"
    )
    new = appoint(old.member, seated.now, user=person(old.member, "successor"))
    assert statuses_on(seated, "2026-03-02", old, new) == ["ended", "serving"]


def test_the_house_removes_on_five_days_notice_or_at_once_for_a_grave_cause(seated):
    alpha, bravo = delegate("ALPHA"), delegate("BRAVO")
    with pytest.raises(Refused, match="Choose the ground"):
        approved("remove-delegate", seated.now, delegate=alpha.pk)
    approved("remove-delegate", seated.now, delegate=alpha.pk, ground="absence")
    approved("remove-delegate", seated.now, delegate=bravo.pk, ground="grave-breach")
    assert statuses_on(seated, "2026-03-06", alpha, bravo) == ["serving", "ended"]
    assert statuses_on(seated, "2026-03-07", alpha) == ["ended"]


def test_people_leave_with_their_firms_licence_or_their_own_user(seated):
    people = [delegate("ALPHA"), delegate("ALPHA", "deputy"), delegate("BRAVO"), delegate("BRAVO", "deputy")]
    firm("ALPHA").licences.end(seated.today)
    people[2].user.is_active = False
    people[2].user.save()
    assert statuses_on(seated, "2026-03-02", *people) == ["ended", "ended", "ended", "serving"]
    assert [seat.member.code for seat in roster.current_seats(seated.today)] == ["BRAVO", "CHARLIE", "DELTA"]


def test_a_delegate_or_the_administrator_changes_contact_details_and_no_colleague(seated):
    alpha, change = delegate("ALPHA"), {"phone": "+44 20 7946 0000"}
    address = f"/api/v1/delegates/{alpha.pk}/contact/"
    assert api_client(person(alpha.member, "deputy")).post(address, change).status_code == 403
    assert api_client(alpha.user).post(address, change).json()["phone"] == change["phone"]


def test_the_chair_is_replaced_by_a_majority_and_the_office_falls_vacant_with_its_holder(seated):
    for voter in ("BRAVO", "CHARLIE"):
        assert ballot(seated, voter, "BRAVO").chair == delegate("ALPHA")
    committee = ballot(seated, "DELTA", "BRAVO")
    assert (committee.chair, committee.deputy_chair) == (delegate("BRAVO"), None)
    approved("remove-delegate", seated.now, delegate=committee.chair.pk, ground="important")
    assert Committee.objects.get().chair is None
    with pytest.raises(Refused, match="waits until every firm's committee member"):
        ballot(seated, "ALPHA", "ALPHA")


def test_a_deputy_neither_elects_nor_is_elected(seated):
    committee, deputy = Committee.objects.get(), delegate("ALPHA", "deputy")
    vote = {"office": "chair", "candidate": deputy.pk}
    address = f"/api/v1/committees/{committee.pk}/elect/"
    assert api_client(deputy.user).post(address, vote).status_code == 403
    assert "Only a serving committee member" in api_client(delegate("BRAVO").user).post(address, vote).text


def test_an_advisor_needs_the_houses_call_serves_once_signed_and_leaves_without_notice(office, volumes):
    echo = firm("ECHO")
    with pytest.raises(Refused, match="has not called"):
        nominate(echo, office.now, "advisor")
    signed_in(office.risk).post("/committees/people/call-for-advisors/", {"group": "currency"})
    del volumes["FOXTROT"]
    with pytest.raises(Refused, match="a recent trade"):
        nominate(firm("FOXTROT"), office.now, "advisor")

    body = {"group": "currency", "role": "advisor", "phone": "+49 69 1234567", "experience": "Options"}
    body |= {"user": person(echo, "advisor").username, "meets_criteria": True}
    advisor = Delegate.objects.get(
        pk=api_client(administrator(echo)).post("/api/v1/delegates/", body).json()["id"]
    )
    approved("accept-nominee", office.now, delegate=advisor.pk)
    by_advisor = {"actor": advisor.user, "now": office.now}
    assert statuses_on(office, "2026-03-02", advisor) == ["accepted"]
    assert nominating.sign_undertaking(advisor, **by_advisor).status == "serving"
    assert leaving.resign(advisor, reason="No time", **by_advisor).status == "ended"


def test_a_successor_is_nominated_and_a_chair_elected_in_the_portal(seated):
    old, committee = delegate("ALPHA"), Committee.objects.get()
    portal = signed_in(administrator(old.member))
    portal.post(f"/committees/people/{old.pk}/recall/", {"reason": "Retired", "has_left": "on"})
    assert "Nominate a member by 2026-03-09" in portal.get("/committees/matters/").text
    form = {"group": "currency", "role": "member", "phone": "+49 69 1234567", "experience": "Swaps"}
    form |= {"user": person(old.member, "successor").pk, "meets_criteria": "on"}
    portal.post("/committees/people/nominate/", form)
    new = Delegate.objects.get(status="nominated")
    approved("accept-nominee", seated.now, delegate=new.pk)
    for code in ("BRAVO", "CHARLIE", "DELTA"):
        vote = {"office": "chair", "candidate": new.pk}
        signed_in(person(firm(code))).post(f"/committees/{committee.pk}/elect/", vote)
    colleagues = api_client(new.user).get(f"/api/v1/committees/{committee.pk}/members/").json()
    assert [each["office"] for each in colleagues] == ["chair", "deputy_chair", None, None]
