"""An investment loss, from the first news to the last recovery."""

from datetime import datetime, time
from decimal import Decimal
from typing import Any

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator

from backoffice.approvals.fields import AmountField, DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.payments.locks import lock_cash
from members.fields import member_field
from rulebook.calendars import FIRST_DATE, LAST_DATE
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, moment, spoken
from rulebook.investment_losses import COMMERCIAL_BANK_CURRENCIES
from rulebook.money import CENT, ZERO, Money
from settlement.actions.base import CashAction
from settlement.losses import holdings, sharing, shortages
from settlement.models import Holding, InvestmentLoss


def _currency() -> forms.Field:
    return forms.ChoiceField(choices=[(code, code) for code in COMMERCIAL_BANK_CURRENCIES])


def _deadline(label: str, **options: Any) -> forms.Field:
    """Django reads it in the project's time zone, which is Frankfurt's."""
    widget = forms.DateTimeInput(format="%Y-%m-%dT%H:%M", attrs={"type": "datetime-local"})
    limits = [MinValueValidator(moment(FIRST_DATE, time.min)), MaxValueValidator(moment(LAST_DATE, time.min))]
    return forms.DateTimeField(label=f"{label}, Frankfurt time", widget=widget, validators=limits, **options)


class RecordForm(forms.Form):
    currency = _currency()
    description = forms.CharField(label="What has happened", max_length=500)


@register
class RecordLoss(CashAction):
    name = "record-investment-loss"
    title = "Record an investment loss"
    form = RecordForm

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        currency = self.arguments["currency"]
        if InvestmentLoss.objects.filter(day=day_of(now), currency=currency).exists():
            raise Refused(f"A {currency} loss is already on record for today.")
        held = holdings.cash_at_risk(currency, day_of(now)).items()
        return Preview(
            f"Record a {currency} investment loss on {day_of(now)}",
            tuple(
                Change(f"{member}: {kind.label.lower()}", "", str(Money(amount, currency)))
                for (member, kind), amount in held
            ),
            ("This fixes whose cash shares the loss. Its amount is determined in a later step.",),
        )

    def apply(self, approval: Approval) -> InvestmentLoss:
        return holdings.record_loss(self.arguments["currency"], self.arguments["description"], approval.now)


class LossForm(forms.Form):
    day = DayField(label="Day of the loss")
    currency = _currency()


class LossAction(CashAction):
    def locked_loss(self) -> InvestmentLoss:
        lock_cash()
        day, currency = self.arguments["day"], self.arguments["currency"]
        loss = InvestmentLoss.objects.filter(day=day, currency=currency).first()
        if loss is None:
            raise Refused(f"No {currency} investment loss is on record for {day}.")
        return loss

    def shares(self, split: dict[str, Decimal]) -> tuple[Change, ...]:
        currency = self.money.currency
        return tuple(
            Change(code or "The house", "", str(Money(each, currency)))
            for code, each in sorted(split.items())
        )


class ShortageForm(LossForm):
    member = member_field()
    kind = forms.ChoiceField(
        label="Kind of cash", choices=[each for each in Holding.Kind.choices if each[0] != "margin"]
    )
    amount = AmountField(min_value=CENT)
    cut_off = _deadline("Cut-off", required=False, help_text="Not for a corresponding pay-in.")
    by_debit = forms.BooleanField(label="Collect prefunding by direct debit, not through CLS", required=False)


@register
class CallShortage(LossAction):
    name = "call-shortage-amount"
    title = "Call a shortage amount"
    form = ShortageForm

    def preview(self, now: datetime) -> Preview:
        self.loss, member, deadline = self.locked_loss(), self.arguments["member"], self.arguments["cut_off"]
        holding = self.loss.holdings.filter(member=member, kind=self.arguments["kind"]).first()
        if holding is None:
            raise Refused(f"{member} had no cash of this kind at the bank.")
        self.holding = holding
        shortages.check_amount(holding, self.money)
        if holding.kind == Holding.Kind.CORRESPONDING:
            change = Change(
                f"Taken off the deferred payment of {shortages.deferred_day(holding, self.money)}",
                "",
                str(self.money),
            )
        elif deadline is None:
            raise Refused("Set the cut-off by which the member must pay.")
        elif self.arguments["by_debit"] and holding.kind != Holding.Kind.PREFUNDING:
            raise Refused("The shortage amount for a late payment goes through CLS (3.4.1 (5)).")
        else:
            shortages.cycle_for(deadline, now)
            how = "Debited" if self.arguments["by_debit"] else "Paid through CLS"
            change = Change(f"{how} by {spoken(deadline)}", "", str(self.money))
        earlier = tuple(f"Already asked for: {each.money}." for each in holding.shortages.all())
        return Preview(
            f"Shortage amount of {self.money} from {member}", (change,), (f"{holding}.", *earlier), member.pk
        )

    def apply(self, approval: Approval) -> InvestmentLoss:
        if self.holding.kind == Holding.Kind.CORRESPONDING:
            shortages.reduce_deferred_payment(self.holding, self.money, approval.now)
        else:
            deadline, by_debit = self.arguments["cut_off"], self.arguments["by_debit"]
            shortages.call(self.holding, self.money, deadline, by_debit=by_debit, now=approval.now)
        return self.loss


class DeterminationForm(LossForm):
    amount = AmountField(label="Loss", help_text="Nothing, if the cash was only out of reach for a while.")
    own_contribution = AmountField(
        label="Available own contribution", help_text="For all of that day's losses."
    )
    contribution_currency = forms.ChoiceField(
        label="Its currency", choices=[(code, code) for code in CLS_CURRENCIES]
    )
    pay_by = _deadline("Members pay by")


@register
class DetermineLoss(LossAction):
    name = "determine-investment-loss"
    title = "Determine and share an investment loss"
    form = DeterminationForm

    def preview(self, now: datetime) -> Preview:
        self.loss = loss = self.locked_loss()
        available = Money(self.arguments["own_contribution"], self.arguments["contribution_currency"])
        self.contribution = sharing.own_contribution(loss, available)
        at_risk = sum((each.money for each in loss.holdings.all()), self.contribution)
        if loss.amount is not None:
            raise Refused(f"The {loss} has been determined already.")
        if self.money > at_risk:
            raise Refused(f"Members' cash and the own contribution come to {at_risk}. No more can be shared.")
        if self.arguments["pay_by"] <= now:
            raise Refused("The time by which members pay must lie ahead.")
        split = sharing.by_member(sharing.shares(loss, self.money.amount, self.contribution.amount))
        advances = (
            f"{code} has had shortage amounts of {Money(each, loss.currency)}."
            for code, each in sharing.advanced(loss).items()
        )
        return Preview(
            f"Share {self.money} as the {loss}",
            self.shares(split),
            (
                (
                    f"The own contribution is {self.contribution}. "
                    f"Members pay by {spoken(self.arguments['pay_by'])}."
                ),
                *sorted(advances),
            ),
        )

    def apply(self, approval: Approval) -> InvestmentLoss:
        sharing.determine(
            self.loss, self.money.amount, self.contribution.amount, self.arguments["pay_by"], approval.now
        )
        return self.loss


class LossRecoveryForm(LossForm):
    amount = AmountField(min_value=CENT, help_text="What the house has got back.")


@register
class ShareRecovery(LossAction):
    name = "share-investment-recovery"
    title = "Share a recovery of an investment loss"
    form = LossRecoveryForm

    def preview(self, now: datetime) -> Preview:
        self.loss = loss = self.locked_loss()
        left = Money((loss.amount or ZERO) - loss.recovered, loss.currency)
        if self.money > left:
            raise Refused(f"{left} of the {loss} is determined and not yet recovered.")
        split = sharing.recovery_shares(loss, self.money.amount)
        return Preview(
            f"Share {self.money} recovered from the {loss}", self.shares(split), (f"{left} was still lost.",)
        )

    def apply(self, approval: Approval) -> InvestmentLoss:
        sharing.share_recovery(self.loss, self.money.amount, approval.now)
        return self.loss
