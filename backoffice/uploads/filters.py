from django_filters import ChoiceFilter

from backoffice.pages.filters import Filters, SearchFilter
from backoffice.uploads.kinds import KINDS
from backoffice.uploads.models import Status


class UploadFilters(Filters):
    q = SearchFilter("name")
    kind = ChoiceFilter(choices=lambda: sorted((name, kind.title) for name, kind in KINDS.items()))
    status = ChoiceFilter(choices=Status.choices)
