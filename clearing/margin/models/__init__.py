from clearing.margin.models.calls import Assessment, MarginCall, SupplementaryMargin
from clearing.margin.models.risk import PoolRisk
from clearing.margin.models.variation import Mark, PoolVariation, Valuation

__all__ = [
    "Assessment",
    "MarginCall",
    "Mark",
    "PoolRisk",
    "PoolVariation",
    "SupplementaryMargin",
    "Valuation",
]
