"""Default management committees and market advisors. Bare clause numbers are the committee rules'."""
