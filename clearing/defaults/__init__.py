"""A member's default, from termination to the final account. Clause numbers are Chapter I Part 1's."""
