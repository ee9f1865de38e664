from clearing.risk.models.closings import Backtest, Closing
from clearing.risk.models.stress import MemberStress, ScenarioResult, StressScenario, StressTest

__all__ = ["Backtest", "Closing", "MemberStress", "ScenarioResult", "StressScenario", "StressTest"]
