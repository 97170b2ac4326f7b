import asyncio
import os
import sys
import textwrap
from pathlib import Path

import pytest
from lsprotocol import types
from pytest_lsp import ClientServerConfig

WAIT_SECONDS = 120
COMMON = """
shared common "Shared parts"
  cite "Page 1"
  evidence printed

input place: choice "Place of use"
  | choice  | label      | also   |
  | in-door | In a house | inside |
  | out     | Outside    |        |

table pi_P "Place factor"
  | place   | pi_P |
  | in-door | 1    |
  | out     | 4    |
"""
LAMP = """
model lamp "Lamp"
  cite "Page 2"
  evidence printed

use common

input power: real [W] in (0, inf) "Power"

function twice(x) "Twice" = 2 * x

factor base [fpmh] "Base rate" = twice(power)

rate = base * pi_P

example "Porch"
  given power = 3, place = out
  expect rate = 24
"""
SIGN = """
model sign "Sign"
  cite "Page 3"
  evidence printed

use common: place

input watts: real [W] in (0, inf) "Power of each lamp"

rate = 2 * lamp(power = watts, place = place) + pi_P of lamp(place = in-door)

example "Shop"
  given watts = 1, place = out
  expect rate = 17
"""
AMENDMENT = """
amend common
  cite "Change 7"

amend cells of pi_P
  | place | pi_P |
  | out   | 5    |
"""


class Editor:
    """A client that keeps its texts, and that counts columns in UTF-16 units."""

    def __init__(self, client):
        self.client, self.texts, self.version = client, {}, 0

    def text(self, path):
        return self.texts[path] if path in self.texts else path.read_text(encoding="utf-8")

    @staticmethod
    def document(path):
        return types.TextDocumentIdentifier(path.as_uri() if isinstance(path, Path) else path)

    async def write(self, path, text=None):
        """Open or change a file, and return its diagnostics."""
        text, uri = self.text(path) if text is None else text, self.document(path).uri
        self.version += 1
        if path in self.texts:
            document = types.VersionedTextDocumentIdentifier(self.version, uri)
            change = types.TextDocumentContentChangeWholeDocument(text)
            self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
        else:
            item = types.TextDocumentItem(uri, "relmodel", self.version, text)
            self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        self.texts[path] = text
        await self.until(lambda: self.client.versions.get(uri) == self.version)
        return self.diagnostics(path)

    async def replace(self, path, old, new):
        assert old in self.text(path)
        return await self.write(path, self.text(path).replace(old, new, 1))

    def close(self, path):
        del self.texts[path]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.document(path)))

    def diagnostics(self, path):
        return list(self.client.diagnostics.get(self.document(path).uri, ()))

    async def until(self, holds):
        async with asyncio.timeout(WAIT_SECONDS):
            while not holds():
                await asyncio.sleep(0.005)

    def at(self, path, marked):
        """Return the document and the position of the ^ in a piece of its text."""
        text = self.text(path)
        before = text[: text.index(marked.replace("^", "")) + marked.index("^")].split("\n")
        column = len(before[-1].encode("utf-16-le")) // 2
        return {"text_document": self.document(path), "position": types.Position(len(before) - 1, column)}

    def offset(self, path, position):
        lines = self.text(path).split("\n")
        start = lines[position.line].encode("utf-16-le")[: 2 * position.character].decode("utf-16-le")
        return sum(len(line) + 1 for line in lines[: position.line]) + len(start)

    def within(self, path, place):
        return self.text(path)[self.offset(path, place.start) : self.offset(path, place.end)]

    def edited(self, path, edits):
        text = self.text(path)
        for start, end, new in sorted(
            ((self.offset(path, x.range.start), self.offset(path, x.range.end), x.new_text) for x in edits),
            reverse=True,
        ):
            text = text[:start] + new + text[end:]
        return text


@pytest.fixture
def root(tmp_path):
    """A library `house` and its edition `house-2`, in a folder whose name an address must escape."""
    root = tmp_path / "Prüfung 试 #1 100%"
    libraries = {"house": {"common": COMMON, "lamp": LAMP, "sign": SIGN}, "house-2": {"common": AMENDMENT}}
    for name, files in libraries.items():
        (root / name).mkdir(parents=True)
        parent = "extends: house\n" if name != "house" else ""
        (root / name / "library.yaml").write_text(f"format: 1\ntitle: Rules\ndocument: QA-1\n{parent}")
        for stem, text in files.items():
            (root / name / f"{stem}.rel").write_text(textwrap.dedent(text).lstrip("\n"))
    return root


@pytest.fixture(scope="module")
async def client(request):
    """One server for a module, since it is slow to start. A parameter is the position encoding to ask for."""
    command = [sys.executable, "-m", "relmodel", "lsp"]
    client = await ClientServerConfig(command, server_env=dict(os.environ)).start()
    client.versions = {}
    keep = client.protocol.fm.features.pop(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)

    @client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    def keep_version(params):
        keep(params)
        client.versions[params.uri] = params.version

    capabilities = types.ClientCapabilities(
        general=types.GeneralClientCapabilities(position_encodings=[getattr(request, "param", "utf-16")]),
        text_document=types.TextDocumentClientCapabilities(
            publish_diagnostics=types.PublishDiagnosticsClientCapabilities(version_support=True),
            completion=types.CompletionClientCapabilities(),
        ),
    )
    await client.initialize_session(types.InitializeParams(capabilities))
    yield client
    await client.shutdown_session()
    await client.stop()


@pytest.fixture
async def editor(client):
    yield (editor := Editor(client))
    for path in list(editor.texts):
        editor.close(path)
    await editor.until(lambda: not any(client.diagnostics.values()))
