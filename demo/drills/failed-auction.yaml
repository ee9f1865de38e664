title: Nobody bids for a defaulter's book, so its FX is allocated and its rate swap is settled in cash
until: 2026-03-04 12:00
# Curves are flat at zero, so nothing is discounted. The fund is not sized, so non-bidders have no penalty.
market: {EURUSD: 1.40, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
fixings: {ESTR: 1.8}
own_funds: {USD: 50000000}
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: NORTH, rate_swaps: [EUR]}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH, rate_swaps: [EUR]}
  DELTA: {currency: EUR, cash: 18000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: WEST, rate_swaps: [EUR]}
steps:
  # Monday. ALPHA and BRAVO sell alike, and so have the same margin in EUR/USD.
  - {at: 2026-03-02 09:00, do: trade, id: JUNE, buyer: DELTA, seller: ALPHA, pair: EURUSD, amount: 120000000, rate: 1.38, value_date: 2026-06-03}
  - {at: 2026-03-02 09:00, do: trade, id: JUNE2, buyer: DELTA, seller: BRAVO, pair: EURUSD, amount: 120000000, rate: 1.38, value_date: 2026-06-03}
  # 1.8 % for 365 days is worth EUR -1,825,000 on 100m. The open interest against DELTA is ALPHA's 100m and BRAVO's 300m.
  - {at: 2026-03-02 09:00, do: swap, id: OIS1, product: ois, payer: DELTA, receiver: ALPHA, currency: EUR, notional: 100000000,
     start_date: 2026-04-01, end_date: 2027-04-01, fixed_rate_percent: 1.8, index: EUR-EuroSTR-OIS Compound}
  - {at: 2026-03-02 09:00, do: swap, id: OIS2, product: ois, payer: ALPHA, receiver: BRAVO, currency: EUR, notional: 300000000,
     start_date: 2026-04-01, end_date: 2027-04-01, fixed_rate_percent: 1.8, index: EUR-EuroSTR-OIS Compound}
  - {at: 2026-03-02 22:45, do: market, EURUSD: 1.25}  # DELTA loses USD 15.6m twice.
  - {at: 2026-03-02 22:45, do: fail, member: DELTA, currency: EUR, what: swap_cash, value_date: 2026-03-03}

  # Tuesday. It is terminated before the cut-off, so it has no penalty.
  - {at: 2026-03-03 07:00, do: approve, action: terminate-member, with: {member: DELTA, ground: insolvency, circumstances: It has filed.}}
  - {at: 2026-03-03 08:00, do: step_in}
  - {at: 2026-03-03 08:00, do: approve, action: settle-portfolio-in-cash, with: {member: DELTA, unit: EUR}, refused: true}  # No auction yet
  - {at: 2026-03-03 08:00, do: approve, action: announce-auction, with: {member: DELTA, unit: EURUSD, units: 1,
     commences_at: 2026-03-03 08:00, expires_at: 2026-03-03 08:30, accepts_at: 2026-03-03 09:00, settles_at: 2026-03-03 09:00}}
  - {at: 2026-03-03 08:00, do: approve, action: announce-auction, with: {member: DELTA, unit: EUR, units: 1,
     commences_at: 2026-03-03 08:00, expires_at: 2026-03-03 08:30, accepts_at: 2026-03-03 09:00, settles_at: 2026-03-03 09:00}}
  - {at: 2026-03-03 09:00, do: award, unit: EURUSD}
  - {at: 2026-03-03 09:00, do: award, unit: EUR}
  # ALPHA gives up 25m and BRAVO 75m.
  - {at: 2026-03-03 09:00, do: approve, action: settle-portfolio-in-cash, with: {member: DELTA, unit: EUR}}
  # Each member buys 40m for July at 1.20, and pays the USD 2m that this is worth.
  - {at: 2026-03-03 09:00, do: approve, action: hedge-with-forward,
     with: {member: DELTA, allocate: true, pair: EURUSD, side: sell, amount: 80000000, rate: 1.20, value_date: 2026-07-01}}
  - {at: 2026-03-03 09:00, do: approve, action: allocate-portfolio, with: {member: DELTA, unit: EURUSD}, refused: true}  # No further auction yet
  - {at: 2026-03-03 09:00, do: approve, action: announce-auction, with: {member: DELTA, unit: EURUSD, units: 1,
     commences_at: 2026-03-03 09:00, expires_at: 2026-03-03 09:15, accepts_at: 2026-03-03 09:30, settles_at: 2026-03-03 09:30}}
  - {at: 2026-03-03 09:30, do: award, unit: EURUSD}
  # Each takes half of both forwards and of the hedge.
  - {at: 2026-03-03 09:30, do: approve, action: allocate-portfolio, with: {member: DELTA, unit: EURUSD}}

  # Wednesday. Everything has passed at its settlement price, so the loss is what DELTA did not pay, less a night's interest:
  #
  #   Currency products   USD 31,200,000 - 3,120 = 31,196,880, at 1.25   EUR 24,957,504.00
  #   Rate swap           EUR 1,825,000 - 91.25                          EUR  1,824,908.75
  #                                                                      EUR 26,782,412.75
  - {at: 2026-03-04 08:00, do: step_in}
  - {at: 2026-03-04 11:00, do: approve, action: apply-waterfall, with: {member: DELTA}}
  - {at: 2026-03-04 11:00, do: approve, action: close-default, with: {member: DELTA}, refused: true}  # The house is short of dollars.
  - {at: 2026-03-04 11:00, do: approve, action: close-position, with: {currency: EUR, amount: 24957504, bought_currency: USD,
     bought_amount: 31196880, payee_bic: DEALDEF0, payee_account: DEALER, payee_bank_bic: DEALDEF0}}
  - {at: 2026-03-04 12:00, do: approve, action: close-default, with: {member: DELTA}}
expect:
  decisions: {JUNE: novated, JUNE2: novated, OIS1: novated, OIS2: novated}
  margin_call: []
  penalty: []
  default_payment: []
  waterfall:
    - [margin, DELTA, EUR, -18000000.00]
    - [dedicated, house, EUR, -8782412.75]
  notional:  # In EUR/USD each has bought back what it sold, and sold what it bought.
    - [2027-04-02, ALPHA, EUR, 225000000.00]
    - [2027-04-02, BRAVO, EUR, -225000000.00]
  variation_margin:
    - [2026-03-02, ALPHA, USD, 15600000.00]
    - [2026-03-02, BRAVO, USD, 15600000.00]
    - [2026-03-02, DELTA, USD, -31200000.00]
    - [2026-03-02, ALPHA, EUR, -3650000.00]
    - [2026-03-02, BRAVO, EUR, 5475000.00]
    - [2026-03-02, DELTA, EUR, -1825000.00]
    - [2026-03-03, ALPHA, USD, -15600000.00]
    - [2026-03-03, BRAVO, USD, -15600000.00]
    - [2026-03-03, DELTA, USD, 31200000.00]
    - [2026-03-03, ALPHA, EUR, -456250.00]
    - [2026-03-03, BRAVO, EUR, -1368750.00]
    - [2026-03-03, DELTA, EUR, 1825000.00]
  # Prices cancel all of Tuesday's variation margin, so only interest moves on Wednesday.
  cls:
    - [2026-03-03, ALPHA, USD, 15600000.00]
    - [2026-03-03, BRAVO, USD, 15600000.00]
    - [2026-03-04, ALPHA, USD, -1560.00]
    - [2026-03-04, BRAVO, USD, -1560.00]
  swap_cash:
    - [2026-03-03, ALPHA, EUR, -3650000.00]
    - [2026-03-03, BRAVO, EUR, 5475000.00]
    - [2026-03-04, ALPHA, EUR, 182.50]
    - [2026-03-04, BRAVO, EUR, -273.75]
