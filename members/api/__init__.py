"""Membership through the API. Changes that take four eyes are asked for at `requests/`."""

from members.api import accounts, applications, banks, firms, substitutions, trials

urlpatterns = [
    *firms.urlpatterns,
    *accounts.urlpatterns,
    *applications.urlpatterns,
    *banks.urlpatterns,
    *substitutions.urlpatterns,
    *trials.urlpatterns,
]
