"""Risk through the API."""

from django.urls import path

from clearing.risk.api import what_if

urlpatterns = [
    path("what-if/", what_if.WhatIf.as_view(), name="what-if"),
]
