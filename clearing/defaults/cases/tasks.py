"""What a case asks of the operators."""

from dataclasses import dataclass
from datetime import datetime

from django.urls import reverse


@dataclass(frozen=True, slots=True)
class Task:
    """Something to do or to wait for. With a `label` it can be done now, at `link`.

    `others` are further ways to go about it, each a label and a link.
    """

    text: str
    due: datetime | None = None
    label: str = ""
    link: str = ""
    others: tuple[tuple[str, str], ...] = ()


def address(action: str, **initial: object) -> str:
    return reverse("approvals:ask", args=[action], query={name: str(each) for name, each in initial.items()})


def ask(text: str, label: str, action: str, due: datetime | None = None, **initial: object) -> Task:
    return Task(text, due, label, address(action, **initial))
