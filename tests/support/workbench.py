"""Drives the workbench through Flask's test client, and reads its pages."""

import html
import io
import os
import re
import subprocess
import sys
import textwrap
from contextlib import contextmanager

import yaml

from relmodel.web.app import create_app
from relmodel.web.projects.board import Board
from relmodel.web.saving.folder import ServedFolder
from tests.support.projects import CATALOG

OWN_ORIGIN = {"Origin": "http://localhost"}

# Its rate can be worked out in one's head: base x size x finish x coating, plus .5 for each pin.
WIDGET = """
    model widget "Widget"
      cite "7.3"

    input environment: GB | GF "Use environment"
    input size: real [W] in (0, 100] "Size"
      require size <= 10 unless extrapolating "The rule ends at 10 W."
    input t_ambient: real [C] in [0, 200] "Ambient temperature"
      default 25 because "rooms are warm"
    input coated: boolean "Coated"
      default false because "most are bare"
    input finish: choice "Finish"
      | choice | label         | also  |
      | matt   | Dull surface  | flat  |
      | gloss  | Shiny surface | slick |
    input sockets: list of widget_socket "Sockets"

    table pi_F "Finish factor"
      cite "Table 7.3-1"
      | finish | pi_F |
      | matt   | 2.0  |
      | gloss  | 3.0  |

    factor pi_E "Environment factor" = when environment is GB then 1 otherwise 4
    factor pi_C "Coating factor" = when coated then .5 otherwise 1
    factor lambda_s [fpmh] "Sockets' rate" = when given(sockets) then sum(lambda_pins of sockets) otherwise 0

    rate = size * pi_F * pi_C * pi_E * t_ambient / 25 + lambda_s
"""
SOCKET = """
    item widget_socket "Socket"
      cite "7.3"

    input pins: integer in [1, 50] "Pins"

    factor lambda_pins [fpmh] "Rate" = .5 * pins
"""
# Under GB at 25 C: 2 x 2 = 4 and 3 x 3 = 9 each, and U1 is unresolved.
BOM = b"Reference,Quantity,Model,size,finish,Description\nW1 W2,2,widget,2,matt,\nW3,1,widget,3,gloss,\nU1,1,,,,Zzyzx\n"


class Session:
    def __init__(self, *model_paths, path=None):
        self.client = create_app(model_paths, path).test_client()

    def get(self, address, **query):
        return self.client.get(address, query_string=query or None, follow_redirects=True)

    def post(self, address, **form):
        return self.client.post(address, data=form, headers=OWN_ORIGIN, follow_redirects=True)

    def upload(self, files, **form):
        return self.post("/board", files=[(io.BytesIO(content), name) for name, content in files], **form)


def opened(folder, text, bom, **others):
    """Write a project, whose `text` follows `format: 1`, and open it. Each of `others` is a YAML file."""
    for name, content in {"project": text, **others}.items():
        (folder / f"{name}.yaml").write_text(f"format: 1\n{textwrap.dedent(content).lstrip()}\n")
    (folder / "bom.csv").write_text(textwrap.dedent(bom).lstrip())
    return Board(ServedFolder(folder), folder.resolve() / "project.yaml", CATALOG)


def key_of(board, reference):
    (key,) = (key for key, line in board.lines.items() if reference in line.references)
    return key


def on_disk(board):
    return yaml.safe_load(board.path.read_text(encoding="utf-8"))


@contextmanager
def serving(*words, **variables):
    """Run a real `relmodel serve`, and give its process and address."""
    command = [sys.executable, "-m", "relmodel", "serve", "--port", "0", "--no-browser", *words]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=os.environ | variables) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.terminate()


@contextmanager
def watched_page(browser, address):
    """Any error in a script, breach of the content security policy or request to another host fails the test."""
    faults = []
    with browser.new_context(base_url=address, viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith((address, "data:")) or faults.append(request.url))
        yield page
    assert faults == [], faults


def text_of(response, element_id):
    """The words of an element that holds no other of its own tag."""
    found = re.search(rf'<(\w+)[^>]* id="{re.escape(element_id)}"[^>]*>(.*?)</\1>', response.text, re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", found[2])).split())


def slow_part(response):
    """The address of the page's chart or comparison."""
    return html.unescape(re.search(r'data-load="([^"]*)"', response.text)[1])


def line_address(response, label):
    return html.unescape(re.search(rf'<a href="([^"]*)"[^>]*>{re.escape(label)}</a>', response.text)[1])
