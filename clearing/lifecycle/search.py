from backoffice.db.searching import Number
from backoffice.pages.finding import Hit, Searchable, register
from clearing.lifecycle.models import Event


def _hit(event: Event) -> Hit:
    return Hit(str(event), event.get_absolute_url(), event.get_status_display())


register(Searchable("Post-trade events", Event.objects.defer("terms"), [Number()], _hit))
