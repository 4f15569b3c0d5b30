"""Designations as people type them, alone or inside an item's name.

Every pattern here has bounded repeats and each part of the text is scanned a fixed number of
times, so reading takes linear time.
"""

from gost_threads.core.designation.model import Designation
from gost_threads.core.designation.reader import is_bare_size, read_designation

__all__ = ["Designation", "is_bare_size", "read_designation"]
