"""The day's jobs, each run once and in order."""
