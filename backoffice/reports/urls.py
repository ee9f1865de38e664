from django.urls import path

from backoffice.reports import views

urlpatterns = [
    path("reports/", views.Reports.as_view(), name="list"),
    path("reports/panel/", views.LatestReports.as_view(), name="panel"),
    path("reports/<int:pk>/", views.ReportPage.as_view(), name="detail"),
    path("reports/<int:pk>/csv/", views.Download.as_view(extension="csv"), name="csv"),
    path("reports/<int:pk>/json/", views.Download.as_view(extension="json"), name="json"),
]
