"""Realising collateral, applying the waterfall and returning what is over."""

from datetime import datetime
from decimal import Decimal

from django import forms

from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.rules.in_force import calendars, parameters_on
from clearing.collateral.identifiers import validate_isin
from clearing.defaults import causes
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.locking import lock_account, lock_case
from clearing.defaults.close_out import applying, collateral, readiness
from clearing.defaults.close_out.reckoning import reckon
from clearing.defaults.models import Case, Claim
from clearing.ledger import places
from clearing.payments import issuing
from clearing.payments.actions.payee import PayeeForm, payee
from members.fields import currency_choice
from members.identifiers import validate_bic
from members.pools import all_pools
from rulebook.currencies import CLEARING_CURRENCIES
from rulebook.cut_offs import first_value_date
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults.waterfall import Layer, total
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import CENT, Money


def _euros(amount: Decimal) -> str:
    return str(Money(amount, FUND_CURRENCY))


@register
class RealiseCollateral(CaseAction):
    name = "realise-collateral"
    title = "Realise a defaulter's cash collateral"

    def preview(self, now: datetime) -> Preview:
        self.case = case = lock_account(self.arguments["member"])
        if not (cash := [each for each in collateral.assets(case, now) if each.is_cash]):
            raise Refused(f"No pool of {case.member} that is being closed out holds cash.")
        return Preview(
            f"Realise the cash collateral of {case.member}",
            tuple(Change(f"{each.pool}, {each.name}", str(each), "Nothing") for each in cash),
            ("It goes into the close-out account, where it counts as own funds for a step-in.",),
            case.member_id,
        )

    def apply(self, approval: Approval) -> Case:
        collateral.realise_cash(self.case, approval.now)
        return self.case


class SaleForm(forms.Form):
    pool = forms.ModelChoiceField(
        all_pools().filter(agreement__member__default_case__isnull=False),
        to_field_name="code",
        label="Margin pool",
        error_messages={"invalid_choice": "This is not a pool of a terminated member."},
    )
    isin = forms.CharField(label="ISIN", validators=[validate_isin])
    nominal = AmountField(min_value=CENT)
    currency = currency_choice(sorted({*CLEARING_CURRENCIES, "USD"}))
    proceeds = AmountField(min_value=CENT)
    buyer_bic = forms.CharField(label="BIC of the buyer", validators=[validate_bic])


@register
class SellCollateral(CaseAction):
    name = "sell-collateral"
    title = "Sell a defaulter's securities"
    form = SaleForm

    def preview(self, now: datetime) -> Preview:
        pool, isin, nominal = (self.arguments[name] for name in ("pool", "isin", "nominal"))
        self.case = case = lock_account(pool.member)
        held = next(
            (each for each in collateral.assets(case, now) if (each.pool, each.name) == (pool, isin)), None
        )
        if held is None or nominal > held.quantity:
            raise Refused(f"{pool} is not being closed out, or does not hold that much of {isin}.")
        self.sold = held._replace(quantity=nominal)
        self.proceeds = Money(self.arguments["proceeds"], self.arguments["currency"])
        return Preview(
            f"Sell {self.sold} from {pool} for {self.proceeds}",
            (Change(isin, f"{held.quantity:,}", f"{held.quantity - nominal:,}"),),
            (f"The custodian delivers to {self.arguments['buyer_bic']}. The proceeds go into the pool.",),
            case.member_id,
        )

    def apply(self, approval: Approval) -> Case:
        collateral.sell(self.case, self.sold, self.proceeds, self.arguments["buyer_bic"], approval.now)
        return self.case


@register
class ApplyWaterfall(CaseAction):
    name = "apply-waterfall"
    title = "Determine the difference claim and apply the waterfall"

    def preview(self, now: datetime) -> Preview:
        case = lock_account(self.arguments["member"])
        if obstacles := list(readiness.obstacles(case, now)):
            raise Refused(" ".join(obstacles))
        self.reckoning = found = reckon(case, now)
        changes = [
            Change(f"Difference claim, {agreement}", "", _euros(each.claim))
            for agreement, each in found.nettings.items()
        ]
        for layer in Layer:
            if used := total(found.used, layer):
                had = total(found.available, layer)
                changes.append(Change(layer.label, _euros(had), _euros(had - used)))
        for burden in found.burdens:
            changes += [
                Change(f"{burden.member}: {name}", "", _euros(amount))
                for name in ("contribution", "assessment", "penalty")
                if (amount := getattr(burden, name))
            ]
        notes = [
            f"Other currencies are converted at the fix of {found.fix.day}, and become the house's position."
        ]
        if found.uncovered:
            notes.append(f"Every layer is spent, and {_euros(found.uncovered)} stays uncovered.")
        summary = f"Share the loss of {_euros(found.loss)} from {case.member}"
        return Preview(summary, tuple(changes), tuple(notes), case.member_id)

    def apply(self, approval: Approval) -> Case:
        return applying.apply(self.reckoning, approval.now).case


class SurplusForm(PayeeForm):
    claim = forms.ModelChoiceField(
        Claim.objects.filter(surplus__gt=0, payment=None).select_related("agreement__member")
    )

    field_order = ["claim"]


@register
class ReturnSurplus(CaseAction):
    """The payee is named afresh: it is the client or the administrator, and not the member's old account."""

    name = "return-surplus"
    title = "Return a surplus"
    form = SurplusForm

    def preview(self, now: datetime) -> Preview:
        self.claim = claim = self.arguments["claim"]
        self.case = lock_case(claim.agreement.member)
        claim.refresh_from_db()
        if claim.payment:
            raise Refused(f"It is being paid under {claim.payment}.")
        self.payee = to = payee(self.arguments)
        return Preview(
            f"Return {_euros(claim.surplus)} under {claim.agreement}",
            (Change("Surplus", _euros(claim.surplus), "Nothing"),),
            (f"It goes to {to.bic}, account {to.account} at {to.bank_bic}.",),
            self.case.member_id,
        )

    def apply(self, approval: Approval) -> Case:
        claim, now = self.claim, approval.now
        terms = issuing.Terms(
            purpose=causes.SURPLUS,
            key=str(claim.agreement_id),
            money=Money(claim.surplus, FUND_CURRENCY),
            value_date=first_value_date(FUND_CURRENCY, now, parameters_on(day_of(now)), calendars()),
            contra=places.CLOSE_OUT,
        )
        claim.payment = issuing.pay_other(self.payee, terms, now=now)
        claim.save(update_fields=["payment"])
        return self.case
