from django.urls import path

from backoffice.pages.home import Clock, Home

urlpatterns = [
    path("", Home.as_view(), name="home"),
    path("clock/", Clock.as_view(), name="clock"),
]
