"""Each command, from its options to its exit code.

Jobs are imported where they are used, so that no command waits for another's libraries.
"""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from gost_threads import resources
from gost_threads.cli import console, paths
from gost_threads.core.errors import InputError, ThreadError
from gost_threads.core.tables import STANDARD, Tables
from gost_threads.functions import arguments
from gost_threads.functions.active_tables import answering_from, tables_from_environment
from gost_threads.functions.report import build_report
from gost_threads.messages import cli as words
from gost_threads.messages import hosts
from gost_threads.sheets.atomic import write_bytes
from gost_threads.sheets.errors import FileError

if TYPE_CHECKING:
    from gost_threads.jobs.lists.layout import Choices

DONE, SOME_REFUSED, FAILED = 0, 1, 2


def run(options: Namespace) -> int:
    if options.tables is None and (named := tables_from_environment()):
        options.tables = Path(named)
    if options.command == "doctor":
        return doctor(options)
    tables = STANDARD
    if options.tables and getattr(options, "action", None) != "uninstall":
        from gost_threads.plant.reader import read_tables

        tables = read_tables(str(options.tables))
    with answering_from(tables):
        return _COMMANDS[options.command](options, tables)


def _write(target: Path, content: bytes) -> None:
    write_bytes(target, content)
    console.say(words.WRITTEN(path=target))


def _choices(options: Namespace, tables: Tables) -> "Choices":
    from gost_threads.jobs.lists.layout import Choices

    arguments.material(options.material, tables)  # refused once, and not in every row
    return Choices(options.sheet, options.column, options.field_column, options.material_column)


def show(options: Namespace, tables: Tables) -> int:
    from gost_threads.jobs.show import describe

    report = build_report(" ".join(options.thread), options.field, options.material, tables)
    if not any(side.limits for side in report.sides):
        raise InputError(next(side.refusal for side in report.sides if side.refusal))
    print(describe(report, tables, options.lang))
    return SOME_REFUSED if report.is_refused else DONE


def template(options: Namespace, tables: Tables) -> int:
    from gost_threads.jobs.template import build_template, check_replaceable

    name = "routing-card-form.xlsx" if options.card_form else f"gost-threads-{options.lang}.xlsx"
    target = paths.output_file(options.output, Path(name), (".xlsx",), options.tables)
    hosts_by_target = {target: "excel"}
    if not options.card_form:
        hosts_by_target[paths.beside(target, "-calc", target.suffix)] = "calc"
    for each in hosts_by_target:
        paths.check_not_input(each, options.tables)
        if not options.force:
            check_replaceable(each)
    for each, host in hosts_by_target.items():
        form = Path(resources.CARD_FORM)
        _write(
            each,
            form.read_bytes() if options.card_form else build_template(options.lang, host, tables),
        )
    return DONE


def bom(options: Namespace, tables: Tables) -> int:
    from gost_threads.jobs.bom import fill
    from gost_threads.jobs.bom.results import choose_columns
    from gost_threads.jobs.bom.summary import summary

    choices, columns = _choices(options, tables), choose_columns(options.columns)
    settings = fill.Options(
        options.lang, tables, choices, options.material, columns, console.progress_bar
    )
    batch = paths.Batch(options.files, options.output, options.tables, in_place=options.in_place)
    codes = []
    for source in batch.sources:
        try:
            target = batch.target(source, fill.natural_suffix(source), fill.SUFFIXES)
            filled = fill.fill_bom(source, target, settings)
        except (ThreadError, FileError) as refusal:  # the other files are still done
            console.complain(refusal.message)
            codes.append(FAILED)
        else:
            console.say(words.WRITTEN(path=target), *summary(filled))
            codes.append(SOME_REFUSED if filled.refused else DONE)
    return FAILED if min(codes) == FAILED else min(max(codes), SOME_REFUSED)


def recalc(options: Namespace, _tables: Tables) -> int:
    from gost_threads.jobs.recalc import Options, recalculate
    from gost_threads.jobs.recalc.summary import summary

    source = target = options.file
    if options.in_place and options.values:
        raise FileError(words.VALUES_IN_PLACE())
    if not options.in_place:
        suffix = ".xlsm" if source.suffix.lower() == ".xlsm" else ".xlsx"
        default = paths.beside(source, "-values" if options.values else "-recalc", suffix)
        target = paths.output_file(
            options.output, default, (".xlsx", ".xlsm"), source, options.tables
        )
    settings = Options(
        options.values, options.host, {"comma": ",", "point": "."}.get(options.decimal)
    )
    done = recalculate(source, target, settings)
    console.say(words.WRITTEN(path=target), *summary(done, settings, in_full=options.all))
    return SOME_REFUSED if done.kept else DONE


def card(options: Namespace, tables: Tables) -> int:
    from gost_threads.calc import office
    from gost_threads.jobs.card import make_cards
    from gost_threads.jobs.card.summary import open_threads, summary

    source, form = options.file, options.form or Path(resources.CARD_FORM)
    default = paths.beside(source, "-cards", ".xlsx")
    target = paths.output_file(options.output, default, (".xlsx",), source, form, options.tables)
    if options.pdf:
        office.require_program("soffice")
    choices = _choices(options, tables)
    cards = make_cards(
        source,
        target,
        form,
        language=options.lang,
        tables=tables,
        choices=choices,
        material=options.material,
    )
    console.say(words.WRITTEN(path=target), *summary(cards))
    try:
        if options.pdf:
            _write(target.with_suffix(".pdf"), office.to_pdf(target))
    except FileError as error:  # the cards themselves are written
        console.complain(error.message)
        return SOME_REFUSED
    return SOME_REFUSED if open_threads(cards) else DONE


def excel(options: Namespace, tables: Tables) -> int:
    from gost_threads.excel import build, install
    from gost_threads.jobs.template import check_replaceable

    binding = build.current_binding(options.lang, options.tables)
    if options.action == "install":
        console.say(hosts.EXCEL_INSTALLED(path=install.install(binding)))
    elif options.action == "uninstall":
        console.say(hosts.REMOVED if install.uninstall() else hosts.NOT_INSTALLED)
    else:
        folder = paths.make_folder(options.output or Path())
        if not options.force:
            check_replaceable(folder / build.TWIN)
        paths.check_not_input(folder / build.TWIN, options.tables)
        _write(folder / build.ADD_IN, build.build_add_in(binding))
        _write(folder / build.TWIN, build.build_twin(binding, tables))
    return DONE


def calc(options: Namespace, tables: Tables) -> int:
    from gost_threads.calc import extension, install

    if options.action == "install":
        install.install(options.lang, tables, options.profile)
        console.say(hosts.CALC_INSTALLED)
    elif options.action == "uninstall":
        console.say(hosts.REMOVED if install.uninstall(options.profile) else hosts.NOT_INSTALLED)
    else:
        target = paths.output_file(options.output, Path("gost-threads.oxt"), (".oxt",))
        _write(target, extension.build_extension(options.lang, tables))
    return DONE


def doctor(options: Namespace) -> int:
    from gost_threads.jobs.doctor import examine

    findings = examine(options.tables, options.profile)
    for finding in findings:
        print(*(phrase.render(options.lang) for phrase in finding))
    return SOME_REFUSED if any(finding.is_fault for finding in findings) else DONE


_COMMANDS: dict[str, Callable[[Namespace, Tables], int]] = {
    command.__name__: command for command in (show, template, bom, recalc, card, excel, calc)
}
