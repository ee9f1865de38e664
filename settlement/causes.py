"""What settlement posts to the ledger, and pays."""

from clearing.ledger.causes import cause

TRADE_FLOWS = cause("trade-flows", "Trade payments and fees", "3.2.1 (1)")
PREFUNDING = cause("prefunding", "Prefunding", "3.2.1 (2)")
PREFUNDING_CREDIT = cause("prefunding-credit", "Prefunding credited", "3.2.1 (2) (a)")
POSTPONED = cause("postponed", "Moved off a closing day", "3.1.4.1 (4)")

PAY_IN = cause("pay-in", "CLS pay-in", "3.2.2.1")
PAY_OUT = cause("pay-out", "CLS pay-out", "3.2.2.2")
FUNDING = cause("funding", "House's transfer to CLS", "3.2.1 (2) (a)")
SWEEP = cause("sweep", "House's transfer from CLS", "3.2.2.2")

# On a member's settlement account these are cash that has moved. All else there is an obligation.
CASH = (PAY_IN.name, PAY_OUT.name)
