from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from rulebook.default_fund import contributions, fund_size
from rulebook.parameters import Parameters

AMOUNTS = st.decimals(0, 10**10, places=2)


def split(size, minimum, **margins):
    shares = contributions(
        Decimal(size), {code: Decimal(each) for code, each in margins.items()}, Decimal(minimum)
    )
    return [f"{share:.2f}" for share in shares.values()]


def test_the_fund_is_the_peak_loss_with_its_buffer_or_else_the_minimums():
    assert fund_size(Decimal(50_000_000), 3, Parameters()) == 55_000_000
    assert fund_size(Decimal(1_000_000), 3, Parameters()) == 3_000_000


def test_the_others_share_what_is_left_after_the_minimums():
    assert split(100, 16, A=70, B=28, C=2) == ["60.00", "24.00", "16.00"]


def test_one_minimum_can_push_another_member_under_it():
    assert split(100, 20, A=79, B=21, C=0) == ["60.00", "20.00", "20.00"]


def test_without_any_margin_all_pay_alike():
    assert split(100, 10, A=0, B=0, C=0) == ["33.34", "33.33", "33.33"]


@given(st.dictionaries(st.sampled_from("ABCDEF"), AMOUNTS, min_size=1), AMOUNTS, AMOUNTS)
def test_contributions_add_up_keep_the_minimum_and_follow_margin(margins, minimum, more):
    size = minimum * len(margins) + more
    shares = contributions(size, margins, minimum)
    assert sum(shares.values()) == size
    assert min(shares.values()) >= minimum
    assert all(shares[a] >= shares[b] for a in margins for b in margins if margins[a] > margins[b])
