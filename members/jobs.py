from backoffice.timetable.registry import Chore, register
from members import banks, substitution, trials

register(
    Chore("Completing substitutions", substitution.complete_due),
    Chore("Chasing banks' answers", banks.chase_answers),
    Chore("Chasing test results", trials.chase_results),
)
