"""A form that does nothing but call a service on its record."""

from collections.abc import Callable
from typing import Any, ClassVar

from backoffice.pages.views import FormPage, Outcome


class ServicePage(FormPage):
    """Calls `service(record, **fields, actor=..., now=...)`, and goes back to the record's page."""

    service: ClassVar[Callable[..., object]]

    def get_title(self) -> str:
        return f"{self.title or self.submit_label}: {self.record}"

    def perform(self, data: dict[str, Any]) -> Outcome:
        type(self).service(self.record, **data, actor=self.user, now=self.now)
        address: str = self.record.get_absolute_url()
        return address
