"""The routes that django-allauth serves. There is no sign-up, and nobody changes their own address."""

from allauth.account import views
from django.urls import path

from backoffice.access.declarations import Anyone, all_need

urlpatterns = all_need(
    Anyone.AT_ALL,
    [
        path("login/", views.login, name="account_login"),
        path("logout/", views.logout, name="account_logout"),
        path("inactive/", views.account_inactive, name="account_inactive"),
    ],
)
