"""Finding an explanation, and the leads in it that its reader may follow."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django.db.models import Model
from django.http import Http404
from django.shortcuts import get_object_or_404

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.explaining.addresses import Why
from backoffice.explaining.explanation import Explanation, Lead
from backoffice.explaining.question import Question
from backoffice.explaining.registry import EXPLAINERS
from backoffice.pages.navigation import may_open


def answer_to(subject: str, key: int, question: Question) -> Explanation:
    if (found := EXPLAINERS.get((subject, question.figure))) is None:
        raise Http404("There is no such amount.")
    model, explain = found
    if model:
        return explain(
            get_object_or_404(visible(model._default_manager.all(), question.user), pk=key), question
        )
    if not question.by_staff:
        raise Http404("There is no such amount.")
    return explain(None, question)


def open_to(user: User, leads: Sequence[Lead]) -> list[str]:
    """The address of each lead that the user may follow. It costs one query for each kind of record."""
    named: defaultdict[type[Model], set[int]] = defaultdict(set)
    for model, key in filter(None, map(_record_of, leads)):
        named[model].add(key)
    seen = {
        (model, key)
        for model, keys in named.items()
        for key in visible(model._default_manager.filter(pk__in=keys), user).values_list("pk", flat=True)
    }
    urls = (_address(lead) if _record_of(lead) in {None, *seen} else "" for lead in leads)
    return [url if url and may_open(user, url) else "" for url in urls]


def _record_of(lead: Lead) -> tuple[type[Model], int] | None:
    if isinstance(lead, Why):
        return (lead.model, lead.key) if lead.model else None
    return (lead._meta.model, lead.pk) if isinstance(lead, Model) else None


def _address(lead: Any) -> str:
    return lead if isinstance(lead, str) else getattr(lead, "get_absolute_url", str)()
