// What only a board's page does: its grid, undo from the keyboard, and noticing edits that are made outside.

import { isWaiting, pending, send } from "./requests.js";

const WATCH_MS = 2000;
let hasGrid = false;

export async function showBoard() {
  hasGrid ||= Boolean(document.getElementById("grid"));
  // The page may have moved on by the time that the script has loaded.
  if (hasGrid) await (await import("./grid.js")).showGrid(document.getElementById("grid"));
}

async function watchFiles() {
  const { watch, version } = document.getElementById("workspace")?.dataset ?? {};
  if (!watch || document.hidden || pending()) return;
  const found = await fetch(watch).then((reply) => reply.json()).catch(() => null);
  const isSamePage = !pending() && document.getElementById("workspace")?.dataset.version === version;
  if (found && (found.version !== version || isWaiting()) && isSamePage) send({ changes: true, request: () => [location.href] });
}

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.target.matches("input, textarea")) return;
  const action = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  if (!action || !document.getElementById("history")) return;
  event.preventDefault();
  send({ changes: true, request: () => [location.href, { method: "POST", body: new URLSearchParams({ _action: action }) }] });
});

document.addEventListener("pointerdown", ({ target }) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = menu.contains(target);
});

setInterval(watchFiles, WATCH_MS);
addEventListener("focus", watchFiles);
