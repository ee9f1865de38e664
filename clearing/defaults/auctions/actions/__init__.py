from clearing.defaults.auctions.actions import awards, participants, terms

__all__ = ["awards", "participants", "terms"]
