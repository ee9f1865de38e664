"""Who asked for collateral to move, and what its pool will have afterwards."""

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, minus, plus
from backoffice.explaining.origins import person
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.collateral.models import Delivery, Movement
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from rulebook.errors import Refused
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


@explains(Movement, "collateral_after", "headroom_after")
def when_done(movement: Movement, question: Question) -> Explanation:
    if movement.status not in Movement.UNDER_WAY:
        raise Refused(f"{movement} is no longer under way.")
    pool = movement.pool
    book = MarginBook([pool], Pricing.at(question.now))
    cover, after = book.cover(pool), book.vault.value_after(pool, movement.still_to_move)
    if question.figure == "collateral_after":
        name, amount = "Collateral", after
        formula = "The pool's assets with this movement made, valued again after haircuts and limits."
        terms = [
            plus("Collateral now", cover.collateral, why(pool, "collateral")),
            plus("What has yet to move", after - cover.collateral),
        ]
    else:
        name, amount = "Headroom", after - cover.requirement.total
        formula = "Collateral with this movement made, less the requirement as it is now."
        terms = [
            plus("Collateral when done", after, why(movement, "collateral_after")),
            minus("Requirement", cover.requirement.total, why(pool, "requirement")),
        ]
    return Explanation(
        f"{name} of {pool} when {movement} is done",
        amount,
        formula,
        terms,
        clause="1.2.3 (1) 9",
        snapshot=book.pricing.snapshot,
        record=movement,
    )
