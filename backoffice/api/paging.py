"""Paging by cursor, newest first, so that rows which arrive meanwhile are neither skipped nor repeated."""

from typing import Any

from rest_framework import pagination, serializers
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request

USUAL_PAGE = 100
LARGEST_PAGE = 1000
_LARGEST_ID = 2**63
_ODD_CURSOR = {"cursor": "Use the address in `next` or `previous` as it is."}


class LimitField(serializers.IntegerField):
    def __init__(self) -> None:
        super().__init__(
            min_value=1, max_value=LARGEST_PAGE, default=USUAL_PAGE, help_text="How many a page holds."
        )


class PageSerializer(serializers.Serializer[Any]):
    limit = LimitField()


class Cursor(pagination.CursorPagination):
    ordering = "-pk"
    cursor_query_description = "As it is in `next` or `previous`."
    page_size_query_param = "limit"
    page_size_query_description = "How many a page holds."

    def get_page_size(self, request: Request) -> int:
        return int(PageSerializer().run_validation(request.query_params)["limit"])

    def decode_cursor(self, request: Request) -> Any:
        try:
            cursor = super().decode_cursor(request)
        except NotFound:
            raise ValidationError(_ODD_CURSOR) from None
        position = str(cursor.position) if cursor and cursor.position is not None else "0"
        if not (position.isascii() and position.isdecimal() and float(position) < _LARGEST_ID):
            raise ValidationError(_ODD_CURSOR)
        return cursor

    def get_schema_operation_parameters(self, view: Any) -> list[Any]:
        cursor, limit = super().get_schema_operation_parameters(view)
        bounds = {"type": "integer", "minimum": 1, "maximum": LARGEST_PAGE, "default": USUAL_PAGE}
        return [cursor, limit | {"schema": bounds}]
