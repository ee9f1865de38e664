"""Payment orders, bank messages and their matching."""
