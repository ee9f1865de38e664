"""`make faults`: clearing days on real processes that are killed and hindered, against an undisturbed run."""
