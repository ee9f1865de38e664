from clearing.defaults.explanations import auctions, bonds, burdens, cases, waterfalls

__all__ = ["auctions", "bonds", "burdens", "cases", "waterfalls"]
