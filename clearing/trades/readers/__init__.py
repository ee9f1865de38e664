"""Reading trades from FpML, JSON, CSV and XLSX. Nothing here touches the database or judges a trade."""

from clearing.trades.readers.json import record_from_fields
from clearing.trades.readers.reading import is_trade_table, read_trades

__all__ = ["is_trade_table", "read_trades", "record_from_fields"]
