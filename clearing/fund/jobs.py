from backoffice.timetable.registry import Chore, Job, register
from clearing.fund import collecting, watching
from clearing.fund.models import Sizing

register(
    Job("contributions", "Default fund contributions", "novation_opens", collecting.collect),
    Chore("Watching the default fund", watching.review, (Sizing.objects.all(),)),
)
