"""“Why this number?” through the API."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint
from backoffice.api.fields import MoneySerializer
from backoffice.explaining.addresses import Why
from backoffice.explaining.answering import answer_to, open_to
from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.question import Question
from rulebook.money import Money

_PARAMETERS = [
    OpenApiParameter("subject", str, "path", description="The kind of record, such as `payments.payment`."),
    OpenApiParameter("key", int, "path", description="The record's id."),
    OpenApiParameter("figure", str, "path", description="Which of its amounts, such as `amount` or `paid`."),
]


class InputSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    money = MoneySerializer(allow_null=True)
    text = serializers.CharField(allow_null=True, help_text="An input that is not money.")
    sign = serializers.IntegerField(help_text="1 or -1 for a term of a sum, or else 0.")
    why = serializers.CharField(allow_null=True, help_text="Where this input is explained in its turn.")


class WhySerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    amount = MoneySerializer()
    formula = serializers.CharField()
    inputs = InputSerializer(many=True)
    unexplained = MoneySerializer(help_text="By how much the terms of a sum miss the amount.")
    clause = serializers.CharField()
    snapshot = serializers.IntegerField(allow_null=True)


class Explain(Endpoint):
    """An amount's formula, inputs, market snapshot and clause.

    The address and its query are those of the amount's link in the console.
    """

    right = Right.READ
    serializer_class = WhySerializer

    @extend_schema(parameters=_PARAMETERS)
    def get(self, request: Request, subject: str, key: int, figure: str) -> Response:
        found = answer_to(subject, key, Question(figure, request.query_params.dict(), self.user, self.now))
        plain = {
            name: getattr(found, name) for name in ("title", "amount", "formula", "unexplained", "clause")
        }
        return self.answer(
            plain | {"inputs": self._inputs(found), "snapshot": found.snapshot and found.snapshot.pk}
        )

    def _inputs(self, found: Explanation) -> list[dict[str, Any]]:
        leads = [each.lead if isinstance(each.lead, Why) else None for each in found.inputs]
        return [
            _input(each) | {"why": self.request.build_absolute_uri(f"/api/v1{page}") if page else None}
            for each, page in zip(found.inputs, open_to(self.user, leads), strict=True)
        ]


def _input(line: Input) -> dict[str, Any]:
    money = line.value if isinstance(line.value, Money) else None
    text = line.value if money is None else None
    return {"name": line.label, "money": money, "text": text, "sign": line.sign}


urlpatterns = [path("why/<str:subject>/<int:key>/<slug:figure>/", Explain.as_view(), name="why")]
