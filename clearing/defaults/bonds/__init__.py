"""A defaulter's bond positions, which come as a table since the house does not clear bonds."""
