"""The Roll-over (3.3.3.3). Callers hold the cash lock."""

from datetime import date, datetime
from typing import Any

from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.ledger.posting import post
from clearing.margin.windows import clearing_members
from clearing.trades.models import ProjectedPayment
from members.models import NostroNomination
from members.terms import licensed_members
from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money
from settlement import causes, lines, pay_out
from settlement.incidents import late_payments
from settlement.incidents.stepping_in import undo_plans
from settlement.models import Cycle, Drawing, RollOver
from settlement.models.step_ins import OUTSTANDING
from settlement.positions import positions

Ground = RollOver.Ground


def shared_banks(cycle: Cycle) -> dict[str, list[str]]:
    """The late members' banks that serve at least two members, each with the codes of those members."""
    banks = cycle.failures.late().values("bank")
    served = NostroNomination.objects.on(cycle.day).filter(
        bank__in=banks, member__in=licensed_members(cycle.day)
    )
    members: dict[str, set[str]] = {}
    for bank, code in served.values_list("bank__name", "member__code"):
        members.setdefault(bank, set()).add(code)
    return {bank: sorted(codes) for bank, codes in sorted(members.items()) if len(codes) > 1}


def check_allowed(cycle: Cycle) -> None:
    if cycle.status != Cycle.Status.CLOSED or not pay_out.undecided(cycle):
        raise Refused(f"The {cycle} has no shortfall that needs a decision.")
    if earlier := RollOver.objects.filter(to=cycle.day).first():
        raise Refused(
            f"This cycle holds the amounts of {earlier.cycle.day}, which cannot be rolled over again."
        )


def check_ground(cycle: Cycle, ground: str) -> str:
    """Say why the ground holds, or refuse. The third is a matter of judgement."""
    if ground == Ground.NOSTRO_FAILURE:
        if not (banks := shared_banks(cycle)):
            raise Refused("No late member's nostro bank serves a second member.")
        return " ".join(f"{bank} serves {', '.join(codes)}." for bank, codes in banks.items())
    if ground == Ground.LINES_EXCEEDED:
        free, within = lines.free_lines(cycle), []
        for currency in CLS_CURRENCIES:
            unpaid = sum(
                (each.money for each in cycle.failures.filter(currency=currency)), Money.zero(currency)
            )
            undrawn = Money(sum(free[currency].values(), ZERO), currency)
            if unpaid > undrawn:
                return f"{unpaid} is unpaid, and the undrawn lines come to {undrawn}."
            within += [f"{unpaid} is within the undrawn lines of {undrawn}."] if unpaid else []
        raise Refused(" ".join(within) or "Nothing is unpaid.")
    return "It needs a written account of why a step-in is highly unlikely to cover the shortfall."


def governing(cycle: Cycle) -> Pair:
    """Every GBP/USD business day is also one for EUR/USD, so any sterling in the cycle decides."""
    due = postings(Kind.SETTLEMENT).filter(due=cycle.day)
    in_ledger = any(
        currency == "GBP" or pair == Pair.GBPUSD
        for _, currency, pair in totals(due, "member", "currency", "pair")
    )
    traded = ProjectedPayment.objects.filter(day=cycle.day, pair=Pair.GBPUSD).exists()
    return Pair.GBPUSD if in_ledger or traded else Pair.EURUSD


def roll_over_day(cycle: Cycle, now: datetime) -> date:
    earliest = max(calendars().pair(governing(cycle)).next(cycle.day), day_of(now))
    return late_payments.first_open_cycle_day(governing(cycle).base, earliest)


def roll_over(cycle: Cycle, ground: str, circumstances: str, now: datetime) -> RollOver:
    """Move the whole cycle and return the pay-ins. Marks and penalties stay as they are."""
    undo_plans(cycle, "The cycle was rolled over.", now)
    pair, to = governing(cycle), roll_over_day(cycle, now)
    rolled = RollOver.objects.create(
        cycle=cycle,
        to=to,
        ground=ground,
        circumstances=circumstances,
        approved_at=now,
        late=now > cycle.pay_out_at,
    )
    common: dict[str, Any] = {"source": rolled, "value_date": to, "pair": pair, "now": now}
    for position in positions(cycle.day):
        # A late payment is at the house's bank, not at CLS. It stays there and counts on the new day.
        money = position.net + Money(position.parts.get(causes.LATE_PAYMENT.name, ZERO), position.currency)
        member_id = position.member.pk
        post(
            causes.ROLLED,
            money,
            debit=places.settlement(member_id, cycle.day),
            credit=places.settlement(member_id, to),
            **common,
        )
    for (currency,), debit in totals(postings(Kind.POSITION).filter(due=cycle.day), "currency").items():
        post(
            causes.ROLLED,
            Money(debit, currency),
            debit=places.position(to),
            credit=places.position(cycle.day),
            **common,
        )
    Drawing.objects.filter(far_day=cycle.day, status__in=OUTSTANDING).update(far_day=to)
    for failure in cycle.failures.open():
        late_payments.clear(failure, f"The cycle was rolled over to {to}.", now)
    pay_out.start(cycle, Cycle.Status.ROLLED_OVER, now)

    body = (
        f"All payments due on {cycle.day} now settle on {to}. Pay-ins are being returned, "
        "and new instructions follow."
    )
    for member in clearing_members(cycle.day):
        notify(member.pk, f"The {cycle} is rolled over", body, link=cycle.get_absolute_url(), now=now)
    return rolled
