from django import forms

from demo.bar.trouble import late_members
from members.models import Member, NostroBank


class MoveForm(forms.Form):
    to = forms.DateTimeField()


class FailureForm(forms.Form):
    members = forms.ModelMultipleChoiceField(
        Member.objects.all(), to_field_name="code", required=False, widget=forms.CheckboxSelectMultiple
    )
    nostro_banks = forms.ModelMultipleChoiceField(
        NostroBank.objects.all(),
        to_field_name="code",
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="Every member that pays through such a bank fails.",
    )


class LatePaymentForm(forms.Form):
    member = forms.ModelChoiceField(late_members(), to_field_name="code", label="Late member")


class DefaultForm(forms.Form):
    member = forms.ModelChoiceField(
        Member.objects.filter(termination=None, licences__isnull=False).distinct(), to_field_name="code"
    )
