"""Trades in FpML 4 and 5. Elements are found by local name, so the view, version and prefix do not matter."""

from clearing.trades.readers.fpml.messages import read

__all__ = ["read"]
