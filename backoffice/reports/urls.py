from django.urls import path

from backoffice.reports import views
from backoffice.reports.four_eyes_log import FourEyesLog
from backoffice.reports.past import PastReports

urlpatterns = [
    path("reports/", views.Reports.as_view(), name="list"),
    path("reports/panel/", views.LatestReports.as_view(), name="panel"),
    path("reports/<int:pk>/", views.ReportPage.as_view(), name="detail"),
    path("reports/four-eyes/", FourEyesLog.as_view(), name="four-eyes"),
    path("past/<str:day>/reports/", PastReports.as_view(), name="past-reports"),
]
