"""A report's amount that names no explanation of its own is explained by its place in the report."""

from django.http import Http404

from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from backoffice.reports import layout
from backoffice.reports.models import Report
from rulebook.money import Money


@explains(Report, "cell")
def cell(report: Report, question: Question) -> Explanation:
    try:
        section = report.sections[question.number("section")]
        row = layout.cells(section["rows"][question.number("row")], section)
        amount = row[column := question.number("column")]
    except IndexError:
        amount = None
    if not isinstance(amount, Money):
        raise Http404("The report has no amount there.")
    beside = zip(section["columns"], row, strict=False)
    return Explanation(
        f"{section['title']}: {section['columns'][column]}",
        amount,
        section.get("formula") or "The house took it from its books when it published the report.",
        [
            *(Input(name, value) for name, value in beside if value and not isinstance(value, Money)),
            Input("Published", report.published_at),
        ],
        clause=report.clause,
        record=report,
    )
