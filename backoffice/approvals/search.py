from backoffice.approvals.models import Request
from backoffice.db.searching import Number, Words
from backoffice.pages.finding import Hit, Searchable, register


def _hit(request: Request) -> Hit:
    return Hit(request.summary, request.get_absolute_url(), f"No. {request.pk} · {request.status}")


register(
    Searchable("Requests", Request.objects.defer("preview"), [Number(), Words("summary")], _hit, order=60)
)
