"""Meetings and their proceedings, as the API reads and writes them."""

from typing import Any

from rest_framework import serializers

from members.api.serializing import NoteField, RecordSerializer
from members.committees.models import Meeting, Minutes, Motion, Paper, Vote
from members.committees.overview import Proceedings
from members.committees.sitting import LONGEST_MINUTES
from members.models import Member


class MeetingSerializer(RecordSerializer):
    class Meta:
        model = Meeting
        exclude = ["defaulter"]


class ConvocationSerializer(serializers.Serializer[Any]):
    purpose = serializers.ChoiceField(Meeting.Purpose.choices)
    agenda = NoteField()
    defaulter = serializers.SlugRelatedField(slug_field="code", queryset=Member.objects.all(), required=False)
    place = serializers.CharField(max_length=200, required=False)
    starts_at = serializers.DateTimeField(required=False)


class PaperSerializer(RecordSerializer):
    author = serializers.CharField(read_only=True, allow_null=True)

    class Meta:
        model = Paper
        fields = ["id", "kind", "text", "file_name", "author", "added_at"]
        read_only_fields = ["file_name", "added_at"]


class AttachmentSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(Paper.Kind.choices)
    text = NoteField()
    filename = serializers.CharField(required=False, help_text="A name for a file that is sent as the body.")


class VoteSerializer(RecordSerializer):
    voter = serializers.CharField(read_only=True)

    class Meta:
        model = Vote
        fields = ["voter", "choice", "casting"]
        read_only_fields = ["casting"]


class MotionSerializer(RecordSerializer):
    mover = serializers.CharField(read_only=True)
    votes = VoteSerializer(many=True, read_only=True)

    class Meta:
        model = Motion
        fields = ["id", "text", "mover", "status", "result", "decided_at", "votes"]
        read_only_fields = ["status", "result", "decided_at"]


class MinutesSerializer(RecordSerializer):
    deliberations = NoteField(max_length=LONGEST_MINUTES, write_only=True)

    class Meta:
        model = Minutes
        fields = ["deliberations", "text", "digest", "signed_at"]
        read_only_fields = ["text", "digest", "signed_at"]


class ProceedingsSerializer(serializers.Serializer[Proceedings]):
    papers = PaperSerializer(many=True)
    motions = MotionSerializer(many=True)
    minutes = MinutesSerializer(allow_null=True)
