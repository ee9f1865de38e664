"""Announcing an auction, changing its terms and calling it off."""

import secrets
from collections.abc import Sequence
from datetime import datetime
from typing import ClassVar

from django.forms import Form

from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.defaults.auctions import announcing, awarding, forms, participants
from clearing.defaults.cases import book
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.locking import lock_account
from clearing.defaults.models import Auction, Participant
from clearing.defaults.porting.elections import closed_out
from clearing.margin.pricing import Pricing
from rulebook.calendars import ONE_DAY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import to_cents


class AuctionAction(CaseAction):
    """About an auction that is announced and not yet decided."""

    form: ClassVar[type[Form]] = forms.AuctionForm

    def locked(self) -> Auction:
        lock_account(self.arguments["auction"].case.member)
        self.auction = announcing.lock(self.arguments["auction"])
        if self.auction.status != Auction.Status.ANNOUNCED:
            raise Refused(f"{self.auction} is {self.auction.status}.")
        return self.auction

    def locked_before_expiry(self, now: datetime) -> Auction:
        if not self.locked().is_sealed(now):
            raise Refused(f"{self.auction} has expired and its bids are open, so it can only be awarded.")
        return self.auction


def announcement(auction: Auction, drawn: Sequence[Participant], what: str, now: datetime) -> Preview:
    announcing.check_times(auction, now)
    if live := auction.case.auctions.filter(unit=auction.unit, status__in=Auction.LIVE).first():
        raise Refused(f"{live} is still {live.status}.")
    duties = (
        Change(
            each.member.code,
            "",
            f"Must bid for {each.minimum:,}" if each.minimum else f"Released. {each.note}",
        )
        for each in drawn
    )
    return Preview(
        f"Auction {what} of {auction.case.member}",
        (*(Change(label, "", value) for label, value in announcing.terms(auction).items()), *duties),
        () if any(each.minimum for each in drawn) else ("Nobody is obliged to bid.",),
        auction.case.member_id,
    )


@register
class Announce(CaseAction):
    name = "announce-auction"
    title = "Announce an auction"
    form = forms.AnnouncementForm

    def preview(self, now: datetime) -> Preview:
        terms = dict(self.arguments)
        case, unit, release = (
            lock_account(terms.pop("member")),
            book.UNITS[terms["unit"]],
            terms.pop("release"),
        )
        self.auction = auction = Auction(case=case, group=unit.group, currency=unit.currency, **terms)
        settles_on, pricing = day_of(auction.settles_at), Pricing.at(now)
        self.lot = book.of_unit(book.open_on(settles_on + ONE_DAY, closed_out(case, now)), unit)
        if not (count := self.lot.count()):
            raise Refused(
                f"{case.member} has nothing in {unit.name} to auction that runs beyond {settles_on}."
            )
        _, margin = book.appraise(self.lot, unit, pricing)
        auction.unit_margin = to_cents(margin.amount / auction.units)
        self.drawn = participants.for_transactions(
            case, unit, book.products(self.lot), auction.units, pricing, release=release
        )
        return announcement(auction, self.drawn, f"{count:,} transactions in {unit.name}", now)

    def apply(self, approval: Approval) -> Auction:
        auction = self.auction
        auction.secret_side = secrets.choice("AB") if auction.is_two_way else "A"
        auction.save()
        auction.transactions.add(*self.lot.values_list("pk", flat=True))
        announcing.announce(auction, self.drawn, approval.now)
        return auction


@register
class Amend(AuctionAction):
    name = "amend-auction"
    title = "Amend an auction's terms"
    form = forms.AmendmentForm

    def preview(self, now: datetime) -> Preview:
        auction, given = self.locked_before_expiry(now), self.arguments
        before, expiry, settles_on = announcing.terms(auction), auction.expires_at, day_of(auction.settles_at)
        if given["maximum_spread"] is not None and not auction.is_two_way:
            raise Refused("Bids cannot be made two-way. Cancel the auction, and announce another.")
        narrower = given["maximum_spread"] is not None and given["maximum_spread"] < auction.maximum_spread
        if narrower and not given["prejudicial"]:
            raise Refused("A narrower spread can void bids that were made, so mark it as prejudicial.")
        for name in (*Auction.TIMES, "maximum_spread", "further_terms"):
            if given[name] not in (None, ""):
                setattr(auction, name, given[name])
        announcing.check_times(auction, now)
        after = announcing.terms(auction)
        changed = [label for label in after if after[label] != before.get(label)]
        if not changed:
            raise Refused("These are the present terms.")
        if day_of(auction.settles_at) != settles_on and not auction.bond_id:
            raise Refused("Another settlement day would be another portfolio. Cancel this auction instead.")
        if given["prejudicial"] and set(changed) <= {"Expiration", "Acceptance"}:
            raise Refused("An extension alone is not prejudicial (Auction Rules 4.4).")
        if given["prejudicial"] and auction.expires_at <= expiry:
            raise Refused("Extend the expiration, so that bidders have time to revoke (Auction Rules 4.3).")
        self.consequence = "Earlier bids may be revoked." if given["prejudicial"] else "Bids stand."
        if narrower:
            self.consequence += " One beyond the new spread no longer counts: revoke it and bid again."
        changes = tuple(Change(label, before.get(label, ""), after[label]) for label in changed)
        return Preview(f"Amend {auction}", changes, (self.consequence,))

    def apply(self, approval: Approval) -> Auction:
        auction = self.auction
        auction.revision += 1
        if self.arguments["prejudicial"]:
            auction.prejudicial_revision = auction.revision
        auction.save()
        for each in auction.participants.exclude(duty=Participant.Duty.SUSPENDED):
            announcing.send_terms(each, f"{auction} has new terms", approval.now, self.consequence)
        return auction


@register
class Cancel(AuctionAction):
    name = "cancel-auction"
    title = "Cancel an auction"

    def preview(self, now: datetime) -> Preview:
        if awarding.has_lapsed(auction := self.locked(), now):
            note = "Its settlement day is over. Nobody wins or is penalised, and it does not count as held."
        else:
            self.locked_before_expiry(now)
            note = "Its bids lapse and are never opened."
        return Preview(f"Cancel {auction}", (Change("Status", "announced", "cancelled"),), (note,))

    def apply(self, approval: Approval) -> Auction:
        auction = self.auction
        auction.status = Auction.Status.CANCELLED
        auction.save(update_fields=["status"])
        for each in auction.participants.all():
            announcing.tell(each, f"{auction} is cancelled", "Any bid of yours has lapsed.", approval.now)
        return auction
