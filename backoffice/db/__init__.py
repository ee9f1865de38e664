"""Building blocks for models: fields, guards and effective dates."""
