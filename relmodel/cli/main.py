"""The `relmodel` command: finds the subcommand, and turns every failure into a message and an exit status."""

import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from relmodel.cli.options import COULD_NOT_RUN
from relmodel.errors import RelmodelError
from relmodel.version import __version__
from relmodel.wording import printable, suggestion

_INTERRUPTED = 130
# Each name is a module of this package that defines `command`. `--help` lists them in this order.
COMMANDS = (
    "list",
    "show",
    "eval",
    "sweep",
    "solve",
    "batch",
    "new",
    "table",
    "check",
    "fmt",
    "docs",
    "predict",
    "fmeca",
    "init",
    "diff",
    "fit",
    "serve",
    "lsp",
)


class _LazyGroup(click.Group):
    """A group that imports a command only when it is used, and reports its failures without a traceback."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            raise click.UsageError(printable(f"There is no command '{cmd_name}'.{suggestion(cmd_name, COMMANDS)}"), ctx)
        command: click.Command = import_module(f"relmodel.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except BrokenPipeError:
            # The reader has closed the pipe, as `head` does. Python must not try to flush to it again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(COULD_NOT_RUN)
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except RelmodelError as error:
            message = str(error)
        except OSError as error:
            message = f"{f'{error.filename}: ' if error.filename else ''}{error.strerror or error}."
        except Exception as error:
            if os.environ.get("RELMODEL_DEBUG"):
                raise
            message = (
                f"relmodel has failed, which is a bug: {type(error).__name__}: {error}\n"
                "Set RELMODEL_DEBUG=1 to see where, and please report it."
            )
        click.echo(printable(message), err=True)
        ctx.exit(COULD_NOT_RUN)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="relmodel")
def relmodel() -> None:
    """Predict how often electronic parts and equipment fail.

    Exit status: 0 if all is well, 1 if the command ran and found something, 2 if it could not run.
    """


def main() -> None:
    """Run the command line."""
    # Trees and lines are many small objects that last the whole run, so looking for garbage often is wasted time.
    is_server = sys.argv[1:2] in (["serve"], ["lsp"])
    gc.set_threshold(200_000 if is_server else 2_000_000, 20, 20)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # Windows would write a redirected stream in its code page, which lacks most characters.
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=stream.encoding if is_chosen else "utf-8", errors="backslashreplace")
    try:
        relmodel(prog_name="relmodel")
    finally:
        gc.freeze()  # Spares the last collection at exit.
