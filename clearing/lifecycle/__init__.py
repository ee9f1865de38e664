"""Post-trade events, each of which ends some transactions and starts others."""
