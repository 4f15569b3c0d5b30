"""The sheets of a file in any format that we read."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from gost_threads.sheets.delimited import DelimitedSheet
from gost_threads.sheets.detect import Format, detect
from gost_threads.sheets.model import GridSheet, Sheet
from gost_threads.sheets.xlsx.workbook import open_workbook


@contextmanager
def open_sheets(path: Path) -> Iterator[Sequence[Sheet]]:
    found = detect(path)
    if found is Format.XLSX:
        with open_workbook(path) as book:
            yield book.sheets
    elif found is Format.CSV:
        yield [DelimitedSheet(path)]
    else:
        yield _read_whole(path, found)


def _read_whole(path: Path, found: Format) -> list[GridSheet]:
    from gost_threads.sheets import binary, markup  # slow to import, and seldom needed

    if found is Format.HTML:
        return markup.read_html(path)
    if found is Format.XML_2003:
        return markup.read_xml_2003(path)
    sheets = binary.read_binary(path, may_lack_code_page=found is Format.XLS)
    if found is Format.ODS:
        merges = markup.ods_merges(path)
        for sheet in sheets:
            sheet.merges = merges.get(sheet.name, [])
    return sheets
