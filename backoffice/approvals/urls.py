from django.urls import path

from backoffice.approvals import views
from backoffice.approvals.asking import Ask

urlpatterns = [
    path("approvals/", views.Inbox.as_view(), name="list"),
    path("approvals/ask/<slug:action>/", Ask.as_view(), name="ask"),
    path("approvals/<int:pk>/", views.RequestPage.as_view(), name="detail"),
    path("approvals/<int:pk>/approve/", views.Approve.as_view(), name="approve"),
    path("approvals/<int:pk>/reject/", views.Reject.as_view(), name="reject"),
    path("approvals/<int:pk>/withdraw/", views.Withdraw.as_view(), name="withdraw"),
]
