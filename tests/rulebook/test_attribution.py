from decimal import Decimal

import numpy as np
import pytest

from rulebook.attribution import deciding_scenarios
from rulebook.margin import value_at_risk
from rulebook.parameters import Parameters


@pytest.mark.parametrize("confidence", ["0.995", "0.99"])
@pytest.mark.parametrize(
    ("calm", "stressed"), [((0, 1), (0, 3)), ((0, 3), (0, 1)), ((9, 1), (0, 1)), ((9, 1), (9, 1))]
)
def test_the_weighted_loss_is_the_value_at_risk(calm, stressed, confidence):
    random, parameters = np.random.default_rng(1), Parameters(margin_confidence=Decimal(confidence))
    gains = np.concatenate([random.normal(*calm, 750), random.normal(*stressed, 250)])
    assert -deciding_scenarios(gains, parameters) @ gains == pytest.approx(value_at_risk(gains, parameters))
