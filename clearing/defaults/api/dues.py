"""What members pay and receive in a default."""

from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.pages.filters import MemberFilter
from clearing.defaults.close_out.views import DUES
from clearing.defaults.models import Due


class DefaultPaymentSerializer(serializers.ModelSerializer[Due]):
    member = serializers.CharField(source="member.code")
    currency = serializers.CharField()
    payment = serializers.CharField(source="payment.reference", allow_null=True)
    state = serializers.CharField()

    class Meta:
        model = Due
        fields = [
            "id",
            "member",
            "purpose",
            "currency",
            "amount",
            "explanation",
            "made_at",
            "payment",
            "state",
        ]


class Dues(ListEndpoint):
    """Auction prices, bonds, assessments and penalties. Positive amounts are paid to the member."""

    right = Right.READ
    queryset = DUES
    serializer_class = DefaultPaymentSerializer
    filterset_class = filters_on(Due, "purpose", "currency", member=MemberFilter())
