from django.urls import path

from backoffice.uploads import views

urlpatterns = [
    path("uploads/", views.Uploads.as_view(), name="list"),
    path("uploads/<int:pk>/", views.UploadRunPage.as_view(), name="detail"),
    path("uploads/<int:pk>/progress/", views.ProgressPanel.as_view(), name="progress"),
]
