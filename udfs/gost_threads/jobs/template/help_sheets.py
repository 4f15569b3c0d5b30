"""The sheet of functions, generated from the catalogue, and the sheet about the workbook."""

from typing import Any

from gost_threads.functions.catalogue import CATALOGUE
from gost_threads.functions.cells import CellError, evaluate
from gost_threads.functions.declaration import Function
from gost_threads.jobs.template.book import CELL, COMPUTED, HEADING_ROW, Book, text_height
from gost_threads.messages import functions, standards
from gost_threads.messages import template as words
from gost_threads.plant.layout import FORMAT_VERSION

_WIDTHS = (42, 52, 46, 40)


def add_functions_sheet(book: Book) -> None:
    title, hint = words.FUNCTIONS_TITLE, words.FUNCTIONS_HINT
    sheet = book.sheet(words.FUNCTIONS_SHEET, title, hint, landscape=True)
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    book.headings(sheet, HEADING_ROW, [words.FUNCTION, words.GIVES, words.EXAMPLE, words.RESULT])
    sheet.freeze_panes(HEADING_ROW + 1, 0)
    for row, function in enumerate(CATALOGUE.values(), start=HEADING_ROW + 1):
        _write_function(book, sheet, row, function)

    top = HEADING_ROW + len(CATALOGUE) + 2
    book.headings(sheet, top, [words.ARGUMENT, words.MEANING])
    wrapped = book.format(CELL, text_wrap=True)
    for row, (name, meaning) in enumerate(functions.ARGUMENTS.items(), start=top + 1):
        sheet.write_string(row, 0, name, wrapped)
        sheet.write_string(row, 1, book.say(meaning), wrapped)
        sheet.set_row(row, text_height(book.say(meaning), _WIDTHS[1]))


def _write_function(book: Book, sheet: Any, row: int, function: Function) -> None:
    example = function.example_in(book.language)
    formula = f"={function.name}({function.formula_arguments(example)})"
    result = evaluate(function, example)
    if function.block:  # one cell of it, since a table does not fit the row
        formula = f"=INDEX({formula[1:]},{len(result)},{len(result[0])})"
    last = result[-1][-1]
    stored = last.text if isinstance(last, CellError) else last
    shown = book.as_typed(formula)
    if book.language == "ru":
        shown = shown.replace("INDEX(", "ИНДЕКС(")
    texts = (book.as_typed(function.signature), book.say(function.help), shown)
    for column, text in enumerate(texts):
        sheet.write_string(row, column, text, book.format(CELL, text_wrap=True, bold=column == 0))
    style = book.format(COMPUTED, text_wrap=True, align="left")
    sheet.write_formula(row, 3, book.formula(formula), style, stored)
    sheet.set_row(row, max(map(text_height, (*texts, str(stored)), _WIDTHS)))


def add_about_sheet(book: Book) -> None:
    version = words.FORMAT(version=FORMAT_VERSION)
    sheet = book.sheet(words.ABOUT_SHEET, words.ABOUT_TITLE, version)
    sheet.set_column(0, 0, 12)
    sheet.set_column(1, 1, 85)
    for row, paragraph in enumerate(map(book.say, words.ABOUT), start=HEADING_ROW):
        sheet.merge_range(row, 0, row, 1, paragraph, book.format(text_wrap=True, valign="top"))
        sheet.set_row(row, text_height(paragraph, 97) + 6)
    top = HEADING_ROW + len(words.ABOUT) + 1
    book.headings(sheet, top, [words.SOURCE, words.MEANING])
    for row, (word, meaning) in enumerate(standards.SOURCES.items(), start=top + 1):
        sheet.write_string(row, 0, word, book.format(CELL, bold=True))
        sheet.write_string(row, 1, book.say(meaning), book.format(CELL, text_wrap=True))
        sheet.set_row(row, text_height(book.say(meaning), 85))
