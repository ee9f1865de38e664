from backoffice.timetable.registry import Chore, register
from clearing.payments import inbox, outbox

register(Chore("Sending orders to the banks", outbox.spool), Chore("Reading the banks' files", inbox.collect))
