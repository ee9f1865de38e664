"""Terms, portfolios and bids."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import AmountField
from backoffice.api.filters import filters_on
from backoffice.pages.filters import DayFilter
from clearing.defaults.auctions import awarding, bidding, sealing
from clearing.defaults.auctions.forms import MOST_UNITS
from clearing.defaults.models import Auction, Bid, Participant


class AuctionSerializer(serializers.ModelSerializer[Auction]):
    liquidation_group = serializers.CharField(source="group")
    format = serializers.CharField()
    stage = serializers.SerializerMethodField()

    class Meta:
        model = Auction
        fields = [
            *(
                "id",
                "liquidation_group",
                "unit",
                "units",
                "unit_nominal",
                "format",
                "currency",
                "maximum_spread",
            ),
            *(*Auction.TIMES, "further_terms", "revision", "stage"),
        ]

    def get_stage(self, auction: Auction) -> str:
        return auction.stage(self.context["view"].now)


class ParticipationSerializer(serializers.ModelSerializer[Participant]):
    duty = serializers.CharField()
    invitees = serializers.SerializerMethodField(help_text="The LEIs of the customers that you may bid for.")
    result = serializers.SerializerMethodField(help_text="Empty until the auction is decided.")

    class Meta:
        model = Participant
        fields = ["duty", "minimum", "invitees", "result"]

    def get_invitees(self, participant: Participant) -> list[str]:
        return [each.lei for each in participant.invitees.filter(suspended=False)]

    def get_result(self, participant: Participant) -> list[str]:
        decided = participant.auction.stage(self.context["view"].now) == "decided"
        return awarding.result_for(participant) if decided else []


class AuctionDetailSerializer(AuctionSerializer):
    participation = serializers.SerializerMethodField()

    class Meta(AuctionSerializer.Meta):
        fields = [*AuctionSerializer.Meta.fields, "participation"]

    @extend_schema_field(ParticipationSerializer(allow_null=True))
    def get_participation(self, auction: Auction) -> Any:
        own = sealing.participant_of(self.context["view"].user, auction)
        return own and ParticipationSerializer(own, context=self.context).data


class NewBidSerializer(serializers.Serializer[Any]):
    price = AmountField(help_text="For one unit; positive if you pay. In a two-way auction, for portfolio A.")
    price_b = AmountField(required=False, allow_null=True, help_text="For portfolio B of a two-way auction.")
    units = serializers.IntegerField(min_value=1, max_value=MOST_UNITS, default=1)
    invitee = serializers.CharField(
        max_length=20, default="", allow_blank=True, help_text="A customer's LEI."
    )


class BidSerializer(serializers.ModelSerializer[Bid]):
    member = serializers.CharField(source="participant.member.code")
    invitee = serializers.CharField(source="invitee.lei", allow_null=True)
    status = serializers.CharField()
    units_won = serializers.IntegerField(source="award.units", allow_null=True)

    class Meta:
        model = Bid
        fields = [
            "id",
            "member",
            "invitee",
            "units",
            "price",
            "price_b",
            "received_at",
            "status",
            "units_won",
        ]


class PortfolioLineSerializer(serializers.Serializer[Any]):
    portfolio = serializers.CharField(help_text="A or, in a two-way auction, also B.")
    transaction = serializers.IntegerField()
    product = serializers.CharField()
    day = serializers.DateField()
    currency = serializers.CharField()
    amount = AmountField(allow_null=True, help_text="Over all units, and positive where the winner receives.")
    side = serializers.CharField(
        help_text="For a swap, whether the winner is the buyer or the seller of its terms."
    )
    terms = serializers.CharField(help_text="A swap's terms, as JSON.")


class Auctions(ListEndpoint):
    """The specific terms of the auctions that you take part in."""

    right = Right.READ
    queryset = Auction.objects.all()
    serializer_class = AuctionSerializer
    filterset_class = filters_on(Auction, "group", "currency", expires_on=DayFilter("expires_at", "date"))


class AuctionDetail(DetailEndpoint):
    """An auction's terms, your duty and your own result."""

    right = Right.READ
    queryset = Auction.objects.all()
    serializer_class = AuctionDetailSerializer


class Portfolio(Endpoint):
    """The payments that are auctioned. After the expiry only a winner gets them."""

    right = Right.READ
    queryset = Auction.objects.all()
    pagination_class = None

    @extend_schema(responses=PortfolioLineSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        rows = sealing.portfolio(self.user, self.get_object(), self.now)
        return Response(PortfolioLineSerializer(rows, many=True).data)


class Bids(Endpoint):
    """Your own bids, and making one, which is irrevocable. The house's staff get none before the expiry."""

    right = Right.READ
    write_right = Right.ACT_FOR_FIRM
    queryset = Auction.objects.all()
    serializer_class = BidSerializer
    pagination_class = None

    @extend_schema(responses=BidSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        return Response(
            BidSerializer(sealing.bids_seen_by(self.user, self.get_object(), self.now), many=True).data
        )

    @extend_schema(request=NewBidSerializer, responses={201: BidSerializer})
    def post(self, request: Request, pk: int) -> Response:
        auction = self.get_object()
        return self.answer(
            bidding.place(auction, **self.read(NewBidSerializer), actor=self.user, now=self.now), 201
        )


class Revoke(Endpoint):
    """Revoke a bid that was made before a prejudicial change of the terms."""

    right = Right.ACT_FOR_FIRM
    queryset = sealing.BIDS
    serializer_class = BidSerializer

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        return self.answer(bidding.revoke(self.get_object(), actor=self.user, now=self.now))
