"""The events by which an index change is booked. The house orders them, and no margin check holds them up."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

from clearing.lifecycle.cessation.outcomes import Outcome
from clearing.lifecycle.kinds import KINDS, Amount, Kind, Plan, Strand, register
from clearing.lifecycle.models import Event, IndexChange, Link
from rulebook.contracts import in_basis_points
from rulebook.events.cessation import BENCHMARKS

Procedure = IndexChange.Procedure


class OfAnIndex(Kind):
    checks_margin = names_parties = False
    values_anew = True
    cash_formula = "It is worked out swap by swap. The Index Change Report has each value before and after."
    purpose = "Cash compensation"

    def facts(self, event: Event) -> dict[str, str]:
        return facts(IndexChange.objects.get(pk=event.terms["change"]))

    def plan_for(self, outcomes: Sequence[Outcome]) -> Plan:
        cash = [Amount(each.transaction, each.cash, self.purpose) for each in outcomes]
        return Plan(self.strands(outcomes), cash)

    def strands(self, outcomes: Sequence[Outcome]) -> list[Strand]:
        raise NotImplementedError


@register
class IndexConversion(OfAnIndex):
    name, title, clause = Procedure.CONVERSION.value, "Index conversion", "FCM II 1.8.4"
    keeps_pairs = True

    def strands(self, outcomes: Sequence[Outcome]) -> list[Strand]:
        """Two sides of a trade stay together, so that they can still terminate it (1.8.2 (6))."""
        started = Link.objects.filter(transaction__in=[each.transaction for each in outcomes], role="started")
        rows = started.values_list("transaction", "event", "strand", "event__kind", "reference")
        pairs: dict[int, Hashable] = {
            key: (event, strand) for key, event, strand, kind, _ in rows if KINDS[kind].keeps_pairs
        }
        references = {key: reference for key, *_, reference in rows}
        together: defaultdict[Hashable, list[Outcome]] = defaultdict(list)
        for each in outcomes:
            held = each.transaction
            together[("trade", held.trade_id) if held.trade_id else pairs.get(held.pk, held.pk)].append(each)
        return [
            Strand(
                [each.transaction for each in own],
                [each.amended for each in own if each.amended],
                [references.get(each.transaction.pk, "") for each in own],
            )
            for own in together.values()
        ]


@register
class SuccessorIndex(IndexConversion):
    name, title, clause = Procedure.SUCCESSION.value, "Successor index", "FCM II 1.8.2 (3)"


@register
class CashSettlement(OfAnIndex):
    name, title, clause = Procedure.CASH_SETTLEMENT.value, "Cash settlement", "FCM II 1.8.2 (4)"
    purpose = "Cash settlement amount"

    def strands(self, outcomes: Sequence[Outcome]) -> list[Strand]:
        return [Strand([each.transaction]) for each in outcomes]


@register
class DiscountingSwitch(OfAnIndex):
    name, title, clause = Procedure.SWITCH.value, "Discounting switch", "FCM II 2.1.6 (2)"

    def strands(self, outcomes: Sequence[Outcome]) -> list[Strand]:
        return []


def kind_for(change: IndexChange) -> OfAnIndex:
    kind = KINDS[change.procedure]
    assert isinstance(kind, OfAnIndex)
    return kind


def facts(change: IndexChange) -> dict[str, str]:
    if change.is_switch:
        terms = {
            "Swaps": f"Rate swaps in {change.currency}",
            "Discounted and aligned at": f"{change.successor}, in place of {change.index}",
        }
    else:
        terms = {"Index": change.index, "Not fixed from": str(change.ceases_on)}
        terms["Successor"] = BENCHMARKS[change.successor].name if change.successor else "None"
    if spreads := change.spreads:
        tenors = [str(tenor) for tenor in BENCHMARKS[change.index].tenors if str(tenor) in spreads] or spreads
        terms["Spread"] = ", ".join(f"{tenor} {in_basis_points(spreads[tenor])}".strip() for tenor in tenors)
    return terms | {
        "Takes effect": f"At the close of {change.day}",
        "Cash": _CASH[Procedure(change.procedure)],
    }


_CASH = {
    Procedure.CONVERSION: "The opposite of each swap's change in value",
    Procedure.SUCCESSION: "None. Variation margin pays any change in value",
    Procedure.CASH_SETTLEMENT: "Each swap's value with the index at its last level. The swap ends",
    Procedure.SWITCH: "The opposite of each swap's change in value",
}
