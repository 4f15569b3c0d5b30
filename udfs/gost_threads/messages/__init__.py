"""The catalogue of messages and headings, in Russian and English: one module per area.

A message is put into words only when it is shown, so one result serves both languages.
"""

from __future__ import annotations

import os

LANGUAGES = ("ru", "en")
LANGUAGE_VARIABLE = "GOST_THREADS_LANG"


def default_language() -> str:
    """Russian, unless GOST_THREADS_LANG says `en`."""
    return "en" if os.environ.get(LANGUAGE_VARIABLE, "").lower().startswith("en") else "ru"


class Phrase:
    """Anything that reads differently in the two languages."""

    __slots__ = ()

    def render(self, language: str) -> str:
        raise NotImplementedError


class Text(Phrase):
    """One wording in both languages. Calling it fills its `{gaps}`."""

    __slots__ = ("en", "ru")

    def __init__(self, ru: str, en: str) -> None:
        self.ru = ru
        self.en = en

    def __call__(self, **gaps: object) -> Message:
        return Message(self, gaps)

    def render(self, language: str) -> str:
        return self.en if language == "en" else self.ru


class Caution(Text):
    """A note that the user must see beside the number, not only on asking."""

    __slots__ = ()


class Message(Phrase):
    """A text with its gaps filled. A gap may hold a phrase, or a list to join with commas."""

    __slots__ = ("gaps", "text")

    def __init__(self, text: Text, gaps: dict[str, object]) -> None:
        self.text = text
        self.gaps = gaps

    @property
    def is_warning(self) -> bool:
        return isinstance(self.text, Caution)

    def render(self, language: str) -> str:
        gaps = {name: _spell(value, language) for name, value in self.gaps.items()}
        return self.text.render(language).format(**gaps)


def _spell(value: object, language: str) -> str:
    if isinstance(value, Phrase):
        return value.render(language)
    if isinstance(value, list):
        return ", ".join(_spell(item, language) for item in value)
    return str(value)
