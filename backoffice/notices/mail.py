"""The outbox. Mail is stored with the change that causes it, so a change that rolls back sends none."""

from collections.abc import Iterable
from datetime import datetime
from smtplib import SMTPDataError, SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.base import BaseEmailBackend

from backoffice.db.locks import sole_runner
from backoffice.files.text import clean
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.models import Mail

_SUBJECT_LENGTH = 200
_SERVER_ALERT = "mail-server"
# SMTP replies from 500 up are final. Lower ones mean "try later".
_FINAL_REPLY = 500


def post(addresses: Iterable[str], subject: str, body: str, *, link: str = "") -> None:
    """Queue one mail for each address. `link` is a path in the console."""
    subject = clean(f"[{settings.HOUSE_NAME}] {subject}")[:_SUBJECT_LENGTH]
    body = f"{body}\n\n{settings.HOUSE_URL}{link}\n" if link else body
    distinct = {address.lower(): address for address in addresses if address}
    Mail.objects.bulk_create(
        Mail(to=address, subject=subject, secret_body=body) for address in distinct.values()
    )


def send_waiting(now: datetime) -> None:
    """Send each mail at least once. While the server is away, mail waits and an alert stands."""
    with sole_runner("mail") as ours:
        if not ours:
            return
        try:
            with get_connection() as server:
                for mail in list(Mail.objects.all()):
                    _send(mail, server, now)
        except OSError as error:
            raise_alert(_SERVER_ALERT, "Mail cannot be sent", detail=clean(str(error)), now=now)
        else:
            clear_alert(_SERVER_ALERT, now=now)


def _send(mail: Mail, server: BaseEmailBackend, now: datetime) -> None:
    headers = {"Auto-Submitted": "auto-generated"}
    try:
        EmailMessage(mail.subject, mail.secret_body, to=[mail.to], headers=headers, connection=server).send()
    except (SMTPRecipientsRefused, SMTPDataError, ValueError) as error:
        if _may_pass(error):
            return
        title = f"Mail to {clean(mail.to)} was refused"
        raise_alert(f"mail:{mail.to}"[:200], title, detail=f"{mail.subject}: {clean(str(error))}", now=now)
    mail.delete()


def _may_pass(error: Exception) -> bool:
    if isinstance(error, SMTPRecipientsRefused):
        return all(reply < _FINAL_REPLY for reply, _ in error.recipients.values())
    return isinstance(error, SMTPDataError) and error.smtp_code < _FINAL_REPLY
