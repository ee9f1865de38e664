"""Members and the terms on which they clear."""
