"""The amounts that can be explained. Each app registers its own in an `explanations` module."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from django.db.models import Model

from backoffice.access.scope import visible
from backoffice.explaining.addresses import Why, subject_of, why
from backoffice.explaining.explanation import Explanation

if TYPE_CHECKING:
    from backoffice.explaining.question import Question

Explainer = Callable[[Any, "Question"], Explanation]
Function = TypeVar("Function", bound=Explainer)

EXPLAINERS: dict[tuple[str, str], tuple[type[Model] | None, Explainer]] = {}


def explains(model: type[Model] | None, *figures: str) -> Callable[[Function], Function]:
    """Whoever may see the record may ask for these figures, so name nothing that it keeps from them.

    Without a model, they are the house's.
    """

    def register(explainer: Function) -> Function:
        for figure in figures or ("amount",):
            key = subject_of(model), figure
            assert key not in EXPLAINERS, f"{key} is explained twice."
            EXPLAINERS[key] = model, explainer
        return explainer

    return register


def known(record: object, figure: str = "amount") -> Why | None:
    """The record's figure, if it is stored and anything explains it."""
    if isinstance(record, Model) and record.pk and (record._meta.label_lower, figure) in EXPLAINERS:
        return why(record, figure)
    return None


def explanation_of(record: Model, question: "Question") -> Explanation | None:
    """That of another record's amount, if it has one and the same user may ask for it."""
    found = EXPLAINERS.get((record._meta.label_lower, "amount"))
    if found and visible(record._meta.model._default_manager.filter(pk=record.pk), question.user).exists():
        return found[1](record, replace(question, figure="amount", arguments={}))
    return None
