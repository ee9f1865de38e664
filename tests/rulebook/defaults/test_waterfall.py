from decimal import Decimal
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from rulebook.defaults import claims, waterfall
from rulebook.defaults.claims import Netting
from rulebook.defaults.waterfall import ANY_GROUP, ASSESSED, CONTRIBUTED, HOUSE, Contributor, Layer, total
from rulebook.parameters import Parameters

D = Decimal
HOUSE_AMOUNTS = {
    Layer.DEDICATED: D(10),
    Layer.CONTRIBUTIONS: D(5),
    Layer.ASSESSMENTS: D(20),
    Layer.CAPITAL: D(50),
}
FX = {"fx": D(1)}


def borne(losses, others, margin=100):
    parts = waterfall.resources(D(margin), Contributor("X", D(15), margins=FX), others, HOUSE_AMOUNTS)
    return waterfall.absorb({group: D(loss) for group, loss in losses.items()}, parts)


def test_half_of_a_medium_bidders_contribution_goes_before_the_others():
    medium = Contributor("A", D(20), D(40), FX, {ANY_GROUP: Fraction(1, 2)})
    given = borne({"fx": 144}, [medium, Contributor("B", D(30), D(60), FX)])
    # 144 - 100 - 15 - 10 - 10 leaves 9, for the 10, 30 and 5 of the next layer.
    assert [(each.layer, each.payer, each.amount) for each in given] == [
        (Layer.MARGIN, "X", 100),
        (Layer.OWN_CONTRIBUTION, "X", 15),
        (Layer.DEDICATED, HOUSE, 10),
        (Layer.FIRST_CONTRIBUTIONS, "A", 10),
        (Layer.CONTRIBUTIONS, HOUSE, 1),
        (Layer.CONTRIBUTIONS, "A", 2),
        (Layer.CONTRIBUTIONS, "B", 6),
    ]


def test_those_who_clear_the_losing_group_pay_before_those_who_do_not():
    others = [Contributor("A", D(20), margins=FX), Contributor("B", D(30), margins={"rates": D(3)})]
    # The house's second tranche is 2 for this group and 3 for the other.
    assert total(borne({"fx": 125 + 22}, others), payer="B") == 0
    assert total(borne({"fx": 125 + 22 + 11}, others), payer="B") == 10


def test_assessments_stop_at_twice_the_contribution_over_all_defaults():
    assert waterfall.assessable(D(20), D(0), Parameters()) == 40
    assert waterfall.assessable(D(20), D(35), Parameters()) == 5


def test_one_groups_gain_lowers_the_others_losses():
    netting = Netting({"fx": D(-60), "rates": D(-20), "bonds": D(40)}, collateral=D(25))
    assert (netting.losses, netting.claim) == ({"fx": 30, "rates": 10}, 15)


def test_a_clients_surplus_never_meets_the_members_loss():
    agreements = [Netting({"fx": D(-50)}, D(20)), Netting({"rates": D(-5)}, D(30), is_own=False)]
    assert claims.losses_and_cover(agreements) == ({"fx": 50, "rates": 5}, 25)
    assert claims.surpluses(agreements) == [0, 25]


def test_the_members_surplus_meets_a_clients_loss():
    agreements = [Netting({"fx": D(10)}, D(20)), Netting({"rates": D(-40)}, D(22), is_own=False)]
    assert claims.losses_and_cover(agreements) == ({"rates": 40}, 52)
    assert claims.surpluses(agreements) == [12, 0]


amounts = st.integers(0, 10**6).map(lambda cents: D(cents).scaleb(-2))
groups = st.sampled_from(["fx", "rates", "bonds"])
by_group = st.dictionaries(groups, amounts)
firsts = st.dictionaries(groups | st.just(ANY_GROUP), st.fractions(0, 1, max_denominator=7))


@given(
    losses=st.dictionaries(groups, amounts | amounts.map(lambda each: 9 * each), min_size=1),
    margin=amounts,
    members=st.lists(st.tuples(amounts, amounts, by_group, firsts), min_size=1, max_size=5),
    house=st.fixed_dictionaries(dict.fromkeys(HOUSE_AMOUNTS, amounts)),
)
def test_the_layers_add_up_to_the_loss_and_none_is_used_before_the_one_above_is_spent(
    losses, margin, members, house
):
    defaulter, *others = (Contributor(f"M{number}", *each) for number, each in enumerate(members))
    available = waterfall.resources(margin, defaulter, others, house)
    given = waterfall.absorb(losses, available)

    everything = margin + defaulter.contribution + sum(house.values())
    everything += sum(each.contribution + each.assessable for each in others)
    assert total(available) == everything
    left = sum(losses.values())
    for layer in Layer:
        assert total(given, layer) == min(left, total(available, layer))
        left -= total(given, layer)
    assert total(given) == min(sum(losses.values()), everything)
    for group, loss in losses.items():
        assert sum(each.amount for each in given if each.group == group) <= loss
    for each in others:
        assert total(given, *CONTRIBUTED, payer=each.code) <= each.contribution
        assert total(given, *ASSESSED, payer=each.code) <= each.assessable
    assert all(each.amount > 0 and each.amount == round(each.amount, 2) for each in given)
