"""What is left on disk, and what is said, when output cannot be written."""

import errno
import os
import subprocess
import sys
import tempfile

import pytest

from relmodel.errors import RelmodelError
from relmodel.output import write_file
from relmodel.report.media.spreadsheet import Sheet, xlsx_bytes


def test_a_read_only_file_is_not_replaced(tmp_path):
    (path := tmp_path / "signed.html").write_text("old")
    path.chmod(0o444)
    with pytest.raises(RelmodelError, match="read-only"):
        write_file(path, b"new")
    assert (path.read_text(), os.listdir(tmp_path)) == ("old", ["signed.html"])


@pytest.mark.parametrize("most_bytes", [1, 2000, 100_000])
def test_a_full_disk_is_named_and_leaves_no_temporary_file(tmp_path, monkeypatch, most_bytes):
    resource = pytest.importorskip("resource")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    sheets = [Sheet("small", ["a"], [[1]]), Sheet("large", ["a"], ([n] for n in range(30 + most_bytes // 20)))]
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    # A limit on the size of files makes writing fail as a full disk does.
    resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, before[1]))
    try:
        with pytest.raises(RelmodelError, match=os.strerror(errno.EFBIG)):
            xlsx_bytes(sheets)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert os.listdir(tmp_path) == []


def test_redirected_output_is_utf_8_whatever_the_systems_code_page(tmp_path):
    (path := tmp_path / "records.csv").write_text("record,failures,hours\n\u03a9\u00e9,1,1000\n", encoding="utf-8")
    program = "import sys; sys.stdout.reconfigure(encoding='cp1252'); from relmodel.cli.main import main; main()"
    run = subprocess.run([sys.executable, "-c", program, "fit", "rates", path], capture_output=True, check=True)
    assert "\u03a9\u00e9".encode() in run.stdout
