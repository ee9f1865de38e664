"""Events are booked just after a close, when each swap's value is the mark that prices go by."""

from collections import defaultdict
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from itertools import product as product_of
from random import Random

from backoffice.rules.in_force import calendars
from clearing.lifecycle import consenting, engine
from clearing.lifecycle.models import Cash, Event
from clearing.margin.pricing import Pricing
from clearing.novation.positions import Appraiser
from clearing.trades.models import Transaction
from rulebook.contracts import BUYER
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import smallest_unit
from rulebook.swaps.resolving import resolve
from tests.clearing.lifecycle.events import YEAR, by, consent, state
from tests.clearing.lifecycle.random_events import MEMBERS, MOVES
from tests.rulebook.swaps.examples import flat

ANY_FUTURE = flat(ESTR="3.1", EURIBOR_6M="2.9", SOFR="4.4", TONA="1.2", EFFR="4")
ANY_FUTURE.levels["EURUSD"] = {date(2026, 1, 1) + timedelta(n): Decimal(1100 + n) / 1000 for n in range(900)}
KINDS = {
    "termination",
    "transfer",
    "allocation",
    "conversion",
    "split",
    "netting",
    "compression",
    "index-conversion",
}
OPEN = Transaction.objects.filter(ended_on=None).select_related("contract", "pool")


def wealth(house):
    """Each pool's swaps at their value, with the prices that it has had for others."""
    appraiser, held, sums = (
        Appraiser(Pricing.at(house.now), house.now),
        list(OPEN.all()),
        defaultdict(Decimal),
    )
    for each, holding in zip(held, appraiser.holdings(held), strict=True):
        sums[each.pool_id, each.currency] += holding.value(appraiser.pricing.valuer).amount
    for cash in Cash.objects.exclude(purpose="Additional amount").select_related("transaction"):
        sums[cash.transaction.pool_id, cash.currency] += cash.amount
    return sums


def check_flat(house):
    """From the terms alone, with fixings that the house has never seen. Each payment is rounded once."""
    due = defaultdict(list)
    for each in OPEN.all():
        for payment in resolve(each.contract.terms, calendars()):
            sign = each.sign if payment.receiver == BUYER else -each.sign
            if payment.day > day_of(house.now):
                due[payment.day, payment.currency].append(sign * payment.amount(ANY_FUTURE))
    assert due
    for (day, currency), amounts in due.items():
        assert abs(sum(amounts)) <= len(amounts) * smallest_unit(currency), day


def agree(house, event, *, leave_out=0):
    """Give the consents that are awaited, the house's last, apart from so many."""
    awaited = [party.member.code for party in event.parties.filter(awaited=True)]
    awaited += [None] if event.awaits_house else []
    for code in awaited[: len(awaited) - leave_out]:
        if code:
            consent(house, event, code)
        else:
            house.stage.four_eyes("consent-to-event", {"event": event.pk})
    return awaited[-1:]


def completed(house, event):
    agree(house, event)
    if state(event) != "effective":
        engine.take_effect(event, house.now)


def half_consented(house, event):
    agree(house, event, leave_out=1)


def refused(house, event):
    """By the last to be asked. Where nobody is asked, the member calls it off."""
    match agree(house, event, leave_out=1):
        case [None]:
            consenting.refuse(event, note="No", actor=house.maker, now=house.now)
        case [code]:
            consenting.refuse(event, note="No", **by(house, code))
        case _:
            consenting.cancel(event, **by(house, event.proposer.code))


def test_random_events_keep_the_house_flat_and_change_no_value_but_by_their_cash(house):
    dice = Random(7)
    house.stage.four_eyes("make-suspension-account", {"account": "DELTA-BLOCK", "is_eligible": True})
    for _ in range(14):
        product, currency = dice.choice(
            [("ois", "EUR")] * 3 + [("ois", "JPY"), ("irs", "EUR"), ("fra", "EUR")]
        )
        terms = {
            "notional": dice.randrange(10**6, 10**8),
            "fixed_rate_percent": dice.choice(["1", "1.37", "2.5"]),
        }
        house.swap(product, *dice.sample(MEMBERS, 2), currency, **terms, **(YEAR if product == "ois" else {}))
    house.curves({"ESTR": f"{dice.uniform(1.8, 2.2):.2f}"})
    house.go_to("2026-03-03 23:30")

    # The first round is in order, since a move may need what an earlier one leaves.
    later = list(product_of(MOVES, [completed, refused, half_consented]))
    before = wealth(house)
    for move, answer in [*product_of(MOVES, [completed]), *dice.sample(later, len(later))]:
        held, event = set(OPEN.values_list("pk", flat=True)), None
        with suppress(Refused):
            event = move(house, dice)
        if event:
            answer(house, event)
        changed = held ^ set(OPEN.values_list("pk", flat=True))
        assert event is None or bool(changed) == (answer is completed), move.__name__
        after = wealth(house)
        for key in {*before, *after}:
            assert abs(after[key] - before[key]) <= len(changed) * smallest_unit(key[1]), move.__name__
        before = after

    outcomes = set(Event.objects.values_list("kind", "status"))
    assert {kind for kind, status in outcomes if status == "effective"} >= KINDS
    assert {status for _, status in outcomes} >= {"refused", "cancelled", "proposed"}
    check_flat(house)
    house.go_to("2026-03-04 23:30")
    assert not Event.objects.filter(status__in=Event.OPEN).exists()
    check_flat(house)
    assert not house.faults()
