"""The trigger that keeps a licensed member from being without a nostro bank."""

import pgtrigger

from rulebook.currencies import CLS_CURRENCIES

# The lock makes two transactions that each leave half of a gap check one after the other.
_CHECK = """
    PERFORM FROM members_member WHERE id = NEW.{column} FOR NO KEY UPDATE;
    SELECT firm.code, needed INTO firm_code, missing
    FROM members_member firm
    JOIN members_licence licence ON licence.member_id = firm.id AND licence.products = 'currency'
    CROSS JOIN unnest(ARRAY[{currencies}, firm.clearing_currency]) needed
    WHERE firm.id = NEW.{column} AND NOT daterange(licence.valid_from, licence.valid_to) <@ (
        SELECT coalesce(range_agg(daterange(valid_from, valid_to)), datemultirange())
        FROM members_nostronomination WHERE member_id = firm.id AND currency = needed
    );
    IF FOUND THEN
        RAISE check_violation USING MESSAGE =
            firm_code || ' would hold a currency licence without a ' || missing || ' nostro bank.';
    END IF;
    RETURN NULL;
"""


def accounts_cover_licences(column: str) -> pgtrigger.Trigger:
    """At commit, the member in this column has its accounts on each day of its licence (3.1.3 (4))."""
    currencies = ", ".join(f"'{currency}'" for currency in CLS_CURRENCIES)
    return pgtrigger.Trigger(
        name="accounts_cover_licences",
        when=pgtrigger.After,
        operation=pgtrigger.Insert | pgtrigger.Update,
        timing=pgtrigger.Deferred,
        declare=[("firm_code", "text"), ("missing", "text")],
        func=_CHECK.format(column=column, currencies=currencies),
    )
