"""Netting and accumulation (2.6, 4.8)."""
