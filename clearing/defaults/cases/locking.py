"""What every change to a case begins with."""

from django import forms

from clearing.defaults.models import Case, Waterfall
from clearing.payments.locks import lock_cash
from members.models import Member
from members.pools import lock_pools
from rulebook.errors import Refused


def defaulter_field() -> forms.Field:
    return forms.ModelChoiceField(
        Member.objects.filter(default_case__isnull=False, default_case__closed_at=None),
        to_field_name="code",
        label="Defaulter",
        error_messages={"invalid_choice": "This member has no open default case."},
    )


def lock_case(member: Member) -> Case:
    """Changes to cases take turns. Any member can be given transactions, so all pools are locked."""
    lock_cash()
    lock_pools()
    case = Case.objects.select_related("member__termination").get(member=member)
    if case.closed_at:
        raise Refused(f"The case of {member} is closed.")
    return case


def is_final(member: Member) -> bool:
    """Its difference claim is determined, so nothing more can be set off against it."""
    return Waterfall.objects.filter(case__member=member).exists()


def lock_account(member: Member) -> Case:
    """For whatever changes the loss."""
    case = lock_case(member)
    if is_final(member):
        raise Refused(f"The difference claim against {member} is determined, so its account is final.")
    return case
