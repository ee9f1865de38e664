from clearing.lifecycle.models.events import Cash, Event, Link, Party
from clearing.lifecycle.models.netting import Designation, NettingAgreement, NettingChoice, SuspensionAccount

__all__ = [
    "Cash",
    "Designation",
    "Event",
    "Link",
    "NettingAgreement",
    "NettingChoice",
    "Party",
    "SuspensionAccount",
]
