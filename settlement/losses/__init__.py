"""Losses on members' cash at commercial banks (3.4; Chapter I 3.4.6). Callers hold the cash lock."""
