"""`clearhouse demo`: the servers of a whole house, started and stopped together."""
