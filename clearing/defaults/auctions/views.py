"""Auctions, as the house and as bidders see them."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest
from django.shortcuts import redirect

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.exports.downloads import spreadsheet
from backoffice.pages.exports.sheets import Heading, Sheet
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage, Outcome, Page, PanelView
from clearing.defaults.auctions import announcing, awarding, bidding, sealing
from clearing.defaults.auctions.actions.awards import described
from clearing.defaults.auctions.forms import BidForm
from clearing.defaults.models import Auction, Bid, Election
from clearing.defaults.porting.views import ELECTIONS
from clearing.defaults.tables import AuctionTable
from rulebook.errors import Refused

AUCTIONS = Auction.objects.all()


class Auctions(ListPage):
    right = Right.READ
    queryset = AUCTIONS
    table_class = AuctionTable
    title = "Auctions"
    lead = "A terminated member's portfolio is sold by sealed bids."
    empty_text = "No auction has been announced."
    buttons = [Button("Porting requests", "defaults:elections"), Button("Default payments", "defaults:dues")]


class AuctionPage(DetailPage):
    right = Right.READ
    queryset = AUCTIONS

    def get_template_names(self) -> list[str]:
        return ["defaults/auction_for_bidder.html" if self.user.member_id else "defaults/auction.html"]

    def context(self) -> dict[str, Any]:
        auction, now = self.record, self.now
        return {
            "stage": auction.stage(now),
            "sealed": auction.is_sealed(now),
            "terms": announcing.terms(auction),
            "bids": [
                (bid, bidding.may_revoke(bid, now)) for bid in sealing.bids_seen_by(self.user, auction, now)
            ],
            "may_download": sealing.may_download(self.user, auction, now),
            **(self._for_bidder() if self.user.member_id else self._for_house()),
        }

    def _for_bidder(self) -> dict[str, Any]:
        own = sealing.participant_of(self.user, self.record)
        assert own
        return {
            "duty": announcing.duty_of(own),
            "invitees": own.invitees.filter(suspended=False),
            "may_bid": self.record.takes_bids(self.now) and bidding.may_bid(own),
            "result": awarding.result_for(own) if self.record.stage(self.now) == "decided" else [],
        }

    def _for_house(self) -> dict[str, Any]:
        """That a member has bid is no secret from the house, which may have to remind the others."""
        standing = Bid.objects.filter(participant__auction=self.record, status=Bid.Status.STANDING)
        have_bid = set(standing.values_list("participant", flat=True))
        participants = self.record.participants.select_related("member", "verdict").prefetch_related(
            "invitees"
        )
        return {
            "lapsed": awarding.has_lapsed(self.record, self.now),
            "participants": [
                (each, each.pk in have_bid, described(each.verdict) if hasattr(each, "verdict") else "")
                for each in participants
            ],
        }


class BidPage(FormPage):
    right = Right.ACT_FOR_FIRM
    queryset = AUCTIONS
    form_class = BidForm
    template_name = "defaults/bid.html"
    submit_label = "Submit the bid"
    done_message = "Your bid is received. It stays sealed until the auction expires."

    def get_title(self) -> str:
        return f"Bid in {self.record}"

    def form_options(self) -> dict[str, Any]:
        return {"auction": self.record, "participant": sealing.participant_of(self.user, self.record)}

    def perform(self, data: dict[str, Any]) -> Outcome:
        del data["understood"]
        bidding.place(self.record, **data, actor=self.user, now=self.now)
        return str(self.record.get_absolute_url())


class Revoke(FormPage):
    right = Right.ACT_FOR_FIRM
    queryset = sealing.BIDS
    title = "Revoke a bid"
    lead = "You may bid again until the auction expires. A revoked bid does not count towards your duty."
    submit_label = "Revoke the bid"
    done_message = "Your bid is revoked."

    def perform(self, data: dict[str, Any]) -> Outcome:
        return bidding.revoke(self.record, actor=self.user, now=self.now).participant.auction


class Download(Page):
    right = Right.READ
    queryset = AUCTIONS

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        try:
            rows = sealing.portfolio(self.user, self.record, self.now)
        except Refused as refusal:
            messages.error(request, str(refusal))
            return redirect(self.record)
        name, headings = str(self.record), [Heading(column) for column in sealing.PortfolioLine._fields]
        return spreadsheet(request, "csv", name, rows.__len__, lambda: [Sheet(name, headings, rows)])


class PortalPanel(PanelView):
    right = Right.ACT_FOR_FIRM
    template_name = "defaults/portal.html"

    def context(self) -> dict[str, Any]:
        auctions = AUCTIONS.filter(status=Auction.Status.ANNOUNCED, expires_at__gte=self.now)
        asked = ELECTIONS.filter(status=Election.Status.ASKED, case__acceptance_cut_off__gte=self.now)
        return {"auctions": visible(auctions, self.user), "elections": visible(asked, self.user)}
