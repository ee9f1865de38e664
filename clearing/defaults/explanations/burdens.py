"""What a default costs. A member learns its own share, and nothing of a bid, the loss or another's share."""

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.defaults import causes
from clearing.defaults.explanations.waterfalls import euros
from clearing.defaults.models import Burden, Due, Item
from clearing.ledger.explanations import GROUNDS
from clearing.ledger.models import Entry
from clearing.market.inputs import exchange_rates
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults.groups import GROUP_LABELS
from rulebook.defaults.waterfall import ASSESSED, CONTRIBUTED
from rulebook.money import ZERO

_BURDENS = {
    causes.CONTRIBUTION.name: "contribution",
    causes.ASSESSMENT.name: "assessment",
    causes.PENALTY.name: "penalty",
}
_LAYERS = {"contribution": (causes.CONTRIBUTION, CONTRIBUTED), "assessment": (causes.ASSESSMENT, ASSESSED)}


def _burden_behind(entry: Entry) -> Why | None:
    source = entry.source
    if isinstance(source, Due | Item):
        source = Burden.objects.filter(waterfall__case=source.case_id, member=entry.member_id).first()
    return why(source, _BURDENS[entry.cause]) if isinstance(source, Burden) else None


GROUNDS.update(dict.fromkeys(_BURDENS, _burden_behind))


@explains(Burden, *_LAYERS)
def borne(burden: Burden, question: Question) -> Explanation:
    (cause, layers), waterfall = _LAYERS[question.figure], burden.waterfall
    shares = waterfall.shares.filter(member=burden.member, layer__in=layers)
    available = sum((each.available for each in shares), ZERO)
    inputs = [
        Input("The most that could be used", euros(available)),
        Input("Determined", waterfall.applied_at),
    ]
    # How much of it the auctions put first would show a bidder the winning price.
    if question.by_staff:
        for share in shares.exclude(used=0):
            where = ", ".join(filter(None, [share.get_layer_display(), share.get_group_display()]))
            lead = why(
                waterfall,
                "used",
                layer=share.layer,
                payer=burden.member.code,
                group=GROUP_LABELS.get(share.group),
            )
            inputs.append(plus(f"{where}: used of {euros(share.available)}", euros(share.used), lead))
        inputs.append(Input("The whole loss", euros(waterfall.loss), why(waterfall, "loss")))
    return Explanation(
        f"{cause.title} · {burden.member}",
        euros(getattr(burden, question.figure)),
        (
            "What the earlier layers leave of the loss is shared within each layer, pro rata to what "
            "each payer has in it."
        ),
        inputs,
        clause=cause.clause,
        snapshot=waterfall.fix,
        record=burden,
    )


@explains(Burden, "penalty")
def penalty(burden: Burden, question: Question) -> Explanation:
    return Explanation(
        f"{causes.PENALTY.title} · {burden.member}",
        euros(burden.penalty),
        (
            "The penalties for the mandatory bids that it did not make. Where the rules allow it, the "
            "contribution used is deducted."
        ),
        [
            Input("Contribution used", euros(burden.contribution), why(burden, "contribution")),
            Input("Determined", burden.waterfall.applied_at),
        ],
        clause=causes.PENALTY.clause,
        snapshot=burden.waterfall.fix,
        record=burden,
    )


@explains(Due)
def due(owed: Due, question: Question) -> Explanation:
    inputs, snapshot = [], None
    burden = Burden.objects.filter(waterfall__case=owed.case_id, member=owed.member).first()
    if burden and (figure := _BURDENS.get(owed.purpose)):
        snapshot = burden.waterfall.fix
        inputs = [
            Input("In the waterfall", euros(getattr(burden, figure)), why(burden, figure)),
            *exchange_rates(snapshot, FUND_CURRENCY, owed.currency),
        ]
    return Explanation(
        f"{owed} · {owed.member}",
        owed.money,
        f"{owed.explanation} It is positive where the member receives.",
        [*inputs, Input("Determined", owed.made_at)],
        clause=owed.cause.clause,
        snapshot=snapshot,
        record=owed.payment,
    )
