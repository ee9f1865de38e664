"""One app for each subject between a trade's arrival and its cash."""
