"""Following the amounts on a page to their explanations, as a user would."""

import os
from typing import NamedTuple
from urllib.parse import parse_qs, urlsplit

from lxml import html

from backoffice.access.declarations import meets
from backoffice.access.scope import visible
from tests.house import money
from tests.routes import all_routes
from tests.users import signed_in

EVERY_AMOUNT = os.environ.get("CLEARHOUSE_WALK") == "all"


class Shown(NamedTuple):
    money: object
    address: str | None
    beside: str


def amounts_on(response):
    """All but those that are only supposed."""
    if "html" not in response.get("Content-Type", "") or not response.text.strip():
        return []
    found = []
    for span in html.fromstring(response.text).xpath('//*[@class="money"][not(ancestor::*[@data-supposed])]'):
        [address] = span.xpath('ancestor::a[@class="why"]/@href') or [None]
        [row] = span.xpath("ancestor::*[self::tr or self::dd or self::p or self::li][1]") or [span]
        found.append(Shown(money(span.text_content()), address, " ".join(row.text_content().split())))
    return found


def explanation_at(client, address):
    response = client.get(address, headers={"HX-Target": "why-content"})
    assert response.status_code == 200, address
    return response


class Inquirer:
    """Opens one explanation of each sort, and those that it leads to. With CLEARHOUSE_WALK=all, every one.

    `read` has the text of each by its address.
    """

    def __init__(self, user, *, thorough=EVERY_AMOUNT):
        self.user, self.client, self.thorough = user, signed_in(user), thorough
        self.read, self._amounts, self._sorts = {}, {}, set()

    @property
    def figures(self):
        """Those that it has opened, such as "claim/surplus"."""
        return {"/".join(urlsplit(each).path.split("/")[2:5:2]).rpartition(".")[2] for each in self.read}

    def faults_on(self, *names):
        """On the pages of these routes, for every record that the user may see."""
        faults, routes = [], {each.name: each for each in all_routes()}
        for route in (routes[name] for name in names if meets(self.user, routes[name].need())):
            keys = (
                visible(route.records, self.user).values_list(route.lookup, flat=True) if route.lookup else []
            )
            faults += self.faults_at(*route.addresses(list(keys)))
        return faults

    def faults_at(self, *addresses):
        return [fault for address in addresses for fault in self.faults_in(self.client.get(address))]

    def faults_in(self, response):
        amounts, page = amounts_on(response), response.request["PATH_INFO"]
        faults = [
            f"{page}: {each.money} leads nowhere in “{each.beside}”" for each in amounts if not each.address
        ]
        return faults + self._follow(amounts, page)

    def _follow(self, amounts, page):
        faults = []
        for shown in (each for each in amounts if each.address):
            if shown.address not in self.read and self._is_new(shown, page):
                faults += self.faults_behind(shown.address)
            # Where a heading or a label says who pays, the amount is shown without its sign.
            if abs(explained := self._amounts.get(shown.address, shown.money)) != abs(shown.money):
                faults.append(f"{page} shows {shown.money}, and {shown.address} explains {explained}")
        return faults

    def _is_new(self, shown, page):
        sort = _sort_of(page), _sort_of(shown.address), bool(shown.money)
        is_new = sort not in self._sorts
        self._sorts.add(sort)
        return is_new or self.thorough

    def faults_behind(self, address):
        response = explanation_at(self.client, address)
        self.read[address] = response.text
        if refusal := response.context.get("refusal"):
            return [f"{address}: {refusal}"]
        explanation = response.context["explanation"]
        self._amounts[address] = explanation.amount.rounded()
        faults = (
            [f"{address} leaves {explanation.unexplained} unexplained"] if explanation.unexplained else []
        )
        return faults + self._follow(amounts_on(response), address)


def _sort_of(address):
    parts = urlsplit(address)
    return *(each for each in parts.path.split("/") if each.islower()), *sorted(parse_qs(parts.query))
