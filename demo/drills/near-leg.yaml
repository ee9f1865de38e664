title: A counterparty misses its near leg, and a second plan fills the gap
until: 2026-03-05 12:00
market: {EURUSD: 1.10, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: NORTH}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
  CHARLIE: {currency: GBP, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
  DELTA: {currency: CHF, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: WEST}
steps:
  - {at: 2026-03-03 09:00, do: trade, id: T1, buyer: ALPHA, seller: BRAVO, pair: EURUSD, amount: 200000000, rate: 1.10, value_date: 2026-03-04}
  - {at: 2026-03-04 06:00, do: fail, member: ALPHA, currency: USD}
  - {at: 2026-03-04 06:00, do: fail, member: DELTA, currency: USD, what: near_leg, pays: 1000000}
  - {at: 2026-03-04 08:10, do: step_in}
  - {at: 2026-03-04 10:05, do: step_in, refused: true}  # DELTA has until 10:10.
  - {at: 2026-03-04 10:15, do: step_in}
  - {at: 2026-03-04 14:30, do: late_payment, member: ALPHA, currency: USD}
expect:
  cls:  # DELTA's part payment goes back to it.
    - [2026-03-04, BRAVO, EUR, -100000000.00]
    - [2026-03-04, BRAVO, USD, 110000000.00]
    - [2026-03-04, CHARLIE, EUR, 100000000.00]
    - [2026-03-04, CHARLIE, USD, -110000000.00]
    - [2026-03-05, ALPHA, EUR, 200000000.00]
    - [2026-03-05, BRAVO, EUR, -100000000.00]
    - [2026-03-05, BRAVO, USD, 110000000.00]
    - [2026-03-05, CHARLIE, EUR, -100000000.00]
    - [2026-03-05, CHARLIE, USD, 110000000.00]
  swap_line_drawn:
    - [2026-03-04, BRAVO, USD, 110000000.00]
    - [2026-03-04, CHARLIE, USD, 110000000.00]
  swap_spread:
    - [2026-03-04, BRAVO, USD, 6000.00]
    - [2026-03-04, CHARLIE, USD, 6000.00]
  late_payment:
    - [2026-03-04, ALPHA, USD, -220000000.00]
  penalty:
    - [2026-03-04, ALPHA, EUR, -800000.00]
    - [2026-03-04, DELTA, CHF, -253333.33]  # 40 bp of USD 73,333,333.33
  failure_costs:
    - [2026-03-04, ALPHA, USD, -12000.00]
