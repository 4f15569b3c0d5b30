import math
import re

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from gost_threads.jobs.recalc.calls import for_host
from gost_threads.jobs.recalc.translation import ENGINE_FUNCTIONS, OWN_FUNCTIONS
from tests.support.files import (
    WORKBOOKS,
    change_m10_bar,
    changed_parts,
    edit_part,
    edit_tables,
    load,
    make_workbook,
    parts,
    values,
    write_parts,
)

SHEET = "xl/worksheets/sheet1.xml"
THREADS = [["M10"], ["M12"], ["M80"]]


@pytest.fixture
def recalc(folder, run):
    def recalc(source, *options, expect=0):
        if not hasattr(source, "exists"):
            source = make_workbook(folder / "book.xlsx", THREADS, source)
        code, recalc.said = run("recalc", source, "-o", folder / "out.xlsx", *options)
        assert code == expect, recalc.said
        return folder / "out.xlsx"

    return recalc


def formulas(**by_cell):
    """A formula, or a formula and its stored value."""

    def write(book, sheet):
        for cell, formula in by_cell.items():
            text, stored = formula if isinstance(formula, tuple) else (formula, 0)
            sheet.write_formula(cell, text, None, stored)

    return write


def at(path, *cells, sheet="BOM"):
    stored = load(path, data_only=True)[sheet]
    return [stored[cell].value for cell in cells]


def test_our_cells_and_their_dependents_and_nothing_else(recalc, folder):
    def write(book, sheet):
        formulas(B1=("=BAR_DIA(A1)", 9.9), B2="=BAR_DIA(A2)", B3="=BAR_DIA(A3)", C1=("=1+1", 5))(
            book, sheet
        )
        book.add_worksheet("Итог 1").write_formula("A1", "=ROUND(SUM(BOM!B1:B2),2)")
        book.add_worksheet("Other").write_formula("A1", "=NOW()")

    out = recalc(write)
    assert at(out, "B1", "B2", "B3", "C1") + at(out, "A1", sheet="Итог 1") == [
        9.85,
        11.83,
        "#VALUE!",
        5,
        21.68,
    ]
    assert load(out)["BOM"]["B1"].value == "=BAR_DIA(A1)"
    assert changed_parts(folder / "book.xlsx", out) == {SHEET, "xl/worksheets/sheet2.xml"}
    assert "BOM!B1: 9.9 -> 9.85" in recalc.said


PREFIXES = ["_xll.", "_xludf.", "[1]!", "Book.xlsm!", r"'C:\Users\Иван''s\x.xlam'!"]


@pytest.mark.parametrize(
    "call",
    [
        *(f"{prefix}BAR_DIA(A1)" for prefix in PREFIXES),
        "bar_dia(A1)",
        "ORG.GOSTTHREADS.FUNCTIONS.BARDIA(A1)",
        "_xlfn.SINGLE(BAR_DIA(A1:A2))",
    ],
)
def test_each_way_of_storing_a_call(recalc, call):
    assert at(recalc(formulas(B1=f"={call}+1")), "B1") == [10.85]


def test_names_tables_and_arrays(recalc):
    def write(book, sheet):
        book.define_name("Резьба", "=BOM!$A$2")
        book.define_name("BOM!Bar", "=BAR_DIA(Резьба)")
        columns = [{"header": "Thread #"}, {"header": "Bar", "formula": "=BAR_DIA([@[Thread '#]])"}]
        sheet.add_table("F1:G3", {"name": "Parts", "columns": columns, "data": [["M10"], ["M8"]]})
        formulas(
            B1="=Bar",
            B2="=MAX(Parts[Bar])",
            B3="=SUM(BAR_DIA(Parts[Thread '#]))",
            B4="=SUM(_xlfn.ANCHORARRAY(D1))",
        )(book, sheet)
        sheet.write_array_formula("C1:C4", "{=BAR_DIA(A1:A3)}")
        sheet.write_dynamic_array_formula("D1:D2", "=DRILL_DIA(A1:A2)")

    out = recalc(write)
    assert at(out, "B1", "G3", "B2", "B3", "B4") == pytest.approx([11.83, 7.87, 9.85, 17.72, 18.7])
    assert at(out, "C1", "C2", "C3", "C4", "D2") == [9.85, 11.83, "#VALUE!", "#N/A", 10.2]


def shared(folder):
    def share(xml):
        xml = xml.replace(
            b"<f>BAR_DIA(A1)</f>", b'<f t="shared" ref="B1:B2" si="0">BAR_DIA(A1)</f>'
        )
        return xml.replace(b"<f>BAR_DIA(A2)</f>", b'<f t="shared" si="0"/>')

    write = formulas(B1="=BAR_DIA(A1)", B2="=BAR_DIA(A2)", C1="=B2*2", C2="=BAR_TEXT(A1)")
    return edit_part(make_workbook(folder / "shared.xlsx", THREADS, write), SHEET, share)


def test_shared_formulas(recalc, folder):
    out = recalc(shared(folder))
    assert at(out, "B1", "B2", "C1") == [9.85, 11.83, 23.66]
    assert b'<f t="shared" si="0"/>' in parts(out)[SHEET]


def test_a_workbook_with_no_stored_values(recalc, folder):
    book = load(
        make_workbook(folder / "book.xlsx", [[10]], formulas(B1='="M"&A1', C1="=BAR_DIA(B1)"))
    )
    book["BOM"]["A3"] = ArrayFormula("A3:F5", "=THREAD_LIMITS(B1)")
    book["BOM"]["H4"] = "моё"
    book.save(folder / "book.xlsx")
    assert at(recalc(folder / "book.xlsx"), "B1", "C1", "A3", "E4", "H4", "B5") == [
        "M10",
        9.85,
        "d",
        8.994,
        "моё",
        8.376,
    ]


def test_what_cannot_be_evaluated_keeps_its_value_and_is_reported(recalc):
    def write(book, sheet):
        formulas(
            B1=("=MyMacro(BAR_DIA(A1))", 1),
            B2=("=IFERROR(B1,0)+1", 2),
            B3=("=BAR_DIA(A1)+B3", 3),
            B4=('=BAR_DIA(A1)+"1.5.2026"', 4),
            B5=("=BAR_DIA([1]Other!A1)", 5),
            B6=('=INDIRECT("C2")', 6),
            B9=("=SUMPRODUCT(MATCH(THREAD_PITCH(A1:A2),{1.5,1.75},0))", 9),
            C1=("=MyMacro()", "M12"),
            C2="=BAR_DIA(C1)",
        )(book, sheet)
        sheet.write_dynamic_array_formula("B7:B8", "=BAR_DIA(A1:A3)", None, 7)

    out = recalc(write, expect=1)
    assert at(out, *(f"B{row}" for row in range(1, 8)), "C2") == [1, 2, 3, 4, 5, 6, 7, 11.83]
    reasons = [
        "MYMACRO",
        "depends on BOM!B1",
        "circular",
        "regional",
        r"\[1]Other!A1",
        "computed",
        "dynamic array",
    ]
    for row, reason in enumerate(reasons, start=1):
        assert re.search(f"BOM!B{row}: keeps its old value: .*{reason}", recalc.said)
    assert "BOM!B9: keeps its old value: a look-up function is given an array" in recalc.said


def test_formulas_filled_down_follow_their_rows(recalc):
    def write(book, sheet):
        sheet.add_table("F1:F3", {"name": "T", "columns": [{"header": "d"}], "data": [[10], [12]]})
        sheet.write("F4", 16)
        for row in range(1, 5):
            sheet.write_formula(f"B{row}", f'=THREAD_NOM("M{row}")+ROUND(SUM(F$2:F{row}),0)*100%')
            sheet.write_formula(f"C{row + 1}", "=THREAD_NOM(T[@d])")

    out = recalc(write, expect=1)
    assert at(out, "B1", "B2", "B3", "B4") == [11, 12, 25, 42]
    assert at(out, "C2", "C3", "C4") == [10, 12, 0]  # the last is outside the table


def test_a_long_chain(recalc):
    chain = {f"B{row}": f"=B{row - 1}+1" for row in range(2, 3001)}
    assert at(recalc(formulas(B1="=THREAD_ES(A1)", **chain)), "B3000") == [2967]


@pytest.mark.parametrize(
    ("stored", "options", "text"),
    [("Ø9,9", [], "Ø9,85"), ("Ø9.9", [], "Ø9.85"), ("Ø9.9", ["--decimal", "comma"], "Ø9,85")],
)
def test_the_decimal_mark_in_text(recalc, stored, options, text):
    assert at(recalc(formulas(B1=('="Ø"&BAR_DIA(A1)', stored)), *options), "B1") == [text]


def test_values(recalc, folder):
    sheet = load(recalc(shared(folder), "--values"))["BOM"]
    assert [sheet[cell].value for cell in ("B1", "B2", "C1", "C2")] == [
        9.85,
        11.83,
        "=B2*2",
        "Ø9,85 -0,12",
    ]
    assert (
        load(recalc(formulas(B1='="="&THREAD_FIELD(A1)'), "--values"))["BOM"]["B1"].data_type == "s"
    )


def test_a_plants_tables(recalc, folder):
    out = recalc(
        WORKBOOKS / "gost-threads-en.xlsx",
        "--tables",
        edit_tables(folder / "t.xlsx", change_m10_bar),
    )
    assert at(out, "K5", "P5", sheet="Process") == [9.8, "plant"]


def test_moving_between_hosts(recalc, folder):
    excel, calc = (WORKBOOKS / f"gost-threads-en{mark}.xlsx" for mark in ("", "-calc"))
    assert changed_parts(recalc(excel, "--for", "calc"), calc) == set()
    assert changed_parts(recalc(calc, "--for", "excel"), excel) == set()
    assert for_host("""'BAR_DIA('!A1&"BAR_DIA("&MY_BAR_DIA(1)""", "calc").count("org.") == 0


def test_a_link_to_another_machines_add_in_is_mended(recalc, folder):
    content = parts(make_workbook(folder / "book.xlsx", THREADS, formulas(B1="=[1]!BAR_DIA(A1)")))
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/externalLink"
    target = "externalLinks/externalLink1.xml"
    link = f'<Relationship Id="rId99" Type="{kind}" Target="{target}"/></Relationships>'
    listed = b'</sheets><externalReferences><externalReference r:id="rId99"/></externalReferences>'
    content["xl/_rels/workbook.xml.rels"] = content["xl/_rels/workbook.xml.rels"].replace(
        b"</Relationships>", link.encode()
    )
    content["xl/workbook.xml"] = content["xl/workbook.xml"].replace(b"</sheets>", listed)
    content["xl/externalLinks/externalLink1.xml"] = b"<externalLink/>"
    out = recalc(write_parts(folder / "book.xlsx", content), "--for", "excel")
    assert load(out)["BOM"]["B1"].value == "=BAR_DIA(A1)"
    assert not any(b"external" in name.encode() + xml for name, xml in parts(out).items())


# Each formula leans on X, a cell that calls one of our functions, and on this data in A1:C4.
DATA = [["M10", 2, "Болт"], ["M12", 3.5, "ГАЙКА"], ["M80", None, "болт"], ["M8", -1, " а  б "]]
AGAINST_CALC = """
ABS(-X) SIGN(X) SQRT(X) POWER(X,2) EXP(X) LN(X) LOG10(X) MOD(-X,3) INT(-X) TRUNC(-X,1) ROUND(X,1)
ROUND(X-7.175,2) ROUND(X*100,-1) ROUNDUP(X,1) ROUNDDOWN(X,1) ROUNDUP(X-9.75,1) ROUNDDOWN(X*100,0)
PI()*X SIN(X) COS(X) TAN(X) ATAN(X) RADIANS(X) DEGREES(X) -X^2 X% 2^X^0.5 X/0 X+B3 X+A1 X*"2"
X+TRUE() X-9.75=0.1 X>"a" X<>B3 B3=X*0 NOT(X) ISERROR(X/0) ISERR(X/0) ISNA(X+NA()) ISNUMBER(X)
ISTEXT(X) ISBLANK(B3)+X ERROR.TYPE(X+NA()) SUM(X,B1:B4) SUM(X,B:B) PRODUCT(X,B1:B4) MIN(X,B1:B4)
MAX(X,A1:B4) AVERAGE(X,B1:B4) MEDIAN(X,B1:B4) COUNT(X,A1:B4) COUNTA(X,A1:B4) AND(X>1,FALSE())
OR(X>1,FALSE()) LARGE(B1:B4,2)+X SMALL(B1:B4,2)+X X&"" X/3&"" X-9.75&B3 LEN(X) LEN(C1&X)
UPPER(C1&X) LOWER(C2&X) TRIM(C4&X) EXACT(C1&X,C3&X) C1&X=C3&X CONCATENATE(C1,X)
_xlfn.CONCAT(X,A1:B4) _xlfn.TEXTJOIN("/",TRUE(),X,B1:B4) LEFT(C1&X,2) LEFT(X) RIGHT(X,2)
MID(C1&X,3,3) REPT("я",X) FIND("т",C1&X) FIND("я",X) SUBSTITUTE(C1&X,"о","0") TEXT(X,"0.0")
TEXT(-X,"0") VALUE(X&"") CHAR(65)&X IF(X>9,"да","нет") IF(X>10,1) IF(X>1,B3) IF(B3,1,X)
IFERROR(X/0,"-") _xlfn.IFNA(X+NA(),1) CHOOSE(2,1,X) ROW()+X COLUMN()+X INDEX(A1:C4,2,2)+X
ISERROR(INDEX(B1:B4,9)+X) INDEX(THREAD_LIMITS(A1),2,5) VLOOKUP("m12",A1:C4,3,FALSE())&X
VLOOKUP("гайка",C1:C4,1,0)&X VLOOKUP(X,B1:C2,2) VLOOKUP(X,B1:C4,2,0) HLOOKUP("M10",A1:C2,2,0)&X
MATCH("БОЛТ",C1:C4,0)+X MATCH(X,B1:B2) BAR_DIA(VLOOKUP(3.5,B1:C4,2,0)) SUMIF(C1:C4,"болт",B1:B4)+X
SUMIF(B1:B4,"<"&X) COUNTIF(C1:C4,"БОЛТ")+X COUNTIF(A1:A4,"M1*")+X
COUNTIFS(B1:B4,">0",C1:C4,"бо*")+X SUMIFS(B1:B4,B1:B4,">"&X/4) SUMPRODUCT(BAR_DIA(A1:A2),B1:B2)
SUMPRODUCT((C1:C4="болт")*B1:B4)+X SUMPRODUCT(--(B1:B4<X)) THREAD_ES(A1,,"d2") BAR_DIA(B3)=""
X+B1:B200 SUM(BAR_DIA({"M10","M12"})) X*SUM({1,-2}) BAR_DIA(A3) BAR_DIA(A1,"6g","бронза")
{SUM(IFERROR(BAR_DIA(A1:A4),0))} {MAX(IF(B1:B4>0,X*B1:B4))} {SUM(ROUND(BAR_DIA(A1:A2)*B1:B2,1))}
{SUM(LEN(THREAD_NAME(A1:A2)))} {SUM(--ISERROR(BAR_DIA(A1:A4)))} {INDEX(C1:C2&X,2)}
IF(X/0,1) IF(X>10,1,) _xlfn.IFNA(X/0,1) IFERROR(X+A1,X) (X/0)&"a" X+-B4 X*1E+308
ROUND(-X,1) ROUND(X,20)
""".split()


def is_close(first, second):
    return not {type(first), type(second)} - {int, float} and math.isclose(first, second)


@pytest.mark.parametrize("takes_shortcuts", [True, False])
def test_the_engine_agrees_with_calc(recalc, folder, calc, monkeypatch, takes_shortcuts):
    if not takes_shortcuts:
        monkeypatch.setattr("gost_threads.jobs.recalc.engine.build_shortcut", lambda *_: None)

    def write(book, sheet):
        sheet.write_formula("E1", "=BAR_DIA(A1)")
        for row, text in enumerate(AGAINST_CALC):
            text = re.sub(r"\bX\b", "$E$1", text)
            sheet.write_formula(row, 5, "{=" + text[1:] if text.startswith("{") else text)

    used = set(re.findall(r"([A-Z][A-Z.0-9]*)\(", " ".join(AGAINST_CALC).replace("_xlfn.", "")))
    assert ENGINE_FUNCTIONS.keys() | OWN_FUNCTIONS.keys() <= used
    out = recalc(
        make_workbook(folder / "book.xlsx", DATA, write), "--for", "calc", "--decimal", "point"
    )
    calc.open(out)
    calc.recalculate()
    in_calc = [row[0] for row in calc.read(None, f"F1:F{len(AGAINST_CALC)}")]
    ours = [
        float(row[5]) if isinstance(row[5], bool) else row[5] if row[5] is not None else ""
        for row in values(out)
    ]
    pairs = zip(AGAINST_CALC, ours, in_calc, strict=True)
    assert [
        pair for pair in pairs if f"{pair[1]}" != f"{pair[2]}" and not is_close(*pair[1:])
    ] == []


def test_a_workbook_that_calc_saved(recalc, folder, calc):
    calc.open(WORKBOOKS / "gost-threads-en-calc.xlsx")
    calc.recalculate()
    calc.save(folder / "saved.xlsx")
    out = recalc(folder / "saved.xlsx", "--for", "excel")
    assert "changed: 0" in recalc.said
    assert "THREAD_NAME(" in load(out)["Process"]["E5"].value
