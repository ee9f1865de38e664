"""Hedging a defaulter's transactions, passing them on and settling them in cash."""
