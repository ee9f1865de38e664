from backoffice.access.roles import Role
from tests.house import MILLION
from tests.reading import rows, words
from tests.users import make_user, signed_in


def member(house, code):
    return signed_in(make_user(Role.MEMBER_USER, member=house[code]))


def test_a_member_learns_which_criterion_its_counterparty_failed_and_no_figure(house):
    house.admit("DELTA", "EUR 1,234")
    house.tick()
    address = house.trade("ALPHA", "DELTA", 100 * MILLION, "2026-06-04").get_absolute_url()

    told = words(member(house, "ALPHA").get(address))
    assert "DELTA does not meet the margin criterion. § 1.2.3 (1) 9" in told
    assert "1,234" not in told
    assert "has EUR 1,234.00" in words(member(house, "DELTA").get(address))
    assert "has EUR 1,234.00" in words(signed_in(make_user(Role.AUDITOR)).get(address))
    assert member(house, "BRAVO").get(address).status_code == 404


def test_a_member_sees_only_its_own_transaction_and_marks(house):
    trade = house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-06-04")
    house.quote(EURUSD="1.11")
    house.go_to("2026-03-03 09:00")
    alpha, operator = member(house, "ALPHA"), signed_in(make_user(Role.OPERATOR))

    for page in ("", "marks/", "marks/latest/"):
        address = trade.get_absolute_url() + page
        assert "ALPHA-P1" in words(alpha.get(address))
        assert "BRAVO-P1" not in words(alpha.get(address))
        assert "BRAVO-P1" in words(operator.get(address))
    # A cent on each of 10m euros.
    assert "so far, ALPHA-P1 USD 100,000.00" in words(alpha.get(f"{trade.get_absolute_url()}marks/latest/"))


def test_trades_are_found_by_text_party_pair_and_either_value_date(house):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-03-04", far_rate="1.11", far_value_date="2026-06-04")
    house.trade("CHARLIE", "ALPHA", MILLION, "2026-06-04", pair="GBPUSD", reference="Dividend cover")
    house.trade("BRAVO", "CHARLIE", MILLION, "2026-03-07")
    operator = signed_in(make_user(Role.OPERATOR))

    def found(**filters):
        return [row.split()[0] for row in rows(operator.get("/trades/", filters))]

    assert found(q="dividend") == found(pair="GBPUSD") == ["T2"]
    assert found(party="alpha") == found(value_date="2026-06-04") == ["T2", "T1"]
    assert found(status="rejected") == ["T3"]
    assert found(party="NOBODY") == found(decided_on="2026-03-03") == []


def test_a_trade_with_a_stranger_shows_the_name_as_text(house):
    trade = house.trade("ALPHA", "<b>Stranger</b>", MILLION, "2026-06-04")
    page = signed_in(make_user(Role.OPERATOR)).get(trade.get_absolute_url())
    assert "Seller <b>Stranger</b> Not a member" in words(page)
