""".xls, .xlsb and .ods, read through calamine."""

from datetime import date, datetime
from pathlib import Path

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from gost_threads.messages import files
from gost_threads.sheets.encoding import mend_code_page
from gost_threads.sheets.errors import FileError
from gost_threads.sheets.model import Area, GridSheet, Row, Value


def read_binary(path: Path, *, may_lack_code_page: bool) -> list[GridSheet]:
    mend = mend_code_page if may_lack_code_page else str
    try:
        # From a file object, so that calamine goes by the content and not by the name.
        with open(path, "rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        sheets = []
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name)
                rows = [
                    (number, {c: mend(v) if isinstance(v, str) else v for c, v in cells.items()})
                    for number, cells in _rows(sheet)
                ]
                is_hidden = about.visible != SheetVisibleEnum.Visible
                sheets.append(GridSheet(mend(about.name), rows, _merges(sheet), is_hidden))
    except PasswordError:
        raise FileError(files.ENCRYPTED(path=path)) from None
    except BaseException as error:
        # A malformed file can make the Rust code panic, and that is no Exception.
        if not isinstance(error, CalamineError) and type(error).__name__ != "PanicException":
            raise
        raise FileError(files.DAMAGED(path=path, reason=error)) from error
    return sheets


def _rows(sheet: CalamineSheet) -> list[Row]:
    # iter_rows would shift the columns when column A is empty.
    lines = enumerate(sheet.to_python(skip_empty_area=False), start=1)
    rows = (
        (number, {column: _value(v) for column, v in enumerate(line, start=1) if v != ""})
        for number, line in lines
    )
    return [row for row in rows if row[1]]


def _value(value: object) -> Value:
    if isinstance(value, str | bool | float | datetime):
        return value
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day)
    return float(value) if isinstance(value, int) else str(value)


def _merges(sheet: CalamineSheet) -> list[Area]:
    corners = sheet.merged_cell_ranges or []
    return [Area(top + 1, left + 1, end[0] + 1, end[1] + 1) for (top, left), end in corners]
