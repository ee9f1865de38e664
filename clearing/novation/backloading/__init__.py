"""Bulk backloading: swaps that were traded long ago are novated in cycles (4.1.4.3; 2024 text, 2.1.5.3)."""
