// Typing, filling, copying and pasting in the grid. Each becomes one request, which is undone in one step.

import { cellOf } from "./grid-cells.js";
import { showError } from "./requests.js";

export function startEditing(grid) {
  grid.scroller.addEventListener("keydown", (event) => onKey(grid, event), { capture: true });
  grid.table.on("cellDblClick", () => edit(grid));
  grid.table.on("cellClick", (_, cell) => grid.element.dataset.line && grid.openDetails(cell.getRow(), false));
  // With no text selected, a browser sends these to the document and not to the grid.
  for (const [kind, handle] of [["copy", copy], ["paste", paste]]) {
    document.addEventListener(kind, (event) => {
      if (document.activeElement !== grid.scroller) return;
      event.preventDefault();
      handle(grid, event.clipboardData);
    });
  }
}

function onKey(grid, event) {
  const [key, isCommand] = [event.key, (event.ctrlKey || event.metaKey) && !event.altKey];
  if (key === "Enter" && event.altKey) grid.openDetails();
  else if (key === "Enter" || key === "F2") edit(grid);
  else if (key === "Delete" || key === "Backspace") setSelection(grid, "");
  else if (isCommand && key.toLowerCase() === "d") fillDown(grid);
  else if (key.length === 1 && !isCommand && key !== " ") edit(grid, key);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

// Sends a list of [row, field, text].
function save(grid, edits) {
  const cells = {};
  for (const [row, field, text] of edits) {
    if (grid.columns.get(field).editable) (cells[row.getData().id] ??= {})[field] = text;
  }
  if (!Object.keys(cells).length) return showError("These cells come from the BOM or are results, so they cannot be edited.");
  grid.post({ _action: "cells", cells: JSON.stringify(cells), facts: document.getElementById("grid-facts").value });
}

function setSelection(grid, text) {
  save(grid, grid.selections().flatMap(({ rows, fields }) => rows.flatMap((row) => fields.map((field) => [row, field, text]))));
}

export function fillDown(grid) {
  const { rows, fields } = grid.selection();
  if (rows.length < 2) return showError("Select the cell to copy and those below it first.");
  const first = (field) => cellOf(rows[0].getData(), grid.columns.get(field));
  // A default or a guess that is filled down is stated for its own line too.
  const below = (field) => (first(field).origin === "given" ? rows.slice(1) : rows);
  save(grid, fields.flatMap((field) => below(field).map((row) => [row, field, first(field).exact])));
}

// Lays a field over the active cell. What is entered goes to every selected cell.
function edit(grid, typed) {
  const cell = grid.activeCell();
  if (!cell) return;
  const [row, column] = [cell.getRow().getData(), grid.columns.get(cell.getField())];
  if (!column.editable) return typed ? undefined : grid.openDetails();
  const present = cellOf(row, column);
  const before = ["given", "refused", "unused"].includes(present.origin) ? present.exact : "";
  const input = Object.assign(document.createElement("input"), { id: "cell-editor", autocomplete: "off", placeholder: present.text });
  const choices = Object.assign(document.createElement("datalist"), { id: "cell-choices" });
  const offered = column.choices ?? row.inputs?.[column.id] ?? {};
  choices.append(...Object.entries(offered).map(([value, label]) => new Option(label, value)));
  input.setAttribute("list", choices.id);
  input.setAttribute("aria-label", `${column.title} of ${row.references}`);
  const [box, frame] = [cell.getElement().getBoundingClientRect(), grid.element.getBoundingClientRect()];
  const width = Math.max(box.width, choices.children.length ? 160 : 0);
  const left = Math.min(box.left - frame.left, frame.width - width);
  Object.assign(input.style, { left: `${left}px`, top: `${box.top - frame.top}px`, width: `${width}px` });
  grid.element.append(input, choices);
  input.value = typed ?? before;
  input.focus();

  // A click elsewhere changes the selection before the field loses the focus.
  const selections = grid.selections();
  const targets = selections.flatMap(({ rows, fields }) => rows.flatMap((each) => fields.map((field) => [each, field])));
  let isOpen = true;
  function close(isSaved, move) {
    if (!isOpen) return;
    isOpen = false;
    if (isSaved) save(grid, targets.map(([each, field]) => [each, field, input.value]));
    if (document.activeElement === input) grid.scroller.focus();
    input.remove();
    choices.remove();
    if (move && targets.length === 1) grid.table.modules.selectRange.navigate(false, false, move);
  }
  input.addEventListener("blur", () => close(input.value !== before));
  input.addEventListener("keydown", (event) => {
    const isChanged = input.value !== before || (targets.length > 1 && input.value !== "");
    if (event.key === "Escape") close(false);
    else if (event.key === "Enter") close(isChanged, event.shiftKey ? "up" : "down");
    else if (event.key === "Tab") close(isChanged, event.shiftKey ? "left" : "right");
    else return;
    event.preventDefault();
  });
}

function copy(grid, clipboard) {
  const { rows, fields } = grid.selection();
  const lines = rows.map((row) => fields.map((field) => quoted(cellOf(row.getData(), grid.columns.get(field)).exact)));
  clipboard.setData("text/plain", lines.map((cells) => cells.join("\t")).join("\n"));
}

// A spreadsheet would run text that starts like a formula.
function quoted(text) {
  const safe = /^[=@]|^[-+](?![\d.])/.test(text) ? `'${text}` : text;
  return /["\t\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

// One value goes to every selected cell. A block is laid from the top left of the selection, and must fit.
function paste(grid, clipboard) {
  const block = parseBlock(clipboard.getData("text/plain"));
  const { rows, fields } = grid.selection();
  if (!rows.length || !block.length) return;
  if (block.length === 1 && block[0].length === 1) return setSelection(grid, block[0][0]);
  const allFields = grid.table.getColumns().filter((column) => column.isVisible()).map((column) => column.getField());
  const lines = grid.table.getRows("active").slice(rows[0].getPosition() - 1);
  const columns = allFields.slice(allFields.indexOf(fields[0]));
  const width = Math.max(...block.map((cells) => cells.length));
  if (block.length > lines.length || width > columns.length) {
    return showError(`Nothing was pasted: a block of ${block.length} rows and ${width} columns does not fit here.`);
  }
  const edits = block.flatMap((cells, down) => cells.map((text, across) => [lines[down], columns[across], text]));
  // A column that cannot be edited must agree with the block, or its rows are not the ones that were meant.
  const stray = edits.find(([row, field, text]) => {
    const column = grid.columns.get(field);
    return !column.editable && !["line_rate", "share"].includes(field) && text.trim() !== cellOf(row.getData(), column).exact;
  });
  if (stray) return showError(`Nothing was pasted: "${stray[2]}" falls on ${grid.columns.get(stray[1]).title} of ${stray[0].getData().references}, which cannot be edited.`);
  save(grid, edits);
}

// Reads the tab-separated text that spreadsheets put on the clipboard.
export function parseBlock(text) {
  const rows = [[]];
  const cells = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/g;
  for (const [, inQuotes, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(cells)) {
    rows.at(-1).push(inQuotes?.replaceAll('""', '"') ?? plain);
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return text ? rows : [];
}
