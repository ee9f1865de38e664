"""The page for the hours between a failure to pay and the pay-out."""

from decimal import Decimal
from functools import cached_property
from typing import Any

from backoffice.access.roles import Right
from backoffice.approvals import four_eyes
from backoffice.approvals.models import Request
from backoffice.explaining.addresses import Explained
from backoffice.pages.views import FormPage, Outcome, PanelView
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from clearing.market.fixes import morning_market
from members.models import Member
from rulebook import step_in as rules
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import HouseError, Refused
from rulebook.money import ZERO, Money
from rulebook.step_in import Choices, Plan, Situation
from settlement import lines, pay_out
from settlement.funds import funds_for
from settlement.incident_pages.split import SplitForm
from settlement.incidents import effects, late_payments, outages, rolling_over, stepping_in
from settlement.models import AlternativePayment, Charge, Cycle, Drawing, RollOver
from settlement.positions import positions


def needs_decision(cycle: Cycle) -> bool:
    return cycle.status == Cycle.Status.CLOSED and bool(pay_out.undecided(cycle))


class IncidentPage(FormPage):
    right = Right.READ_HOUSE
    write_right = Right.OPERATE
    queryset = Cycle.objects.all()
    template_name = "settlement/incidents/incident.html"
    form_class = SplitForm

    def get_title(self) -> str:
        return f"Incident in the {self.record}"

    @cached_property
    def situation(self) -> Situation:
        return stepping_in.situation(self.record, self.now)

    def form_options(self) -> dict[str, Any]:
        return {"situation": self.situation, "proposal": self._plan(Choices()), "initial": {}}

    def perform(self, data: dict[str, Any]) -> Outcome:
        form = self.get_form()
        assert isinstance(form, SplitForm)
        form.full_clean()
        if "propose" not in self.request.POST:
            return self.render_to_response(self.get_context_data(form=form))
        arguments = {"day": self.record.day, **form.arguments()}
        return four_eyes.ask("step-in", arguments, reason=data["reason"], maker=self.user, now=self.now)

    def get_context_data(self, **given: Any) -> dict[str, Any]:
        if needs_decision(self.record):
            given |= {"step_in": self._step_in(given["form"]), "roll_over": self._roll_over()}
        return super().get_context_data(**given)

    def _plan(self, choices: Choices) -> Plan | None:
        """Even one that the house cannot afford, so that the operator sees what to change."""
        try:
            return rules.propose(self.situation, choices, morning_market(self.record.day))
        except HouseError:
            return None

    def _step_in(self, form: SplitForm) -> dict[str, Any]:
        choices = (
            form.choices()
            if hasattr(form, "cleaned_data") and set(form.errors) <= {"__all__", "reason"}
            else Choices()
        )
        plan, refusal = self._plan(choices), ""
        try:
            stepping_in.plan_for(self.record, choices, self.now)
        except HouseError as error:
            refusal = str(error)
        return {
            "plan": plan,
            "refusal": refusal,
            "effects": effects.effects_of(self.record, plan) if plan else [],
            "from_lines": effects.netted([each.drawn for each in plan.swaps if not each.corresponding])
            if plan
            else [],
            "otherwise": effects.netted([each.owed for each in plan.alternatives]) if plan else [],
            "cost": effects.netted([swap.spread for swap in plan.swaps]) if plan else [],
            "lines_open": lines.lines_are_open(self.record, self.now),
        }

    def _roll_over(self) -> dict[str, Any]:
        cycle, grounds = self.record, []
        try:
            rolling_over.check_allowed(cycle)
        except Refused as refusal:
            return {"refusal": str(refusal)}
        for ground in RollOver.Ground:
            try:
                grounds.append((ground, True, rolling_over.check_ground(cycle, ground)))
            except Refused as refusal:
                grounds.append((ground, False, str(refusal)))
        returned = effects.pay_ins(cycle)
        members = [
            (each, [money for member, money in returned if member.code == each.code])
            for each in effects.effects_of(cycle, Plan((), (), ()))
        ]
        return {"to": rolling_over.roll_over_day(cycle, self.now), "grounds": grounds, "members": members}


def _convertible(cycle: Cycle) -> list[tuple[Member, Money]]:
    """The deferred payments that the house lacks the currency for, having paid it to others (3.3.4 (1))."""
    funds, found = funds_for(cycle), []
    for position in positions(cycle.day):
        if amount := late_payments.convertible(position, funds[position.currency].left):
            found.append((position.member, Money(amount, position.currency)))
    return found


class FactsPanel(PanelView):
    right = Right.READ_HOUSE
    queryset = Cycle.objects.all()
    template_name = "settlement/incidents/facts.html"

    def context(self) -> dict[str, Any]:
        cycle, closed = self.record, self.record.status == Cycle.Status.CLOSED
        free = lines.free_lines(cycle)
        asked = Request.objects.filter(
            action__in=["step-in", "roll-over"], arguments__day=cycle.day.isoformat()
        )
        return {
            "shortfalls": effects.shortfalls(cycle),
            "shared_banks": rolling_over.shared_banks(cycle),
            "obstacles": pay_out.obstacles(cycle) if closed else [],
            "needs_decision": needs_decision(cycle),
            "funds": [
                (currency, funds, sum(free[currency].values(), ZERO))
                for currency, funds in (funds_for(cycle) if closed else {}).items()
            ],
            "convertible": _convertible(cycle) if closed else [],
            "requests": asked.select_related("maker")[:3],
        }


class MeasuresPanel(PanelView):
    right = Right.READ_HOUSE
    queryset = Cycle.objects.all()
    template_name = "settlement/incidents/measures.html"

    def context(self) -> dict[str, Any]:
        cycle = self.record
        members = Member.objects.in_bulk(field_name="code")

        def held(code: str, money: Money) -> Explained:
            kind = Kind.TRAPPED if code else Kind.FROZEN
            return Explained(money, booked(members.get(code), kind, money.currency, due=cycle.day))

        trapped = [
            (code, held(code, Money(amount, currency)))
            for currency in CLS_CURRENCIES
            for code, amount in outages.trapped_amounts(cycle, currency).items()
        ]
        return {
            "step_ins": [
                (each, [Money(Decimal(amount), currency) for currency, amount in each.own_funds.items()])
                for each in cycle.step_ins.all()
            ],
            "drawings": Drawing.objects.filter(step_in__cycle=cycle).select_related("member", "near_leg"),
            "alternatives": AlternativePayment.objects.filter(step_in__cycle=cycle).select_related("member"),
            "charges": Charge.objects.filter(day=cycle.day)
            .select_related("member", "payment")
            .order_by("pk"),
            "roll_over": RollOver.objects.filter(cycle=cycle).first(),
            "trapped": trapped,
        }


class TodayPanel(PanelView):
    """Nothing on a good day."""

    right = Right.READ_HOUSE
    template_name = "settlement/incidents/today.html"

    def context(self) -> dict[str, Any]:
        closed = Cycle.objects.filter(status=Cycle.Status.CLOSED)
        return {"waiting": [(cycle, reasons) for cycle in closed if (reasons := pay_out.undecided(cycle))]}
