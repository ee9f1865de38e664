"""Files that are previewed, confirmed and loaded by a worker. docs/pages.md shows how to add a kind."""
