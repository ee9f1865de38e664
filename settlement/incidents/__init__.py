"""What the house does when a member has not paid, or CLS is unavailable."""
