"""What the house does about events, each under four eyes."""

from datetime import date, datetime

from django import forms
from django.db.models import Model

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from clearing.lifecycle import consenting, terminating
from clearing.lifecycle.cessation import actions as cessation  # noqa: F401 - it registers its own
from clearing.lifecycle.compression import actions as compression  # noqa: F401 - it registers its own
from clearing.lifecycle.holding import lock
from clearing.lifecycle.kinds import kind_of
from clearing.lifecycle.models import Event, Link, NettingAgreement, NettingChoice, SuspensionAccount
from clearing.lifecycle.netting.choosing import check_agreed, netting_day
from clearing.lifecycle.transfers import kinds  # noqa: F401 - every process must know every kind
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from clearing.trades.models import Trade
from members import fields
from members.accounts.forms import FirmForm
from members.actions.accounts import AccountAction
from members.models import Licence, Member, StandardAgreement, TransactionAccount
from rulebook.errors import Refused
from rulebook.events.netting import Level, Method
from rulebook.frankfurt import day_of

_FCM_CLIENTS = (StandardAgreement.Kind.FCM_CLIENT, StandardAgreement.Kind.FCM_CLIENT_WITH_EXCESS)


class EventForm(forms.Form):
    event = forms.ModelChoiceField(
        Event.objects.filter(status=Event.Status.PROPOSED, awaits_house=True),
        error_messages={"invalid_choice": "No such event awaits the house's consent."},
    )


@register
class ConsentToEvent(Action):
    name = "consent-to-event"
    title = "Give the house's consent to an event"
    right = Right.OPERATE
    form = EventForm

    def preview(self, now: datetime) -> Preview:
        event = consenting.ripe_for_house(self.arguments["event"], now)
        parties = ", ".join(event.parties.values_list("member__code", flat=True))
        facts = [Change(label, "", text) for label, text in kind_of(event).facts(event).items()]
        return Preview(f"{event} of {parties}", (Change("The house's consent", "Awaited", "Given"), *facts))

    def apply(self, approval: Approval) -> Model:
        return consenting.consent_for_house(self.arguments["event"], now=approval.now)


class AnnulmentForm(forms.Form):
    trade = forms.ModelChoiceField(
        Trade.objects.all(),
        to_field_name="trade_id",
        widget=forms.TextInput,
        label="Trade id",
        error_messages={"invalid_choice": "There is no trade with this id."},
    )
    criterion = NoteField(
        label="Novation criterion that was not met", help_text="Both members are told this."
    )


@register
class TerminateInError(Action):
    name = "terminate-in-error"
    title = "Terminate a trade that was novated in error"
    right = Right.OPERATE
    form = AnnulmentForm

    def preview(self, now: datetime) -> Preview:
        lock(None)
        trade = self.arguments["trade"]
        pair = terminating.standing_pair(trade, now)
        locks = Link.objects.filter(transaction__in=pair, role=Link.Role.HELD)
        return Preview(
            f"Trade {trade} terminated by the house",
            tuple(
                Change(f"Transaction {each.pk} in {each.account}", describe(Position.of(each)), "Ended")
                for each in pair
            ),
            (
                "It ends at once, with no price or margin check. The next close returns variation margin.",
                *sorted({_giving_way(link.event) for link in locks}),
            ),
        )

    def apply(self, approval: Approval) -> Model:
        return terminating.annul(**self.arguments, actor=approval.approver, now=approval.now)


def _giving_way(event: Event) -> str:
    is_spared = kind_of(event).can_spare_transactions(event)
    return f"{event} will {'go on without it' if is_spared else 'be cancelled'}."


class MemberForm(FirmForm):
    member = fields.member_field()


@register
class AgreeNetting(AccountAction):
    name = "agree-netting"
    title = "Agree on netting and accumulation"
    form = MemberForm

    def check(self, today: date) -> Preview:
        if NettingAgreement.objects.filter(member=self.member, valid_to=None).exists():
            raise Refused(f"{self.member} has a netting agreement.")
        licences = self.member.licences.from_day(today)
        if not any(
            each.products == Licence.Products.INTEREST_RATE or each.cross_currency_swaps for each in licences
        ):
            raise Refused(f"{self.member} has no licence for rate swaps or cross-currency swaps.")
        return self.described("netting and accumulation", Change("Netting agreement", "None", "In force"))

    def change(self, approval: Approval) -> str:
        NettingAgreement.objects.supersede(day_of(approval.now), {"member": self.member})
        return "You can now designate swaps for netting, or have an account netted each night."


class SuspensionForm(FirmForm):
    account = forms.ModelChoiceField(
        TransactionAccount.objects.filter(closed_on=None, pool__agreement__kind__in=_FCM_CLIENTS),
        to_field_name="code",
        help_text="An FCM client account that was opened for the executing party.",
        error_messages={"invalid_choice": "There is no such open FCM client account."},
    )
    is_eligible = forms.BooleanField(
        label="The executing party may bunch orders and allocate them afterwards"
    )


@register
class OpenSuspensionAccount(AccountAction):
    name = "make-suspension-account"
    title = "Make an account a suspension account"
    form = SuspensionForm

    @property
    def member(self) -> Member:
        member: Member = self.arguments["account"].pool.member
        return member

    def check(self, today: date) -> Preview:
        account = self.arguments["account"]
        check_agreed(self.member, today)
        if NettingAgreement.objects.on(today).filter(member=self.member, valid_to__isnull=False).exists():
            raise Refused(f"{self.member} has given notice on its netting agreement.")
        if SuspensionAccount.objects.filter(account=account).exists():
            raise Refused(f"{account} is a suspension account.")
        executing_party = Change("Executing party", "", account.pool.agreement.client_name)
        return self.described(f"suspension account {account}", executing_party)

    def change(self, approval: Approval) -> str:
        key = {"account": self.arguments["account"]}
        SuspensionAccount.objects.create(**key, since=day_of(approval.now))
        nightly = {"level": Level.SAME_HISTORY.value, "nightly": Method.NETTING.value}
        NettingChoice.objects.supersede(netting_day(approval.now), key, **nightly)
        return "Bunched orders in it can be allocated to clients. Opposite swaps in it are netted each night."
