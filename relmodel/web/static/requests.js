// Sends the page's changes one at a time and in order, and shows a reply only if nothing has changed since.

import { morph } from "./morph.js";

const PAUSE_MS = 120;
const main = document.querySelector("main");
const errorBox = document.getElementById("trouble");
const queue = [];
const loading = new WeakMap();
let running = null;
let shownAddress = location.pathname + location.search;

// Queues a task, whose `request()` gives the arguments of fetch when its turn comes. It may have the `form` whose
// present values it sends, the id to `focus` afterwards, and `changes`, if the numbers on the page no longer hold.
export function send(task) {
  if (task.changes) main.toggleAttribute("data-stale", true);
  if (!task.form || queue.at(-1)?.form !== task.form) queue.push(task);
  running ??= run();
}

export function pending() {
  return running;
}

export function showError(text) {
  errorBox.textContent = text;
  errorBox.hidden = !text;
}

async function run() {
  main.setAttribute("aria-busy", "true");
  showError("");
  while (queue.length) {
    if (queue[0].form) await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    const task = queue.shift();
    const reply = await fetchPage(...task.request());
    if (reply.failure) showError(reply.failure);
    else if (!queue.length) show(reply, task);
  }
  running = null;
  main.removeAttribute("aria-busy");
}

async function fetchPage(address, options) {
  try {
    const response = await fetch(address, options);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const unexplained = response.ok || page.querySelector("main") ? "" : `The request was refused (${response.status}).`;
    return { page, address: new URL(response.url), failure: page.getElementById("failure")?.textContent ?? unexplained };
  } catch {
    return { failure: "The workbench does not answer. Is relmodel serve still running?" };
  }
}

function show({ page, address }, task) {
  const chart = document.getElementById("chart");
  const height = chart?.offsetHeight;
  morph(main, page.querySelector("main"));
  // What stands below the chart must not jump while the next one is drawn.
  if (chart && !chart.hasChildNodes()) chart.style.minHeight = `${height}px`;
  morph(document.querySelector(".masthead"), page.querySelector(".masthead"));
  document.title = page.title;
  shownAddress = address.pathname + address.search;
  history[address.pathname === location.pathname ? "replaceState" : "pushState"](null, "", shownAddress);
  const target = task.focus && document.getElementById(task.focus);
  if (target) {
    (target.matches("[tabindex], button") ? target : target.querySelector("a"))?.focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }
  loadSlowParts();
}

// Loads charts and comparisons after the page, so that they never hold up a number.
export function loadSlowParts() {
  for (const element of main.querySelectorAll("[data-load]")) {
    if (element.hasAttribute("data-asked")) continue;
    element.toggleAttribute("data-asked", true);
    loading.get(element)?.abort();
    loading.set(element, new AbortController());
    const { signal } = loading.get(element);
    fetchPage(element.dataset.load, { signal }).then(({ page, failure }) => {
      if (signal.aborted || !element.hasAttribute("data-asked")) return;
      element.replaceChildren(...(failure ? [notice(failure)] : page.body.childNodes));
      element.style.minHeight = "";
    });
  }
}

function notice(text) {
  return Object.assign(document.createElement("p"), { className: "notice bad message", textContent: text });
}

addEventListener("popstate", () => {
  if (location.pathname + location.search !== shownAddress) location.reload();
});
addEventListener("pageshow", (event) => {
  if (event.persisted) location.reload();
});
