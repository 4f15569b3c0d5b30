"""The template workbook: a process sheet, the functions, a self-test and the live tables."""

import io
import re
import zipfile
from pathlib import Path

from gost_threads.core.tables import STANDARD, Tables
from gost_threads.functions.active_tables import answering_from
from gost_threads.jobs.template.book import BUILD_DATE, Book
from gost_threads.jobs.template.help_sheets import add_about_sheet, add_functions_sheet
from gost_threads.jobs.template.process_sheet import add_process_sheet
from gost_threads.jobs.template.self_test import add_self_test_sheet
from gost_threads.jobs.template.table_sheets import add_record_sheet, add_table_sheet
from gost_threads.messages import template as words
from gost_threads.plant.layout import TABLES
from gost_threads.sheets.errors import FileError
from gost_threads.sheets.xlsx.package import unzip_parts, zip_parts

# XlsxWriter cannot store an empty text as a formula's result.
_EMPTY_RESULT = re.compile(rb"(<c [^>]*)(><f>[^<]*</f><v></v>)")


def build_template(language: str, host: str = "excel", tables: Tables = STANDARD) -> bytes:
    """The same bytes each time. A plant's changes in `tables` are carried into the new copy."""
    written = io.BytesIO()
    book = Book(written, language, host, tables)
    with answering_from(tables):
        add_process_sheet(book)
        add_functions_sheet(book)
    add_self_test_sheet(book)
    add_about_sheet(book)
    for table in TABLES:
        add_table_sheet(book, table)
    add_record_sheet(book)
    book.close()

    parts = unzip_parts(written)
    parts = {name: _EMPTY_RESULT.sub(rb'\1 t="str"\2', xml) for name, xml in parts.items()}
    result = io.BytesIO()
    zip_parts(result, parts)
    return result.getvalue()


def check_replaceable(path: Path) -> None:
    """A template that a spreadsheet has saved since we built it may be a plant's only copy."""
    if not path.is_file() or not path.stat().st_size:
        return
    try:
        with zipfile.ZipFile(path) as archive:
            properties = archive.read("docProps/core.xml").decode()
    except (OSError, KeyError, ValueError, zipfile.BadZipFile):
        properties = ""
    if properties.count(BUILD_DATE.isoformat()) != 2:  # created and modified
        raise FileError(words.EXISTS(path=path))
