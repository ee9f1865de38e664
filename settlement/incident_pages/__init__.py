"""The pages and endpoints for failures to pay, CLS outages and investment losses."""
