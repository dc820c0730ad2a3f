"""`boilermill example`."""

import click

from boilermill import examples


@click.command()
@click.argument("name", required=False)
def example(name: str | None) -> None:
    """List the shipped example cases, or print one."""
    if name is not None:
        click.echo(examples.text(name), nl=False)
        return
    width = max(map(len, examples.names()))
    for known in examples.names():
        click.echo(f"{known:{width}}  {examples.title(known)}")
