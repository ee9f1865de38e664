"""Two runs of the same days, one undisturbed and one with faults, and the verdict."""

import sys
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta

from backoffice.timetable.models import JobRun
from backoffice.verification import verify
from clearing.trades.models import Trade
from demo import schema
from demo.faults import books, days
from demo.faults.playing import Run
from demo.faults.sabotage import FAULTS, Saboteur
from demo.faults.servers import Servers, Stuck
from rulebook.frankfurt import spoken


def hold(servers: Servers, *, seed: int, hours: int, faults: int) -> int:
    """Print the report, and return the exit code."""
    schema.create_or_migrate()
    tokens, until = days.found(), days.START + timedelta(hours=hours)
    try:
        _say(f"Playing until {spoken(until)}, undisturbed")
        calm, expected, wrong = _play(servers, tokens, Saboteur([], 0, seed), seed, until)
        _say(f"Playing the same {len(calm.steps)} steps with faults")
        saboteur = Saboteur(calm.steps, faults, seed)
        rough, found, more = _play(servers, tokens, saboteur, seed, until)
    except Stuck as stuck:
        _say(f"FAILED: {stuck} Keep the servers' logs with --logs.")
        return 1

    expected["orders at the banks"], found["orders at the banks"] = calm.gateway.orders, rough.gateway.orders
    wrong += [*more, *books.differences(expected, found)]
    if saboteur.struck.total() < faults:
        wrong.append(f"These days have room for {saboteur.struck.total()} faults only. Give more --hours.")
    _say(
        f"\n{'Fault':34}Times  During a transaction",
        *(
            f"{each.name:34}{saboteur.struck[each.name]:5}"
            + (f"{saboteur.mid_transaction[each.name]:22}" if each.sudden else "")
            for each in FAULTS
        ),
        f"\nCalls that had to be repeated: {rough.callers.unanswered}",
        f"Servers that ended by themselves: {_listed(servers.ended_by_themselves) or 'none'}",
        f"Compared: {_listed(Counter({name: rows.total() for name, rows in expected.items()}))}\n",
        *wrong,
        "FAILED" if wrong else f"After {faults} faults the books equal those of the undisturbed run.",
    )
    return 1 if wrong else 0


def _play(
    servers: Servers, tokens: dict[str, str], saboteur: Saboteur, seed: int, until: datetime
) -> tuple[Run, books.Books, list[str]]:
    with servers.copy_of_house():
        run = Run(servers, tokens, saboteur.hinder)
        run.play(seed, until)
        return run, books.read(), list(_wrong_in_itself(run))


def _wrong_in_itself(run: Run) -> Iterator[str]:
    stored = dict(Trade.objects.values_list("trade_id", "status"))
    for trade_id, told in run.acknowledged.items():
        if trade_id not in stored or told not in (Trade.Status.QUEUED, stored[trade_id]):
            yield f"{trade_id} was acknowledged as {told}, and is {stored.get(trade_id, 'lost')}."
    yield from (f"{name} was sent {times} times." for name, times in run.gateway.orders.items() if times > 1)
    yield from (
        f"{each} failed: {each.outcome}" for each in JobRun.objects.filter(status=JobRun.Status.FAILED)
    )
    yield from (fault for faults in verify().values() for fault in faults)


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{count:,} {name}" for name, count in counts.items())


def _say(*lines: str) -> None:
    sys.stdout.write("\n".join(lines) + "\n")
    sys.stdout.flush()
