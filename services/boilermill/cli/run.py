"""`boilermill run`."""

import json
from typing import BinaryIO

import click

import boilermill
from boilermill.case.reading import MAX_JSON_BYTES, read_case


@click.command()
@click.argument("case_file", metavar="CASE", type=click.File("rb"))
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def run(case_file: BinaryIO, as_json: bool) -> None:
    """Calculate CASE, a YAML or JSON file, or - for standard input."""
    result = boilermill.calculate(read_case(case_file.read(MAX_JSON_BYTES + 1)))
    click.echo(json.dumps(result, indent=2, ensure_ascii=False, allow_nan=False))
