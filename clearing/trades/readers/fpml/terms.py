"""Which terms of an FX trade are read, which are disregarded, and which make it another product."""

import re
from collections.abc import Iterator, Sequence

from backoffice.files import xml

NON_DELIVERABLE = ("nonDeliverableSettlement", "nonDeliverableForward")  # FpML 5, and FpML 4
CURRENCIES = ("exchangedCurrency1", "exchangedCurrency2")
FEES = ("otherPartyPayment", "additionalPayment")

DESCRIPTIVE = {
    *(
        "productType",
        "productId",
        "primaryAssetClass",
        "secondaryAssetClass",
        "assetClass",
        "embeddedOptionType",
    ),
    *("tradeIdentifierReference", "legIdentifier", "confirmationSenderPartyReference"),
}
_OF_FX = {*DESCRIPTIVE, *FEES, "dealtCurrency", "tenorName", "tenorPeriod", "exchangeRate"}
_OF_A_SWAP = {*_OF_FX, "nearLeg", "farLeg", "fxSingleLeg"}
_OF_A_LEG = {
    *(*_OF_FX, *CURRENCIES, *NON_DELIVERABLE),
    *("valueDate", "currency1ValueDate", "currency2ValueDate", "businessCenters"),
}
_OF_A_PAYMENT = {
    *("payerPartyReference", "payerAccountReference", "receiverPartyReference", "receiverAccountReference"),
    *("paymentAmount", "paymentDate", "adjustedPaymentDate", "paymentType"),
    *("discountFactor", "presentValueAmount", "pricingStructureReference"),
}
# Break clauses (3.1.4.1 (9)), what the house's own terms replace (3.1.2 (2), 3.1.4.2), and provisions for
# unscheduled holidays (2024 text, 2.1.5.1 (21)).
_DISREGARDED = re.compile(
    "(?i:.*earlyTermination.*|.*breakClause.*|.*unscheduledHoliday.*)|cancelableProvision|disruption|settlementInformation"
    "|collateral|allocations|approvals|documentation"
)


def unknown_terms(
    trade: xml.Element, product: xml.Element, legs: Sequence[xml.Element]
) -> Iterator[xml.Element]:
    """Whatever might change the payments and is not understood.

    Inside the product that is any unknown element. Beside it, where vendors put their own notes, it is
    one that names an amount.
    """
    if product not in legs:
        yield from outside(product, _OF_A_SWAP)
    for leg in legs:
        yield from outside(leg, _OF_A_LEG)
        for name in CURRENCIES:
            for payment in xml.find_all(leg, name):
                yield from outside(payment, _OF_A_PAYMENT)
    yield from amounts_beside(product, trade)


def amounts_beside(product: xml.Element, trade: xml.Element) -> Iterator[xml.Element]:
    for term in outside(trade, {"tradeHeader", *FEES}):
        if term is not product and next(xml.descendants(term, "amount"), None) is not None:
            yield term


def outside(parent: xml.Element, known: set[str]) -> Iterator[xml.Element]:
    return (
        each for each in parent if xml.name(each) not in known and not _DISREGARDED.fullmatch(xml.name(each))
    )
