from django.urls import path

from demo.bar import views

urlpatterns = [
    path("demo/bar/", views.Bar.as_view(), name="bar"),
    path("demo/clock/", views.MoveClock.as_view(), name="move-clock"),
    path("demo/failures/", views.PlanFailures.as_view(), name="failures"),
    path("demo/late-payment/", views.PayLate.as_view(), name="pay-late"),
    path("demo/default/", views.PutInDefault.as_view(), name="default"),
]
