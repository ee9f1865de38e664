import random
from dataclasses import replace

import pytest

from clearing.payments.messages.orders import write_order
from clearing.payments.messages.reading import is_bank_file, read_bank_file
from rulebook.errors import Unreadable
from rulebook.money import AMOUNT_LIMIT
from tests.clearing.payments.messages.examples import FIXTURES, ORDER, fixture

NAMES = sorted(path.name for path in FIXTURES.iterdir())
WAYS_TO_SAVE = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "Windows code page": lambda text: text.replace("UTF-8", "windows-1252").encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: f"\n \n{text}\n\n".encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
}
SPLINTERS = [
    *(b"", b"\x00", b"\xff", b"\n", b"-", b",", b".", b"/", b"<", b"9" * 40, b"NaN", b"1E999", b"x" * 300),
    *(b"\n:20:", b"\n:61:", b"\n-}", b"{4:", b"&#9;", "\u0663\u00b2".encode()),
]


@pytest.mark.parametrize("way", WAYS_TO_SAVE)
@pytest.mark.parametrize("name", NAMES)
def test_the_way_a_file_is_saved_changes_nothing(name, way):
    content = WAYS_TO_SAVE[way](fixture(name).decode())
    assert is_bank_file(content)
    assert read_bank_file(content) == read_bank_file(fixture(name))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (write_order(ORDER), "pacs.009 is a payment order"),
        (write_order(replace(ORDER, direct_debit=True)), "pacs.010 is a payment order"),
        (fixture("mt910.fin", ("O910", "O202")), "MT202 is a payment order"),
        (b":20:A\n:21:B\n:32A:260317EUR5,\n:58A:ALDRDEFF", "MT202 is a payment order"),
        (fixture("mt910.fin", ("O910", "O942")), "MT942 is not read"),
        (b'<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.056.001.08"/>', "camt.056 is not read"),
        (fixture("camt054.xml")[:400], "not well-formed"),
        (fixture("mt940.sta")[:120], "no closing balance"),
        (fixture("camt054.xml", ("<Document", "<!DOCTYPE Document><Document")), "DOCTYPE"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bank_file_that_is_not_read_is_still_recognised_and_gets_its_true_cause(content, cause):
    assert is_bank_file(content)
    with pytest.raises(Unreadable, match=cause):
        read_bank_file(content)


@pytest.mark.parametrize(
    "content", [b"", b"\xff\xfe\x00", b"id,time\nT1,10:20:25\n", b"<FpML><trade/></FpML>", b'{"id": 1}']
)
def test_anything_else_is_no_bank_file(content):
    assert not is_bank_file(content)
    with pytest.raises(Unreadable):
        read_bank_file(content)


@pytest.mark.parametrize("name", NAMES)
def test_a_damaged_file_is_unreadable_or_can_be_stored(name):
    chance = random.Random(name)
    for _ in range(400):
        content = bytearray(fixture(name))
        for _ in range(chance.randint(1, 2)):
            start = chance.randrange(len(content))
            content[start : start + chance.choice([0, 1, 1, 3, 30])] = chance.choice(SPLINTERS)
        is_bank_file(bytes(content))
        try:
            message = read_bank_file(bytes(content))
        except Unreadable as refusal:
            prose = str(refusal)
        else:
            assert_storable(message)
            prose = " ".join([*message.warnings, *(rejection.reason for rejection in message.rejections)])
        assert b"\x00" not in prose.encode()


def assert_storable(message):
    texts = [reference for each in (*message.entries, *message.rejections) for reference in each.references]
    for entry in message.entries:
        assert abs(entry.amount) < AMOUNT_LIMIT
        assert len(entry.currency) == 3
        texts += [entry.account, entry.bank_reference]
    assert all(len(text) <= 140 and b"\x00" not in text.encode() for text in texts)
