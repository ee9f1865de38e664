from settlement.explanations import charges, cycles, failures, funds, liquidity, losses, projections

__all__ = ["charges", "cycles", "failures", "funds", "liquidity", "losses", "projections"]
