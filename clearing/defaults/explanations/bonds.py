"""A defaulter's bond positions, and what the house has done with them."""

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, minus, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.defaults.bonds.dealing import undealt
from clearing.defaults.models import Bond, BondContract, BondDeal, BondDealer
from rulebook.default_fund import FUND_CURRENCY
from rulebook.money import Money

_CLAUSE = "Chapter I 7.5.3 (5), (6)"
_DEALS = {
    BondDeal.Way.AUCTION: "The price of the winning bid × the units awarded.",
    BondDeal.Way.TRADE: "The nominal × the price that the house agreed.",
    BondDeal.Way.CASH: "The counterparty's share of what was not delivered × the cash settlement price.",
}


@explains(Bond, "nominal", "left")
def position(bond: Bond, question: Question) -> Explanation:
    def money(record: Bond | BondContract | BondDeal) -> Money:
        return Money(record.nominal, bond.currency)

    if question.figure == "nominal":
        name, amount, formula = "Nominal", money(bond), "The sum over the rows of the uploaded table."
        terms = [plus(str(each.member), money(each)) for each in bond.contracts.select_related("member")]
    else:
        name, amount = "Left", Money(undealt(bond), bond.currency)
        formula = "The nominal, less what the house has sold, bought or settled in cash."
        terms = [
            plus("Nominal", money(bond), why(bond, "nominal")),
            *(minus(f"{each}, {each.member}", money(each)) for each in bond.deals.select_related("member")),
        ]
    return Explanation(f"{name} · {bond}", amount, formula, terms, clause=_CLAUSE, record=bond)


@explains(BondContract)
@explains(BondDeal)
def price(row: BondContract | BondDeal, question: Question) -> Explanation:
    bond = row.bond
    if isinstance(row, BondDeal):
        formula = _DEALS[BondDeal.Way(row.way)]
    else:
        formula = "What was agreed with the defaulter, as the uploaded table has it."
    inputs = [Input("Member", str(row.member)), Input("Nominal", Money(row.nominal, bond.currency))]
    return Explanation(
        str(row), Money(row.amount, bond.currency), formula, inputs, clause=_CLAUSE, record=bond
    )


@explains(BondDealer, "margin")
def average_margin(dealer: BondDealer, question: Question) -> Explanation:
    return Explanation(
        f"Average Additional Margin · {dealer}",
        Money(dealer.margin, FUND_CURRENCY),
        "It is as the uploaded table of dealers has it.",
        clause=_CLAUSE,
        record=dealer.case,
    )
