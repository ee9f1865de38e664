"""What a pool's collateral counts for, and how far it covers the requirement."""

from django.urls import reverse

from backoffice.explaining.explanation import Explanation, Input, Lead, percent, plus
from backoffice.explaining.question import Question
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from clearing.margin.explanations.sums import Sum, explains_cover
from clearing.margin.workings import Asset
from rulebook.collateral import is_cash
from rulebook.money import Money

_CLAUSE = "1.2.3 (1) 9"


@explains_cover("collateral")
def collateral(own: Sum, question: Question) -> Explanation:
    terms = [
        plus(_name(each), Money(each.counted, own.currency), own.why("counted", asset=each.name))
        for each in own.workings.assets
    ]
    formula = "What each asset counts for after haircuts and limits." if terms else "The pool holds nothing."
    return own.line("collateral", formula, terms)


@explains_cover("counted")
def counted(own: Sum, question: Question) -> Explanation:
    asset = _asked(own, question)
    inputs = [
        Input(
            "Market value",
            Money(asset.market_value, asset.currency),
            own.why("market_value", asset=asset.name),
        ),
        percent("Haircut", asset.haircut),
        *own.rates(asset.currency),
    ]
    formula = (
        "Market value × (1 − haircut), in the clearing currency. The haircuts of a bond, of a foreign "
        f"currency and of a stale price multiply. {asset.remarks}"
    )
    return own.explanation(_name(asset), _CLAUSE, Money(asset.counted, own.currency), formula, inputs)


@explains_cover("market_value")
def market_value(own: Sum, question: Question) -> Explanation:
    asset, cash = _asked(own, question), is_cash(question.arguments["asset"])
    inputs = [
        Input(
            label,
            Money(getattr(asset, figure), asset.currency),
            own.why(figure, asset=asset.name),
            sign * cash,
        )
        for label, figure, sign in (("Held", "held", 1), ("Reserved to leave", "reserved", -1))
    ]
    if not cash:
        inputs.append(Input("Price, in percent with accrued interest", asset.price))
    formula = "What is held, less what is reserved to leave" + ("." if cash else ", × the price.")
    amount = Money(asset.market_value, asset.currency)
    return own.explanation(f"Market value, {_name(asset)}", _CLAUSE, amount, formula, inputs, snapshot=None)


@explains_cover("held", "reserved")
def quantity(own: Sum, question: Question) -> Explanation:
    asset, pool = _asked(own, question), own.pool
    lead: Lead
    if question.figure == "reserved":
        formula, what = (
            "What was asked back, or is being paid or delivered out, and has not yet left.",
            "Movements",
        )
        lead = reverse("movements:list", query={"pool": pool.code})
    elif is_cash(asset.name):
        formula, what = (
            "The balance of the pool's account in the ledger, which holds only confirmed cash.",
            "Entries",
        )
        lead = booked(pool.member, Kind.COLLATERAL, asset.name, pool=pool.pk)
    else:
        formula, what = (
            "The nominal that the custodian has confirmed in, less that confirmed out.",
            "Deliveries",
        )
        lead = reverse("movements:deliveries", query={"pool": pool.code, "isin": asset.name})
    return own.explanation(
        f"{question.figure.capitalize()}, {_name(asset)}",
        _CLAUSE,
        Money(getattr(asset, question.figure), asset.currency),
        formula,
        [Input(what, "All of them, up to now", lead)],
        snapshot=None,
    )


@explains_cover("on_its_way")
def on_its_way(own: Sum, question: Question) -> Explanation:
    debits, calls = own.workings.on_its_way, reverse("margin:calls")
    inputs = [
        *(Input("Not yet confirmed", each, calls) for each in debits),
        *own.rates(*(each.currency for each in debits)),
    ]
    formula = "What the margin calls that the banks have yet to confirm will count for as collateral."
    return own.line("on_its_way", formula if debits else "No margin call awaits its bank.", inputs)


@explains_cover("shortfall")
def shortfall(own: Sum, question: Question) -> Explanation:
    terms = [own.term("requirement"), own.term("collateral", -1), own.term("on_its_way", -1)]
    formula = "What collateral leaves of the requirement. A debit that is on its way is not called twice."
    return own.line("shortfall", formula, terms, floor=True)


@explains_cover("headroom")
def headroom(own: Sum, question: Question) -> Explanation:
    terms = [own.term("collateral"), own.term("requirement", -1)]
    return own.explanation("Headroom", _CLAUSE, own.cover.headroom, "Collateral less the requirement.", terms)


def _asked(own: Sum, question: Question) -> Asset:
    assets = {each.name: each for each in own.workings.assets}
    return assets[question.choice("asset", assets)]


def _name(asset: Asset) -> str:
    return f"Cash in {asset.name}" if is_cash(asset.name) else asset.name
