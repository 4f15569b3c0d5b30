"""The bundled routing-card form, after forms 1 and 1б of GOST 3.1118-82."""

import io
from typing import Any

import xlsxwriter

from gost_threads.jobs.template.book import BUILD_DATE

# The columns are those of lines А and Б, in pixels; the title block is merged over them.
_WIDTHS = (46, 38, 38, 38, 50, 95, 95, 95, 40, 70, 36, 40, 40, 54, 50, 50, 50, 60, 60)
_LAST = len(_WIDTHS) - 1
_LINE, _SMALL = 24, 11.25  # row heights in points: 8.5 mm, and about half of it
_LINE_A = {
    "А": 1,
    "Цех": 1,
    "Уч.": 1,
    "РМ": 1,
    "Опер.": 1,
    "Код, наименование операции": 3,
    "Обозначение документа": 11,
}
_LINE_B = {"Б": 1, "Код, наименование оборудования": 7} | dict.fromkeys(
    ("СМ", "Проф.", "Р", "УТ", "КР", "КОИД", "ЕН", "ОП", "Кшт.", "Тпз", "Тшт."), 1
)
_LINE_M02 = {
    "Код": 3,
    "ЕВ": 1,
    "МД": 1,
    "ЕН": 1,
    "Н. расх.": 1,
    "КИМ": 1,
    "Код загот.": 2,
    "Профиль и размеры": 5,
    "КД": 2,
    "МЗ": 1,
}


class _Form:
    def __init__(self, book: Any) -> None:
        self._book = book
        self.sheet = book.add_worksheet("МК")
        self.row = 0

    def box(self, left: int, right: int, text: str = "", /, *, rows: int = 1, **look: Any) -> None:
        usual = {"border": 1, "font_size": 8, "align": "center", "valign": "vcenter"}
        style = self._book.add_format(usual | look)
        if rows > 1 or right > left:
            self.sheet.merge_range(self.row, left, self.row + rows - 1, right, text, style)
        else:
            self.sheet.write(self.row, left, text, style)

    def boxes(self, left: int, spans: dict[str, int], *, are_blank: bool = False) -> None:
        for text, span in spans.items():
            self.box(left, left + span - 1, "" if are_blank else text)
            left += span

    def end_row(self, height: float = _SMALL) -> None:
        self.sheet.set_row(self.row, height)
        self.row += 1

    def signature(self, role: str, *, up_to: int) -> None:
        self.box(0, 1, role, align="left")
        self.box(2, 4)
        for column in range(5, up_to + 1):
            self.box(column, column)

    def top(self, form: str) -> None:
        self.box(13, _LAST, f"ГОСТ 3.1118-82   Форма {form}", border=0, align="right")
        self.end_row()
        self.box(7, _LAST, rows=3)
        for role in ("Дубл.", "Взам.", "Подл."):
            self.signature(role, up_to=6)
            self.end_row()
        self.box(0, 14)
        self.box(15, 16, "Листов {{листов}}", font_size=9)
        self.box(17, _LAST, "Лист {{лист}}", font_size=9)
        self.end_row(18)

    def first_title(self) -> None:
        title: dict[str, Any] = {"font_size": 12, "bold": True, "text_wrap": True}
        for role in ("Разраб.", "Пров.", "Нормир.", "", "Н. контр."):
            self.signature(role, up_to=6)
            if role == "Разраб.":
                self.box(7, 8, rows=2)
                self.box(9, 15, "{{обозначение}}", rows=2, **title)
                self.box(16, _LAST, rows=2)
            elif role == "Нормир.":
                self.box(7, 16, "{{наименование}}", rows=3, **title)
                self.box(17, _LAST, rows=3)
            self.end_row()
        self.box(0, 0, "М01", font_size=9)
        self.box(1, _LAST, "{{материал}}", font_size=10, align="left", indent=1)
        self.end_row(21)
        self.box(0, 0, "М02", font_size=9, rows=2)
        self.boxes(1, _LINE_M02)
        self.end_row()
        self.boxes(1, _LINE_M02, are_blank=True)
        self.end_row(18)

    def later_title(self) -> None:
        self.box(0, 8, "{{наименование}}", font_size=10, text_wrap=True)
        self.box(9, 15, "{{обозначение}}", font_size=12, bold=True)
        self.box(16, _LAST)
        self.end_row(25.5)

    def lines(self, numbers: range) -> None:
        for headings in (_LINE_A, _LINE_B):
            self.boxes(0, headings)
            self.end_row()
        # Not merged, so that times can be typed under their headings; a transition runs across.
        ruled = {"border": 0, "bottom": 1, "font_size": 10}
        for number in numbers:
            self.box(
                0, 0, f"{{{{строка.символ}}}}{number:02}", font_size=9, align="right", indent=1
            )
            for column in (1, 2, 3):
                self.box(column, column, font_size=10)
            self.box(4, 4, "{{строка.операция}}", font_size=10, bold=True)
            self.box(5, 5, "{{строка.текст}}", align="left", indent=1, **ruled)
            for column in range(6, _LAST + 1):
                self.box(column, column, **ruled, right=int(column == _LAST))
            self.end_row(_LINE)
        self.box(0, 1, "МК", font_size=10, bold=True)
        self.box(2, _LAST, "Маршрутная карта", font_size=9, align="left", indent=1)
        self.end_row(16.5)


def build_card_form() -> bytes:
    file = io.BytesIO()
    font = {"font_name": "Arial", "font_size": 10}
    book = xlsxwriter.Workbook(file, {"in_memory": True, "default_format_properties": font})
    book.set_properties({"title": "Маршрутная карта", "created": BUILD_DATE})
    form = _Form(book)
    form.top("1")
    form.first_title()
    form.lines(range(3, 17))
    page_break = form.row
    form.top("1б")
    form.later_title()
    form.lines(range(1, 18))

    sheet = form.sheet
    for column, width in enumerate(_WIDTHS):
        sheet.set_column_pixels(column, column, width)
    sheet.hide_gridlines(2)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.set_margins(left=0.25, right=0.25, top=0.3, bottom=0.2)
    sheet.set_header("", {"margin": 0})
    sheet.set_footer("", {"margin": 0})
    sheet.center_horizontally()
    sheet.fit_to_pages(1, 0)
    sheet.set_h_pagebreaks([page_break])
    sheet.print_area(0, 0, form.row - 1, _LAST)
    book.close()
    return file.getvalue()
