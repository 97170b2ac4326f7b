import textwrap

import pytest

from tests.support.workbench import SOCKET, WIDGET, Session, serving, watched_page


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
def server(libraries, tmp_path_factory):
    """The address of a real `relmodel serve`."""
    with serving("--models", libraries, RELMODEL_DATA=str(tmp_path_factory.mktemp("data"))) as (_, address):
        yield address


@pytest.fixture
def page(browser, server):
    with watched_page(browser, server) as page:
        yield page
