from backoffice.access.roles import Role
from tests.house import MILLION
from tests.reading import words
from tests.users import api_client, make_user, signed_in


def outlook(house):
    days = api_client(house.maker).get("/api/v1/liquidity/").json()["days"]
    return {(each["day"], each["currency"]): each for each in days}


def strain(members, unpaid, own_funds, swap_lines, shortfall, bank=""):
    amounts = {"unpaid": unpaid, "own_funds": own_funds, "swap_lines": swap_lines, "shortfall": shortfall}
    return {"members": members, "bank": bank} | {name: f"{m * MILLION}.00" for name, m in amounts.items()}


def test_the_largest_payers_and_bank_are_set_against_own_funds_and_the_others_lines(house):
    """Each member has a line of USD 250m, and none in euros. BRAVO and CHARLIE share a bank."""
    house.own_funds("USD 40,000,000")
    house.trade("ALPHA", "CHARLIE", 300 * MILLION, "2026-03-05")
    house.trade("BRAVO", "CHARLIE", 100 * MILLION, "2026-03-05")
    days = outlook(house)

    dollars, euros = days["2026-03-05", "USD"], days["2026-03-05", "EUR"]
    assert dollars["two_largest_payers"] == strain(["ALPHA", "BRAVO"], 440, 40, 250, 150)
    assert dollars["largest_bank"] == strain(["ALPHA"], 330, 40, 500, 0, "NORTH")
    assert euros["two_largest_payers"] == strain(["CHARLIE"], 400, 0, 0, 400)
    assert (min(days)[0], max(days)[0], len(days)) == ("2026-03-03", "2026-03-16", 30)
    assert "USD: largest shortfall, on 2026-03-05 USD 150,000,000.00" in words(
        signed_in(house.maker).get("/liquidity/")
    )
    assert signed_in(make_user(Role.MEMBER_USER, member=house["ALPHA"])).get("/liquidity/").status_code == 403


def test_instructions_and_far_legs_count_and_a_drawn_line_does_not(house):
    house.trade("ALPHA", "CHARLIE", 100 * MILLION, "2026-03-03")
    house.go_to("2026-03-03 06:00")
    assert outlook(house)["2026-03-03", "USD"]["two_largest_payers"] == strain(["ALPHA"], 110, 0, 500, 0)

    house.fail("ALPHA", "USD")
    house.go_to("2026-03-03 08:00")
    house.four_eyes("step-in", day="2026-03-03")
    days = outlook(house)
    assert ("2026-03-03", "USD") not in days
    # BRAVO and CHARLIE lend USD 55m each against EUR 50m, which they pay back tomorrow.
    assert days["2026-03-04", "EUR"]["two_largest_payers"]["unpaid"] == "100000000.00"
    assert days["2026-03-04", "USD"]["two_largest_payers"]["swap_lines"] == "390000000.00"
