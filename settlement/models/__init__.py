from settlement.models.cycles import Cycle
from settlement.models.failures import Failure
from settlement.models.prefunding import Prefunding

__all__ = ["Cycle", "Failure", "Prefunding"]
