"""The criteria for rate swaps, in the order of 2.1.5.1.

Paragraph (18) allows any effective date. Paragraphs (20) to (22) name terms that readers drop.
"""

from rulebook.reasons import Code
from rulebook.swaps.criteria import common, inflation, rate_amounts, rate_terms, stubs
from rulebook.swaps.criteria.case import Criterion
from rulebook.trades import Product

_SWAPS = (Product.IRS, Product.BASIS, Product.OIS)
_INTEREST = (*_SWAPS, Product.FRA)
_ALL = (*_INTEREST, Product.ZCIS)
_INFLATION = (Product.ZCIS,)

CRITERIA = (
    Criterion("1.2.3 (1) (e)", Code.PRODUCT, common.further_terms, _ALL),
    Criterion("2.1.5.1 (1)", Code.PRODUCT, rate_terms.category, (Product.OTHER,)),
    Criterion("2.1.5.1 (2)", Code.CURRENCY, rate_terms.currency, _ALL),
    Criterion("2.1.5.1 (3)", Code.PAYMENT_TYPE, common.opposite_legs, _ALL),
    Criterion("2.1.5.1 (3)", Code.PAYMENT_TYPE, inflation.fixed_against_inflation, _INFLATION),
    Criterion("2.1.5.1 (3)", Code.PAYMENT_TYPE, common.paid_in_arrears, _ALL),
    Criterion("2.1.5.1 (3)", Code.PAYMENT_TYPE, common.fees, _ALL),
    Criterion(
        "2.1.5.1 (3)", Code.PAYMENT_TYPE, rate_terms.fee_days, (Product.OIS, Product.FRA, Product.ZCIS)
    ),
    Criterion("2.1.5.1 (4)", Code.MAXIMUM_TERM, rate_terms.maximum_term, _ALL),
    Criterion("2.1.5.1 (5)", Code.MINIMUM_TERM, rate_terms.minimum_term, _ALL),
    Criterion("2.1.5.1 (6) (a)", Code.STUB, stubs.rate_stub_places, _SWAPS),
    Criterion("2.1.5.1 (6) (b)", Code.STUB, stubs.rate_stub_lengths, _SWAPS),
    Criterion("2.1.5.1 (6) (c)", Code.STUB, stubs.rate_stub_rates, _SWAPS),
    Criterion("2.1.5.1 (7)", Code.PAYMENT_TYPE, rate_terms.floating_leg, _INTEREST),
    Criterion("2.1.5.1 (7a)", Code.INDEX, rate_amounts.indices, _INTEREST),
    Criterion("2.1.5.1 (7b)", Code.DAY_COUNT, rate_amounts.floating_day_counts, _INTEREST),
    Criterion("2.1.5.1 (7c)", Code.FIXING, common.reset_dates, _INTEREST),
    Criterion("2.1.5.1 (7d)", Code.FIXING, rate_amounts.fixing_offsets, _INTEREST),
    Criterion("2.1.5.1 (8)", Code.FIXED_RATE, rate_amounts.fixed_amounts, _ALL),
    Criterion("2.1.5.1 (8a)", Code.PAYMENT_LAG, rate_terms.payment_lags, _ALL),
    Criterion("2.1.5.1 (9)", Code.SPREAD, rate_amounts.spreads, _SWAPS),
    Criterion("2.1.5.1 (10)", Code.CALCULATION_PERIOD, rate_terms.calculation_periods, _SWAPS),
    Criterion("2.1.5.1 (11)", Code.NOTIONAL, rate_amounts.notionals, _ALL),
    Criterion("2.1.5.1 (12)", Code.DAY_COUNT, rate_amounts.day_counts, _ALL),
    Criterion("2.1.5.1 (13) (a)", Code.BUSINESS_CENTRE, rate_terms.eligible_centres, _ALL),
    Criterion("2.1.5.1 (13) (b)", Code.BUSINESS_CENTRE, rate_terms.mandatory_centres, _ALL),
    Criterion("2.1.5.1 (14)", Code.BUSINESS_DAY_CONVENTION, common.conventions, _ALL),
    Criterion("2.1.5.1 (15)", Code.FRA, rate_terms.forward_rate_agreement, (Product.FRA,)),
    Criterion("2.1.5.1 (16)", Code.COMPOUNDING, rate_amounts.compounding, _SWAPS),
    Criterion("2.1.5.1 (16)", Code.START_DATE, rate_amounts.zero_coupon_start, _SWAPS),
    Criterion("2.1.5.1 (17)", Code.CAP_FLOOR, common.caps_and_floors, _ALL),
    Criterion("2.1.5.1 (19)", Code.SCHEDULE, common.schedules, _ALL),
    Criterion("2.1.5.1 (8) of 2018", Code.INDEX, inflation.indices, _INFLATION),
    Criterion("2.1.5.1 (11) of 2018", Code.CALCULATION_PERIOD, inflation.zero_coupons, _INFLATION),
    Criterion("2.2.6 (8)", Code.DAY_COUNT, inflation.day_counts, _INFLATION),
)
