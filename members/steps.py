"""The steps of a substitution, as its page and the API show them."""

from dataclasses import dataclass
from datetime import date

from members.models import Substitution
from members.substitution import earliest_day


@dataclass(frozen=True, slots=True)
class Step:
    """`day` is when the step was done or, for one that is only a matter of time, when it will be."""

    title: str
    day: date | None
    done: bool


def steps(move: Substitution, today: date) -> list[Step]:
    recognised_on = move.new_bank.recognised_on if move.new_bank else None
    if move.status == Substitution.Status.APPROVED:
        recognised_on = None
    forced = move.demanded_on is not None
    dated = {
        "The house demands another bank": move.demanded_on,
        "The member names its new bank" if forced else "The member gives notice": move.notice_on,
        "The house approves": move.approved_on,
        "The new bank is tested, recognised and not flagged": recognised_on,
        "The notice period ends": move.notice_ends_on,
    }
    del dated["The notice period ends" if forced else "The house demands another bank"]
    return [
        *(Step(title, day, day is not None and day <= today) for title, day in dated.items()),
        Step(
            "The new account applies",
            earliest_day(move, today),
            bool(move.effective_on and move.effective_on <= today),
        ),
    ]
