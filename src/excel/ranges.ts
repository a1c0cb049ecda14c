import type { Area } from "../input/cells/cells";
import type { Place } from "../method/problem";
import type { Span } from "../report/sheet";

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function rangeOn(sheet: Excel.Worksheet, { top, left, height, width }: Span): Excel.Range {
  return sheet.getRangeByIndexes(top, left, height, width);
}

export function rangeAt(context: Excel.RequestContext, area: Area): Excel.Range {
  return rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
}

export function cellAt(context: Excel.RequestContext, { sheet, row, column }: Place): Excel.Range {
  return rangeAt(context, { sheet, top: row, left: column, height: 1, width: 1 });
}

/** The range's BOUNDS must have been loaded. */
export function areaOf(sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { sheet, top: rowIndex, left: columnIndex, height: rowCount, width: columnCount };
}

/** For each sheet, the cells from A1 to its last value. */
export async function usedAreas(context: Excel.RequestContext, sheets: readonly string[]): Promise<Area[]> {
  const ranges = sheets.map((sheet) =>
    context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(BOUNDS),
  );
  await context.sync();
  return ranges.map((range, i) => {
    const { top, left, height, width } = range.isNullObject
      ? { top: 0, left: 0, height: 1, width: 1 }
      : areaOf(sheets[i], range);
    return { sheet: sheets[i], top: 0, left: 0, height: top + height, width: left + width };
  });
}

const MAX_SHEET_NAME = 31;

/** The wanted name, or the first of "… (2)", "… (3)" that no sheet has. Excel ignores case in sheet names. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const lower = new Set(taken.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = wanted.slice(0, MAX_SHEET_NAME - suffix.length) + suffix;
    if (!lower.has(name.toLowerCase())) return name;
  }
}
