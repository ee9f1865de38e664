"""What is next for each unit of the portfolio, and for its bonds."""

from collections.abc import Iterator
from datetime import datetime

from clearing.defaults.auctions.awarding import has_lapsed
from clearing.defaults.bonds.dealing import undealt
from clearing.defaults.cases import book
from clearing.defaults.cases.tasks import Task, address, ask
from clearing.defaults.measures.allocating import decided_auctions
from clearing.defaults.measures.residual import residues
from clearing.defaults.models import Auction, Case
from clearing.defaults.porting.elections import closed_out
from clearing.novation.changes import open_transactions
from rulebook.frankfurt import day_of


def tasks(case: Case, now: datetime) -> Iterator[Task]:
    live = {auction.unit: auction for auction in case.auctions.filter(status__in=Auction.LIVE)}
    yield from (_for_auction(auction, now) for auction in live.values())
    agreements = closed_out(case, now)
    units = book.counts(open_transactions(now).filter(pool__agreement__in=agreements))
    for unit, count in units.items():
        if unit.name not in live:
            yield from _for_residues(case, unit)
            yield _for_unit(case, unit, count)
    if not units and book.paying_on(day_of(now), agreements).exists():
        yield Task("Nothing is left to pass on. The last variation margin comes with the next close.")
    for bond in case.bonds.select_related("case__member"):
        if (left := undealt(bond)) and not (bond.is_for_sale and bond.isin in live):
            yield Task(
                f"{bond.get_side_display()} {left:,} of {bond.isin}.", None, "Open", bond.get_absolute_url()
            )


def _for_auction(auction: Auction, now: datetime) -> Task:
    if auction.status == Auction.Status.AWARDED:
        return Task(f"{auction} is awarded, and passes at its settlement time.", auction.settles_at)
    if auction.is_sealed(now):
        text = f"{auction} takes bids until it expires."
        return Task(text, auction.expires_at, "Open", auction.get_absolute_url())
    if has_lapsed(auction, now):
        text = f"{auction} was not awarded by its settlement day, so its bids have lapsed."
        return ask(text, "Cancel", "cancel-auction", None, auction=auction.pk)
    return ask(f"{auction} has expired.", "Award", "award-auction", auction.accepts_at, auction=auction.pk)


def _for_residues(case: Case, unit: book.Unit) -> Iterator[Task]:
    for residue in residues(case, unit.name):
        auction = residue.auction
        for member in residue.owing:
            yield Task(
                f"Offer {member} its share of what {auction} left unsold, for {residue.price_for(member)}.",
                None,
                "It accepts",
                address("settle-residual-units", auction=auction.pk, member=member),
                (("Charge the cost instead", address("charge-residual-exposure", auction=auction.pk)),),
            )


def _for_unit(case: Case, unit: book.Unit, count: int) -> Task:
    where, tried = {"member": case.member, "unit": unit.name}, len(decided_auctions(case, unit.name))
    hedge, field = ("hedge-with-forward", "pair") if unit.segment.pair else ("hedge-with-swap", "currency")
    others = [
        ("Hedge", address(hedge, member=case.member, **{field: unit.name})),
        ("Trade", address("trade-portfolio", **where)),
    ]
    if tried:
        others.append(("Settle in cash", address("settle-portfolio-in-cash", **where)))
    if tried > 1:
        others.append(("Allocate", address("allocate-portfolio", **where)))
    text = f"{'Transactions that no auction has covered' if tried else 'Open transactions'} in {unit.name}"
    label = "Auction again" if tried else "Auction"
    return Task(f"{text}: {count:,}.", None, label, address("announce-auction", **where), tuple(others))
