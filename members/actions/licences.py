"""Restricting and terminating a licence."""

from datetime import date

from django import forms
from django.db.models import Q

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from members import fields
from members.actions.base import TermsAction
from members.models import Licence
from members.models.licences import describe_scope
from rulebook.calendars import ONE_DAY
from rulebook.errors import Refused
from rulebook.licensing import RATE_CURRENCIES, check_scope


class LicenceForm(forms.Form):
    member = fields.member_field()
    products = fields.products_field()
    valid_from = DayField(label="Applies from")


class LicenceAction(TermsAction):
    """A change to the licence that the member holds for some products."""

    @property
    def key(self) -> dict[str, object]:
        return {"member": self.member, "products": self.arguments["products"]}

    @property
    def products(self) -> str:
        return Licence.Products(self.arguments["products"]).label.lower()

    def held(self) -> Licence:
        licence = Licence.objects.on(self.start).filter(**self.key).first()
        if licence is None:
            raise Refused(f"{self.member} holds no licence for {self.products} on {self.start}.")
        return licence


class RestrictionForm(LicenceForm):
    last_day = DayField(
        required=False, help_text="The whole licence applies again after it. Empty for no end."
    )
    currencies = fields.currencies_choice(RATE_CURRENCIES, label="Currencies that remain")
    cross_currency_swaps = forms.BooleanField(label="Cross-currency swaps remain", required=False)


@register
class RestrictLicence(LicenceAction):
    """Set the scope anywhere within what was granted, so that this also lifts a restriction."""

    name = "restrict-licence"
    title = "Restrict a licence, or lift a restriction"
    form = RestrictionForm

    def check(self, today: date) -> Preview:
        held, last_day = self.held(), self.arguments["last_day"]
        currencies, swaps = self.arguments["currencies"], self.arguments["cross_currency_swaps"]
        self.granted = granted = held.granted
        currency_products = held.products == Licence.Products.CURRENCY
        check_scope(currency_products=currency_products, currencies=currencies, cross_currency_swaps=swaps)
        if not set(currencies) <= set(granted.currencies) or swaps > granted.cross_currency_swaps:
            raise Refused(f"The licence was granted for {granted.scope}. Anything more needs an application.")
        if last_day and last_day < self.start:
            raise Refused("The last day cannot come before the first.")

        self.replaced = Licence.objects.from_day(self.start).filter(Q(pk=granted.pk) | Q(varies=granted))
        planned = [each for each in self.replaced if each != held]
        scope = describe_scope(currencies, swaps)
        if scope == held.scope and not (planned or last_day):
            raise Refused("The licence already has this scope.")
        until = f" to {last_day}" if last_day else ""
        return self.described(
            f"{self.products} in {scope} from {self.start}{until}",
            Change("Scope", held.scope, scope),
            notes=[f"This replaces the change to {each.scope} from {each.valid_from}." for each in planned],
        )

    def change(self, approval: Approval) -> str:
        licence_ends = self.replaced.latest("valid_from").valid_to
        self.replaced.end(self.start)
        lifted = self.arguments["last_day"] and self.arguments["last_day"] + ONE_DAY
        ends = min(filter(None, (lifted, licence_ends)), default=None)
        self._vary(self.start, ends, self.arguments["currencies"], self.arguments["cross_currency_swaps"])
        if ends != licence_ends:
            self._vary(lifted, licence_ends, self.granted.currencies, self.granted.cross_currency_swaps)
        return "New trades are cleared only within this scope. Trades already cleared are not affected."

    def _vary(self, start: date, end: date | None, currencies: list[str], swaps: bool) -> None:
        Licence.objects.create(
            **self.key,
            kind=self.granted.kind,
            varies=self.granted,
            currencies=sorted(set(currencies)),
            cross_currency_swaps=swaps,
            valid_from=start,
            valid_to=end,
        )


@register
class TerminateLicence(LicenceAction):
    """The swap lines end with a currency licence (Appendix 13, 15). The accounts stay, for open trades."""

    name = "terminate-licence"
    title = "Terminate a licence"
    form = LicenceForm

    def check(self, today: date) -> Preview:
        licence = Licence.objects.from_day(self.start).filter(**self.key).first() or self.held()
        self.lines = self.member.swap_lines.from_day(self.start)
        if licence.products != Licence.Products.CURRENCY:
            self.lines = self.lines.none()
        return self.described(
            f"no licence for {self.products} from {self.start}",
            Change("Scope", licence.scope, "None"),
            *(Change(f"{line.currency} swap line", str(line.money), "None") for line in self.lines),
        )

    def change(self, approval: Approval) -> str:
        Licence.objects.filter(**self.key).end(self.start)
        self.member.suspensions.filter(**self.key).end(self.start)
        self.lines.end(self.start)
        return "No new trades are cleared. Those that remain are margined and settled through your accounts."
