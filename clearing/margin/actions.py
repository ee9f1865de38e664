"""Supplementary margin."""

from datetime import datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.notices.notifying import notify
from clearing.margin.models import SupplementaryMargin
from members.fields import pool_field
from members.models import MarginPool
from members.pools import lock_pools
from rulebook.money import ZERO, Money


class SupplementaryMarginForm(forms.Form):
    pool = pool_field()
    amount = AmountField(help_text="In the member's clearing currency. It replaces the present amount.")


@register
class SetSupplementaryMargin(Action):
    name = "set-supplementary-margin"
    title = "Set supplementary margin"
    right = Right.MANAGE_RISK
    form = SupplementaryMarginForm

    @property
    def pool(self) -> MarginPool:
        pool: MarginPool = self.arguments["pool"]
        return pool

    @property
    def money(self) -> Money:
        return Money(self.arguments["amount"], self.pool.member.clearing_currency)

    def preview(self, now: datetime) -> Preview:
        lock_pools([self.pool.member.pk])
        present = SupplementaryMargin.objects.filter(pool=self.pool).first()
        before = Money(present.amount if present else ZERO, self.money.currency)
        return Preview(
            summary=f"Supplementary margin of {self.money} for {self.pool}",
            changes=(Change("Supplementary margin", str(before), str(self.money)),),
            member_id=self.pool.member.pk,
        )

    def apply(self, approval: Approval) -> MarginPool:
        SupplementaryMargin.objects.create(pool=self.pool, amount=self.money.amount, set_at=approval.now)
        body = f"From now on the requirement of {self.pool} includes supplementary margin of {self.money}."
        notify(self.pool.member.pk, "Supplementary margin", body, now=approval.now)
        return self.pool
