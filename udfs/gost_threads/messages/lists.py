"""Finding the columns of a BOM or a list of parts, and the columns that `bom` adds."""

from gost_threads.messages import Caution, Text

# fmt: off
# A second run finds its own columns by these headings: add wordings, but never change one.
HEADINGS = {
    "thread": Text("Резьба (расчёт)", "Thread (as read)"),
    "d_max": Text("Нар. d наиб., мм", "Ext. d max, mm"),
    "d_min": Text("Нар. d наим., мм", "Ext. d min, mm"),
    "d2_max": Text("Нар. d2 наиб., мм", "Ext. d2 max, mm"),
    "d2_min": Text("Нар. d2 наим., мм", "Ext. d2 min, mm"),
    "bar": Text("Стержень, мм", "Bar, mm"),
    "bar_tol": Text("Откл. стержня, мм", "Bar deviation, mm"),
    "D1_min": Text("Вн. D1 наим., мм", "Int. D1 min, mm"),
    "D1_max": Text("Вн. D1 наиб., мм", "Int. D1 max, mm"),
    "D2_min": Text("Вн. D2 наим., мм", "Int. D2 min, mm"),
    "D2_max": Text("Вн. D2 наиб., мм", "Int. D2 max, mm"),
    "hole": Text("Отверстие, мм", "Hole, mm"),
    "hole_tol": Text("Откл. отверстия, мм", "Hole deviation, mm"),
    "drill": Text("Сверло, мм", "Drill, mm"),
    "source": Text("Источник", "Source"),
    "status": Text("Статус расчёта", "Thread status"),
}

NO_SUCH_SHEET = Text("{path}: листа «{sheet}» нет; есть: {sheets}", "{path}: there is no sheet '{sheet}'; there are: {sheets}")
NO_SUCH_COLUMN = Text(
    "{path}, лист «{sheet}»: столбца «{column}» нет; есть: {columns}",
    "{path}, sheet '{sheet}': there is no column '{column}'; there are: {columns}")
AMBIGUOUS = Text(
    "{path}, лист «{sheet}»: подходят несколько столбцов: {columns}. Выберите один: {option}",
    "{path}, sheet '{sheet}': several columns would do: {columns}. Choose one with {option}")
AMBIGUOUS_HEADINGS = Text(
    "{path}, лист «{sheet}»: подходят несколько столбцов: {columns}. Переименуйте лишние",
    "{path}, sheet '{sheet}': several columns would do: {columns}. Rename all but one")
NO_THREAD_COLUMN = Text(
    "{path}: столбец с резьбами не найден; назовите его «Резьба» или укажите через --column",
    "{path}: no column of threads was found; head it 'Thread', or name it with --column")
BAD_RESULT_COLUMN = Text("--columns: «{name}» — не столбец результата; есть: {choices}", "--columns: '{name}' is not a result column; there are: {choices}")
EARLIER_COLUMNS = Text(
    "{path}, лист «{sheet}»: в таблице без заголовков уже есть другой набор столбцов результата; удалите их или повторите прежний --columns",
    "{path}, sheet '{sheet}': this list has no headings, and already has another set of result columns; delete them, or repeat the former --columns")
NO_ROOM = Text("{path}, лист «{sheet}»: справа нет места для столбцов результата", "{path}, sheet '{sheet}': there is no room on the right for the result columns")
ONE_SHEET_FOR_CSV = Text(
    "{path}: резьбы есть на нескольких листах ({sheets}), а в CSV помещается один; укажите --sheet",
    "{path}: several sheets have threads ({sheets}), but a CSV holds one; give --sheet")

THREAD = Text("резьба", "thread")
NAME = Text("наименование", "name")
FIELD = Text("поле допуска", "field")
MATERIAL = Text("материал", "material")
PITCH = Text("шаг", "pitch")
SIDE = Text("вид резьбы", "side")
LENGTH = Text("длина резьбы", "thread length")
COUNT = Text("число отверстий", "number of holes")
IS_A_DATE = Text(
    "{what}: вместо числа стоит дата ({value}) — так Excel искажает 1.5 и 1.25; задайте столбцу текстовый формат и введите значение заново",
    "{what}: there is a date ({value}) instead of a number, which is what Excel makes of 1.5 and 1.25; format the column as text and type the value again")
IS_AN_ERROR = Text("{what}: в ячейке ошибка {value}", "{what}: the cell holds the error {value}")
IS_UNCALCULATED = Text(
    "{what}: формула сохранена без результата; откройте книгу в Excel и сохраните её",
    "{what}: the formula was saved with no result; open the workbook in Excel and save it")
IS_MISALIGNED = Text(
    "в строке больше полей, чем в заголовке: видимо, десятичная запятая без кавычек",
    "the line has more fields than the header: probably a decimal comma with no quotes")
BAD_NUMBER = Text("{what}: «{value}» — не число", "{what}: '{value}' is not a number")
NAME_DISAGREES = Text(
    "в наименовании резьба {named}, а в столбце резьбы — {given}",
    "the name has the thread {named}, but the thread column has {given}")
NAME_DIFFERS = Caution(
    "в наименовании другая резьба: {named}",
    "the name has another thread: {named}")
SIDE_DISAGREES = Text("поле {field} противоречит виду резьбы «{side}»", "the field {field} contradicts the side '{side}'")

USING = Text("  лист «{sheet}»: {columns}", "  sheet '{sheet}': {columns}")
ROLE_IN = Text("{what} — {column}", "{what} in {column}")
NO_HEADER = Text("  заголовков нет; добавлены столбцы {first}–{last}: {names}", "  there is no header; the columns {first} to {last} are: {names}")
SUMMARY = Text(
    "  заполнено: {filled} (с предупреждениями: {warned}), без резьбы: {no_thread}, отказов: {refused}",
    "  filled: {filled} (with warnings: {warned}), no thread: {no_thread}, refused: {refused}")
REFUSED_ROWS = Text("    стр. {rows}: {reason}", "    row {rows}: {reason}")
MORE_REASONS = Text("    …и другие причины: см. столбец статуса", "    …and other reasons: see the status column")
NEW_WORKBOOK = Text(
    "  формат {format} нельзя дополнить на месте: создана новая книга только со значениями, без формул и оформления",
    "  {format} cannot be patched: a new workbook was made with the values alone, without formulas or formatting")
VALUES_ONLY = Text("  в CSV записаны только значения одного листа", "  the CSV holds only the values of one sheet")
MACROS_DROPPED = Text("  в .xlsx не бывает макросов: они остались только в исходном файле", "  an .xlsx holds no macros: they remain only in the original")
