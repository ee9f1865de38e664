"""The forms of auctions, for the house and for bidders."""

from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial
from typing import Any

from django import forms

from backoffice.approvals.fields import AmountField, MomentField
from backoffice.clock import clock
from backoffice.pages.forms import NoteField
from clearing.defaults.cases.book import UNITS
from clearing.defaults.cases.locking import defaulter_field
from clearing.defaults.models import Auction, Participant
from members.fields import member_field
from members.identifiers import validate_lei
from rulebook.defaults.bidding import maximum_spread
from rulebook.money import AMOUNT_LIMIT, CENT

MOST_UNITS = 1000


def _from_now(minutes: int) -> datetime:
    return clock.now() + timedelta(minutes=minutes)


class SpreadField(forms.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=2000, required=False, **options)

    def clean(self, value: Any) -> Decimal | None:
        figures = [AmountField().clean(each) for each in super().clean(value).split(";") if each.strip()]
        return maximum_spread(figures) if figures else None


class TermsForm(forms.Form):
    units = forms.IntegerField(
        min_value=1, max_value=MOST_UNITS, initial=1, help_text="The whole is divided into identical units."
    )
    commences_at = MomentField(label="Commencement", initial=partial(_from_now, 30))
    expires_at = MomentField(label="Expiration", initial=partial(_from_now, 150))
    accepts_at = MomentField(label="Acceptance", initial=partial(_from_now, 180))
    settles_at = MomentField(label="Settlement", initial=partial(_from_now, 210))
    further_terms = NoteField(required=False)


class AnnouncementForm(TermsForm):
    member = defaulter_field()
    unit = forms.ChoiceField(label="Currency or pair", choices=[(name, name) for name in UNITS])
    maximum_spread = SpreadField(
        help_text="Makes bids two-way. Several recommendations, with semicolons between, give their average."
    )
    release = forms.BooleanField(
        label="Release members with few transactions or small shares", required=False, initial=True
    )

    field_order = ["member", "unit", "units", "maximum_spread", "release"]


class AuctionForm(forms.Form):
    auction = forms.ModelChoiceField(
        Auction.objects.filter(status=Auction.Status.ANNOUNCED),
        error_messages={"invalid_choice": "There is no such auction, or it is decided or cancelled."},
    )


class AmendmentForm(AuctionForm):
    commences_at = MomentField(label="Commencement", required=False)
    expires_at = MomentField(label="Expiration", required=False)
    accepts_at = MomentField(label="Acceptance", required=False)
    settles_at = MomentField(label="Settlement", required=False)
    maximum_spread = SpreadField()
    further_terms = NoteField(required=False, help_text="Whatever you leave empty stays as it is.")
    prejudicial = forms.BooleanField(
        label="This is materially prejudicial to those who have bid", required=False
    )


class ParticipantForm(AuctionForm):
    member = member_field()


class ReleaseForm(ParticipantForm):
    cause = NoteField(help_text="The member reads this.")


class SuspensionForm(ReleaseForm):
    lei = forms.CharField(label="Only its invitee with this LEI", required=False, validators=[validate_lei])


class InvitationForm(ParticipantForm):
    name = forms.CharField(
        label="Customer", max_length=140, required=False, help_text="Empty to invite the member."
    )
    lei = forms.CharField(label="Its LEI", required=False, validators=[validate_lei])
    undertaken = forms.BooleanField(
        label="We hold the invitee's written undertaking and, for a customer, its member's consent"
    )


class RejectionForm(AuctionForm):
    bid = forms.IntegerField(label="Number of the bid", min_value=1, max_value=2**62)


class BidForm(forms.Form):
    """It has only the fields that its auction needs."""

    invitee = forms.ChoiceField(label="For", required=False)
    units = forms.IntegerField(min_value=1, initial=1)
    price = AmountField(min_value=CENT - AMOUNT_LIMIT)
    price_b = AmountField(min_value=CENT - AMOUNT_LIMIT)
    understood = forms.BooleanField(label="I understand that this bid binds my firm and cannot be revoked")

    def __init__(
        self, *arguments: Any, auction: Auction, participant: Participant | None, **options: Any
    ) -> None:
        super().__init__(*arguments, **options)
        invitees = participant.invitees.filter(suspended=False) if participant else []
        self.fields["invitee"] = forms.ChoiceField(
            label="For",
            required=False,
            choices=[("", "Our own firm"), *((each.lei, each.name) for each in invitees)],
        )
        each = " for one unit" if auction.units > 1 else ""
        for name, side in (
            ("price", " of portfolio A" if auction.is_two_way else ""),
            ("price_b", " of portfolio B"),
        ):
            self.fields[name].label = f"Price{each}{side}, in {auction.currency}"
            self.fields[name].help_text = "Positive if you pay the house, and negative if the house pays you."
        for name, needed in (
            ("invitee", invitees),
            ("units", auction.units > 1),
            ("price_b", auction.is_two_way),
        ):
            if not needed:
                del self.fields[name]
