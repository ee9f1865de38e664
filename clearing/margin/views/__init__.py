"""The pages of margin pools, their calls and their variation margin."""
