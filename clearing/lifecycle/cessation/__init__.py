"""The end of an index, and a switch of the one that discounts. docs/cessation.md describes both."""
