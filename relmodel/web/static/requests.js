// Sends the page's changes one at a time and in order, and shows a reply only if nothing has changed since.

import { morph } from "./morph.js";

const PAUSE_MS = 120;
const SLOW_PART_PAUSE_MS = 350;
const REFUSALS = "#refused-edit, #conditions-error, #outcome [role=alert]";
const main = document.querySelector("main");
const errorBox = document.getElementById("trouble");
const queue = [];
const loading = new WeakMap();
let running = null;
// The version of a board's files that the page shows, or that its own edits have made since.
let seenVersion = versionOf(document);
let slowPartTimer;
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

// Whether a change is waiting for the server to answer again.
export function isWaiting() {
  return !running && queue.length > 0;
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
    const [address, options] = task.request();
    const reply = await fetchPage(options ? withSeenVersion(address) : address, options);
    // A change that got no answer is kept, to be sent again. If it was saved after all, its version refuses a repeat.
    if (reply.isUnanswered && options?.body instanceof URLSearchParams) {
      queue.unshift({ focus: task.focus, request: () => [address, options] });
      showError(`Not saved yet. ${reply.failure} Start it again and leave this page open, and the change will be saved.`);
      break;
    }
    // What waits behind a conflict was meant for the files as they were before.
    if (reply.isConflict) queue.length = 0;
    if (reply.failure) showError(reply.failure);
    else if (!queue.length) show(reply, task);
    else if (options) {
      seenVersion = versionOf(reply.page);
      // This reply is never shown, so its refusal must be, unless the same form is about to be sent again.
      const isSentAgain = task.form && queue[0].form === task.form;
      const refusal = reply.page.querySelector(isSentAgain ? "#refused-edit" : REFUSALS);
      if (refusal) showError(refusal.textContent);
    }
  }
  running = null;
  main.removeAttribute("aria-busy");
}

function versionOf(page) {
  return page.getElementById("workspace")?.dataset.version;
}

function withSeenVersion(address) {
  const url = new URL(address, location.href);
  if (seenVersion) url.searchParams.set("_seen", seenVersion);
  return url;
}

async function fetchPage(address, options) {
  try {
    const response = await fetch(address, options);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const unexplained = response.ok || page.querySelector("main") ? "" : `The request was refused (${response.status}).`;
    const failure = page.getElementById("failure")?.textContent ?? unexplained;
    return { page, address: new URL(response.url), failure, isConflict: response.status === 409 };
  } catch {
    return { failure: "The workbench does not answer. Is relmodel serve still running?", isUnanswered: true };
  }
}

function show({ page, address }, task) {
  const heights = [...main.querySelectorAll("[data-load]:not(strong)")].map((part) => [part, part.offsetHeight]);
  seenVersion = versionOf(page);
  address.searchParams.delete("_seen");
  morph(main, page.querySelector("main"));
  // What stands below a slow part must not jump while the next one loads.
  for (const [part, height] of heights) if (!part.hasAttribute("data-asked")) part.style.minHeight = `${height}px`;
  morph(document.querySelector(".masthead"), page.querySelector(".masthead"));
  document.title = page.title;
  shownAddress = address.pathname + address.search;
  history[address.pathname === location.pathname ? "replaceState" : "pushState"](null, "", shownAddress);
  const target = task.focus && document.getElementById(task.focus);
  if (target) {
    if (target.matches(".card")) target.firstElementChild.open = true;
    const field = target.querySelector("a, input:not([type=hidden]), select");
    (target.matches("[tabindex]:not(.card), button") ? target : (field ?? target)).focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }
  loadSlowParts();
  document.dispatchEvent(new Event("shown"));
}

// Loads charts and comparisons after the page, so that they never hold up a number.
// Those with data-after-pause wait until the user does, so that they do not hold up the next edit either.
export function loadSlowParts() {
  load(main.querySelectorAll("[data-load]:not([data-after-pause])"));
  clearTimeout(slowPartTimer);
  slowPartTimer = setTimeout(() => running || load(main.querySelectorAll("[data-load]")), SLOW_PART_PAUSE_MS);
}

function load(elements) {
  for (const element of elements) {
    if (element.hasAttribute("data-asked")) continue;
    element.toggleAttribute("data-asked", true);
    loading.get(element)?.abort();
    loading.set(element, new AbortController());
    const { signal } = loading.get(element);
    fetchPage(element.dataset.load, { signal }).then(({ page, failure, isConflict }) => {
      if (signal.aborted || isConflict || !element.hasAttribute("data-asked")) return;
      element.replaceChildren(...(failure ? [notice(failure)] : page.body.childNodes));
      for (const each of element.querySelectorAll("[data-style]")) each.style.cssText = each.dataset.style;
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
