"""Where a case stands, and what is to be done next. It is all read from the books."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from operator import attrgetter

from django.urls import reverse

from clearing.defaults import causes
from clearing.defaults.cases import book, portfolio
from clearing.defaults.cases.tasks import Task, ask
from clearing.defaults.close_out import collateral, readiness
from clearing.defaults.models import Case, Waterfall
from clearing.defaults.porting.elections import Fate, clients
from clearing.defaults.porting.moving import Belongings
from clearing.fund.holdings import holdings, sizing_on
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.payments.models import Payment
from members.committees.models import Meeting
from members.models import Member
from rulebook.default_fund import FUND_CURRENCY
from rulebook.frankfurt import day_of, spoken
from rulebook.money import Money


@dataclass(frozen=True, slots=True)
class Step:
    title: str
    clause: str
    outcome: str
    tasks: list[Task] = field(default_factory=list)

    @property
    def done(self) -> bool:
        return not self.tasks

    @property
    def state(self) -> str:
        return "done" if self.done else "to do" if any(task.label for task in self.tasks) else "waiting"


def steps(case: Case, now: datetime) -> list[Step]:
    earlier = before_closing(case, now)
    ready = all(step.done for step in earlier)
    closing = ask("Everything is settled.", "Close", "close-default", member=case.member)
    convened = Meeting.objects.filter(defaulter=case.member).exists()
    consulted = "No meeting is pending." if convened else "No committee was in office for this portfolio."
    return [
        earlier[0],
        Step(
            "Consult the committee",
            "Chapter I 7.5.1",
            consulted,
            [] if case.closed_at else list(_meetings(case)),
        ),
        *earlier[1:],
        Step(
            "Close the case",
            "Chapter I 7.5",
            f"Closed at {spoken(case.closed_at)}." if case.closed_at else "",
            [] if case.closed_at else [closing if ready else Task("After all other steps.")],
        ),
    ]


def next_task(all_steps: list[Step]) -> Task | None:
    """The earliest deadline, else the first thing that can be done, else the first to wait for."""
    tasks = [task for step in all_steps for task in step.tasks]
    dated = sorted((task for task in tasks if task.due), key=attrgetter("due"))
    return next(iter([*dated, *(task for task in tasks if task.label), *tasks]), None)


def before_closing(case: Case, now: datetime) -> list[Step]:
    waterfall = Waterfall.objects.filter(case=case).first()
    loss = Money(waterfall.loss, FUND_CURRENCY) if waterfall else None
    steps_and_tasks = (
        ("Terminate", "Chapter I 7.2", f"Terminated at {spoken(case.terminated_at)}.", iter(())),
        ("Port the clients", "Chapter I Part 3 11", "No client is waiting.", _porting(case, now)),
        ("Realise the collateral", "Chapter I 7.3", "None is left.", _collateral(case, now)),
        ("Close out the portfolio", "Chapter I 7.5.3", "Nothing is open.", portfolio.tasks(case, now)),
        ("Keep settlement going", "3.5", "No cycle depends on the member.", _settlement(case, now)),
        (
            "Apply the waterfall",
            "Chapter I 6.2",
            f"The loss before margin was {loss}.",
            _waterfall(case, waterfall, now),
        ),
        (
            "Collect and replenish",
            "Chapter I 6.3",
            "All is paid, and the fund is whole.",
            _aftermath(case, waterfall, now),
        ),
    )
    return [
        Step(title, clause, outcome, [] if case.closed_at else list(tasks))
        for title, clause, outcome, tasks in steps_and_tasks
    ]


def _meetings(case: Case) -> Iterator[Task]:
    for meeting in Meeting.objects.filter(defaulter=case.member, status__in=Meeting.UNFINISHED):
        due = meeting.starts_at if meeting.status == Meeting.Status.CONVENED else None
        yield Task(f"{meeting.committee} is convened.", due, "Open", meeting.get_absolute_url())


def _porting(case: Case, now: datetime) -> Iterator[Task]:
    for client in clients(case, now):
        name = client.agreement.client_name
        if client.fate is Fate.UNDECIDED:
            where = {"agreement": client.agreement.pk}
            yield ask(
                f"{name} has yet to elect.", "Record", "record-election", case.election_cut_off, **where
            )
        elif client.election and client.fate is Fate.ASKING:
            text = f"{client.election.replacement} has yet to accept {name}."
            yield Task(text, case.acceptance_cut_off)
        elif client.election and client.fate is Fate.MOVING:
            action = "port-client" if client.election.replacement else "admit-interim-participant"
            yield ask(f"{name} is to be moved.", "Move", action, election=client.election.pk)
        elif client.election and client.fate is Fate.MOVED:
            if left := Belongings(client.agreement, now):
                text = f"More has come up in the old pools of {name}."
                yield ask(text, "Move", "port-client", election=client.election.pk)
            elif left.awaits_close:
                yield Task(f"The old pools of {name} have a last close to come.")


def _collateral(case: Case, now: datetime) -> Iterator[Task]:
    assets = collateral.assets(case, now)
    if cash := [str(Money(each.quantity, each.name)) for each in assets if each.is_cash]:
        text = f"{', '.join(cash)} can fund the cycles once realised."
        yield ask(text, "Realise", "realise-collateral", member=case.member)
    for each in assets:
        if not each.is_cash:
            where = {"pool": each.pool, "isin": each.name, "nominal": each.quantity}
            yield ask(f"{each.pool} holds {each}.", "Sell", "sell-collateral", None, **where)
    for sale in collateral.sales_under_way(case):
        yield Task(f"{sale} waits for the custodian or the bank.")


def _settlement(case: Case, now: datetime) -> Iterator[Task]:
    for wait in (waits := readiness.settlement_waits(case.member)):
        yield Task(wait.text, wait.due, "Open" if wait.link else "", wait.link)
    paying = book.paying_on(day_of(now), case.member.agreements.all())
    if not waits and paying.exclude(pair="").exists():
        yield Task("Any cycle in which the member would have paid will need a step-in or a roll-over.")


def _waterfall(case: Case, waterfall: Waterfall | None, now: datetime) -> Iterator[Task]:
    if waterfall:
        return
    if obstacle := next(readiness.obstacles(case, now), ""):
        yield Task(f"It waits until nothing is open or under way. {obstacle}")
    else:
        yield ask("The account can be closed.", "Apply", "apply-waterfall", member=case.member)


def _aftermath(case: Case, waterfall: Waterfall | None, now: datetime) -> Iterator[Task]:
    unpaid = case.dues.exclude(payment=None).exclude(payment__status__in=readiness.FINISHED)
    for due in unpaid.select_related("payment", "member"):
        assert due.payment
        refused = due.payment.status == Payment.Status.REFUSED
        text = f"{due} of {abs(due.money)}, {due.member}: {due.payment.status}."
        yield Task(text, None, "Open" if refused else "", due.payment.get_absolute_url())
    if waterfall is None:
        yield Task("After the waterfall.")
        return
    for claim in waterfall.claims.filter(surplus__gt=0).select_related("agreement__member", "payment"):
        text = f"{Money(claim.surplus, FUND_CURRENCY)} is to go back under {claim.agreement}."
        if claim.payment is None:
            yield ask(text, "Return", "return-surplus", claim=claim.pk)
        elif claim.payment.status != Payment.Status.PAID:
            yield Task(text, link=claim.payment.get_absolute_url())
    if case.items.filter(purpose=causes.EXCHANGE.name).exists() and totals(
        postings(Kind.POSITION), "currency"
    ):
        yield Task(
            "The house has a currency position to trade away.", None, "Open", reverse("settlement:aftermath")
        )
    used = waterfall.burdens.filter(contribution__gt=0).values("member")
    for each in holdings(sizing_on(day_of(now)), Member.objects.filter(pk__in=used, termination=None)):
        if each.held < each.required:
            yield Task(
                f"{each.member} replenishes {each.required - each.held} by the morning's direct debit."
            )
