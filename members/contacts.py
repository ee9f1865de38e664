"""Keeping a member's contacts."""

from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.audit import trail
from backoffice.notices.notifying import also_mail
from members.authority import require_for
from members.models import Contact, Member
from members.terms import lock_terms
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

COORDINATORS = (Contact.Role.COORDINATOR, Contact.Role.DEPUTY)


@transaction.atomic
def name_contact(
    member: Member, *, role: str, name: str, email: str, phone: str, actor: User, now: datetime
) -> Contact:
    """Add a contact. It replaces the coordinator or deputy, or an entry with the same role and address."""
    require_for(member.pk, actor, Right.MANAGE_FIRM_ACCESS)
    lock_terms()
    replaced = member.contacts.filter(role=role)
    if role not in COORDINATORS:
        replaced = replaced.filter(email__iexact=email)
    elif member.contacts.filter(role__in=COORDINATORS, email__iexact=email).exclude(role=role).exists():
        raise Refused("The coordinator and the deputy must be two people.")

    before = {each.get_role_display(): str(each) for each in replaced}
    replaced.delete()
    contact = member.contacts.create(role=role, name=name, email=email, phone=phone)
    after = {contact.get_role_display(): str(contact)}
    trail.record("contact.named", member, actor=actor, now=now, before=before, after=after)
    return contact


@transaction.atomic
def remove_contact(contact: Contact, *, actor: User, now: datetime) -> None:
    member = contact.member
    require_for(member.pk, actor, Right.MANAGE_FIRM_ACCESS)
    lock_terms()
    if contact.role in COORDINATORS and member.licences.from_day(day_of(now)).exists():
        raise Refused("A licensed member always has a coordinator and a deputy. Name a successor instead.")
    removed, _ = member.contacts.filter(pk=contact.pk).delete()
    if removed:
        before = {contact.get_role_display(): str(contact)}
        trail.record("contact.removed", member, actor=actor, now=now, before=before)


@also_mail
def operations_desks(member_id: int) -> list[str]:
    """They get the firm's notices, even before it has a user of the portal."""
    desks = Contact.objects.filter(member=member_id, role=Contact.Role.OPERATIONS)
    return list(desks.values_list("email", flat=True))
