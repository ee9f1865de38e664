from clearing.lifecycle.explanations import cash, compression, index_changes

__all__ = ["cash", "compression", "index_changes"]
