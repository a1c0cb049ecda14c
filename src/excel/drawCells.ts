import { indices } from "../method/lists";
import { alignmentOf, FONT, FORMATS, LOOKS } from "../report/look";
import { pointsOf } from "../report/pages";
import { isFormula, type Row, type Sheet, type Value } from "../report/sheet";
import { rangeOn } from "./ranges";
import { WriteBudget } from "./writeBudget";

// Reckoned generously: what one queued call, and one cell beside its text, add to a request.
const CALL_BYTES = 500;
const CELL_BYTES = 60;
const CALLS_PER_RUN = 16;

/** The apostrophe keeps Excel from reading "=1+1", "1-2" or "007" as anything but text. It is not shown. */
export function asTyped(value: Value | undefined): string | number {
  if (value === undefined || value === null || isFormula(value)) return "";
  return typeof value === "string" ? `'${value}` : value;
}

/** Splits a list into stretches, each as long as `belongs` allows. Returns where each starts, and its length. */
function stretches<T>(
  items: readonly T[],
  belongs: (item: T, first: T) => boolean,
): { start: number; length: number }[] {
  const found: { start: number; length: number }[] = [];
  items.forEach((item, i) => {
    const last = found.at(-1);
    if (last && belongs(item, items[last.start])) last.length++;
    else found.push({ start: i, length: 1 });
  });
  return found;
}

function bytesOf({ cells }: Row, width: number): number {
  return cells.reduce<number>(
    (bytes, cell) => bytes + (typeof cell === "string" ? 3 * cell.length : 0),
    CELL_BYTES * width,
  );
}

async function writeValues(
  sheet: Excel.Worksheet,
  { rows, widths: { length: width } }: Sheet,
  budget: WriteBudget,
): Promise<void> {
  const columns = indices(width);
  for (let top = 0, end = 0; top < rows.length; top = end) {
    let bytes = 0;
    while (end < rows.length && bytes < WriteBudget.MAX_BYTES) bytes += bytesOf(rows[end++], width);
    await budget.reserve(bytes);
    const chunk = rows.slice(top, end);
    const range = rangeOn(sheet, { top, left: 0, height: chunk.length, width });
    range.values = chunk.map(({ cells }) => columns.map((column) => asTyped(cells[column])));
    range.numberFormat = chunk.map(({ formats }) => columns.map((column) => formats[column] ?? FORMATS.words));
  }
  rows.forEach(({ cells }, row) =>
    cells.forEach((cell, column) => {
      if (isFormula(cell)) sheet.getCell(row, column).formulas = [[cell.formula]];
    }),
  );
}

function styleRun(
  sheet: Excel.Worksheet,
  top: number,
  height: number,
  { role, formats, isMerged, height: points }: Row,
): void {
  if (role === "gap") return;
  const { size, color, isBold, fill, line, wraps } = LOOKS[role];
  const range = rangeOn(sheet, { top, left: 0, height, width: formats.length });
  const { format } = range;
  if (isMerged) range.merge(true);
  format.font.set({ name: FONT, size, color: `#${color}`, bold: isBold ?? false });
  format.verticalAlignment = "Center";
  if (wraps) format.wrapText = true;
  if (fill) format.fill.color = `#${fill}`;
  if (points) format.rowHeight = points;
  const border = { style: "Continuous", color: `#${line}` } as const;
  if (line) format.borders.getItem("EdgeBottom").set(border);
  if (line && height > 1) format.borders.getItem("InsideHorizontal").set(border);
  for (const { start, length } of stretches(formats, (a, b) => alignmentOf(a) === alignmentOf(b))) {
    rangeOn(sheet, { top, left: start, height, width: length }).format.horizontalAlignment =
      alignmentOf(formats[start]) === "left" ? "Left" : "Right";
  }
}

function looksAlike(a: Row, b: Row): boolean {
  return (
    a.role === b.role &&
    a.height === b.height &&
    a.isMerged === b.isMerged &&
    (a.formats === b.formats || a.formats.join() === b.formats.join())
  );
}

/** Rows that look alike are styled together. */
async function drawSheet(sheet: Excel.Worksheet, layout: Sheet, budget: WriteBudget): Promise<void> {
  await writeValues(sheet, layout, budget);
  for (const { start, length } of stretches(layout.widths, (a, b) => a === b)) {
    rangeOn(sheet, { top: 0, left: start, height: 1, width: length }).format.columnWidth = pointsOf(
      layout.widths[start],
    );
  }
  for (const { start, length } of stretches(layout.rows, looksAlike)) {
    await budget.reserve(CALLS_PER_RUN * CALL_BYTES);
    styleRun(sheet, start, length, layout.rows[start]);
  }
}

/** Queues the cells of sheets that are there and empty, with their looks. */
export async function drawCells(context: Excel.RequestContext, layouts: readonly Sheet[]): Promise<void> {
  const budget = new WriteBudget(context);
  for (const layout of layouts) await drawSheet(context.workbook.worksheets.getItem(layout.name), layout, budget);
}

/** Empties a sheet rather than deleting it, so that formulas which point at it survive. Comments stay. */
export function clearCells(sheet: Excel.Worksheet): void {
  const all = sheet.getRange();
  // A filter or a hidden row that is left over would hide lines of the new order.
  sheet.autoFilter.remove();
  all.rowHidden = false;
  all.columnHidden = false;
  all.unmerge();
  all.clear("Contents");
  all.clear("Formats");
  all.format.useStandardHeight = true;
}
