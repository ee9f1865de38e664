"""Why a trade is not novated."""

from dataclasses import dataclass, replace
from enum import StrEnum

from rulebook.trades import Product


class Code(StrEnum):
    """Stable codes: programs depend on them, so one is never renamed."""

    LICENCE = "licence"
    PARTIES = "parties"
    ACCOUNT = "account"
    ACCEPTANCE = "acceptance"
    PACKAGE = "package"
    CANCELLED = "cancelled"
    SUSPENDED = "suspended"
    MARGIN = "margin"
    MARGIN_CALL = "margin-call"
    MAXIMUM_AMOUNT = "maximum-amount"
    PRODUCT = "product"
    CURRENCY_PAIR = "currency-pair"
    PAYMENT_TYPE = "payment-type"
    BUSINESS_DAY = "business-day"
    BUSINESS_CENTRE = "business-centre"
    MINIMUM_TERM = "minimum-term"
    MAXIMUM_TERM = "maximum-term"
    SWAP_LEGS = "swap-legs"
    START_DATE = "start-date"
    NOTIONAL = "notional"
    CURRENCY = "currency"
    INDEX = "index"
    STUB = "stub"
    FIXING = "fixing"
    FIXED_RATE = "fixed-rate"
    PAYMENT_LAG = "payment-lag"
    SPREAD = "spread"
    CALCULATION_PERIOD = "calculation-period"
    SCHEDULE = "schedule"
    DAY_COUNT = "day-count"
    BUSINESS_DAY_CONVENTION = "business-day-convention"
    FRA = "fra"
    COMPOUNDING = "compounding"
    CAP_FLOOR = "cap-floor"


@dataclass(frozen=True, slots=True)
class Reason:
    """One failed criterion. With `member` set, the message is for that member and the house alone."""

    code: Code
    rule: str
    message: str
    member: str = ""

    def told_to(self, member: str) -> "Reason":
        """Anyone but the member concerned learns which criterion failed, and no figures."""
        if self.member in ("", member):
            return self
        return replace(self, message=f"{self.member} does not meet the {self.code} criterion.")


@dataclass(frozen=True, slots=True)
class Verdict:
    product: Product
    reasons: tuple[Reason, ...]

    @property
    def eligible(self) -> bool:
        return not self.reasons
