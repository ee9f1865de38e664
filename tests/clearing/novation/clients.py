"""A house in which the FCM DELTA clears for the client FUND, and ALPHA for the client TRUST."""

from backoffice.access.roles import Role
from backoffice.notices.models import Notice
from tests.house import MILLION, swap_house
from tests.pledging import deposit, open_client
from tests.remembering import remembered
from tests.users import make_user

FUND = {"payer": "SOME-FUND", "payer_member": "DELTA", "payer_account": "DELTA-FUND"}
TRUST = {"receiver": "SOME-TRUST", "receiver_member": "ALPHA", "receiver_account": "ALPHA-TRUST"}


@remembered
def client_house():
    """Each client has EUR 50m, and ECHO, which clears for itself, has EUR 1,000."""
    house = swap_house()
    house.admit("DELTA")
    house.admit("ECHO", "EUR 1,000")
    house.tick()
    house.license_for_swaps("DELTA", "fcm", also=())
    house.license_for_swaps("ECHO", also=())
    open_client(house, "DELTA", "FUND", "fcm-client-excess")
    open_client(house, "ALPHA", "TRUST")
    for pool in ("DELTA-FUND", "ALPHA-TRUST"):
        deposit(house, "EUR", 50 * MILLION, pool)
    return house


def user_of(house, code):
    return make_user(Role.MEMBER_USER, member=house[code])


def subjects(code):
    notices = Notice.objects.filter(member__code=code, subject__icontains="trade").order_by("pk")
    return list(notices.values_list("subject", flat=True))
