"""Finding the winners, and judging those who had to bid (6; Chapter I 7.5.3)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction

from clearing.defaults.auctions import announcing, bidding, sealing
from clearing.defaults.models import Auction, Award, Bid, Participant, Verdict
from clearing.defaults.models.auctions import SHARE_PLACES
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults import bonds, conduct
from rulebook.defaults.bidding import Offer, accept
from rulebook.defaults.conduct import Grade
from rulebook.frankfurt import day_of, spoken
from rulebook.money import Money, to_places
from rulebook.parameters import Parameters

Won = dict[Offer, int]


@dataclass(frozen=True, slots=True)
class Outcome:
    """Unsaved. `reference` is a bond auction's reference price."""

    awards: list[Award]
    verdicts: list[Verdict]
    reference: Fraction | None


def valid_bids(auction: Auction) -> list[Bid]:
    """All others count as never made (5.2)."""
    standing = sealing.BIDS.filter(participant__auction=auction, status=Bid.Status.STANDING)
    return [
        bid
        for bid in standing.exclude(invitee__suspended=True)
        if bidding.may_bid(bid.participant) and not bidding.fault_of(bid, auction)
    ]


def has_lapsed(auction: Auction, now: datetime) -> bool:
    """Bids are for the portfolio of the settlement day (6.3). Without any, it has failed whatever the day."""
    is_late = auction.status == Auction.Status.ANNOUNCED and day_of(now) > day_of(auction.settles_at)
    return is_late and bool(valid_bids(auction))


def decide(auction: Auction, parameters: Parameters) -> Outcome:
    bids = {bid.offer: bid for bid in valid_bids(auction)}
    won = accept(bids, auction.units)
    # A bid for an invitee counts towards its member's duty (5.1.4).
    offers = {
        each: [offer for offer in bids if offer.member == each.member.code]
        for each in auction.participants.filter(duty=Participant.Duty.MANDATORY).select_related("member")
        if bidding.may_bid(each)
    }
    reference = bonds.reference_price(won, auction.bond.risk, parameters) if auction.bond and won else None
    if auction.bond:
        verdicts = [
            _for_bonds(each, own, reference or Fraction(0), parameters) for each, own in offers.items()
        ]
    elif auction.units == 1:
        verdicts = [_for_one_unit(each, own, won, parameters) for each, own in offers.items()]
    else:
        verdicts = _for_several_units(auction, offers, won, parameters)
    return Outcome([Award(bid=bids[offer], units=units) for offer, units in won.items()], verdicts, reference)


def _for_one_unit(
    participant: Participant, own: Sequence[Offer], won: Won, parameters: Parameters
) -> Verdict:
    if not own:
        penalty = conduct.non_bidder_penalty(participant.fund_part, participant.fund_whole, parameters)
        return Verdict(participant=participant, grade=Grade.MISSING, missed=1, used_first=1, penalty=penalty)
    (winner,), best = won, max(offer.price for offer in own)
    grade, first = conduct.classify(best, winner.price, participant.auction.unit_margin, parameters)
    return Verdict(participant=participant, grade=grade, used_first=to_places(first, SHARE_PLACES))


def _for_several_units(
    auction: Auction, offers: dict[Participant, list[Offer]], won: Won, parameters: Parameters
) -> list[Verdict]:
    """A share of the residual units takes the place of the penalty (Chapter I 7.5.3 (3) (v))."""
    verdicts = {each.member.code: _counted(each, own) for each, own in offers.items()}
    missed = {code: verdict.missed for code, verdict in verdicts.items()}
    residual = conduct.residual_shares(missed, sold=sum(won.values()), units=auction.units)
    for code, verdict in verdicts.items():
        verdict.used_first = 1 if verdict.missed else 0
        if code in residual:
            verdict.residual_share = to_places(residual[code], SHARE_PLACES)
        else:
            verdict.penalty = conduct.non_bidder_penalty(verdict.missed, auction.units, parameters)
    return list(verdicts.values())


def _for_bonds(
    participant: Participant, own: Sequence[Offer], reference: Fraction, parameters: Parameters
) -> Verdict:
    """What goes first, and the penalty, are worked out over all of a case's bond auctions together."""
    tally = bonds.tally(own, participant.minimum, reference, participant.auction.unit_margin, parameters)
    verdict = _counted(participant, own)
    verdict.credits, verdict.debits = tally.credits, tally.debits
    return verdict


def _counted(participant: Participant, own: Sequence[Offer]) -> Verdict:
    missed = max(participant.minimum - sum(offer.units for offer in own), 0)
    return Verdict(participant=participant, grade=Grade.MISSING if missed else Grade.COMPLETE, missed=missed)


def award(auction: Auction, outcome: Outcome, now: datetime) -> None:
    Award.objects.bulk_create(outcome.awards)
    Verdict.objects.bulk_create(outcome.verdicts)
    auction.status = Auction.Status.AWARDED if outcome.awards else Auction.Status.FAILED
    auction.save(update_fields=["status"])
    for participant in auction.participants.all():
        announcing.tell(participant, f"{auction} is decided", "\n".join(result_for(participant)), now)


def result_for(participant: Participant) -> list[str]:
    """All that a participant is told (6.4, 6.5): nothing of other bids, and no price but its own."""
    auction, lines = participant.auction, []
    for won in Award.objects.filter(bid__participant=participant).select_related("bid"):
        money = Money(abs(won.amount), auction.currency)
        side = f" of portfolio {auction.secret_side}" if auction.is_two_way else ""
        lines.append(
            f"You have won {won.units:,} of {auction.units:,} units{side}. "
            f"You {'receive' if won.amount < 0 else 'pay'} {money} at {spoken(auction.settles_at)}."
        )
    lines = lines or ["No bid of yours was accepted."]
    if verdict := Verdict.objects.filter(participant=participant).first():
        lines.append(_GRADES[Grade(verdict.grade)].format(missed=verdict.missed))
        if verdict.penalty:
            lines.append(
                f"Your penalty is {Money(verdict.penalty, FUND_CURRENCY)}. It is debited with the waterfall."
            )
        if verdict.residual_share:
            lines.append(f"You bear {verdict.residual_share:.2%} of the units that were not sold.")
    return lines


_GRADES = {
    Grade.SUFFICIENT: "Your bid was sufficient.",
    Grade.MEDIUM: "Your bid was medium, so part of your contribution is used before others'.",
    Grade.INSUFFICIENT: "Your bid was insufficient, so your contribution is used before others'.",
    Grade.COMPLETE: "You bid for all your mandatory units.",
    Grade.MISSING: "Mandatory units without a bid: {missed:,}. That puts your contribution ahead of others'.",
}
