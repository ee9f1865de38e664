from django.urls import path

from backoffice.explaining.views import WhyPage

urlpatterns = [path("why/<str:subject>/<int:key>/<slug:figure>/", WhyPage.as_view(), name="why")]
