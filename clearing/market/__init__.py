"""Market data, snapshots and margin scenarios."""
