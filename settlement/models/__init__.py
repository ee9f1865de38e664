from settlement.models.charges import Charge, Claim
from settlement.models.cycles import Cycle
from settlement.models.failures import Failure, RollOver, StepIn
from settlement.models.losses import Holding, InvestmentLoss, Shortage
from settlement.models.outages import Outage, Recovery
from settlement.models.prefunding import Prefunding
from settlement.models.step_ins import AlternativePayment, Drawing

__all__ = [
    "AlternativePayment",
    "Charge",
    "Claim",
    "Cycle",
    "Drawing",
    "Failure",
    "Holding",
    "InvestmentLoss",
    "Outage",
    "Prefunding",
    "Recovery",
    "RollOver",
    "Shortage",
    "StepIn",
]
