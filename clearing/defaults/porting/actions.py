"""Recording the notice that a client has sent to the house, and moving the client."""

from datetime import datetime
from typing import ClassVar

from django import forms
from django.core.exceptions import ValidationError

from backoffice.approvals.fields import MomentField
from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.defaults.cases import book
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.locking import lock_account, lock_case
from clearing.defaults.measures.passing import own_account
from clearing.defaults.models import Case, Election, Porting
from clearing.defaults.porting import elections, moving
from clearing.payments.locks import lock_cash
from members.admission import register_member
from members.fields import account_field, bank_field, member_field
from members.identifiers import validate_bic, validate_code
from members.models import Member, StandardAgreement, TransactionAccount
from members.terminations import is_terminated
from members.terms import lock_terms
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken


class ElectionForm(forms.Form):
    agreement = forms.ModelChoiceField(
        StandardAgreement.objects.filter(member__default_case__isnull=False)
        .exclude(kind__in=elections.NOT_SEGREGATED)
        .select_related("member"),
        label="Client",
        error_messages={"invalid_choice": "Only a segregated client of a terminated member can elect."},
    )
    choice = forms.ChoiceField(choices=Election.Choice.choices)
    replacement = member_field(label="Replacement member", required=False)
    received_at = MomentField(label="Its notice came at")


@register
class RecordElection(CaseAction):
    name = "record-election"
    title = "Record a client's election"
    form = ElectionForm

    def preview(self, now: datetime) -> Preview:
        agreement = self.arguments["agreement"]
        self.election = election = Election(case=lock_account(agreement.member), **self.arguments)
        elections.check(election, now)
        choice = f"Move to {election.replacement}" if election.replacement else election.get_choice_display()
        return Preview(
            f"{agreement.client_name}: {choice}",
            tuple(Change(pool.code, "Frozen", choice) for pool in agreement.pools.filter(closed_on=None)),
            (f"The notice came at {spoken(election.received_at)}.",),
            agreement.member_id,
        )

    def apply(self, approval: Approval) -> Election:
        return elections.record(self.election, approval.now)


class MoveForm(forms.Form):
    election = forms.ModelChoiceField(
        Election.objects.filter(status=Election.Status.FIRM, case__closed_at=None)
        .exclude(choice=Election.Choice.CLOSE_OUT)
        .select_related("agreement", "case__member"),
        error_messages={"invalid_choice": "This is no firm election to be moved."},
    )


@register
class PortClient(CaseAction):
    name = "port-client"
    title = "Move a client's transactions and collateral"
    form: ClassVar[type[forms.Form]] = MoveForm

    def preview(self, now: datetime) -> Preview:
        election = self.arguments["election"]
        lock_cash()
        lock_terms()
        case = lock_case(election.case.member)
        self.porting = Porting.objects.filter(election=election).first()
        self.belongings = found = moving.Belongings(election.agreement, now)
        name, to = election.agreement.client_name, self.destination(election, now)
        if self.porting and not found:
            raise Refused(f"{name} has nothing left with {case.member}.")
        counts = book.counts(found.transactions)
        changes = [Change(f"Transactions in {unit.name}", f"{n:,}", f"To {to}") for unit, n in counts.items()]
        changes += [Change(f"{each.pool}, {each.name}", str(each), f"To {to}") for each in found.assets]
        changes += [
            Change(f"{pool}, daily cash in {money.currency}", str(money), f"Settled with {to}")
            for pool, money in found.daily_cash
        ]
        note = "Its sub pools become one pool. Any shortfall there is called as usual."
        return Preview(f"Move {name} to {to}", tuple(changes), (note,), case.member_id)

    def destination(self, election: Election, now: datetime) -> str:
        if self.porting:
            return self.porting.account.code
        if election.replacement is None:
            raise Refused("This client takes part itself. Admit it as an interim participant.")
        elections.check_licence(election, election.replacement, day_of(now))
        return election.replacement.code

    def account(self, election: Election, approval: Approval) -> TransactionAccount:
        assert election.replacement
        return moving.open_account(election, election.replacement)

    def apply(self, approval: Approval) -> Case:
        election: Election = self.arguments["election"]
        porting = self.porting or Porting.objects.create(
            election=election, account=self.account(election, approval), made_at=approval.now
        )
        moving.move(porting, self.belongings, approval.approver, approval.now)
        return election.case


class InterimForm(MoveForm):
    code = forms.CharField(
        max_length=12,
        validators=[validate_code],
        help_text="A new one, unless the client is a member already.",
    )
    bic = forms.CharField(label="Its BIC", validators=[validate_bic])
    bank = bank_field(label="Its nostro bank")
    account = account_field()


@register
class AdmitInterimParticipant(PortClient):
    """It gets no licence, so it holds and margins what it has, and clears nothing new."""

    name = "admit-interim-participant"
    title = "Let a client take part itself in the interim"
    form = InterimForm

    def destination(self, election: Election, now: datetime) -> str:
        client, code = election.agreement, self.arguments["code"]
        if election.replacement or self.porting:
            raise Refused(f"{client.client_name} has a replacement member, or has been moved already.")
        self.firm = Member.objects.filter(lei=client.client_lei).first() or Member(
            code=code,
            name=client.client_name,
            lei=client.client_lei,
            bic=self.arguments["bic"],
            clearing_currency=election.case.member.clearing_currency,
        )
        if self.firm.code != code or (self.firm.pk and is_terminated(self.firm.pk)):
            raise Refused(
                f"{client.client_name} is the member {self.firm}. Give that code, unless it is terminated."
            )
        try:
            self.firm.full_clean()
        except ValidationError as error:
            raise Refused(" ".join(error.messages)) from error
        return f"{code} (account {self.arguments['account']} at {self.arguments['bank']})"

    def account(self, election: Election, approval: Approval) -> TransactionAccount:
        firm, today, found = self.firm, day_of(approval.now), self.belongings
        if not firm.pk:
            register_member(firm, actor=approval.approver, now=approval.now)
        currencies = {
            firm.clearing_currency,
            "USD",
            *(unit.currency for unit in book.counts(found.transactions)),
        }
        currencies |= {money.currency for _, money in found.daily_cash}
        currencies |= {each.name for each in found.assets if each.is_cash}
        for currency in sorted(currencies - {each.currency for each in firm.nominations.from_day(today)}):
            firm.nominations.create(
                currency=currency,
                bank=self.arguments["bank"],
                account=self.arguments["account"],
                valid_from=today,
            )
        return own_account(firm)
