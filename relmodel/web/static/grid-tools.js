// The controls around the grid: filter, sort, columns, and what is done to the selected lines.

import { cellOf } from "./grid-cells.js";
import { fillDown } from "./grid-editing.js";

const STORAGE_KEY = `columns ${location.pathname}`;
const SEARCHED = ["references", "designators", "value", "description", "part_number", "footprint", "assembly", "kind", "model"];
const byId = (id) => document.getElementById(id);

export class GridTools {
  constructor(grid) {
    this.grid = grid;
    this.chosen = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}");
    const onSelection = (action) => () => {
      action();
      grid.scroller.focus();
    };
    for (const id of ["grid-filter", "grid-show"]) byId(id).addEventListener("input", () => this.applyView());
    byId("grid-sort").addEventListener("change", ({ target }) => this.sortBy(target.value));
    byId("grid-columns").addEventListener("change", ({ target }) => this.setShown(target.value, target.checked));
    byId("grid-columns").addEventListener("keydown", ({ key }) => key === "Escape" && (byId("grid-columns").open = false));
    byId("grid-details").addEventListener("click", () => grid.openDetails());
    byId("grid-fill").addEventListener("click", onSelection(() => fillDown(grid)));
    for (const action of ["split", "join"]) {
      byId(`grid-${action}`).addEventListener("click", onSelection(() => grid.post({ _action: action, lines: grid.selectedKeys().join(" ") })));
    }
    byId("part-facts").addEventListener("formdata", ({ formData }) => formData.set("lines", grid.selectedKeys().join(" ")));
  }

  // A column stays as it was first shown, so that none goes once its question is answered.
  isShown({ id, shown }) {
    return id === "references" || id === this.askedColumn || (this.chosen[id] ??= shown);
  }

  get askedColumn() {
    return this.grid.element.dataset.ask.split(" ")[0];
  }

  listColumns(columns) {
    const listed = columns.map(({ id }) => id).join();
    if (listed === this.listed) return;
    this.listed = listed;
    const groups = new Map();
    for (const column of columns.slice(1)) {
      if (!groups.has(column.group)) {
        groups.set(column.group, document.createElement("fieldset"));
        groups.get(column.group).append(Object.assign(document.createElement("legend"), { textContent: column.group }));
      }
      const label = Object.assign(document.createElement("label"), { className: "check", title: column.help ?? "" });
      const box = Object.assign(document.createElement("input"), { type: "checkbox", value: column.id, checked: this.isShown(column) });
      label.append(box, column.title);
      groups.get(column.group).append(label);
    }
    byId("grid-columns").lastElementChild.replaceChildren(...groups.values());
    const orders = columns.map(({ id, title }) => new Option(`By ${title}`, id));
    byId("grid-sort").replaceChildren(new Option("Not sorted", ""), ...orders);
  }

  setShown(id, isShown) {
    this.chosen[id] = isShown;
    localStorage.setItem(STORAGE_KEY, JSON.stringify(this.chosen));
    this.grid.table[isShown ? "showColumn" : "hideColumn"](id);
    this.grid.table.redraw();
    this.grid.selectFirst(id);
    if (isShown) this.grid.table.scrollToColumn(id, "middle", false).catch(() => {});
  }

  sortBy(id) {
    const { table, columns } = this.grid;
    if (id) table.setSort(id, columns.get(id).number ? "desc" : "asc");
    else table.clearSort();
    this.grid.selectFirst();
  }

  // Filters by the tree, an open question and the controls. A line that an edit settles stays until they change.
  applyView() {
    const { element, table, columns } = this.grid;
    const [text, show] = [byId("grid-filter").value.trim().toLowerCase(), byId("grid-show").value];
    const view = JSON.stringify([text, show, element.dataset.assembly, element.dataset.ask]);
    if (!table || view === this.view) return;
    this.view = view;
    const path = JSON.parse(element.dataset.assembly);
    const [asked, model] = [columns.get(this.askedColumn), element.dataset.ask.split(" ")[1]];
    const isOpen = (row) => ["guessed", "default"].includes(cellOf(row, asked).origin) && (!model || row.model.split("/").at(-1) === model.split("/").at(-1));
    const passes = (row) =>
      path.every((name, depth) => row.path[depth] === name) &&
      (!show || (show === "review" ? row.review : row.status === show)) &&
      (!asked || isOpen(row)) &&
      text.split(/\s+/).every((word) => SEARCHED.some((field) => row[field].toLowerCase().includes(word)));
    const passed = new Set(table.getData().filter(passes).flatMap(({ id, designators, assembly }) => [id, ...pieces(assembly, designators)]));
    const known = new Set(table.getData().map(({ id }) => id));
    const isPiece = (row) => !known.has(row.id) && pieces(row.assembly, row.designators).some((each) => passed.has(each));
    table.setFilter((row) => passed.has(row.id) || isPiece(row) || (!known.has(row.id) && passes(row)));
    this.grid.selectFirst(asked?.id);
    if (asked) table.scrollToColumn(asked.id, "middle", false).catch(() => {});
    this.describeSelection();
  }

  describeSelection() {
    if (!this.grid.element.isConnected) return;
    const { table, columns } = this.grid;
    const cell = table && this.grid.activeCell();
    const count = `${table?.getDataCount("active").toLocaleString("en")} lines`;
    if (!cell) return (byId("grid-status").textContent = table ? count : "");
    const [row, column] = [cell.getRow().getData(), columns.get(cell.getField())];
    const { text, origin, source } = cellOf(row, column);
    const said = { none: "its model has no such input", empty: "not given", unused: `${text}, not used` }[origin];
    const value = said ?? [text, origin, source || (origin ? "" : row.reason)].filter(Boolean).join(", ");
    byId("grid-status").textContent = `${count} · ${row.references} · ${column.title}: ${value}${column.help ? ` · ${column.help}` : ""}`;
  }
}

function pieces(assembly, designators) {
  return designators ? designators.split(" ").map((name) => `${assembly} ${name}`) : [];
}
