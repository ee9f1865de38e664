<?xml version="1.0" encoding="UTF-8"?>
<dataDocument xmlns="http://www.fpml.org/FpML-5/confirmation" fpmlVersion="5-13">
  <trade>
    <tradeHeader>
      <partyTradeIdentifier>
        <partyReference href="buyer"/>
        <tradeId tradeIdScheme="urn:example:trade-id">FX-1002</tradeId>
      </partyTradeIdentifier>
      <tradeDate>2026-03-13</tradeDate>
    </tradeHeader>
    <fxSingleLeg>
      <exchangedCurrency1>
        <payerPartyReference href="seller"/>
        <receiverPartyReference href="buyer"/>
        <paymentAmount>
          <currency>GBP</currency>
          <amount>1250000.25</amount>
        </paymentAmount>
      </exchangedCurrency1>
      <exchangedCurrency2>
        <payerPartyReference href="buyer"/>
        <receiverPartyReference href="seller"/>
        <paymentAmount>
          <currency>USD</currency>
          <amount>1589000.32</amount>
        </paymentAmount>
      </exchangedCurrency2>
      <valueDate>2026-09-15</valueDate>
      <exchangeRate>
        <quotedCurrencyPair>
          <currency1>GBP</currency1>
          <currency2>USD</currency2>
          <quoteBasis>Currency2PerCurrency1</quoteBasis>
        </quotedCurrencyPair>
        <rate>1.2712</rate>
      </exchangeRate>
    </fxSingleLeg>
  </trade>
  <party id="buyer">
    <partyId>CHARLIE</partyId>
  </party>
  <party id="seller">
    <partyId>ALPHA</partyId>
  </party>
</dataDocument>
