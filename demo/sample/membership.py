"""The licence administrator's part of the first week."""

from datetime import datetime, timedelta

from demo import firms
from demo.sample import logins
from members import applications, contacts, evidence, substitution, trials
from members.models import Licence, Member, NostroBank, Trial
from rulebook.frankfurt import day_of


def name_contacts(now: datetime) -> None:
    actor = logins.user("licensing")
    for number, member in enumerate(Member.objects.all()):
        for role, first_name in zip(contacts.COORDINATORS, ("Chris", "Dana"), strict=True):
            name, email = f"{first_name} {member.code.title()}", f"{role}@{member.code.lower()}.example"
            phone = f"+44 20 7946 0{number:03}"
            contacts.name_contact(
                member, role=role, name=name, email=email, phone=phone, actor=actor, now=now
            )


def run_tests(now: datetime) -> None:
    """The quarter's round is under way, and all but the last two have passed."""
    actor, today = logins.user("licensing"), day_of(now)
    planned = trials.plan_round(
        title="First quarter of 2026",
        starts_on=today,
        due_on=today + timedelta(weeks=3),
        actor=actor,
        now=now,
    )
    for trial in list(planned.trials.order_by("pk"))[:-2]:
        trials.record_result(trial, result=Trial.Result.PASSED, note="", actor=actor, now=now)


def take_application(now: datetime) -> None:
    actor = logins.user("licensing")
    application = applications.apply_for_licence(
        firms.register("MIKE", name="Mike Hypothetical Bank AG", currency="EUR", now=now),
        products=Licence.Products.CURRENCY,
        kind=Licence.Kind.DIRECT,
        currencies=(),
        cross_currency_swaps=False,
        actor=actor,
        now=now,
    )
    agreement, _ = (
        evidence.hand_in(
            application, prerequisite=code, name=f"{code}.txt", content=b"A specimen.\n", actor=actor, now=now
        )
        for code in ("clearing-agreement", "swap-line-agreement")
    )
    evidence.review(agreement, accept=True, actor=actor, now=now)


def take_notice(now: datetime) -> None:
    substitution.give_notice(
        Member.objects.get(code="BRAVO"),
        currency="GBP",
        bank=NostroBank.objects.get(code="CENTRAL"),
        account="BRAVO-GBP-2",
        actor=logins.user("bravo"),
        now=now,
    )
