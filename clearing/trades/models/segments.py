from django.db import models
from django.db.models import Q

from backoffice.db.fields import currency_field
from rulebook.currencies import Pair
from rulebook.margin import Group
from rulebook.segments import Segment

PAIRS = [(pair.value, pair.label) for pair in Pair]
GROUPS = [(group.value, group.label) for group in Group]


class InSegment(models.Model):
    pair = models.CharField(max_length=6, choices=PAIRS, blank=True, help_text="A rate swap has none.")
    currency = currency_field(help_text="Of its variation margin.")

    class Meta:
        abstract = True

    @property
    def segment(self) -> Segment:
        return Segment.stored(self.pair, self.currency)

    @staticmethod
    def of_group(group: Group, path: str = "") -> Q:
        return Q(**{f"{path}pair__in": list(Pair) if group is Group.CURRENCY else [""]})
