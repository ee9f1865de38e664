"""Posting a reckoning: the set-off, the conversion and each layer of the waterfall."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.urls import reverse

from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.notifying import notify
from clearing.defaults import causes
from clearing.defaults.close_out import account, readiness
from clearing.defaults.close_out.contributors import euros, usable
from clearing.defaults.close_out.reckoning import Reckoning
from clearing.defaults.models import Burden, Case, Claim, Share, Waterfall
from clearing.ledger import places
from clearing.ledger.causes import Cause
from clearing.ledger.models import Kind
from clearing.ledger.posting import post
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import Member
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults.waterfall import HOUSE, Layer, total
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money


def apply(reckoning: Reckoning, now: datetime) -> Waterfall:
    """The caller has locked the case. Afterwards the account holds only the surpluses, in euros."""
    case = reckoning.case
    made = _store(reckoning, now)
    _set_off(reckoning, now)
    for currency, (amount, worth) in reckoning.converted.items():
        _exchange(case, Money(amount, currency), worth, now)
    own = total(reckoning.available, Layer.OWN_CONTRIBUTION)
    _take_contribution(reckoning, case.member, own, causes.OWN_CONTRIBUTION, now)
    for layer in Layer:
        share = Money(total(reckoning.used, layer, payer=HOUSE), FUND_CURRENCY)
        account.enter(case, causes.HOUSE_SHARE, share, places.INCOME, explanation=f"{layer.label}.", now=now)
    for burden in reckoning.burdens:
        burden.waterfall = made
        _lay_on(burden, reckoning, now)
    _tell_defaulter(made, now)
    if made.uncovered:
        title = f"{Money(made.uncovered, FUND_CURRENCY)} of the loss from {case.member} is not covered"
        raise_alert(
            f"uncovered:{case.pk}",
            title,
            detail="Every layer is spent.",
            link=case.get_absolute_url(),
            now=now,
        )
    return made


def _store(reckoning: Reckoning, now: datetime) -> Waterfall:
    made = Waterfall.objects.create(
        case=reckoning.case,
        fix=reckoning.fix,
        loss=reckoning.loss,
        uncovered=reckoning.uncovered,
        penalties_used=reckoning.penalties_used,
        applied_at=now,
    )
    Claim.objects.bulk_create(
        Claim(
            waterfall=made,
            agreement=agreement,
            result=each.result,
            collateral=each.collateral,
            surplus=surplus,
        )
        for (agreement, each), surplus in zip(reckoning.nettings.items(), reckoning.surpluses, strict=True)
    )
    figures: defaultdict[tuple[Layer, str, str], list[Decimal]] = defaultdict(lambda: [ZERO, ZERO])
    for column, parts in enumerate((reckoning.available, reckoning.used)):
        for part in parts:
            figures[part.layer, part.payer, part.group][column] += part.amount
    members = Member.objects.in_bulk(field_name="code")
    Share.objects.bulk_create(
        Share(
            waterfall=made,
            layer=layer,
            member=members.get(payer),
            group=group,
            available=available,
            used=used,
        )
        for (layer, payer, group), (available, used) in figures.items()
    )
    return made


def _set_off(reckoning: Reckoning, now: datetime) -> None:
    case = reckoning.case
    for balance in reckoning.balances:
        place = balance.place
        account.enter(
            case,
            causes.COLLATERAL if place.kind == Kind.COLLATERAL else causes.SET_OFF,
            balance.money,
            place,
            agreement=balance.agreement,
            group=balance.group,
            explanation=f"{place.kind.label}{f', {place.due}' if place.due else ''}.",
            now=now,
        )
    for payment in case.member.payments.exclude(status__in=readiness.FINISHED):
        issuing.close(payment, Payment.Status.CANCELLED, "It is part of the difference claim.")
        clear_alert(f"payment:{payment.pk}", f"prefunding:{payment.pk}", now=now)
    for function in readiness.AFTER_SET_OFF:
        function(case.member, now)


def _exchange(case: Case, money: Money, worth: Decimal, now: datetime) -> None:
    """The house takes the other currency into its own position, and has to trade that away."""
    if money.currency != FUND_CURRENCY:
        for each in (-money, Money(worth, FUND_CURRENCY)):
            explanation = f"{money} at the morning's fix."
            account.enter(
                case, causes.EXCHANGE, each, places.position(day_of(now)), explanation=explanation, now=now
            )


def _take_contribution(
    reckoning: Reckoning, member: Member, amount: Decimal, why: Cause, now: datetime
) -> None:
    """From the cash as it is held. Where all of it goes, not a cent is left by converting there and back."""
    case, rates = reckoning.case, reckoning.rates
    for held in map(usable, reckoning.fund.get(member, [])):
        worth = min(amount, whole := euros(held, rates))
        money = (
            held if worth == whole else min(rates.convert(Money(worth, FUND_CURRENCY), held.currency), held)
        )
        account.enter(
            case, why, money, places.default_fund(member.pk), explanation=f"From {member}.", now=now
        )
        _exchange(case, money, worth, now)
        amount -= worth


def _lay_on(burden: Burden, reckoning: Reckoning, now: datetime) -> None:
    case, member = reckoning.case, burden.member
    assessment, penalty = (
        reckoning.rates.convert(Money(amount, FUND_CURRENCY), member.clearing_currency)
        for amount in (burden.assessment, burden.penalty)
    )
    if burden.contribution:
        _take_contribution(reckoning, member, burden.contribution, causes.CONTRIBUTION, now)
        body = (
            f"{Money(burden.contribution, FUND_CURRENCY)} of it has met a default's loss. "
            "We debit what is missing on the morning of the next business day."
        )
        notify(
            member.pk, "Your default fund contribution was used", body, link=reverse("defaults:dues"), now=now
        )
    explanation = "A default's loss exceeds the default fund."
    account.settle_with(member, case, causes.ASSESSMENT, -assessment, explanation=explanation, now=now)
    _exchange(case, assessment, burden.assessment, now)
    explanation = "You did not make all your mandatory bids."
    burden.penalty_due = account.make_due(member, case, causes.PENALTY, -penalty, explanation, now)
    burden.save()
    post(
        causes.PENALTY, penalty, debit=places.charges(member.pk), credit=places.INCOME, source=burden, now=now
    )


def _tell_defaulter(made: Waterfall, now: datetime) -> None:
    lines = [
        f"{claim.agreement}: {'you owe' if claim.amount > 0 else 'the house owes'} "
        f"{Money(abs(claim.amount), FUND_CURRENCY)}, after collateral and before any contribution."
        for claim in made.claims.all()
    ]
    notify(made.case.member_id, "The difference claim is determined", "\n".join(lines), now=now)
