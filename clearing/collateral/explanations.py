"""A security's own terms."""

from backoffice.explaining.explanation import Explanation
from backoffice.explaining.origins import first_recorded
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.collateral.models import Security
from rulebook.money import Money


@explains(Security, "denomination")
def denomination(security: Security, question: Question) -> Explanation:
    return Explanation(
        f"Denomination of {security}",
        Money(security.denomination, security.currency),
        "The smallest nominal that can be moved, as it was entered when the bond was admitted.",
        first_recorded(security, question),
        record=security,
    )
