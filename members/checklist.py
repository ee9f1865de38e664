"""Which prerequisites of an application are met."""

from dataclasses import dataclass
from datetime import date

from members.contacts import COORDINATORS
from members.flags import open_flags
from members.models import Application, Evidence, Member
from rulebook.currencies import LIMITED_CURRENCIES
from rulebook.licensing import Prerequisite, Proof, accounts_needed


@dataclass(frozen=True, slots=True)
class Gap:
    """One thing that is missing. `subject` is the currency or the role that it is missing for."""

    text: str
    subject: str = ""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Item:
    prerequisite: Prerequisite
    gaps: list[Gap]
    evidence: list[Evidence]


def checklist(application: Application, day: date) -> list[Item]:
    """The prerequisites as they stand for a licence that starts on that day."""
    member, handed_in = application.member, list(application.evidence.all())
    items = []
    for prerequisite in application.prerequisites:
        evidence = [each for each in handed_in if each.prerequisite == prerequisite.code]
        match prerequisite.proof:
            case Proof.DOCUMENT:
                gaps = _document_gaps(evidence)
            case Proof.COORDINATORS:
                named = set(member.contacts.values_list("role", flat=True))
                gaps = [Gap(f"No {role} is named.", role) for role in COORDINATORS if role not in named]
            case Proof.ACCOUNTS:
                gaps = _account_gaps(
                    member, accounts_needed(application.currencies, member.clearing_currency), day
                )
            case Proof.MAXIMUM_AMOUNTS:
                given = set(member.maximum_amounts.on(day).values_list("currency", flat=True))
                gaps = [
                    Gap(f"None is set for {each}.", each) for each in LIMITED_CURRENCIES if each not in given
                ]
        items.append(Item(prerequisite, gaps, evidence))
    return items


def _document_gaps(evidence: list[Evidence]) -> list[Gap]:
    statuses = {each.status for each in evidence}
    if Evidence.Status.ACCEPTED in statuses:
        return []
    waiting = Evidence.Status.RECEIVED in statuses
    return [Gap("The house has yet to review the document." if waiting else "A document is needed.")]


def _account_gaps(member: Member, currencies: list[str], day: date) -> list[Gap]:
    banks = {each.currency: each.bank for each in member.nominations.on(day).select_related("bank")}
    flagged = set(open_flags().values_list("bank", flat=True))
    gaps = []
    for currency in currencies:
        bank = banks.get(currency)
        if bank is None:
            gaps.append(Gap(f"No {currency} account is nominated.", currency))
        elif bank.recognised_on is None or bank.pk in flagged:
            state = "flagged" if bank.recognised_on else "not recognised"
            gaps.append(Gap(f"The {currency} bank, {bank}, is {state}.", currency))
    return gaps
