"""A house with swaps, and members who start and answer events."""

from decimal import Decimal

from django.db.models import Sum

from backoffice.access.roles import Role
from clearing.lifecycle import consenting
from clearing.lifecycle.models import Event
from clearing.margin.models import DailyCash
from clearing.trades.models import Transaction
from rulebook.events.parts import notional_of
from tests.house import MILLION, swap_house
from tests.pledging import approve, ask, cover, open_client
from tests.remembering import remembered
from tests.users import make_user

YEAR = {"start_date": "2026-03-04", "end_date": "2027-03-04", "payment_lag": 1}


@remembered
def eventful_house():
    """ALPHA has bought each of these from BRAVO. DELTA is an FCM. The clock ends on 3 March at 09:00."""
    house = swap_house()
    house.admit("DELTA")
    house.license_for_swaps("DELTA", "fcm")
    house.tick()
    for name in ("BLOCK", "ONE", "TWO"):
        open_client(house, "DELTA", name, "fcm-client-excess")
    open_client(house, "BRAVO", "FUND")
    for pool in ("DELTA-BLOCK", "DELTA-ONE", "DELTA-TWO", "BRAVO-FUND"):
        approve(house, ask(house, "transfer", f"{pool[:5]}-OWN", going=("EUR", 100 * MILLION), to=pool))
    for code in ("ALPHA", "BRAVO", "DELTA"):
        house.four_eyes("agree-netting", member=code)
    house.swap("ois", trade_id="OIS", fixed_rate_percent="1", **YEAR)
    house.swap("irs", trade_id="IRS")
    house.swap("xccy", trade_id="XCCY")
    house.go_to("2026-03-03 09:00")
    return house


def user(house, code):
    return make_user(Role.MEMBER_USER, member=house[code])


def by(house, code):
    return {"actor": user(house, code), "now": house.now}


def side(trade_id, code):
    return Transaction.objects.get(trade__trade_id=trade_id, pool__agreement__member__code=code)


def consent(house, event, code, **more):
    return consenting.consent(event, **more, **by(house, code))


def house_consents(house, event):
    house.four_eyes("consent-to-event", event=event.pk)


def state(event):
    return Event.objects.get(pk=event.pk).status


def book(account, product=None):
    """The account's open swaps as millions, positive where it is the buyer."""
    held = Transaction.objects.filter(account__code=account, ended_on=None)
    held = held.filter(contract__product=product) if product else held
    return [each.sign * notional_of(each.contract.terms).amount / MILLION for each in held]


def paid(pool, day, part="amount"):
    """The euros that a close instructed for a pool."""
    cash = DailyCash.objects.filter(pool__code=pool, day=day, currency="EUR")
    return cash.aggregate(total=Sum(part))["total"] or Decimal(0)


def mark(transaction):
    return transaction.marks.latest("valuation__day").mark


def leave_headroom(house, code, amount):
    now = cover(house, f"{code}-OWN")
    more = (now.headroom + now.requirement.supplementary).amount - amount
    house.four_eyes("set-supplementary-margin", pool=f"{code}-OWN", amount=more)
