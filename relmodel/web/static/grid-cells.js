// How the grid draws, sorts and copies a cell. All text is set as text, never as HTML.

const byName = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const WIDTHS = { references: 120, line_rate: 90, value: 130, description: 220, model: 120, quantity: 62, source: 200, skip: 180 };

export function rowOf(row, data) {
  const result = data.results[row.result];
  return { ...row, cells: result.cells, model: result.model, inputs: data.inputs[result.model] };
}

// Returns what a row has in a column. A cell of a setting has an origin, and "none" if the line's model lacks it.
export function cellOf(row, column) {
  if (!column.editable) return { text: String(row[column.id] ?? ""), exact: String(row[column.id] ?? "") };
  const [text = "", origin, source = "", exact = "", unit = ""] = row.cells[column.id] ?? [];
  const isForeign = column.id.startsWith("inputs.") && !(column.id in (row.inputs ?? {}));
  const suffix = unit && !column.unit ? ` ${unit}` : "";
  return { text: text && text + suffix, exact: exact && exact + suffix, source, origin: origin ?? (isForeign ? "none" : "empty") };
}

export function columnDefinition(column, visible) {
  return {
    field: column.id,
    title: "",
    titleFormatter: () => heading(column),
    visible,
    headerSort: column.id !== "references",
    frozen: column.id === "references",
    width: WIDTHS[column.id] ?? Math.max(78, 8 * column.title.length + 38),
    hozAlign: column.number ? "right" : "left",
    headerSortStartingDir: column.number ? "desc" : "asc",
    sorter: (_, __, one, other) => compare(one.getData(), other.getData(), column),
    formatter: (cell) => draw(cell, column),
  };
}

function heading({ title, unit, help }) {
  const element = Object.assign(document.createElement("span"), { textContent: title, title: help ?? "" });
  element.append(Object.assign(document.createElement("small"), { textContent: unit || "\u00a0" }));
  return element;
}

function draw(cell, column) {
  const row = cell.getRow().getData();
  const { text, origin, source } = cellOf(row, column);
  const element = cell.getElement();
  element.dataset.origin = origin ?? "";
  if (column.id === "derating") element.dataset.verdict = text;
  element.title = origin ? (text || source ? [origin, source].filter(Boolean).join(": ") : "") : row.reason || text;
  const shown = column.id === "line_rate" && row.status !== "evaluated" ? row.status : text;
  return Object.assign(document.createElement("span"), { textContent: shown });
}

function compare(one, other, column) {
  if (["line_rate", "share"].includes(column.id)) return one.weight - other.weight;
  const [a, b] = [one, other].map((row) => cellOf(row, column).exact);
  const [x, y] = [a, b].map((text) => (text ? parseFloat(text) : -Infinity));
  return column.number && !Number.isNaN(x + y) ? Math.sign(x - y) || 0 : byName.compare(a, b);
}
