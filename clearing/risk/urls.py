from django.urls import path

from clearing.risk.views import margin, stress, what_if

urlpatterns = [
    path("what-if/", what_if.WhatIf.as_view(), name="what-if"),
    path("what-if/upload/", what_if.WhatIfUpload.as_view(), name="what-if-upload"),
    path("margin/pools/<slug:code>/explained/", margin.Explain.as_view(), name="explain"),
    path("backtests/", margin.Coverages.as_view(), name="coverages"),
    path("backtests/<slug:code>/", margin.PoolBacktests.as_view(), name="backtests"),
    path("stress/", stress.StressTests.as_view(), name="stress-tests"),
    path("stress/<int:pk>/", stress.StressTestPage.as_view(), name="stress-test"),
    path("stress/scenarios/", stress.Scenarios.as_view(), name="scenarios"),
    path("stress/scenarios/<int:pk>/", stress.ScenarioPage.as_view(), name="scenario"),
]
