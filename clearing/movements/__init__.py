"""Depositing, withdrawing, substituting and transferring collateral."""
