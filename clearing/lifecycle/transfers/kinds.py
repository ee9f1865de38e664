"""Plans in which parts of transactions go to other accounts, and the rest stays."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from clearing.lifecycle.kinds import Amount, Kind, Plan, Strand, register
from clearing.lifecycle.models import Event
from clearing.lifecycle.swaps import check_open
from clearing.lifecycle.transfers.receiving import Receivers
from clearing.lifecycle.transfers.terms import Ground, Part
from clearing.margin.models import Mark
from clearing.novation.positions import Appraiser, Position
from clearing.trades.models import Transaction
from rulebook.events.parts import cut, notional_of
from rulebook.money import ZERO, Money, payable


class Rebooking(Kind):
    cash_formula = (
        "A price is the old transaction's last mark × the share of its notional that moves. An additional "
        "amount is as the members agreed it."
    )

    def plan(self, event: Event, held: Sequence[Transaction], appraiser: Appraiser) -> Plan:
        check_open(held, appraiser.now)
        parts: defaultdict[int, list[Part]] = defaultdict(list)
        for part in map(Part.read, event.terms["parts"]):
            parts[part.transaction].append(part)
        receivers, prices = (
            Receivers(event, appraiser),
            _prices(held, appraiser) if event.terms["priced"] else {},
        )
        strands, cash = [], []
        for ended in held:
            whole, own = Position.of(ended), parts[ended.pk]
            pieces, rest = cut(whole.terms, [part.notional for part in own])
            moved = [
                receivers.take(replace(whole, terms=t), part) for t, part in zip(pieces, own, strict=True)
            ]
            kept = [replace(whole, terms=rest)] if rest else []
            strands.append(Strand([ended], [*moved, *kept], [part.reference for part in own]))
            per_unit = Fraction(prices.get(ended.pk, ZERO)) / Fraction(notional_of(whole.terms).amount)
            for position, part in zip(moved, own, strict=True):
                price = payable(per_unit * Fraction(part.notional), ended.currency)
                cash += [
                    Amount(ended, Money(price, ended.currency)),
                    Amount(position, -Money(price, ended.currency)),
                ]
        if extra := _additional(event):
            # It goes with the first transaction that settles in its currency.
            strand = next(each for each in strands if each.ending[0].currency == extra.currency)
            cash += [
                Amount(strand.ending[0], -extra, _ADDITIONAL),
                Amount(strand.starting[0], extra, _ADDITIONAL),
            ]
        return Plan(strands, cash)


@register
class Transfer(Rebooking):
    name, title, clause = "transfer", "Transfer", "FCM II 2.7"
    asks_account = True

    def facts(self, event: Event) -> dict[str, str]:
        price = "The daily evaluation price of the day before" if event.terms["priced"] else "None"
        facts = {"Ground": Ground(event.terms["ground"]).label, "Price": price}
        if extra := _additional(event):
            facts[_ADDITIONAL] = (
                f"{abs(extra)}, paid by the {'transferor' if extra.amount > 0 else 'receiver'}"
            )
        return facts


@register
class Allocation(Transfer):
    name, title, clause = "allocation", "Allocation", "FCM II 2.7.3 (2)"


@register
class Conversion(Rebooking):
    name, title, clause = "conversion", "Conversion to own", "FCM II 2.8.1"
    needs_house = True

    def facts(self, event: Event) -> dict[str, str]:
        return {"Reason": event.terms["reason"]}


@register
class Split(Rebooking):
    name, title, clause = "split", "Trade split", "FCM II 2.7.4"
    checks_margin = False


_ADDITIONAL = "Additional amount"


def _additional(event: Event) -> Money | None:
    stated = event.terms.get("additional")
    return Money(Decimal(stated["amount"]), stated["currency"]) if stated else None


def _prices(held: Sequence[Transaction], appraiser: Appraiser) -> dict[int, Decimal]:
    """The last mark. Without one, a trade goes as dealt, and what an event started goes at its value."""
    marks = Mark.objects.filter(transaction__in=[each.pk for each in held])
    latest = marks.order_by("transaction_id", "-valuation__day").distinct("transaction_id")
    prices = dict(latest.values_list("transaction", "mark"))
    unmarked = [each for each in held if each.pk not in prices and not each.trade_id]
    return prices | {each.pk: appraiser.value(each).amount for each in unmarked}
