"""The defaulter's account: its collateral, the difference claim and the waterfall."""
