"""Changes that take four eyes."""
