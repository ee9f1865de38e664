from django.urls import path

from members.circulars import views

urlpatterns = [
    path("circulars/", views.Circulars.as_view(), name="list"),
    path("circulars/pending/", views.Pending.as_view(), name="pending"),
    path("circulars/<int:pk>/", views.CircularPage.as_view(), name="detail"),
    path("circulars/<int:pk>/respond/", views.Respond.as_view(), name="respond"),
    path("circulars/responses/<int:pk>/answer/", views.Answer.as_view(), name="answer"),
    path("circulars/spokespeople/", views.Spokespeople.as_view(), name="spokespeople"),
    path("circulars/spokespeople/appoint/", views.Appoint.as_view(), name="appoint"),
    path("circulars/spokespeople/<int:pk>/discharge/", views.Discharge.as_view(), name="discharge"),
]
