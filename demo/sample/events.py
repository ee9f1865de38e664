"""Post-trade events that wait for ALPHA when the demo starts, and an old swap that waits for its cycle."""

from datetime import datetime, timedelta

from clearing.lifecycle import consenting
from clearing.lifecycle.compression import proposals, runs
from clearing.lifecycle.compression.reading import Action, Row
from clearing.lifecycle.terminating import terminate
from clearing.margin.pricing import Pricing
from clearing.novation.positions import Appraiser
from clearing.trades.models import Transaction
from demo.sample import logins, trade_source
from demo.sample.roster import millions
from rulebook.frankfurt import day_of
from rulebook.swaps.indices import ESTR

_NOMINATING, _ACCEPTING = timedelta(minutes=55), timedelta(hours=8)
_MEMBERS = ("ALPHA", "BRAVO")


def prepare(now: datetime) -> None:
    deal, today = trade_source.swap_dealer(now).any_swap, day_of(now)
    there = {"product": "ois", "index": ESTR.name, "payer": "ALPHA", "receiver": "BRAVO"}
    back = there | {"payer": "BRAVO", "receiver": "ALPHA"}
    long_ago = str(today - timedelta(days=28))
    records = [
        deal("TIDY-1", seasoned=False, **there),
        deal("TIDY-2", seasoned=False, **back),
        deal("UNWIND-1", seasoned=False, **back, notional=str(millions(200))),
        deal("OLD-1", seasoned=False, **there, trade_date=long_ago),
    ]
    trade_source.send_records(records, now)
    logins.agree("alpha", "agree-netting", now, member="ALPHA")
    times = {"nominate_by": now + _NOMINATING, "accept_by": now + _ACCEPTING}
    logins.agree("operator", "open-compression", now, provider="Made-up Compression Ltd", **times)


def nominate(now: datetime) -> None:
    for code in _MEMBERS:
        own = [each.pk for each in _swaps("TIDY", code)]
        runs.nominate(
            runs.RUNS.get(), transactions=own, has_signed=True, actor=logins.user(code.lower()), now=now
        )


def propose(now: datetime) -> None:
    """BRAVO has accepted the compression, and wants to halve another swap."""
    value, bravo = Appraiser(Pricing.at(now), now).value, logins.user("bravo")
    rows = [
        Row(0, Action.TERMINATE, code, value(each).amount, each.pk)
        for code in _MEMBERS
        for each in _swaps("TIDY", code)
    ]
    run = proposals.load(runs.RUNS.get(), rows, source="The provider", actor=logins.user("operator"), now=now)
    consenting.consent(run.event, actor=bravo, now=now)
    [unwound] = _swaps("UNWIND", "BRAVO")
    terminate(unwound, notional=millions(100), actor=bravo, now=now)


def _swaps(name: str, code: str) -> list[Transaction]:
    return list(
        Transaction.objects.filter(trade__trade_id__startswith=name, pool__agreement__member__code=code)
    )
