// The grid of a board's lines. It shows what the server sends, and keeps its order and selection through an edit.

import { columnDefinition, rowOf } from "./grid-cells.js";
import { startEditing } from "./grid-editing.js";
import { GridTools } from "./grid-tools.js";
import { send, showError } from "./requests.js";
import { TabulatorFull as Tabulator } from "./tabulator/tabulator_esm.min.js";

let current = null;

// Brings the grid up to date with the page that holds it, and builds it the first time.
export async function showGrid(element) {
  if (current?.element !== element) {
    current?.table?.destroy();
    current = element && new Grid(element);
  }
  await current?.update();
}

class Grid {
  constructor(element) {
    this.element = element;
    this.tools = new GridTools(this);
  }

  async update() {
    const { source } = this.element.dataset;
    if (source !== this.source) {
      this.source = source;
      const data = await fetch(source).then((reply) => reply.json(), () => null).catch(() => null);
      if (source !== this.source || current !== this) return;
      if (!data) return showError("The lines could not be loaded. Reload the page.");
      this.shown = (this.shown ?? Promise.resolve()).then(() => this.show(data));
    }
    await this.shown;
    if (source !== this.source || !this.table || !this.element.isConnected) return;
    this.tools.applyView();
    this.element.dataset.ready = source;
  }

  async show(data) {
    if (!this.element.isConnected) return;
    const rows = data.rows.map((row) => rowOf(row, data));
    const layout = JSON.stringify(data.columns.map(({ id, unit }) => [id, unit]));
    this.columns = new Map(data.columns.map((column) => [column.id, column]));
    this.tools.listColumns(data.columns);
    if (!this.table) await this.build(rows);
    else {
      const place = this.place();
      const hasNewColumns = layout !== this.layout;
      if (hasNewColumns) this.table.setColumns(this.definitions());
      if ((await this.replaceRows(rows)) || hasNewColumns) this.returnTo(place);
    }
    this.layout = layout;
    this.tools.describeSelection();
  }

  definitions() {
    return [...this.columns.values()].map((column) => columnDefinition(column, this.tools.isShown(column)));
  }

  async build(rows) {
    const holder = this.element.appendChild(document.createElement("div"));
    const table = new Tabulator(holder, {
      data: rows,
      columns: this.definitions(),
      height: "100%",
      rowHeight: 27,
      layout: "fitDataStretch",
      nestedFieldSeparator: false,
      selectableRange: true,
      selectableRangeColumns: true,
      selectableRangeRows: true,
      selectableRangeAutoFocus: false,
      headerSortClickElement: "icon",
      editTriggerEvent: "dblclick",
      // Tab leaves the grid, so that the keyboard is never trapped in it.
      keybindings: { navPrev: false, navNext: false },
      placeholder: "No line matches.",
      rowFormatter: (row) => (row.getElement().dataset.status = row.getData().status),
    });
    await new Promise((resume) => table.on("tableBuilt", resume));
    if (!this.element.isConnected) return;
    this.table = table;
    this.scroller = holder.querySelector(".tabulator-tableholder");
    this.scroller.setAttribute("aria-label", "Lines");
    this.scroller.setAttribute("aria-describedby", "grid-status");
    for (const event of ["rangeChanged", "rangeAdded"]) table.on(event, () => this.tools.describeSelection());
    this.selectFirst();
    startEditing(this);
    if (document.activeElement === this.element.parentElement) this.scroller.focus();
  }

  // Changes the rows in place, so that none moves. Returns whether lines came or went, which needs a new layout.
  async replaceRows(rows) {
    const old = this.table.getRows();
    if (rows.length !== old.length || rows.some((row, index) => row.id !== old[index].getData().id)) {
      await this.table.replaceData(rows);
      return true;
    }
    rows.forEach((row, index) => Object.assign(old[index].getData(), row));
    for (const row of old) row._getSelf().initialized && row.reformat();
    return false;
  }

  // The rows and columns of the selection that was made last, in the order of the screen.
  selection(range = this.table.getRanges().at(-1)) {
    const columns = range?.getColumns().filter((column) => column.isVisible()) ?? [];
    return { rows: range?.getRows() ?? [], fields: columns.map((column) => column.getField()) };
  }

  selections() {
    return this.table.getRanges().map((range) => this.selection(range));
  }

  selectedKeys() {
    return [...new Set(this.selections().flatMap(({ rows }) => rows.map((row) => row.getData().id)))];
  }

  activeCell() {
    return this.table.getRows("active").length ? this.table.modules.selectRange.getActiveCell()?.getComponent() : undefined;
  }

  select(cell) {
    if (!cell) return;
    const ranges = this.table.modules.selectRange;
    ranges.selecting = "cell";
    ranges.resetRanges().setBounds(cell._getSelf());
  }

  selectFirst(field = "value") {
    const first = this.table.getRows("active")[0];
    const visible = this.table.getColumns().filter((column) => column.isVisible()).slice(1);
    this.select(first?.getCell(visible.find((column) => column.getField() === field) ?? visible[0]));
  }

  place() {
    const cell = this.activeCell();
    return { row: cell?.getRow().getPosition(), field: cell?.getField(), top: this.scroller.scrollTop };
  }

  returnTo({ row, field, top }) {
    const rows = this.table.getRows("active");
    this.scroller.scrollTop = top;
    if (this.columns.has(field)) this.select(rows[Math.min(row, rows.length) - 1]?.getCell(field));
  }

  post(values) {
    const body = new URLSearchParams(values);
    send({ changes: true, request: () => [location.href, { method: "POST", body }] });
  }

  openDetails(row = this.activeCell()?.getRow(), focus = true) {
    if (!row) return;
    const address = new URL(location.href);
    address.searchParams.set("line", row.getData().id);
    send({ focus: focus && `editor-${row.getData().id}`, request: () => [address] });
  }
}
