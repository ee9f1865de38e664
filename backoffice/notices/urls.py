from django.urls import path

from backoffice.notices import views
from backoffice.notices.past import PastAlerts, PastNotices

urlpatterns = [
    path("alerts/", views.Alerts.as_view(), name="alerts"),
    path("alerts/<int:pk>/", views.AlertPage.as_view(), name="alert"),
    path("alerts/<int:pk>/dismiss/", views.Dismiss.as_view(), name="dismiss"),
    path("notices/", views.Notices.as_view(), name="list"),
    path("notices/panel/", views.LatestNotices.as_view(), name="panel"),
    path("notices/<int:pk>/", views.NoticePage.as_view(), name="detail"),
    path("past/<str:day>/alerts/", PastAlerts.as_view(), name="past-alerts"),
    path("past/<str:day>/notices/", PastNotices.as_view(), name="past-notices"),
]
