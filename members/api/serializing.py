"""What the serializers of this app share."""

from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from rest_framework import serializers

from backoffice.access.models import User
from backoffice.access.scope import visible
from rulebook.calendars import FIRST_DATE, LAST_DATE


class DayField(serializers.DateField):
    default_validators = [MinValueValidator(FIRST_DATE), MaxValueValidator(LAST_DATE)]


class NoteField(serializers.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**{"max_length": 2000, **options})


class OwnUserField(serializers.SlugRelatedField[User]):
    """A username. Another firm's user does not exist as far as the caller can tell."""

    def __init__(self, **options: Any) -> None:
        super().__init__(slug_field="username", **options)

    def get_queryset(self) -> models.QuerySet[User]:
        return visible(User.objects.all(), self.context["request"].user)


def code_of(relation: str) -> serializers.CharField:
    return serializers.CharField(source=f"{relation}.code", read_only=True, allow_null=True)


class RecordSerializer(serializers.ModelSerializer[Any]):
    """Its writable fields are the arguments of the service that makes the record."""

    serializer_field_mapping = serializers.ModelSerializer.serializer_field_mapping | {
        models.DateField: DayField,
        models.TextField: NoteField,
    }

    def get_validators(self) -> list[Any]:
        """The service checks, under its lock, whatever depends on other records."""
        return []


class ReasonSerializer(serializers.Serializer[Any]):
    reason = NoteField()
