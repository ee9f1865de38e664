title: A debt that is still unpaid is a shortfall again, without a second penalty
until: 2026-03-06 12:00
market: {EURUSD: 1.10, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
own_funds: {EUR: 1000, USD: 10000000}
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: NORTH}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
steps:
  - {at: 2026-03-03 09:00, do: trade, id: T1, buyer: ALPHA, seller: BRAVO, pair: EURUSD, amount: 200000000, rate: 1.10, value_date: 2026-03-04}
  - {at: 2026-03-04 06:00, do: fail, member: ALPHA, currency: USD, pays: 45000000}
  - {at: 2026-03-04 08:10, do: step_in}  # 10m of own funds, and 165m of BRAVO's 250m
  - {at: 2026-03-04 15:00, do: late_payment, member: ALPHA, currency: USD, amount: 55000000}
  - {at: 2026-03-05 08:10, do: step_in}  # 10m of own funds, the 85m that are free, and 25m in euros
  - {at: 2026-03-05 14:30, do: late_payment, member: ALPHA, currency: USD}
  # The house is now long USD 25m and short of the euros that it owes ALPHA.
  - {at: 2026-03-06 07:45, do: approve, action: convert-deferred-payment,
     with: {day: 2026-03-06, member: ALPHA, currency: EUR, amount: 22727272.73, pay_in: USD}}
expect:
  cls:
    - [2026-03-04, ALPHA, USD, -45000000.00]
    - [2026-03-04, BRAVO, EUR, -50000000.00]
    - [2026-03-04, BRAVO, USD, 55000000.00]
    - [2026-03-05, BRAVO, EUR, -50000000.00]  # -150,000,000.00 + 77,272,727.27 + 22,727,272.73
    - [2026-03-05, BRAVO, USD, 55000000.00]
    - [2026-03-06, ALPHA, EUR, 177272727.27]
    - [2026-03-06, ALPHA, USD, 25000000.00]
    - [2026-03-06, BRAVO, EUR, -77272727.27]
    - [2026-03-06, BRAVO, USD, 85000000.00]
  swap_line_drawn:
    - [2026-03-04, BRAVO, USD, 165000000.00]
    - [2026-03-05, BRAVO, USD, 85000000.00]
  currency_difference: []
  late_payment:
    - [2026-03-04, ALPHA, USD, -55000000.00]
    - [2026-03-05, ALPHA, USD, -120000000.00]
  penalty:
    - [2026-03-04, ALPHA, EUR, -800000.00]
  failure_costs:
    - [2026-03-04, ALPHA, USD, -9000.00]
    - [2026-03-05, ALPHA, USD, -4636.36]
