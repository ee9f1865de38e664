from decimal import Decimal

from rulebook.liquidity import Liquidity
from tests.house import money

BANKS = {"A": "North", "B": "South", "C": "South", "D": "South", "E": "West"}


def liquidity(own="USD 50", **payments):
    owed = {member: Decimal(amount) for member, amount in payments.items()}
    return Liquidity(owed, dict.fromkeys(BANKS, Decimal(100)), BANKS, money(own))


def test_the_two_largest_payers_cannot_lend_to_cover_themselves():
    strain = liquidity(A=300, B=200, C=150, D=-650).two_largest_payers()
    assert (strain.members, strain.unpaid) == (("A", "B"), money("USD 500"))
    assert (strain.swap_lines, strain.shortfall) == (money("USD 300"), money("USD 150"))


def test_a_bank_stops_all_its_members_and_what_one_receives_offsets_nothing():
    strain = liquidity(A=300, B=200, C=150, D=-650).largest_bank()
    assert (strain.bank, strain.members, strain.unpaid) == ("South", ("B", "C"), money("USD 350"))
    assert (strain.swap_lines, strain.shortfall) == (money("USD 200"), money("USD 100"))


def test_a_day_without_payers_strains_nothing_even_if_own_funds_are_overdrawn():
    quiet = liquidity(own="USD -900", A=0)
    assert not quiet.two_largest_payers().shortfall
    assert (quiet.largest_bank().bank, quiet.largest_bank().members) == ("", ())
