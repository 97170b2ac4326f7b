"""The guide's set-up, in a real Neovim."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

GUIDE = Path(__file__).parents[2] / "docs/guides/editors.md"
SESSION = r"""
local seen = {}
local function codes(buffer) return vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(buffer)) end
local function ask(method, params)
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  return answer.result
end
local function here() return vim.lsp.util.make_position_params(0, "utf-16") end

vim.cmd([[%s/twice(power)/twice(powr)/]])
vim.wait(60000, function() return #codes(0) > 0 end)
local slip = vim.diagnostic.get(0)[1]
seen.slip = vim.api.nvim_buf_get_text(0, slip.lnum, slip.col, slip.end_lnum, slip.end_col, {})[1]
vim.cmd([[%s/twice(powr)/twice( power )/]])
vim.lsp.util.apply_text_edits(ask("formatting", vim.lsp.util.make_formatting_params()), vim.fn.bufnr(), "utf-16")
vim.fn.search("pi_P")
seen.hover = ask("hover", here()).contents.value
vim.lsp.util.apply_workspace_edit(ask("rename", vim.tbl_extend("force", here(), { newName = "pi_U" })), "utf-16")
vim.cmd("silent wall")
io.stdout:write(vim.fn.json_encode(seen))
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="Neovim is not on PATH.")
def test_a_session_in_neovim(root, tmp_path, cli):
    lamp, start, session = root / "house/lamp.rel", tmp_path / "init.lua", tmp_path / "session.lua"
    written = lamp.read_text().replace("Base rate", "\U0001f4a1 Base").replace("\n", "\r\n").encode()
    lamp.write_bytes(written)
    start.write_text(re.search(r"```lua\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.S)[1])
    session.write_text(SESSION)
    homes = {f"XDG_{each}_HOME": str(tmp_path / each) for each in ("CACHE", "CONFIG", "DATA", "STATE")}
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command = ["nvim", "--headless", "-n", "-u", start, "house/lamp.rel", "-S", session, "-c", "qall!"]
    done = subprocess.run(command, cwd=root, env=os.environ | homes | {"PATH": path}, capture_output=True, timeout=200)
    assert done.stdout, done.stderr
    seen = json.loads(done.stdout)
    assert seen["slip"] == "powr" and "Place factor" in seen["hover"]
    assert lamp.read_bytes() == written.replace(b"pi_P", b"pi_U")
    assert cli("check", root).exit_code == 0
