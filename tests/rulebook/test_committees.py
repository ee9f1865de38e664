from decimal import Decimal

import pytest

from rulebook.committees import Candidate, Tally, elected, quorum, select, staying


def firm(code, volume, **facts):
    return Candidate(code, Decimal(volume), **facts)


def incumbents(*terms):
    return [firm("ABCD"[n], 40 - n, served_lately=True, terms_in_a_row=each) for n, each in enumerate(terms)]


def chosen(candidates, seats, last_resort=False, **options):
    return [
        (each.code, basis) for each, basis in select(candidates, seats, last_resort=last_resort, **options)
    ]


def test_volunteers_come_first_and_each_kind_by_volume():
    firms = [firm("A", 90), firm("B", 1, volunteered=True), firm("C", 5, volunteered=True), firm("D", 99)]
    assert chosen(firms, 3) == [("C", "volunteer"), ("B", "volunteer"), ("D", "volume")]


def test_equal_volumes_go_by_code():
    assert chosen([firm("B", 5), firm("A", 5)], 1) == [("A", "volume")]


def test_a_firm_sits_on_two_committees_only_of_its_own_will():
    firms = [firm("A", 9, sits_elsewhere=True), firm("B", 8, sits_elsewhere=True, volunteered=True)]
    assert chosen(firms, 2) == [("B", "volunteer")]


def test_a_firm_that_served_lately_returns_only_at_the_second_call():
    firms = [
        firm("A", 9, served_lately=True, volunteered=True),
        firm("B", 8, served_lately=True, answered_second_call=True),
        firm("C", 1),
    ]
    assert chosen(firms, 3) == [("C", "volume"), ("B", "second-call")]


def test_a_firm_without_a_successor_is_not_rotated_out():
    firms = incumbents(2)
    assert chosen(firms, 1) == []
    assert chosen(firms, 1, last_resort=True) == [("A", "kept")]


@pytest.mark.parametrize(("seats", "stay"), [(2, "A"), (3, "AB"), (4, "AB")])
def test_after_the_first_term_one_of_two_or_three_and_two_of_four_leave(seats, stay):
    assert [each.code for each in staying(incumbents(*[1] * seats), terms=2, founding_seats=seats)] == list(
        stay
    )


def test_the_house_may_choose_who_leaves_first():
    stay = staying(incumbents(1, 1, 1), terms=2, founding_seats=3, leaving=["A"])
    assert [each.code for each in stay] == ["B", "C"]


def test_later_a_firm_leaves_after_two_terms_and_one_that_stays_outranks_volunteers():
    firms = [*incumbents(2, 1), firm("E", 99, volunteered=True), firm("F", 98, volunteered=True)]
    assert chosen(firms, 2, stay=staying(firms, terms=2)) == [("B", "stays"), ("E", "volunteer")]


@pytest.mark.parametrize(("firms", "needed"), [(0, 1), (1, 1), (2, 1), (3, 2), (4, 2), (5, 3)])
def test_half_of_the_firms_make_a_quorum(firms, needed):
    assert quorum(firms, Decimal("0.5")) == needed


@pytest.mark.parametrize(
    ("present", "in_favour", "against", "carried", "casting"),
    [
        (3, 2, 1, True, False),
        (4, 2, 1, True, False),  # exactly half is a majority
        (4, 1, 0, False, False),
        (4, 2, 2, False, True),
        (3, 1, 1, False, True),
        (5, 1, 1, False, False),  # two of five would still be too few
        (2, 0, 0, False, False),
    ],
)
def test_a_motion_needs_half_of_those_present_and_a_tie_the_chair(
    present, in_favour, against, carried, casting
):
    tally = Tally(present, in_favour, against)
    assert (tally.carried, tally.needs_casting_vote) == (carried, casting)


@pytest.mark.parametrize(
    ("ballots", "voters", "winner"),
    [("AA", 3, "A"), ("AA", 4, None), ("AABB", 4, None), ("AABC", 4, "A"), ("ABC", 3, None), ("", 2, None)],
)
def test_an_election_is_won_with_half_of_the_votes_once_nobody_can_draw_level(ballots, voters, winner):
    assert elected(ballots, voters) == winner
