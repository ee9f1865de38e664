"""Following and answering post-trade events."""

from typing import Any, ClassVar

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.api.fields import NoteSerializer
from backoffice.api.services import ServiceEndpoint
from clearing.lifecycle import consenting
from clearing.lifecycle.filters import EventFilters
from clearing.lifecycle.models import Event
from clearing.lifecycle.serializers import answers, requests


class Events(ListEndpoint):
    """Post-trade events, newest first. `awaiting=true` gives those that wait for your consent."""

    right = Right.READ
    queryset = Event.objects.defer("terms")
    serializer_class = answers.EventSerializer
    filterset_class = EventFilters


class OneEvent(DetailEndpoint):
    """An event with its consents, and your side of its transactions and cash."""

    right = Right.READ
    queryset = Event.objects.all()
    serializer_class = answers.WholeEventSerializer


class Step(ServiceEndpoint):
    right: ClassVar[Any] = Right.ACT_FOR_FIRM
    queryset: Any = Event.objects.all()
    serializer_class: Any = answers.WholeEventSerializer


class Consent(Step):
    """Consent to an event. With the last consent, margin is checked."""

    service, given = consenting.consent, requests.EventConsentSerializer


class Refuse(Step):
    """Withhold your consent, or as an operator the house's. Every party reads the note."""

    right = (Right.ACT_FOR_FIRM, Right.OPERATE)
    service, given = consenting.refuse, NoteSerializer


class Cancel(Step):
    """Ask to cancel. The event is cancelled once every member that has consented has asked."""

    service = consenting.cancel
