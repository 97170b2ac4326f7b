import io
import json
import re

import pytest

from relmodel.web.guards import MOST_UPLOAD_BYTES
from tests.support.workbench import BOM, OWN_ORIGIN, SOCKET, WIDGET, Session, line_address, slow_part, text_of

MARKUP = "<img src=x onerror=alert(1)>{{7*7}}"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8217"}, 200),
        ({"Host": "localhost"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost.other.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200),
    ],
)
def test_who_may_read(web, headers, status):
    assert web.client.get("/board", headers=headers).status_code == status


@pytest.mark.parametrize("origin", [None, "null", "http://other.example", "http://localhost:9"])
def test_only_its_own_pages_may_write(web, origin):
    headers = {"Origin": origin} if origin else {}
    assert web.client.post("/board", data={"files": (io.BytesIO(BOM), "b.csv")}, headers=headers).status_code == 403


def test_a_refused_request_is_told_of_no_board(web):
    address = web.upload([("b.csv", BOM)]).request.path
    assert address not in web.client.get("/board", headers={"Host": "other.example"}).text


@pytest.mark.parametrize("address", ["/board", "/missing", "/static/workbench.js"])
def test_every_reply_has_a_strict_policy(web, address):
    with web.get(address) as response:
        policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_an_upload_is_limited(web):
    body = b"x" * (MOST_UPLOAD_BYTES + 1)
    page = web.client.post("/board", data=body, content_type="multipart/form-data; boundary=b", headers=OWN_ORIGIN)
    assert (page.status_code, text_of(page, "failure")) == (413, "That is more than the limit of 20 MB.")


@pytest.mark.parametrize(
    "line",
    [
        "bom: {folder}/secret.csv",
        "bom: secret.csv",
        "bom: b.csv\nclassifier: {folder}/inner.yaml",
        "assemblies: [{{name: A, project: {folder}/inner.yaml}}]",
        "bom: b.csv\nedition: {folder}/private",
        "bom: b.csv\nrules: [{{references: U1, model: {folder}/private/widget}}]",
    ],
)
def test_an_uploaded_project_reads_no_path(web, library, tmp_path, monkeypatch, line):
    monkeypatch.chdir(tmp_path)
    library("private", widget=WIDGET, widget_socket=SOCKET)
    (tmp_path / "secret.csv").write_bytes(BOM)
    (tmp_path / "inner.yaml").write_text("format: 1\nbom: b.csv\n")
    project = f"format: 1\nenvironment: GB\n{line.format(folder=tmp_path)}\n"
    page = web.upload([("p.yaml", project.encode()), ("b.csv", BOM)])
    assert "no such file among those given" in page.text or "There is no library" in page.text
    assert not re.search(r'id="rate"[^>]*>[0-9]', page.text)


def test_no_field_names_a_path(web, library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = str(library("private", widget=WIDGET, widget_socket=SOCKET))
    board = web.upload([("b.csv", BOM)]).request.path
    for page in (
        web.get("/part/private/widget"),
        web.get("/part", library=folder),
        web.get("/part/acme/widget", _edition=folder),
        web.get("/editions/comparison", old=folder, new="acme"),
        web.post(board, _action="conditions", edition=folder),
    ):
        assert "There is no library" in page.text
    assert web.get("/static/../app.py").status_code == 404


def test_text_stays_text(library):
    model = WIDGET
    for words in ("Widget", "Size", "Finish factor", "rooms are warm", "Dull surface", "Table 7.3-1"):
        model = model.replace(words, MARKUP)
    web = Session(library("acme", widget=model, widget_socket=SOCKET))
    bom = BOM.replace(b"Zzyzx", MARKUP.encode()) + f"{MARKUP},1,widget,1,matt,\n".encode()
    address = web.upload([(f"{MARKUP}.csv", bom)]).request.path
    board = web.post(address, _action="conditions", edition="acme", environment="GB")
    line_key = line_address(board, "U1").partition("line=")[2][:10]
    pages = [
        board,
        web.get(line_address(board, "U1")),
        web.post(address, _action="cells", cells=json.dumps({line_key: {"fit": "1", "source": MARKUP}})),
        web.get(address, view="rules"),
        web.get(f"{address}/results"),
        web.get("/part", library="acme", q=MARKUP),
        web.get("/part/acme/widget", **{"size": f'">{MARKUP}', "finish": MARKUP, MARKUP: MARKUP}),
        part := web.get("/part/acme/widget", environment="GB", size="2", finish="matt", _against="size"),
        web.get(slow_part(part)),
    ]
    for page in pages:
        assert "&lt;img src=x onerror=alert(1)&gt;{{7*7}}" in page.text
        assert "<img" not in page.text
