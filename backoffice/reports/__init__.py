"""Reports published to members."""
