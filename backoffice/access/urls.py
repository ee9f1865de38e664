from django.urls import path

from backoffice.access import token_views, views

urlpatterns = [
    path("users/", views.Users.as_view(), name="list"),
    path("users/add/", views.AddFirmUser.as_view(), name="add"),
    path("users/add-administrator/", views.AddFirstAdministrator.as_view(), name="add-administrator"),
    path("users/<int:pk>/", views.UserPage.as_view(), name="detail"),
    path("users/<int:pk>/role/", views.SetFirmRole.as_view(), name="role"),
    path("users/<int:pk>/deactivate/", views.Deactivate.as_view(), name="deactivate"),
    path("users/<int:pk>/reset/", views.ResetSignIn.as_view(), name="reset"),
    path("users/<int:pk>/token/", token_views.IssueToken.as_view(), name="issue-token"),
    path("users/tokens/<int:pk>/revoke/", token_views.RevokeToken.as_view(), name="revoke-token"),
]
