"""Any ordinary file, told by its content."""

import codecs
import csv
import io
import zipfile

import pytest
import xlwt

from gost_threads.sheets import detect
from tests.support.files import column, edit_part, load, make_workbook, parts, values, write_parts

ROWS = [
    ["Наименование", "Материал", "Масса"],
    ["Болт М10х1,25", "ВТ6", "0,5"],
    ['Труба 1/2"; =А', "45", "2"],
]


def as_text(separator, ending="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending).writerows(ROWS)
    return text.getvalue()


@pytest.mark.parametrize("separator", [";", ",", "\t", "|"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866"]
)
def test_csv_comes_out_in_the_dialect_that_it_came_in(folder, run, encoding, separator):
    (folder / "bom.csv").write_bytes(as_text(separator).encode(encoding))
    assert run("bom", folder / "bom.csv", "--lang", "ru")[0] == 0
    written = (folder / "bom-threads.csv").read_bytes()
    assert written.startswith(as_text(separator).partition("\r")[0].encode(encoding))
    lines = written.decode(encoding).split("\r\n")
    assert all(
        new.startswith(old)
        for old, new in zip(as_text(separator).split("\r\n"), lines, strict=True)
    )
    header, bolt, pipe = csv.reader(lines[:3], delimiter=separator)
    assert (bolt[header.index("Стержень, мм")], len(pipe)) == ("9,84", len(header))
    assert bolt[3] == ("M10x1,25-6g" if encoding.startswith("cp") else "M10×1,25-6g")
    run("bom", folder / "bom-threads.csv", "--in-place", "--lang", "ru")
    assert (folder / "bom-threads.csv").read_bytes() == written


@pytest.mark.parametrize(
    ("content", "line"),
    [
        (b"thread,mass\nM10x1.25-6g,0.5\n", 'M10x1.25-6g,0.5,"M10×1,25-6g",9.87,OK\n'),
        (b"thread\nM10x1,25-6g\nM12x1,5-6g", "M10x1,25-6g;M10×1,25-6g;9,87;OK\n"),
        (b"M10x1,25-6g\nM12x1,5-6g", "M10x1,25-6g;M10×1,25-6g;9,87;OK\n"),
        (
            b"item\nBolt M10x1,25, zinc\nBolt M8, zinc\n",
            "Bolt M10x1,25, zinc;M10×1,25-6g;9,87;OK\n",
        ),
        (b"sep=|\rthread|x\rM10x1,25-6g|1\r", "M10x1,25-6g|1|M10×1,25-6g|9.87|OK\r"),
        (b'item;note\n"Bolt\nM10x1,25";"a""b"\n', 'M10x1,25";"a""b";M10×1,25-6g;9,87;OK\n'),
    ],
)
def test_separators_and_decimal_commas(folder, run, content, line):
    (folder / "bom.csv").write_bytes(content)
    assert run("bom", folder / "bom.csv", "--columns", "bar")[0] == 0
    assert line in (folder / "bom-threads.csv").read_bytes().decode("utf-8-sig")


def test_a_field_split_by_an_unquoted_comma_is_refused(folder, run):
    (folder / "bom.csv").write_bytes(b"thread,qty\nM8,1\nM10x1,25,4\n")
    code, said = run("bom", folder / "bom.csv")
    assert (code, "row 3: the line has more fields" in said) == (1, True)


def test_text_stays_text(folder, run):
    (folder / "bom.csv").write_bytes(b"thread;note;code;qty\nM10;=1+1;007;2,5\n")
    run("bom", folder / "bom.csv", "-o", folder / "out.xlsx")
    cells = load(folder / "out.xlsx").active[2][1:4]
    assert [(cell.value, cell.data_type) for cell in cells] == [
        ("=1+1", "s"),
        ("007", "s"),
        (2.5, "n"),
    ]
    run("bom", folder / "out.xlsx", "-o", folder / "back.tsv")
    assert "M10\t'=1+1\t007\t2.5\t" in (folder / "back.tsv").read_text("utf-8-sig")


def write_xls(path, spell=str):
    book = xlwt.Workbook()
    sheet = book.add_sheet("BOM")
    for row, line in enumerate([ROWS[0], ROWS[1], ["Болт М10"]]):
        for index, text in enumerate(line, start=1):  # column A is empty
            if (row, index) != (1, 2):
                sheet.write(row, index, spell(text))
    sheet.write_merge(1, 2, 2, 2, spell("латунь"))
    book.save(path)


HTML = """<html><meta charset="windows-1251"><table><tr><th>Наименование<th>Материал
<tr><td>Болт <b>М10</b>х1,25<td rowspan="2">латунь<tr><td>Болт&nbsp;М10</table>"""
XML = """<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="BOM"><Table>
<Row><Cell><Data>Наименование</Data></Cell><Cell ss:Index="3"><Data>Материал</Data></Cell></Row>
<Row><Cell><Data>Болт М10х1,25</Data></Cell>
<Cell ss:Index="3" ss:MergeDown="1"><Data>латунь</Data></Cell></Row>
<Row><Cell><Data>Болт М10</Data></Cell></Row></Table></Worksheet></Workbook>"""
BRASS_BARS = [9.83, 9.81]


@pytest.mark.parametrize(
    "write",
    [
        write_xls,
        lambda path: write_xls(path, lambda text: text.encode("cp1251").decode("cp1252")),
        lambda path: path.write_bytes(HTML.encode("cp1251")),
        lambda path: path.write_bytes(XML.encode("utf-8-sig")),
    ],
    ids=["xls", "no code page", "html", "xml"],
)
def test_what_is_named_xls(folder, run, write):
    write(folder / "bom.xls")
    code, said = run("bom", folder / "bom.xls")
    assert (code, "a new workbook was made" in said) == (0, True)
    assert column(folder / "bom-threads.xlsx", "Bar, mm") == BRASS_BARS
    assert "cannot be patched" in run("bom", folder / "bom.xls", "--in-place")[1]


def test_ods(folder, run, calc):
    write_xls(folder / "bom.xls")
    calc.open(folder / "bom.xls")
    calc.save(folder / "bom.ods", "calc8")
    run("bom", folder / "bom.ods")
    assert column(folder / "bom-threads.xlsx", "Bar, mm") == BRASS_BARS
    assert values(folder / "bom-threads.xlsx")[0][:2] == [None, "Наименование"]


def test_a_workbook_named_csv(folder, run):
    make_workbook(folder / "bom.csv", ROWS)
    run("bom", folder / "bom.csv")
    assert column(folder / "bom-threads.xlsx", "Bar, mm") == [9.84, None]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "is empty"),
        (codecs.BOM_UTF8 + b"\r\n", "is empty"),
        (b"%PDF-1.7 M10", "not a spreadsheet"),
        (b"PK\x03\x04 cut short", "damaged"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600), "damaged"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (b'thread;note\nM10;"open\nM12;x\n', "line 2: a quotation mark"),
    ],
)
def test_what_cannot_be_read_is_named(folder, run, content, reason):
    (folder / "bom.xlsx").write_bytes(content)
    code, said = run("bom", folder / "bom.xlsx")
    assert (code, reason in said, len(list(folder.iterdir()))) == (2, True, 1)


@pytest.mark.parametrize("command", ["bom", "recalc"])
def test_a_damaged_part_is_no_traceback(folder, run, command):
    source = make_workbook(folder / "bom.xlsx", ROWS)
    edit_part(source, "[Content_Types].xml", lambda xml: xml[:-20])
    code, said = run(command, source, "-o", folder / "out.xlsm")
    assert (code, "damaged" in said) == (2, True)


def test_a_zip_bomb_is_refused_unread(folder, run, monkeypatch):
    source = make_workbook(folder / "bom.xlsx", ROWS)
    write_parts(source, parts(source) | {"xl/sharedStrings.xml": b" " * (101 << 20)})
    monkeypatch.setattr(zipfile.ZipFile, "open", None)
    assert "xl/sharedStrings.xml takes 101 MB" in run("bom", source)[1]


def test_the_unpacked_size_is_capped(folder, run, monkeypatch):
    monkeypatch.setattr(detect, "MAX_UNPACKED", 1000)
    assert "past the limit" in run("bom", make_workbook(folder / "bom.xlsx", ROWS))[1]


def test_the_last_row_of_a_sheet_is_filled(folder, run):
    run(
        "bom",
        make_workbook(
            folder / "bom.xlsx", ROWS, lambda _, sheet: sheet.write("A1048576", "Болт М12")
        ),
    )
    assert load(folder / "bom-threads.xlsx").active["I1048576"].value == 11.83
