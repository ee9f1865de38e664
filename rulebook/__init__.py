"""The rules as plain Python. Clause numbers are Chapter VIII's unless marked."""
