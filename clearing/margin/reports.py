"""The Preliminary Margin Call Report and the Margin Call Report (1.2.3 (1) 10 (b))."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from backoffice.explaining.addresses import Explained, why
from backoffice.reports import content
from backoffice.reports.content import Kind, Section
from backoffice.reports.publishing import publish
from backoffice.rules.in_force import parameters_on
from clearing.margin.models import Assessment, MarginCall

PRELIMINARY = content.register(
    "preliminary-margin-call", "Preliminary Margin Call Report", "1.2.3 (1) 10 (b)"
)
CALL = content.register("margin-call", "Margin Call Report", "1.2.3 (1) 10 (b)")

_COLUMNS = ("Item", "Clause", "Amount")


def publish_preliminary(assessments: Sequence[Assessment], now: datetime) -> None:
    for member_id, own in _by_member(assessments).items():
        short = [f"{each.pool} is short by {each.cover.shortfall}" for each in own if each.cover.shortfall]
        sections = [Section(each.pool.code, _COLUMNS, _lines(each)) for each in own]
        _publish(PRELIMINARY, member_id, "; ".join(short) or "No shortfall", sections, own[0], now)


def publish_calls(
    assessments: Sequence[Assessment],
    preliminary: Mapping[int, Assessment],
    calls: Sequence[MarginCall],
    now: datetime,
) -> None:
    made = {call.assessment.pool_id: call for call in calls}
    for member_id, own in _by_member(assessments).items():
        sections, called = [], []
        for each in own:
            lines = _lines(each)
            if reported := preliminary.get(each.pool_id):
                lines.append(
                    (
                        "Shortfall in the preliminary report",
                        "1.2.3 (1) 10 (b)",
                        Explained(reported.cover.shortfall, why(reported, "shortfall")),
                    )
                )
            if call := made.get(each.pool_id):
                payment = call.payment
                if call.rate:
                    item = f"Converted to dollars at {call.rate.normalize():f}"
                    lines.append((item, "1.2.3 (1) 10 (c)", Explained(call.money, why(call, "called"))))
                lines.append(
                    (
                        f"Called by direct debit {payment}",
                        "1.2.3 (1) 10 (c)",
                        Explained(payment.money, why(call)),
                    )
                )
                called.append(f"{payment.money} called for {each.pool}")
            sections.append(Section(each.pool.code, _COLUMNS, lines))
        _publish(CALL, member_id, "; ".join(called) or "No call", sections, own[0], now)


def _lines(assessment: Assessment) -> list[tuple[str, str, Explained]]:
    return [
        (item, clause, Explained(amount, why(assessment, figure)))
        for figure, (item, clause, amount) in assessment.cover.figures().items()
    ]


def _by_member(assessments: Sequence[Assessment]) -> dict[int, list[Assessment]]:
    grouped: dict[int, list[Assessment]] = {}
    for assessment in assessments:
        grouped.setdefault(assessment.pool.agreement.member_id, []).append(assessment)
    return grouped


def _publish(
    kind: Kind, member_id: int, headline: str, sections: list[Section], basis: Assessment, now: datetime
) -> None:
    curves = "illustrative" if basis.snapshot.illustrative else "as delivered"
    used = [(str(basis.snapshot), curves, str(basis.scenario_set))]
    publish(
        kind,
        member_id,
        day=basis.day,
        due_time=getattr(parameters_on(basis.day), basis.step.replace("-", "_")),
        headline=headline,
        sections=[*sections, Section("Worked out on", ("Market", "Quotes", "Scenarios"), used)],
        now=now,
    )
