"""A case as YAML that `reading.read_case` reads back unchanged."""

from typing import Any

import yaml


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def case_yaml(case: Any) -> str:
    """Keys keep their order, and a block of plain values stands on one line."""
    return yaml.dump(
        case, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110
    )
