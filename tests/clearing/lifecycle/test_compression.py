from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied

from backoffice.files.conventions import UNSTATED
from backoffice.files.faults import each_of
from backoffice.notices.models import Notice
from clearing.lifecycle import consenting, engine, timing
from clearing.lifecycle.compression import runs
from clearing.lifecycle.compression.reading import read_proposal
from clearing.lifecycle.lineage import lineage
from clearing.lifecycle.models import Cash, Link, ProposalLine
from clearing.lifecycle.terminating import terminate
from clearing.trades.models import Transaction
from members.models import Licence, TransactionAccount
from rulebook.errors import Refused, Unreadable
from tests.backoffice.files.examples import EXAMPLES
from tests.clearing.lifecycle.compressing import HEADER, nominate, open_run, propose
from tests.clearing.lifecycle.events import (
    YEAR,
    book,
    by,
    consent,
    leave_headroom,
    mark,
    paid,
    side,
    state,
    user,
)
from tests.house import MILLION
from tests.reading import words
from tests.uploading import load
from tests.users import api_client, signed_in

LOCKS = Link.objects.filter(role="held")


@pytest.fixture
def ring(house):
    """ALPHA pays 1 % on 100m to BRAVO, BRAVO on 100m to CHARLIE, and CHARLIE on 60m to ALPHA."""
    house.swap("ois", "BRAVO", "CHARLIE", trade_id="B-C", fixed_rate_percent="1", **YEAR)
    house.swap(
        "ois", "CHARLIE", "ALPHA", trade_id="C-A", fixed_rate_percent="1", notional=60 * MILLION, **YEAR
    )
    return list(Transaction.objects.filter(contract__product="ois").order_by("pk"))


def ending(swaps):
    return [f"terminate,{each.pool.member.code},{each.pk}" for each in swaps]


def confirm(house, event):
    house.stage.four_eyes("consent-to-event", {"event": event.pk})


def test_a_ring_is_compressed_through_the_pages_and_the_api(house, ring):
    times = {"nominate_by": "2026-03-03 09:01", "accept_by": "2026-03-03 16:00"}
    house.stage.four_eyes("open-compression", {"provider": "Tidy Books", **times})
    run = runs.RUNS.get()
    assert Notice.objects.filter(subject=f"{run} is open").count() == 4
    page, address = run.get_absolute_url(), f"/api/v1/compressions/{run.pk}/"
    alpha, bravo, charlie = (api_client(user(house, code)) for code in ("ALPHA", "BRAVO", "CHARLIE"))
    signed_in(user(house, "ALPHA")).post(f"{page}nominate/", {"account": "alpha-p1", "has_signed": "on"})
    for client, code in ((bravo, "BRAVO"), (charlie, "CHARLIE")):
        asked = {
            "transactions": [each.pk for each in ring if each.pool.member.code == code],
            "has_signed": True,
        }
        assert client.post(f"{address}nominate/", asked, format="json").json()["locked"] == {code: 2}
    assert len(alpha.get("/api/v1/open-swaps/", {"locked_by": run.pk}).json()["results"]) == 3
    with pytest.raises(Refused, match="locked by another event"):
        terminate(side("OIS", "ALPHA"), **by(house, "ALPHA"))

    house.go_to("2026-03-03 09:01")
    kept, gone = side("OIS", "ALPHA"), side("B-C", "CHARLIE")
    lines = [
        *ending(each for each in ring if each != kept),
        f"amend,ALPHA,{kept.pk},,40000000,,1000.00",
        f"new,CHARLIE,{gone.pk},receive,40000000",
        "fee,BRAVO,,,,,-1000.00,EUR",
    ]
    shown = words(load(signed_in(house.maker), f"{page}proposal/", "\n".join([HEADER, *lines])))
    assert "asked to accept" in shown
    assert set(LOCKS.values_list("transaction", flat=True)) == {each.pk for each in ring}
    [own] = alpha.get(address).json()["proposal"]
    assert (own["notional_ended"], own["notional_started"], own["fees"]) == (
        "160000000.00",
        "40000000.00",
        "1000.00",
    )
    for seen in (page, run.event.get_absolute_url()):
        assert "bravo" not in words(signed_in(user(house, "ALPHA")).get(seen)).lower()

    for client in (alpha, bravo):
        assert (
            client.post(f"/api/v1/events/{run.pk}/consent/", {}, format="json").json()["status"] == "proposed"
        )
    assert "is binding" in alpha.post(f"/api/v1/events/{run.pk}/cancel/").text
    with pytest.raises(Refused, match="Not every member has accepted"):
        confirm(house, run.event)
    consent(house, run.event, "CHARLIE")
    assert book("BRAVO-P1", "ois") == [-100, 100]
    confirm(house, run.event)

    assert alpha.get(address).json()["stage"] == "effective"
    assert [book(f"{code}-P1", "ois") for code in ("ALPHA", "BRAVO", "CHARLIE")] == [[40], [], [-40]]
    assert sorted(Cash.objects.values_list("amount", flat=True)) == [-500, -500, 1000]
    [left] = lineage(kept, user(house, "ALPHA")).fate.transactions
    assert "EUR 40,000,000.00" in left.terms

    # BRAVO's mark on the one OIS that had been through a close goes back, and it pays its fee.
    others = side("IRS", "BRAVO")
    before = mark(others) + mark(side("OIS", "BRAVO"))
    house.go_to("2026-03-03 23:30")
    assert paid("BRAVO-OWN", "2026-03-03", "variation_margin") == mark(others) - before
    assert paid("BRAVO-OWN", "2026-03-03", "trade_flows") == -1000
    assert not house.faults()


def test_a_proposal_that_is_not_flat_or_not_eligible_is_refused_whole(house, ring):
    run = open_run(house)
    nominate(house, run, *ring)
    a, b = side("OIS", "ALPHA").pk, side("OIS", "BRAVO").pk
    both = [f"terminate,ALPHA,{a}", f"terminate,BRAVO,{b}"]
    for lines, message in (
        (both[:1], "would not be flat .* out on 2027-03-05"),
        ([*both, f"new,ALPHA,{a},pay,1000000", f"new,BRAVO,{a},receive,1000001"], "would not be flat"),
        ([f"amend,ALPHA,{a},,,1.0001", f"amend,BRAVO,{b},,,1"], "by EUR 101.39, where EUR 0.04 is allowed"),
        ([f"terminate,ALPHA,{a},,,,5", f"terminate,BRAVO,{b},,,,-4.99"], "add up to EUR 0.01"),
    ):
        with pytest.raises(Refused, match=message):
            propose(house, run, *lines)
    faulty = {
        f"terminate,DELTA,{a}": "not the code or LEI of a member that has nominated",
        f"terminate,BRAVO,{a}": "is not BRAVO's",
        f"terminate,ALPHA,{side('IRS', 'ALPHA').pk}": "is not nominated",
        f"amend,ALPHA,{a}": "needs a notional or a fixed rate",
        f"new,ALPHA,{a},pay,-5": "more than nothing",
        f"new,ALPHA,{a},pay,5.0001": "cannot be booked in EUR",
        f"new,ALPHA,{a},pay,99999999999999,99999999999999": "too large to be worked out",
        "fee,CHARLIE,,,,,5,EUR": "none can carry this fee",
    }
    with pytest.raises(Unreadable) as refusal:
        propose(house, run, *faulty)
    for fault, message in zip(each_of(refusal.value), faulty.values(), strict=True):
        assert message in fault.cause
    Licence.objects.filter(member__code="BRAVO", products="interest-rate").update(valid_to="2026-03-03")
    with pytest.raises(Refused, match="BRAVO holds no licence"):
        propose(house, run, *both)
    assert (ProposalLine.objects.count(), LOCKS.count()) == (0, 6)


@pytest.fixture
def short_of_margin(house, ring):
    run, ended = open_run(house), [side("C-A", code) for code in ("CHARLIE", "ALPHA")]
    nominate(house, run, *ended)
    swap = "ois,EUR,500000000,2026-03-05,2031-03-05,2,EUR-EuroSTR-OIS Compound"
    terms = "product,currency,notional,start_date,end_date,fixed_rate_percent,index"
    header = f"action,member,transaction,side,{terms}"
    event = propose(
        house, run, *ending(ended), f"new,CHARLIE,,pay,{swap}", f"new,ALPHA,,receive,{swap}", header=header
    )
    leave_headroom(house, "CHARLIE", 1000)
    consent(house, event, "ALPHA"), consent(house, event, "CHARLIE"), confirm(house, event)
    return event


def test_a_late_refusal_names_nobody_elses_account(house, short_of_margin):
    TransactionAccount.objects.filter(code="ALPHA-P1").update(closed_on="2026-03-03")
    assert engine.review(short_of_margin, house.now).status == "refused"
    told = {code: Notice.objects.filter(member__code=code).latest("pk").body for code in ("ALPHA", "CHARLIE")}
    assert ["ALPHA-P1 is closed" in told[code] for code in ("ALPHA", "CHARLIE")] == [True, False]


def test_new_terms_wait_for_margin_and_then_apply_as_a_whole(house, short_of_margin):
    event = short_of_margin
    assert (state(event), book("CHARLIE-P1")) == ("pending", [-100, 60])
    assert [bool(party.objection) for party in event.parties.all()] == [True, False]

    house.deposit("CHARLIE", 200 * MILLION)
    assert engine.review(event, house.now).status == "effective"
    assert book("CHARLIE-P1") == [-100, 500]
    assert not house.faults()


@pytest.mark.parametrize("outcome", ["refused", "cancelled", "lapsed"])
def test_a_run_that_fails_frees_every_swap_and_changes_nothing(house, outcome):
    run, swaps = open_run(house), [side("OIS", code) for code in ("ALPHA", "BRAVO")]
    nominate(house, run, *swaps)
    event = propose(house, run, *ending(swaps))
    consent(house, event, "ALPHA")
    if outcome == "refused":
        assert consenting.refuse(event, note="No", **by(house, "BRAVO")).note == "A party refused: No"
    elif outcome == "cancelled":
        signed_in(house.maker).post(f"{run.get_absolute_url()}end/", {"note": "The provider is down"})
    else:
        timing.watch(event.expires_at)
    assert (state(event), LOCKS.count(), book("ALPHA-P1", "ois")) == (outcome, 0, [100])
    with pytest.raises(Refused, match="is over"):
        propose(house, run, *ending(swaps))


def test_only_own_rate_swaps_are_nominated_and_only_in_time(house):
    run, ois, irs = open_run(house), side("OIS", "ALPHA"), side("IRS", "ALPHA")
    house.swap(
        "ois",
        "FUND",
        "ALPHA",
        trade_id="CLIENT",
        payer_member="BRAVO",
        payer_account="BRAVO-FUND",
        payer_token="T",
    )
    for swap in (side("XCCY", "ALPHA"), side("CLIENT", "BRAVO")):
        with pytest.raises(Refused, match="not a rate swap of the member's own"):
            nominate(house, run, swap)
    with pytest.raises(Refused, match="provider's documentation"):
        runs.nominate(run, transactions=[ois.pk], has_signed=False, **by(house, "ALPHA"))
    nominate(house, run, ois, irs, ois)
    with pytest.raises(Refused, match="has no proposal yet"):
        confirm(house, run.event)
    with pytest.raises(Refused, match="You have no transaction"):
        runs.withdraw(run, transactions=[ois.pk], **by(house, "BRAVO"))
    with pytest.raises(PermissionDenied):
        runs.end(run, note="No", **by(house, "ALPHA"))
    runs.withdraw(run, transactions=[irs.pk], **by(house, "ALPHA"))

    late = {"transactions": [ois.pk], "now": house.now + timedelta(minutes=1)}
    with pytest.raises(Refused, match="closed at 09:01"):
        runs.withdraw(run, actor=user(house, "ALPHA"), **late)
    runs.withdraw(run, actor=house.maker, **late)
    assert not LOCKS.exists()
    assert Notice.objects.get(subject__contains="taken swaps out").member.code == "ALPHA"


def test_the_reader_takes_the_template_and_names_each_faulty_field():
    rows = read_proposal((EXAMPLES / "compression-proposal.csv").read_bytes(), UNSTATED)
    assert (rows[-1].side, rows[-1].rate, sum(row.fee for row in rows)) == ("buy", Decimal("0.025"), 0)
    lines = ["sell,A,1", "terminate,A,x", "terminate,A,1.0,,5", "new,A,1", "fee,A,,,,,,EUR", "new,A,,pay"]
    with pytest.raises(Unreadable) as refusal:
        read_proposal("\n".join([HEADER, *lines]).encode(), UNSTATED)
    fields = [fault.field for fault in each_of(refusal.value)]
    assert fields == ["action", "transaction", "notional", "side", "fee", "product"]
    with pytest.raises(Unreadable, match=r"fees. is not known"):
        read_proposal(b"action,member,transaction,fees\nterminate,A,1,5", UNSTATED)
