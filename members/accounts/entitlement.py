"""Whose business each kind of licence for rate swaps may clear (1.1.1; 2.1.3.1 of the FCM rules)."""

from members.models import Licence, Member, StandardAgreement
from rulebook.errors import Refused

Kind = StandardAgreement.Kind

_LICENCE_NEEDED: dict[str, Licence.Kind] = {
    Kind.OMNIBUS: Licence.Kind.GENERAL,
    Kind.INDIVIDUAL: Licence.Kind.GENERAL,
    Kind.FCM_CLIENT: Licence.Kind.FCM,
    Kind.FCM_CLIENT_WITH_EXCESS: Licence.Kind.FCM,
}


def check_entitled(member: Member, kind: str, licence: Licence | None) -> None:
    """`licence` is the member's for rate swaps."""
    needed = _LICENCE_NEEDED.get(kind)
    if needed and not (licence and licence.kind == needed):
        held = f"its licence is of the kind “{licence.get_kind_display()}”" if licence else "it has none"
        raise Refused(
            f"{member} needs a licence for rate swaps of the kind “{needed.label}” "
            f"to clear for “{Kind(kind).label}”, and {held} (1.1.1)."
        )
