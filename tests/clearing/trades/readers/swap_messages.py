"""Our own FpML for each kind of swap, made by editing the example."""

import re

from clearing.trades.readers import read_trades
from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.parameters import Parameters
from tests.backoffice.files.examples import EXAMPLES

IRS = (EXAMPLES / "swap.xml").read_text()


def edited(text, *edits):
    """Each edit is a pattern and its replacement, for the last place that matches: the floating leg's."""
    for pattern, replacement in edits:
        *_, last = re.finditer(pattern, text, re.DOTALL)
        text = text[: last.start()] + last.expand(replacement) + text[last.end() :]
    return text


def tag(name, content):
    return f"<{name}>{content}</{name}>"


def length(count, unit):
    return tag("periodMultiplier", count) + tag("period", unit)


def after(name, addition):
    return f"</{name}>", f"</{name}>{addition}"


def instead_of(name, replacement):
    return rf"<{name}[ >].*?</{name}>", replacement


def read(text, *edits):
    (record,) = read_trades(edited(text, *edits).encode())
    return record


ADJUSTED = tag("businessDayConvention", "MODFOLLOWING") + tag(
    "businessCenters", tag("businessCenter", "EUTA")
)
TWO_DAYS_BEFORE = length(-2, "D") + tag("dayType", "Business") + ADJUSTED
FEE = tag(
    "additionalPayment",
    '<payerPartyReference href="bravo"/><receiverPartyReference href="alpha"/>'
    + tag("paymentAmount", tag("currency", "EUR") + tag("amount", "12500"))
    + tag("paymentDate", tag("unadjustedDate", "2026-03-19") + tag("dateAdjustments", ADJUSTED)),
)

FRA = edited(
    IRS,
    instead_of(
        "swap",
        f"""<fra><buyerPartyReference href="alpha"/><sellerPartyReference href="bravo"/>
        <adjustedEffectiveDate id="start">2026-06-17</adjustedEffectiveDate>
        <adjustedTerminationDate>2026-12-17</adjustedTerminationDate>
        <paymentDate><unadjustedDate>2026-06-17</unadjustedDate>
        {tag("dateAdjustments", ADJUSTED)}</paymentDate>
        <fixingDateOffset>{TWO_DAYS_BEFORE}<dateRelativeTo href="start"/></fixingDateOffset>
        <dayCountFraction>ACT/360</dayCountFraction>
        <calculationPeriodNumberOfDays>183</calculationPeriodNumberOfDays>
        <notional><currency>EUR</currency><amount>50000000</amount></notional><fixedRate>0.02</fixedRate>
        <floatingRateIndex>EUR-EURIBOR</floatingRateIndex><indexTenor>{length(6, "M")}</indexTenor>
        <fraDiscounting>ISDA</fraDiscounting></fra>""",
    ),
)

ZCIS = edited(
    re.sub(r"<periodMultiplier>[16]</periodMultiplier><period>[YM]</period>", length(10, "Y"), IRS),
    instead_of("resetDates", ""),
    instead_of(
        "floatingRateCalculation",
        f"""<inflationRateCalculation><floatingRateIndex>EUR-EXT-CPI</floatingRateIndex>
        <inflationLag>{length(3, "M")}</inflationLag><indexSource>CPTFEMU</indexSource>
        <interpolationMethod>None</interpolationMethod><fallbackBondApplicable>true</fallbackBondApplicable>
        </inflationRateCalculation>""",
    ),
    ("30/360", "1/1"),
    ("ACT/360", "1/1"),
)

_EXCHANGES = tag(
    "principalExchanges",
    "".join(tag(f"{each}Exchange", "true") for each in ("initial", "final", "intermediate")),
)
XCCY = edited(
    re.sub(r"<periodMultiplier>[16]</periodMultiplier><period>[YM]</period>", length(3, "M"), IRS)
    .replace("</calculationPeriodAmount>", f"</calculationPeriodAmount>{_EXCHANGES}")
    .replace("EUTA</businessCenter>", "EUTA</businessCenter><businessCenter>USNY</businessCenter>"),
    instead_of("resetDates", ""),
    ("EUR-EURIBOR-Reuters", "USD-SOFR-COMPOUND"),
    instead_of(
        "fixedRateSchedule", tag("floatingRateCalculation", tag("floatingRateIndex", "EUR-EuroSTR-COMPOUND"))
    ),
    ("30/360", "ACT/360"),
    instead_of(
        "notionalSchedule",
        f"""<fxLinkedNotionalSchedule><constantNotionalScheduleReference href="fixedNotional"/>
        <initialValue>55000000</initialValue><varyingNotionalCurrency>USD</varyingNotionalCurrency>
        <varyingNotionalFixingDates>{length(-2, "D")}<businessCentersReference href="centres"/>
        <dateRelativeTo href="floatingPeriods"/></varyingNotionalFixingDates>
        <fxSpotRateSource><primaryRateSource><rateSource>Any</rateSource></primaryRateSource></fxSpotRateSource>
        <varyingNotionalInterimExchangePaymentDates>{length(0, "D")}<dateRelativeTo href="floatingPayments"/>
        </varyingNotionalInterimExchangePaymentDates></fxLinkedNotionalSchedule>""",
    ),
)


def verdict(record):
    return judge(record, record.trade_date, Calendars(), Parameters())


def schedule(name, value):
    return tag(name, tag("initialValue", value))


def stub_of(*parts):
    return after(
        "calculationPeriodAmount", tag("stubCalculationPeriodAmount", tag("initialStub", "".join(parts)))
    )


def stub_index(months, index="EUR-EURIBOR"):
    return tag("floatingRate", tag("floatingRateIndex", index) + tag("indexTenor", length(months, "M")))


LATE_START = (
    ("2026-03-19", "2026-05-05"),
    after("calculationPeriodDatesAdjustments", tag("stubPeriodType", "ShortInitial")),
)
