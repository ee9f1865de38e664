from django.urls import path

from clearing.novation.views import Upload

urlpatterns = [path("trades/upload/", Upload.as_view(), name="upload")]
