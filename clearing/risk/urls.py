from django.urls import path

from clearing.risk.views import what_if

urlpatterns = [
    path("what-if/", what_if.WhatIf.as_view(), name="what-if"),
    path("what-if/upload/", what_if.WhatIfUpload.as_view(), name="what-if-upload"),
]
