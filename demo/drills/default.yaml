title: A member with FX and rate swaps defaults, its book is hedged and auctioned, and the loss reaches the fund
until: 2026-03-05 11:00
# Curves are flat at zero, so nothing is discounted and a floating leg that has not begun is worth nothing.
market: {EURUSD: 1.40, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
fixings: {ESTR: 1.8}
own_funds: {USD: 50000000}
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: NORTH, rate_swaps: [EUR]}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH, rate_swaps: [EUR]}
  CHARLIE: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH}
  DELTA: {currency: EUR, cash: 15000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: WEST, rate_swaps: [EUR]}
steps:
  # Monday. DELTA buys euros, and pays 1.8 % on 100m for 365 days, which is worth EUR -1,825,000.
  - {at: 2026-03-02 09:00, do: trade, id: FX, buyer: DELTA, seller: ALPHA, pair: EURUSD, amount: 200000000, rate: 1.40, value_date: 2026-06-03}
  - {at: 2026-03-02 09:00, do: swap, id: OIS1, product: ois, payer: DELTA, receiver: ALPHA, currency: EUR, notional: 60000000,
     start_date: 2026-04-01, end_date: 2027-04-01, fixed_rate_percent: 1.8, index: EUR-EuroSTR-OIS Compound}
  - {at: 2026-03-02 09:00, do: swap, id: OIS2, product: ois, payer: DELTA, receiver: BRAVO, currency: EUR, notional: 40000000,
     start_date: 2026-04-01, end_date: 2027-04-01, fixed_rate_percent: 1.8, index: EUR-EuroSTR-OIS Compound}
  # These two cancel, and oblige both members to bid for EUR/USD.
  - {at: 2026-03-02 09:00, do: trade, id: IN, buyer: CHARLIE, seller: BRAVO, pair: EURUSD, amount: 1000000, rate: 1.40, value_date: 2026-06-03}
  - {at: 2026-03-02 09:00, do: trade, id: OUT, buyer: BRAVO, seller: CHARLIE, pair: EURUSD, amount: 1000000, rate: 1.40, value_date: 2026-06-03}
  # The scenario is so mild that each member contributes the minimum of EUR 1m.
  - {at: 2026-03-02 09:00, do: approve, action: set-hypothetical-scenario, with: {name: Calm, eurusd: -0.1}}
  - {at: 2026-03-02 22:45, do: market, EURUSD: 1.25}  # After the last call. DELTA loses USD 30m.
  - {at: 2026-03-02 23:30, do: approve, action: size-default-fund, with: {last_day: 2026-03-02}}

  # Tuesday. DELTA does not pay, and the house steps in with its own dollars.
  - {at: 2026-03-03 06:00, do: fail, member: DELTA, currency: USD}
  - {at: 2026-03-03 08:10, do: step_in}
  - {at: 2026-03-03 09:00, do: approve, action: terminate-member, with: {member: DELTA, ground: failure-to-pay, circumstances: It has not paid USD 30m.}}
  - {at: 2026-03-03 09:00, do: approve, action: realise-collateral, with: {member: DELTA}}
  - {at: 2026-03-03 09:00, do: approve, action: hedge-with-forward,
     with: {member: DELTA, counterparty: BRAVO, pair: EURUSD, side: sell, amount: 120000000, rate: 1.25, value_date: 2026-06-03}}
  - {at: 2026-03-03 09:00, do: approve, action: announce-auction, with: {member: DELTA, unit: EURUSD, units: 2,
     commences_at: 2026-03-03 09:00, expires_at: 2026-03-03 09:30, accepts_at: 2026-03-03 10:00, settles_at: 2026-03-03 10:30}}
  - {at: 2026-03-03 09:00, do: approve, action: announce-auction, with: {member: DELTA, unit: EUR, units: 1,
     commences_at: 2026-03-03 09:00, expires_at: 2026-03-03 09:30, accepts_at: 2026-03-03 10:00, settles_at: 2026-03-03 10:30}}
  - {at: 2026-03-03 09:00, do: bid, member: ALPHA, unit: EURUSD, price: -1200000}  # Wins
  - {at: 2026-03-03 09:00, do: bid, member: ALPHA, unit: EURUSD, price: -1600000}
  - {at: 2026-03-03 09:00, do: bid, member: BRAVO, unit: EURUSD, price: -1300000, units: 2}  # Wins one. CHARLIE does not bid.
  - {at: 2026-03-03 09:00, do: bid, member: ALPHA, unit: EUR, price: -401000}
  - {at: 2026-03-03 09:00, do: bid, member: BRAVO, unit: EUR, price: -400000}  # Wins
  - {at: 2026-03-03 10:00, do: award, unit: EURUSD}
  - {at: 2026-03-03 10:00, do: award, unit: EUR}
  - {at: 2026-03-03 12:00, do: approve, action: apply-waterfall, with: {member: DELTA}, refused: true}  # A last close is to come.

  # Wednesday. In that close DELTA got its variation margin back, paid as much for its transactions, and earned a
  # night's interest. Its loss:
  #
  #   Currency products   USD 30,000,000 unpaid + 2,500,000 bid - 3,000 interest = 32,497,000, at 1.25   EUR 25,997,600.00
  #   Rate swaps          EUR 400,000 bid - 91.25 interest                                               EUR    399,908.75
  #                                                                                                      EUR 26,397,508.75
  - {at: 2026-03-04 08:10, do: step_in}
  - {at: 2026-03-04 11:00, do: approve, action: apply-waterfall, with: {member: DELTA}}
  - {at: 2026-03-04 11:00, do: approve, action: close-position, with: {currency: EUR, amount: 25997600, bought_currency: USD,
     bought_amount: 32497000, payee_bic: DEALDEF0, payee_account: DEALER, payee_bank_bic: DEALDEF0}}
  - {at: 2026-03-04 12:00, do: approve, action: close-default, with: {member: DELTA}, refused: true}  # The fund is not whole.

  # Thursday. CHARLIE has replenished its contribution.
  - {at: 2026-03-05 11:00, do: approve, action: close-default, with: {member: DELTA}}
expect:
  decisions: {FX: novated, OIS1: novated, OIS2: novated, IN: novated, OUT: novated}
  margin_call: []
  penalty:
    - [2026-03-03, DELTA, EUR, -96000.00]  # 40 bp of USD 30m, from before the termination
  default_payment:
    - [2026-03-03, ALPHA, USD, 1200000.00]
    - [2026-03-03, BRAVO, USD, 1300000.00]
    - [2026-03-03, BRAVO, EUR, 400000.00]
    - [2026-03-04, CHARLIE, EUR, -5000000.00]  # It missed half of the units, which is beyond the cap.
  waterfall:
    - [margin, DELTA, EUR, -15000000.00]
    - [own-contribution, DELTA, EUR, -1000000.00]
    - [dedicated, house, EUR, -10000000.00]
    - [first-contributions, CHARLIE, EUR, -397508.75]
  notional:  # Each unit buys 100m and sells 60m. BRAVO also has the hedge's other side.
    - [2026-06-03, ALPHA, EUR, -160000000.00]
    - [2026-06-03, BRAVO, EUR, 160000000.00]
    - [2027-04-02, ALPHA, EUR, -60000000.00]
    - [2027-04-02, BRAVO, EUR, 60000000.00]
  cls:  # Each winner's first variation margin, USD -15m, is cancelled by its price. Interest is left.
    - [2026-03-03, ALPHA, USD, 30000000.00]
    - [2026-03-04, ALPHA, USD, -3000.00]
    - [2026-03-05, ALPHA, USD, -1500.00]
    - [2026-03-05, BRAVO, USD, 1500.00]
  swap_cash:
    - [2026-03-03, ALPHA, EUR, 1095000.00]
    - [2026-03-03, BRAVO, EUR, 730000.00]
    - [2026-03-03, DELTA, EUR, -1825000.00]
    - [2026-03-04, ALPHA, EUR, -54.75]
    - [2026-03-04, BRAVO, EUR, -36.50]
    - [2026-03-05, ALPHA, EUR, -54.75]
    - [2026-03-05, BRAVO, EUR, 54.75]
