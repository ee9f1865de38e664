"""Termination, the frozen book and the steps of a case."""
