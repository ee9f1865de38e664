"""One awkward text, followed from a file to every place where it comes out again."""

import csv
import io
from dataclasses import replace
from email import message_from_bytes, policy
from itertools import chain

import pygal
import pytest
from lxml import etree, html

from backoffice.notices import mail
from backoffice.pages.charts import chart_options, drawn
from clearing.payments.messages.orders import write_order
from clearing.payments.models import BankFile
from clearing.trades.models import Trade
from tests.backoffice.uploads.tables import USUAL, line, table
from tests.clearing.payments.messages.examples import ORDER
from tests.clearing.payments.strays import stray_credit
from tests.exports import csv_rows, workbook_rows
from tests.reading import words
from tests.uploading import press, preview
from tests.users import api_client, signed_in

TEXT = "=1+1\"'><mark>&amp;{{7}}]]>é"


def shows_it_as_text(page):
    return TEXT in words(page) and not html.fromstring(page.content).xpath("//mark")


def as_cell(text):
    csv.writer(cell := io.StringIO(), lineterminator="").writerow([text])
    return cell.getvalue()


def test_in_pages_and_spreadsheets(house):
    client, cell = signed_in(house.maker), as_cell(TEXT)
    for field in USUAL:
        assert shows_it_as_text(preview(client, "/trades/upload/", table(line(cell, **{field: cell}))))
    api_client(house.maker).post(
        "/api/v1/uploads/",
        table(line("A1")),
        content_type="text/csv",
        query_params={"kind": "trades", "filename": TEXT},
    )
    previewed = preview(client, "/trades/upload/", table(line(cell, seller=cell)))
    loaded = press(client, previewed, "confirm")
    lists = [client.get(address) for address in ("/uploads/", "/trades/", "/audit/")]
    for page in (previewed, loaded, client.get(Trade.objects.get().get_absolute_url()), *lists):
        assert shows_it_as_text(page), page.request["PATH_INFO"]
    for address in ("/uploads/", "/trades/"):
        assert f"'{TEXT}" in chain(*csv_rows(client.get(address, {"export": "csv"})))
        (sheet,) = workbook_rows(client.get(address, {"export": "xlsx"})).values()
        assert TEXT in chain(*sheet)


def test_in_a_file_name(house):
    name = 'a"; filename="b.html\r\nSet-Cookie: c\u202e.xml'
    api_client(house.maker).post(
        "/api/v1/bank-files/", stray_credit(house), content_type="text/xml", query_params={"filename": name}
    )
    file = BankFile.objects.latest("pk")
    download = signed_in(house.maker).get(f"{file.get_absolute_url()}download/")
    header = message_from_bytes(download.serialize_headers(), policy=policy.HTTP)
    assert header.get_filename() == 'a"; filename="b.html Set-Cookie: c.xml'
    assert (header.get_content_disposition(), header["Set-Cookie"]) == ("attachment", None)


@pytest.mark.parametrize("line_end", ["\r\n", "\n", "\x85", "\u2028"])
def test_in_mail_headers(house, mailoutbox, line_end):
    mail.send_waiting(house.now)
    mailoutbox.clear()
    mail.post(
        ["a@example.com", "b@example.com\nBcc: c@example.com"], f"{TEXT}{line_end}Bcc: c@example.com", ""
    )
    mail.send_waiting(house.now)
    (sent,) = (message_from_bytes(each.message().as_bytes(), policy=policy.default) for each in mailoutbox)
    assert (sent["To"], sent["Bcc"]) == ("a@example.com", None)
    assert sent["Subject"].strip() == f"[Clearhouse] {TEXT} Bcc: c@example.com"


def test_in_a_payment_order():
    order = etree.fromstring(write_order(replace(ORDER, creditor=replace(ORDER.creditor, account=TEXT))))
    assert order.findtext(".//{*}CdtrAcct/{*}Id/{*}Othr/{*}Id") == TEXT


def test_in_a_chart():
    chart = pygal.Bar(x_labels=[TEXT], **chart_options())
    chart.add(TEXT, [1])
    drawing = html.fromstring(drawn(chart, TEXT))
    assert (drawing.get("aria-label"), drawing.xpath("//mark")) == (TEXT, [])
    assert TEXT in drawing.text_content()
