from clearing.risk.explanations import attribution, results

__all__ = ["attribution", "results"]
