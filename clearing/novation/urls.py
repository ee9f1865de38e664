from django.urls import path

from backoffice.uploads.pages import upload_page
from clearing.novation import uploads, waiting
from clearing.novation.acceptances import views as acceptances
from clearing.novation.backloading import views as backloading

urlpatterns = [
    path("trades/upload/", upload_page(uploads.Trades), name="upload"),
    path("trades/<int:pk>/waiting/", waiting.OfTrade.as_view(), name="of-trade"),
    path("trades/packages/", waiting.Packages.as_view(), name="packages"),
    path("trades/packages/<int:pk>/", waiting.PackagePage.as_view(), name="package"),
    path("trades/<int:pk>/backloading/", backloading.OfTrade.as_view(), name="backload"),
    path("backloading/", backloading.Backloads.as_view(), name="backloads"),
    path("backloading/<int:pk>/", backloading.BackloadPage.as_view(), name="backload-page"),
    path("backloading/<int:pk>/cancel/", backloading.Cancel.as_view(), name="cancel-backload"),
    path("acceptances/", acceptances.Acceptances.as_view(), name="acceptances"),
    path("acceptances/open/", acceptances.ToAccept.as_view(), name="to-accept"),
    path("acceptances/<int:pk>/", acceptances.AcceptancePage.as_view(), name="acceptance"),
    path("acceptances/<int:pk>/accept/", acceptances.Accept.as_view(), name="accept"),
    path("acceptances/<int:pk>/refuse/", acceptances.Refuse.as_view(), name="refuse"),
    path("acceptances/<int:pk>/excuse/", acceptances.Excuse.as_view(), name="excuse"),
    path("acceptances/<int:pk>/dismiss/", acceptances.Dismiss.as_view(), name="dismiss"),
]
