"""Meetings, with their papers, votes and minutes."""

from typing import Any, ClassVar

from django.http import HttpRequest

from backoffice.access.roles import Right, Rights
from backoffice.pages.exports.downloads import attachment
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import DetailPage, FormPage, Outcome, Page, PanelView
from members.committees import convening, forms, minutes, overview, roster, sitting, voting
from members.committees.models import Committee, Invitation, Meeting, Motion, Paper
from members.committees.models.papers import SECRETARY, reads_papers
from members.committees.tables import MEETING_TONES, MeetingTable

MEETINGS = Meeting.objects.select_related("committee")


class Meetings(ListPage):
    right = Right.READ
    title = "Committee meetings"
    lead = "Only the secretary and those who sit on a committee see its papers."
    queryset = MEETINGS
    table_class = MeetingTable
    empty_text = "There is no meeting to show."


class MeetingPage(DetailPage):
    right = Right.READ
    queryset = MEETINGS
    template_name = "committees/meeting.html"


class Room(PanelView):
    """The part of a meeting's page that follows what the others do."""

    right = Right.READ
    queryset = MEETINGS
    template_name = "committees/room.html"

    def context(self) -> dict[str, Any]:
        meeting = self.record
        attending, chair = roster.present(meeting), roster.presiding(meeting)
        me = next((each for each in attending if each.user == self.user), None)
        is_secretary, in_chair = self.user.may(SECRETARY), me is not None and me == chair
        return {
            "tone": MEETING_TONES.get(meeting.get_status_display().lower(), ""),
            "invitations": meeting.invitations.select_related("delegate__user", "delegate__member"),
            "invitation": Invitation.held_by(self.user).filter(meeting=meeting).first(),
            "attending": attending,
            "quorum": sitting.quorum(meeting),
            "chair": chair,
            "me": me,
            "in_chair": in_chair,
            "is_secretary": is_secretary,
            "opens": in_chair if chair else is_secretary,
            "kinds": sitting.kinds_for(self.user, meeting),
            "reads": reads_papers(self.user, meeting),
            "proceedings": overview.proceedings(meeting, self.user),
            "voted": set(meeting.motions.filter(votes__voter__user=self.user)),
        }


class Download(Page):
    right = Right.READ
    queryset = Paper.objects.exclude(file_name="")

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        return attachment(self.record.file_name, self.record.content)


class Convene(FormPage):
    right = SECRETARY
    title = "Convene a meeting"
    lead = "Each committee member and deputy is invited by mail, without the agenda."
    queryset = Committee.objects.all()
    form_class = forms.MeetingForm
    submit_label = "Convene"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return convening.convene(self.record, **data, actor=self.user, now=self.now)


class _Step(ServicePage):
    right: ClassVar[Rights] = sitting.SECRETARY_OR_DELEGATE
    queryset = MEETINGS


class Cancel(_Step):
    right = SECRETARY
    title = "Cancel"
    form_class = forms.ReasonForm
    submit_label = "Cancel the meeting"
    service = convening.cancel


class Attend(_Step):
    right = Right.ACT_FOR_FIRM
    submit_label = "Attend"
    service = sitting.attend


class Excuse(_Step):
    right = Right.ACT_FOR_FIRM
    form_class = forms.ReasonForm
    submit_label = "Send apologies"
    service = sitting.excuse


class Open(_Step):
    submit_label = "Open"
    service = sitting.open_meeting


class AddPaper(_Step):
    lead = "It goes into the minutes under your name, and cannot be taken back."
    form_class = forms.PaperForm
    submit_label = "Add to the record"
    service = sitting.add_paper

    def form_options(self) -> dict[str, Any]:
        return {"kinds": sitting.kinds_for(self.user, self.record)}


class Move(_Step):
    form_class = forms.TextForm
    submit_label = "Put to the vote"
    service = voting.move


class SignMinutes(_Step):
    right = SECRETARY
    title = "Minutes"
    lead = "Signing closes the meeting. The minutes can never be altered."
    form_class = forms.MinutesForm
    submit_label = "Sign and close"
    service = minutes.sign


class Vote(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = Motion.objects.all()
    form_class = forms.VoteForm
    submit_label = "Vote"
    service = voting.vote


class CloseVote(ServicePage):
    right = sitting.SECRETARY_OR_DELEGATE
    queryset = Motion.objects.all()
    lead = "Whoever has not voted abstains, and a tie that stays unbroken is lost."
    submit_label = "Close the vote"
    service = voting.close_vote
