from functools import partial

import pytest

from members.committees import leaving, voting
from members.committees.models import Motion
from rulebook.errors import Refused
from tests.governance import delegate
from tests.members.committees.meeting import EVERYONE, by, by_secretary, in_session, put
from tests.racing import race


@pytest.mark.parametrize(("casting", "status"), [("for", "carried"), ("against", "lost")])
def test_the_chair_breaks_a_tie(seated, casting, status):
    motion = put(in_session(seated, *EVERYONE), ALPHA="for", BRAVO="for", CHARLIE="against", DELTA="against")
    assert motion.status == "tied"
    with pytest.raises(Refused, match="only the chair"):
        voting.vote(motion, choice="for", **by("BRAVO"))
    with pytest.raises(Refused, match="Alpha member has the casting vote"):
        voting.close_vote(motion, **by_secretary())
    assert voting.vote(motion, choice=casting, **by("ALPHA")).status == status
    with pytest.raises(Refused, match=f"has been {status}"):
        voting.vote(motion, choice="for", **by("ALPHA"))


def test_the_deputy_chair_breaks_a_tie_in_the_chairs_absence(seated):
    motion = put(in_session(seated, "BRAVO", "CHARLIE"), BRAVO="for", CHARLIE="against")
    assert voting.vote(motion, choice="for", **by("BRAVO")).status == "carried"


def test_a_tie_with_nobody_in_the_chair_is_lost(seated):
    assert put(in_session(seated, "CHARLIE", "DELTA"), CHARLIE="for", DELTA="against").status == "lost"


def test_only_those_present_vote_and_once_and_silence_abstains(seated):
    motion = put(in_session(seated, *EVERYONE[:3]), BRAVO="for")
    for voter, refusal in (
        (by("BRAVO"), "have voted"),
        (by("DELTA"), "who attend"),
        (by("BRAVO", "deputy"), "who attend"),
    ):
        with pytest.raises(Refused, match=refusal):
            voting.vote(motion, choice="for", **voter)
    voting.close_vote(motion, **by("ALPHA"))
    assert (motion.status, motion.result) == ("lost", "1 for, 0 against, 2 abstaining.")


def test_a_suspension_voids_a_vote_and_can_break_the_quorum(seated):
    motion = put(in_session(seated, "ALPHA", "BRAVO"), BRAVO="for")
    leaving.suspend(delegate("BRAVO"), reason="A leak", **by_secretary())
    with pytest.raises(Refused, match="no quorum"):
        voting.vote(motion, choice="for", **by("ALPHA"))
    assert voting.close_vote(motion, **by_secretary()).result == "There was no quorum."


@pytest.mark.django_db(transaction=True)
def test_the_last_two_votes_at_once_are_both_counted(seated):
    meeting = in_session(seated, "ALPHA", "BRAVO")
    put(meeting)
    race(
        *(partial(voting.vote, Motion.objects.get(), choice="for", **by(code)) for code in ("ALPHA", "BRAVO"))
    )
    assert Motion.objects.get().result == "2 for, 0 against, 0 abstaining."
