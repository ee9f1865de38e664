"""Why an entry has its amount, and which entries make up a balance."""

from collections.abc import Callable

from django.db.models import QuerySet, Sum

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.explanation import Explanation, Input, Lead, terms_of
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains, known
from clearing.ledger.balances import postings, recorded_by
from clearing.ledger.causes import CAUSES
from clearing.ledger.models import MEMBER_KINDS, Account, Entry, Kind, Posting
from clearing.ledger.tables import entries_address
from members.models import Member
from rulebook.money import ZERO, Money

# By cause: where an entry's amount was worked out, if that is not the `amount` of its source.
GROUNDS: dict[str, Callable[[Entry], Why | None]] = {}


def source_figure(figure: str) -> Callable[[Entry], Why | None]:
    return lambda entry: known(entry.source, figure)


def booked(
    member: Member | int | None, kind: str, currency: str, *, as_debt: bool = False, **narrowing: object
) -> Why:
    """What a member, or else the house, has on accounts of one kind: in its favour, or `as_debt`."""
    figure, arguments = "balance" if as_debt else "booked", {"kind": kind, "currency": currency, **narrowing}
    if member is None:
        return Why(None, 0, figure, arguments)
    return Why(Member, member if isinstance(member, int) else member.pk, figure, arguments)


@explains(Entry)
def entry_amount(entry: Entry, question: Question) -> Explanation:
    debit, credit = entry.postings.select_related("account__member", "account__pool").order_by("-amount")
    if entry.reverses:
        formula, ground = (
            "It undoes an earlier entry.",
            Input("Reverses", str(entry.reverses), why(entry.reverses)),
        )
    else:
        worked_out = GROUNDS.get(entry.cause, source_figure("amount"))(entry)
        formula, ground = (
            "It posts what its source gave rise to.",
            Input("Source", str(entry.source), worked_out or entry.source),
        )
    inputs = [
        ground,
        Input("Debited to", str(debit.account)),
        Input("Credited to", str(credit.account)),
        Input("Value date", entry.value_date),
        Input("Recorded", entry.recorded_at),
    ]
    return Explanation(str(entry), debit.money, formula, inputs, clause=entry.clause, record=entry)


@explains(Account, "balance", "in_favour")
def account_balance(account: Account, question: Question) -> Explanation:
    entries = entries_address(member=account.member, kind=account.kind, currency=account.currency)
    return _sum(str(account), account.postings.all(), account.currency, entries, question)


@explains(None, "booked", "balance")
@explains(Member, "booked", "balance")
def balance_of_a_kind(member: Member | None, question: Question) -> Explanation:
    kind, currency = (
        Kind(question.choice("kind", MEMBER_KINDS if member else Kind.values)),
        question.currency(),
    )
    own = postings(kind).filter(account__member=member, account__currency=currency)
    narrowing = {name: question.arguments.get(name) for name in ("due", "cause")}
    entries = entries_address(member=member, kind=kind, currency=currency, **narrowing)
    return _sum(f"{kind.label}, {member or 'the house'}", own, currency, entries, question)


def _sum(title: str, rows: QuerySet[Posting], currency: str, entries: str, question: Question) -> Explanation:
    rows, words = _narrowed(rows, question)
    sign = 1 if question.figure == "balance" else -1
    total = rows.aggregate(total=Sum("amount", default=ZERO))["total"]
    signs = "Debits are positive." if sign > 0 else "Credits, which are in the holder's favour, are positive."
    return Explanation(
        ", ".join([title, *words]),
        Money(total * sign, currency),
        f"The sum of these entries, the latest first. {signs}"
        if rows.exists()
        else "There is no such entry.",
        terms_of(
            rows.select_related("entry").order_by("-pk"), "amount", currency, _named, sign=sign, rest=entries
        ),
        clause=CAUSES[question.arguments["cause"]].clause if "cause" in question else "",
        record=entries,
    )


def _named(posting: Posting) -> tuple[str, Lead]:
    return f"{posting.entry}, {posting.entry.value_date}", why(posting.entry)


def _narrowed(rows: QuerySet[Posting], question: Question) -> tuple[QuerySet[Posting], list[str]]:
    words = []
    if "cause" in question:
        rows = rows.filter(entry__cause=(cause := question.choice("cause", CAUSES)))
        words.append(CAUSES[cause].title)
    if "side" in question:
        side = question.choice("side", ("credits", "debits"))
        rows = rows.filter(amount__lt=0) if side == "credits" else rows.filter(amount__gt=0)
        words.append(side)
    if "pool" in question:
        rows = rows.filter(account__pool=question.number("pool"))
    if "due" in question:
        rows = rows.filter(due=(due := question.day("due")))
        words.append(f"due on {due}")
    if "after" in question:
        rows = rows.filter(entry__gt=(after := question.number("after")))
        words += [f"after entry {after}"] if after else []
    if "through" in question:
        rows = rows.filter(entry__lte=(through := question.number("through")))
        words.append(f"up to entry {through}" if through else "before any entry")
    if until := question.until:
        words.append(f"at the end of {until}")
    return recorded_by(rows, until), words
