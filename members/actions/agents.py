"""Appointing and releasing a basic member's clearing agent. Both take effect on approval."""

from datetime import date

from django import forms

from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.notices.notifying import notify
from members import fields
from members.actions.base import TermsAction
from members.models import ClearingAgency, Licence, StandardAgreement
from members.terms import nomination, rate_licence
from rulebook.errors import Refused
from rulebook.frankfurt import day_of


class MemberForm(forms.Form):
    member = fields.member_field(label="Basic member")


class AgentForm(MemberForm):
    agent = fields.member_field(label="Clearing agent")
    agent_pays = forms.BooleanField(required=False, label="Margin moves through the agent's cash accounts")


class AgencyAction(TermsAction):
    def present(self, today: date) -> ClearingAgency | None:
        return self.member.agencies.on(today).first()

    def hand_over(self, approval: Approval, new: ClearingAgency | None) -> None:
        today = day_of(approval.now)
        if old := self.present(today):
            self.member.agencies.end(today)
            notify(
                old.agent_id,
                f"Your appointment for {self.member} has ended",
                approval.reason,
                now=approval.now,
            )
        if new:
            new.save()
            body = "You now see its margin and collateral, and can ask for movements in its name."
            notify(new.agent_id, f"You are the clearing agent of {self.member}", body, now=approval.now)
        self.member.agreements.filter(kind=StandardAgreement.Kind.OWN).update(agency=new)


def _described(agency: ClearingAgency | None) -> str:
    if agency is None:
        return "None"
    return f"{agency.agent}; margin is paid by {agency.agent if agency.agent_pays else agency.member}"


@register
class AppointAgent(AgencyAction):
    name = "appoint-clearing-agent"
    title = "Appoint a clearing agent"
    form = AgentForm

    def check(self, today: date) -> Preview:
        agent = self.arguments["agent"]
        for firm, kind in ((self.member, Licence.Kind.BASIC), (agent, Licence.Kind.GENERAL)):
            licence = rate_licence(firm, today)
            if not (licence and licence.kind == kind):
                raise Refused(f"{firm} holds no {kind} licence for rate swaps.")
        self.new = ClearingAgency(
            member=self.member, agent=agent, agent_pays=self.arguments["agent_pays"], valid_from=today
        )
        nomination(agent if self.new.agent_pays else self.member, self.member.clearing_currency, today)
        before, after = _described(self.present(today)), _described(self.new)
        if before == after:
            raise Refused("This appointment is already in force.")
        return self.described(f"{agent} as clearing agent", Change("Clearing agent", before, after))

    def change(self, approval: Approval) -> str:
        self.hand_over(approval, self.new)
        return f"Your clearing agent is {_described(self.new)}."


@register
class ReleaseAgent(AgencyAction):
    name = "release-clearing-agent"
    title = "Release a clearing agent"
    form = MemberForm

    def check(self, today: date) -> Preview:
        if (present := self.present(today)) is None:
            raise Refused(f"{self.member} has no clearing agent.")
        return self.described(
            f"{present.agent} released as clearing agent",
            Change("Clearing agent", _described(present), "None"),
            notes=["A basic member clears no new trades without an agent."],
        )

    def change(self, approval: Approval) -> str:
        self.hand_over(approval, None)
        return "Margin moves through your own cash accounts. A basic member needs an agent for new trades."
