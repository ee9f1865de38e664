"""What an app declares for each kind of file that it takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from django import forms
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right, Rights
from backoffice.files.conventions import Conventions
from backoffice.uploads.previews import Preview

Read = TypeVar("Read")

# Whoever may upload anything has one of these.
UPLOADERS = (
    Right.OPERATE,
    Right.MANAGE_RISK,
    Right.SUBMIT_TRADES,
    Right.SUBMIT_BANK_FILES,
    Right.LOAD_MARKET_DATA,
    Right.ACT_FOR_FIRM,
)


class Loaded(NamedTuple):
    """What to tell the sender, and the address at which to see it."""

    message: str
    link: str
    needs_attention: bool = False


@dataclass(frozen=True)
class Kind(Generic[Read]):
    """One file of this kind, as it is worked on. Any method may raise a `HouseError`."""

    name: ClassVar[str]
    title: ClassVar[str]
    right: ClassVar[Rights]
    # The name of its `upload_page` among the URLs.
    page: ClassVar[str]
    lead: ClassVar[str] = ""
    # Files in static/examples, by their labels. A CSV file is also offered as a workbook.
    templates: ClassVar[Mapping[str, str]] = {}
    takes_tables: ClassVar[bool] = True
    # What else the sender is asked, and the records of which the file is about one.
    options_form: ClassVar[type[forms.Form]] = forms.Form
    subjects: ClassVar[QuerySet[Any] | None] = None
    # `load` and the note that it is done commit together. Turn this off for a service that commits in
    # steps and is safe to repeat.
    atomic: ClassVar[bool] = True

    source: str
    actor: User
    now: datetime
    options: Mapping[str, Any] = field(default_factory=dict)
    subject: Any = None

    def read(self, content: bytes, conventions: Conventions) -> Read:
        """Stores nothing. It is called for the preview, and again for the load."""
        raise NotImplementedError

    def preview(self, read: Read) -> Preview:
        """Stores nothing, and takes no lock."""
        raise NotImplementedError

    def load(self, read: Read) -> Loaded:
        """Call the service, or ask for four eyes."""
        raise NotImplementedError


KINDS: dict[str, type[Kind[Any]]] = {}

Declared = TypeVar("Declared", bound=type[Kind[Any]])


def register(kind: Declared) -> Declared:
    rights: Sequence[Right] = kind.right if isinstance(kind.right, tuple) else (kind.right,)
    assert kind.name not in KINDS, f"Two kinds of upload are named {kind.name}."
    assert set(rights) <= set(UPLOADERS), f"Add the right of {kind.name} to UPLOADERS."
    KINDS[kind.name] = kind
    return kind
