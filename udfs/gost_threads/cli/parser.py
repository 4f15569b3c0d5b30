"""The commands and their options."""

import argparse
import re
from pathlib import Path
from typing import Any, NoReturn

from gost_threads.messages import LANGUAGES, Phrase, default_language, functions, lists
from gost_threads.messages import cli as words
from gost_threads.version import __version__


def parse_arguments(argv: list[str]) -> argparse.Namespace:
    # The help must be in the language that the same command line asks for.
    asked = re.findall(r"--lang[ =](ru|en)\b", " ".join(argv))
    language = asked[-1] if asked else default_language()
    parser = _build(language)
    arguments = parser.parse_args(argv, argparse.Namespace(lang=language, tables=None))
    if arguments.command is None:
        parser.print_help()
        parser.exit(2)
    return arguments


class _Parser(argparse.ArgumentParser):
    """Takes its texts from the catalogue. Each parser accepts --lang and --tables."""

    def __init__(self, *, language: str, **settings: Any) -> None:
        # No abbreviations: a later option must not change what a script's command means.
        super().__init__(allow_abbrev=False, **settings)
        self.language = language
        self._commands: Any = None
        self.option("--lang", about=words.LANG, choices=LANGUAGES, default=argparse.SUPPRESS)
        self.option(
            "--tables", about=words.TABLES, type=Path, metavar="FILE", default=argparse.SUPPRESS
        )

    def option(self, *names: str, about: Phrase, to: Any = None, **settings: Any) -> None:
        (to or self).add_argument(*names, help=about.render(self.language), **settings)

    def flag(self, name: str, about: Phrase, to: Any = None) -> None:
        self.option(name, about=about, to=to, action="store_true")

    def output(self, about: Phrase = words.OUTPUT, *, may_be_in_place: bool = False) -> None:
        group = self.add_mutually_exclusive_group()
        self.option("-o", "--output", about=about, to=group, type=Path, metavar="PATH")
        if may_be_in_place:
            self.flag("--in-place", words.IN_PLACE, group)

    def command(self, name: str, about: Phrase, level: str = "command") -> "_Parser":
        if self._commands is None:
            self._commands = self.add_subparsers(dest=level, required=level != "command")
        text = about.render(self.language)
        parser: _Parser = self._commands.add_parser(
            name, help=text, description=text, language=self.language
        )
        return parser

    def error(self, message: str) -> NoReturn:
        # argparse speaks only English, and these are the mistakes that people make.
        start = next((start for start in words.MISTAKES if start in message), None)
        if start:
            message = message.replace(start, words.MISTAKES[start].render(self.language))
        complaint = words.USAGE_ERROR(reason=message, command=self.prog)
        self.exit(2, complaint.render(self.language) + "\n")


def _build(language: str) -> _Parser:
    about, epilog = words.ABOUT.render(language), words.EXIT_CODES.render(language)
    parser = _Parser(language=language, prog="gost-threads", description=about, epilog=epilog)
    parser.add_argument("--version", action="version", version=__version__)

    show = parser.command("show", words.SHOW)
    show.option("thread", about=functions.ARGUMENTS["thread"], nargs="+", metavar="THREAD")
    show.option("--field", about=functions.ARGUMENTS["field"])
    show.option("--material", about=functions.ARGUMENTS["material"])

    template = parser.command("template", words.TEMPLATE)
    template.output()
    template.flag("--force", words.FORCE)
    template.flag("--card-form", words.CARD_FORM)

    bom = parser.command("bom", words.BOM)
    bom.option("files", about=words.FILES, nargs="+", type=Path, metavar="FILE")
    bom.output(words.BOM_OUTPUT, may_be_in_place=True)
    _list_options(bom)
    bom.option(
        "--columns", about=words.COLUMNS(choices=[*lists.HEADINGS, "limits"]), metavar="NAMES"
    )

    recalc = parser.command("recalc", words.RECALC)
    recalc.option("file", about=words.WORKBOOK, type=Path, metavar="FILE")
    recalc.output(may_be_in_place=True)
    recalc.flag("--values", words.VALUES)
    recalc.option("--for", about=words.FOR_HOST, dest="host", choices=("excel", "calc"))
    recalc.option("--decimal", about=words.DECIMAL, choices=("comma", "point"))
    recalc.flag("--all", words.ALL)

    card = parser.command("card", words.CARD)
    card.option("file", about=words.PARTS, type=Path, metavar="PARTS")
    card.output()
    card.option("--form", about=words.FORM, type=Path, metavar="FILE")
    card.flag("--pdf", words.PDF)
    _list_options(card)

    excel = parser.command("excel", words.EXCEL)
    build = excel.command("build", words.BUILD, "action")
    build.output(words.FOLDER)
    build.flag("--force", words.FORCE)
    excel.command("install", words.INSTALL, "action")
    excel.command("uninstall", words.UNINSTALL, "action")

    calc = parser.command("calc", words.CALC)
    calc.command("build", words.BUILD, "action").output()
    for each in (
        calc.command("install", words.INSTALL, "action"),
        calc.command("uninstall", words.UNINSTALL, "action"),
        parser.command("doctor", words.DOCTOR),
    ):
        each.option("--profile", about=words.PROFILE, type=Path, metavar="DIR")
    return parser


def _list_options(parser: _Parser) -> None:
    parser.option("--sheet", about=words.SHEET)
    parser.option("--column", about=words.COLUMN)
    parser.option("--field-column", about=words.FIELD_COLUMN, metavar="COLUMN")
    parser.option("--material-column", about=words.MATERIAL_COLUMN, metavar="COLUMN")
    parser.option("--material", about=words.MATERIAL)
