"""A position in one line, as its member would say it."""

from clearing.novation.positions import Position, Side
from rulebook.contracts import BUYER, SELLER, describe_rate
from rulebook.events.parts import notional_of
from rulebook.trades import FxTerms


def describe(position: Position) -> str:
    terms, buys = position.terms, position.side == Side.BUY
    if isinstance(terms, FxTerms):
        verbs = ("buys", "sells") if buys else ("sells", "buys")
        legs = ", and ".join(
            f"{verb} {each.base.amount} for {each.counter.amount} on {each.base.date}"
            for verb, each in zip(verbs, terms.exchanges, strict=False)
        )
        return legs[0].upper() + legs[1:]
    paid, received = sorted(terms.legs, key=lambda leg: leg.payer != (BUYER if buys else SELLER))
    span = f"{paid.schedule.effective} to {paid.schedule.termination}"
    return f"Pays {describe_rate(paid)}, receives {describe_rate(received)}, on {notional_of(terms)}, {span}"
