"""A successor to an overnight index, and a switch of the one that discounts."""

from datetime import date
from math import exp

import pytest

from backoffice.clock import clock
from backoffice.explaining.addresses import why
from clearing.lifecycle.models import IndexChange
from clearing.lifecycle.transfers.asking import transfer
from clearing.trades.models import Transaction
from rulebook.errors import Refused
from rulebook.swaps.indices import EFFR
from tests.clearing.lifecycle.ceasing import (
    ENDS,
    NOTIONAL,
    about,
    announce,
    dollar_house,
    growth,
    heir,
    marked,
)
from tests.clearing.lifecycle.events import YEAR, by, consent, side, user
from tests.house import at
from tests.users import signed_in


def test_a_discounting_switch_offsets_its_variation_margin_and_changes_the_price_alignment(db):
    house = dollar_house()
    house.set_parameters(rule_notice_days=1)
    house.swap("ois", currency="USD", trade_id="USD", fixed_rate_percent="1", **YEAR | {"payment_lag": 2})
    house.swap("xccy", trade_id="XCCY")
    with pytest.raises(Refused, match="already"):
        announce(house, "discounting-switch", successor="SOFR", day="2026-03-03", statement="No")
    announce(
        house, "discounting-switch", successor="EFFR", day="2026-03-03", statement="The market has moved"
    )
    house.go_to("2026-03-03 09:00")
    # Whoever takes a swap over at its last mark bears the switch, and so is compensated.
    moving = transfer(
        transactions=[side("USD", "BRAVO").pk], to_member="CHARLIE", ground="merger", **by(house, "BRAVO")
    )
    consent(house, moving, "CHARLIE")
    # The night's jobs run late, and a quote has come since the close.
    house.go_to("2026-03-03 22:59")
    clock.move(at("2026-03-03 23:05"))
    house.curves({"EFFR": "4.2"})
    house.tick()
    house.go_to("2026-03-04 23:30")

    held, today, pays_on = side("USD", "ALPHA"), date(2026, 3, 3), date(2027, 3, 8)
    coupon = NOTIONAL * (exp(0.036) - 1 - 0.01 * 365 / 360)
    before, after = (coupon / growth(rate, today, pays_on) for rate in (0.036, 0.039))
    cash = dict(IndexChange.objects.get().event.cash.values_list("transaction__pool__code", "amount"))
    assert cash == {"ALPHA-OWN": about(before - after), "CHARLIE-OWN": about(after - before)}
    eve, night, next_night = (marked(held, f"2026-03-0{day}") for day in (2, 3, 4))
    assert night.variation_margin + cash["ALPHA-OWN"] == about(before - float(eve.mark))
    assert (night.mark, night.interest) == (about(after), about(-float(eve.mark) * 0.0396 / 360))
    assert next_night.interest == about(-after * 0.0396 / 360)
    assert held.flows.get().day == date(2026, 3, 4)
    # The cross-currency swap's price alignment stays on SOFR.
    cross = side("XCCY", "ALPHA")
    assert marked(cross, "2026-03-04").interest == about(-float(marked(cross, today).mark) * 0.036 / 360)
    assert Transaction.objects.get(pk=held.pk).ended_on is None
    alpha = signed_in(user(house, "ALPHA"))
    for page in (IndexChange.objects.get().event.get_absolute_url(), f"/transactions/{held.pk}/"):
        assert f"{cash['ALPHA-OWN']:,.2f}" in alpha.get(page).text
    assert "3.96" in alpha.get(why(next_night, "interest").get_absolute_url()).text
    assert alpha.get(why(held.flows.get()).get_absolute_url()).status_code == 200
    assert not house.faults()


def test_a_running_overnight_period_is_paid_on_both_indices(db):
    house = dollar_house()
    life = {"start_date": "2026-02-24", "end_date": "2026-03-04", "payment_lag": 1}
    house.swap("ois", currency="USD", index=EFFR.name, trade_id="FED", fixed_rate_percent="0.5", **life)
    terms = {"index": "EFFR", "ceases_on": "2026-03-03", "successor": "SOFR", "spreads": "18"}
    announce(house, "successor-index", **ENDS | terms)
    house.go_to("2026-03-04 23:30")
    # 3.96 % for four nights and a weekend compounds to 3.96112 %. The last night has 3.6 % and 18 bp.
    rate = round(((1 + 0.0396112 * 7 / 360) * (1 + 0.0378 / 360) - 1) * 360 / 8, 7)
    new = heir(side("FED", "ALPHA"))
    assert sum(each.amount for each in new.flows.all()) == about(NOTIONAL * (rate - 0.005) * 8 / 360)
    assert not side("FED", "ALPHA").flows.exists()
    assert not house.faults()
