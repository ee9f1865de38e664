"""Opening and closing accounts. A firm's user or a licence administrator asks, and the house approves."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django import forms
from django.db.models import Q

from backoffice.access.models import User
from backoffice.approvals.registry import Approval, Change, Preview, register
from members.accounts import closing
from members.accounts.entitlement import check_entitled
from members.accounts.forms import ClientForm, ClosingForm, FirmForm, FurtherAccountForm, SubPoolForm
from members.actions.base import TermsAction
from members.authority import HOUSE_OR_FIRM
from members.models import MarginPool, Member, StandardAgreement, TransactionAccount
from members.terms import rate_licence
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

Kind = StandardAgreement.Kind


class AccountAction(TermsAction):
    right = HOUSE_OR_FIRM

    @classmethod
    def form_for(cls, maker: User, data: Mapping[str, Any] | None = None) -> forms.Form:
        form = cls.form(data)
        assert isinstance(form, FirmForm)
        form.narrow_to(maker)
        return form


class Opening(AccountAction):
    @property
    def code(self) -> str:
        return f"{self.member}-{self.arguments['name']}"

    def opening(self, kind: str, today: date, summary: str, *changes: Change) -> Preview:
        check_entitled(self.member, kind, rate_licence(self.member, today))
        identifier = self.arguments["client_identifier"]
        theirs = TransactionAccount.objects.filter(pool__agreement__member=self.member)
        for name in filter(None, (self.code, identifier)):
            if theirs.filter(Q(code=name) | Q(pool__code=name) | Q(client_identifier=name, closed_on=None)):
                raise Refused(f"{name} already names another account or pool of {self.member}.")
        named = [Change("Client identifier", "", identifier)] if identifier else []
        return self.described(summary, Change("Account", "", self.code), *changes, *named)

    def open_in(self, pool: MarginPool) -> str:
        pool.accounts.create(code=self.code, client_identifier=self.arguments["client_identifier"])
        return f"The account {self.code} is open. It is margined in the pool {pool}."


@register
class OpenClientAccount(Opening):
    """A new standard agreement, with its first margin pool and account."""

    name = "open-client-account"
    title = "Open a client account"
    form = ClientForm

    def check(self, today: date) -> Preview:
        kind, client, lei = (self.arguments[name] for name in ("kind", "client_name", "client_lei"))
        if kind == Kind.OMNIBUS and (client or lei):
            raise Refused("An omnibus account is shared, so it names no client. Give each a further account.")
        if kind != Kind.OMNIBUS and not (client and lei):
            raise Refused("A segregated account needs the client's name and LEI.")
        if lei == self.member.lei:
            raise Refused("A member is not its own client.")
        if lei and self.member.agreements.filter(client_lei=lei, pools__closed_on=None).exists():
            raise Refused("This client has an agreement already. Open a sub pool or a further account in it.")
        return self.opening(
            kind,
            today,
            f"client account {self.code}",
            Change("Kind", "", Kind(kind).label),
            *([Change("Client", "", f"{client}, {lei}")] if client else []),
        )

    def change(self, approval: Approval) -> str:
        terms = {name: self.arguments[name] for name in ("kind", "client_name", "client_lei")}
        return self.open_in(self.member.agreements.create(**terms).pools.create(code=self.code))


class OpeningAtPool(Opening):
    @property
    def pool(self) -> MarginPool:
        pool: MarginPool = self.arguments["pool"]
        return pool

    @property
    def member(self) -> Member:
        return self.pool.member

    def opening(self, kind: str, today: date, summary: str, *changes: Change) -> Preview:
        self.pool.refresh_from_db(fields=["closed_on"])
        if self.pool.closed_on:
            raise Refused(f"{self.pool} is closed.")
        return super().opening(kind, today, summary, *changes)


@register
class OpenSubPool(OpeningAtPool):
    """Chapter I Part 3 Subpart A 4.1.4."""

    name = "open-sub-pool"
    title = "Open a sub pool"
    form = SubPoolForm

    def check(self, today: date) -> Preview:
        summary = f"sub pool {self.code} for {self.pool.agreement.client_name}"
        return self.opening(Kind.INDIVIDUAL, today, summary, Change("Purpose", "", self.arguments["purpose"]))

    def change(self, approval: Approval) -> str:
        return self.open_in(
            self.pool.agreement.pools.create(code=self.code, purpose=self.arguments["purpose"])
        )


@register
class OpenFurtherAccount(OpeningAtPool):
    name = "open-further-account"
    title = "Open a further account in a pool"
    form = FurtherAccountForm

    def check(self, today: date) -> Preview:
        return self.opening(self.pool.agreement.kind, today, f"account {self.code} in the pool {self.pool}")

    def change(self, approval: Approval) -> str:
        return self.open_in(self.pool)


@register
class CloseAccount(AccountAction):
    name = "close-account"
    title = "Close an account"
    form = ClosingForm

    @property
    def account(self) -> TransactionAccount:
        account: TransactionAccount = self.arguments["account"]
        return account

    @property
    def member(self) -> Member:
        return self.account.pool.member

    def check(self, today: date) -> Preview:
        self.account.refresh_from_db(fields=["closed_on"])
        closing.check_closing(self.account, today)
        closed = [f"Account {self.account}"]
        closed += [f"Margin pool {self.account.pool}"] if closing.is_last_in_pool(self.account) else []
        return self.described(f"{self.account} closed", *(Change(each, "Open", "Closed") for each in closed))

    def change(self, approval: Approval) -> str:
        closing.close(self.account, day_of(approval.now))
        return "It takes no more trades. Its records stay, and its code is not used again."
