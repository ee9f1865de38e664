from clearing.market.models.history import FactorHistory, HistoryChange, ScenarioSet
from clearing.market.models.snapshots import Curve, Fix, Snapshot
from clearing.market.models.values import Delivery, Observation, Review

__all__ = [
    "Curve",
    "Delivery",
    "FactorHistory",
    "Fix",
    "HistoryChange",
    "Observation",
    "Review",
    "ScenarioSet",
    "Snapshot",
]
