"""Alerts for operators and notices for members."""
