"""A compression as the engine sees it: the plan of its proposal, and what it binds its parties to."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from clearing.lifecycle.compression import checks
from clearing.lifecycle.kinds import Amount, Kind, Moment, Plan, Strand, register
from clearing.lifecycle.models import Event, ProposalLine
from clearing.lifecycle.swaps import check_open
from clearing.novation.positions import Appraiser, Position, Side
from clearing.trades.models import Transaction
from clearing.trades.records import terms_from_json
from rulebook.frankfurt import spoken
from rulebook.money import Money
from rulebook.swaps.terms import AnySwap

FEE = "Compression fee"


@register
class Compression(Kind):
    name, title, clause = "compression", "Compression", "FCM II 2.5"
    cash_formula = "It is the fee that the provider's proposal states for this swap."
    moment = Moment.AT_ONCE
    needs_house = binds_on_consent = True
    names_parties = False

    def plan(self, event: Event, held: Sequence[Transaction], appraiser: Appraiser) -> Plan:
        """The checks ran when the proposal was loaded, and run again once the house has consented."""
        lines = list(
            ProposalLine.objects.filter(run=event.pk).select_related("account__pool__agreement__member")
        )
        if not lines:
            return Plan()
        check_open(held, appraiser.now)
        plan = plan_of(lines, {each.pk: each for each in held})
        if not event.awaits_house:
            checks.check(plan, appraiser)
        return plan

    def facts(self, event: Event) -> dict[str, str]:
        run = event.compression
        return {"Provider": run.provider, "Nominations close": spoken(run.nominate_by)}

    def can_spare_transactions(self, event: Event) -> bool:
        return not event.compression.proposal_at

    def bar_to_house_consent(self, event: Event) -> str:
        """The house's consent is the Compression Time, so it comes last (2.5 (3))."""
        if not event.compression.proposal_at:
            return f"{event} has no proposal yet."
        return "Not every member has accepted yet." if event.parties.filter(awaited=True).exists() else ""


def plan_of(lines: Sequence[ProposalLine], held: Mapping[int, Transaction]) -> Plan:
    """An amendment is a strand. The rest of a member's swaps in one currency are another."""
    together: defaultdict[object, list[tuple[Transaction | None, Position | None, str]]] = defaultdict(list)
    cash = []
    for line in lines:
        ended, started = held[line.ends_id] if line.ends_id else None, position_of(line)
        strand = line.ends_id if ended and started else (line.account.pool.agreement.member_id, line.currency)
        together[strand].append((ended, started, line.reference))
        if under := ended or started:
            cash.append(Amount(under, Money(line.fee, line.currency), FEE))
    strands = [
        Strand(
            [ended for ended, _, _ in own if ended],
            [started for _, started, _ in own if started],
            [reference for _, started, reference in own if started],
        )
        for own in together.values()
    ]
    return Plan(strands, cash)


def position_of(line: ProposalLine) -> Position | None:
    if line.stored_terms is None:
        return None
    terms = terms_from_json(line.stored_terms)
    assert isinstance(terms, AnySwap)
    return Position(line.account, terms, Side(line.side), line.settled_to_market, line.bilateral_until)
