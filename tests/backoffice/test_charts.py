from datetime import date
from decimal import Decimal
from types import SimpleNamespace

from lxml import html

from backoffice.pages.bars import Bar, Part, to_scale
from backoffice.timetable.timeline import timeline
from tests.house import MILLION, at
from tests.users import signed_in


def test_bars_and_limits_are_drawn_to_the_longest_of_them():
    def parts(*amounts):
        return [Part(Decimal(each), 0, "") for each in amounts]

    first, second = to_scale([Bar("A", parts(30, 0, 10), ""), Bar("B", parts(20), "", limit=Decimal(80))])
    assert [piece[:2] for piece in first.pieces] == [("0.00%", "37.50%"), ("37.50%", "12.50%")]
    assert (first.limit, second.limit, second.pieces[0][1]) == ("", "100.00%", "25.00%")
    assert to_scale([Bar("C", parts(0), "")])[0].pieces == []


def test_jobs_that_are_due_together_share_a_stop_in_the_worst_ones_colour():
    def line(hour, state, cut_off=False):
        run = SimpleNamespace(due_at=at(f"2026-03-30 {hour}"), title="Job")
        return SimpleNamespace(run=run, state=state, cut_off=cut_off)

    lines = [line("07:30", "done", cut_off=True), line("07:30", "failed"), line("15:00", "waiting")]
    drawn = timeline(date(2026, 3, 30), lines, at("2026-03-30 10:30"))
    # Eighteen hours, from 06:00 to midnight.
    stops = [(each.place, each.tone, each.is_cut_off) for each in drawn.stops]
    assert (stops, drawn.now) == ([("8.33%", "bad", True), ("50.00%", "quiet", False)], "25.00%")
    assert timeline(date(2026, 3, 30), lines, at("2026-03-31 10:30")).now == ""


def test_the_charts_of_banks_and_lines_show_what_their_tables_do(house):
    limit = {"bank": "SOUTH", "currency": "USD", "amount": 3000 * MILLION, "valid_from": "2026-03-02"}
    house.four_eyes("change-bank-limit", **limit)
    exposure, lines = (
        signed_in(house.maker).get(address) for address in ("/nostro-banks/exposure/", "/swap-lines/")
    )
    south, north = exposure.context["concentration"]["USD"]
    assert (south.bar.caption, south.limit, len(south.pieces)) == ("4,000m, 67%, over", "75.00%", 2)
    assert (north.bar.caption, north.pieces[0][1]) == ("2,000m, 33%", "50.00%")
    assert html.fromstring(lines.text).text_content().count("250m free") == 3
