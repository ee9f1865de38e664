"""Changing what the house takes as collateral."""

from abc import abstractmethod
from collections.abc import Collection
from datetime import date, datetime
from decimal import Decimal

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from clearing.collateral import forms, prices
from clearing.collateral.holdings import holdings
from clearing.collateral.models import Eligibility, IssuerLimit, Security
from clearing.collateral.price_files import Quote
from clearing.collateral.schedule import priced, terms_on
from members.actions.base import refuse_the_past
from members.pools import lock_pools, notify_pool
from rulebook.collateral import STANDARD_CURRENCIES, is_cash
from rulebook.errors import Refused
from rulebook.frankfurt import day_of


class ScheduleAction(Action):
    """Holds every pool's lock, so that a trade or a withdrawal is judged wholly before or after it."""

    right = Right.MANAGE_RISK

    @abstractmethod
    def check(self, today: date) -> Preview:
        """Refuse the change, or describe it."""

    @property
    def start(self) -> date:
        start: date = self.arguments["valid_from"]
        return start

    def preview(self, now: datetime) -> Preview:
        self.pools = lock_pools()
        if "valid_from" in self.arguments:
            refuse_the_past(self.start, day_of(now))
        self._preview = self.check(day_of(now))
        return self._preview

    def tell_holders(self, assets: Collection[str], now: datetime) -> None:
        held = holdings([pool.pk for pool in self.pools])
        for pool in self.pools:
            if held[pool.pk].keys() & assets:
                notify_pool(pool, self._preview.summary, f"This can change what {pool} counts for.", now=now)


def _terms(haircut: Decimal | None, most: Decimal | None) -> str:
    if haircut is None:
        return "Not eligible"
    return f"Haircut of {haircut:.2f} %" + ("" if most is None else f", up to {most:,.0f} nominal in a pool")


def _percent(price: Decimal) -> str:
    return f"{price.normalize():f} %"


@register
class AdmitSecurity(ScheduleAction):
    name = "admit-security"
    title = "Admit a security"
    form = forms.AdmissionForm

    def check(self, today: date) -> Preview:
        given = self.arguments
        if Security.objects.filter(isin=given["isin"]).exists():
            raise Refused(f"{given['isin']} is known already. Change its eligibility instead.")
        if given["maturity"] <= self.start:
            raise Refused("It must mature after it becomes eligible.")
        facts = {
            "Security": f"{given['name']}, in {given['currency']}, maturing on {given['maturity']}",
            "Issuer": given["issuer_lei"],
            "Denomination": f"{given['denomination']:,}",
            "Price": _percent(given["price"]),
            "Terms": _terms(given["haircut"], given["most"]),
        }
        changes = tuple(Change(label, "", after) for label, after in facts.items())
        return Preview(f"{given['isin']} as collateral from {self.start}", changes)

    def apply(self, approval: Approval) -> Security:
        given = self.arguments
        facts = ("isin", "name", "issuer_lei", "currency", "maturity", "denomination")
        security = Security.objects.create(**{name: given[name] for name in facts})
        Eligibility.objects.create(
            asset=security.isin, haircut=given["haircut"], most=given["most"], valid_from=self.start
        )
        quote = Quote(security.isin, day_of(approval.now), given["price"])
        prices.record([quote], source="Admission", actor=approval.maker, now=approval.now)
        return security


@register
class CorrectSecurity(ScheduleAction):
    name = "correct-security"
    title = "Correct a security's particulars"
    form = forms.CorrectionForm

    def check(self, today: date) -> Preview:
        self.security = Security.objects.get(pk=self.arguments["security"].pk)
        changes = tuple(
            Change(label, str(getattr(self.security, name)), str(self.arguments[name]))
            for name, label in (("name", "Name"), ("issuer_lei", "Issuer"), ("maturity", "Maturity"))
            if getattr(self.security, name) != self.arguments[name]
        )
        if not changes:
            raise Refused("Nothing differs from what is on record.")
        return Preview(f"New particulars of {self.security}", changes)

    def apply(self, approval: Approval) -> Security:
        particulars = {name: self.arguments[name] for name in forms.ParticularsForm.base_fields}
        Security.objects.filter(pk=self.security.pk).update(**particulars)
        self.tell_holders([self.security.isin], approval.now)
        return self.security


@register
class ChangeEligibility(ScheduleAction):
    name = "change-eligibility"
    title = "Change an asset's haircut or eligibility"
    form = forms.EligibilityForm

    def check(self, today: date) -> Preview:
        asset, eligible, haircut, most = (
            self.arguments[name] for name in ("asset", "eligible", "haircut", "most")
        )
        schedule = terms_on(self.start, [asset])
        if asset not in {*STANDARD_CURRENCIES, *schedule.bonds}:
            raise Refused(
                f"{asset} is neither an admitted security nor one of {', '.join(STANDARD_CURRENCIES)}."
            )
        if eligible and haircut is None:
            raise Refused("An eligible asset needs a haircut, which may be 0.")
        if is_cash(asset) and most is not None:
            raise Refused("Only a security has a nominal limit.")
        if asset == "USD" and not eligible:
            raise Refused("Dollars stay eligible, since late calls are paid in them (1.2.3 (1) 10 (c)).")
        bond = schedule.bonds.get(asset)
        present = bond.haircut if bond else schedule.currencies.get(asset)
        self.terms = {"haircut": haircut if eligible else None, "most": most if eligible else None}
        before = _terms(present and present * 100, bond.most if bond else None)
        after = _terms(**self.terms)
        planned = Eligibility.objects.from_day(self.start).filter(asset=asset, valid_from__gt=self.start)
        if before == after and not planned:
            raise Refused("These terms apply already.")
        notes = tuple(f"This replaces the change from {each.valid_from}." for each in planned)
        return Preview(f"{asset} from {self.start}: {after.lower()}", (Change(asset, before, after),), notes)

    def apply(self, approval: Approval) -> Security | Eligibility:
        asset = self.arguments["asset"]
        row = Eligibility.objects.supersede(self.start, {"asset": asset}, **self.terms)
        in_currency = Security.objects.filter(currency=asset).values_list("isin", flat=True)
        self.tell_holders([asset, *in_currency], approval.now)
        return row if is_cash(asset) else Security.objects.get(isin=asset)


@register
class LimitIssuer(ScheduleAction):
    name = "limit-issuer"
    title = "Limit an issuer"
    form = forms.IssuerLimitForm

    def check(self, today: date) -> Preview:
        lei, share, links = (self.arguments[name] for name in ("issuer_lei", "share", "close_links"))
        self.isins = list(Security.objects.filter(issuer_lei=lei).values_list("isin", flat=True))
        if not self.isins:
            raise Refused(f"No admitted security has the issuer {lei}.")
        rows = IssuerLimit.objects.from_day(self.start).filter(issuer_lei=lei)
        present = rows.on(self.start).first() or IssuerLimit(share=100, close_links=[])
        changes = (
            Change("Most of a pool's collateral", f"{present.share:.2f} %", f"{share:.2f} %"),
            Change("Close links", ", ".join(present.close_links), ", ".join(links)),
        )
        notes = tuple(
            f"This replaces the change from {each.valid_from}."
            for each in rows.filter(valid_from__gt=self.start)
        )
        return Preview(f"Issuer {lei} from {self.start}: {share:.2f} % of a pool at most", changes, notes)

    def apply(self, approval: Approval) -> IssuerLimit:
        self.tell_holders(self.isins, approval.now)
        terms = {name: self.arguments[name] for name in ("share", "close_links")}
        return IssuerLimit.objects.supersede(
            self.start, {"issuer_lei": self.arguments["issuer_lei"]}, **terms
        )


@register
class SetPrice(ScheduleAction):
    """For a correction, or for a rise that a file may not bring."""

    name = "set-security-price"
    title = "Set a security's price"
    form = forms.PriceForm

    def check(self, today: date) -> Preview:
        prices.lock_prices()
        self.quote = Quote(self.arguments["security"].isin, self.arguments["day"], self.arguments["price"])
        isin, day, percent = self.quote
        if day > today:
            raise Refused(f"{day} has not come yet.")
        [(_, last, last_day)] = priced(Security.objects.filter(isin=isin), day)
        before = f"{_percent(last)} on {last_day}" if last else ""
        after = f"{_percent(percent)} on {day}"
        return Preview(f"{isin} at {after}", (Change("Price", before, after),))

    def apply(self, approval: Approval) -> Security:
        prices.record([self.quote], source="Set under four eyes", actor=approval.maker, now=approval.now)
        security: Security = self.arguments["security"]
        return security
