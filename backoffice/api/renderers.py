"""Answers that are not JSON."""

from collections.abc import Mapping
from typing import Any

from rest_framework.renderers import BaseRenderer


class XMLText(BaseRenderer):
    """For a message that is written already. As a text it can be kept for an idempotency key."""

    media_type = "application/xml"
    format = "xml"

    def render(
        self, data: Any, media_type: str | None = None, context: Mapping[str, Any] | None = None
    ) -> bytes:
        return str(data).encode()
