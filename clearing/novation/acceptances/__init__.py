"""A clearing member's acceptance of its clients' trades. Clause numbers are those of the 2024 text."""
