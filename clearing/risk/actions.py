"""Changing the stress scenarios."""

from abc import abstractmethod
from dataclasses import asdict
from datetime import datetime
from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.db.locks import lock_until_commit
from clearing.risk import episodes
from clearing.risk.models import StressScenario
from clearing.risk.stressing import scenarios_in_force
from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.stress import HYPOTHETICAL, LONG_END, SHORT_END, Shock

_ENDS = {"short": (SHORT_END, "one month"), "long": (LONG_END, "ten years")}
_LOCK = "stress scenarios"


class NamedForm(forms.Form):
    name = forms.CharField(max_length=80, help_text="A scenario in force with this name is replaced.")


class HistoricalForm(NamedForm):
    first_day = DayField(help_text="The move runs from this day's published values to the last day's.")
    last_day = DayField()


class HypotheticalForm(NamedForm):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        for pair in Pair:
            self.fields[pair.lower()] = _move_field(f"{pair.label}, in percent", 90)
        for currency in CLS_CURRENCIES:
            for end, (_, term) in _ENDS.items():
                label = f"{currency} rates at {term}, in basis points"
                self.fields[f"{currency.lower()}_{end}"] = _move_field(label, 2000)


def _move_field(label: str, most: int) -> forms.Field:
    return forms.DecimalField(label=label, required=False, min_value=-most, max_value=most, decimal_places=2)


class Adopt(Action):
    right = Right.MANAGE_RISK

    @abstractmethod
    def scenarios(self, now: datetime) -> list[StressScenario]:
        """The new ones, unsaved."""

    def preview(self, now: datetime) -> Preview:
        lock_until_commit(_LOCK)
        self.new = self.scenarios(now)
        present = {each.name: str(each.shock) for each in scenarios_in_force()}
        changes = tuple(Change(each.name, present.get(each.name, ""), str(each.shock)) for each in self.new)
        what = (
            f"the stress scenario “{self.new[0]}”"
            if len(self.new) == 1
            else f"{len(self.new)} stress scenarios"
        )
        notes = ["A scenario counts from the next close. The default fund changes only with a new sizing."]
        if any(change.before for change in changes):
            notes.append("A replaced scenario's past results no longer size the fund.")
        return Preview(f"Adopt {what}", changes, tuple(notes))

    def apply(self, approval: Approval) -> StressScenario:
        scenarios_in_force().filter(name__in=[each.name for each in self.new]).update(retired_at=approval.now)
        for scenario in self.new:
            scenario.adopted_at = approval.now
        return StressScenario.objects.bulk_create(self.new)[0]


@register
class SetHypothetical(Adopt):
    name = "set-hypothetical-scenario"
    title = "Set a hypothetical scenario"
    form = HypotheticalForm

    def scenarios(self, now: datetime) -> list[StressScenario]:
        moves = {name: float(move or 0) for name, move in self.arguments.items() if name != "name"}
        if not any(moves.values()):
            raise Refused("Give at least one move.")
        shock = Shock(
            {pair.base: moves[pair.lower()] for pair in Pair},
            {
                currency: [(months, moves[f"{currency.lower()}_{end}"]) for end, (months, _) in _ENDS.items()]
                for currency in CLS_CURRENCIES
            },
        )
        return [StressScenario(name=self.arguments["name"], moves=asdict(shock))]


@register
class SetHistorical(Adopt):
    name = "set-historical-scenario"
    title = "Set a historical scenario"
    form = HistoricalForm

    def scenarios(self, now: datetime) -> list[StressScenario]:
        name, first, last = (self.arguments[each] for each in ("name", "first_day", "last_day"))
        return [episodes.between(name, first, last, day_of(now))]


@register
class AdoptStandard(Adopt):
    name = "adopt-standard-scenarios"
    title = "Adopt the standard scenarios"
    form = forms.Form

    def scenarios(self, now: datetime) -> list[StressScenario]:
        hypothetical = [
            StressScenario(name=name, moves=asdict(shock)) for name, shock in HYPOTHETICAL.items()
        ]
        taken = set(scenarios_in_force().values_list("name", flat=True))
        missing = [
            each for each in (*episodes.extremes(day_of(now)), *hypothetical) if each.name not in taken
        ]
        if not missing:
            raise Refused("All the standard scenarios are in force.")
        return missing


class RetirementForm(forms.Form):
    scenario = forms.ModelChoiceField(scenarios_in_force(), to_field_name="name")


@register
class Retire(Action):
    name = "retire-scenario"
    title = "Retire a stress scenario"
    right = Right.MANAGE_RISK
    form = RetirementForm

    def preview(self, now: datetime) -> Preview:
        lock_until_commit(_LOCK)
        scenario = self.arguments["scenario"]
        if not scenarios_in_force().filter(pk=scenario.pk).exists():
            raise Refused(f"“{scenario}” is no longer in force.")
        if scenarios_in_force().count() == 1:
            raise Refused("This is the last scenario, and stress tests would stop. Adopt another first.")
        return Preview(
            f"Retire the stress scenario “{scenario}”",
            (Change(scenario.name, str(scenario.shock), "Retired"),),
            ("Its past results no longer size the default fund.",),
        )

    def apply(self, approval: Approval) -> StressScenario:
        scenario: StressScenario = self.arguments["scenario"]
        scenario.retired_at = approval.now
        scenario.save(update_fields=["retired_at"])
        return scenario
