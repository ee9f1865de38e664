from django.urls import path

from backoffice.uploads.pages import upload_page
from clearing.payments import uploads
from clearing.payments.views import accounts, payments, statements

urlpatterns = [
    path("payments/", payments.Payments.as_view(), name="list"),
    path("payments/<int:pk>/", payments.PaymentPage.as_view(), name="detail"),
    path("payments/orders/<int:pk>/", payments.OrderDownload.as_view(), name="order"),
    path("bank-files/", statements.Files.as_view(), name="files"),
    path("bank-files/upload/", upload_page(uploads.BankFiles), name="upload"),
    path("bank-files/<int:pk>/", statements.FilePage.as_view(), name="file"),
    path("bank-files/<int:pk>/download/", statements.FileDownload.as_view(), name="download"),
    path("breaks/", statements.Breaks.as_view(), name="breaks"),
    path("breaks/<int:pk>/", statements.BreakPage.as_view(), name="break"),
    path("house-accounts/", accounts.Accounts.as_view(), name="accounts"),
]
