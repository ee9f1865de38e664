"""The lists and limits of 2.1.5.1. Offsets and lags are ranges of business days."""

from decimal import Decimal

from rulebook.calendars import CENTRES, CLS
from rulebook.parameters import Parameters
from rulebook.swaps import indices as ix
from rulebook.swaps.tenors import HALF_YEAR, MONTH, QUARTER, TERM, YEAR
from rulebook.trades import Product

# (2)
CURRENCIES = {
    Product.IRS: ("EUR", "CZK", "DKK", "HUF", "PLN", "SEK", "NOK"),
    Product.FRA: ("EUR", "CZK", "DKK", "HUF", "PLN", "SEK", "NOK"),
    Product.BASIS: ("EUR", "USD", "DKK", "PLN", "NOK", "CZK", "HUF"),
    Product.OIS: ("CHF", "EUR", "GBP", "DKK", "JPY", "USD"),
    Product.ZCIS: ("EUR", "GBP"),
}


# (4)
def maximum_days(product: Product, currency: str, parameters: Parameters) -> int | None:
    match product, currency:
        case Product.FRA, _:
            return parameters.fra_maximum_days
        case Product.OIS, "DKK":
            return parameters.ois_maximum_days_dkk
        case _, "EUR":
            return parameters.swap_maximum_days_eur
        case _, "GBP" | "USD":
            return parameters.swap_maximum_days_gbp_usd
        case _, "CHF" | "JPY" | "DKK" | "NOK" | "SEK":
            return parameters.swap_maximum_days_chf_jpy_nordic
        case _, "CZK" | "HUF" | "PLN":
            return parameters.swap_maximum_days_czk_huf_pln
    return None


# (7a), and for basis swaps (10) (c)
_TERM_RATES = (ix.EURIBOR, ix.PRIBOR, ix.CIBOR, ix.CIBOR2, ix.BUBOR, ix.NIBOR, ix.WIBOR, ix.STIBOR)
INDICES = {
    Product.IRS: _TERM_RATES,
    Product.FRA: _TERM_RATES,
    Product.BASIS: (*_TERM_RATES, ix.ESTR, ix.EFFR, ix.SOFR),
    Product.OIS: (ix.SARON, ix.ESTR, ix.SONIA, ix.TONA, ix.EFFR, ix.SOFR, ix.DESTR),
    Product.ZCIS: (ix.HICPXT, ix.FRCPIX, ix.UKRPI),
}

# (7d) (c) (i)
DISCOUNTED_FRA_FIXING_DAYS = {
    **dict.fromkeys((ix.PRIBOR, ix.CIBOR, ix.CIBOR2, ix.BUBOR, ix.STIBOR, ix.NIBOR), range(-10, -1)),
    **dict.fromkeys((ix.EURIBOR, ix.WIBOR), range(-10, 0)),
}

# (8)
FIXED_RATE_PLACES = 10

# (8a); any other leg may have 0 to 2.
PAYMENT_LAGS = {
    **dict.fromkeys((ix.SOFR, ix.EFFR, ix.ESTR, ix.TONA), range(1, 3)),
    ix.DESTR: range(2, 3),
}

# (10); the shorter list is for the floating legs on these indices.
FREQUENCIES = (MONTH, QUARTER, HALF_YEAR, YEAR, TERM)
NOT_MONTHLY = (ix.PRIBOR, ix.CIBOR, ix.CIBOR2, ix.BUBOR, ix.NIBOR, ix.WIBOR, ix.STIBOR)

# (11)
SMALLEST_NOTIONAL = Decimal("0.01")
SMALLEST_WHOLE_NOTIONALS = {"JPY": Decimal("1.00"), "HUF": Decimal("1.00")}

# (13) (a) and (b). For fixings, the mandatory centre is the index's own.
BUSINESS_CENTRES = tuple(centre for centre in CENTRES if centre != CLS)
MANDATORY_CENTRES = {
    "CHF": "CHZU",
    "CZK": "CZPR",
    "DKK": "DKCO",
    "EUR": "EUTA",
    "GBP": "GBLO",
    "HUF": "HUBU",
    "JPY": "JPTO",
    "NOK": "NOOS",
    "PLN": "PLWA",
    "SEK": "SEST",
    "USD": "USNY",
}

# (16)
COMPOUNDED_TENORS = (MONTH, QUARTER, HALF_YEAR)
YEARLY_COMPOUNDED_CURRENCIES = ("EUR", "GBP")
FIRST_ZERO_COUPON_YEAR = 2005
