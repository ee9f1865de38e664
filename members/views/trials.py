"""Quarterly testing."""

from typing import Any

from django.db.models import Case, Count, Q, QuerySet, Value, When

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage, Outcome
from members import forms, trials
from members.models import Trial, TrialRound
from members.tables import RoundTable


class Rounds(ListPage):
    right = Right.READ_HOUSE
    title = "Testing"
    lead = "Members and their nostro banks test with the house every quarter."
    template_name = "members/rounds.html"
    queryset = TrialRound.objects.all()
    table_class = RoundTable
    buttons = (Button("Plan a round", "members:plan-round", "plus"),)
    empty_text = "No round has been planned yet."

    def rows(self) -> QuerySet[TrialRound]:
        listed: QuerySet[TrialRound] = self.records()
        return listed.annotate(
            invited=Count("trials"),
            outstanding=Count("trials") - Count("trials", filter=Q(trials__result__in=Trial.SETTLED)),
            state=Case(
                When(outstanding=0, then=Value("complete")),
                When(due_on__lt=self.today, then=Value("overdue")),
                When(starts_on__lte=self.today, then=Value("running")),
                default=Value("scheduled"),
            ),
        ).order_by("-starts_on", "-pk")

    def context(self) -> dict[str, Any]:
        return {"planned": trials.quarter_is_planned(self.today)}


class Round(DetailPage):
    right = Right.READ_HOUSE
    queryset = TrialRound.objects.all()
    template_name = "members/round.html"

    def context(self) -> dict[str, Any]:
        return {
            "trials": self.record.trials.select_related("member", "bank"),
            "overdue": set(trials.overdue(self.today).filter(round=self.record)),
        }


class Plan(FormPage):
    right = Right.MANAGE_MEMBERS
    title = "Plan a round of testing"
    lead = "Every member with a currency licence is invited, together with its nostro banks."
    form_class = forms.RoundForm
    submit_label = "Plan and invite"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return trials.plan_round(**data, actor=self.user, now=self.now)


class RecordResult(FormPage):
    right = Right.MANAGE_MEMBERS
    queryset = Trial.objects.all()
    form_class = forms.ResultForm

    def perform(self, data: dict[str, Any]) -> Outcome:
        return trials.record_result(self.record, **data, actor=self.user, now=self.now)
