from django.urls import path

from backoffice.pages.attention import Attention
from backoffice.pages.home import Clock, Home

urlpatterns = [
    path("", Home.as_view(), name="home"),
    path("clock/", Clock.as_view(), name="clock"),
    path("attention/", Attention.as_view(), name="attention"),
]
