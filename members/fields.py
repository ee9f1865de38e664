"""Form fields that name a member or a pool by its code."""

from typing import Any

from django import forms

from members.models import Member
from members.pools import all_pools


def member_field(**options: Any) -> forms.Field:
    return forms.ModelChoiceField(Member.objects.all(), to_field_name="code", **options)


def pool_field(**options: Any) -> forms.Field:
    return forms.ModelChoiceField(all_pools(), to_field_name="code", label="Margin pool", **options)
