from backoffice.access.roles import Role
from clearing.lifecycle import engine
from clearing.lifecycle.models import Designation, Event, NettingChoice
from tests.clearing.lifecycle.events import book, side, user
from tests.reading import words
from tests.users import api_client, make_user, signed_in


def test_a_transfer_goes_through_the_api_and_neither_member_sees_the_others_side(house):
    alpha, bravo, charlie = (api_client(user(house, code)) for code in ("ALPHA", "BRAVO", "CHARLIE"))
    [swap] = alpha.get("/api/v1/open-swaps/", {"product": "ois"}).json()["results"]
    asked = {"transactions": [swap["id"]], "to_member": "CHARLIE", "ground": "merger", "notional": "40000000"}
    address = f"/api/v1/events/{alpha.post('/api/v1/transfers/', asked, format='json').json()['id']}/"
    assert bravo.get(address).status_code == bravo.post(f"{address}consent/").status_code == 404
    assert [
        len(each.get("/api/v1/events/?awaiting=true").json()["results"]) for each in (alpha, charlie)
    ] == [0, 1]
    [offered] = charlie.get(address).json()["details"]["transactions"]
    assert offered["terms"].startswith("Pays 1 % fixed")
    assert "EUR 40,000,000.00" in offered["terms"]
    assert charlie.post(f"{address}consent/", {}, format="json").json()["status"] == "accepted"

    event = engine.take_effect(Event.objects.get(), house.now)
    moved = event.links.get(transaction__account__code="CHARLIE-P1").transaction_id
    origin = charlie.get(f"/api/v1/transactions/{moved}/lineage/").json()["origin"]
    assert (origin["event"]["id"], origin["transactions"]) == (event.pk, [])
    fate = alpha.get(f"/api/v1/transactions/{swap['id']}/lineage/").json()["fate"]
    assert [each["account"] for each in fate["transactions"]] == ["ALPHA-P1"]
    for code, client, other in (("ALPHA", alpha, "CHARLIE-"), ("CHARLIE", charlie, "ALPHA-")):
        for response in (client.get(address), signed_in(user(house, code)).get(event.get_absolute_url())):
            assert f"{code}-P1" in response.text
            assert other not in response.text
    staff = signed_in(make_user(Role.AUDITOR)).get(f"/transactions/{moved}/lineage/")
    assert f"Transaction {swap['id']} in ALPHA-P1" in words(staff)


def test_the_forms_name_a_bad_line_and_take_good_ones(house):
    alpha, ois, irs = signed_in(user(house, "ALPHA")), side("OIS", "ALPHA").pk, side("IRS", "ALPHA").pk
    splitting = f"/transactions/{ois}/split/"
    assert "Line 2, notional" in words(alpha.post(splitting, {"parts": "60000000; A\n40,000,000; B"}))
    alpha.post(splitting, {"parts": "60000000; A; and more\n\n40000000"})
    event = engine.take_effect(Event.objects.get(), house.now)
    assert book("ALPHA-P1", "ois") == [60, 40]
    assert "(A; and more)" in words(alpha.get(event.get_absolute_url()))

    assert "is not the number" in words(
        alpha.post("/netting/designate/", {"transactions": "x", "method": "both"})
    )
    alpha.post("/netting/designate/", {"transactions": f"{irs}, {irs}", "method": "netting"})
    alpha.post("/netting/accounts/ALPHA-P1/", {"level": "2", "nightly": "both"})
    assert NettingChoice.objects.get().level == 2
    assert "Netting only" in words(alpha.get("/netting/"))
    alpha.post(f"/netting/designations/{Designation.objects.get().pk}/withdraw/")
    assert not Designation.objects.exists()

    alpha.post("/events/transfer/", {"transactions": irs, "to_member": "charlie", "ground": "merger"})
    assert "Awaiting consent" in words(alpha.get("/events/under-way/"))
    signed_in(user(house, "CHARLIE")).post(
        f"/events/{Event.objects.first().pk}/consent/", {"account": "CHARLIE-P1"}
    )
    assert Event.objects.first().status == "accepted"
