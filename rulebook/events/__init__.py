"""Post-trade events: what nets with what, and how a swap is taken apart.

Clauses that start with 4 are Chapter VIII Part 4 (2018). The others are Chapter II of the FCM Regulations
(2024), unless marked.
"""
