"""Reading the files that people and systems send."""
