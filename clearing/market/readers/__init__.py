"""Reading market data as its publishers issue it. Nothing here touches the database."""

from clearing.market.readers.reading import is_market_file, read_market_data

__all__ = ["is_market_file", "read_market_data"]
