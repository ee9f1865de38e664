"""A compression run, taken as far as its proposal."""

from datetime import timedelta

from backoffice.files.conventions import UNSTATED
from clearing.lifecycle.compression import proposals, runs
from clearing.lifecycle.compression.reading import read_proposal
from tests.clearing.lifecycle.events import by

HEADER = "action,member,transaction,side,notional,fixed_rate_percent,fee,currency"


def open_run(house):
    """Nominations close in a minute."""
    times = {"nominate_by": house.now + timedelta(minutes=1), "accept_by": house.now + timedelta(hours=2)}
    return runs.open_run(provider="Tidy Books", **times, actor=house.maker, now=house.now)


def nominate(house, run, *swaps):
    for swap in swaps:
        runs.nominate(run, transactions=[swap.pk], has_signed=True, **by(house, swap.pool.member.code))


def propose(house, run, *lines, header=HEADER):
    """Loaded as nominations close."""
    rows = read_proposal("\n".join([header, *lines]).encode(), UNSTATED)
    return proposals.load(run, rows, source="proposal.csv", actor=house.maker, now=run.nominate_by).event
