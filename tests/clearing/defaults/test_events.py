"""A default meets post-trade events."""

import pytest

from clearing.lifecycle.holding import held_by
from clearing.lifecycle.terminating import annul
from clearing.trades.models import Trade
from rulebook.errors import Refused
from tests.clearing.lifecycle.compressing import nominate, open_run, propose
from tests.clearing.lifecycle.events import book, eventful_house, side, state
from tests.defaulting import announce, terminate, times


@pytest.fixture
def house(db):
    return eventful_house()


def test_a_defaulters_swaps_leave_a_compression_run_which_goes_on_for_the_others(house):
    run = open_run(house)
    nominate(house, run, side("OIS", "ALPHA"), side("OIS", "BRAVO"))
    terminate(house, "ALPHA")
    assert (state(run.event), list(held_by(run.event))) == ("proposed", [side("OIS", "BRAVO")])
    house.four_eyes(
        "trade-portfolio", member="ALPHA", unit="EUR", counterparty="CHARLIE", percent=100, price=-7
    )
    assert book("CHARLIE-P1") == [100, 100]


@pytest.mark.parametrize(("code", "status"), [("ALPHA", "cancelled"), ("CHARLIE", "proposed")])
def test_a_proposal_falls_with_a_member_that_is_in_it_and_with_no_other(house, code, status):
    house.swap("ois", "CHARLIE", trade_id="LEFT-OUT")
    run, pair = open_run(house), [side("OIS", "ALPHA"), side("OIS", "BRAVO")]
    nominate(house, run, *pair, side("LEFT-OUT", "CHARLIE"))
    event = propose(house, run, *(f"terminate,{each.pool.member.code},{each.pk}" for each in pair))
    terminate(house, code)
    assert state(event) == status


def test_the_house_terminates_no_trade_that_bidders_are_pricing(house):
    terminate(house, "ALPHA")
    announce(house, member="ALPHA", unit="EUR", **times(hour=11))
    with pytest.raises(Refused, match="on offer in"):
        annul(Trade.objects.get(trade_id="OIS"), criterion="Licence", actor=house.maker, now=house.now)
