"""The volumes by which members were ranked for a committee."""

from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from members.committees.models import Ranking
from rulebook.money import Money


@explains(Ranking, "volume")
def volume(ranking: Ranking, question: Question) -> Explanation:
    return Explanation(
        str(ranking),
        Money(ranking.volume, "USD"),
        "The notionals of the group's trades that it cleared in the months before the assignment phase, in "
        "dollars at the rates of that period's end. An FX swap counts once, with its near leg.",
        [Input("The assignment phase starts on", ranking.committee.phase_starts_on)],
        clause="Committee rules 1.3",
        record=ranking.committee,
    )
