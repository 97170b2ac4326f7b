import os
import subprocess
import sys
import textwrap

import pytest

from tests.support.workbench import SOCKET, WIDGET, Session


@pytest.fixture(scope="session")
def libraries(tmp_path_factory):
    """acme has the widget, and acme-2 doubles its matt finish."""
    folder = tmp_path_factory.mktemp("libraries")
    amendment = 'amend widget\n  cite "7.3"\n\namend table pi_F "Finish factor"\n'
    amendment += "  | finish | pi_F |\n  | matt | 4.0 |\n  | gloss | 3.0 |\n"
    files = {
        "acme/library.yaml": "format: 1\ntitle: Acme rules\ndocument: QA-1\nextends: 217f-n2\n",
        "acme/widget.rel": WIDGET,
        "acme/widget_socket.rel": SOCKET,
        "acme-2/library.yaml": "format: 1\ntitle: Acme rules 2\ndocument: QA-2\nextends: acme\n",
        "acme-2/widget.rel": amendment,
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text))
    return folder


@pytest.fixture(scope="module")
def web(libraries):
    return Session(libraries)


@pytest.fixture(scope="module")
def server(libraries):
    """The address of a real `relmodel serve`."""
    words = [sys.executable, "-m", "relmodel", "serve", "--port", "0", "--no-browser", "--models", libraries]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True, env=os.environ) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.terminate()


@pytest.fixture
def page(browser, server):
    """Any error in a script, breach of the content security policy or request to another host fails the test."""
    faults = []
    with browser.new_context(base_url=server, viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(server) or faults.append(request.url))
        yield page
    assert faults == []
