"""Reading the ledger through the API."""

from django.urls import path
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.api.fields import AmountField
from clearing.ledger.filters import DatedBalanceFilters, EntryFilters
from clearing.ledger.models import Account, Entry, Posting
from clearing.ledger.views import BALANCES, ENTRIES


class LedgerAccountSerializer(serializers.ModelSerializer[Account]):
    member = serializers.CharField(allow_null=True)
    pool = serializers.CharField(allow_null=True)

    class Meta:
        model = Account
        fields = ["id", "kind", "currency", "member", "pool"]


class BalanceSerializer(LedgerAccountSerializer):
    balance = AmountField(help_text="Positive for a debit: the house holds it, or is owed it.")

    class Meta(LedgerAccountSerializer.Meta):
        fields = [*LedgerAccountSerializer.Meta.fields, "balance"]


class PostingSerializer(serializers.ModelSerializer[Posting]):
    account = LedgerAccountSerializer()

    class Meta:
        model = Posting
        fields = ["account", "amount", "due"]


class LedgerEntrySerializer(serializers.ModelSerializer[Entry]):
    member = serializers.CharField(allow_null=True)
    source_type = serializers.CharField(source="source_type.model")
    postings = PostingSerializer(source="sides", many=True, help_text="The debit, and then the credit.")

    class Meta:
        model = Entry
        fields = "__all__"


class Entries(ListEndpoint):
    """Ledger entries, each with its two postings."""

    right = Right.READ
    queryset = ENTRIES
    serializer_class = LedgerEntrySerializer
    filterset_class = EntryFilters


class OneEntry(DetailEndpoint):
    """One ledger entry."""

    right = Right.READ
    queryset = ENTRIES
    serializer_class = LedgerEntrySerializer


class Balances(ListEndpoint):
    """The balance of each ledger account."""

    right = Right.READ
    queryset = BALANCES
    serializer_class = BalanceSerializer
    filterset_class = DatedBalanceFilters


urlpatterns = [
    path("ledger-entries/", Entries.as_view(), name="list"),
    path("ledger-entries/<int:pk>/", OneEntry.as_view(), name="detail"),
    path("ledger-balances/", Balances.as_view(), name="balances"),
]
