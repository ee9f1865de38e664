"""The house's decisions on a change of nostro bank (3.13)."""

from datetime import date, datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.notices.alerts import clear_alert
from backoffice.rules.in_force import calendars
from members import fields, substitution
from members.exposure import excess_over_limit, others_at
from members.flags import causes_at, open_flags
from members.models import MaximumAmount, NostroBank, Substitution
from members.terms import MaximumAmounts, lock_terms, nomination
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

Status = Substitution.Status


class SubstitutionForm(forms.Form):
    substitution = forms.ModelChoiceField(
        Substitution.objects.filter(status__in=Substitution.UNDER_WAY).select_related(
            "member", "old_bank", "new_bank"
        ),
        error_messages={"invalid_choice": "No such substitution is under way."},
    )


class SubstitutionAction(Action):
    right = Right.MANAGE_MEMBERS
    move: Substitution

    def lock(self, now: datetime) -> Substitution:
        lock_terms(self.arguments["substitution"].member_id)
        substitution.complete_due(now)
        self.move = Substitution.objects.get(pk=self.arguments["substitution"].pk)
        if self.move.status not in Substitution.UNDER_WAY:
            raise Refused(f"This substitution is already {self.move.get_status_display().lower()}.")
        return self.move


class ApprovalForm(SubstitutionForm):
    shorter_notice_to = DayField(
        required=False,
        help_text="Leave empty for full notice. Shorter notice must cut no other member's maximum.",
    )


@register
class ApproveSubstitution(SubstitutionAction):
    """Approve a notice, or agree to shorten one that is approved already."""

    name = "approve-substitution"
    title = "Approve a substitution"
    form = ApprovalForm

    def preview(self, now: datetime) -> Preview:
        move, shorter = self.lock(now), self.arguments["shorter_notice_to"]
        bank = move.new_bank
        if not (bank and move.notice_on and move.notice_ends_on):
            raise Refused(f"{move.member} has yet to name its new bank.")
        if move.status != Status.NOTIFIED and not shorter:
            raise Refused("This substitution is already approved.")
        if event := open_flags().filter(bank=bank).first():
            raise Refused(f"The new bank is flagged. {event}.")
        if shorter:
            if not day_of(now) <= shorter < move.notice_ends_on:
                raise Refused(f"Shorter notice must end today or later, and before {move.notice_ends_on}.")
            _refuse_cuts_for_others(move, bank, move.notice_on, (shorter, move.notice_ends_on))

        old = nomination(move.member, move.currency, day_of(now))
        changes = [
            Change(f"{move.currency} account", f"{old.account} at {old.bank}", f"{move.account} at {bank}")
        ]
        if shorter:
            changes.append(Change("Notice ends", str(move.notice_ends_on), str(shorter)))
        earliest = calendars().house.following(shorter or move.notice_ends_on)
        notes = [f"Notice was received on {move.notice_on}. It takes effect on {earliest} at the earliest."]
        if not bank.recognised_on:
            notes.append(f"It takes effect only once {bank} is recognised.")
        return Preview(f"Substitution for {move}", tuple(changes), tuple(notes), move.member_id)

    def apply(self, approval: Approval) -> Substitution:
        move = self.move
        move.notice_ends_on = self.arguments["shorter_notice_to"] or move.notice_ends_on
        move.approved_on = move.approved_on or day_of(approval.now)
        move.status, move.effective_on = Status.APPROVED, None
        move.save()
        substitution.schedule(move, approval.now)
        if move.status == Status.APPROVED:
            substitution.tell(
                move, "Your change of bank is approved", "The bank awaits recognition.", approval.now
            )
        clear_alert(substitution.alert_key(move), now=approval.now)
        return move


def _refuse_cuts_for_others(
    move: Substitution, bank: NostroBank, notice: date, days: tuple[date, date]
) -> None:
    """Others at the new bank lose if it passes its limit, or if they were given a cut since the notice."""
    for day in days:
        others = others_at(bank, move.currency, move.member, day)
        maximum = MaximumAmounts([move.member_id], day).on(day, move.member_id, move.currency)
        if others and maximum and (excess := excess_over_limit(bank, move.member, maximum, day)):
            raise Refused(
                f"On {day} {bank} would pass its limit by {excess}, which would cut the maximum amounts of "
                f"{', '.join(map(str, others))}. Full notice is needed (3.13 (2))."
            )
        cuts = MaximumAmount.objects.from_day(day).filter(member__in=others, currency=move.currency)
        if cut := cuts.filter(cut_notified_on__gte=notice).first():
            raise Refused(
                f"Since the notice, the maximum amount of {cut.member} at {bank} was cut to {cut.money}. "
                "Full notice is needed (3.13 (2))."
            )


@register
class RevokeSubstitution(SubstitutionAction):
    name = "revoke-substitution"
    title = "Revoke a substitution"
    form = SubstitutionForm

    def preview(self, now: datetime) -> Preview:
        move = self.lock(now)
        change = Change("Status", move.get_status_display(), Status.CANCELLED.label)
        return Preview(f"Revoke the substitution for {move}", (change,), member_id=move.member_id)

    def apply(self, approval: Approval) -> Substitution:
        substitution.unschedule(self.move, Status.CANCELLED)
        clear_alert(substitution.alert_key(self.move), now=approval.now)
        substitution.tell(self.move, "Your change of bank is cancelled", "You keep your bank.", approval.now)
        return self.move


class DemandForm(forms.Form):
    member = fields.member_field()
    currency = fields.currency_choice(CLS_CURRENCIES)


@register
class ForceSubstitution(Action):
    """Make a member leave a flagged bank without delay. A notice that it has given stops running."""

    name = "force-substitution"
    title = "Force a substitution"
    right = Right.MANAGE_MEMBERS
    form = DemandForm

    def preview(self, now: datetime) -> Preview:
        member, currency = self.arguments["member"], self.arguments["currency"]
        lock_terms(member.pk)
        bank = nomination(member, currency, day_of(now)).bank
        self.causes = ", ".join(causes_at(bank)).lower()
        if not self.causes:
            raise Refused(f"{bank} is not flagged, so the house cannot make {member} leave it (3.13 (3)).")
        self.move = substitution.under_way(member, currency, now) or Substitution(
            member=member, currency=currency, old_bank=bank, status=Status.DEMANDED
        )
        if self.move.demanded_on:
            raise Refused(f"The house already demanded this on {self.move.demanded_on}.")
        return Preview(
            f"Force a substitution for {self.move}",
            (Change("Notice", f"To {self.move.notice_ends_on}" if self.move.pk else "Full", "None"),),
            (f"{bank}: {self.causes}.",),
            member.pk,
        )

    def apply(self, approval: Approval) -> Substitution:
        move = self.move
        move.demanded_on = day_of(approval.now)
        move.notice_ends_on = move.notice_ends_on and min(move.notice_ends_on, move.demanded_on)
        move.save()
        body = f"The cause is: {self.causes}. No notice period applies (3.13 (3))."
        substitution.tell(move, "You must change your nostro bank without delay", body, approval.now)
        if move.status == Status.SCHEDULED:
            substitution.schedule(move, approval.now)
        return move
