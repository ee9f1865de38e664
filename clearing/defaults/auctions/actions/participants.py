"""Inviting, releasing and suspending (3.2, 3.3)."""

from datetime import datetime

from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.defaults.auctions import announcing, forms
from clearing.defaults.auctions.actions.terms import AuctionAction
from clearing.defaults.cases import book
from clearing.defaults.models import Auction, Invitee, Participant
from members.terms import licensed_members
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

Duty = Participant.Duty


class ParticipantAction(AuctionAction):
    def taking_part(self) -> Participant:
        member = self.arguments["member"]
        found = self.auction.participants.filter(member=member).exclude(duty=Duty.SUSPENDED).first()
        if found is None:
            raise Refused(f"{member} does not take part in {self.auction}.")
        self.participant = found
        return found

    def set_duty(self, duty: Duty, now: datetime) -> None:
        participant = self.participant
        participant.duty, participant.minimum, participant.note = duty, 0, self.arguments["cause"]
        participant.save()
        body = f"{announcing.duty_of(participant)}\n{participant.note}"
        announcing.tell(participant, f"You are {duty} in {self.auction}", body, now)


@register
class Invite(ParticipantAction):
    name = "invite-bidder"
    title = "Invite a bidder"
    form = forms.InvitationForm

    def preview(self, now: datetime) -> Preview:
        auction, today = self.locked_before_expiry(now), day_of(now)
        member, name, lei = (self.arguments[each] for each in ("member", "name", "lei"))
        if bool(name) != bool(lei):
            raise Refused("Give both the name and the LEI of a customer, or neither.")
        if name:
            if self.taking_part().duty == Duty.INVITED:
                raise Refused(
                    "A customer bids through a member that qualifies as mandatory (Auction Rules 3.2.2)."
                )
            if self.participant.invitees.filter(lei=lei).exists():
                raise Refused(f"{lei} has been invited already.")
        elif auction.participants.filter(member=member).exists():
            raise Refused(f"{member} has the terms already.")
        elif member not in licensed_members(today) or not (
            auction.bond_id
            or member.pk
            in book.licensed_for(book.UNITS[auction.unit], today, book.products(auction.transactions.all()))
        ):
            raise Refused(f"{member} holds no licence that covers {auction.unit}.")
        who = f"{name} ({lei}) through {member}" if name else member.code
        return Preview(f"Invite {who} to {auction}", (Change(who, "", "invited"),))

    def apply(self, approval: Approval) -> Auction:
        auction, name = self.auction, self.arguments["name"]
        if name:
            Invitee.objects.create(participant=self.participant, name=name, lei=self.arguments["lei"])
            body = "You may give it the terms and the portfolio. A bid that you make for it binds your firm."
            announcing.tell(self.participant, f"{name} is invited to {auction}", body, approval.now)
        else:
            invited = Participant(member=self.arguments["member"], duty=Duty.INVITED)
            announcing.announce(auction, [invited], approval.now)
        return auction


@register
class Release(ParticipantAction):
    name = "release-bidder"
    title = "Release a member from bidding"
    form = forms.ReleaseForm

    def preview(self, now: datetime) -> Preview:
        auction, participant = self.locked(), self.taking_part()
        if participant.duty != Duty.MANDATORY:
            raise Refused(f"{participant.member} is not obliged to bid.")
        return Preview(
            f"Release {participant.member} from {auction}",
            (Change("Duty", "mandatory", "released"),),
            (self.arguments["cause"], participant.note or "Only a serious cause allows this release."),
        )

    def apply(self, approval: Approval) -> Auction:
        self.set_duty(Duty.RELEASED, approval.now)
        return self.auction


@register
class Suspend(ParticipantAction):
    name = "suspend-bidder"
    title = "Suspend a bidder"
    form = forms.SuspensionForm

    def preview(self, now: datetime) -> Preview:
        auction, participant, lei = self.locked(), self.taking_part(), self.arguments["lei"]
        self.invitee = participant.invitees.filter(lei=lei, suspended=False).first()
        if lei and self.invitee is None:
            raise Refused(f"{lei} does not bid through {participant.member}.")
        return Preview(
            f"Suspend {self.invitee or participant.member} from {auction}",
            (Change("Duty", "invited" if lei else participant.duty, "suspended"),),
            (
                self.arguments["cause"],
                "Its bids will not count, nor those of any customer that bids through it.",
            ),
        )

    def apply(self, approval: Approval) -> Auction:
        if self.invitee:
            self.invitee.suspended = True
            self.invitee.save()
            subject = f"{self.invitee} is suspended from {self.auction}"
            announcing.tell(self.participant, subject, self.arguments["cause"], approval.now)
        else:
            self.set_duty(Duty.SUSPENDED, approval.now)
        return self.auction
