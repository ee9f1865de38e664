"""The CLS day: prefunding, pay-ins and pay-outs."""
