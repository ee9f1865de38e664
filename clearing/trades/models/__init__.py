from clearing.trades.models.ladders import LadderPart, ProjectedPayment
from clearing.trades.models.segments import GROUPS, PAIRS, InSegment
from clearing.trades.models.trades import PRODUCTS, Submission, Trade
from clearing.trades.models.transactions import CashFlow, Contract, Transaction

__all__ = [
    "GROUPS",
    "PAIRS",
    "PRODUCTS",
    "CashFlow",
    "Contract",
    "InSegment",
    "LadderPart",
    "ProjectedPayment",
    "Submission",
    "Trade",
    "Transaction",
]
