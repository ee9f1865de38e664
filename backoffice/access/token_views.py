"""The pages on which tokens are issued and revoked."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import render

from backoffice.access import tokens
from backoffice.access.forms import TokenForm
from backoffice.access.models import Token, User
from backoffice.access.roles import Right
from backoffice.access.views import MANAGE_USERS, UserFormPage
from backoffice.pages.views import FormPage

# Not an auditor, who changes nothing, nor a member's plain user, whose administrator does this.
_KEEP_TOKENS = (*MANAGE_USERS, Right.OPERATE, Right.APPROVE, Right.MANAGE_RISK)


class IssueToken(UserFormPage):
    right = _KEEP_TOKENS
    form_class = TokenForm
    submit_label = "Issue a token"

    def form_options(self) -> dict[str, Any]:
        return {"owner": self.record}

    def perform(self, data: dict[str, Any]) -> HttpResponse:
        token, secret = tokens.issue(self.record, **data, actor=self.user, now=self.now)
        context = {"title": f"Token “{token}”", "token": token, "secret": secret}
        return render(self.request, "access/token_issued.html", context)


class RevokeToken(FormPage):
    right = _KEEP_TOKENS
    queryset = Token.objects.select_related("owner")
    lead = "Whatever uses it is refused from that moment."
    submit_label = "Revoke"
    done_message = "The token is revoked."

    def get_title(self) -> str:
        return f"Revoke the token “{self.record}” of {self.record.owner}"

    def perform(self, data: dict[str, Any]) -> User:
        tokens.revoke(self.record, actor=self.user, now=self.now)
        owner: User = self.record.owner
        return owner
