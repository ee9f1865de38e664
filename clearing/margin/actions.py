"""What the house asks of a pool beyond the model and the timetable."""

from datetime import date, datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField, DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.rules.in_force import calendars, parameters_on
from clearing.margin import calling, closing  # noqa: F401 - closing registers what keeps an account open
from clearing.margin.cover import MarginBook
from clearing.margin.models import Assessment, CompensationDemand, MarginCall, SupplementaryMargin
from clearing.margin.pricing import Pricing
from clearing.market.snapshots import market_at
from clearing.payments.locks import lock_cash
from clearing.trades.ladders import pool_ladders
from members.fields import pool_field
from members.models import MarginPool
from members.pools import lock_pools, notify_pool
from members.terminations import is_terminated
from rulebook.cover import call_amount
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import CENT, Money
from rulebook.swaps.valuation import Valuer


class PoolAction(Action):
    right = Right.MANAGE_RISK

    @property
    def pool(self) -> MarginPool:
        pool: MarginPool = self.arguments["pool"]
        return pool

    @property
    def money(self) -> Money:
        return Money(self.arguments["amount"], self.pool.member.clearing_currency)

    def replacing(self, what: str, present: SupplementaryMargin | CompensationDemand | None) -> Preview:
        before = present.money if present else Money.zero(self.money.currency)
        return Preview(
            summary=f"{what} of {self.money} for {self.pool}",
            changes=(Change(what, str(before), str(self.money)),),
            member_id=self.pool.member.pk,
        )


class SupplementaryMarginForm(forms.Form):
    pool = pool_field()
    amount = AmountField(help_text="In the member's clearing currency. It replaces the present amount.")


@register
class SetSupplementaryMargin(PoolAction):
    name = "set-supplementary-margin"
    title = "Set supplementary margin"
    form = SupplementaryMarginForm

    def preview(self, now: datetime) -> Preview:
        lock_pools([self.pool.member.pk])
        return self.replacing(
            "Supplementary margin", SupplementaryMargin.objects.filter(pool=self.pool).first()
        )

    def apply(self, approval: Approval) -> MarginPool:
        money = self.money
        SupplementaryMargin.objects.create(
            pool=self.pool, currency=money.currency, amount=money.amount, set_at=approval.now
        )
        body = f"From now on the requirement of {self.pool} includes supplementary margin of {money}."
        notify_pool(self.pool, "Supplementary margin", body, now=approval.now)
        return self.pool


class CompensationForm(forms.Form):
    pool = pool_field()
    payment_day = DayField(label="For the payments due on", help_text="The demand lapses after this day.")
    amount = AmountField(
        help_text="In the clearing currency, on top of the usual share. It replaces that day's demand."
    )


@register
class DemandCompensation(PoolAction):
    """3.1.6 (5)."""

    name = "demand-settlement-compensation"
    title = "Demand Settlement Compensation Margin"
    form = CompensationForm

    def preview(self, now: datetime) -> Preview:
        lock_pools([self.pool.member.pk])
        day = self.arguments["payment_day"]
        if self.money:
            self._check_day(day, now)
        present = CompensationDemand.objects.filter(pool=self.pool, payment_day=day).first()
        return self.replacing(f"Settlement Compensation Margin for {day}", present)

    def _check_day(self, day: date, now: datetime) -> None:
        today = day_of(now)
        ladder = pool_ladders([self.pool.pk], day, day, Valuer(market_at(now), calendars()))[self.pool.pk]
        if day < today or all(ladder.net(currency, day) >= 0 for currency in CLS_CURRENCIES):
            raise Refused(f"{self.pool} has no payment still to make through CLS on {day}.")
        days = parameters_on(today).settlement_compensation_days
        if today < (earliest := calendars().house.shift(day, -days)):
            raise Refused(
                f"It can be demanded {days} business days before the payment, so from {earliest} (3.1.6 (5))."
            )

    def apply(self, approval: Approval) -> MarginPool:
        money, day = self.money, self.arguments["payment_day"]
        CompensationDemand.objects.create(
            pool=self.pool, payment_day=day, currency=money.currency, amount=money.amount, set_at=approval.now
        )
        body = (
            f"Up to {day} the requirement of {self.pool} includes a further {money} for that day's payments."
        )
        notify_pool(self.pool, "Settlement Compensation Margin", body, now=approval.now)
        return self.pool


class AdHocCallForm(forms.Form):
    pool = pool_field()
    amount = AmountField(
        min_value=CENT,
        label="At most",
        help_text="In the clearing currency. The call is the lower of this and the shortfall at approval.",
    )
    minutes = forms.IntegerField(
        label="Minutes to pay",
        min_value=15,
        max_value=1440,
        required=False,
        help_text="Empty for the usual time.",
    )


@register
class CallNow(PoolAction):
    """A call outside the windows (1.2.3 (1) 10 (f)). The shortfall drifts, so a ceiling is approved."""

    name = "call-margin-now"
    title = "Call margin now"
    form = AdHocCallForm

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        lock_pools([self.pool.member.pk])
        if is_terminated(self.pool.member.pk):
            raise Refused(f"{self.pool.member} is terminated, and is no longer called.")
        self.book = MarginBook([self.pool], Pricing.at(now))
        if not self.book.cover(self.pool).shortfall:
            raise Refused(
                f"{self.pool} has no shortfall beyond what is being debited. "
                "To ask for more, set supplementary margin first."
            )
        minutes = self.arguments["minutes"] or self.book.pricing.parameters.call_confirmation_minutes
        return Preview(
            f"Margin call of up to {self.money} for {self.pool}",
            (Change("Called, at most", "", str(self.money)), Change("Minutes to pay", "", str(minutes))),
            member_id=self.pool.member.pk,
        )

    def apply(self, approval: Approval) -> MarginCall:
        [assessment] = calling.assess(Assessment.AD_HOC, day_of(approval.now), self.book, approval.now)
        amount = call_amount(assessment.cover.shortfall, self.money)
        return calling.call(
            assessment, amount, self.book, minutes=self.arguments["minutes"], now=approval.now
        )
