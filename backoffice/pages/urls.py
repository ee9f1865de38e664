from django.urls import path

from backoffice.pages.attention import Attention
from backoffice.pages.finding import Search
from backoffice.pages.home import Clock, Home
from backoffice.pages.past_days import PastDay
from backoffice.pages.preferences import ChooseColumns, DeleteView, SaveView

urlpatterns = [
    path("", Home.as_view(), name="home"),
    path("clock/", Clock.as_view(), name="clock"),
    path("attention/", Attention.as_view(), name="attention"),
    path("search/", Search.as_view(), name="search"),
    path("lists/columns/", ChooseColumns.as_view(), name="choose-columns"),
    path("lists/save-view/", SaveView.as_view(), name="save-view"),
    path("lists/delete-view/", DeleteView.as_view(), name="delete-view"),
    path("past/", PastDay.as_view(), name="past-day"),
]
