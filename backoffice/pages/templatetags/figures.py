"""How amounts, times, states and clauses look. Every template has these without loading them."""

from datetime import date, datetime, time
from decimal import Decimal

from django import template
from django.db.models import Model
from django.utils.html import format_html

from backoffice.explaining import addresses
from rulebook.frankfurt import FRANKFURT
from rulebook.money import Money, to_cents

register = template.Library()

NOTHING = "—"
_WORDS = {
    "good": "active approved booked cleared complete completed confirmed covered done granted in-force "
    "matched met novated paid paid-in paid-out passed received recognised settled",
    "warning": "due held-back late open partial pending queued restricted returned rolled-over unmatched",
    "bad": "breached failed insolvent missed over overdue refused rejected short suspended terminated unpaid",
    "info": "instructed issued running scheduled sent",
}
_TONES = {word: tone for tone, words in _WORDS.items() for word in words.split()}
_NEARLY_FULL = Decimal("0.8")


@register.filter
def money(value: Money | addresses.Explained | Decimal | None, currency: str = "") -> str:
    """{{ a_money|money }} or {{ an_amount|money:"USD" }}."""
    if value is None or value == "":
        return NOTHING
    if isinstance(value, addresses.Explained):
        return explained(money(value.money), value.why)
    if isinstance(value, Money):
        currency, value = value.currency, value.amount
    return format_html(
        '<span class="money"><span class="currency">{}</span> {}</span>', currency, f"{to_cents(value):,f}"
    )


@register.filter
def explained(shown: str, target: addresses.Why | str | None) -> str:
    """{{ amount|money|explained:a_why }}: the amount opens its explanation."""
    if not target or shown == NOTHING:
        return shown
    url = target if isinstance(target, str) else target.get_absolute_url()
    return format_html('<a class="why" href="{}" aria-haspopup="dialog">{}</a>', url, shown)


@register.simple_tag
def why(shown: str, record: Model | str, figure: str = "amount", **arguments: object) -> str:
    """{% why call.money|money call "amount" %}. What is only supposed has no record, and stays plain."""
    if (isinstance(record, Model) and record.pk) or record == addresses.HOUSE:
        return explained(shown, addresses.why(record, figure, **arguments))
    return shown


@register.filter
def link(content: object, target: object = None) -> str:
    """{{ record|link }}, or {{ amount|money|link:target }} where the target is a record or an address."""
    target = content if target is None else target
    url = target.get_absolute_url() if hasattr(target, "get_absolute_url") else target
    if content is None or not (isinstance(url, str) and url.startswith("/")):
        return format_html("{}", NOTHING if content is None else content)
    return format_html('<a href="{}">{}</a>', url, content)


@register.filter
def number(value: int | Decimal | None) -> str:
    return NOTHING if value is None else f"{Decimal(value):,f}"


@register.filter
def when(value: datetime | date | time | None) -> str:
    """A day as 2026-03-31, and a moment as 2026-03-31 07:30 CEST."""
    if isinstance(value, datetime):
        return _moment(value, "%Y-%m-%d %H:%M")
    if isinstance(value, time):
        return f"{value:%H:%M}"
    return value.isoformat() if value else NOTHING


@register.filter
def hour(value: datetime | None) -> str:
    """A moment whose day goes without saying, as 07:30 CEST."""
    return _moment(value, "%H:%M") if value else NOTHING


def _moment(value: datetime, layout: str) -> str:
    local = value.astimezone(FRANKFURT)
    return format_html(
        '<time datetime="{}" title="{} Frankfurt time">{} <span class="zone">{}</span></time>',
        local.isoformat(timespec="seconds"),
        f"{local:%Y-%m-%d %H:%M:%S}",
        local.strftime(layout),
        local.tzname(),
    )


@register.filter
def countdown(deadline: datetime) -> str:
    """The time left by the house's clock. The browser fills it in and keeps it ticking."""
    return format_html('<span class="countdown" data-countdown="{}"></span>', deadline.isoformat())


@register.filter
def badge(status: str, tone: str = "") -> str:
    """A state as a word and a colour: good, warning, bad, info or quiet. Common words know their own."""
    word = str(status)
    tone = tone or _TONES.get(word.lower().replace(" ", "-").replace("_", "-"), "quiet")
    return format_html('<span class="status status-{}">{}</span>', tone, word[:1].upper() + word[1:])


@register.filter
def clause(reference: str) -> str:
    return (
        format_html('<span class="clause" title="Rulebook clause">§ {}</span>', reference)
        if reference
        else ""
    )


@register.simple_tag
def usage(used: Money | Decimal | None, limit: Money | Decimal | None) -> str:
    """A bar and a percentage: amber from 80 %, and red with the word "over" beyond the limit."""
    part, whole = (Decimal(each.amount if isinstance(each, Money) else each or 0) for each in (used, limit))
    part = max(part, Decimal(0))
    if part > whole:
        tone, percent, label = "bad", 100, f"{part / whole:.0%}, over" if whole > 0 else "over"
    else:
        share = part / whole if whole else Decimal(0)
        tone, percent = "warning" if share >= _NEARLY_FULL else "good", int(share * 100)
        label = f"{percent}%"
    return format_html(
        '<span class="usage usage-{}"><progress max="100" value="{}" aria-label="Used"></progress>'
        "<span>{}</span></span>",
        tone,
        percent,
        label,
    )
