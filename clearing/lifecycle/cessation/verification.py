from collections.abc import Iterator

from backoffice.rules.in_force import calendars
from backoffice.verification import check
from clearing.lifecycle.cessation.announcing import DEALT_WITH
from clearing.lifecycle.cessation.outcomes import is_affected
from clearing.trades.models import Contract, Transaction


@check("No open swap needs a fixing of an index that the house has replaced or settled")
def ceased_indices_are_gone() -> Iterator[str]:
    held = Transaction.objects.filter(ended_on=None).values("contract")
    for change in DEALT_WITH.all():
        days, on_it = calendars(), Contract.objects.filter(pk__in=held, benchmarks__contains=[change.index])
        for contract in on_it.defer("stored_rungs").iterator():
            if is_affected(contract, change, days):
                yield f"Contract {contract.pk} needs {change.index} from {change.ceases_on} on."
