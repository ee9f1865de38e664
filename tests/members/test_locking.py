from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import IntegrityError, OperationalError, connection, transaction

from members.models import Licence
from members.pools import lock_pools
from tests.members.office import day

pytestmark = pytest.mark.django_db(transaction=True)


def elsewhere(work):
    """The work as one transaction, for a thread with a connection of its own."""

    def run():
        try:
            with transaction.atomic():
                work()
        finally:
            connection.close()

    return run


def test_a_change_of_terms_waits_for_a_novation_in_progress(office, alpha):
    request = office.ask("terminate-licence", member="ALPHA", products="currency")

    def approve_impatiently():
        connection.cursor().execute("SET LOCAL lock_timeout = '100ms'")
        office.approve(request)

    with ThreadPoolExecutor() as threads, transaction.atomic():
        lock_pools([alpha.pk])
        assert isinstance(threads.submit(elsewhere(approve_impatiently)).exception(), OperationalError)
    assert office.approve(request).status == "approved"


def test_two_transactions_cannot_each_leave_half_of_a_gap(office, alpha):
    office.change("terminate-licence", member="ALPHA", products="currency")
    both_written = Barrier(2, timeout=10)

    def license_again():
        Licence.objects.create(
            member=alpha, products="currency", kind="direct", currencies=["USD"], valid_from=day("2026-04-01")
        )
        both_written.wait()

    def close_the_accounts():
        alpha.nominations.end(day("2026-04-01"))
        both_written.wait()

    with ThreadPoolExecutor() as threads:
        runs = [threads.submit(elsewhere(work)) for work in (license_again, close_the_accounts)]
    assert {type(run.exception()) for run in runs} == {type(None), IntegrityError}
