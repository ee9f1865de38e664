"""The feed of events that programs poll."""
