from clearing.margin.explanations import calls, collateral, requirement, variation

__all__ = ["calls", "collateral", "requirement", "variation"]
