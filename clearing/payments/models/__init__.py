from clearing.payments.models.accounts import HouseAccount
from clearing.payments.models.payments import OrderFile, Payment
from clearing.payments.models.recovery import Bookmark, LostOrder
from clearing.payments.models.statements import BankEntry, BankFile, Break, Match

__all__ = [
    "BankEntry",
    "BankFile",
    "Bookmark",
    "Break",
    "HouseAccount",
    "LostOrder",
    "Match",
    "OrderFile",
    "Payment",
]
