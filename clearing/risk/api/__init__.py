"""Risk through the API."""

from django.urls import path

from clearing.risk.api import margin, stress, what_if

urlpatterns = [
    path("what-if/", what_if.WhatIf.as_view(), name="what-if"),
    path("margin-pools/<slug:code>/explanation/", margin.Explain.as_view(), name="explain"),
    path("margin-pools/<slug:code>/coverage/", margin.PoolCoverage.as_view(), name="coverage"),
    path("backtests/", margin.Backtests.as_view(), name="backtests"),
    path("stress-scenarios/", stress.Scenarios.as_view(), name="scenarios"),
    path("stress-tests/", stress.StressTests.as_view(), name="stress-tests"),
    path("stress-results/", stress.MemberResults.as_view(), name="stress-results"),
]
