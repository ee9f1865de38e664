from settlement.explanations import charges, cycles, failures, liquidity, losses, projections

__all__ = ["charges", "cycles", "failures", "liquidity", "losses", "projections"]
