"""The real `clearhouse demo`, with its own database, broker, workers, beat and web server."""

import os
import re
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import psutil
import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

ROOT = Path(__file__).parents[2]
A_DAY_OF_JOBS = 120_000


class Demo:
    def __init__(self, folder):
        self.folder = folder
        self.process = self.clearhouse("demo", "--port", "0")

    def clearhouse(self, *arguments):
        named = ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE")
        return subprocess.Popen(
            [sys.executable, ROOT / "manage.py", *arguments, "--data", self.folder],
            env={name: value for name, value in os.environ.items() if name not in named},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def address(self):
        said = ""
        for line in self.process.stdout:
            said += line
            if found := re.search(r"ready at (\S+)", line):
                return found[1]
        pytest.fail(said)

    def servers(self):
        postgres = psutil.Process(int((self.folder / "postgres" / "postmaster.pid").read_text().split()[0]))
        return [postgres, *postgres.children(), *psutil.Process(self.process.pid).children(recursive=True)]

    def stop(self):
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(timeout=60)


@pytest.fixture
def demo(tmp_path):
    demo = Demo(tmp_path / "demo")
    with demo.process:
        yield demo
        demo.stop()


def move_clock(tab, button, arriving_at):
    """The bar has its buttons again once the worker has run every job on the way."""
    bar = tab.get_by_role("region", name="Demo")
    with tab.expect_navigation():
        bar.get_by_role("button", name=button).click()
    expect(tab.locator(".house-clock")).to_contain_text(re.compile(arriving_at), timeout=A_DAY_OF_JOBS)
    expect(bar.get_by_role("button", name=button)).to_be_visible(timeout=A_DAY_OF_JOBS)
    tab.reload()


def variation_margin(tab, account):
    figure = tab.locator(".stats div", has_text=f"Variation margin so far, {account}").locator("dd")
    return Decimal(re.sub(r"[^\d.-]", "", figure.inner_text().replace("\N{MINUS SIGN}", "-")))


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_an_uploaded_trade_is_novated_margined_and_settled(open_tab, demo):
    tab = open_tab(demo.address())
    assert tab.request.get("/healthz").status == 200
    tab.goto("/trades/upload/")
    tab.get_by_label("Username").fill("operator")
    tab.get_by_label("Password").fill("clearhouse")
    tab.get_by_role("button", name="Sign in").click()
    tab.locator("input[type=file]").set_input_files(ROOT / "static" / "examples" / "fx-trades.csv")
    tab.get_by_role("button", name="Preview").click()
    tab.get_by_role("button", name="Load", exact=True).click()
    expect(tab.locator(".stats div", has_text="Novated").locator("dd")).to_have_text("3", timeout=30_000)
    tab.get_by_role("link", name="FX-1001").click()

    # ALPHA bought EUR 25m at 1.0875, and the ECB's rate that day was 1.1476. The rest is forward points.
    move_clock(tab, "Next day", r"Mon 16 Mar 2026\s+07:0")
    gain = variation_margin(tab, "ALPHA-P1")
    assert abs(gain - 1_502_500) < 10_000
    assert variation_margin(tab, "BRAVO-P1") == -gain

    move_clock(tab, "Next day", r"Tue 17 Mar 2026\s+07:0")
    cycle = tab.get_by_role("listitem").filter(has_text="CLS cycle of 2026-03-17")
    expect(cycle).to_contain_text("Collecting", timeout=30_000)
    for stop in ("07:3", "08:0", "09:0", "09:3", "10:3"):
        move_clock(tab, "Next job", stop)
    expect(cycle).to_contain_text("Settled", timeout=30_000)
    # The gain went back with the flows. What is left is one night's discounting, until tonight's close.
    assert abs(variation_margin(tab, "ALPHA-P1")) < 27_187_500 * 0.05 / 360
    tab.close()

    servers = demo.servers()
    assert demo.stop() == 0
    psutil.wait_procs(servers, timeout=5)
    assert list(filter(is_alive, servers)) == []
    verify = demo.clearhouse("verify")
    report, _ = verify.communicate(timeout=120)
    assert verify.returncode == 0, report
