"""The process sheet: type a thread, a field and a material, and formulas fill the row."""

from collections.abc import Callable
from typing import Any, NamedTuple

from gost_threads.core.errors import ThreadError
from gost_threads.core.tables import BARS, GRADES, Table
from gost_threads.functions import blank_functions as blanks
from gost_threads.functions import thread_functions as threads
from gost_threads.jobs.template.book import CELL, COMPUTED, HEADING_ROW, Book
from gost_threads.messages import Phrase, functions, tables
from gost_threads.messages import template as words

_ROWS = 50
_FIELDS = "6g 6H 6h 5H 4h 7H 8g 6G 6e 7G 6f 4H5H 7g6g 5g6g 6d 8h 6H/6g"
_EXAMPLES = (
    ("M10", "6g", "Сталь 45"),
    ("M8", "6H", "СЧ20"),
    ("M20×1,5", "6g", "12Х18Н10Т"),
    ("M12×1,25", "7H", "Д16Т"),
    ("M16", "6e", "ВТ6"),
    ("M24×2-LH", "8g", "40Х"),
    ("M64×2", "6H", "Сталь 20"),
)


class _Row(NamedTuple):
    thread: str
    field: str
    material: str
    language: str


class _Column(NamedTuple):
    heading: Phrase
    width: float
    number_format: str
    formula: str  # {t}, {f}, {m}: the inputs; {F}: the field used; {E}: the explanation
    compute: Callable[[_Row], str | float]  # the same in Python, for the examples
    if_refused: str = ""

    def stored(self, row: _Row | None) -> str | float:
        """A plant's tables may refuse even an example."""
        try:
            return self.compute(row) if row else ""
        except ThreadError:
            return self.if_refused


def _limit(heading: Phrase, call: Callable[..., float], diameter: str = "") -> _Column:
    formula = f'IFERROR({call.__name__.upper()}({{t}},{{F}},"{diameter}"),"")'
    return _Column(heading, 9.5, "0.000", formula, lambda row: call(*row[:2], diameter))


_IS_EXTERNAL = "NOT(EXACT({F},UPPER({F})))"
_IS_INTERNAL = "NOT(EXACT({F},LOWER({F})))"


def _blank(heading: Phrase, call: Callable[..., float], number_format: str = "0.00#") -> _Column:
    name = call.__name__.upper()
    is_bar = name.startswith("BAR")
    used = "{t},{m}" if call is blanks.drill_dia else "{t},{F},{m}"
    formula = f'IF({_IS_EXTERNAL if is_bar else _IS_INTERNAL},IFERROR({name}({used}),"—"),"")'

    def compute(row: _Row) -> str | float:
        arguments = (row.thread, row.material) if call is blanks.drill_dia else row[:3]
        return call(*arguments) if row.field.islower() == is_bar else ""

    width = 7.5 if heading is words.DEVIATION else 10.5
    return _Column(heading, width, number_format, formula, compute, if_refused="—")


def _source(row: _Row) -> str:
    return (blanks.bar_source if row.field.islower() else blanks.hole_source)(*row[:3])


def _remarks(row: _Row) -> str:
    first = blanks.thread_explain(*row).partition("\n")[0]
    verdicts = tuple(each.render(row.language) for each in (functions.WARNING, functions.REFUSED))
    return first if first.startswith(verdicts) else ""


_COLUMNS = (
    _Column(
        words.NAME, 17, "General", "THREAD_NAME({t},{f})", lambda row: threads.thread_name(*row[:2])
    ),
    _Column(
        words.PITCH,
        6,
        "General",
        'IFERROR(THREAD_PITCH({t}),"")',
        lambda row: threads.thread_pitch(row.thread),
    ),
    _limit(words.CREST_MAX, threads.thread_max),
    _limit(words.CREST_MIN, threads.thread_min),
    _limit(words.PITCH_MAX, threads.thread_max, "d2"),
    _limit(words.PITCH_MIN, threads.thread_min, "d2"),
    _blank(words.BAR, blanks.bar_dia),
    _blank(words.DEVIATION, blanks.bar_tol),
    _blank(words.HOLE, blanks.hole_dia),
    _blank(words.DEVIATION, blanks.hole_tol, "+0.00#"),
    _blank(words.DRILL, blanks.drill_dia, "0.0#"),
    _Column(
        words.SOURCE,
        10,
        "General",
        'IF({F}="","",IFERROR(IF(' + _IS_EXTERNAL + ","
        'BAR_SOURCE({t},{F},{m}),HOLE_SOURCE({t},{F},{m})),""))',
        _source,
    ),
    _Column(
        words.REMARKS,
        54,
        "General",
        'IF(OR(FIND("{refused}:",{E}&"{refused}:")=1,FIND("{warning}:",{E}&"{warning}:")=1),'
        'LEFT({E},FIND(CHAR(10),{E}&CHAR(10))-1),"")',
        _remarks,
    ),
    # The last two are not printed: the other formulas lean on them.
    _Column(
        words.FIELD_USED, 10, "General", 'IFERROR(THREAD_FIELD({t},{f}),"")', lambda row: row.field
    ),
    _Column(
        words.EXPLANATION,
        60,
        "General",
        'THREAD_EXPLAIN({t},IF({F}="",{f}&"",{F}),{m},"{language}")',
        lambda row: blanks.thread_explain(*row),
    ),
)
_INPUTS = {words.PART: 23, words.THREAD: 13, words.FIELD: 9, words.MATERIAL: 13}


def add_process_sheet(book: Book) -> None:
    hints = words.PROCESS_HINT, words.SOURCE_HINT
    sheet = book.sheet(words.PROCESS_SHEET, words.PROCESS_TITLE, *hints, landscape=True)
    book.headings(sheet, HEADING_ROW, [*_INPUTS, *(column.heading for column in _COLUMNS)], 30)
    for index, width in enumerate([*_INPUTS.values(), *(column.width for column in _COLUMNS)]):
        sheet.set_column(index, index, width)
    first, last = HEADING_ROW + 1, HEADING_ROW + _ROWS
    for row in range(first, last + 1):
        sheet.set_row(row, 24)  # for two lines of remarks: a row does not grow with a result
        _write_row(book, sheet, row, example=row - first)

    # Offered, not enforced: any designation or material may be typed.
    offer = {"validate": "list", "show_error": False}
    sheet.data_validation(first, 1, last, 1, {**offer, "source": _first_column(book, BARS)})
    sheet.data_validation(first, 2, last, 2, {**offer, "source": _FIELDS.split()})
    sheet.data_validation(first, 3, last, 3, {**offer, "source": _first_column(book, GRADES)})
    sheet.freeze_panes(first, 0)
    sheet.repeat_rows(HEADING_ROW)
    sheet.print_area(0, 0, last, len(_INPUTS) + len(_COLUMNS) - 3)
    sheet.set_selection(first + len(_EXAMPLES), 1, first + len(_EXAMPLES), 1)


def _first_column(book: Book, table: Table) -> str:
    """With room below for the plant's own rows."""
    last = HEADING_ROW + len(book.tables.rows(table)) + 100
    return f"='{book.say(tables.SHEETS[table.name][0])}'!$A${HEADING_ROW + 2}:$A${last}"


def _write_row(book: Book, sheet: Any, row: int, example: int) -> None:
    inputs = _Row(*_EXAMPLES[example], book.language) if example < len(_EXAMPLES) else None
    typed = [book.say(words.EXAMPLE_PARTS[example]), *inputs[:3]] if inputs else [""] * len(_INPUTS)
    for index, text in enumerate(typed):
        # As text, or Excel would make a number of the field 6e and a date of the rise 0.12.
        sheet.write(row, index, text, book.format(CELL, num_format="@"))
    cells = {name: f"${letter}{row + 1}" for name, letter in zip("tfmFE", "BCDRS", strict=True)}
    phrases = {"refused": book.say(functions.REFUSED), "warning": book.say(functions.WARNING)}
    for index, column in enumerate(_COLUMNS, start=len(_INPUTS)):
        body = column.formula.format(**cells, **phrases, language=book.language)
        formula = book.formula(f'=IF({cells["t"]}="","",{body})')
        look = _LOOKS.get(column.heading, {"align": "center"})
        style = book.format({**COMPUTED, **look}, num_format=column.number_format)
        sheet.write_formula(row, index, formula, style, column.stored(inputs))


_LOOKS: dict[Phrase, dict[str, object]] = {
    words.NAME: {"bold": True},
    words.BAR: {"bold": True, "align": "center"},
    words.HOLE: {"bold": True, "align": "center"},
    words.REMARKS: {"text_wrap": True, "font_size": 8, "font_color": "#9C0006", "valign": "top"},
    words.EXPLANATION: {"font_size": 8, "font_color": "#555555", "align": "fill"},
}
