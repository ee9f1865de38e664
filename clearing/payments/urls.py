from django.urls import path

from clearing.payments import views

urlpatterns = [
    path("payments/<int:pk>/", views.PaymentPage.as_view(), name="detail"),
    path("bank-files/<int:pk>/", views.BankFilePage.as_view(), name="file"),
    path("breaks/<int:pk>/", views.BreakPage.as_view(), name="break"),
]
