from backoffice.db.searching import Words
from backoffice.pages.finding import Hit, Searchable, register
from clearing.risk.models import StressScenario
from clearing.risk.stressing import scenarios_in_force


def _hit(scenario: StressScenario) -> Hit:
    return Hit(scenario.name, scenario.get_absolute_url(), str(scenario.shock))


register(Searchable("Stress scenarios", scenarios_in_force(), [Words("name")], _hit, order=70, few=True))
