"""The sample house, its simulated surroundings, and drills."""
