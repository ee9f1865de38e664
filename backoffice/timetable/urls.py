from django.urls import path

from backoffice.timetable import views
from backoffice.timetable.past import PastTimetable

urlpatterns = [
    path("timetable/", views.Timetable.as_view(), name="day"),
    path("timetable/panel/", views.TimetablePanel.as_view(), name="panel"),
    path("timetable/<int:pk>/run-again/", views.RunAgain.as_view(), name="run-again"),
    path("past/<str:day>/timetable/", PastTimetable.as_view(), name="past-timetable"),
]
