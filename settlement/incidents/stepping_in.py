"""Planning and carrying out the Step-in Process. Callers hold the cash lock."""

from collections import defaultdict
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.ledger import places
from clearing.ledger.posting import post, reverse_all
from clearing.market.fixes import fixed, morning_market
from clearing.market.models import Fix
from clearing.payments import issuing
from members.models import Licence, Member
from rulebook import step_in as rules
from rulebook.currencies import governing_pair
from rulebook.errors import Refused
from rulebook.frankfurt import spoken
from rulebook.step_in import Alternative, Choices, Plan, Situation
from rulebook.swap_lines import Swap
from settlement import causes, lines, pay_out
from settlement.funds import funds_for
from settlement.incidents import near_legs
from settlement.models import AlternativePayment, Cycle, Drawing, StepIn
from settlement.models.step_ins import OUTSTANDING
from settlement.positions import positions

# However close the pay-out is, a counterparty gets this long to pay its near leg.
SHORTEST_NOTICE = timedelta(minutes=15)


def situation(cycle: Cycle, now: datetime) -> Situation:
    late = set(cycle.failures.late().values_list("member", flat=True))
    receivers: defaultdict[str, dict[str, Decimal]] = defaultdict(dict)
    for position in positions(cycle.day):
        if position.to_receive and position.member.pk not in late:
            receivers[position.currency][position.member.code] = position.to_receive.amount
    return Situation(
        funds_for(cycle), lines.free_lines(cycle) if lines.lines_are_open(cycle, now) else {}, receivers
    )


def plan_for(cycle: Cycle, choices: Choices, now: datetime) -> Plan:
    """The plan, or `Refused` with the reason why it is not allowed."""
    if cycle.status != Cycle.Status.CLOSED or not pay_out.undecided(cycle):
        raise Refused(f"The {cycle} has no shortfall that needs a decision.")
    if not lines.lines_are_open(cycle, now) and any(any(each.values()) for each in choices.lines.values()):
        raise Refused(f"The swap lines closed at {spoken(lines.lines_close_at(cycle))}.")
    facts = situation(cycle, now)
    plan = rules.propose(facts, choices, morning_market(cycle.day))
    rules.check(plan, facts)
    licences = Licence.objects.on(cycle.day).filter(products=Licence.Products.CURRENCY)
    for each in plan.alternatives:
        usable = licences.filter(member__code=each.member, currencies__contains=[each.paid.currency])
        if each.paid.currency == "GBP" and not (
            usable.exists() and calendars().pair(governing_pair("GBP")).is_open(cycle.day)
        ):
            raise Refused(f"{each.member} cannot be paid in sterling on {cycle.day} (3.3.3.2 (2)).")
    return plan


def step_in(cycle: Cycle, plan: Plan, now: datetime) -> StepIn:
    own_funds = {money.currency: f"{money.amount:f}" for money in plan.own_funds}
    made = StepIn.objects.create(
        cycle=cycle, own_funds=own_funds, approved_at=now, late=now > cycle.pay_out_at
    )
    cycle.failures.late().filter(step_in=None).update(step_in=made)
    members = Member.objects.in_bulk(field_name="code")
    drawing = None
    for swap in plan.swaps:
        drawing = _draw(made, members[swap.member], swap, drawing if swap.corresponding else None, now)
    for alternative in plan.alternatives:
        _pay_otherwise(made, members[alternative.member], alternative, now)
    return made


def undo_plans(cycle: Cycle, why: str, now: datetime) -> None:
    for drawing in Drawing.objects.filter(step_in__cycle=cycle, status__in=OUTSTANDING):
        near_legs.void(drawing, Drawing.Status.VOID, why, now)
    for alternative in AlternativePayment.objects.filter(step_in__cycle=cycle, void=False):
        reverse_all(alternative, now=now)
        alternative.void = True
        alternative.save(update_fields=["void"])


def _draw(made: StepIn, member: Member, swap: Swap, corresponds_to: Drawing | None, now: datetime) -> Drawing:
    cycle = made.cycle
    notice = timedelta(minutes=parameters_on(cycle.day).near_leg_minutes)
    deadline = max(min(now + notice, cycle.pay_out_at), now + SHORTEST_NOTICE)
    terms = issuing.Terms(
        purpose=causes.NEAR_LEG_IN,
        key=str(Drawing.objects.filter(step_in__cycle=cycle, member=member).count()),
        money=swap.drawn,
        value_date=cycle.day,
        contra=places.near_legs(member.pk, cycle.day),
        use=cycle.account_use,
        deadline=deadline,
    )
    cycle.payments.add(payment := issuing.expect(member, terms, now=now))
    drawing = Drawing(
        step_in=made,
        member=member,
        currency=swap.drawn.currency,
        amount=swap.drawn.amount,
        given_currency=swap.given.currency,
        given_amount=swap.given.amount,
        spread_currency=swap.spread.currency,
        spread_amount=swap.spread.amount,
        corresponds_to=corresponds_to,
        fix=fixed(Fix.Kind.MORNING, cycle.day),
        near_leg=payment,
    )
    drawing.far_day = far_day = calendars().pair(drawing.calendar_pair).next(cycle.day)
    drawing.save()
    for money in (swap.drawn, -swap.given):
        common: dict[str, Any] = {"source": drawing, "pair": drawing.calendar_pair, "now": now}
        post(
            causes.NEAR_LEG,
            money,
            debit=terms.contra,
            credit=places.position(cycle.day),
            value_date=cycle.day,
            **common,
        )
        post(
            causes.FAR_LEG,
            money,
            debit=places.position(far_day),
            credit=places.settlement(member.pk, far_day),
            value_date=far_day,
            **common,
        )
    body = (
        f"Pay {swap.drawn} to {payment.house_account} under the reference {payment} by {spoken(deadline)}. "
        f"You receive {swap.given} with the pay-out. Both amounts go back in the cycle of {far_day}."
    )
    notify(
        member.pk,
        f"The house has drawn {swap.drawn} from you",
        body,
        link=drawing.get_absolute_url(),
        now=now,
    )
    return drawing


def _pay_otherwise(made: StepIn, member: Member, alternative: Alternative, now: datetime) -> None:
    day, owed, paid = made.cycle.day, alternative.owed, alternative.paid
    stored = AlternativePayment.objects.create(
        step_in=made,
        member=member,
        currency=owed.currency,
        amount=owed.amount,
        paid_currency=paid.currency,
        paid_amount=paid.amount,
    )
    for money in (owed, -paid):
        post(
            causes.ALTERNATIVE,
            money,
            debit=places.settlement(member.pk, day),
            credit=places.position(day),
            source=stored,
            value_date=day,
            now=now,
        )
    body = f"In the cycle of {day} you receive {paid} instead of {owed}. Any difference follows outside CLS."
    notify(
        member.pk,
        "Part of your pay-out is in another currency",
        body,
        link=made.cycle.get_absolute_url(),
        now=now,
    )
