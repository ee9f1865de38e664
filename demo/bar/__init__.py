"""The demo bar: moving the clock, and making trouble."""
