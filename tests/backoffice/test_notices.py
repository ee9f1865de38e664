from smtplib import SMTPRecipientsRefused

import pytest
from django.core.mail.backends.locmem import EmailBackend
from django.db import transaction

from backoffice.access.roles import Role
from backoffice.audit import trail
from backoffice.celery import send_after_commit
from backoffice.notices import mail, tasks
from backoffice.notices.alerts import raise_alert
from backoffice.notices.jobs import sweep_outbox
from backoffice.notices.models import Alert, Mail, Notice
from backoffice.notices.notifying import notify
from tests.users import make_user, signed_in


@pytest.fixture
def alpha(firms):
    for firm in firms:
        make_user(Role.MEMBER_USER, member=firm)
    return firms[0]


def failing_for(address, error, monkeypatch):
    send = EmailBackend.send_messages

    def send_or_fail(backend, messages):
        if messages[0].to == [address]:
            raise error
        return send(backend, messages)

    monkeypatch.setattr(EmailBackend, "send_messages", send_or_fail)


def test_a_notice_is_mailed_once_to_its_firms_users(
    alpha, now, mailoutbox, django_capture_on_commit_callbacks
):
    notify(alpha.pk, "Margin call", "Pay EUR 5.", link="/calls/1/", now=now)
    for _ in range(2):
        with django_capture_on_commit_callbacks(execute=True):
            sweep_outbox(now)
    (sent,) = mailoutbox
    assert (sent.to, sent.subject) == (["member-user-alpha@example.com"], "[Clearhouse] Margin call")
    assert sent.body == "Pay EUR 5.\n\nhttp://127.0.0.1:8000/calls/1/\n"


def test_a_rollback_leaves_no_task_notice_or_mail(alpha, now, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks() as queued, transaction.atomic():
        notify(alpha.pk, "Margin call", "Pay EUR 5.", now=now)
        send_after_commit(tasks.send_mail)
        transaction.set_rollback(True)
    assert (queued, Notice.objects.count(), Mail.objects.count()) == ([], 0, 0)


def test_a_subject_cannot_add_a_header(alpha, now, mailoutbox):
    notify(alpha.pk, "Trade X\r\nBcc: other@example.com", "Text", now=now)
    mail.send_waiting(now)
    assert mailoutbox[0].subject == "[Clearhouse] Trade X Bcc: other@example.com"
    assert mailoutbox[0].message()["Bcc"] is None


def test_mail_waits_while_the_server_is_away(now, mailoutbox, monkeypatch):
    mail.post(["a@example.com"], "Hello", "Text")
    failing_for("a@example.com", ConnectionRefusedError("Connection refused"), monkeypatch)
    mail.send_waiting(now)
    assert Alert.objects.get(cleared_at=None).title == "Mail cannot be sent"
    monkeypatch.undo()
    mail.send_waiting(now)
    assert len(mailoutbox) == 1
    assert not Alert.objects.filter(cleared_at=None).exists()


@pytest.mark.parametrize(("reply", "waiting", "alerts"), [(550, 0, 1), (450, 1, 0)])
def test_a_refused_address_holds_up_no_other(now, mailoutbox, monkeypatch, reply, waiting, alerts):
    mail.post(["gone@example.com", "b@example.com"], "Hello", "Text")
    failing_for("gone@example.com", SMTPRecipientsRefused({"gone@example.com": (reply, b"No")}), monkeypatch)
    mail.send_waiting(now)
    assert [sent.to for sent in mailoutbox] == [["b@example.com"]]
    assert (Mail.objects.count(), Alert.objects.count()) == (waiting, alerts)


def test_a_cause_has_one_alert_which_is_dismissed_once_with_a_note(operator, now):
    for _ in range(2):
        raise_alert("disk", "The disk is full", now=now)
    alert, client = Alert.objects.get(), signed_in(operator)
    client.post(f"/alerts/{alert.pk}/dismiss/", {"note": "Made room"})
    assert "already cleared" in client.post(f"/alerts/{alert.pk}/dismiss/", {"note": "Again"}).text
    assert [(entry.actor, entry.reason) for entry in trail.history(alert)] == [(operator, "Made room")]


def test_alerts_are_filtered_by_state(operator, now):
    raise_alert("disk", "The disk is full", now=now)
    shown = [
        "disk is full" in signed_in(operator).get("/alerts/", {"open": each}).text
        for each in ("true", "false", "")
    ]
    assert shown == [True, False, True]
