"""Reading the body of a request."""

import re
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.parsers import BaseParser

from backoffice.files import json
from backoffice.pages.uploads import Upload
from rulebook.errors import Unreadable

MAXIMUM_JSON_BYTES = 1024 * 1024
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


class StrictJSON(BaseParser):
    """Numbers keep their digits, and no text gets through that PostgreSQL would refuse."""

    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        content = stream.read(MAXIMUM_JSON_BYTES + 1)
        if len(content) > MAXIMUM_JSON_BYTES:
            raise Unreadable("the body is larger than 1 MB")
        document = json.parse(content)
        _check_texts(document)
        return document


def _check_texts(value: object) -> None:
    if isinstance(value, str) and _UNSTORABLE.search(value):
        raise Unreadable("the body holds a NUL character or half of a surrogate pair")
    if isinstance(value, dict | list):
        for inner in [*value, *value.values()] if isinstance(value, dict) else value:
            _check_texts(inner)


class RawFile(BaseParser):
    """The body is the file, whatever type it claims to have."""

    media_type = "*/*"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        name = parser_context["request"].query_params.get("filename") if parser_context else None
        return {"file": Upload.read(stream, name)}
