"""Transfers, allocations, conversions and splits (2.7, 2.8.1)."""
