from clearing.market.models.history import FactorHistory, HistoryChange, ScenarioSet
from clearing.market.models.snapshots import Curve, DiscountSwitch, Fix, Snapshot
from clearing.market.models.values import Delivery, Observation, Review

__all__ = [
    "Curve",
    "Delivery",
    "DiscountSwitch",
    "FactorHistory",
    "Fix",
    "HistoryChange",
    "Observation",
    "Review",
    "ScenarioSet",
    "Snapshot",
]
