"""Adds to the worked house the records that trading alone does not make, so that every route has some."""

from datetime import timedelta
from decimal import Decimal

from backoffice.access import users
from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.approvals.models import Request
from backoffice.notices.alerts import raise_alert
from backoffice.pages.uploads import Upload
from backoffice.uploads import sending
from clearing.collateral.uploads import Prices
from clearing.lifecycle import engine
from clearing.lifecycle.models import Designation
from clearing.lifecycle.netting import choosing
from clearing.lifecycle.transfers import asking as transfers
from clearing.payments import inbox
from clearing.payments.messages.contents import StatedEntry
from clearing.trades.models import Transaction
from demo import firms
from demo.bank_messages import write_notification
from members import applications, banks, contacts, evidence, substitution, trials
from members.circulars import consulting
from members.circulars.models import Circular
from members.committees import convening, nominating, sitting, voting
from members.models import Licence, NostroBank
from rulebook.frankfurt import day_of
from rulebook.licensing import Proof
from tests import defaulting, governance
from tests.clearing.lifecycle import compressing
from tests.house import worked_house
from tests.pledging import BUND, admit_bond, approve, ask, open_client
from tests.remembering import remembered
from tests.users import api_client, make_user


@remembered
def furnished_house():
    house = worked_house()
    furnish(house)
    return house


def furnish(house):
    house.four_eyes("set-hypothetical-scenario", name="Euro falls", eurusd=-10)
    _furnish_swaps(house)
    _furnish_incidents(house)
    house.four_eyes("size-default-fund", last_day="2026-03-05")
    by_staff = {"actor": house.maker, "now": house.now}
    today = day_of(house.now)
    for code, new_bank in (("ALPHA", "SOUTH"), ("BRAVO", "NORTH")):
        _furnish_member(house, house[code], NostroBank.objects.get(code=new_bank))

    _furnish_committees(house)
    _furnish_circulars(house)

    _furnish_collateral(house)
    _furnish_default(house)
    bank = NostroBank.objects.get(code="SOUTH")
    banks.ask_for_information(bank, question="Who signs?", due_on=today + timedelta(days=9), **by_staff)
    banks.record_event(bank, kind="downgrade", occurred_on=today, detail="One notch", **by_staff)
    trials.plan_round(title="First quarter", starts_on=today, due_on=today + timedelta(days=20), **by_staff)

    stray = StatedEntry("UNKNOWN-1", "EUR", Decimal(5), today, bank_reference="STRAY")
    inbox.receive("stray.xml", write_notification([stray], message_id="M1", created_at=house.now), **by_staff)
    prices = Upload("prices.csv", f"date,isin,price\n{today},{BUND},99.5".encode())
    sending.start(Prices, prices, {}, **by_staff)
    raise_alert("drill", "The fire drill is today", now=house.now)
    change = {"name": "fx_spot_days", "value": "3", "valid_from": "2026-04-01"}
    four_eyes.ask("change-parameter", change, reason="As agreed", maker=house.maker, now=house.now)


def _furnish_swaps(house):
    """BRAVO and ALPHA clear swaps under licences that have lapsed by the time they apply for new ones."""
    house.stage.add_curves({"ESTR": Decimal(2)})
    house.fix({"ESTR": "2"})
    for code in ("ALPHA", "BRAVO", "CHARLIE"):
        house.license_for_swaps(code, also=("EUR",) if code == "CHARLIE" else ())
        house.deposit(code, 5_000_000)
    life = {"start_date": "2026-03-06", "end_date": "2027-03-06"}
    for code in ("BRAVO", "ALPHA"):
        trade = house.swap("ois", code, "CHARLIE", notional=1_000_000, fixed_rate_percent=1, **life)
        assert trade.status == "novated", trade.reasons
        _furnish_events(house, Transaction.objects.get(trade=trade, pool__agreement__member__code=code))
        house.swap("ois", code, "CHARLIE", notional=1_000_000, trade_date="2026-01-05", **life)
        open_client(house, code, "FUND")
        client = {"payer": "FUND", "payer_member": code, "payer_account": f"{code}-FUND"}
        package = {"package_id": f"{code}-PACKAGE", "package_size": 1}
        house.swap("ois", receiver=code, **life | client | package)
    house.four_eyes(
        "announce-index-cash-settlement", index="WIBOR", ceases_on="2027-01-04", statement="It ends"
    )
    _furnish_compression(house, life)
    Licence.objects.filter(products="interest-rate").update(valid_to="2026-03-05")


def _furnish_compression(house, life):
    """ALPHA and BRAVO are both in its proposal, and it lapses."""
    terms = {"notional": 1_000_000, "fixed_rate_percent": 1, **life}
    trades = [house.swap("ois", code, "CHARLIE", **terms) for code in ("ALPHA", "BRAVO")]
    swaps = list(Transaction.objects.filter(trade__in=trades))
    run = compressing.open_run(house)
    compressing.nominate(house, run, *swaps)
    compressing.propose(house, run, *(f"terminate,{each.pool.member.code},{each.pk}" for each in swaps))


def _furnish_events(house, held):
    """A split that is done, a transfer to CHARLIE that lapses, and a designation for a later day."""
    member = held.pool.member
    by_firm = {"actor": make_user(Role.MEMBER_USER, member=member), "now": house.now}
    house.four_eyes("agree-netting", member=member.code)
    choosing.choose(held.account, level=2, **by_firm)
    event = transfers.split(held, parts=[{"notional": Decimal(500_000)}] * 2, **by_firm)
    first, second = engine.take_effect(event, house.now).links.filter(role="started")
    transfers.transfer(transactions=[first.transaction_id], to_member="CHARLIE", ground="merger", **by_firm)
    Designation.objects.create(transaction=second.transaction, day="2026-03-09", method="both")


def _furnish_incidents(house):
    """ALPHA and BRAVO lend under their swap lines on one day, and are late themselves on the next."""
    house.deposit("ALPHA", 1_000_000)
    house.trade("CHARLIE", "ALPHA", 1_000_000, "2026-03-05")
    for day, late in (("2026-03-05", {"CHARLIE": "USD"}), ("2026-03-06", {"ALPHA": "USD", "BRAVO": "GBP"})):
        house.go_to(f"{day} 06:00")
        for code, currency in late.items():
            house.fail(code, currency)
        house.go_to(f"{day} 08:00")
        if "CHARLIE" in late:
            house.four_eyes("step-in", day=day)
            house.stage.pay_late(house["CHARLIE"], "USD")
    house.four_eyes("record-investment-loss", currency="USD", description="A bank has frozen the account")


def _furnish_circulars(house):
    house.four_eyes("change-parameter", name="swap_line_gbp", value="120000000")
    circular = Circular.objects.get()
    for code in ("ALPHA", "BRAVO"):
        by_firm = {"actor": governance.administrator(house[code]), "now": house.now}
        consulting.appoint(by_firm["actor"], **by_firm)
        consulting.respond(circular, kind="comment", text=f"{code} finds it too high", **by_firm)
    house.four_eyes("adopt-emergency-resolution", name="fx_maximum_years", value="1", conditions="A storm")


def _furnish_committees(house):
    """ALPHA's administrator sits alone in a meeting that is under way, and BRAVO has an advisor."""
    alpha, by_staff = house["ALPHA"], {"actor": house.maker, "now": house.now}
    committee = governance.committee_of(alpha, house["BRAVO"], now=house.now, roles=())
    sitter = governance.appoint(alpha, house.now, user=governance.administrator(alpha)).user
    nominating.call_for_advisors("currency", **by_staff)
    governance.nominate(house["BRAVO"], house.now, "advisor")
    meeting = convening.convene(committee, purpose="advice", agenda="Hedges", **by_staff)
    sitting.add_paper(meeting, kind="briefing", text="Risk", file=Upload("risk.csv", b"1"), **by_staff)
    sitting.attend(meeting, actor=sitter, now=house.now)
    sitting.open_meeting(meeting, actor=house.maker, now=meeting.starts_at)
    voting.move(meeting, text="Hedge now", actor=sitter, now=meeting.starts_at)


def _furnish_default(house):
    """ALPHA and BRAVO each bid in a bond auction of their own, and are each asked to take a client on."""
    member = house.admit("DELTA", "EUR 0")
    case = defaulting.terminate(house)
    bonds = {code: firms.isin(number) for number, code in enumerate(("ALPHA", "BRAVO"))}
    defaulting.load_bonds(
        house,
        "isin,cluster,side,counterparty,currency,nominal,amount,price,margin\n"
        + "".join(f"{isin},{isin},buyer,CHARLIE,EUR,1000,1000,100,10\n" for isin in bonds.values()),
        "member,cluster,margin,cash_provider_only,on_trading_sheet\n"
        + "".join(f"{code},{isin},1,no,no\n" for code, isin in bonds.items()),
    )
    for code, isin in bonds.items():
        bond = case.bonds.get(isin=isin).pk
        house.four_eyes("trade-bonds", bond=bond, member=code, nominal=500, price=99)
        house.four_eyes("announce-bond-auction", bond=bond, units=1, **defaulting.times("2026-03-06", 8))
        defaulting.bid(house, code, 495)
        client = member.agreements.create(kind="individual", client_name=f"Fund {isin}")
        asked = {"choice": "replacement", "replacement": house[code], "status": "asked"}
        case.elections.create(agreement=client, received_at=house.now, **asked)


def _furnish_collateral(house):
    admit_bond(house)
    for code in ("ALPHA", "BRAVO"):
        approve(house, ask(house, "deposit", f"{code}-OWN", coming=(BUND, 1000)))
    asked = {"pool": "CHARLIE-OWN", "amount": "1"}
    four_eyes.ask("set-supplementary-margin", asked, reason="As agreed", maker=house.maker, now=house.now)


def _furnish_member(house, member, new_bank):
    administrator = make_user(Role.MEMBER_ADMINISTRATOR, member=member)
    by_firm = {"actor": administrator, "now": house.now}
    name = member.code.lower()
    api_client(administrator)
    invited = User(username=f"new-{name}", name=name, email=f"new@{name}.example", roles=[Role.MEMBER_USER])
    invited.member = member
    users.add_to_firm(invited, **by_firm)
    contacts.name_contact(
        member, role="coordinator", name=name, email=f"desk@{name}.example", phone="+49 69 1234567", **by_firm
    )
    application = applications.apply_for_licence(
        member,
        products="interest-rate",
        kind="direct",
        currencies=["EUR"],
        cross_currency_swaps=False,
        **by_firm,
    )
    document = next(each for each in application.prerequisites if each.proof is Proof.DOCUMENT)
    evidence.hand_in(
        application, prerequisite=document.code, name=f"{name}.pdf", content=name.encode(), **by_firm
    )
    substitution.give_notice(member, currency="USD", bank=new_bank, account=f"{member.code}2", **by_firm)
    Request.objects.create(
        action="change-maximum-amount",
        arguments={"member": member.code},
        reason="More business",
        summary=f"A higher maximum for {member.code}",
        preview={},
        member=member,
        maker=administrator,
        made_at=house.now,
        expires_at=house.now + timedelta(days=1),
    )
