// Turns what the user does into requests. Every number and every word of a result comes from the server.

import { showBoard } from "./board.js";
import { unsent } from "./morph.js";
import { isWaiting, showError, loadSlowParts, pending, send } from "./requests.js";

// By attribute, since a model's input called "action" or "method" hides the form's property of that name.
function requestOf(form, button) {
  const [address, values] = [form.getAttribute("action"), new FormData(form, button)];
  for (const field of document.querySelectorAll("input, select, textarea")) if (field.form === form) unsent.delete(field);
  if (form.hasAttribute("enctype")) {
    // A board takes the same file again once it has been exported anew. The start page keeps it, to read it again.
    if (document.getElementById("workspace")) form.reset();
    return [address, { method: "POST", body: values }];
  }
  if (form.hasAttribute("method")) return [address, { method: "POST", body: new URLSearchParams(values) }];
  return [`${address}?${new URLSearchParams([...values].filter(([, value]) => value))}`];
}

document.addEventListener("input", ({ target }) => {
  if (target.form?.matches("[data-on-change], [data-on-leave]")) unsent.add(target);
  if (!target.name || !target.form?.hasAttribute("data-live")) return;
  const { form } = target;
  if (target.dataset.clears) document.getElementById(target.dataset.clears).value = "";
  send({ form, changes: true, request: () => requestOf(form) });
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  event.preventDefault();
  if (form.hasAttribute("data-confirm") && !confirm(form.getAttribute("data-confirm"))) return;
  const files = form.querySelector("[type=file]");
  if (files && [...files.files].reduce((sum, file) => sum + file.size, 0) > files.dataset.most) {
    showError(`That is more than the limit of ${files.dataset.most / 1e6} MB.`);
    return;
  }
  send({ changes: true, focus: submitter?.dataset.focus, request: () => requestOf(form, submitter) });
});

document.addEventListener("change", ({ target }) => {
  const { form } = target;
  if (target.type === "file" && target.files.length) form.requestSubmit();
  else if (form?.hasAttribute("data-on-change")) {
    const focus = target.dataset.adds && `at-${target.dataset.adds}.${target.value}`;
    send({ form, focus, changes: true, request: () => requestOf(form) });
  }
});

// Such a form is sent once the focus leaves it, so that several of its fields can be filled in first.
document.addEventListener("focusout", ({ target, relatedTarget }) => {
  const form = target.closest("form");
  if (form?.hasAttribute("data-on-leave") && !form.contains(relatedTarget) && document.hasFocus()) sendTyped(form);
});

function sendTyped(form) {
  if (!form || ![...form.elements].some((field) => unsent.has(field))) return;
  const request = requestOf(form);
  send({ changes: true, request: () => request });
}

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]");
  const copier = event.target.closest("[data-copy]");
  if (copier) {
    const source = document.getElementById(copier.dataset.copy);
    getSelection().selectAllChildren(source);
    await navigator.clipboard.writeText(source.textContent);
    copier.textContent = "Copied";
  } else if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    const address = link.href;
    sendTyped(link.closest("[data-on-leave]"));
    if (link.hasAttribute("data-live")) {
      event.preventDefault();
      send({ focus: link.dataset.focus, request: () => [address] });
    } else if (pending()) {
      // A download must hold the edit that is still on its way.
      event.preventDefault();
      await pending();
      if (link.isConnected) link.click();
    }
  }
});

// In a table that is wider than the page, the marked cell may be out of sight.
document.addEventListener(
  "toggle",
  ({ target }) => {
    const cell = target.matches(".step[open]") && target.querySelector(".scroll td.taken");
    if (cell) cell.closest(".scroll").scrollLeft = cell.offsetLeft - cell.closest(".scroll").clientWidth / 2;
  },
  { capture: true },
);

// A file that misses the drop zone would otherwise replace the page.
for (const kind of ["dragover", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const files = document.getElementById("files");
    if (kind === "drop" && files) {
      files.files = event.dataTransfer.files;
      files.form.requestSubmit();
    } else if (!files) event.dataTransfer.dropEffect = "none";
  });
}

addEventListener("beforeunload", (event) => {
  const isTyping = unsent.has(document.activeElement) || document.getElementById("cell-editor");
  if ((pending() || isWaiting() || isTyping) && document.getElementById("workspace")) event.preventDefault();
});

document.addEventListener("shown", showBoard);
loadSlowParts();
showBoard();
