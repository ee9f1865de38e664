"""Sending sheets, or a stored file, to the browser."""

import re
from collections.abc import Callable, Sequence
from io import BytesIO
from tempfile import TemporaryFile

from django.http import FileResponse, HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header

from backoffice.pages.errors import not_exported
from backoffice.pages.exports import delimited, workbooks
from backoffice.pages.exports.sheets import Sheet

_NAME_LENGTH = 120


def spreadsheet(
    request: HttpRequest,
    extension: str,
    name: str,
    count: Callable[[], int],
    sheets: Callable[[], Sequence[Sheet]],
) -> HttpResponseBase:
    """No row is read for a file that is refused, and none is counted for one that has no limit."""
    if extension == "csv":
        return attached(
            StreamingHttpResponse(delimited.written(sheets()), delimited.CONTENT_TYPE), name, "csv"
        )
    if extension != "xlsx":
        return not_exported(request, "There is no such format. Choose one that the page offers.")
    if (rows := count()) > workbooks.MAXIMUM_ROWS:
        limit = f"An XLSX file holds {workbooks.MAXIMUM_ROWS:,} rows at most, and these are {rows:,}."
        return not_exported(request, f"{limit} Narrow the filters, or take CSV, which has no limit.")
    file = TemporaryFile()  # noqa: SIM115 - the response closes it
    workbooks.write(sheets(), file)
    file.seek(0)
    return attached(FileResponse(file, content_type=workbooks.CONTENT_TYPE), name, "xlsx")


def attached(response: HttpResponseBase, name: str, extension: str) -> HttpResponseBase:
    plain = "-".join(re.findall(r"\w+", name))[:_NAME_LENGTH]
    response["Content-Disposition"] = str(content_disposition_header(True, f"{plain}.{extension}"))
    return response


def attachment(name: str, content: bytes | memoryview) -> FileResponse:
    """A stored file, which a browser saves and never shows."""
    return FileResponse(
        BytesIO(content), as_attachment=True, filename=name, content_type="application/octet-stream"
    )
