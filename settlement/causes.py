"""What settlement posts to the ledger, and pays."""

from clearing.defaults.causes import SET_OFF, WITHHELD
from clearing.ledger.causes import cause

TRADE_FLOWS = cause("trade-flows", "Trade payments and fees", "3.2.1 (1)")
PREFUNDING = cause("prefunding", "Prefunding", "3.2.1 (2)")
PREFUNDING_CREDIT = cause("prefunding-credit", "Prefunding credited", "3.2.1 (2) (a)")
POSTPONED = cause("postponed", "Moved off a closing day", "3.1.4.1 (4)")

PAY_IN = cause("pay-in", "Pay-in", "3.2.2.1")
PAY_OUT = cause("pay-out", "Pay-out", "3.2.2.2")
FUNDING = cause("funding", "House's transfer to CLS", "3.2.1 (2) (a)")
SWEEP = cause("sweep", "House's transfer from CLS", "3.2.2.2")

NEAR_LEG = cause("near-leg", "Swap-line near leg", "3.3.3.1 (3)")
NEAR_LEG_IN = cause("near-leg-in", "Near leg pay-in", "3.3.3.1 (6)")
NEAR_LEG_OUT = cause("near-leg-out", "Near leg pay-out", "3.3.3.1 (6)")
FAR_LEG = cause("far-leg", "Swap-line far leg", "3.3.3.1 (3)")
ALTERNATIVE = cause("alternative-currency", "Paid in another currency", "3.3.3.2 (1)")
ROLLED = cause("rolled-over", "Rolled over", "3.3.3.3")
RETURN = cause("return", "Pay-in returned", "3.3.3.3")
LATE_PAYMENT = cause("late-payment", "Late payment", "3.3.4 (2)")
DEFERRED = cause("deferred", "Deferred payment", "3.3.4 (1)")
DEFERRED_CONVERTED = cause("deferred-converted", "Deferred payment in another currency", "3.3.4 (1)")
POSITION_TRADE = cause("position-trade", "House's trade to close its position", "3.3.3.4 (1)")
POSITION_RESULT = cause("position-result", "Result of the house's position", "3.3.3.4 (1)")

PENALTY = cause("penalty", "Penalty for a missed pay-in", "3.3.2 (3)")
PREFUNDING_PENALTY = cause("prefunding-penalty", "Penalty for missed prefunding", "3.3.1 (2)")
SWAP_LINE_PENALTY = cause("swap-line-penalty", "Penalty for a missed swap-line leg", "3.6")
REFUND = cause("refund", "Refund of a withdrawn charge", "3.3.2 (3)")
SPREAD = cause("swap-spread", "Swap-line spread", "3.3.3.1 (7)")
DIFFERENCE = cause("currency-difference", "Alternative currency difference", "3.3.3.2 (2)")
COSTS = cause("failure-costs", "Costs of a failure to pay", "3.3.3.4 (1)")
CLAIM = cause("claim", "Claim of a member that paid on time", "3.3.3.4 (2)")

TRAPPED = cause("trapped", "Pay-in trapped at CLS", "3.2.2.3 (1)")
INDEMNITY = cause("indemnity", "Indemnity for cash trapped at CLS", "3.8")
RECOVERY = cause("cls-recovery", "Recovered from CLS", "3.2.2.3 (3)")

SHORTAGE = cause("shortage", "Investment loss shortage amount", "3.4.1")
DEFERRED_REDUCED = cause("deferred-reduced", "Deferred payment reduced by an investment loss", "3.4.2")
LOSS_SHARE = cause("investment-loss", "Share of an investment loss", "Chapter I 3.4.6 (iv)")
LOSS_RECOVERY = cause("investment-recovery", "Share of a recovered investment loss", "Chapter I 3.4.6 (vi)")

# On a member's settlement account these are cash that has moved, or a set-off. All else is an obligation.
CASH = (
    PAY_IN.name,
    PAY_OUT.name,
    RETURN.name,
    LATE_PAYMENT.name,
    TRAPPED.name,
    RECOVERY.name,
    WITHHELD.name,
    SET_OFF.name,
)
