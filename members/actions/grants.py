"""Granting a licence."""

from datetime import date

from django import forms

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.audit import trail
from members.actions.base import TermsAction
from members.applications import lock_open
from members.checklist import checklist
from members.models import Application, Evidence, Licence, Member
from members.swap_lines import open_standard_lines, standard_lines
from members.terminations import is_terminated
from members.terms import currency_licence_ends
from rulebook.errors import Refused
from rulebook.money import Money


class GrantForm(forms.Form):
    application = forms.ModelChoiceField(
        Application.objects.filter(status=Application.Status.OPEN).select_related("member"),
        error_messages={"invalid_choice": "There is no such open application."},
    )
    valid_from = DayField(label="Licensed from")


@register
class GrantLicence(TermsAction):
    """The new licence replaces any that the member holds for the same products. A suspension stays."""

    name = "grant-licence"
    title = "Grant a licence"
    form = GrantForm

    @property
    def application(self) -> Application:
        application: Application = self.arguments["application"]
        return application

    @property
    def member(self) -> Member:
        return self.application.member

    def check(self, today: date) -> Preview:
        application = self.application
        lock_open(application)
        if is_terminated(self.member.pk):
            raise Refused(f"The clearing agreement of {self.member} is terminated.")
        items = checklist(application, self.start)
        if missing := [item.prerequisite.title for item in items if item.gaps]:
            raise Refused(f"These prerequisites are still open on {self.start}: {'; '.join(missing)}.")

        held = self.member.licences.on(self.start).filter(products=application.products).first()
        # Lines that were to run on with the old licence keep their amounts.
        self.new_lines: list[Money] = []
        if application.products == Licence.Products.CURRENCY and currency_licence_ends(
            self.member, self.start
        ):
            self.new_lines = standard_lines(self.start)
        return self.described(
            f"licence for {application.get_products_display().lower()} from {self.start}",
            Change("Kind", held.get_kind_display() if held else "None", application.get_kind_display()),
            Change("Scope", held.scope if held else "None", application.scope),
            *(Change(f"{line.currency} swap line", "", str(line)) for line in self.new_lines),
            notes=[
                f"{item.prerequisite.title}: {evidence.name}"
                for item in items
                for evidence in item.evidence
                if evidence.status == Evidence.Status.ACCEPTED
            ],
        )

    def change(self, approval: Approval) -> str:
        application = self.application
        Licence.objects.supersede(
            self.start,
            {"member": self.member, "products": application.products},
            kind=application.kind,
            currencies=application.currencies,
            cross_currency_swaps=application.cross_currency_swaps,
        )
        if self.new_lines:
            open_standard_lines(self.member, self.start)
        application.status = Application.Status.GRANTED
        application.save(update_fields=["status"])
        trail.record("application.granted", application, actor=approval.approver, now=approval.now)
        return f"Your application is granted for {application.scope}."
