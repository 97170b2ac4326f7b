// Makes a part of the page like the server's new version, keeping its nodes, and so the focus and the caret.

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.hasAttribute("data-load") && old.getAttribute("data-load") === fresh.getAttribute("data-load")) return;
  // These two are the reader's own: the server does not know their state.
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
  const wanted = [...fresh.childNodes];
  const alike = new Map();
  for (const node of old.childNodes) {
    if (!alike.has(kindOf(node))) alike.set(kindOf(node), []);
    alike.get(kindOf(node)).push(node);
  }
  const kept = wanted.map((node) => alike.get(kindOf(node))?.shift());
  for (const node of [...alike.values()].flat()) node.remove();
  let place = old.firstChild;
  wanted.forEach((node, index) => {
    if (kept[index]) morph(kept[index], node);
    const next = kept[index] ?? node;
    if (next === place) place = place.nextSibling;
    else old.insertBefore(next, place);
  });
}

// A form's own properties are hidden by fields of the same name, such as a model's input called "id".
function kindOf(node) {
  return node instanceof Element ? `${node.tagName}#${node.getAttribute("id") ?? ""}` : node.nodeName;
}
