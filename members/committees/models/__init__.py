from members.committees.models.meetings import Invitation, Meeting
from members.committees.models.papers import Minutes, Motion, Paper, Vote
from members.committees.models.people import AdvisorCall, Ballot, Delegate, Office
from members.committees.models.seats import Committee, Ranking, Seat, Volunteer

__all__ = [
    "AdvisorCall",
    "Ballot",
    "Committee",
    "Delegate",
    "Invitation",
    "Meeting",
    "Minutes",
    "Motion",
    "Office",
    "Paper",
    "Ranking",
    "Seat",
    "Volunteer",
    "Vote",
]
