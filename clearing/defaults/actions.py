"""The four-eyes actions of all subjects, which register themselves."""

from clearing.defaults.auctions import actions as auctions
from clearing.defaults.bonds import actions as bonds
from clearing.defaults.cases import actions as cases
from clearing.defaults.close_out import actions as close_out
from clearing.defaults.measures import actions as measures
from clearing.defaults.measures import residual_actions as residual
from clearing.defaults.porting import actions as porting

__all__ = ["auctions", "bonds", "cases", "close_out", "measures", "porting", "residual"]
