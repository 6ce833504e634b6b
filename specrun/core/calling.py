"""A solver's function names the input fields that it wants; we pass just those."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeVar

T = TypeVar("T")


@cache
def parameters(function: Callable[..., Any]) -> tuple[str, ...]:
    code = function.__code__
    return code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]


def call(function: Callable[..., T], given: Mapping[str, Any], *first: Any, **extras: Any) -> T:
    """Pass `first` by position, the rest by name; the parameter `all_` gets the field `all`,
    and `inputs` gets every field."""
    extras["inputs"] = given
    named = {
        name: extras[name] if name in extras else given[name.removesuffix("_")]
        for name in parameters(function)[len(first) :]
    }
    return function(*first, **named)
