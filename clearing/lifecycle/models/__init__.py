from clearing.lifecycle.models.cessation import IndexChange
from clearing.lifecycle.models.compression import CompressionRun, ProposalLine
from clearing.lifecycle.models.events import Cash, Event, Link, Party
from clearing.lifecycle.models.netting import Designation, NettingAgreement, NettingChoice, SuspensionAccount

__all__ = [
    "Cash",
    "CompressionRun",
    "Designation",
    "Event",
    "IndexChange",
    "Link",
    "NettingAgreement",
    "NettingChoice",
    "Party",
    "ProposalLine",
    "SuspensionAccount",
]
