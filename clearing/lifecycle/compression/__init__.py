"""Multilateral compression (2.5): nominations, a provider's proposal, and the checks on it."""
