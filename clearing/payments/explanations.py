"""What a payment is for, and which of the banks' entries confirm it."""

from django.db.models import Model

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, Lead, minus, plus, terms_of
from backoffice.explaining.origins import first_recorded, person
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains, explanation_of, known
from clearing.payments.models import BankEntry, Break, Match, Payment
from rulebook.money import Money


@explains(Payment)
def payment_amount(payment: Payment, question: Question) -> Explanation:
    causes = _causes(payment)
    for each in causes:
        if (told := explanation_of(each, question)) and told.amount == payment.money:
            return told
    grounds = [Input("For", str(each), known(each) or each) for each in causes]
    if not grounds:
        account = payment.contra_account
        due = why(account, "in_favour" if account.member_id else "balance", due=payment.contra_due)
        day = f", due on {payment.contra_due}" if payment.contra_due else ""
        grounds = [Input("Settles", f"{account.get_kind_display()}{day}", due)]
    return Explanation(
        f"{payment.cause.title} {payment}",
        payment.money,
        "It was issued for what was owed at that moment, and its amount never changes.",
        [*grounds, Input("Issued", payment.issued_at), *first_recorded(payment, question)],
        clause=payment.cause.clause,
        record=payment,
    )


def _causes(payment: Payment) -> list[Model]:
    """The records of other apps that have this payment as their own."""
    names = (each.get_accessor_name() for each in Payment._meta.related_objects if each.one_to_one)
    return [found for name in names if name and (found := getattr(payment, name, None))]


@explains(Payment, "paid")
def paid(payment: Payment, question: Question) -> Explanation:
    def named(match: Match) -> tuple[str, Lead]:
        return f"Booked for {match.entry.day} {match.entry.bank_reference}".strip(), why(match)

    terms = terms_of(payment.matches.select_related("entry"), "amount", payment.currency, named)
    formula = (
        "What the banks have confirmed, less what they took back."
        if terms
        else "No bank has confirmed any of it."
    )
    return Explanation(f"Confirmed of {payment}", payment.received, formula, terms, record=payment)


@explains(Payment, "outstanding")
def outstanding(payment: Payment, question: Question) -> Explanation:
    return Explanation(
        f"Outstanding of {payment.cause.title.lower()} {payment}",
        payment.outstanding,
        "The payment, less what the banks have confirmed of it.",
        [
            plus("Amount", payment.money, why(payment)),
            minus("Confirmed", payment.received, why(payment, "paid")),
        ],
        clause=payment.cause.clause,
        record=payment,
    )


@explains(Match)
def match_amount(match: Match, question: Question) -> Explanation:
    return Explanation(
        f"Confirmation of {match.payment}",
        Money(match.amount, match.payment.currency),
        "The part of a bank's entry that counts for this payment.",
        _received(match.entry, question),
        record=match.payment,
    )


@explains(BankEntry)
def entry_amount(entry: BankEntry, question: Question) -> Explanation:
    formula = "It is as the bank stated it. A credit is positive."
    return Explanation(
        f"Entry on {entry.account}", entry.money, formula, _received(entry, question), record=entry.file
    )


@explains(Break)
def break_amount(found: Break, question: Question) -> Explanation:
    return Explanation(
        f"In suspense: {found.get_kind_display().lower()}",
        found.money,
        "The part of the bank's entry that no payment accounted for.",
        [Input("The bank's entry", found.entry.money, why(found.entry))],
        record=found,
    )


def _received(entry: BankEntry, question: Question) -> list[Input]:
    file = entry.file
    inputs = [
        Input("Bank's reference", entry.bank_reference),
        Input("Booked", entry.booked_at),
        Input("Received", file.received_at),
    ]
    if question.by_staff:
        inputs += [
            Input("File", file.name, file),
            Input("Sent by", person(file.sent_by, question, "Inbox folder")),
        ]
    return inputs
