"""Where a member is asked to take a defaulter's client on."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import FormPage, Outcome
from clearing.defaults.models import Election
from clearing.defaults.porting import elections
from clearing.defaults.tables import ElectionTable

ELECTIONS = Election.objects.select_related("case__member", "agreement", "replacement")


class Elections(ListPage):
    right = Right.READ
    queryset = ELECTIONS
    table_class = ElectionTable
    title = "Porting requests"
    lead = "A terminated member's segregated clients can ask another member to take them on."
    empty_text = "No client has asked."


class AnswerForm(forms.Form):
    answer = forms.ChoiceField(
        label="Your answer, which is final",
        widget=forms.RadioSelect,
        choices=[("accept", "We take the client on, with all its sub pools"), ("decline", "We decline")],
    )


class ElectionPage(FormPage):
    right = Right.READ
    write_right = Right.ACT_FOR_FIRM
    queryset = ELECTIONS
    form_class = AnswerForm
    template_name = "defaults/election.html"
    done_message = "The house has your answer."

    def context(self) -> dict[str, Any]:
        agreement = self.record.agreement
        return {
            "pools": agreement.pools.filter(closed_on=None),
            "frozen": self.record.case.frozen.filter(agreement=agreement),
        }

    def perform(self, data: dict[str, Any]) -> Outcome:
        return elections.answer(self.record, accept=data["answer"] == "accept", actor=self.user, now=self.now)
