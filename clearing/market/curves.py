"""Building a snapshot's curves, and keeping them."""

from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from hashlib import sha256

from backoffice.rules.in_force import calendars
from clearing.market.models import Curve, Snapshot
from rulebook.curve_building import build, build_curves
from rulebook.recipes import Built, Recipe


def store_curves(
    day: date, quotes: Mapping[str, Decimal], illustrative: Collection[str]
) -> tuple[list[Curve], dict[str, str]]:
    """The curves, and the faults of those that cannot be built.

    A curve whose inputs are those of the day's last snapshot is not built again.
    """
    last = Snapshot.objects.filter(day=day).only("curve_ids").first()
    known = {curve.digest: curve for curve in last.curves.defer("fits")} if last else {}
    curves: dict[str, Curve] = {}

    def make(recipe: Recipe) -> Built:
        is_illustrative = any(each.name in illustrative for each in recipe.inputs) or any(
            curves[name].illustrative for name in recipe.bases
        )
        digest = _digest(recipe, is_illustrative)
        curves[recipe.spec.name] = known.get(digest) or _built(recipe, digest, is_illustrative)
        return Built(curves[recipe.spec.name].shape)

    faults = build_curves(day, quotes, calendars(), make).faults
    Curve.objects.bulk_create(curve for curve in curves.values() if curve.pk is None)
    return list(curves.values()), faults


def _digest(recipe: Recipe, is_illustrative: bool) -> str:
    parts = (recipe.spec, recipe.inputs, recipe.bases, recipe.spot, sorted(recipe.calendars.closing_days))
    return sha256(repr((recipe.day, *parts, is_illustrative)).encode()).hexdigest()


def _built(recipe: Recipe, digest: str, is_illustrative: bool) -> Curve:
    curve, fits = build(recipe)
    return Curve(
        name=recipe.spec.name,
        day=recipe.day,
        digest=digest,
        terms=list(curve.terms),
        zero_rates=list(curve.zero_rates),
        spot_term=curve.spot_term,
        fits=[[fit.name, f"{fit.quoted:f}", fit.repriced, fit.unused] for fit in fits],
        illustrative=is_illustrative,
    )
