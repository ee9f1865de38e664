"""The sample house: who is in it, its first week, and the prices and trades that keep it going."""
