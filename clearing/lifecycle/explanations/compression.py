"""A member's part of a compression proposal."""

from django.http import Http404

from backoffice.access.scope import visible
from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Lead, plus, terms_of
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.lifecycle.compression.figures import outcomes
from clearing.lifecycle.compression.kind import Compression
from clearing.lifecycle.models import CompressionRun, ProposalLine
from clearing.market.snapshots import snapshot_at
from rulebook.money import Money

# Each figure's name, the column of the proposal that it adds up, and its formula.
_FIGURES = {
    "notional_ended": ("Notional ended", "notional_ended", "The notionals of the swaps that it ends."),
    "notional_started": (
        "Notional started",
        "notional_started",
        "The notionals of the swaps that it starts.",
    ),
    "value": (
        "Change in value",
        "value",
        "The present value of what starts less that of what ends, when the proposal was loaded.",
    ),
    "fees": ("Fees received", "fee", "The fees as the provider's proposal states them."),
    "gain": ("Together", "", "The change in value, and the fees that make up for it."),
}


@explains(CompressionRun, *_FIGURES)
def proposed(run: CompressionRun, question: Question) -> Explanation:
    member, currency = question.code("member"), question.currency()
    lines = visible(run.lines.filter(account__pool__agreement__member__code=member), question.user)
    lines = lines.filter(currency=currency).select_related("account__pool__agreement__member")
    if not (found := outcomes(lines.defer("stored_terms"))) or run.proposal_at is None:
        raise Http404("The proposal has no such part.")

    def money(figure: str) -> Money:
        return Money(getattr(found[0], figure), currency)

    name, column, formula = _FIGURES[question.figure]
    if column:
        terms = terms_of(lines.exclude(**{column: 0}), column, currency, _named)
    else:
        terms = [
            plus(_FIGURES[each][0], money(each), why(run, each, member=member, currency=currency))
            for each in ("value", "fees")
        ]
    return Explanation(
        f"{name} · {member} in {run}",
        money(question.figure),
        formula,
        terms,
        clause=Compression.clause,
        snapshot=snapshot_at(run.proposal_at) if column == "value" else None,
        record=run,
    )


def _named(line: ProposalLine) -> tuple[str, Lead]:
    swap = f"Transaction {line.ends_id}" if line.ends_id else f"New swap {line.reference}".strip()
    return f"{swap} in {line.account.code}", None
