from backoffice.timetable.registry import Chore, register
from members import banks, substitution, trials

register(
    Chore("Completing substitutions", substitution.complete_due, (substitution.SCHEDULED,)),
    Chore("Chasing banks' answers", banks.chase_answers, (banks.UNANSWERED,)),
    Chore("Chasing test results", trials.chase_results, (trials.SILENT,)),
)
