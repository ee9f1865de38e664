from members.models.accounts import MarginPool, StandardAgreement, TransactionAccount
from members.models.firms import Member
from members.models.licences import Licence, Suspension
from members.models.limits import MaximumAmount, SwapLine
from members.models.nostro import NostroBank, NostroNomination

__all__ = [
    "Licence",
    "MarginPool",
    "MaximumAmount",
    "Member",
    "NostroBank",
    "NostroNomination",
    "StandardAgreement",
    "Suspension",
    "SwapLine",
    "TransactionAccount",
]
