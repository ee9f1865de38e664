"""A change of nostro bank, from notice to effect."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.templatetags.figures import badge
from backoffice.pages.views import DetailPage, FormPage, Outcome
from backoffice.rules.in_force import calendars, parameters_on
from members import forms, substitution
from members.authority import HOUSE_OR_FIRM
from members.filters import SubstitutionFilters
from members.models import Member, Substitution
from members.standing import pending_requests
from members.steps import steps
from members.tables import SUBSTITUTION_TONES, SubstitutionTable
from rulebook.membership import end_of_notice, substitution_day

SUBSTITUTIONS = Substitution.objects.select_related("member", "old_bank", "new_bank")


class Substitutions(ListPage):
    right = Right.READ
    title = "Substitutions"
    lead = "Changes of nostro bank."
    template_name = "members/substitutions.html"
    queryset = SUBSTITUTIONS
    table_class = SubstitutionTable
    filterset_class = SubstitutionFilters
    empty_text = "No change of nostro bank has been notified. Notice is given from the firm's own page."


class Progress(DetailPage):
    right = Right.READ
    queryset = SUBSTITUTIONS
    template_name = "members/substitution.html"

    def context(self) -> dict[str, Any]:
        status = self.record.get_status_display()
        return {
            "status": badge(status, SUBSTITUTION_TONES.get(status.lower(), "")),
            "pending": pending_requests(self.record.member, self.user),
            "steps": steps(self.record, self.today),
            "earliest": substitution.earliest_day(self.record, self.today),
        }


class GiveNotice(FormPage):
    right = HOUSE_OR_FIRM
    queryset = Member.objects.all()
    lookup_field = "code"
    title = "Change a nostro bank"
    template_name = "members/notice.html"
    submit_label = "Give notice"

    def get_form(self) -> Any:
        self.form_class = forms.NoticeForm if self.user.member_id else forms.LetterForm
        return super().get_form()

    def context(self) -> dict[str, Any]:
        days = parameters_on(self.today).substitution_notice_days
        return {
            "days": days,
            "earliest": substitution_day(end_of_notice(self.today, days), self.today, calendars().house),
            "demands": self.record.substitutions.filter(status=Substitution.Status.DEMANDED),
        }

    def perform(self, data: dict[str, Any]) -> Outcome:
        return substitution.give_notice(self.record, **data, actor=self.user, now=self.now)


class Cancel(FormPage):
    right = HOUSE_OR_FIRM
    queryset = SUBSTITUTIONS
    form_class = forms.ReasonForm
    submit_label = "Drop this notice"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return substitution.cancel(self.record, **data, actor=self.user, now=self.now)
