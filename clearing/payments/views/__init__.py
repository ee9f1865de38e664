"""The pages of payments, of the banks' files and of the house's accounts."""
