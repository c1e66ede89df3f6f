"""Turns the core's JSON into the classes of `_records`."""

import json
import re
import warnings
from dataclasses import is_dataclass
from functools import cache
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

from ._errors import RevembedWarning
from ._records import Diagnostic

T = TypeVar("T")


def camel_case(name: str) -> str:
    return re.sub("_(.)", lambda found: found[1].upper(), name)


@cache
def members(kind: type) -> list[tuple[str, str, Any]]:
    """Each field of a record: its name, its name in JSON, and its type."""
    return [(name, camel_case(name), hint) for name, hint in get_type_hints(kind).items()]


def decoded(kind: type[T], value: Any) -> T:
    if value is None or kind is str:
        pass
    elif kind is int:
        # A count comes in decimal, since it may have any size.
        value = int(value)
    elif is_dataclass(kind):
        value = kind(**{name: decoded(hint, value[key]) for name, key, hint in members(kind)})
    elif get_origin(kind) is list:
        item = get_args(kind)[0]
        value = [decoded(item, each) for each in value]
    elif type(None) in get_args(kind):
        value = decoded(get_args(kind)[0], value)
    return cast(T, value)


def fields_of(text: str) -> dict[str, Any]:
    """The fields of a call's result. Its warnings are raised at the line that made the call."""
    fields: dict[str, Any] = json.loads(text)
    for remark in decoded(list[Diagnostic], fields["diagnostics"] + fields.get("circuitDiagnostics", [])):
        if remark.severity == "Warning":
            warnings.warn(str(remark), RevembedWarning, stacklevel=3)
    return fields
