"""Loading the files that a feed leaves in a folder."""

import time
from datetime import datetime
from hashlib import sha256
from pathlib import Path

from django.conf import settings
from django.urls import reverse

from backoffice.files.limits import MAXIMUM_FILE_BYTES
from backoffice.files.text import clean
from backoffice.notices.alerts import raise_alert
from clearing.market.publishing import publish
from clearing.market.readers import read_market_data
from rulebook.errors import HouseError

# Half a table reads as well as a whole one, so a file is left alone until it has stopped growing.
_SETTLING_SECONDS = 5


def folder() -> Path:
    return Path(settings.DATA_FOLDER, "market", "inbox")


def collect(now: datetime) -> None:
    """Empty the folder, oldest file first. One that cannot be loaded blocks no other."""
    written = {path: path.stat().st_mtime for path in folder().glob("[!.]*") if path.is_file()}
    for path in sorted(written, key=lambda path: (written[path], path.name)):
        if abs(time.time() - written[path]) >= _SETTLING_SECONDS:
            try:
                _collect(path, now)
            except OSError as error:
                _alert(path, path.name, f"It cannot be opened or moved: {error.strerror}.", now)


def _collect(path: Path, now: datetime) -> None:
    with path.open("rb") as file:
        content = file.read(MAXIMUM_FILE_BYTES + 1)
    try:
        publish(read_market_data(content), source=path.name, actor=None, now=now)
    except HouseError as error:
        # Feeds use one name over and over.
        kept = path.parent / "refused" / f"{sha256(content).hexdigest()[:8]}-{path.name[-50:]}"
        kept.parent.mkdir(exist_ok=True)
        kept.with_name(f"{kept.name}.cause.txt").write_text(f"{clean(str(error))}\n", encoding="utf-8")
        path.replace(kept)
        _alert(path, kept.name, f"It is kept as refused/{kept.name}. The cause: {error}", now)
    else:
        path.unlink()


def _alert(path: Path, key: str, detail: str, now: datetime) -> None:
    title = f"The market data file {clean(path.name)} was not loaded"
    link = reverse("market:deliveries")
    raise_alert(f"market-file:{clean(key)[:150]}", title, detail=clean(detail), link=link, now=now)
