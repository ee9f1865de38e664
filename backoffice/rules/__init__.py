"""The parameters and calendars in force."""
