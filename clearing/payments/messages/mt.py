"""Swift confirmations of debit (MT900) and credit (MT910), and statements (MT940, MT950)."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from stdnum import iban

from clearing.payments.messages.contents import BankMessage, StatedEntry
from clearing.payments.messages.fin import Field, Message, split_messages
from clearing.payments.messages.narratives import read_narrative
from clearing.payments.messages.statements import check_balances, join
from clearing.payments.messages.values import Value, first_reference, references
from rulebook.errors import Unreadable
from rulebook.money import Money

_ORDERS = {"101", "102", "103", "104", "200", "201", "202", "203", "204", "205"}
# These stand in place of the owner's reference, to say that it is in the narrative.
_POINTERS = {"EREF", "KREF", "KREF+", "MARF", "PREF"}
_REFERENCE_LENGTH = 16

_PAYMENT = re.compile(r"(?P<date>[0-9]{6})(?P<currency>[A-Z]{3})(?P<amount>[0-9]+,[0-9]*)")
_BALANCE = re.compile(r"(?P<mark>[CD])[0-9]{6}(?P<currency>[A-Z]{3})(?P<amount>.+)")
_TIME = re.compile(r"(?P<date>[0-9]{6})(?P<hour>[0-9]{2})(?P<minute>[0-9]{2})(?P<zone>[+-][0-9]{4})?")
_STATEMENT_LINE = re.compile(
    r"""
    (?P<date>[0-9]{6}) (?:[0-9]{4}|[ ]{4})?    # The value date, then the booking day.
    (?P<mark>R?[CD]) [A-Z]?                    # A letter of the currency may follow the mark.
    (?P<amount>[0-9][0-9,.]*)
    [NFS][A-Z0-9 ]{3}                          # The type of transaction.
    (?P<references>.*)
    """,
    re.VERBOSE,
)


def read_mt(text: str) -> BankMessage:
    messages = [_message(message) for message in split_messages(text)]
    if not messages:
        raise Unreadable("this is neither an ISO 20022 nor a Swift MT message")
    return join(messages)


def _message(message: Message) -> BankMessage:
    kind = message.type or _infer_type(message)
    if kind in ("940", "950"):
        return _statement(message)
    if kind in ("900", "910"):
        warning = f"The message at line {message.line} has no header; its fields make it an MT{kind}."
        entry = _confirmation(message, debit=kind == "900")
        return BankMessage(entries=(entry,), warnings=() if message.type else (warning,))
    if kind in _ORDERS:
        cause = f"an MT{kind} is a payment order, not a bank's confirmation or statement"
    else:
        cause = f"an MT{kind} is not read; ask the bank for MT900, MT910, MT940 or MT950"
    raise Unreadable(cause, line=message.line)


def _infer_type(message: Message) -> str:
    for kind, tags in (("942", ["34F"]), ("940", ["28", "60", "61", "62"]), ("103", ["59"]), ("202", ["58"])):
        if message.has(*tags):
            return kind
    message.require("32A", "amount")
    # An MT910 must name who ordered the payment, in field 50 or 52. An MT900 can have only field 52.
    if message.has("50", "56"):
        return "910"
    if not message.has("52"):
        return "900"
    raise Unreadable(
        "without a header this could be a debit or a credit; put MT900 or MT910 on a line above it",
        line=message.line,
    )


def _confirmation(message: Message, *, debit: bool) -> StatedEntry:
    payment = _match(message.require("32A", "amount"), _PAYMENT, "260317USD1250,75")
    amount = _amount(payment["amount"])
    own = message.require("20", "reference").lines[0]
    related, time, remarks = message.find("21"), message.find("13D"), message.find("72")
    return StatedEntry(
        account=_account(message),
        currency=payment["currency"].currency(),
        amount=-amount if debit else amount,
        value_date=_day(payment["date"]),
        references=references(
            [related.lines[0] if related else "", message.uetr, *(remarks.lines if remarks else []), own]
        ),
        # The statement repeats field 20 after the // of field 61.
        bank_reference=first_reference(own),
        booked_at=_moment(time) if time else None,
    )


def _statement(message: Message) -> BankMessage:
    account = _account(message)
    opening = _balance(message.require("60", "opening balance"))
    closing = _balance(message.require("62", "closing balance"))
    entries = tuple(
        _statement_line(line, narrative, account, opening.currency) for line, narrative in _lines(message)
    )
    name = f"The statement of {account} at line {message.line}"
    return join(
        [BankMessage(entries=entries, statement=True), check_balances(name, opening, entries, closing)]
    )


def _lines(message: Message) -> Iterator[tuple[Field, list[str]]]:
    """Each field 61 with its narrative. A narrative after the closing balance is about the statement."""
    for position, field in enumerate(message.fields):
        if field.tag == "61":
            narrative = []
            while (position := position + 1) < len(message.fields) and message.fields[position].tag == "86":
                narrative += message.fields[position].lines
            yield field, narrative


def _statement_line(field: Field, narrative: list[str], account: str, currency: str) -> StatedEntry:
    stated = _match(field, _STATEMENT_LINE, "260317C1250,75NTRFPAY-1//B4711")
    amount, mark = _amount(stated["amount"]), stated["mark"].text
    owners, _, banks = (part.strip() for part in stated["references"].text.partition("//"))
    if len(banks) > _REFERENCE_LENGTH:
        # The details that belong on the next line have been run into this one.
        banks = banks.split()[0]
    end_to_end_id, remittance = read_narrative(narrative)
    return StatedEntry(
        account=account,
        currency=currency,
        # RC reverses a credit and so takes money out; RD puts it back.
        amount=amount if mark in ("C", "RD") else -amount,
        value_date=_day(stated["date"]),
        references=references(
            [end_to_end_id, "" if owners in _POINTERS else owners, *field.lines[1:], remittance, banks]
        ),
        bank_reference=first_reference(banks),
        reversal=mark.startswith("R"),
    )


def _account(message: Message) -> str:
    field = message.require("25", "account")
    number = _value(field).account()
    if field.tag == "25P":
        # The owner's BIC belongs on a second line, but some senders join it on with a slash.
        return re.sub(r"(?<=.)/[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$", "", number)
    # Some banks append the currency to an IBAN, which they do not do in their other messages.
    if number[-3:].isalpha() and iban.is_valid(number[:-3]):
        return str(iban.compact(number[:-3]))
    return number


def _balance(field: Field) -> Money:
    stated = _match(field, _BALANCE, "C260317EUR1250,75")
    amount = _amount(stated["amount"])
    return Money(amount if stated["mark"].text == "C" else -amount, stated["currency"].currency())


def _moment(field: Field) -> datetime | None:
    stated = _match(field, _TIME, "2603170715+0100")
    text = f"{_day(stated['date'])}T{stated['hour'].text}:{stated['minute'].text}{stated['zone'].text}"
    return _value(field, text).moment()


def _day(value: Value) -> date:
    year, month, day = value.text[:2], value.text[2:4], value.text[4:]
    return replace(value, text=f"{19 if year >= '80' else 20}{year}-{month}-{day}").day()


def _amount(value: Value) -> Decimal:
    return value.amount(decimal_mark=",")


def _match(field: Field, layout: re.Pattern[str], example: str) -> dict[str, Value]:
    found = layout.fullmatch(field.lines[0])
    if found is None:
        raise _value(field).unreadable(f"is not laid out like {example}")
    return {name: _value(field, text) for name, text in found.groupdict("").items()}


def _value(field: Field, text: str | None = None) -> Value:
    return Value(field.lines[0] if text is None else text, field.line, f"field {field.tag}")
