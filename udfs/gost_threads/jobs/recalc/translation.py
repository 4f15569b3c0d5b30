"""From a formula to one that the engine evaluates as Excel does.

The engine's own operators differ from Excel's: `&` prints 17 digits and no decimal comma, `=`
minds Cyrillic case and the last bits of a float, and a range in an ordinary formula is not
intersected. So operators become calls of `operators`, and only the functions listed here, which
the tests compare with Calc, are left to the engine.
"""

import re
from collections.abc import Callable
from enum import Enum
from functools import lru_cache
from typing import Any, NamedTuple

import formualizer

from gost_threads.functions.catalogue import CATALOGUE
from gost_threads.jobs.recalc.calls import calls_ours, for_host
from gost_threads.messages import Message
from gost_threads.messages import recalc as words

REFERENCE = "\0"  # stands for each reference in a skeleton

# What each argument is. The letters after a colon repeat.
#   v a value, n a number, t a text, c a criterion as in COUNTIF: one cell of a range is taken
#   r a range, T a range of texts, a an array even in an ordinary formula
#   = passed on as the result
_KINDS = {
    ":n": "ABS SIGN SQRT POWER EXP LN LOG10 MOD INT TRUNC ROUNDUP ROUNDDOWN PI SIN COS TAN "
    "ATAN RADIANS DEGREES",
    ":v": "NOT ISERROR ISERR ISNA ISNUMBER ISTEXT ISBLANK ERROR.TYPE NA TRUE FALSE",
    ":r": "SUM PRODUCT MIN MAX AVERAGE MEDIAN COUNT COUNTA AND OR",
    ":t": "LEN TRIM EXACT CONCATENATE",
    ":T": "CONCAT",
    ":a": "SUMPRODUCT",
    "t:n": "LEFT RIGHT MID REPT",
    "tt:n": "FIND",
    "ttt:n": "SUBSTITUTE",
    "tv:T": "TEXTJOIN",
    "v:=": "IF",
    ":=": "IFERROR IFNA",
    "n:=": "CHOOSE",
    "r:n": "LARGE SMALL",
    "a:n": "INDEX",
    "vr:v": "VLOOKUP HLOOKUP MATCH",
    "rc:r": "SUMIF COUNTIF",
    ":rc": "COUNTIFS",
    "r:rc": "SUMIFS",
}
ENGINE_FUNCTIONS = {name: kinds for kinds, names in _KINDS.items() for name in names.split()}
# The engine knows no regional settings and no Cyrillic case, so `operators` has its own of these.
# ROUND is there for speed: it is the one function that meets new values in every row.
OWN_FUNCTIONS = {
    "ROUND": ":n",
    "TEXT": "v:t",
    "VALUE": ":v",
    "CHAR": ":n",
    "UPPER": ":t",
    "LOWER": ":t",
}
_WRAPPERS = {"n": "GT_NUMBER", "t": "GT_TEXT", "T": "GT_TEXT", "c": "GT_CRITERION"}
_COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
ERROR_TEXTS = {
    "Na": "#N/A",
    "Value": "#VALUE!",
    "Div": "#DIV/0!",
    "Ref": "#REF!",
    "Num": "#NUM!",
    "Name": "#NAME?",
    "Null": "#NULL!",
}
_HIDDEN_INPUTS = re.compile(r"(?i)\b(?:INDIRECT|OFFSET)\(|_across_sheets_")
PLACEHOLDER = re.compile(r"_ref_([0-9]+)")
UNRESOLVED = "_unresolved_"
ACROSS_SHEETS = "_across_sheets_"

_Node = dict[str, Any]


class Use(Enum):
    """How a formula takes a reference."""

    ONE_CELL = "one cell"  # implicit intersection
    VALUES = "values"  # passes through Python, so empty rows at its end are cut off
    AS_IS = "as is"
    SPILL = "spill"  # the whole array that starts in this cell


class Template(NamedTuple):
    """What all the formulas of one shape share."""

    text: str  # for the engine; `format` puts in the references, and `row` and `column`
    uses: tuple[Use, ...]
    calls_ours: bool
    problem: Message | None
    has_hidden_inputs: bool
    spells_numbers: bool
    needs_position: bool


class _Untranslatable(Exception):
    pass


@lru_cache(maxsize=20_000)
def translate(skeleton: str, is_array: bool) -> Template:
    pieces = for_host(skeleton, "excel").split(REFERENCE)
    numbered = pieces[0] + "".join(f"_ref_{i}{piece}" for i, piece in enumerate(pieces[1:]))
    translator = _Translator(len(pieces) - 1, is_array)
    text, problem = "", None
    try:
        text = translator.expression(formualizer.parse("=" + numbered).to_dict(), Use.ONE_CELL)
    except _Untranslatable as error:
        problem = error.args[0]
    except (formualizer.ParserError, formualizer.TokenizerError, RecursionError):
        problem = words.UNPARSED()
    return Template(
        text,
        tuple(translator.uses),
        calls_ours(skeleton),
        problem,
        has_hidden_inputs=_HIDDEN_INPUTS.search(skeleton) is not None,
        spells_numbers="GT_TEXT" in text and not re.search(r"_(?:TEXT|NAME|EXPLAIN)\(", numbered),
        needs_position=translator.needs_position,
    )


class _Translator:
    def __init__(self, references: int, is_array: bool) -> None:
        self.uses = [Use.AS_IS] * references
        self.needs_position = False
        self._array_depth = int(is_array)

    def expression(self, node: _Node, use: Use) -> str:
        if use is Use.ONE_CELL and self._array_depth:
            use = Use.VALUES
        handlers: dict[str, Callable[[_Node, Use], str]] = {
            "Literal": lambda node, _: _literal(node["value"]),
            "Omitted": lambda _node, _use: "",
            "Array": self._array,
            "Reference": self._reference,
            "UnaryOp": self._unary,
            "BinaryOp": self._binary,
            "Function": self._function,
        }
        if node["node_type"] not in handlers:
            raise _Untranslatable(words.UNPARSED())
        return handlers[node["node_type"]](node, use)

    def _array(self, node: _Node, use: Use) -> str:
        rows = (",".join(self._constant(item) for item in row) for row in node["rows"])
        return "{{" + ";".join(rows) + "}}"

    def _constant(self, node: _Node) -> str:
        if node["node_type"] == "UnaryOp":
            return str(node["operator"]) + self._constant(node["operand"])
        return self.expression(node, Use.VALUES)

    def _reference(self, node: _Node, use: Use) -> str:
        placeholder = PLACEHOLDER.fullmatch(node["reference"])
        if placeholder is None:
            name = node["reference"].removeprefix(UNRESOLVED).removeprefix(ACROSS_SHEETS)
            raise _Untranslatable(words.UNKNOWN_OPERAND(name=_from_hex(name)))
        self.uses[int(placeholder[1])] = use
        return f"{{{placeholder[1]}}}"

    def _argument(self, node: _Node, kind: str, use: Use) -> str:
        self._array_depth += kind == "a"
        uses = {"r": Use.AS_IS, "a": Use.VALUES, "T": Use.VALUES, "=": use}
        text = self.expression(node, uses.get(kind, Use.ONE_CELL))
        self._array_depth -= kind == "a"
        is_plain_number = kind == "n" and isinstance(node.get("value"), float)
        if kind not in _WRAPPERS or not text or is_plain_number:
            return text
        return f"{_WRAPPERS[kind]}({text})"

    def _unary(self, node: _Node, use: Use) -> str:
        operator = node["operator"]
        if operator == "+":
            return self.expression(node["operand"], use)
        if operator == "@":
            return self._single(node["operand"])
        if operator not in "-%":
            raise _Untranslatable(words.UNPARSED())
        operand = self._argument(node["operand"], "n", use)
        return f"(-{operand})" if operator == "-" else f"({operand}/100)"

    def _binary(self, node: _Node, use: Use) -> str:
        operator = node["operator"]
        if operator not in ("+", "-", "*", "/", "^", "&", *_COMPARISONS):
            raise _Untranslatable(words.UNPARSED())  # a union or an intersection of ranges
        kind = "t" if operator == "&" else "v" if operator in _COMPARISONS else "n"
        left, right = (self._argument(node[side], kind, use) for side in ("left", "right"))
        if operator in _COMPARISONS:
            return f'GT_COMPARE("{operator}",{left},{right})'
        return f"({left}{operator}{right})"

    def _single(self, node: _Node) -> str:
        if node["node_type"] == "Reference":
            return self._reference(node, Use.ONE_CELL)
        return f"GT_FIRST({self.expression(node, Use.VALUES)})"

    def _function(self, node: _Node, use: Use) -> str:
        name, arguments = node["name"].upper().removeprefix("_XLFN."), node["args"]
        if name in CATALOGUE:
            return f"{name}({','.join(self.expression(each, Use.VALUES) for each in arguments)})"
        if name == "SINGLE" and len(arguments) == 1:
            return self._single(arguments[0])
        if name == "ANCHORARRAY" and [each["node_type"] for each in arguments] == ["Reference"]:
            return self._reference(arguments[0], Use.SPILL)
        if name in ("ROW", "COLUMN") and not arguments and not self._array_depth:
            self.needs_position = True
            return f"{{{name.lower()}}}"
        kinds = ENGINE_FUNCTIONS.get(name) or OWN_FUNCTIONS.get(name)
        if kinds is None:
            raise _Untranslatable(words.UNKNOWN_FUNCTION(name=name))
        first, _, repeated = kinds.partition(":")
        pattern = first + repeated * len(arguments)
        pairs = zip(arguments, pattern, strict=False)
        texts = [self._argument(each, kind, use) for each, kind in pairs]
        if name in OWN_FUNCTIONS:
            return f"GT_OWN_{name}({','.join(texts)})"
        # Given an array where it wants one value, the engine silently takes the first element.
        if texts and set(kinds) <= set("vnt:"):
            return f'GT_EACH("{name}",{",".join(texts)})'
        if name != "IF":
            guarded = zip(texts, pattern, strict=False)
            texts = [
                f"GT_ONE({text})" if text and kind in "vnc" else text for text, kind in guarded
            ]
        return f"{name}({','.join(texts)})"


def _literal(value: object) -> str:
    if isinstance(value, str):
        return '"' + value.replace('"', '""').replace("{", "{{").replace("}", "}}") + '"'
    if isinstance(value, dict) and value.get("kind") in ERROR_TEXTS:
        return ERROR_TEXTS[value["kind"]]
    if isinstance(value, bool | int | float):
        return repr(value).upper()
    raise _Untranslatable(words.UNPARSED())


def unresolved(operand: str, mark: str = UNRESOLVED) -> str:
    """An operand that cannot be evaluated, as a name that the parser accepts."""
    return mark + operand.encode().hex()


def _from_hex(name: str) -> str:
    try:
        return bytes.fromhex(name).decode()
    except ValueError:
        return name
