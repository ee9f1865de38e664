"""Margin requirements, collateral, calls and variation margin."""
