from backoffice.timetable.registry import Chore, register
from clearing.payments import inbox, resolving, spooling

register(
    Chore("Sending orders to the banks", spooling.spool),
    Chore("Reading the banks' files", inbox.collect),
    Chore("Matching early confirmations", resolving.match_early_confirmations, (resolving.UNEXPECTED,)),
)
