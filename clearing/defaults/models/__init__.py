from clearing.defaults.models.accounts import Burden, Claim, Due, Item, Sale, Share, Waterfall
from clearing.defaults.models.auctions import Auction, Award, Bid, Invitee, Participant, Verdict
from clearing.defaults.models.bonds import Bond, BondContract, BondDeal, BondDealer
from clearing.defaults.models.cases import Case, Election, FrozenUnit
from clearing.defaults.models.measures import Measure, Porting

__all__ = [
    "Auction",
    "Award",
    "Bid",
    "Bond",
    "BondContract",
    "BondDeal",
    "BondDealer",
    "Burden",
    "Case",
    "Claim",
    "Due",
    "Election",
    "FrozenUnit",
    "Invitee",
    "Item",
    "Measure",
    "Participant",
    "Porting",
    "Sale",
    "Share",
    "Verdict",
    "Waterfall",
]
