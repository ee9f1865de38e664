from backoffice.timetable.registry import Job, register
from clearing.ledger.statements import publish_statements

register(
    Job(
        "statements",
        "Daily statements",
        "end_of_day",
        publish_statements,
        after=("issue-cycle",),
        after_earlier=("statements",),
    )
)
