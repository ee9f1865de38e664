from functools import partial

import pytest
from django.db import IntegrityError, transaction

from clearing.lifecycle import consenting, engine, holding, kinds
from clearing.lifecycle.kinds import Amount, Kind, Moment, Plan, Strand
from clearing.lifecycle.models import Event, Link
from clearing.lifecycle.terminating import terminate
from clearing.lifecycle.transfers.asking import transfer
from clearing.novation.positions import Position
from members.models import TransactionAccount
from rulebook.errors import Refused
from tests.clearing.lifecycle.events import book, by, consent, eventful_house, leave_headroom, side, state
from tests.house import MILLION, money
from tests.racing import race


class Sale(Kind):
    name, title, clause = "sale", "Sale", ""
    moment = Moment.ON_CALL

    def plan(self, event, held, appraiser):
        return sale(*held)


def sale(held):
    bought = Position.of(held).moved_to(TransactionAccount.objects.get(code="CHARLIE-P1"))
    return Plan([Strand([held], [bought])], [Amount(held, money("USD 7")), Amount(bought, money("USD -7"))])


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setitem(kinds.KINDS, Sale.name, Sale())


def test_the_house_moves_fx_without_consents_and_may_skip_the_margin_check(house, monkeypatch):
    house.trade("ALPHA", "BRAVO", 50 * MILLION, "2026-06-04", trade_id="FX")
    leave_headroom(house, "CHARLIE", 1000)
    order = partial(engine.carry_out, Sale, sale(side("FX", "ALPHA")), actor=house.maker, now=house.now)
    with pytest.raises(Refused, match="CHARLIE-OWN would need"):
        order()
    assert not Event.objects.exists()
    monkeypatch.setattr(Sale, "checks_margin", False)
    assert order().status == "effective"
    assert (book("ALPHA-P1", "fx-forward"), book("CHARLIE-P1")) == ([], [50])
    assert not house.faults()


def test_an_event_on_call_keeps_its_locks_until_it_is_called_or_called_off(house):
    held = side("XCCY", "ALPHA")
    propose = partial(
        engine.propose, Sale, {}, holding=[held.pk], informed=[house["CHARLIE"].pk], actor=None, now=house.now
    )
    first = propose()
    with pytest.raises(Refused, match="locked by another event"):
        engine.carry_out(Sale, sale(held), actor=None, now=house.now)
    holding.call_off(Event.objects.all(), "A default", actor=None, now=house.now)
    second = propose()
    assert (state(first), state(second)) == ("cancelled", "accepted")
    assert engine.take_effect(second, house.now).status == "effective"


def test_the_database_lets_one_event_hold_a_transaction(house):
    event = terminate(side("OIS", "ALPHA"), **by(house, "ALPHA"))
    other = Event.objects.create(kind="sale", proposed_at=house.now)
    for role in ("held", "ended"):
        with pytest.raises(IntegrityError, match="one_event_at_a_time"), transaction.atomic():
            Link.objects.create(event=other, transaction=event.links.first().transaction, role=role)


def test_of_events_and_answers_that_race_on_real_connections_one_wins(transactional_db):
    house = eventful_house()
    alpha, bravo, charlie = (by(house, code) for code in ("ALPHA", "BRAVO", "CHARLIE"))
    selling = partial(transfer, to_member="CHARLIE", ground="merger")
    answers = race(
        partial(terminate, side("OIS", "ALPHA"), **alpha),
        partial(selling, transactions=[side("OIS", "BRAVO").pk], **bravo),
    )
    assert sorted(type(each).__name__ for each in answers) == ["Event", "Refused"]

    event = selling(transactions=[side("IRS", "ALPHA").pk], **alpha)
    answers = race(
        partial(consenting.consent, event, **charlie), partial(consenting.refuse, event, note="No", **charlie)
    )
    assert sorted(type(each).__name__ for each in answers) == ["Event", "Refused"]

    event = consent(house, selling(transactions=[side("XCCY", "ALPHA").pk], **alpha), "CHARLIE")
    answers = race(*[partial(engine.take_effect, event, house.now)] * 2)
    assert sorted(type(each).__name__ for each in answers) == ["Event", "Refused"]
    assert book("CHARLIE-P1") == [100]
    assert not house.faults()
