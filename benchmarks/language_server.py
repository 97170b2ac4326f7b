"""The wait for diagnostics after an edit, through the protocol, beside `python -c "import numpy"`."""

import asyncio
import os
import subprocess
import sys
import time
from pathlib import Path

from lsprotocol import types
from pytest_lsp import LanguageClient, make_test_lsp_client

from benchmarks.timing import Table, ratio, require
from relmodel.resources import MODELS

_TARGET = 2
_ROUNDS = 15


def measure(rounds: int = _ROUNDS) -> dict[str, Table]:
    """Time an edit to the largest shipped file, and one to the largest file that is a model with a rate."""
    files = sorted(MODELS.rglob("*.rel"), key=lambda path: -path.stat().st_size)
    model = next(path for path in files if path.read_text(encoding="utf-8").startswith("model "))
    table: Table = [("Edited file", "Size", "Diagnostics", "`import numpy`", f"Times the import (at most {_TARGET})")]
    for path in dict.fromkeys([files[0], model]):
        edit, numpy = asyncio.run(_least_seconds(path, rounds))
        name, size = f"`{path.relative_to(MODELS).parts[0]}/{path.stem}`", f"{path.stat().st_size / 1000:.0f} kB"
        table.append((name, size, f"{edit:.3f} s", f"{numpy:.3f} s", ratio(edit / numpy, at_most=_TARGET)))
    return {"lsp": table}


async def _least_seconds(path: Path, rounds: int) -> tuple[float, float]:
    client, text = make_test_lsp_client(), path.read_text(encoding="utf-8")
    await client.start_io(sys.executable, "-m", "relmodel", "lsp")
    try:
        await client.initialize_session(types.InitializeParams(types.ClientCapabilities(), root_uri=MODELS.as_uri()))
        item = types.TextDocumentItem(path.as_uri(), "relmodel", 0, text)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        await _answer(client, item.uri, 0)
        edits, imports = [], []
        for version in range(1, rounds + 1):
            # The server checks the file's users after each edit. That must not slow the yardstick.
            await asyncio.sleep(1)
            imports.append(_import_seconds())
            await _edit_seconds(client, item.uri, f"{text}\nfactor slip = no_such_name_{version}\n", 2 * version - 1)
            found = client.diagnostics[item.uri]
            require(any(f"no_such_name_{version}" in each.message for each in found), "the slip is reported.")
            # Each text is new and has no error, so it is parsed, checked and has its examples recomputed.
            edits.append(await _edit_seconds(client, item.uri, f"{text}# {version}\n", 2 * version))
            require(not client.diagnostics[item.uri], "the mended file has no diagnostic.")
        return min(edits), min(imports)
    finally:
        await client.shutdown_session()
        await client.stop()


async def _edit_seconds(client: LanguageClient, uri: str, text: str, version: int) -> float:
    document = types.VersionedTextDocumentIdentifier(version, uri)
    start = time.perf_counter()
    change = types.TextDocumentContentChangeWholeDocument(text)
    client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
    await _answer(client, uri, version)
    return time.perf_counter() - start


async def _answer(client: LanguageClient, uri: str, version: int) -> None:
    while True:
        published = await client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        if (published.uri, published.version) == (uri, version):
            return


def _import_seconds() -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", "import numpy"], env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}, check=True)
    return time.perf_counter() - start
