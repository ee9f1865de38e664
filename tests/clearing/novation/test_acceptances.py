import pytest
from django.core.exceptions import PermissionDenied

from backoffice.notices.models import Alert
from clearing.novation import queue
from clearing.novation.acceptances import answering
from clearing.novation.models import Acceptance
from rulebook.errors import Refused
from tests.clearing.novation.clients import FUND, TRUST, client_house, subjects, user_of
from tests.clearing.novation.records import outcome
from tests.house import at
from tests.reading import words
from tests.users import api_client, signed_in


@pytest.fixture
def house(db):
    return client_house()


def answer(user, trade, verb, member="DELTA", **body):
    acceptance = trade.acceptances.get(member__code=member)
    return api_client(user).post(f"/api/v1/acceptances/{acceptance.pk}/{verb}/", body, format="json")


def state(trade):
    return [*trade.acceptances.order_by("pk").values_list("status", flat=True), outcome(trade)]


def test_a_token_is_the_members_acceptance_and_the_trade_is_novated_at_once(house):
    trade = house.swap("irs", **FUND, payer_token="K-1")
    assert state(trade) == ["pre-approved", "novated"]
    side = trade.transactions.get(side="buy")
    assert (side.account.code, side.settled_to_market) == ("DELTA-FUND", True)
    assert (trade.acceptances.get().token, subjects("DELTA")) == ("K-1", [])
    assert not house.faults()


def test_a_token_neither_replaces_margin_nor_speaks_for_the_other_side(house):
    assert outcome(house.swap("irs", **FUND, payer_token="K-1", notional=10**11)) == "margin"
    assert state(house.swap("irs", **FUND, **TRUST, payer_token="K-2")) == [
        "pre-approved",
        "waiting",
        "queued",
    ]


def test_without_a_token_the_member_is_asked_once_and_no_other_trade_waits(house):
    trade = house.swap("irs", **FUND)
    assert outcome(house.swap("irs", "DELTA")) == "novated"
    queue.decide([trade], house.now)
    assert state(trade) == ["waiting", "queued"]
    assert subjects("DELTA") == ["Accept or refuse client trade T1 by 09:10:00"]
    assert not queue.ready().exists()


def test_only_an_fcm_is_asked_when_the_record_names_the_member_as_the_party(house):
    assert state(house.swap("irs", "DELTA", payer_account="DELTA-FUND")) == ["waiting", "queued"]
    assert state(house.swap("irs", "ALPHA", payer_account="ALPHA-TRUST")) == ["novated"]


def test_nobody_is_asked_to_accept_a_trade_that_is_not_eligible(house):
    assert state(house.swap("irs", **FUND, end_date="2099-03-04")) == ["maximum-term"]


def test_an_acceptance_at_exactly_ten_minutes_is_in_time_and_both_members_must_give_one(house):
    trade = house.swap("irs", **FUND, **TRUST)
    house.go_to("2026-03-02 09:10:00")
    assert answer(user_of(house, "DELTA"), trade, "accept").json()["status"] == "accepted"
    house.tick()
    assert state(trade) == ["accepted", "waiting", "queued"]
    answer(user_of(house, "ALPHA"), trade, "accept", "ALPHA")
    house.tick()
    assert state(trade) == ["accepted", "accepted", "novated"]
    assert not house.faults()


def test_a_second_later_it_needs_reasons_and_stands_only_once_the_house_is_satisfied(house):
    trade, user = house.swap("irs", **FUND), user_of(house, "DELTA")
    assert answer(house.maker, trade, "excuse", note="Fine").status_code == 422
    house.go_to("2026-03-02 09:10:01")
    assert subjects("DELTA")[-1] == "The Acceptance Period is over for client trade T1"
    assert "say in a note why you are late" in answer(user, trade, "accept").text
    answer(user, trade, "accept", note="Our gateway was down")
    house.tick()
    assert state(trade) == ["explained", "queued"]
    alert = Alert.objects.filter(key__startswith="acceptance:", cleared_at=None)
    assert alert.get().detail == "Our gateway was down"
    assert answer(user, trade, "excuse", note="Fine").status_code == 403

    house.go_to("2026-03-02 09:40:00")
    answer(house.maker, trade, "excuse", note="The outage is known")
    house.tick()
    assert (state(trade), alert.exists()) == (["accepted", "novated"], False)


def test_lateness_goes_by_the_clock_even_if_no_tick_has_noticed_it(house):
    acceptance = house.swap("irs", **FUND).acceptances.get()
    late = {"actor": user_of(house, "DELTA"), "now": at("2026-03-02 09:10:01")}
    assert answering.accept(acceptance, note="Lunch", **late).status == "explained"
    with pytest.raises(Refused, match="time for an answer is over"):
        answering.excuse(acceptance, note="Fine", actor=house.maker, now=at("2026-03-02 09:40:01"))


def test_reasons_that_do_not_satisfy_the_house_reject_the_trade(house):
    trade = house.swap("irs", **FUND)
    house.go_to("2026-03-02 09:11")
    answer(user_of(house, "DELTA"), trade, "accept", note="Lunch")
    assert answer(house.maker, trade, "dismiss", note="No ground").json()["trade_status"] == "rejected"
    assert state(trade) == ["expired", "acceptance"]


@pytest.mark.parametrize(
    ("minutes", "last", "over"), [(30, "09:40:00", "09:40:01"), (0, "09:10:00", "09:10:01")]
)
def test_an_unanswered_trade_is_rejected_when_the_time_for_reasons_is_over(house, minutes, last, over):
    house.set_parameters(late_acceptance_minutes=minutes)
    trade = house.swap("irs", **FUND)
    house.go_to(f"2026-03-02 {last}")
    assert outcome(trade) == "queued"
    house.go_to(f"2026-03-02 {over}")
    assert state(trade) == ["expired", "acceptance"]
    assert subjects("BRAVO") == subjects("DELTA")[2:] == ["Trade T1 was rejected"]
    assert answer(user_of(house, "DELTA"), trade, "accept", note="Sorry").status_code == 422


def test_a_refusal_rejects_at_once_and_its_reason_stays_with_the_member(house):
    trade, alpha = house.swap("irs", **FUND, **TRUST), user_of(house, "ALPHA")
    user = user_of(house, "DELTA")
    assert answer(user, trade, "refuse").status_code == 400
    answer(user, trade, "refuse", note="Over its limit")
    assert state(trade) == ["refused", "void", "acceptance"]
    assert "Over its limit" in trade.reasons_for(user)[0].message
    assert "Over its limit" not in api_client(alpha).get(f"/api/v1/trades/{trade.pk}/").text
    assert answer(alpha, trade, "accept", "ALPHA").status_code == 422


def test_neither_the_other_side_nor_the_house_answers_for_a_member(house):
    trade, bravo = house.swap("irs", **FUND), user_of(house, "BRAVO")
    assert [answer(user, trade, "accept").status_code for user in (bravo, house.maker)] == [404, 403]
    with pytest.raises(PermissionDenied):
        answering.accept(Acceptance.objects.get(), actor=bravo, now=house.now)
    panel = words(signed_in(bravo).get(f"/trades/{trade.pk}/waiting/"))
    assert "has yet to accept it" in panel
    assert "FUND" not in panel


def test_the_ten_minutes_run_only_from_the_opening_and_a_late_evening_answer_holds(house):
    house.go_to("2026-03-02 21:55")
    evening = house.swap("irs", **FUND)
    house.go_to("2026-03-02 22:04")
    night = house.swap("irs", **FUND)
    answer(user_of(house, "DELTA"), evening, "accept")
    house.tick()
    assert (state(evening), state(night)) == (["accepted", "queued"], ["queued"])
    house.go_to("2026-03-03 08:00")
    assert (outcome(evening), night.acceptances.get().due_at) == ("novated", at("2026-03-03 08:10"))
