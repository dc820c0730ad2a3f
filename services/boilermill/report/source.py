"""The case within a report, so that the calculation can be run again."""

import json
from collections.abc import Mapping
from typing import Any

from boilermill.case.reading import MAX_YAML_CHARACTERS
from boilermill.case.writing import case_yaml
from boilermill.report.reading import Json

MOST_LISTED = 20_000  # values of a study's `table` or `vary`


def _plain(node: Any) -> Any:
    """Callers in Python may hand over tuples, arrays and their own mappings."""
    if isinstance(node, Mapping):
        return {key: _plain(item) for key, item in node.items()}
    node = node.tolist() if hasattr(node, "tolist") else node
    return [_plain(item) for item in node] if isinstance(node, list | tuple) else node


def _size(node: Any) -> int:
    """About the number of values in `node`, without visiting the rows of a long table."""
    if isinstance(node, Mapping):
        return sum(map(_size, node.values()))
    if isinstance(node, str) or not hasattr(node, "__len__"):
        return 1
    return len(node) * _size(node[0]) if len(node) else 0


def case_text(case: Json) -> tuple[str, list[str]]:
    """The case as a file that `boilermill run` reads, and the keys that were too long to include."""
    left_out = [key for key in ("table", "vary") if _size(case.get(key)) > MOST_LISTED]
    kept = _plain({key: node for key, node in case.items() if key not in left_out})
    text = case_yaml(kept)
    return text if len(text) <= MAX_YAML_CHARACTERS else json.dumps(kept, ensure_ascii=False), left_out
