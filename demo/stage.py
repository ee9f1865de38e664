"""A house to play days on, through the real services, timetable, approvals and bank files."""

from collections.abc import Collection, Mapping
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.approvals.models import Request
from backoffice.clock import clock
from backoffice.rules.in_force import calendars
from clearing.market.publishing import publish
from clearing.movements.asking import announce_deposit
from clearing.novation.intake import submit
from clearing.payments.models import Payment
from clearing.payments.own_funds import announce_own_funds
from clearing.trades.models import Trade
from clearing.trades.readers import record_from_fields
from demo import banks, firms, travel
from demo.history import FIRST_DAY, TENORS, flat_curve, load_history
from demo.models import PlannedFailure
from members.models import Member
from members.pools import own_pool
from rulebook.calendars import ONE_DAY
from rulebook.currencies import CLS_CURRENCIES
from rulebook.curve_table import FIXINGS
from rulebook.errors import Refused
from rulebook.frankfurt import FRANKFURT, day_of, moment
from rulebook.money import Money
from rulebook.series import Reading, pillar_name
from rulebook.swaps.indices import Style
from rulebook.swaps.tenors import MONTH
from settlement import causes
from settlement.models import Cycle

FLAT_CURVES = {pillar_name(currency, tenor): Decimal(0) for currency in CLS_CURRENCIES for tenor in TENORS}


class Stage:
    """The clock stands still between moves. Quotes hold until they are changed, and are published daily."""

    def __init__(
        self,
        first_day: date,
        quotes: Mapping[str, Decimal],
        *,
        history_since: date = FIRST_DAY,
        curves: Collection[str] = (),
    ) -> None:
        """`curves` names the index curves that swaps will need. Each is flat at zero, with a history."""
        clock.move(moment(first_day, time.min))
        roles = [Role.OPERATOR, Role.RISK, Role.LICENCE_ADMINISTRATOR]
        self.maker = User.objects.create(username="maker", name="Maker", roles=roles)
        self.approver = User.objects.create(username="checker", name="Checker", roles=[Role.APPROVER])
        self.quotes = FLAT_CURVES | {pillar_name(name, "1Y"): Decimal(0) for name in curves} | dict(quotes)
        self.fixings: dict[str, Decimal] = {}
        self._fixed: set[tuple[str, date]] = set()
        self._published_at: datetime | None = None
        self._history_since = history_since
        firms.open_house_accounts()
        load_history(first_day, since=history_since, curves=curves, now=self.now)
        self.quote({})

    @property
    def now(self) -> datetime:
        return clock.now()

    @property
    def waiting_day(self) -> date:
        """The day of the oldest cycle that is past its cut-off and not paid out, or else today."""
        cycle = Cycle.objects.filter(status=Cycle.Status.CLOSED).last()
        return cycle.day if cycle else day_of(self.now)

    def go_to(self, instant: datetime) -> None:
        while (midnight := moment(day_of(self.now) + ONE_DAY, time.min)) <= instant:
            travel.travel(midnight)
            self.quote({})
            self.fix({})
        travel.travel(instant)

    def admit(self, code: str, cash: Money, maximum_amounts: Mapping[str, Decimal], nostro: str) -> Member:
        return firms.admit(code, cash=cash, maximum_amounts=maximum_amounts, nostro=nostro, now=self.now)

    def add_own_funds(self, money: Money) -> None:
        announce_own_funds(money, now=self.now)

    def quote(self, changes: Mapping[str, Decimal]) -> None:
        """Publish the quotes, with these changed, at once."""
        self.quotes |= changes
        if self._published_at == self.now:
            # A series has one value for a moment, so a second one has to be a shade later.
            clock.move(self.now + timedelta.resolution)
        self._published_at = self.now
        local = self.now.astimezone(FRANKFURT)
        readings = [Reading(local.date(), name, value, local.time()) for name, value in self.quotes.items()]
        publish(readings, source="Drill", illustrative=True, vetted=True, actor=None, now=self.now)

    def add_curves(self, rates: Mapping[str, Decimal]) -> None:
        """More index curves, each with a history and flat at a zero rate in percent."""
        load_history(day_of(self.now), since=self._history_since, curves=list(rates), now=self.now)
        self.move_curves(dict.fromkeys(CLS_CURRENCIES, Decimal(0)) | dict(rates))

    def move_curves(self, rates: Mapping[str, Decimal]) -> None:
        self.quote({pillar: rate for name in rates for pillar, rate in flat_curve(name, rates[name]).items()})

    def fix(self, changes: Mapping[str, Decimal], *, days_back: int = 0) -> None:
        """Publish each series' next fixings at these levels, and those of so many days before.

        A price index comes out for two months ago.
        """
        self.fixings |= changes
        today, readings = day_of(self.now), []
        for name, level in self.fixings.items():
            spec = FIXINGS[name]
            if spec.style is Style.INFLATION:
                days = [
                    MONTH.after(today.replace(day=1), -months) for months in range(2, 5 + days_back // 30)
                ]
            else:
                calendar = calendars().of(spec.centre)
                published = calendar.open_days(today - days_back * ONE_DAY, today)
                days = [calendar.shift(day, -spec.publication_lag) for day in published]
            readings += [Reading(day, name, level) for day in days if (name, day) not in self._fixed]
        self._fixed.update((each.name, each.date) for each in readings)
        if readings:
            publish(readings, source="Drill", illustrative=True, vetted=True, actor=None, now=self.now)

    def trade(self, fields: Mapping[str, Any]) -> Trade:
        record = record_from_fields({"trade_date": day_of(self.now).isoformat(), **fields})
        return submit([record], source="Drill", actor=self.maker, now=self.now).trades[0]

    def deposit(self, member: Member, amount: Decimal) -> None:
        money = Money(amount, member.clearing_currency)
        announce_deposit(own_pool(member.pk), money, actor=self.maker, now=self.now)

    def fail(
        self,
        member: Member,
        currency: str,
        purpose: str,
        pays: Decimal,
        *,
        day: date | None = None,
        silently: bool = False,
    ) -> None:
        PlannedFailure.objects.create(
            day=day or day_of(self.now),
            member=member,
            currency=currency,
            purpose=purpose,
            pays=pays,
            silently=silently,
        )

    def pay_late(self, member: Member, currency: str, amount: Decimal | None = None) -> None:
        """The member pays this much of its debts, or all of them, oldest first and outside CLS."""
        asked = Payment.objects.filter(
            purpose=causes.LATE_PAYMENT.name, member=member, currency=currency, status=Payment.Status.OPEN
        )
        if not asked:
            raise Refused(f"{member} owes no late payment in {currency}.")
        left = sum(payment.outstanding.amount for payment in asked) if amount is None else amount
        for payment in asked.order_by("pk"):
            banks.send(payment, paid := min(Decimal(left), payment.outstanding.amount), self.now)
            left -= paid

    def four_eyes(self, action: str, arguments: Mapping[str, Any], reason: str = "Drill") -> Request:
        request = four_eyes.ask(action, arguments, reason=reason, maker=self.maker, now=self.now)
        request = four_eyes.approve(request.pk, approver=self.approver, now=self.now)
        if request.status != Request.Status.APPROVED:
            raise Refused(request.decision_note)
        return request
