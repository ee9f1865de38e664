from members.models.accounts import ClearingAgency, MarginPool, StandardAgreement, TransactionAccount
from members.models.applications import Application, Evidence
from members.models.firms import Contact, Member
from members.models.licences import Licence, Suspension
from members.models.limits import BankLimit, MaximumAmount, SwapLine
from members.models.nostro import NostroBank, NostroNomination
from members.models.oversight import BankEvent, InformationRequest, Trial, TrialRound
from members.models.substitutions import Substitution
from members.models.terminations import Termination

__all__ = [
    "Application",
    "BankEvent",
    "BankLimit",
    "ClearingAgency",
    "Contact",
    "Evidence",
    "InformationRequest",
    "Licence",
    "MarginPool",
    "MaximumAmount",
    "Member",
    "NostroBank",
    "NostroNomination",
    "StandardAgreement",
    "Substitution",
    "Suspension",
    "SwapLine",
    "Termination",
    "TransactionAccount",
    "Trial",
    "TrialRound",
]
