"""Routing cards. The wording of their lines is in data/card_wording.csv, where a plant can change it."""

from gost_threads.messages import Caution, Text

# fmt: off
SIDE_UNKNOWN = Text(
    "неизвестно, наружная она или внутренняя; укажите поле допуска (6g или 6H)",
    "it is not known whether it is external or internal; give a field (6g or 6H)")
TWO_MATERIALS = Text("у детали два материала: «{first}» и «{second}»", "the part has two materials: '{first}' and '{second}'")
NO_MATERIAL = Caution("материал не указан: размеры даны для обычной стали", "no material is given: the sizes are for ordinary steel")
NOT_A_COUNT = Text("число отверстий: «{value}» — не целое число", "number of holes: '{value}' is not a whole number")
NO_PARTS = Text("{path}: в списке нет ни одной резьбы", "{path}: the list has no threads")
NO_PART_COLUMN = Text(
    "{path}, лист «{sheet}»: нет столбца «Обозначение» или «Наименование», и детали не различить",
    "{path}, sheet '{sheet}': there is no column 'Part number' or 'Name' to tell the parts apart")
CARD = Text("Карта", "Card")

UNKNOWN_PLACEHOLDER = Text(
    "{path}, лист «{sheet}», ячейка {cell}: неизвестная подстановка {placeholder}; есть: {choices}",
    "{path}, sheet '{sheet}', cell {cell}: unknown placeholder {placeholder}; there are: {choices}")
MISPLACED_PLACEHOLDER = Text(
    "{path}, лист «{sheet}», ячейка {cell}: подстановка {placeholder} стоит вне строк с {{{{строка.текст}}}} или вне области печати",
    "{path}, sheet '{sheet}', cell {cell}: the placeholder {placeholder} is outside the rows with {{{{line.text}}}}, or outside the print area")
OUTSIDE_CELLS = Text(
    "{path}, лист «{sheet}»: подстановки работают только в ячейках, а не в колонтитулах и надписях",
    "{path}, sheet '{sheet}': placeholders work in cells only, not in headers, footers or text boxes")
NO_LINES = Text(
    "{path}: на каждой странице бланка нужны строки с подстановкой {{{{строка.текст}}}}",
    "{path}: each page of the form needs rows with the placeholder {{{{line.text}}}}")
TOO_MANY_PAGES = Text(
    "{path}: в бланке {count} страницы с подстановками, а нужны одна или две: первый лист и последующие",
    "{path}: the form has {count} pages with placeholders, but one or two are needed: the first sheet and the later ones")
LINE_TOO_NARROW = Text(
    "{path}, лист «{sheet}», ячейка {cell}: слишком узко для текста строки; объедините ячейки",
    "{path}, sheet '{sheet}', cell {cell}: too narrow for a line's text; merge it with its neighbours")

SUMMARY = Text("  деталей: {parts}, листов: {pages}, нерешённых резьб: {open}", "  parts: {parts}, sheets: {pages}, open threads: {open}")
OPEN_THREAD = Text("    лист «{sheet}», стр. {row}, «{thread}»: {reason}", "    sheet '{sheet}', row {row}, '{thread}': {reason}")
WITHOUT_THREADS = Text("  без резьб, и потому без карт: {parts}", "  no threads, and so no cards: {parts}")
