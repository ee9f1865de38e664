"""Ways to look a text up in a table. Each has the index that serves it, for the model's `Meta`."""

from dataclasses import dataclass
from typing import Any

from django.contrib.postgres.indexes import GinIndex
from django.contrib.postgres.search import SearchQuery, SearchVector
from django.db.models import Func, Index, QuerySet, TextField, Value
from django.db.models.functions import Cast, Collate, Left, Upper

# An index takes no value of any length, and banks and members choose theirs.
_KEY_LENGTH = 100
_LONGEST_NUMBER = 18


@dataclass(frozen=True, slots=True)
class Start:
    """A field begins with the text, in any letter case. An exact match comes first."""

    field: str

    def index(self, name: str) -> Index:
        return Index(self._key(self.field), name=name)

    def find(self, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        keyed: QuerySet[Any] = records.alias(search_key=self._key(self.field))
        return keyed.filter(search_key__startswith=Upper(Value(text[:_KEY_LENGTH]))).order_by("search_key")

    @staticmethod
    def _key(field: str) -> Func:
        # In this collation one index serves both the prefix and the order, so a few rows are all it reads.
        return Collate(Upper(Left(Cast(field, TextField()), _KEY_LENGTH)), "C")


@dataclass(frozen=True, slots=True)
class Words:
    """Each word of the text begins a word of a field."""

    field: str

    def index(self, name: str) -> Index:
        return GinIndex(self._words(), name=name)

    def find(self, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        words = text.replace("\\", " ").replace("'", " ").split()
        if not words:
            return records.none()
        query = SearchQuery(" & ".join(f"'{word}':*" for word in words), config="simple", search_type="raw")
        keyed: QuerySet[Any] = records.alias(search_words=self._words())
        return keyed.filter(search_words=query)

    def _words(self) -> SearchVector:
        return SearchVector(self.field, config="simple")


@dataclass(frozen=True, slots=True)
class Number:
    """The text is the record's id, with or without a "#"."""

    def find(self, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        digits = text.removeprefix("#")
        is_number = digits.isdecimal() and len(digits) <= _LONGEST_NUMBER
        return records.filter(pk=int(digits)) if is_number else records.none()


Lookup = Start | Words | Number
