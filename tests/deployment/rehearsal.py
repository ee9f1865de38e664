"""docs/deployment.md from top to bottom: production settings, the real clock, TLS, and a browser.

It takes minutes and needs what `machine.py` names, so it runs only when this file is named.
"""

import json
import re
import secrets
import socketserver
import tempfile
import threading
from datetime import date, datetime, timedelta
from email import message_from_bytes, policy
from pathlib import Path
from random import Random

import pytest
import requests
from allauth.mfa.totp.internal import auth as totp
from playwright.sync_api import sync_playwright

from clearing.payments.messages.contents import StatedEntry
from demo.bank_messages import write_notification
from demo.faults.servers import SERVICES
from rulebook.frankfurt import FRANKFURT
from tests.deployment.machine import Machine, free_port, wait_until
from tests.house import money
from tests.members.office import lei_of

HOUSE = (*SERVICES, "watchdog")
PASSWORD = secrets.token_urlsafe()
NOW = datetime.now(FRANKFURT)
TODAY = NOW.date()


class MailServer(socketserver.StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220\r\n")
        for line in self.rfile:
            if line.upper().startswith(b"DATA"):
                self.wfile.write(b"354\r\n")
                text = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.mails.append(message_from_bytes(text, policy=policy.default))
            self.wfile.write(b"250 ok\r\n")


@pytest.fixture
def smtp():
    with socketserver.ThreadingTCPServer(("127.0.0.1", free_port()), MailServer) as server:
        server.mails = []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def machine(smtp):
    variables = {
        "CLEARHOUSE_SECRET_KEY": secrets.token_hex(32),
        "CLEARHOUSE_METRICS_TOKEN": secrets.token_hex(32),
        "CLEARHOUSE_HOSTS": "localhost",
        "CLEARHOUSE_BIC": "CLHSDEF0",
        "CLEARHOUSE_SMTP_PORT": str(smtp.server_address[1]),
        "CLEARHOUSE_ON_CALL": "pager@example.com",
    }
    with tempfile.TemporaryDirectory(prefix="clearhouse-") as folder:
        machine = Machine(Path(folder), variables)
        machine.variables["CLEARHOUSE_URL"] = f"https://localhost:{machine.ports['443']}"
        try:
            yield machine
        finally:
            for service in reversed(list(machine.running)):
                machine.stop(service)
            for service in HOUSE:
                print(service, machine.log(service).exists() and machine.log(service).read_text()[-2500:])  # noqa: T201


class Person:
    """Follows the mailed link, sets up an authenticator, and issues a token for the rest."""

    def __init__(self, username, machine, smtp, browser):
        self.machine, self.address = machine, machine.variables["CLEARHOUSE_URL"]
        mail = wait_until(
            lambda: [
                each
                for each in smtp.mails
                if each["To"] == f"{username}@example.com" and "password" in each["Subject"]
            ]
        )[0]
        self.link = re.search(r"https://\S+", mail.get_content())[0]
        # The certificate is the one that the rehearsal has made for its own proxy.
        tab = browser.new_context(base_url=self.address, ignore_https_errors=True).new_page()
        tab.set_default_timeout(60_000)
        failures = []
        tab.on("response", lambda answer: answer.status >= 400 and failures.append(answer.url))
        tab.goto(self.link)
        for field in tab.locator("[type=password]").all():
            field.fill(PASSWORD)
        tab.get_by_role("button", name="Set the password").click()
        tab.get_by_label("Username").fill(username)
        tab.get_by_label("Password").fill(PASSWORD)
        tab.get_by_role("button", name="Sign in").click()
        tab.wait_for_url(re.compile("reauthenticate"))
        tab.locator("[type=password]").fill(PASSWORD)
        tab.get_by_role("button", name="Confirm").click()
        secret = tab.locator("#authenticator_secret").input_value()
        counter = list(totp.yield_hotp_counters_from_time())[1]
        tab.locator("[name=code]").fill(totp.format_hotp_value(totp.hotp_value(secret, counter)))
        tab.get_by_role("button", name="Activate").click()
        tab.wait_for_url(lambda address: "totp/activate" not in address)
        tab.goto("/users/")
        tab.get_by_role("main").get_by_role(
            "link", name=re.compile(f"^{username}$", re.IGNORECASE)
        ).first.click()
        tab.get_by_role("link", name="Issue a token").click()
        tab.get_by_role("main").locator("[name=name]").fill("Rehearsal")
        for right in tab.locator("[name=rights]").all():
            right.check()
        tab.get_by_role("button", name="Issue a token").click()
        self.token = tab.locator("#secret").inner_text()
        tab.context.close()
        assert failures == []

    def call(self, method, path, **options):
        headers = {"Authorization": f"Bearer {self.token}", "X-Request-ID": "from-outside"}
        with requests.Session() as session:
            session.trust_env = False
            self.last = answer = session.request(
                method,
                f"{self.address}/api/v1/{path}",
                headers=headers,
                verify=self.machine.certificate,
                **options,
            )
        assert answer.ok, answer.text
        return answer.json()

    def post(self, path, **body):
        return self.call("POST", path, json=body)

    def upload(self, path, content):
        return self.call("POST", path, files={"file": ("file", content)})

    def rows(self, path):
        return self.call("GET", path)["results"]

    def change(self, approver, action, /, **arguments):
        request = self.post("requests/", action=action, arguments=arguments, reason="Founding")
        decided = approver.post(f"requests/{request['id']}/approve/")
        assert decided["status"] == "approved", decided


def market_history():
    names = "EURUSD,GBPUSD,USD-ZERO-1Y,EUR-ZERO-1Y,GBP-ZERO-1Y,SOFR"
    dice, values, rows = Random(1), [1.1, 1.25, 3.6, 2, 3.8, 3.6], [f"date,{names}"]
    for day in (TODAY - timedelta(days=ago) for ago in range(1250, -1, -1)):
        values = [value * dice.gauss(1, 0.003) for value in values]
        rows += [",".join([str(day), *(f"{value:.5f}" for value in values)])] if day.weekday() < 5 else []
    return "\n".join(rows), f"{values[0]:.5f}"


def admit(code, clerk, operator, approver):
    clerk.post(
        "members/", code=code, name=code, lei=lei_of(code), bic=f"{code[:4]}DEF0", clearing_currency="EUR"
    )
    application = clerk.post(f"members/{code}/applications/", products="currency", kind="direct")["id"]
    for role in ("coordinator", "deputy"):
        clerk.post(
            f"members/{code}/contacts/",
            role=role,
            name=role,
            email=f"{role}@example.com",
            phone="+49 69 1234567",
        )
    since = {"member": code, "valid_from": str(TODAY)}
    for currency in ("EUR", "GBP", "USD"):
        clerk.change(
            approver,
            "nominate-account",
            currency=currency,
            bank="NORTH",
            account=f"{code}-{currency}",
            **since,
        )
    for currency in ("USD", "GBP"):
        operator.change(approver, "change-maximum-amount", currency=currency, amount="500000000", **since)
    for each in clerk.call("GET", f"applications/{application}/checklist/")["prerequisites"]:
        if each["missing"]:
            document = clerk.upload(
                f"applications/{application}/evidence/?prerequisite={each['code']}", b"%PDF"
            )
            clerk.post(f"evidence/{document['id']}/review/", accept=True)
    clerk.change(approver, "grant-licence", application=application, valid_from=str(TODAY))
    operator.post(f"margin-pools/{code}-OWN/deposits/", asset_in="EUR", quantity_in="100000000")


def confirm_what_is_awaited(machine, operator):
    entries = [
        StatedEntry(
            f"BANK-{each['currency']}",
            each["currency"],
            money(f"EUR {each['amount']}").amount,
            date.fromisoformat(each["value_date"]),
            references=(each["reference"],),
        )
        for each in operator.rows("payments/?status=open")
    ]
    assert entries
    operator.upload("bank-files/", write_notification(entries, message_id="M1", created_at=NOW))
    assert operator.rows("payments/?status=open") == []


def gauge(machine, name):
    with requests.Session() as session:
        session.trust_env = False
        headers = {"Authorization": f"Bearer {machine.variables['CLEARHOUSE_METRICS_TOKEN']}"}
        text = session.get(f"http://127.0.0.1:{machine.ports['8000']}/metrics", headers=headers).text
    return float(re.search(rf"^clearhouse_{re.escape(name)} (\S+)", text, re.MULTILINE)[1])


def start_house(machine):
    for service in HOUSE:
        machine.start(service)
    for service in HOUSE:
        wait_until(lambda: machine.is_healthy(service))  # noqa: B023


def test_from_an_empty_database_to_a_house_that_clears_and_is_restored(machine, smtp):
    machine.build()
    machine.create_database()
    machine.start("redis")
    wait_until(lambda: machine.is_healthy("redis"))
    for service in ("web", "worker", "beat"):
        assert b"Run `clearhouse migrate`" in machine.run(service, check=False).stderr
    machine.run("migrate")
    start_house(machine)
    machine.start_proxy()

    first = [
        "--administrator",
        "ada",
        "Ada",
        "ada@example.com",
        "--approver",
        "ben",
        "Ben",
        "ben@example.com",
    ]
    machine.run("migrate", ["clearhouse", "first_users", *first])
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path="/usr/bin/chromium")
        ada, ben = (Person(name, machine, smtp, browser) for name in ("ada", "ben"))
        for name, roles in (("cleo", ["approver"]), ("dan", ["operator", "risk"])):
            ada.change(
                ben, "add-user", username=name, name=name.title(), email=f"{name}@example.com", roles=roles
            )
        cleo, dan = (Person(name, machine, smtp, browser) for name in ("cleo", "dan"))

    for use in ("cls", "bank"):
        for currency in ("EUR", "GBP", "USD"):
            dan.change(
                cleo,
                "set-house-account",
                use=use,
                currency=currency,
                bank_bic="XHBKDEF0",
                number=f"{use.upper()}-{currency}",
            )
    dan.change(cleo, "add-own-funds", currency="EUR", amount="50000000")
    history, rate = market_history()
    dan.upload("market-data/", history)
    for run in dan.rows("jobs/?status=failed"):
        dan.post(f"jobs/{run['id']}/run-again/")
    ada.post("nostro-banks/", code="NORTH", name="North Bank", bic="NORTGB20")
    ada.post("nostro-banks/NORTH/tests/", result="passed")
    ada.change(ben, "recognise-bank", bank="NORTH")
    for code in ("ALPHA", "BRAVO"):
        admit(code, ada, dan, ben)
    confirm_what_is_awaited(machine, dan)
    wait_until(lambda: gauge(machine, "jobs_failed") == gauge(machine, "jobs_overdue") == 0, 60)

    # So many trades go to a worker. Outside novation's hours they can only be queued.
    value_date = TODAY + timedelta(days=200)
    value_date = next(
        day
        for ahead in range(400)
        if (day := value_date + timedelta(ahead)).weekday() == 2 and 12 < day.day < 18
    )
    rows = [f"T{number},{TODAY},ALPHA,BRAVO,EURUSD,1000,{rate},{value_date}" for number in range(501)]
    dan.upload("trades/", "\n".join(["trade_id,trade_date,buyer,seller,pair,amount,rate,value_date", *rows]))
    request_id = dan.last.headers["X-Request-ID"]
    wait_until(lambda: request_id in machine.log("worker").read_text())
    wait_until(lambda: gauge(machine, "trades_waiting") == 0)
    jobs = {run["job"]: run["status"] for run in dan.rows(f"jobs/?day={TODAY}")}
    is_open = (jobs.get("open-novation"), jobs.get("close-novation")) == ("done", "waiting")
    assert {trade["status"] for trade in dan.rows("trades/?limit=1000")} == {
        "novated" if is_open else "queued"
    }
    assert (
        gauge(machine, 'request_seconds_count{method="POST",route="api:approvals:approve",status="200"}')
        == 22
    )

    assert machine.stop("beat", "redis") == [0, 0]
    wait_until(lambda: [each for each in smtp.mails if "timetable has stopped" in each["Subject"]])
    assert not any(map(machine.is_healthy, ("web", "beat", "worker")))
    assert b"No job has failed" in machine.run("migrate", ["clearhouse", "tick"]).stdout
    machine.start("redis")
    wait_until(lambda: machine.is_healthy("worker"))

    backup = machine.run("backup").stdout
    assert machine.stop(*(set(HOUSE) - {"beat"})) == [0] * 4
    machine.variables["CLEARHOUSE_DATABASE"] = "restored"
    machine.run("restore", content=backup)
    machine.run("migrate", ["clearhouse", "verify"])
    start_house(machine)
    assert len(dan.rows("trades/?limit=1000")) == 501
    wait_until(lambda: not [each for each in dan.rows("alerts/?open=true") if "stopped" in each["title"]])

    logs = "".join(machine.log(service).read_text() for service in HOUSE)
    assert all(json.loads(line)["level"] for line in logs.splitlines())
    kept = [value for name, value in machine.variables.items() if name.endswith(("KEY", "TOKEN", "PASSWORD"))]
    assert [each for each in (*kept, PASSWORD, dan.token, dan.link.split("/")[-2]) if each in logs] == []
