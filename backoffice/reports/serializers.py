"""A report as JSON, for the API and for the download alike."""

from rest_framework import serializers

from backoffice.reports.models import Report


class ReportSummarySerializer(serializers.ModelSerializer[Report]):
    member = serializers.CharField(source="member.code")

    class Meta:
        model = Report
        fields = ["id", "kind", "title", "clause", "member", "day", "due_time", "published_at", "headline"]


class ReportSerializer(ReportSummarySerializer):
    sections = serializers.JSONField(
        help_text=(
            "Each has a title, columns, types and rows. A cell is a text, or a currency with an amount. "
            'Any `why` has, by "row,column", the page of the portal that explains an amount.'
        )
    )

    class Meta(ReportSummarySerializer.Meta):
        fields = [*ReportSummarySerializer.Meta.fields, "sections"]
