"""The formulas for a member's default. Clause numbers in this package are those of Chapter I Part 1."""
