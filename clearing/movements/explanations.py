"""Who asked for collateral to move."""

from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.origins import person
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.collateral.models import Delivery
from rulebook.money import Money


@explains(Delivery, "nominal")
def nominal(delivery: Delivery, question: Question) -> Explanation:
    inputs = [Input("Instructed", delivery.instructed_at)]
    movement = getattr(delivery, "movement_in", None) or getattr(delivery, "movement_out", None)
    if movement:
        inputs += [
            Input("Asked for by", person(movement.asked_by, question)),
            Input("Asked", movement.asked_at),
            Input("Approved by", person(movement.approved_by, question)),
        ]
    return Explanation(
        f"Nominal of {delivery.security_id} for {delivery.pool}",
        Money(delivery.nominal, delivery.security.currency),
        "It is as it was asked for." if movement else "The house instructed it.",
        inputs,
        record=movement,
    )
