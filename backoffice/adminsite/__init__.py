"""Django's admin, as a window on the records and a second way to ask for changes."""
