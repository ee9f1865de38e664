from django.urls import path

from settlement.incident_pages import incident, records

urlpatterns = [
    path("incidents/", records.Aftermath.as_view(), name="aftermath"),
    path("incidents/now/", incident.TodayPanel.as_view(), name="incident-panel"),
    path("incidents/<int:pk>/", incident.IncidentPage.as_view(), name="incident"),
    path("incidents/<int:pk>/facts/", incident.FactsPanel.as_view(), name="incident-facts"),
    path("incidents/<int:pk>/measures/", incident.MeasuresPanel.as_view(), name="incident-measures"),
    path("failures/", records.Failures.as_view(), name="failures"),
    path("failures/<int:pk>/", records.FailurePage.as_view(), name="failure"),
    path("drawings/", records.Drawings.as_view(), name="drawings"),
    path("drawings/<int:pk>/", records.DrawingPage.as_view(), name="drawing"),
    path("charges/", records.Charges.as_view(), name="charges"),
    path("charges/<int:pk>/", records.ChargePage.as_view(), name="charge"),
    path("investment-losses/", records.Losses.as_view(), name="losses"),
    path("investment-losses/<int:pk>/", records.LossPage.as_view(), name="loss"),
]
