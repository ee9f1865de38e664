"""Rate swaps and cross-currency swaps: terms, schedules, payments and criteria.

Clauses that start with 4 are Chapter VIII Part 4 (2018). The others are Chapter II of the FCM Regulations
(2024), unless marked.
"""
