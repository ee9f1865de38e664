"""A pool's cover as an assessment found it, or as it stands now. Both are explained alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from backoffice.rules.in_force import parameters_on
from clearing.margin.cover import MarginBook
from clearing.margin.models import Assessment
from clearing.margin.pricing import Pricing
from clearing.margin.workings import Workings
from clearing.market.inputs import exchange_rates
from clearing.market.models import Snapshot
from members.models import MarginPool
from rulebook.cover import Cover
from rulebook.frankfurt import spoken
from rulebook.money import Money
from rulebook.parameters import Parameters


@dataclass(frozen=True)
class Sum:
    subject: Assessment | MarginPool
    pool: MarginPool
    at: datetime
    cover: Cover
    workings: Workings
    snapshot: Snapshot

    @classmethod
    def of(cls, subject: Assessment | MarginPool, now: datetime) -> "Sum":
        if isinstance(subject, Assessment):
            workings = Workings.from_json(subject.workings)
            return cls(subject, subject.pool, subject.at, subject.cover, workings, subject.snapshot)
        book = MarginBook([subject], Pricing.at(now))
        return cls(subject, subject, now, book.cover(subject), book.workings(subject), book.pricing.snapshot)

    @property
    def currency(self) -> str:
        return self.cover.collateral.currency

    @property
    def parameters(self) -> Parameters:
        return parameters_on(self.snapshot.day)

    def why(self, figure: str, **arguments: object) -> Why:
        return why(self.subject, figure, **arguments)

    def term(self, figure: str, sign: int = 1) -> Input:
        item, _, amount = self.cover.figures()[figure]
        return Input(item, amount, self.why(figure), sign)

    def rates(self, *currencies: str) -> list[Input]:
        return exchange_rates(self.snapshot, self.currency, *currencies)

    def explanation(
        self, item: str, clause: str, amount: Money, formula: str, inputs: Sequence[Input], **more: Any
    ) -> Explanation:
        when = f"at {spoken(self.at)}" if isinstance(self.subject, Assessment) else "now"
        options: dict[str, Any] = {"snapshot": self.snapshot, "record": self.pool} | more
        return Explanation(f"{item} · {self.pool} {when}", amount, formula, inputs, clause=clause, **options)

    def line(self, figure: str, formula: str, inputs: Sequence[Input], **more: Any) -> Explanation:
        return self.explanation(*self.cover.figures()[figure], formula, inputs, **more)


SumExplainer = Callable[[Sum, Question], Explanation]


def explains_cover(*figures: str) -> Callable[[SumExplainer], SumExplainer]:
    def register(explainer: SumExplainer) -> SumExplainer:
        for model in (Assessment, MarginPool):
            explains(model, *figures)(
                lambda subject, question: explainer(Sum.of(subject, question.now), question)
            )
        return explainer

    return register
