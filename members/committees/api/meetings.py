"""Meetings, with their papers, votes and minutes."""

from typing import Any, ClassVar

from django.http import FileResponse
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from backoffice.access.roles import Right, Rights
from backoffice.api.downloads import DownloadEndpoint, answers_with_a_file
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint, UploadEndpoint
from backoffice.api.filters import filters_on
from backoffice.api.services import ServiceEndpoint
from backoffice.pages.exports.downloads import attachment
from backoffice.pages.filters import IdFilter
from members.api.serializing import ReasonSerializer
from members.committees import convening, minutes, overview, sitting, voting
from members.committees.api import serializers
from members.committees.models import Committee, Meeting, Motion, Paper
from members.committees.models.papers import SECRETARY


class Meetings(ListEndpoint):
    """Meetings. A member's user gets those to which they are invited."""

    right = Right.READ
    queryset = Meeting.objects.all()
    serializer_class = serializers.MeetingSerializer
    filterset_class = filters_on(Meeting, "purpose", "status", committee=IdFilter())


class OneMeeting(DetailEndpoint):
    """One meeting."""

    right = Right.READ
    queryset = Meeting.objects.all()
    serializer_class = serializers.MeetingSerializer


class Proceedings(Endpoint):
    """Papers, motions and minutes: for the secretary and, once the meeting is open, for those invited."""

    right = Right.READ
    queryset = Meeting.objects.all()
    serializer_class = serializers.ProceedingsSerializer

    def get(self, call: Request, pk: int) -> Response:
        return self.answer(overview.proceedings(self.get_object(), self.user))


class _Step(ServiceEndpoint):
    right: ClassVar[Rights] = sitting.SECRETARY_OR_DELEGATE
    queryset = Meeting.objects.all()
    serializer_class: type[BaseSerializer[Any]] = serializers.MeetingSerializer


class Convene(ServiceEndpoint):
    """Call a meeting. Without `starts_at` it is as early as the notice allows."""

    right = SECRETARY
    queryset = Committee.objects.all()
    serializer_class = serializers.MeetingSerializer
    given = serializers.ConvocationSerializer
    service = convening.convene


class Cancel(_Step):
    """Cancel a meeting that has not been opened."""

    right = SECRETARY
    given = ReasonSerializer
    service = convening.cancel


class Attend(_Step):
    """Take your firm's seat."""

    right = Right.ACT_FOR_FIRM
    service = sitting.attend


class Excuse(_Step):
    """Say why you cannot attend."""

    right = Right.ACT_FOR_FIRM
    given = ReasonSerializer
    service = sitting.excuse


class Open(_Step):
    """Open the meeting: by whoever is in the chair, or else by the secretary."""

    service = sitting.open_meeting


class AddPaper(_Step):
    """Add an entry to the record."""

    serializer_class = given = serializers.PaperSerializer
    service = sitting.add_paper


class AttachPaper(UploadEndpoint):
    """Add an entry to the record, with a file."""

    right = sitting.SECRETARY_OR_DELEGATE
    queryset = Meeting.objects.all()
    serializer_class = serializers.PaperSerializer

    @extend_schema(
        parameters=[serializers.AttachmentSerializer], responses={201: serializers.PaperSerializer}
    )
    def post(self, call: Request, pk: int) -> Response:
        meeting, asked = (
            self.get_object(),
            serializers.AttachmentSerializer().run_validation(call.query_params),
        )
        paper = sitting.add_paper(
            meeting, kind=asked["kind"], text=asked["text"], file=self.upload, actor=self.user, now=self.now
        )
        return self.answer(paper, 201)


class PaperFile(DownloadEndpoint):
    """The file of an entry in the record."""

    right = Right.READ
    queryset = Paper.objects.exclude(file_name="")

    @answers_with_a_file
    def get(self, call: Request, pk: int) -> FileResponse:
        paper = self.get_object()
        return attachment(paper.file_name, paper.content)


class Move(_Step):
    """Put a question to the vote."""

    serializer_class = given = serializers.MotionSerializer
    service = voting.move


class SignMinutes(_Step):
    """Sign the minutes, which closes the meeting."""

    right = SECRETARY
    serializer_class = given = serializers.MinutesSerializer
    service = minutes.sign


class Vote(ServiceEndpoint):
    """Vote on a motion. On one that is tied, this is the chair's casting vote."""

    right = Right.ACT_FOR_FIRM
    queryset = Motion.objects.all()
    serializer_class = serializers.MotionSerializer
    given = serializers.VoteSerializer
    service = voting.vote


class CloseVote(ServiceEndpoint):
    """End a vote. Whoever has not voted abstains."""

    right = sitting.SECRETARY_OR_DELEGATE
    queryset = Motion.objects.all()
    serializer_class = serializers.MotionSerializer
    service = voting.close_vote


urlpatterns = [
    path("committees/<int:pk>/convene/", Convene.as_view(), name="convene"),
    path("meetings/", Meetings.as_view(), name="meetings"),
    path("meetings/<int:pk>/", OneMeeting.as_view(), name="meeting"),
    path("meetings/<int:pk>/proceedings/", Proceedings.as_view(), name="proceedings"),
    path("meetings/<int:pk>/cancel/", Cancel.as_view(), name="cancel"),
    path("meetings/<int:pk>/attend/", Attend.as_view(), name="attend"),
    path("meetings/<int:pk>/excuse/", Excuse.as_view(), name="excuse"),
    path("meetings/<int:pk>/open/", Open.as_view(), name="open"),
    path("meetings/<int:pk>/papers/", AddPaper.as_view(), name="add-paper"),
    path("meetings/<int:pk>/files/", AttachPaper.as_view(), name="attach-paper"),
    path("papers/<int:pk>/", PaperFile.as_view(), name="paper"),
    path("meetings/<int:pk>/motions/", Move.as_view(), name="move"),
    path("meetings/<int:pk>/minutes/", SignMinutes.as_view(), name="sign"),
    path("motions/<int:pk>/vote/", Vote.as_view(), name="vote"),
    path("motions/<int:pk>/close/", CloseVote.as_view(), name="close-vote"),
]
