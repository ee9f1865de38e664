"""Taking trades in and deciding on them."""
