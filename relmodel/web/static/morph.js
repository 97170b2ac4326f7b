// Updates a part of the page to match the server's new version. Nodes are reused, so the focus and the caret stay.

// Fields that were typed in since their form was last sent. A reply must not overwrite those.
export const unsent = new WeakSet();

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.hasAttribute("data-load") && old.getAttribute("data-load") === fresh.getAttribute("data-load")) return;
  if (old.hasAttribute("data-keep")) {
    // The grid stays ready only while its rows are those of the page.
    if (old.dataset.ready && old.dataset.ready === fresh.dataset.source) fresh.dataset.ready = old.dataset.ready;
    copyAttributes(old, fresh);
    return;
  }
  if (unsent.has(old) && old === document.activeElement) return;
  // The server does not know the state of unnamed inputs, file inputs or open details, so they keep theirs.
  if (old.matches("input:not([name]), input[type=file]")) return;
  if (old.matches("details") && !("staysOpen" in fresh.dataset)) fresh.open = old.open;

  const { value, checked } = fresh;
  copyAttributes(old, fresh);
  morphChildren(old, fresh);
  if (old.matches("[type=checkbox], [type=radio]")) old.checked = checked;
  else if (old.matches("select")) old.value = value;
  else if (old.matches("input, textarea") && trimmed(old.value) !== trimmed(value)) old.value = value;
}

// The server trims text, which must not swallow the space of "2 ohm" while it is being typed.
function trimmed(text) {
  return text.trim().replace(/\s+/g, " ");
}

function copyAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

function morphChildren(old, fresh) {
  const freshNodes = [...fresh.childNodes];
  const oldByKind = new Map();
  for (const node of old.childNodes) {
    if (!oldByKind.has(kindOf(node))) oldByKind.set(kindOf(node), []);
    oldByKind.get(kindOf(node)).push(node);
  }
  const reused = freshNodes.map((node) => oldByKind.get(kindOf(node))?.shift());
  for (const node of [...oldByKind.values()].flat()) node.remove();
  let place = old.firstChild;
  freshNodes.forEach((node, index) => {
    if (reused[index]) morph(reused[index], node);
    const next = reused[index] ?? node;
    if (next === place) place = place.nextSibling;
    else old.insertBefore(next, place);
  });
}

// A form's own properties are hidden by fields of the same name, such as a model's input called "id".
function kindOf(node) {
  return node instanceof Element ? `${node.tagName}#${node.getAttribute("id") ?? ""}` : node.nodeName;
}
