import re
from datetime import date
from decimal import Decimal

import pytest

from clearing.trades.readers import read_trades
from rulebook.money import Money
from rulebook.trades import Fee, OtherTerms, Payment
from tests.backoffice.files.examples import example, refused

DOCUMENT = example("fx-forward.xml").decode()
LEI = "CLHS00TESTPARTY00142"


def part(name):
    return re.search(f"<{name}[ >].*</{name}>", DOCUMENT, re.DOTALL)[0]


ROOT, TRADE, PARTIES, LEG = map(part, ("dataDocument", "trade", "party", "fxSingleLeg"))
LEG_BACK = (
    re.sub("buyer|seller", lambda side: "buyer" if side[0] == "seller" else "seller", LEG)
    .replace("2026-09-15", "2026-12-15")
    .replace("1589000.32", "1590000")
)


def read(text):
    return read_trades(text.encode())


def changed(old, new):
    assert old in DOCUMENT
    (record,) = read(DOCUMENT.replace(old, new))
    return record


def fee(receiver):
    return (
        f'<otherPartyPayment><payerPartyReference href="buyer"/><receiverPartyReference href="{receiver}"/>'
        "<paymentAmount><currency>USD</currency><amount>25</amount></paymentAmount></otherPartyPayment>"
    )


def test_a_forward_is_its_two_payments():
    (record,) = read(DOCUMENT)
    assert (record.id, record.trade_date) == ("FX-1002", date(2026, 3, 13))
    assert record.terms.payments == (
        Payment(date(2026, 9, 15), Money(Decimal("1250000.25"), "GBP"), "ALPHA", "CHARLIE"),
        Payment(date(2026, 9, 15), Money(Decimal("1589000.32"), "USD"), "CHARLIE", "ALPHA"),
    )


SHAPES = {
    "another root": DOCUMENT.replace("dataDocument", "requestClearing"),
    "no namespace": f"<FpML>{TRADE}{PARTIES}</FpML>",
    "version 4": DOCUMENT.replace("FpML-5/confirmation", "2007/FpML-4-4").replace('href="', 'href="#'),
    "prefixed": re.sub(r"<(/?)(?=\w)", r"<\1f:", DOCUMENT).replace("xmlns=", "xmlns:f="),
    "envelope": f'<s:Envelope xmlns:s="urn:example"><s:Body>{ROOT}</s:Body></s:Envelope>',
    "wrapper called trade": f"<trade>{ROOT}</trade>",
    "wrapper with its own trade and party": f"<a><trade><desk>FX</desk></trade><party/><b>{ROOT}</b></a>",
    "parties deeper and first": f"<a><b><c>{PARTIES}</c></b>{TRADE}</a>",
    "trade deeper": f"<a><b><c>{TRADE}</c></b>{PARTIES}</a>",
    "bare trade": TRADE.replace("</trade>", f"{PARTIES}</trade>"),
    "dates in a zone": DOCUMENT.replace("-13</", "-13Z</").replace("-15</", "-15+09:00</"),
    "padded values": DOCUMENT.replace("<amount>", "<amount>\n <!-- agreed --> "),
    "dollars first": re.sub("(?<=exchangedCurrency)[12]", lambda n: str(3 - int(n[0])), DOCUMENT),
    "break clause": DOCUMENT.replace("</fxSingleLeg>", "<earlyTerminationProvision/></fxSingleLeg>"),
    "master agreement": DOCUMENT.replace(
        "</trade>", "<documentation><masterAgreement>DRV</masterAgreement></documentation></trade>"
    ),
    "disruption terms": DOCUMENT.replace("</fxSingleLeg>", "<disruption/></fxSingleLeg>"),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_of_one_trade_is_read_alike(shape):
    assert read(SHAPES[shape]) == read(DOCUMENT)


def test_each_of_several_documents_keeps_its_own_parties():
    other = ROOT.replace("FX-1002", "FX-2").replace("CHARLIE", "DELTA")
    records = read(f"<batch>{ROOT}{other}</batch>")
    assert [(each.id, each.parties[0].name) for each in records] == [
        ("FX-1002", "CHARLIE"),
        ("FX-2", "DELTA"),
    ]


@pytest.mark.parametrize(
    "legs",
    [LEG.replace("fxSingleLeg", "nearLeg") + LEG_BACK.replace("fxSingleLeg", "farLeg"), LEG_BACK + LEG],
    ids=["version 5", "version 4, far leg first"],
)
def test_a_swap_has_a_near_and_a_far_leg(legs):
    terms = changed(LEG, f"<fxSwap>{legs}</fxSwap>").terms
    assert terms.near == read(DOCUMENT)[0].terms.near
    assert terms.far.counter == Payment(
        date(2026, 12, 15), Money(Decimal(1590000), "USD"), "ALPHA", "CHARLIE"
    )


def test_a_party_keeps_all_its_identifiers_with_the_lei_first():
    record = changed("CHARLIE</partyId>", f"CHARLIE</partyId><partyId>{LEI}</partyId>")
    assert record.parties[0].identifiers == (LEI, "CHARLIE")


def test_an_id_that_both_parties_share_comes_before_a_partys_own():
    uti = f"<partyTradeIdentifier><issuer>{LEI}</issuer><tradeId>77</tradeId></partyTradeIdentifier>"
    assert changed("<tradeDate>", f"{uti}<tradeDate>").id == f"{LEI}77"


def test_only_a_fee_between_the_two_parties_is_kept():
    record = changed("</trade>", f'{fee("seller")}{fee("broker")}</trade><party id="broker"/>')
    assert record.terms.fees == (Fee(Money(Decimal(25), "USD"), "CHARLIE", "ALPHA"),)


@pytest.mark.parametrize("element", ["nonDeliverableSettlement", "nonDeliverableForward"])
def test_a_non_deliverable_trade_is_marked_and_its_fixing_centre_ignored(element):
    fixing = f"<{element}><businessCenter>INMU</businessCenter></{element}>"
    terms = changed("</fxSingleLeg>", f"{fixing}</fxSingleLeg>").terms
    assert (terms.non_deliverable, terms.business_centres) == (True, ())


def test_the_business_centres_of_a_payment_are_kept():
    centres = "<businessCenters><businessCenter>JPTO</businessCenter></businessCenters>"
    assert changed("<valueDate>", f"{centres}<valueDate>").terms.business_centres == ("JPTO",)


@pytest.mark.parametrize(
    ("old", "new", "description"),
    [
        ("fxSingleLeg", "fxDigitalOption", "FX digital option"),
        ("fxSingleLeg", "capFloor", "cap or floor"),
        ("<valueDate>", "<barrier/><valueDate>", "FX trade with the further term <barrier>"),
        (LEG, f"<fxSwap>{LEG * 3}</fxSwap>", "FX swap with more than two legs"),
    ],
    ids=["option", "cap", "unknown term", "three legs"],
)
def test_another_product_is_read_by_name_with_its_parties(old, new, description):
    record = changed(old, new)
    assert record.terms == OtherTerms(description)
    assert {party.name for party in record.parties} == {"ALPHA", "CHARLIE"}


@pytest.mark.parametrize(
    ("old", "new", "line", "field", "cause"),
    [
        ("1250000.25", "1,250,000.25", 17, "amount", "not a number"),
        ("<currency>GBP", "<currency>£", 16, "currency", "not a currency code"),
        ("2026-09-15", "2026-09-31", 28, "valueDate", "not a date"),
        ("<valueDate>2026-09-15</valueDate>", "", 11, "valueDate", "is missing"),
        ("</valueDate>", "</valueDate><valueDate/>", 28, "valueDate", "is given twice"),
        ('id="seller"', 'id="other"', 13, "payerPartyReference", 'no <party> has the id "seller"'),
        ("FX-1002", "", 4, "tradeId", "is missing"),
        ("tradeHeader", "header", 3, "tradeHeader", "is missing"),
        ("dataDocument", "termination", 2, "termination", "not a new trade"),
    ],
)
def test_a_fault_names_its_line_element_and_cause(old, new, line, field, cause):
    with refused(cause, line=line, field=field):
        changed(old, new)


def test_a_message_that_only_refers_to_a_trade_says_so():
    with refused("only refers to one by its id"):
        read("<clearingStatus><tradeId>FX-1002</tradeId></clearingStatus>")
