"""What a page says, as a person reads it."""

from lxml import html


def words(response):
    assert response.status_code == 200
    return _spaced(html.fromstring(response.content.decode()))


def rows(response):
    """The text of each row in the bodies of its tables."""
    assert response.status_code == 200
    return [_spaced(row) for row in html.fromstring(response.content.decode()).xpath("//tbody/tr")]


def _spaced(element):
    for cell in element.xpath(".//td | .//th | .//dt | .//dd | .//div"):
        cell.tail = f" {cell.tail or ''}"
    return " ".join(element.text_content().split())
