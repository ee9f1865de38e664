from clearing.margin.models.calls import Assessment, CompensationDemand, MarginCall, SupplementaryMargin
from clearing.margin.models.cash import DailyCash
from clearing.margin.models.risk import PoolRisk
from clearing.margin.models.variation import Mark, PoolVariation, Valuation

__all__ = [
    "Assessment",
    "CompensationDemand",
    "DailyCash",
    "MarginCall",
    "Mark",
    "PoolRisk",
    "PoolVariation",
    "SupplementaryMargin",
    "Valuation",
]
