from backoffice.db.effective import EffectiveDated
from rulebook.calendars import ONE_DAY


class Term(EffectiveDated):
    """One of the terms on which a member clears, for the days on which it applies."""

    class Meta:
        abstract = True

    @property
    def period(self) -> str:
        """In words, with the last day on which it applies."""
        if self.valid_to == self.valid_from:
            return "never in force"
        return f"from {self.valid_from}" + (f" to {self.valid_to - ONE_DAY}" if self.valid_to else "")
