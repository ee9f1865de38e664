"""The forms on which a movement is asked for."""

from contextlib import suppress
from typing import Any

from backoffice.pages.views import FormPage
from clearing.collateral.models import Movement
from clearing.collateral.schedule import terms_on
from clearing.movements import asking, forms
from clearing.movements.checks import Gate
from members.pools import all_pools
from rulebook.collateral import describe
from rulebook.errors import MissingMarketData


class Ask(FormPage):
    right = asking.MAY_ASK
    queryset = all_pools()
    lookup_field = "code"
    template_name = "movements/ask.html"
    submit_label = "Send the request"
    kind: Movement.Kind

    def get_title(self) -> str:
        return f"{self.title} {self.record}"

    def form_options(self) -> dict[str, Any]:
        return {"pool": self.record, "schedule": terms_on(self.today)}

    def context(self) -> dict[str, Any]:
        if self.kind != Movement.Kind.DEPOSIT:
            with suppress(MissingMarketData):
                gate = Gate(self.record, self.now)
                assets = [line.asset for line in gate.book.vault.lines(self.record)]
                return {
                    "bars": list(gate.bars(within_member=self.kind == Movement.Kind.TRANSFER)),
                    "cover": gate.book.cover(self.record),
                    "spare": [
                        (describe(each, gate.unpromised(each)), describe(each, gate.most(each)))
                        for each in assets
                    ],
                }
        return {}

    def perform(self, data: dict[str, Any]) -> Movement:
        return asking.ask(self.kind, self.record, **data, actor=self.user, now=self.now)


class Deposit(Ask):
    kind, form_class = Movement.Kind.DEPOSIT, forms.DepositForm
    title = "Deposit in"
    lead = "Cash in the clearing currency needs no approval. A deposit counts once its arrival is confirmed."


class Withdraw(Ask):
    kind, form_class = Movement.Kind.WITHDRAWAL, forms.WithdrawalForm
    title = "Withdraw from"
    lead = "What you ask for is reserved at once, and no longer covers the pool."


class Substitute(Ask):
    kind, form_class = Movement.Kind.SUBSTITUTION, forms.SubstitutionForm
    title = "Substitute in"
    lead = "The old asset keeps counting, and is released once the new one is in."


class Transfer(Ask):
    kind, form_class = Movement.Kind.TRANSFER, forms.TransferForm
    title = "Transfer cash from"
    lead = "From your own pool to a client's, or between the sub pools of one client."
