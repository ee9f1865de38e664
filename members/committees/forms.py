"""The forms of the committees. Their fields are the arguments of the services."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.pages.forms import NoteField, UploadField
from members.committees.convening import USUAL_PLACE
from members.committees.models import Delegate, Meeting, Office, Paper, Vote
from members.committees.models.seats import GROUPS
from members.committees.sitting import LONGEST_MINUTES
from members.fields import member_field
from members.identifiers import validate_phone
from rulebook.committees import ADVISORS_CRITERIA, CRITERIA

_CRITERIA = [(letter, f"({letter}) {text}") for letter, text in CRITERIA.items()]


class ReasonForm(forms.Form):
    reason = NoteField()


class TextForm(forms.Form):
    text = NoteField()


class AnswerForm(forms.Form):
    exemption = NoteField(
        required=False,
        help_text="Leave this empty to confirm. If your firm does the same for another central counterparty "
        "or exchange in this asset class during the term, say for which.",
    )


class BallotForm(forms.Form):
    office = forms.ChoiceField(choices=Office.choices)

    def __init__(self, *arguments: Any, candidates: QuerySet[Delegate], **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["candidate"] = forms.ModelChoiceField(candidates)


class GroupForm(forms.Form):
    group = forms.ChoiceField(label="Liquidation group", choices=GROUPS)


class ContactForm(forms.Form):
    phone = forms.CharField(max_length=30, validators=[validate_phone])
    compliance_email = forms.EmailField(
        label="Compliance officer's address",
        max_length=254,
        required=False,
        help_text="Is told the time and place of each meeting.",
    )


class NominationForm(GroupForm, ContactForm):
    role = forms.ChoiceField(choices=Delegate.Role.choices)
    affiliate = forms.CharField(
        max_length=140, required=False, help_text="The employer, if it is not your firm."
    )
    experience = NoteField(help_text="A short CV that shows how the criteria are met.")
    meets_criteria = forms.BooleanField(
        label="The nominee meets the criteria below",
        help_text=f"A market advisor need only meet ({'), ('.join(ADVISORS_CRITERIA)}).",
    )

    def __init__(self, *arguments: Any, users: QuerySet[User], **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["user"] = forms.ModelChoiceField(users, label="Nominee")
        self.order_fields(["group", "role", "user"])


class RejectionForm(forms.Form):
    criterion = forms.ChoiceField(
        label="The criterion that is not met",
        choices=[("", "None: a market advisor"), *_CRITERIA],
        required=False,
    )
    reason = NoteField(required=False, help_text="The firm is told this.")


class RecallForm(ReasonForm):
    has_left = forms.BooleanField(label="They are no longer employed by us or an affiliate", required=False)


class MeetingForm(forms.Form):
    purpose = forms.ChoiceField(choices=Meeting.Purpose.choices)
    defaulter = member_field(required=False, help_text="For a meeting on a default. Its people are left out.")
    agenda = NoteField(help_text="Those invited see it once the meeting has been opened.")
    place = forms.CharField(max_length=200, initial=USUAL_PLACE)
    starts_at = forms.DateTimeField(
        widget=forms.DateTimeInput({"type": "datetime-local"}),
        label="Starts at, Frankfurt time",
        required=False,
        help_text="Empty for as early as the notice allows.",
    )


class PaperForm(forms.Form):
    kind = forms.ChoiceField()
    text = NoteField()
    file = UploadField(required=False, help_text="")

    def __init__(self, *arguments: Any, kinds: list[Paper.Kind], **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["kind"] = forms.ChoiceField(choices=[(kind.value, kind.label) for kind in kinds])


class VoteForm(forms.Form):
    choice = forms.ChoiceField(choices=Vote.Choice.choices)


class MinutesForm(forms.Form):
    deliberations = forms.CharField(
        label="The substance of the deliberations",
        max_length=LONGEST_MINUTES,
        widget=forms.Textarea,
        help_text="Attendance, papers, remarks and votes are added from the record.",
    )
