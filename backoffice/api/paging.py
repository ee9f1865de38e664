"""Paging by cursor, newest first, so that rows which arrive meanwhile are neither skipped nor repeated."""

from typing import Any

from rest_framework import pagination
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

_LARGEST_ID = 2**63


class Cursor(pagination.CursorPagination):
    ordering = "-pk"
    page_size = 100
    page_size_query_param = "limit"
    max_page_size = 1000

    def decode_cursor(self, request: Request) -> Any:
        cursor = super().decode_cursor(request)
        position = str(cursor.position) if cursor and cursor.position is not None else "0"
        if not (position.isascii() and position.isdecimal() and float(position) < _LARGEST_ID):
            raise ValidationError({"cursor": "Use the address in `next` or `previous` as it is."})
        return cursor
