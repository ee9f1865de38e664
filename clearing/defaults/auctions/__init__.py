"""Auctions. Bare clause numbers in this package are those of the Auction Rules."""
