"""The staff who look after members, and the firms and banks that they deal with."""

from datetime import date, time
from decimal import Decimal

from stdnum.iso7064 import mod_97_10

from backoffice.access.roles import Right, Role
from backoffice.approvals import four_eyes
from backoffice.approvals.registry import ACTIONS
from backoffice.clock import clock
from backoffice.timetable.registry import CHORES
from members import admission, applications, contacts, evidence, trials
from members.models import Member, NostroBank
from rulebook.frankfurt import day_of, moment
from rulebook.licensing import Proof
from tests.users import make_user

day = date.fromisoformat


def lei_of(code):
    stem = f"TEST00{code:0<12}"
    return stem + mod_97_10.calc_check_digits(stem)


def do_chores(now):
    for chore in CHORES:
        if chore.run.__module__.startswith("members."):
            chore.run(now)


class Office:
    def __init__(self):
        self.go_to("2026-03-02")
        self.clerk = self.user("clerk", Role.LICENCE_ADMINISTRATOR)
        self.risk = self.user("risk", Role.RISK)
        self.approver = self.user("approver", Role.APPROVER)
        self.north = self.bank("NORTH")

    @property
    def today(self):
        return day_of(self.now)

    @property
    def by_clerk(self):
        return {"actor": self.clerk, "now": self.now}

    def go_to(self, when):
        self.now = moment(day(when), time(9))
        clock.move(self.now)

    def do_chores(self):
        do_chores(self.now)

    def user(self, username, *roles, member=None):
        return make_user(*roles, member=member, username=username)

    def user_of(self, member, role=Role.MEMBER_ADMINISTRATOR):
        return self.user(f"{member.code}-{role}".lower(), role, member=member)

    def bank(self, code, *, recognised=True):
        return NostroBank.objects.create(
            code=code,
            name=f"{code.title()} Bank",
            bic=f"{code[:4]}GB20",
            recognised_on=self.today if recognised else None,
        )

    def firm(self, code, currency="EUR"):
        member = Member(
            code=code,
            name=f"{code.title()} AG",
            lei=lei_of(code),
            bic=f"{code[:4]}DEF0",
            clearing_currency=currency,
        )
        return admission.register_member(member, **self.by_clerk)

    def member(self, code, bank=None):
        """A firm licensed for currency products, with maximum amounts of USD 500m and GBP 200m."""
        member = self.firm(code)
        admission.grant_currency_licence(
            member,
            start=self.today,
            accounts={each: (bank or self.north, f"{code}-{each}") for each in ("EUR", "GBP", "USD")},
            maximum_amounts={"USD": Decimal(500_000_000), "GBP": Decimal(200_000_000)},
            **self.by_clerk,
        )
        return member

    def ask(self, name, /, **arguments):
        action = ACTIONS[name]
        if "valid_from" in action.form.base_fields:
            arguments.setdefault("valid_from", self.today)
        maker = self.risk if action.right == Right.MANAGE_RISK else self.clerk
        return four_eyes.ask(name, arguments, reason="As agreed", maker=maker, now=self.now)

    def approve(self, request):
        return four_eyes.approve(request.pk, approver=self.approver, now=self.now)

    def change(self, name, /, **arguments):
        request = self.approve(self.ask(name, **arguments))
        assert request.status == "approved", request.decision_note
        return request

    def recognise(self, bank):
        trials.record_bank_test(bank, result="passed", note="", **self.by_clerk)
        self.change("recognise-bank", bank=bank.code)

    def apply(self, member, products="currency", kind="direct", currencies=(), swaps=False):
        return applications.apply_for_licence(
            member,
            products=products,
            kind=kind,
            currencies=currencies,
            cross_currency_swaps=swaps,
            **self.by_clerk,
        )

    def name_contact(self, member, role, name):
        return contacts.name_contact(
            member, role=role, name=name, email=f"{name}@example.com", phone="+49 69 1234567", **self.by_clerk
        )

    def hand_in(self, application, prerequisite, name="signed.pdf", content=b"%PDF"):
        return evidence.hand_in(
            application, prerequisite=prerequisite, name=name, content=content, **self.by_clerk
        )

    def prepare(self, application, accounts=("EUR", "GBP", "USD")):
        """Meet every prerequisite, with accounts in these currencies."""
        member = application.member
        self.name_contact(member, "coordinator", "ada")
        self.name_contact(member, "deputy", "ben")
        for currency in accounts:
            self.change(
                "nominate-account", member=member.code, currency=currency, bank="NORTH", account="4711"
            )
        for prerequisite in application.prerequisites:
            if prerequisite.proof is Proof.DOCUMENT:
                evidence.review(self.hand_in(application, prerequisite.code), accept=True, **self.by_clerk)
            elif prerequisite.proof is Proof.MAXIMUM_AMOUNTS and not member.maximum_amounts.exists():
                for currency in ("USD", "GBP"):
                    self.change("change-maximum-amount", member=member.code, currency=currency, amount="1000")
