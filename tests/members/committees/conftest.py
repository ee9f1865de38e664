from decimal import Decimal

import pytest

from members import figures
from members.models import Member
from tests.governance import CODES, seated_office, six_members


@pytest.fixture(autouse=True)
def volumes(monkeypatch):
    """Cleared volumes by code, which a test can change: ALPHA has 600, BRAVO 500, and so on down."""
    by_code = {code: Decimal(600 - 100 * place) for place, code in enumerate(CODES)}

    def cleared(group, since, until):
        return {each.pk: by_code[each.code] for each in Member.objects.filter(code__in=by_code)}

    monkeypatch.setattr(figures.cleared_volume, "provider", cleared)
    return by_code


@pytest.fixture
def office(db):
    return six_members()


@pytest.fixture
def seated(db):
    return seated_office()
