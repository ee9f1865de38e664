"""Transaction accounts: which a licence allows, which one a trade goes to, and when one can be closed."""
