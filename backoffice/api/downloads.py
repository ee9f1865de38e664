"""Endpoints that answer with a file."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from backoffice.api.endpoints import Endpoint

answers_with_a_file = extend_schema(responses={(200, "application/octet-stream"): bytes})


class _AnyAccept(DefaultContentNegotiation):
    def select_renderer(self, request: Request, renderers: Any, format_suffix: Any = None) -> Any:
        renderer: BaseRenderer = renderers[0]
        return renderer, renderer.media_type


class DownloadEndpoint(Endpoint):
    """A file is sent as it is, whatever the caller accepts."""

    content_negotiation_class: Any = _AnyAccept
