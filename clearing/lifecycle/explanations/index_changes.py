"""What an index change that is announced would do to a member's swaps."""

from django.http import Http404

from backoffice.access.scope import visible
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.lifecycle.cessation.kinds import facts, kind_for
from clearing.lifecycle.cessation.outcomes import candidates
from clearing.lifecycle.cessation.statements import FIGURES, FORMULA, preview
from clearing.lifecycle.models import IndexChange
from clearing.market.snapshots import snapshot_at


@explains(IndexChange, *FIGURES)
def previewed(change: IndexChange, question: Question) -> Explanation:
    """Of one transaction, or of an account's in one currency."""
    figure, held = question.figure, visible(candidates(change, question.now), question.user)
    if "transaction" in question:
        held = held.filter(pk=question.number("transaction"))
    else:
        held = held.filter(account__code=question.code("account"), currency=question.currency())
    statement = preview(change, held, question.now)
    if not statement.lines:
        raise Http404("It changes no such transaction.")
    total, first = statement.totals[0], statement.lines[0]
    if "transaction" in question:
        whose, formula = f"transaction {first.transaction}", FORMULA
        inputs = [Input(label, value) for label, value in facts(change).items()]
        inputs += [Input(FIGURES[name], *statement.cell(first, name)) for name in FIGURES if name != figure]
    else:
        whose, formula = total.account, "The sum over the account's transactions."
        inputs = [
            plus(f"Transaction {each.transaction}", *statement.cell(each, figure)) for each in statement.lines
        ]
    return Explanation(
        f"{FIGURES[figure]} · {whose}, as if it took effect now",
        getattr(total, figure),
        formula,
        inputs,
        clause=kind_for(change).clause,
        snapshot=snapshot_at(question.now),
        record=change,
    )
