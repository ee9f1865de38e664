"""What can be asked for. Each app registers its actions in its own `actions` module."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, ClassVar, TypeVar

from django import forms
from django.db.models import Model

from backoffice.access.models import User
from backoffice.access.roles import Rights


@dataclass(frozen=True, slots=True)
class Change:
    label: str
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Preview:
    """The facts that an approver decides on. If they differ at approval, the request goes back.

    So a preview holds everything that should change an approver's mind, and nothing that merely drifts.
    """

    summary: str
    changes: tuple[Change, ...]
    notes: tuple[str, ...] = ()
    member_id: int | None = None


@dataclass(frozen=True, slots=True)
class Approval:
    maker: User
    approver: User
    reason: str
    now: datetime


class Action(ABC):
    """A change that one person asks for and another approves. `form` validates its arguments, both times."""

    name: ClassVar[str]
    title: ClassVar[str]
    right: ClassVar[Rights]
    form: ClassVar[type[forms.Form]]

    def __init__(self, arguments: dict[str, Any], maker: User) -> None:
        self.arguments = arguments
        self.maker = maker

    @classmethod
    def form_for(cls, maker: User, data: Mapping[str, Any] | None = None) -> forms.Form:
        """Override this where the fields or their choices depend on who asks."""
        return cls.form(data)

    def concerns(self, user: User) -> bool:
        """Whether the change is about this user, who then cannot approve it."""
        return False

    @abstractmethod
    def preview(self, now: datetime) -> Preview:
        """Lock what the change depends on, raise `Refused` if it is not allowed, and describe it."""

    @abstractmethod
    def apply(self, approval: Approval) -> Model:
        """Make the change, under the preview's locks. Returns the record in whose history it belongs."""


ACTIONS: dict[str, type[Action]] = {}

ActionType = TypeVar("ActionType", bound=type[Action])


def register(action: ActionType) -> ActionType:
    ACTIONS[action.name] = action
    return action
