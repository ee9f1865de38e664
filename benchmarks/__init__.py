"""Measures the house beside baselines, on books that follow from a seed. docs/speed.md has the method."""
