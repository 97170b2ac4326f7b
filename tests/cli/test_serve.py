import os
import signal
import socket
import subprocess
import sys
import urllib.request

import pytest

from relmodel.web import server


def test_a_port_in_use_gets_a_clear_message(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = cli("serve", "--port", port, "--no-browser")
    assert result.exit_code == 2
    assert f"Port {port} is in use" in result.stderr


@pytest.mark.parametrize(("flags", "opened"), [([], ["http://127.0.0.1:1/"]), (["--no-browser"], [])])
def test_a_browser_is_opened_unless_told_not_to(cli, monkeypatch, flags, opened):
    calls = []
    monkeypatch.setattr(server, "serve", lambda port, paths, on_ready, path: on_ready("http://127.0.0.1:1/"))
    monkeypatch.setattr("signal.signal", lambda *_: None)
    monkeypatch.setattr("webbrowser.open", calls.append)
    monkeypatch.setattr("threading.Thread.start", lambda thread: thread.run())
    assert cli("serve", *flags).stdout == "http://127.0.0.1:1/\n"
    assert calls == opened


@pytest.mark.skipif(os.name == "nt", reason="It is stopped by a signal.")
def test_it_serves_on_loopback_and_leaves_nothing_behind(tmp_path):
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "MPL", "RELMODEL_"))}
    words = [sys.executable, "-m", "relmodel", "serve", "--port", "0", "--no-browser"]
    environment = kept | {"HOME": str(tmp_path), "TMPDIR": str(tmp_path)}
    with subprocess.Popen(words, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with direct.open(f"{address}part/217f-n2/fuse/chart?environment=GB", timeout=120) as reply:
                assert b"<svg" in reply.read()
        finally:
            process.send_signal(signal.SIGTERM)
    assert process.returncode == 0
    assert list(tmp_path.iterdir()) == []
