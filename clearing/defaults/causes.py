"""What a default posts to the ledger, and pays."""

from clearing.ledger.causes import cause

WITHHELD = cause("default-withheld", "Withheld from a terminated member", "3.5")
SET_OFF = cause("default-set-off", "Unpaid amounts set off", "Chapter I 7.3")
COLLATERAL = cause("default-collateral", "Collateral realised", "Chapter I 7.3")
SALE = cause("default-sale", "Sale of a defaulter's securities", "Chapter I 7.3")
EXCHANGE = cause("default-exchange", "Converted at the fix", "Chapter I 7.3")
SURPLUS = cause("default-surplus", "Surplus returned", "Chapter I 7.3")

PORTED = cause("ported-collateral", "Collateral moved with a client", "Chapter I Part 3 11")
PORTED_CASH = cause("ported-cash", "Daily cash moved with a client", "Chapter I Part 3 11")

AUCTION_PRICE = cause("auction-price", "Auction price", "Auction Rules 8")
INDEPENDENT_TRADE = cause("independent-trade", "Price of an independent trade", "Chapter I 7.5.3 (1)")
RESIDUAL = cause("residual-exposure", "Share of unsold auction units", "Chapter I 7.5.3 (3) (v)")
CASH_SETTLEMENT = cause("cash-settlement", "Cash settlement price", "Chapter I 7.5.4.1 (4)")
BOND_CONTRACT = cause("bond-contract", "Price of a defaulter's bond transaction", "Chapter I 7.5.3 (1)")
BOND_TRADE = cause("bond-trade", "Independent trade in bonds", "Chapter I 7.5.3 (1)")
BOND_CASH = cause("bond-cash-settlement", "Cash settlement of bonds", "Chapter I 7.5.3 (6)")

OWN_CONTRIBUTION = cause("defaulter-contribution", "Defaulter's contribution realised", "Chapter I 6.2")
CONTRIBUTION = cause("contribution-used", "Default fund contribution used", "Chapter I 6.2")
ASSESSMENT = cause("assessment", "Assessment", "Chapter I 6.3")
HOUSE_SHARE = cause("default-house-share", "House's share of a default's loss", "Chapter I 6.2")
PENALTY = cause("auction-penalty", "Penalty for not bidding", "Chapter I 7.5.3")
