<?xml version="1.0" encoding="UTF-8"?>
<dataDocument xmlns="http://www.fpml.org/FpML-5/confirmation" fpmlVersion="5-13">
  <trade>
    <tradeHeader>
      <partyTradeIdentifier>
        <partyReference href="alpha"/>
        <tradeId tradeIdScheme="urn:example:trade-id">IRS-1</tradeId>
      </partyTradeIdentifier>
      <tradeDate>2026-03-17</tradeDate>
    </tradeHeader>
    <swap>
      <swapStream>
        <payerPartyReference href="alpha"/>
        <receiverPartyReference href="bravo"/>
        <calculationPeriodDates id="fixedPeriods">
          <effectiveDate>
            <unadjustedDate>2026-03-19</unadjustedDate>
            <dateAdjustments><businessDayConvention>NONE</businessDayConvention></dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2036-03-19</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCenters id="centres"><businessCenter>EUTA</businessCenter></businessCenters>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="centres"/>
          </calculationPeriodDatesAdjustments>
          <calculationPeriodFrequency>
            <periodMultiplier>1</periodMultiplier><period>Y</period><rollConvention>19</rollConvention>
          </calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="fixedPeriods"/>
          <paymentFrequency><periodMultiplier>1</periodMultiplier><period>Y</period></paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="centres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule id="fixedNotional">
              <notionalStepSchedule><initialValue>50000000.00</initialValue><currency>EUR</currency></notionalStepSchedule>
            </notionalSchedule>
            <fixedRateSchedule><initialValue>0.0265</initialValue></fixedRateSchedule>
            <dayCountFraction>30/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
      </swapStream>
      <swapStream>
        <payerPartyReference href="bravo"/>
        <receiverPartyReference href="alpha"/>
        <calculationPeriodDates id="floatingPeriods">
          <effectiveDate>
            <unadjustedDate>2026-03-19</unadjustedDate>
            <dateAdjustments><businessDayConvention>NONE</businessDayConvention></dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2036-03-19</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCentersReference href="centres"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="centres"/>
          </calculationPeriodDatesAdjustments>
          <calculationPeriodFrequency>
            <periodMultiplier>6</periodMultiplier><period>M</period><rollConvention>19</rollConvention>
          </calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates id="floatingPayments">
          <calculationPeriodDatesReference href="floatingPeriods"/>
          <paymentFrequency><periodMultiplier>6</periodMultiplier><period>M</period></paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="centres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <resetDates id="resets">
          <calculationPeriodDatesReference href="floatingPeriods"/>
          <resetRelativeTo>CalculationPeriodStartDate</resetRelativeTo>
          <fixingDates>
            <periodMultiplier>-2</periodMultiplier><period>D</period><dayType>Business</dayType>
            <businessDayConvention>NONE</businessDayConvention>
            <businessCentersReference href="centres"/>
            <dateRelativeTo href="resets"/>
          </fixingDates>
          <resetFrequency><periodMultiplier>6</periodMultiplier><period>M</period></resetFrequency>
          <resetDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="centres"/>
          </resetDatesAdjustments>
        </resetDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule><initialValue>50000000</initialValue><currency>EUR</currency></notionalStepSchedule>
            </notionalSchedule>
            <floatingRateCalculation>
              <floatingRateIndex>EUR-EURIBOR-Reuters</floatingRateIndex>
              <indexTenor><periodMultiplier>6</periodMultiplier><period>M</period></indexTenor>
            </floatingRateCalculation>
            <dayCountFraction>ACT/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
      </swapStream>
    </swap>
  </trade>
  <party id="alpha"><partyId>ALPHA</partyId></party>
  <party id="bravo"><partyId>BRAVO</partyId></party>
</dataDocument>
