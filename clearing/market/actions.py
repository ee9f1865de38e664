"""Overriding market data, which takes four eyes. The value that is overridden stays on record."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import TextChoices

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.rules.in_force import calendars, parameters_on
from clearing.market import publishing
from clearing.market.jumps import latest_open_jumps, open_jumps
from clearing.market.models import Delivery, Observation
from clearing.market.publishing import Entry
from clearing.market.readers.names import series_named
from rulebook.curve_table import FIXINGS
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, moment
from rulebook.market_checks import is_jump
from rulebook.series import Reading, plain

_SNAPSHOTS_STAY = "Snapshots that were taken, and the figures worked out on them, stay as they are."


class Ground(TextChoices):
    OURS = "our-error", "It reached the house wrongly, or not at all"
    THEIRS = "publisher", "Its publisher has corrected it"


class OverrideForm(forms.Form):
    name = forms.CharField(label="Series", max_length=100)
    date = DayField()
    time = forms.TimeField(
        required=False,
        label="Frankfurt time",
        help_text="Of a live quote. Leave it empty for the day's value or a fixing.",
    )
    value = forms.DecimalField(label="Right value", max_digits=24, decimal_places=15)
    ground = forms.ChoiceField(choices=Ground.choices)

    def clean_name(self) -> str:
        if name := series_named(self.cleaned_data["name"]):
            return name
        raise forms.ValidationError("This is not a known series, such as EURUSD, SOFR or ESTR-OIS-5Y.")


@register
class OverrideValue(Action):
    name = "override-market-value"
    title = "Override a market value"
    right = Right.LOAD_MARKET_DATA
    form = OverrideForm

    @property
    def reading(self) -> Reading:
        return Reading(*(self.arguments[field] for field in ("date", "name", "value", "time")))

    def preview(self, now: datetime) -> Preview:
        publishing.lock_market()
        reading, old = self.reading, _stored(self.reading)
        publishing.check_plausible(reading)
        if old is None and reading.date > day_of(now):
            raise Refused("A value cannot be given for a day that is still to come.")
        if old and old.value == reading.value:
            hint = " To let a value that jumped stand, accept it." if old.jumped_from is not None else ""
            raise Refused(f"{old} is {plain(old.value)} already.{hint}")
        notes = [_SNAPSHOTS_STAY]
        if reading.name in FIXINGS and reading.time is None:
            notes.append(
                "This is a fixing. What was worked out from it is worked out again at the next close."
            )
            if old and self.arguments["ground"] == Ground.THEIRS:
                _check_in_time(old, now)
        label = str(Observation(name=reading.name, date=reading.date, time=reading.time))
        change = Change(label, plain(old.value) if old else "missing", plain(reading.value))
        return Preview(f"{label}: {change.after} instead of {change.before}", (change,), tuple(notes))

    def apply(self, approval: Approval) -> Observation:
        reading, old = self.reading, _stored(self.reading)
        entry = (
            _replacing(old, reading.value)
            if old
            else Entry(reading, publishing.effective_at(reading, approval.now))
        )
        return _override([entry], "Override", approval, illustrative=bool(old and old.delivery.illustrative))


class JumpsField(forms.ModelMultipleChoiceField):  # type: ignore[type-arg]
    widget = forms.CheckboxSelectMultiple
    default_error_messages = {"invalid_choice": "Value %(value)s no longer waits for a decision."}

    def label_from_instance(self, jump: Any) -> str:
        return f"{jump}: {plain(jump.value)}, after {plain(jump.jumped_from)}"


class AcceptanceForm(forms.Form):
    values = JumpsField(open_jumps(), label="These values are right")


@register
class AcceptJumps(Action):
    name = "accept-market-jumps"
    title = "Accept values that jumped"
    right = Right.LOAD_MARKET_DATA
    form = AcceptanceForm

    @classmethod
    def form_for(cls, maker: User, data: Mapping[str, Any] | None = None) -> forms.Form:
        form = AcceptanceForm(data)
        if data is None:
            form.initial["values"] = shown = [each.pk for each in latest_open_jumps()]
            form.fields["values"] = JumpsField(open_jumps().filter(pk__in=shown), label=form["values"].label)
        return form

    def preview(self, now: datetime) -> Preview:
        publishing.lock_market()
        jumps = list(self.arguments["values"])
        if open_jumps().filter(pk__in=[each.pk for each in jumps]).count() < len(jumps):
            raise Refused("Some of these values no longer wait for a decision.")
        names = sorted({each.name for each in jumps})
        return Preview(
            summary=f"Accept the jump in {names[0]}"
            + (f" and {len(names) - 1} more series" if names[1:] else ""),
            changes=tuple(Change(str(each), plain(each.jumped_from), plain(each.value)) for each in jumps),
            notes=("Later quotes that are close to these are accepted with them.", _SNAPSHOTS_STAY),
        )

    def apply(self, approval: Approval) -> Observation:
        parameters = parameters_on(day_of(approval.now))
        chosen = set(self.arguments["values"])
        accepted: list[Observation] = []
        for each in open_jumps().filter(name__in={each.name for each in chosen}).select_related("delivery"):
            follows = each.time is not None and accepted and accepted[-1].name == each.name
            if each in chosen or (
                follows and not is_jump(each.name, accepted[-1].value, each.value, parameters)
            ):
                accepted.append(each)
        illustrative = all(each.delivery.illustrative for each in accepted)
        return _override(
            [_replacing(each, each.value) for each in accepted], "Jump accepted", approval, illustrative
        )


def _stored(reading: Reading) -> Observation | None:
    """Its latest revision."""
    return Observation.objects.filter(name=reading.name, date=reading.date, time=reading.time).first()


def _replacing(old: Observation, value: Decimal) -> Entry:
    return Entry(Reading(old.date, old.name, value, old.time), old.effective_at, old.revision + 1)


def _override(entries: Sequence[Entry], source: str, approval: Approval, illustrative: bool) -> Observation:
    delivery = Delivery.objects.create(
        source=source,
        illustrative=illustrative,
        values=len(entries),
        received_at=approval.now,
        sent_by=approval.maker,
        approved_by=approval.approver,
        reason=approval.reason,
    )
    publishing.store(delivery, entries)
    stored = _stored(entries[0].reading)
    assert stored
    return stored


def _check_in_time(fixing: Observation, now: datetime) -> None:
    """A publisher's correction counts until the evening of the fixing's first use (1.8.1)."""
    first = Observation.objects.get(name=fixing.name, date=fixing.date, time=None, revision=0)
    day = calendars().house.following(day_of(max(first.effective_at, first.delivery.received_at)))
    last = parameters_on(day).last_index_correction
    if now > moment(day, last):
        raise Refused(
            f"The publisher could correct this fixing until {last:%H:%M} on {day}. It stands (1.8.1)."
        )
