"""The manual's links lead somewhere, and its table of clauses agrees with the code."""

import ast
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
CLAUSES = (DOCS / "clauses.md").read_text()
SOURCE = ("rulebook", "backoffice", "members", "clearing", "settlement", "templates")

LINK = re.compile(r"\[([^]]*)]\(([^)\s]+)\)")
TEXTS = ("Chapter VIII", "Chapter I", "FCM II", "Appendix 13", "Committee rules", "Auction rules")
NUMBER = r"(?:[12]\d|[1-9])(?:\.(?:[12]\d|[1-9]))*(?!\.?\d)"
PARAGRAPHS = r"(?: \(\w{1,3}\)(?: \d\d?\b)?)*"
CITATION = re.compile(
    rf"(?:(?P<text>{'|'.join(TEXTS)})(?:, clause)? (?P<part>Part \d )?(?:Subpart A )?|(?<![\w.,$-]))"
    rf"(?P<number>{NUMBER})(?P<paragraphs>{PARAGRAPHS})",
    re.IGNORECASE,
)
# Where a clause comes without its text, it is one of those that the file is about.
USUAL_TEXTS = {
    "committee": ("Committee rules",),
    "defaults": ("Chapter I", "Auction rules", "Chapter VIII"),
    "circulars": ("Chapter I", "Chapter VIII"),
    "movements": ("Chapter I Part 3", "Chapter VIII"),
    "": ("Chapter VIII", "FCM II"),
}


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", prose(page))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def links(page):
    """Each link within the project, as the file and the anchor that it leads to."""
    for _, address in LINK.findall(prose(page)):
        if not re.match(r"\w+:", address):
            path, _, anchor = address.partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


@cache
def names_in(path):
    statements = ast.parse(path.read_text()).body
    targets = [
        one for each in statements for one in getattr(each, "targets", [getattr(each, "target", each)])
    ]
    return {getattr(each, "name", None) or getattr(each, "id", None) for each in targets}


def steps(clause):
    return tuple(re.findall(r"\w+", clause))


@cache
def listed():
    """The clauses of each text that have a row or a mention under it."""
    found = defaultdict(set)
    for section in CLAUSES.split("\n## "):
        text = section.partition("\n")[0]
        for cell in re.findall(
            r"(?m)^(?:\| |Legal terms: |As in Part 3: |Met in part: )((?:Part )?\d[^|\n]*)", section
        ):
            for part, clause in re.findall(rf"(Part \d )?({NUMBER}{PARAGRAPHS})", cell):
                found[f"{text} {part}".strip().lower()].add(steps(clause))
    return found


def citations(line):
    """A bare 3.6 may be a rate, so it counts only in the brackets of a remark or as a string of its own."""
    for found in CITATION.finditer(line):
        before, after, dots = line[: found.start()], line[found.end() :], found["number"].count(".")
        in_brackets = re.search(r"\s\(([^()]*([,;]| and| to) )?$", before) and re.match(r"\)[.:]|;", after)
        alone = re.search(r'(?<!Decimal\()"$', before) and after.startswith('"')
        is_marked = found["paragraphs"] or in_brackets or alone or before.endswith("§ ")
        if found["text"] or dots > 1 or (dots and is_marked):
            text = found["text"] and f"{found['text']} {found['part'] or ''}".strip()
            yield text, found["number"] + found["paragraphs"]


def has_row(text, clause):
    """The row may be for the clause, for one around it, or for a part of it."""
    cited = steps(clause)
    return any(row[: len(cited)] == cited[: len(row)] for row in listed()[text.lower()])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_to_a_file_and_a_heading(page):
    broken = [
        f"{path}#{anchor}"
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert broken == []


def test_the_index_lists_every_page_and_every_picture_is_shown():
    index = DOCS / "README.md"
    assert {path for path, _ in links(index)} >= set(DOCS.glob("*.md")) - {index}
    assert {path for page in PAGES for path, _ in links(page)} >= set(DOCS.glob("images/*"))


def test_every_clause_names_code_and_a_test_that_exist():
    rows = [row.split(" | ") for row in re.findall(r"(?m)^\| ((?:Part )?\d.*) \|$", CLAUSES)]
    assert len(rows) > 100
    for clause, _, code, tests in rows:
        named = [(label.strip("`"), path) for label, path in LINK.findall(code)]
        assert named, clause
        assert LINK.search(tests), clause
        for label, path in LINK.findall(tests):
            if not path.startswith("../demo/drills/"):
                named.append((f"test_{label.lower().replace(' ', '_')}", path))
        assert [name for name, path in named if name not in names_in(DOCS / path)] == [], clause


def test_every_clause_that_the_source_cites_has_a_row():
    files = [
        path for folder in SOURCE for kind in ("py", "html") for path in ROOT.glob(f"{folder}/**/*.{kind}")
    ]
    cited, missing = set(), set()
    for path in (each for each in files if "migrations" not in each.parts):
        name = str(path.relative_to(ROOT))
        usual = next(texts for word, texts in USUAL_TEXTS.items() if word in name)
        for line in path.read_text().splitlines():
            for text, clause in citations(line) if re.search(r"\d", line) else ():
                cited.add((text, clause))
                if not any(has_row(each, clause) for each in ([text] if text else usual)):
                    missing.add(f"{name}: {text or ' or '.join(usual)} {clause}")
    assert not missing, "\n".join(sorted(missing))
    assert cited >= {
        (None, "3.3.3.1 (7)"),
        (None, "3.12"),
        ("Appendix 13", "14"),
        ("Chapter I Part 2", "6.2"),
    }
