from clearing.trades.explanations import flows, swaps

__all__ = ["flows", "swaps"]
