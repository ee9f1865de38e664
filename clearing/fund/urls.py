from django.urls import path

from clearing.fund import views

urlpatterns = [
    path("default-fund/", views.Overview.as_view(), name="overview"),
    path("default-fund/sizings/<int:pk>/", views.SizingPage.as_view(), name="sizing"),
    path("default-fund/members/", views.MemberPage.as_view(), name="own"),
    path("default-fund/members/<slug:code>/", views.MemberPage.as_view(), name="member"),
    path("members/<slug:code>/default-fund/", views.MemberPanel.as_view(), name="panel"),
]
