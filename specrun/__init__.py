"""Solve, check and grade discrete mathematics problems written in YAML.

What this module exports is the public interface; every other module may change.
"""

from typing import TYPE_CHECKING, Any

from specrun.core.errors import InputError, SpecrunError, WorkLimit
from specrun.core.problem import Problem
from specrun.core.table import Given, Head, Table
from specrun.core.text import Flaw, Text
from specrun.core.trace import Trace

if TYPE_CHECKING:
    from specrun.library import Result, Spec, Verdict, check, grade, load, solve

__version__ = "1.0.0"

__all__ = [
    "Flaw",
    "Given",
    "Head",
    "InputError",
    "Problem",
    "Result",
    "Spec",
    "SpecrunError",
    "Table",
    "Text",
    "Trace",
    "Verdict",
    "WorkLimit",
    "check",
    "grade",
    "load",
    "solve",
]


def __getattr__(name: str) -> Any:
    """The library is imported on first use, so that a command does not wait for it."""
    if name not in __all__:
        raise AttributeError(f"module 'specrun' has no attribute {name!r}")
    from specrun import library

    return getattr(library, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
