import pytest

from backoffice.files import archives, formats, json, xml
from backoffice.files.formats import Format
from backoffice.files.limits import MAXIMUM_FILE_BYTES, MEGABYTE
from tests.backoffice.files.examples import refused, zipped


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [("\n <a/>", Format.XML), ('[\n{"a": 1}]', Format.JSON), ("[Draft] Trades\na,b", Format.TABLE)],
)
def test_a_format_is_known_by_its_content(text, expected, encoding):
    assert formats.detect(text.encode(encoding)) is expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b" \r\n", "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0", ".xls"),
        pytest.param(zipped({"a": "1", "b": "2"}), "exactly one file", id="two files"),
        pytest.param(zipped({"a": "1"})[:-10], "damaged or cut short", id="cut"),
    ],
)
def test_a_file_that_is_not_read_is_called_what_it_is(content, cause):
    with refused(cause):
        formats.detect(formats.unwrap(content))


def test_a_zipped_file_is_unpacked():
    assert formats.unwrap(zipped({"data/": "", "data/a.csv": "a,b", "__MACOSX/._a.csv": "x"})) == b"a,b"


def test_a_file_over_the_size_limit_is_refused():
    with refused("larger than 50 MB"):
        formats.unwrap(b"x" * (MAXIMUM_FILE_BYTES + 1))


def test_an_archive_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(archives, "MAXIMUM_UNPACKED_BYTES", MEGABYTE)
    with refused("unpacks to more than 1 MB"):
        formats.unwrap(zipped({"a.csv": "0" * (MEGABYTE + 1)}))


@pytest.mark.parametrize(
    ("declared", "actual"), [("UTF-16", "utf-8"), ("UTF-8", "utf-16"), ("windows-1251", "cp1251")]
)
def test_xml_is_decoded_by_its_bytes_and_then_by_its_declaration(declared, actual):
    root = xml.parse(f'\n<?xml version="1.0" encoding="{declared}"?>\n<a>Москва</a>'.encode(actual))
    assert (root.text, xml.line(root)) == ("Москва", 3)


@pytest.mark.parametrize(
    ("content", "cause", "line"),
    [
        (b"<a>\n<b></a>", "not well-formed", 2),
        (b'<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "DOCTYPE", None),
        pytest.param(b"<a>" * 300, "nested too deeply", 1, id="deep"),
    ],
)
def test_broken_or_unsafe_xml_is_refused(content, cause, line):
    with refused(cause, line=line):
        xml.parse(content)


def test_json_keeps_every_digit_and_the_line_of_each_object():
    first, second = json.parse(b'[{"a": 123456789012345.67, "b": "}{"},\n\n{"c": {}}]')
    assert (first["a"], first.line, second.line) == ("123456789012345.67", 1, 3)


@pytest.mark.parametrize(
    ("content", "cause", "line"),
    [
        (b'{"a": 1,\n}', "not valid JSON", 2),
        (b'[\n{"a": 1, "a": 2}]', "is given twice", 2),
        (b"[" * 21, "20 levels of nesting", 1),
    ],
)
def test_broken_or_doubtful_json_is_refused(content, cause, line):
    with refused(cause, line=line):
        json.parse(content)
