from clearing.defaults.models.accounts import Burden, Claim, Due, Item, Sale, Share, Waterfall
from clearing.defaults.models.auctions import Auction, Award, Bid, Invitee, Participant, Verdict
from clearing.defaults.models.bonds import Bond, BondContract, BondDeal, BondDealer
from clearing.defaults.models.cases import Case, Election, FrozenUnit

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
    "Participant",
    "Sale",
    "Share",
    "Verdict",
    "Waterfall",
]
