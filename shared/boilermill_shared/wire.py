"""Messages as JSON, bit for bit.

Only classes marked `@message` are ever built from a payload. The encoding is private to one version of
the program: nothing that users keep is stored in it.
"""

import base64
import dataclasses
import importlib
import math
from typing import Any, TypeVar, dataclass_transform

import numpy as np

T = TypeVar("T")

_classes: dict[str, type] = {}
_names: dict[type, str] = {}


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(dataclasses.field,))
def message(cls: type[T]) -> type[T]:
    """Make `cls` a frozen dataclass that can travel between services."""
    made = dataclasses.dataclass(frozen=True, eq=False)(cls)
    name = f"{cls.__module__}:{cls.__qualname__}"
    _classes[name], _names[made] = made, name
    return made


def encode(value: Any) -> Any:
    """Messages, arrays, tuples, lists and dicts with text keys as strict JSON data."""
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else ["float", repr(value)]
    if isinstance(value, np.ndarray):
        return ["array", value.dtype.str, list(value.shape), _array_text(value)]
    if isinstance(value, dict):
        return ["dict", {key: encode(item) for key, item in value.items()}]
    if isinstance(value, list | tuple):
        return ["list" if isinstance(value, list) else "tuple", [encode(item) for item in value]]
    if type(value) not in _names:
        raise TypeError(f"{type(value).__name__} is not marked @message")
    fields = {field.name: encode(getattr(value, field.name)) for field in dataclasses.fields(value)}
    return ["message", _names[type(value)], fields]


def decode(data: Any) -> Any:
    """The inverse of `encode`. Arrays come back read-only."""
    if not isinstance(data, list):
        return data
    match data:
        case ["array", dtype, shape, text]:
            return np.frombuffer(base64.b64decode(text), dtype=dtype).reshape(shape)
        case ["message", name, fields]:
            return _message_class(name)(**{key: decode(item) for key, item in fields.items()})
        case ["dict", items]:
            return {key: decode(item) for key, item in items.items()}
        case ["tuple", items]:
            return tuple(decode(item) for item in items)
        case ["list", items]:
            return [decode(item) for item in items]
        case ["float", text]:
            return float(text)
    raise ValueError("not an encoded message")


def _array_text(array: np.ndarray) -> str:
    if array.dtype.hasobject:
        raise TypeError("an array of objects cannot travel; use an array of numbers or of text")
    return base64.b64encode(array.tobytes()).decode("ascii")


def _message_class(name: str) -> type:
    module = name.partition(":")[0]
    if name not in _classes and module.partition(".")[0] in ("boilermill", "boilermill_shared"):
        importlib.import_module(module)  # a restarted process may not have met this kind of case yet
    return _classes[name]
