"""Reading a download as a spreadsheet program would. Workbooks are read by calamine, not by our own code."""

import csv
import io

from python_calamine import CalamineWorkbook


def csv_rows(response):
    assert response.status_code == 200
    return list(csv.reader(io.StringIO(response.getvalue().decode("utf-8-sig"), newline="")))


def workbook_rows(response):
    """Each sheet's rows, by its title."""
    assert response.status_code == 200
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(response.getvalue()))
    return {title: workbook.get_sheet_by_name(title).to_python() for title in workbook.sheet_names}
