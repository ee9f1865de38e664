title: Prefunding is lost at a bank, a shortage amount is called, and the loss and a recovery are shared
until: 2026-03-06 12:00
market: {EURUSD: 1.10, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 140000000, maximum_gbp: 1000000000, nostro: NORTH}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 10000000, maximum_gbp: 1000000000, nostro: SOUTH}
  CHARLIE: {currency: GBP, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
steps:
  - {at: 2026-03-02 09:00, do: trade, id: T1, buyer: ALPHA, seller: CHARLIE, pair: EURUSD, amount: 400000000, rate: 1.10, value_date: 2026-03-05}
  - {at: 2026-03-02 09:05, do: trade, id: T2, buyer: BRAVO, seller: CHARLIE, pair: EURUSD, amount: 100000000, rate: 1.10, value_date: 2026-03-05}
  - {at: 2026-03-05 05:00, do: approve, action: record-investment-loss, with: {currency: USD, description: The bank has frozen an account.}}
  - {at: 2026-03-05 05:30, do: approve, action: call-shortage-amount,
     with: {day: 2026-03-05, currency: USD, member: ALPHA, kind: prefunding, amount: 20000000, cut_off: 2026-03-05 09:00}}
  - {at: 2026-03-05 14:00, do: approve, action: determine-investment-loss,
     with: {day: 2026-03-05, currency: USD, amount: 10000000, own_contribution: 100000000, contribution_currency: USD, pay_by: 2026-03-05 16:00}}
  - {at: 2026-03-06 09:00, do: approve, action: share-investment-recovery, with: {day: 2026-03-05, currency: USD, amount: 5000000}}
expect:
  prefunding:
    - [2026-03-03, ALPHA, USD, -300000000.00]
    - [2026-03-03, BRAVO, USD, -100000000.00]
  cls:
    - [2026-03-05, ALPHA, EUR, 400000000.00]
    - [2026-03-05, ALPHA, USD, -160000000.00]
    - [2026-03-05, BRAVO, EUR, 100000000.00]
    - [2026-03-05, BRAVO, USD, -10000000.00]
    - [2026-03-05, CHARLIE, EUR, -500000000.00]
    - [2026-03-05, CHARLIE, USD, 550000000.00]
  investment_loss:  # The shares are 6m, 2m and the house's 2m. ALPHA has paid 20m.
    - [2026-03-05, ALPHA, USD, 14000000.00]
    - [2026-03-05, BRAVO, USD, -2000000.00]
  investment_recovery:
    - [2026-03-05, ALPHA, USD, 3000000.00]
    - [2026-03-05, BRAVO, USD, 1000000.00]
  penalty: []
