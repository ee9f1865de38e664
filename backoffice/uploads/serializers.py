from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from backoffice.uploads import meter
from backoffice.uploads.forms import CODE_PAGES, DATE_ORDERS, DECIMAL_MARKS
from backoffice.uploads.kinds import KINDS
from backoffice.uploads.models import UploadRun


class ConventionsSerializer(serializers.Serializer[Any]):
    date_order = serializers.ChoiceField(DATE_ORDERS, required=False)
    decimal_mark = serializers.ChoiceField(DECIMAL_MARKS, required=False)
    code_page = serializers.ChoiceField(CODE_PAGES, required=False)


class TableOptionsSerializer(ConventionsSerializer):
    """What the query string of an upload may say."""

    filename = serializers.CharField(required=False, help_text="A name for a file that is sent as the body.")


class UploadOptionsSerializer(TableOptionsSerializer):
    subject = serializers.IntegerField(
        required=False, min_value=1, max_value=2**63 - 1, help_text="For bonds, the default case's id."
    )

    def get_fields(self) -> dict[str, Any]:
        return {"kind": serializers.ChoiceField(sorted(KINDS)), **super().get_fields()}


class RowFaultSerializer(serializers.Serializer[Any]):
    line = serializers.IntegerField(allow_null=True)
    field = serializers.CharField(allow_null=True)
    message = serializers.CharField()


class UploadChoiceSerializer(RowFaultSerializer):
    value = serializers.CharField()
    option = serializers.CharField(help_text="`date_order`, `decimal_mark` or `code_page`.")
    meanings = serializers.DictField(child=serializers.CharField(), help_text="The value under each choice.")


class PreviewFactSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    value = serializers.CharField()


class PreviewColumnSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    figures = serializers.BooleanField()


class UploadPreviewSerializer(serializers.Serializer[Any]):
    facts = PreviewFactSerializer(many=True)
    columns = PreviewColumnSerializer(many=True)
    rows = serializers.ListField(child=serializers.ListField(child=serializers.CharField()))
    count = serializers.IntegerField(help_text="Of all rows. Only the first are listed.")
    warnings = serializers.ListField(child=serializers.CharField())


class ProgressSerializer(serializers.Serializer[Any]):
    step = serializers.CharField()
    done = serializers.IntegerField()
    total = serializers.IntegerField(help_text="0 where the step cannot say how long it is.")


class UploadRunSerializer(serializers.ModelSerializer[UploadRun]):
    progress = serializers.SerializerMethodField()
    preview = UploadPreviewSerializer(allow_null=True)
    choice = UploadChoiceSerializer(allow_null=True)
    faults = RowFaultSerializer(many=True)

    class Meta:
        model = UploadRun
        fields = [
            "id",
            "kind",
            "name",
            "sent_at",
            "status",
            "progress",
            "preview",
            "choice",
            "faults",
            "message",
        ]

    @extend_schema_field(ProgressSerializer(allow_null=True))
    def get_progress(self, run: UploadRun) -> dict[str, Any] | None:
        progress = meter.progress_of(run)
        return progress._asdict() if progress else None
