"""Every figure and time in the rules, with the rulebook's value as its default."""

import re
from dataclasses import dataclass, field, fields
from datetime import time
from decimal import Decimal
from itertools import pairwise
from typing import Any

from rulebook.errors import Refused

Value = bool | int | Decimal | time


def _rule(default: Value, title: str, clause: str = "", bounds: tuple[str, str] | None = None) -> Any:
    return field(default=default, metadata={"title": title, "clause": clause, "bounds": bounds})


_SHARE = ("0", "1")
_AMOUNT = ("0", "1e14")
_FUND = "Chapter I 6"
_FACTOR = ("0", "10")
_AUCTIONS = "Chapter I 7.5.3"
_CHANGES = "Chapter I 17"
_PENALTIES = "3.3.2 (3)"
_SWAP_TERM = ("2.1.5.1 (4)", ("1", "25000"))
_BACKLOADING = "FCM II 2.1.5.3"
_COVER = "1.2.3 (1) 9"
_CALLS = "1.2.3 (1) 10"


@dataclass(frozen=True)
class Parameters:
    """The parameters in force on one day. Times are Frankfurt time."""

    fix_time: time = _rule(time(7), "FX fix", "3.3.3.1 (7)")
    cls_cut_off: time = _rule(time(7, 30), "CLS cut-off", "3.2.1 (1)")
    novation_opens: time = _rule(time(8), "Prefunding is debited and novation opens", "1.2.7 (2)")
    cls_pay_out: time = _rule(time(10, 30), "CLS pay-out", "3.2.2.1")
    prefunding_cut_off: time = _rule(time(13), "Prefunding cut-off", "3.3.1 (1)")
    first_preliminary: time = _rule(time(12), "First preliminary margin call report", _CALLS)
    first_call: time = _rule(time(13), "First margin call", _CALLS)
    second_preliminary: time = _rule(time(14), "Second preliminary margin call report", _CALLS)
    second_call: time = _rule(time(15), "Second margin call", _CALLS)
    third_preliminary: time = _rule(time(18), "Third preliminary margin call report", _CALLS)
    third_call: time = _rule(time(19), "Third margin call", _CALLS)
    novation_closes: time = _rule(time(22), "Novation closes", "1.2.7 (2)")
    last_call: time = _rule(time(22, 30), "Last margin call", _CALLS)
    end_of_day: time = _rule(time(23), "End of day", "1.2.7 (4)")

    morning_backloading_check: time = _rule(time(9), "Check of pending backloaded trades", _BACKLOADING)
    morning_backloading_novation: time = _rule(
        time(9, 30), "Novation of pending backloaded trades", _BACKLOADING
    )
    backloading_cut_off: time = _rule(time(15), "Backloading cut-off and first report", _BACKLOADING)
    backloading_check: time = _rule(time(17), "Second backloading report and last cancellation", _BACKLOADING)
    backloading_novation: time = _rule(time(17, 30), "Novation of backloaded trades", _BACKLOADING)
    backloading_days: int = _rule(
        10, "Age beyond which a swap is backloaded, in business days", _BACKLOADING, ("1", "250")
    )
    compression_tolerance: int = _rule(
        1, "Cents for each swap by which a compression may be out on a day", "FCM II 2.5.2 (3)", ("0", "12")
    )

    fx_spot_days: int = _rule(2, "Longest spot term, in business days", "3.1.4.1 (4)", ("1", "10"))
    fx_maximum_years: int = _rule(2, "Longest FX term, in years", "3.1.4.1 (4)", ("1", "30"))
    fx_minimum_notional: Decimal = _rule(
        Decimal("0.01"), "Smallest FX notional", "3.1.4.1 (6)", ("0.01", "1e14")
    )
    xccy_maximum_years: int = _rule(
        50, "Longest cross-currency term before the IMM extension, in years", "4.1.4.1 (4)", ("1", "70")
    )
    xccy_minimum_months: int = _rule(3, "Shortest cross-currency term, in months", "4.1.4.1 (5)", ("1", "24"))
    swap_maximum_days_eur: int = _rule(22_335, "Longest rate swap in EUR, in days", *_SWAP_TERM)
    swap_maximum_days_gbp_usd: int = _rule(18_675, "Longest rate swap in GBP or USD, in days", *_SWAP_TERM)
    swap_maximum_days_chf_jpy_nordic: int = _rule(
        11_375, "Longest rate swap in CHF, JPY, DKK, NOK or SEK, in days", *_SWAP_TERM
    )
    swap_maximum_days_czk_huf_pln: int = _rule(
        5_871, "Longest rate swap in CZK, HUF or PLN, in days", *_SWAP_TERM
    )
    ois_maximum_days_dkk: int = _rule(4_050, "Longest overnight index swap in DKK, in days", *_SWAP_TERM)
    fra_maximum_days: int = _rule(1_225, "Longest FRA, in days to its end", *_SWAP_TERM)
    accept_risk_reducing_trades: bool = _rule(
        False, "Novate an uncovered trade that lowers the requirement", "1.2.3 (1) 9"
    )
    acceptance_minutes: int = _rule(
        10, "Minutes for a clearing member to accept a client's trade", "1.2.1 (2)", ("1", "240")
    )
    late_acceptance_minutes: int = _rule(
        30, "Minutes in which a late acceptance can be excused", "1.2.1 (2)", ("0", "240")
    )
    call_confirmation_minutes: int = _rule(
        60, "Minutes for a bank to confirm a margin debit", _CALLS, ("1", "1440")
    )

    observe_currency_cut_offs: bool = _rule(
        True, "Margin keeps to each currency's cut-off and holidays", _CALLS
    )
    cut_off_chf: time = _rule(time(17), "Cut-off for margin in CHF", _CALLS)
    cut_off_eur: time = _rule(time(17), "Cut-off for margin in EUR", _CALLS)
    cut_off_gbp: time = _rule(time(18), "Cut-off for margin in GBP", _CALLS)
    cut_off_usd: time = _rule(time(23, 30), "Cut-off for margin in USD", _CALLS)

    collateral_maturity_days: int = _rule(
        15, "Days before maturity from which a security no longer counts", _COVER, ("0", "365")
    )
    collateral_fresh_price_days: int = _rule(
        1, "Business days after which a security's price is stale", _COVER, ("0", "30")
    )
    stale_price_haircut: Decimal = _rule(Decimal("0.05"), "Further haircut on a stale price", _COVER, _SHARE)
    collateral_price_days: int = _rule(
        5, "Business days after which a security's price is unusable", _COVER, ("0", "30")
    )
    collateral_price_rise: Decimal = _rule(
        Decimal("0.1"), "Largest rise in a security's price without four eyes", _COVER, _SHARE
    )

    pay_in_notice_minutes: int = _rule(
        120, "Least time to pay an instruction that is issued late, in minutes", "3.2.1 (1)", ("0", "480")
    )

    margin_confidence: Decimal = _rule(
        Decimal("0.995"), "Confidence level of Additional Margin", "3.1.6 (1)", ("0.9", "0.9999")
    )
    stress_weight: Decimal = _rule(Decimal("0.25"), "Weight of the stressed scenarios", "3.1.6 (1)", _SHARE)
    daily_market_depth: Decimal = _rule(
        Decimal(5_000_000_000), "Position that can be closed in a day, in USD", "3.1.6 (1)", ("1", "1e14")
    )
    settlement_compensation_rate: Decimal = _rule(
        Decimal("0.001"), "Settlement Compensation Margin, as a share of the payment", "3.1.6 (5)", _SHARE
    )
    settlement_compensation_days: int = _rule(
        15, "Business days that Settlement Compensation Margin looks ahead", "3.1.6 (5)", ("0", "15")
    )
    market_data_age_days: int = _rule(
        5, "Oldest usable rate or curve, in calendar days", "3.1.5", ("1", "30")
    )
    stale_after_days: int = _rule(
        2, "Age beyond which a value is stale, in business days", "3.1.5", ("1", "20")
    )
    price_jump: Decimal = _rule(
        Decimal("0.05"), "Jump in an exchange rate or price index, as a share", "3.1.5", ("0.001", "1")
    )
    rate_jump_bp: Decimal = _rule(
        Decimal(50), "Jump in a rate or spread, in basis points", "3.1.5", ("1", "10000")
    )
    swap_cash_cut_off: time = _rule(time(12), "Cut-off for debits under rate swaps", "FCM II 2.2.1")
    last_index_correction: time = _rule(time(20, 30), "Last index correction", "FCM II 1.8.1")
    index_conversion_notice_days: int = _rule(
        15, "Notice for an index conversion, in business days", "FCM II 1.8.4 (1)", ("1", "250")
    )

    fund_lookback_days: int = _rule(
        60, "Business days of stress tests and margin behind the default fund", _FUND, ("1", "250")
    )
    fund_buffer: Decimal = _rule(
        Decimal("0.1"), "Buffer on top of the default fund's stress loss", _FUND, _SHARE
    )
    fund_minimum_contribution: Decimal = _rule(
        Decimal(1_000_000), "Lowest contribution to the default fund, in EUR", _FUND, _AMOUNT
    )

    committee_fewest_eligible: int = _rule(
        5, "Eligible members that a committee needs", "Committee rules 2.1", ("2", "50")
    )
    committee_term_months: int = _rule(
        12, "A committee's term, in months", "Committee rules 1.3", ("1", "60")
    )
    committee_terms_in_a_row: int = _rule(
        2, "Terms for which a firm is selected", "Committee rules 2.3.1", ("1", "10")
    )
    committee_phase_months: int = _rule(
        6, "Assignment phase before a term, in months", "Committee rules 1.3", ("1", "12")
    )
    committee_call_months: int = _rule(
        1, "Notice of an assignment phase, in months", "Committee rules 1.3", ("1", "6")
    )
    committee_volume_months: int = _rule(
        3, "Months of cleared volume behind a selection", "Committee rules 2.4.2 (2)", ("1", "24")
    )
    committee_confirmation_days: int = _rule(
        10, "Business days to confirm a committee seat", "Committee rules 2.4.3 (3)", ("1", "60")
    )
    committee_second_call_days: int = _rule(
        14, "Calendar days to answer a second call for volunteers", "Committee rules 2.4.4 (2)", ("1", "60")
    )
    committee_nomination_months: int = _rule(
        3, "Months of the assignment phase for nominating", "Committee rules 2.6.1", ("1", "12")
    )
    committee_renomination_days: int = _rule(
        5, "Business days to nominate someone else", "Committee rules 2.6.3 (4)", ("1", "60")
    )
    committee_resignation_days: int = _rule(
        30, "Notice for resigning from a committee, in calendar days", "Committee rules 2.8.1", ("0", "365")
    )
    committee_removal_days: int = _rule(
        5, "Notice for a removal from a committee, in calendar days", "Committee rules 2.8.4", ("0", "365")
    )
    committee_meeting_minutes: int = _rule(
        120, "Notice for a committee's meeting, in minutes", "Committee rules 3.1.2", ("0", "10080")
    )
    committee_quorum: Decimal = _rule(
        Decimal("0.5"), "Quorum of a committee, as a share of its firms", "Committee rules 3.3", _SHARE
    )

    rule_notice_days: int = _rule(15, "Notice for a rule change, in business days", _CHANGES, ("1", "250"))
    consultation_months: int = _rule(
        1, "Consultation on a special provision, in months", _CHANGES, ("1", "12")
    )
    prolonged_notice_months: int = _rule(3, "Prolonged notice, in months", _CHANGES, ("1", "24"))
    prolongation_requests: int = _rule(
        2, "Most requests that do not prolong the notice", _CHANGES, ("0", "100")
    )

    maximum_cut_notice_months: int = _rule(
        3, "Notice for a cut in a maximum amount, in months", "3.2.1 (1) (d)", ("0", "24")
    )
    substitution_notice_days: int = _rule(
        90, "Notice for substituting a nostro bank, in calendar days", "3.13 (2)", ("0", "365")
    )
    swap_line_usd: Decimal = _rule(Decimal(250_000_000), "Standard USD swap line", "3.3.3.1 (1)", _AMOUNT)
    swap_line_gbp: Decimal = _rule(Decimal(100_000_000), "Standard GBP swap line", "3.3.3.1 (1)", _AMOUNT)
    near_leg_minutes: int = _rule(120, "Time to pay a near leg, in minutes", "3.3.3.1 (5)", ("15", "120"))

    penalty_rate: Decimal = _rule(Decimal("0.004"), "Penalty, as a share of the payment", _PENALTIES, _SHARE)
    penalty_floor_eur: Decimal = _rule(Decimal(2_500), "Lowest penalty in EUR", _PENALTIES, _AMOUNT)
    penalty_floor_chf: Decimal = _rule(Decimal(3_000), "Lowest penalty in CHF", _PENALTIES, _AMOUNT)
    penalty_floor_gbp: Decimal = _rule(Decimal(2_000), "Lowest penalty in GBP", _PENALTIES, _AMOUNT)
    penalty_cap_eur: Decimal = _rule(Decimal(10_000_000), "Highest penalty in EUR", _PENALTIES, _AMOUNT)
    penalty_cap_chf: Decimal = _rule(Decimal(12_000_000), "Highest penalty in CHF", _PENALTIES, _AMOUNT)
    penalty_cap_gbp: Decimal = _rule(Decimal(8_000_000), "Highest penalty in GBP", _PENALTIES, _AMOUNT)

    porting_cut_off: time = _rule(
        time(13), "Cut-off for a defaulter's clients to elect", "Chapter I Part 3 11"
    )
    auction_lookback_months: int = _rule(
        3, "Months of business that decide who must bid", f"{_AUCTIONS} (3)", ("1", "24")
    )
    auction_release_trades: int = _rule(
        10, "Transactions below which a bidder may be released", "Auction Rules 3.3", ("0", "1000")
    )
    auction_release_share: Decimal = _rule(
        Decimal("0.005"), "Share below which a bidder may be released", "Auction Rules 3.3", _SHARE
    )
    sufficient_bid_margins: Decimal = _rule(
        Decimal("0.5"), "Unit margins within which a bid is sufficient", f"{_AUCTIONS} (4)", _FACTOR
    )
    insufficient_bid_margins: Decimal = _rule(
        Decimal("1.5"), "Unit margins beyond which a bid is insufficient", f"{_AUCTIONS} (4)", _FACTOR
    )
    non_bidder_penalty: Decimal = _rule(
        Decimal(500_000), "Non-bidder's penalty for each percent, in EUR", f"{_AUCTIONS} (4)", _AMOUNT
    )
    non_bidder_penalty_cap: Decimal = _rule(
        Decimal(5_000_000), "Non-bidder's highest penalty, in EUR", f"{_AUCTIONS} (4)", _AMOUNT
    )
    residual_exposure_cap: Decimal = _rule(
        Decimal(1_000_000_000),
        "Most that a non-bidder pays for unsold units, in EUR",
        f"{_AUCTIONS} (3)",
        _AMOUNT,
    )
    bond_reference_factor: Decimal = _rule(
        Decimal("0.5"), "Risk taken off a bond auction's reference price", f"{_AUCTIONS} (5)", _FACTOR
    )
    bond_credit_factor: Decimal = _rule(
        Decimal("0.25"), "Credit for a good bond bid, in unit margins", f"{_AUCTIONS} (5)", _SHARE
    )
    bond_debit_factor: Decimal = _rule(
        Decimal("0.5"), "Debit for a poor bond bid, in unit margins", f"{_AUCTIONS} (5)", _SHARE
    )
    bond_penalty_cap: Decimal = _rule(
        Decimal(5_000_000), "Penalty for missing every bond bid, in EUR", f"{_AUCTIONS} (5)", _AMOUNT
    )
    bond_price_factor: Decimal = _rule(
        Decimal("0.5"), "Risk added to a bond's last price", f"{_AUCTIONS} (6)", _FACTOR
    )
    bond_price_cap_factor: Decimal = _rule(
        Decimal("1.1"), "Risk added to a bond's price before the termination", f"{_AUCTIONS} (6)", _FACTOR
    )
    dedicated_amount: Decimal = _rule(Decimal(10_000_000), "House's dedicated amount, in EUR", _FUND, _AMOUNT)
    second_tranche: Decimal = _rule(Decimal(5_000_000), "House's second tranche, in EUR", _FUND, _AMOUNT)
    further_amount: Decimal = _rule(
        Decimal(20_000_000), "House's further amount beside assessments, in EUR", _FUND, _AMOUNT
    )
    remaining_capital: Decimal = _rule(
        Decimal(50_000_000), "House's remaining capital, in EUR", _FUND, _AMOUNT
    )
    assessment_multiple: Decimal = _rule(Decimal(2), "Highest assessment, in contributions", _FUND, _FACTOR)

    def out_of_order(self) -> tuple[str, str] | None:
        """The first two times, by name, that do not follow each other as the day needs them to."""
        for sequence in _TIME_SEQUENCES:
            for earlier, later in pairwise(sequence):
                if getattr(self, earlier) >= getattr(self, later):
                    return earlier, later
        return None


_TIME_SEQUENCES = (
    ("fix_time", "cls_cut_off", "cls_pay_out", "end_of_day"),
    ("fix_time", "novation_opens", "prefunding_cut_off", "novation_closes", "last_call", "end_of_day"),
    (
        "fix_time",
        "first_preliminary",
        "first_call",
        "second_preliminary",
        "second_call",
        "third_preliminary",
        "third_call",
        "last_call",
    ),
    (
        "novation_opens",
        "morning_backloading_check",
        "morning_backloading_novation",
        "backloading_cut_off",
        "backloading_check",
        "backloading_novation",
        "novation_closes",
    ),
)


@dataclass(frozen=True, slots=True)
class Definition:
    name: str
    default: Value
    title: str
    clause: str
    bounds: tuple[str, str] | None


DEFINITIONS = {
    each.name: Definition(each.name, getattr(Parameters(), each.name), **each.metadata)
    for each in fields(Parameters)
}


def format_value(value: Value) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, time):
        return f"{value:%H:%M}"
    return f"{Decimal(value):f}"


def readable(text: str) -> str:
    """A formatted value with its thousands set apart, as members are shown it."""
    return f"{Decimal(text):,f}" if text.replace(".", "").isdecimal() else text


def parse_value(name: str, text: str) -> Any:
    """Read a value of the same type as the parameter's default; the inverse of `format_value`."""
    definition = DEFINITIONS[name]
    text = text.strip().lower()
    if isinstance(definition.default, bool):
        if text not in ("yes", "no"):
            raise Refused("Write yes or no.")
        return text == "yes"
    if isinstance(definition.default, time):
        if not re.fullmatch(r"([01]\d|2[0-3]):[0-5]\d", text, re.ASCII):
            raise Refused("Write a time such as 07:30.")
        return time.fromisoformat(text)
    whole = isinstance(definition.default, int)
    lowest, highest = map(Decimal, definition.bounds or ("0", "1e14"))
    pattern = r"\d{1,15}" if whole else r"\d{1,15}(\.\d{1,10})?"
    if not (re.fullmatch(pattern, text, re.ASCII) and lowest <= Decimal(text) <= highest):
        kind = "a whole number" if whole else "a number"
        raise Refused(f"Write {kind} from {lowest:f} to {highest:f}, without separators.")
    return int(text) if whole else Decimal(text)
