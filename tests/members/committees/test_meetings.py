from datetime import timedelta
from functools import partial
from hashlib import sha256

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DatabaseError, transaction

from backoffice.access.roles import Role
from backoffice.audit.models import AuditEntry
from backoffice.clock import clock
from backoffice.notices.models import Mail, Notice
from members.committees import convening, elections, leaving, minutes, nominating, sitting
from members.committees.models import Committee, Meeting, Minutes, Motion, Paper, Vote
from rulebook.errors import Refused
from rulebook.margin import Group
from tests.governance import administrator, appoint, delegate, firm, person
from tests.house import at
from tests.members.committees.meeting import ELEVEN, EVERYONE, by, by_secretary, convene, in_session, put
from tests.users import api_client, make_user, signed_in


def for_default(office, code, group=Group.CURRENCY):
    return convening.convene_for_default(firm(code), group, actor=None, now=office.now)


def invited(meeting):
    return {each.delegate.member.code for each in meeting.invitations.all()}


def test_a_meeting_takes_two_hours_notice(seated):
    with pytest.raises(Refused, match="earliest time is 11:00 Frankfurt time on 2026-03-02"):
        convene(seated, starts_at=at("2026-03-02 10:59"))
    assert convening.earliest_start(at("2026-03-02 09:00:01")) == at("2026-03-02 11:01")
    form = {"purpose": "simulation", "agenda": "A drill", "place": "London", "starts_at": "2026-03-02T11:00"}
    signed_in(seated.risk).post(f"/committees/{Committee.objects.get().pk}/convene/", form)
    meeting = Meeting.objects.get()
    for code in ("ALPHA", "BRAVO"):
        sitting.attend(meeting, **by(code))
    with pytest.raises(Refused, match="called for 11:00"):
        sitting.open_meeting(meeting, actor=person(firm("ALPHA")), now=ELEVEN - timedelta(seconds=1))


def test_invitations_are_personal_and_tell_neither_the_agenda_nor_the_defaulter(seated):
    alpha = delegate("ALPHA")
    nominating.change_contact(
        alpha, phone=alpha.phone, compliance_email="officer@alpha.example", **by("ALPHA")
    )
    Mail.objects.all().delete()
    notices = Notice.objects.count()
    meeting = convene(seated, purpose="default", defaulter=firm("DELTA"))
    people = {f"{code.lower()}-{role}@example.com" for code in EVERYONE[:3] for role in ("member", "deputy")}
    assert {each.to for each in Mail.objects.all()} == people | {"officer@alpha.example"}
    assert Notice.objects.count() == notices
    told = "".join(each.subject + each.secret_body for each in Mail.objects.all())
    told += signed_in(alpha.user).get(f"/committees/meetings/{meeting.pk}/room/").text
    assert [word for word in ("delta", "secret", "bravo") if word in told.lower()] == []


def test_a_default_convenes_the_committee_once_and_without_the_defaulters_people(seated):
    earlier, theirs = in_session(seated, *EVERYONE), signed_in(person(firm("ALPHA")))
    meeting = for_default(seated, "ALPHA")
    assert (invited(meeting), meeting.starts_at) == ({"BRAVO", "CHARLIE", "DELTA"}, ELEVEN)
    assert for_default(seated, "ALPHA") == meeting
    assert [theirs.get(each.get_absolute_url()).status_code for each in (earlier, meeting)] == [404, 404]
    assert Committee.objects.get().chair is None


def test_a_default_in_a_group_without_a_committee_convenes_nobody_but_still_unseats_the_firm(seated):
    assert for_default(seated, "ALPHA", Group.INTEREST_RATE) is None
    assert not Committee.objects.get().held_seats.filter(member=firm("ALPHA")).exists()


def test_the_chair_is_not_replaced_during_a_default(seated):
    committee = for_default(seated, "ECHO").committee
    with pytest.raises(Refused, match="while a default is being managed"):
        elections.cast_ballot(committee, office="chair", candidate=delegate("BRAVO"), **by("BRAVO"))


def test_a_seat_is_taken_by_the_member_or_the_deputy_and_never_both(seated):
    meeting = convene(seated)
    sitting.attend(meeting, **by("ALPHA", "deputy"))
    sitting.attend(meeting, **by("ALPHA"))
    with pytest.raises(Refused, match="Alpha member attends for your firm"):
        sitting.attend(meeting, **by("ALPHA", "deputy"))
    with pytest.raises(Refused, match="no quorum: it takes 2, with 1 present"):
        sitting.open_meeting(meeting, **by("ALPHA"))

    sitting.excuse(meeting, reason="On holiday", **by("BRAVO"))
    sitting.attend(meeting, **by("BRAVO", "deputy"))
    with pytest.raises(Refused, match="Alpha member opens"):
        sitting.open_meeting(meeting, **by_secretary())
    sitting.open_meeting(meeting, **by("ALPHA"))
    with pytest.raises(Refused, match="attends for your firm"):
        sitting.attend(meeting, **by("BRAVO"))
    with pytest.raises(Refused, match="stay until the secretary closes"):
        sitting.excuse(meeting, reason="Lunch", **by("ALPHA"))


def test_a_successor_is_invited_to_a_meeting_that_is_due(seated):
    meeting, alpha = convene(seated), firm("ALPHA")
    leaving.recall(
        delegate("ALPHA"), reason="Gone", has_left=True, actor=administrator(alpha), now=seated.now
    )
    successor = appoint(alpha, seated.now, user=person(alpha, "successor"))
    assert successor.invitations.get().meeting == meeting


def test_a_cancelled_meeting_is_never_opened(seated):
    meeting = convening.cancel(convene(seated), reason="Cured", **by_secretary())
    assert Mail.objects.filter(subject__contains="Cancelled").count() == 8
    with pytest.raises(Refused, match="is cancelled"):
        sitting.attend(meeting, **by("ALPHA"))


def test_only_the_secretary_and_those_who_serve_see_the_papers(seated):
    meeting = in_session(seated, "ALPHA", "BRAVO")
    briefing = {
        "kind": "briefing",
        "text": "Secret briefing",
        "file": SimpleUploadedFile("book.csv", b"Secret"),
    }
    signed_in(seated.risk).post(f"/committees/meetings/{meeting.pk}/add/", briefing)
    put(meeting, ALPHA="for", BRAVO="for")
    minutes.sign(meeting, deliberations="Secret talk", **by_secretary())
    suspended = leaving.suspend(delegate("CHARLIE"), reason="A leak", **by_secretary())

    def reads(user):
        answers = (
            signed_in(user).get(f"/committees/meetings/{meeting.pk}/room/"),
            signed_in(user).get(f"/committees/papers/{Paper.objects.get(kind='briefing').pk}/"),
            api_client(user).get(f"/api/v1/meetings/{meeting.pk}/proceedings/"),
            api_client(user).get(f"/api/v1/papers/{Paper.objects.get(kind='briefing').pk}/"),
        )
        return {b"Secret" in each.getvalue() for each in answers}

    for reader in (seated.risk, person(firm("ALPHA")), person(firm("DELTA"), "deputy")):
        assert reads(reader) == {True}, reader
    staff = make_user(Role.OPERATOR, Role.APPROVER, Role.AUDITOR)
    for outsider in (staff, administrator(firm("ALPHA")), person(firm("ECHO")), suspended.user):
        assert reads(outsider) == {False}, outsider
    assert "Secret" not in str(list(AuditEntry.objects.values()))
    nominating.reinstate(suspended, reason="Cleared", **by_secretary())
    assert reads(suspended.user) == {True}


def test_a_meeting_runs_through_the_api_and_its_minutes_hold_the_whole_record(seated):
    secretary, alpha, bravo = map(api_client, (seated.risk, person(firm("ALPHA")), person(firm("BRAVO"))))

    def post(client, address, **body):
        response = client.post(f"/api/v1/{address}/", body)
        assert response.status_code == 200, response.text
        return response.json()

    call = {"purpose": "default", "defaulter": "ECHO", "agenda": "Hedges"}
    meeting = f"meetings/{post(secretary, f'committees/{Committee.objects.get().pk}/convene', **call)['id']}"
    for each in (alpha, bravo):
        post(each, f"{meeting}/attend")
    clock.move(ELEVEN)
    post(alpha, f"{meeting}/open")
    post(secretary, f"{meeting}/papers", kind="guest", text="Carla Counsel")
    address = f"/api/v1/{meeting}/files/?kind=briefing&text=Risk&filename=risk.csv"
    paper = secretary.post(address, b"1,2", content_type="text/csv").json()
    file = bravo.get(f"/api/v1/papers/{paper['id']}/", headers={"Accept": "application/octet-stream"})
    assert (paper["file_name"], file.getvalue()) == ("risk.csv", b"1,2")
    post(bravo, f"{meeting}/papers", kind="remark", text="Sterling is thin.\nVotes")
    assert (
        bravo.post(f"/api/v1/{meeting}/papers/", {"kind": "statement", "text": "We all think"}).status_code
        == 422
    )
    motion = f"motions/{post(bravo, f'{meeting}/motions', text='Hedge at once')['id']}/vote"
    assert (
        "Close the vote first" in secretary.post(f"/api/v1/{meeting}/minutes/", {"deliberations": "x"}).text
    )
    for client, choice in ((alpha, "against"), (bravo, "for"), (alpha, "against")):
        post(client, motion, choice=choice)

    signed = post(secretary, f"{meeting}/minutes", deliberations="Views differed.")
    assert signed["digest"] == sha256(signed["text"].encode()).hexdigest()
    for line in (
        "- A member's default: Echo AG",
        "- Opened at 11:00 Frankfurt time on 2026-03-02",
        "- In the chair: Alpha member (ALPHA)",
        "- Alpha deputy (ALPHA), deputy: not needed",
        "- Charlie member (CHARLIE), committee member: absent",
        "- Remark, from Bravo member (BRAVO): Sterling is thin.\n    Votes",
        "    Lost: 1 for, 1 against, 0 abstaining. The chair's casting vote was against.",
        "    Alpha member (ALPHA): against (casting vote)",
        "- Views differed.",
    ):
        assert f"\n{line}\n" in signed["text"]
    assert "is closed" in bravo.post(f"/api/v1/{meeting}/papers/", {"kind": "remark", "text": "Late"}).text


def test_the_database_refuses_to_alter_the_record_of_a_closed_meeting(seated):
    meeting = in_session(seated, "ALPHA", "BRAVO")
    put(meeting, ALPHA="for", BRAVO="for")
    minutes.sign(meeting, deliberations="Agreed", **by_secretary())
    for rewrite in (
        partial(Minutes.objects.update, text="Other"),
        Minutes.objects.all().delete,
        partial(Paper.objects.update, text="Other"),
        partial(Vote.objects.update, choice="against"),
        partial(Motion.objects.update, status="lost"),
        partial(Meeting.objects.update, status="open"),
    ):
        with pytest.raises(DatabaseError), transaction.atomic():
            rewrite()
