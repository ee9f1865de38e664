"""What the house takes as collateral, what each pool holds, and what that counts for."""
