title: CLS stops after the pay-ins, the day settles outside it, and trapped cash comes back pro rata
until: 2026-03-06 12:00
market: {EURUSD: 1.10, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 80000000, maximum_gbp: 1000000000, nostro: NORTH}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
  CHARLIE: {currency: GBP, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
steps:
  - {at: 2026-03-02 09:00, do: trade, id: T1, buyer: ALPHA, seller: BRAVO, pair: EURUSD, amount: 100000000, rate: 1.10, value_date: 2026-03-05}
  - {at: 2026-03-02 09:05, do: trade, id: T2, buyer: CHARLIE, seller: BRAVO, pair: EURUSD, amount: 50000000, rate: 1.10, value_date: 2026-03-05}
  - {at: 2026-03-05 09:00, do: approve, action: cls-unavailable, with: {day: 2026-03-05}}
  - {at: 2026-03-06 09:00, do: approve, action: cls-recovery, with: {day: 2026-03-05, currency: USD, amount: 165000000.01}, refused: true}
  - {at: 2026-03-06 09:05, do: approve, action: cls-recovery, with: {day: 2026-03-05, currency: USD, amount: 99000000}}
  - {at: 2026-03-06 09:10, do: approve, action: cls-recovery, with: {day: 2026-03-05, currency: EUR, amount: 150000000}}
expect:
  prefunding:
    - [2026-03-03, ALPHA, USD, -30000000.00]
  cls:
    - [2026-03-05, ALPHA, USD, -80000000.00]
    - [2026-03-05, BRAVO, EUR, -150000000.00]
    - [2026-03-05, CHARLIE, USD, -55000000.00]
  outside_cls:
    - [2026-03-05, ALPHA, EUR, 100000000.00]
    - [2026-03-05, ALPHA, USD, -110000000.00]  # Its pay-in again, and the indemnity for its prefunding
    - [2026-03-05, BRAVO, EUR, -150000000.00]
    - [2026-03-05, BRAVO, USD, 165000000.00]
    - [2026-03-05, CHARLIE, EUR, 50000000.00]
    - [2026-03-05, CHARLIE, USD, -55000000.00]
  cls_recovery:
    - [2026-03-05, ALPHA, USD, 66000000.00]
    - [2026-03-05, BRAVO, EUR, 150000000.00]
    - [2026-03-05, CHARLIE, USD, 33000000.00]
  penalty: []
