"""What `recalc` changed, and why it left a cell alone."""

from gost_threads.messages import Text

# fmt: off
UNKNOWN_FUNCTION = Text("функция {name} здесь не вычисляется", "the function {name} is not evaluated here")
UNKNOWN_OPERAND = Text("не удаётся разрешить {name}", "{name} cannot be resolved")
UNPARSED = Text("формула не разобрана", "the formula could not be parsed")
CIRCULAR = Text("циклическая ссылка или зависимость от неё", "it is in a circular reference, or depends on one")
DEPENDS = Text("зависит от непересчитанной ячейки {cell}", "it depends on {cell}, which was not recalculated")
HIDDEN_INPUTS = Text(
    "ссылки вычисляются на ходу или идут через несколько листов: возможно, на изменившиеся ячейки",
    "its references are computed, or span sheets, and may reach cells that changed")
LOCAL_TEXT = Text("значение «{text}» зависит от региональных настроек", "the meaning of '{text}' depends on the regional settings")
ARRAY_ARGUMENT = Text("функции поиска передан массив вместо одного значения", "a look-up function is given an array where it takes one value")
SPILL_CHANGED = Text("изменился размер динамического массива", "the size of the dynamic array has changed")

CHANGE = Text("  {cell}: {old} -> {new}", "  {cell}: {old} -> {new}")
NOTHING = Text("(пусто)", "(empty)")
KEPT = Text("  {cell}: оставлено прежнее значение: {reason}", "  {cell}: keeps its old value: {reason}")
MORE = Text("  …и ещё {count}; весь список даёт --all", "  …and {count} more; --all lists them")
SUMMARY = Text(
    "  пересчитано: {calculated}, изменилось: {changed}, оставлено как было: {kept}",
    "  recalculated: {calculated}, changed: {changed}, left as they were: {kept}")
FROZEN = Text("  формул заменено значениями: {count}", "  formulas replaced by values: {count}")
RENAMED = Text("  формул переписано для {host}: {count}", "  formulas rewritten for {host}: {count}")
