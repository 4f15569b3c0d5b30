"""Making and reading the files that tests use. Reading is openpyxl's, not our own."""

import csv
import zipfile
from pathlib import Path

import openpyxl
import xlsxwriter

ROOT = Path(__file__).parents[2]
WORKBOOKS = ROOT / "workbook"


def printed(name):
    """Figures as our copy of a standard prints them, damage and all."""
    with open(ROOT / "tests" / "printed" / f"{name}.csv", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def make_workbook(path, rows, finish=lambda book, sheet: None, **options):
    with xlsxwriter.Workbook(path, options) as book:
        sheet = book.add_worksheet("BOM")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        finish(book, sheet)
    return path


def load(path, **options):
    with open(path, "rb") as file:
        return openpyxl.load_workbook(file, **options)


def values(path, sheet=None):
    book = load(path, data_only=True)
    return [list(row) for row in (book[sheet] if sheet else book.worksheets[0]).values]


def column(path, heading, sheet=None):
    """The values below a heading, wherever it is."""
    rows = values(path, sheet)
    top = next(index for index, row in enumerate(rows) if heading in row)
    return [row[rows[top].index(heading)] for row in rows[top + 1 :]]


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def write_parts(path, content):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in content.items():
            archive.writestr(name, part)
    return path


def edit_part(path, name, edit):
    content = parts(path)
    edited = edit(content[name])
    assert edited != content[name]
    return write_parts(path, content | {name: edited})


def changed_parts(before, after):
    old, new = parts(before), parts(after)
    return {name for name in old.keys() | new.keys() if old.get(name) != new.get(name)}


def edit_tables(path, edit, source=WORKBOOKS / "gost-threads-en.xlsx"):
    """A plant's copy of the template, saved by another program."""
    book = load(source)
    edit(book)
    book.save(path)
    return path


def find_row(sheet, first):
    return next(row for row in sheet.iter_rows() if row[0].value == first)


def change_m10_bar(book):
    find_row(book["Bars"], "M10")[4].value = 9.8
