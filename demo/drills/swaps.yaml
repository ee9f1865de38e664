title: A cross-currency swap goes through a reset, and an OIS through a coupon
until: 2026-03-05 12:00
# Curves are flat at zero. So nothing is discounted, and a floating leg is worth what it has accrued.
market: {EURUSD: 1.10, GBPUSD: 1.25, EURCHF: 0.95, overnight_usd: 0.036, spread_EURUSD: 0.00006, spread_GBPUSD: 0.00002, spread_EURGBP: 0.00004}
fixings: {ESTR: 1.8, SOFR: 3.6}  # One night earns e = 0.00005 in euros and s = 0.0001 in dollars.
members:
  ALPHA: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: NORTH, rate_swaps: [EUR], cross_currency_swaps: true}
  BRAVO: {currency: EUR, cash: 5000000000, maximum_usd: 2000000000, maximum_gbp: 1000000000, nostro: SOUTH, rate_swaps: [EUR], cross_currency_swaps: true}
steps:
  # Each has a period that ends on Wednesday 4 March and is paid on Thursday.
  - {at: 2026-03-02 09:00, do: swap, id: OIS, product: ois, payer: ALPHA, receiver: BRAVO, currency: EUR, notional: 100000000,
     start_date: 2026-02-04, end_date: 2026-05-04, frequency: 1M, fixed_rate_percent: 1.44, index: EUR-EuroSTR-OIS Compound}
  - {at: 2026-03-02 09:00, do: swap, id: XCCY, product: xccy, payer: ALPHA, receiver: BRAVO, currency: EUR, notional: 100000000,
     usd_notional: 108000000, start_date: 2025-12-04, end_date: 2026-12-04, payment_lag: 1, payer_index: EUR-EuroSTR-OIS Compound, index: USD-SOFR-OIS Compound}
  - {at: 2026-03-03 12:00, do: market, EURUSD: 1.12}  # Too late for the reset, which takes Monday's 1.10.

# What the floating legs have accrued by each close, with n single nights beside weekends and holidays:
#
#                                                                  n on Monday   Monday        Tuesday       Wednesday
#   OIS       EUR 100m, growing by (1+e)^n (1+3e)^4                         14   130,078.2790  135,084.7829  140,091.5372
#   XCCY      EUR 100m, by (1+e)^n (1+2e) (1+3e)^12 (1+5e)                  45   440,946.5731  445,968.6204  450,990.9188
#   XCCY      USD 108m, by (1+s)^n (1+2s)^2 (1+3s)^11 (1+4s)^2              43   954,494.9225  965,390.3720  976,286.9110
#
# ALPHA's marks. The OIS's fixed leg costs 4,000 a day, and Wednesday's marks leave out what is paid on Thursday.
#
#   OIS   Monday     130,078.28 - 89 * 4,000                       =   -225,921.72
#         Tuesday    135,084.78 - 89 * 4,000                       =   -220,915.22
#         Wednesday  -61 * 4,000                                   =   -244,000.00
#   XCCY  Monday     108,954,494.9225 - 1.10 * 100,440,946.5731    = -1,530,546.31
#         Tuesday    108,965,390.3720 - 1.12 * 100,445,968.6204    = -3,534,094.48
#         Wednesday  110,000,000 - 1.12 * 100,000,000              = -2,000,000.00
expect:
  decisions: {OIS: novated, XCCY: novated}
  coupon:
    # OIS: the accrual is a rate of 1.8012 %, so 140,093.33 for 28 days, less 112,000.00 fixed.
    # XCCY: 1.8040 % of 100m for 90 days is 451,000.00.
    - [2026-03-05, ALPHA, EUR, -422906.67]
    - [2026-03-05, BRAVO, EUR, 422906.67]
    - [2026-03-05, ALPHA, USD, 976287.60]  # 3.61588 % of 108m for 90 days
    - [2026-03-05, BRAVO, USD, -976287.60]
  mtm_amount:  # The dollar notional rises from 108m to 110m, and ALPHA lends the difference.
    - [2026-03-05, ALPHA, USD, -2000000.00]
    - [2026-03-05, BRAVO, USD, 2000000.00]
  variation_margin:  # Each mark less the one before.
    - [2026-03-02, ALPHA, EUR, -225921.72]
    - [2026-03-02, BRAVO, EUR, 225921.72]
    - [2026-03-03, ALPHA, EUR, 5006.50]
    - [2026-03-03, BRAVO, EUR, -5006.50]
    - [2026-03-04, ALPHA, EUR, -23084.78]
    - [2026-03-04, BRAVO, EUR, 23084.78]
    - [2026-03-02, ALPHA, USD, -1530546.31]
    - [2026-03-02, BRAVO, USD, 1530546.31]
    - [2026-03-03, ALPHA, USD, -2003548.17]
    - [2026-03-03, BRAVO, USD, 2003548.17]
    - [2026-03-04, ALPHA, USD, 1534094.48]
    - [2026-03-04, BRAVO, USD, -1534094.48]
  price_alignment:  # One night on the mark before.
    - [2026-03-03, ALPHA, EUR, 11.30]
    - [2026-03-03, BRAVO, EUR, -11.30]
    - [2026-03-04, ALPHA, EUR, 11.05]
    - [2026-03-04, BRAVO, EUR, -11.05]
    - [2026-03-03, ALPHA, USD, 153.05]
    - [2026-03-03, BRAVO, USD, -153.05]
    - [2026-03-04, ALPHA, USD, 353.41]
    - [2026-03-04, BRAVO, USD, -353.41]
  swap_cash:  # The OIS settles outside CLS.
    - [2026-03-03, ALPHA, EUR, -225921.72]
    - [2026-03-03, BRAVO, EUR, 225921.72]
    - [2026-03-04, ALPHA, EUR, 5017.80]  # 5,006.50 + 11.30
    - [2026-03-04, BRAVO, EUR, -5017.80]
    - [2026-03-05, ALPHA, EUR, 5019.60]  # 28,093.33 - 23,084.78 + 11.05
    - [2026-03-05, BRAVO, EUR, -5019.60]
  cls:
    - [2026-03-03, ALPHA, USD, -1530546.31]
    - [2026-03-03, BRAVO, USD, 1530546.31]
    - [2026-03-04, ALPHA, USD, -2003395.12]  # -2,003,548.17 + 153.05
    - [2026-03-04, BRAVO, USD, 2003395.12]
    - [2026-03-05, ALPHA, USD, 510735.49]  # 976,287.60 - 2,000,000.00 + 1,534,094.48 + 353.41
    - [2026-03-05, BRAVO, USD, -510735.49]
    - [2026-03-05, ALPHA, EUR, -451000.00]
    - [2026-03-05, BRAVO, EUR, 451000.00]
  margin_call: []
