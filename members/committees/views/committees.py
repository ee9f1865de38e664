"""The committees and their seats."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, DetailPage, PanelView
from members.committees import elections, forms, overview, roster, terms
from members.committees.models import Committee, Delegate, Meeting, Seat
from members.committees.tables import COMMITTEE_TONES, CommitteeTable


class Committees(ListPage):
    right = Right.READ
    title = "Committees"
    lead = "Each liquidation group has a committee of members' traders, who advise the house in a default."
    queryset = Committee.objects.all()
    table_class = CommitteeTable
    buttons = (
        Button("Meetings", "committees:meetings", "gavel"),
        Button("People", "committees:people", "users"),
    )
    asks = ("plan-committee",)
    empty_text = "No committee has been planned yet."


class CommitteePage(DetailPage):
    right = Right.READ
    queryset = Committee.objects.all()
    template_name = "committees/committee.html"

    def context(self) -> dict[str, Any]:
        committee, state = self.record, self.record.state(self.today)
        volunteers = visible(committee.volunteers.select_related("member"), self.user)
        benches = overview.benches(committee, self.user, self.today)
        colleagues = overview.colleagues(committee, self.user, self.today)
        is_current = committee in roster.current_committees(self.today)
        takes_volunteers = committee.takes_volunteers(self.today)
        offered = volunteers.filter(at_second_call=self.today > committee.volunteer_by)
        return {
            "state": state,
            "tone": COMMITTEE_TONES.get(state, ""),
            "is_current": is_current,
            "benches": benches,
            "colleagues": colleagues,
            "ballots": committee.ballots.filter(voter__user=self.user).select_related("candidate"),
            "volunteers": volunteers,
            "rankings": visible(committee.rankings.select_related("member"), self.user),
            "meetings": visible(committee.meetings.all(), self.user),
            "can_volunteer": takes_volunteers and not (offered or benches),
            "can_select": is_current
            and not takes_volunteers
            and committee.held_seats.count() < committee.size,
            "can_elect": any(each.user == self.user for each in colleagues),
        }


class Volunteer(ServicePage):
    right = Right.MANAGE_FIRM_ACCESS
    queryset = Committee.objects.all()
    lead = "Volunteers are selected by the volume that they cleared before the assignment phase."
    submit_label = "Volunteer"
    done_message = "Your firm has volunteered."
    service = terms.volunteer


class AnswerForSeat(ServicePage):
    right = Right.MANAGE_FIRM_ACCESS
    queryset = Seat.objects.all()
    form_class = forms.AnswerForm
    submit_label = "Answer"
    done_message = "The house has your answer."
    service = terms.answer


class Elect(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = Committee.objects.all()
    form_class = forms.BallotForm
    lead = "An office goes to whoever has at least half of the votes, once nobody else can draw level."
    submit_label = "Vote"
    done_message = "Your vote is in."
    service = elections.cast_ballot

    def form_options(self) -> dict[str, Any]:
        known = [each.pk for each in overview.colleagues(self.record, self.user, self.today)]
        return {"candidates": elections.electorate(self.record).filter(pk__in=known)}


class Matters(PanelView):
    """Meetings that are due and, for a member's user, what the house is waiting for."""

    right = Right.READ
    template_name = "committees/matters.html"

    def context(self) -> dict[str, Any]:
        meetings = Meeting.objects.filter(status__in=Meeting.UNFINISHED).select_related("committee")
        found: dict[str, Any] = {"meetings": visible(meetings, self.user)}
        if self.user.member_id:
            committees = roster.current_committees(self.today)
            benches = [each for term in committees for each in overview.benches(term, self.user, self.today)]
            found |= {
                "calls": [each for each in committees if each.takes_volunteers(self.today)],
                "benches": [each for each in benches if each.vacant_roles and not each.seat.ended_on],
                "undertakings": Delegate.objects.filter(
                    user=self.user, role=Delegate.Role.ADVISOR, status=Delegate.Status.ACCEPTED
                ),
            }
        return found
