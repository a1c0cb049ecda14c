import type { Sheet, Workbook } from "hucre/xlsx" with { "resolution-mode": "import" };
import { overlap, spreadMerges, type Area, type Block, type Cell } from "../input/cells/cells";
import { locateInputs, type Inputs, type Source } from "../input/locate";
import { indices } from "../method/lists";
import { problem, type Problem } from "../method/problem";
import { messageOf } from "../method/words";
import { faultOfFile } from "./container";
import { parseCells, parseReference } from "./references";

function usedArea({ name, rows }: Sheet): Area {
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex((value) => value !== null) + 1), 0);
  return {
    sheet: name,
    top: 0,
    left: 0,
    height: rows.length,
    width: Math.max(width, Math.min(rows[0]?.length ?? 0, 256)),
  };
}

function sourcesOf({ sheets, namedRanges = [] }: Workbook): Source[] {
  const used = new Map(sheets.map((sheet) => [sheet.name.toLowerCase(), usedArea(sheet)]));
  const cutToUsed = (area: Area | null): Area | undefined => {
    const whole = area && used.get(area.sheet.toLowerCase());
    return whole
      ? (overlap({ ...area, sheet: whole.sheet }, whole) ?? { ...area, sheet: whole.sheet, height: 1, width: 1 })
      : undefined;
  };
  const tables = sheets.flatMap((sheet) =>
    (sheet.tables ?? []).map(({ name, displayName = name, range = "" }): Source => ({
      kind: "table",
      name: displayName,
      area: cutToUsed(parseCells(sheet.name, range)) ?? range,
    })),
  );
  const tableAt = (reference: string): Source["area"] | undefined =>
    tables.find(({ name }) => name.toLowerCase() === reference.replace(/\[(#All)?\]$/i, "").toLowerCase())?.area;
  return [
    ...namedRanges.map(({ name, range }): Source => ({
      kind: "name",
      name,
      area: cutToUsed(parseReference(range)) ?? tableAt(range) ?? range,
    })),
    ...tables,
    ...[...used.values()].map((area): Source => ({ kind: "sheet", name: area.sheet, area })),
  ];
}

function cellAt({ rows, cells }: Sheet, row: number, column: number): Cell {
  const value = rows[row]?.[column] ?? null;
  if (value instanceof Date) return { kind: "date", text: "a date" };
  const details =
    cells?.size && (value === null || typeof value === "string") ? cells.get(`${row},${column}`) : undefined;
  if (details?.type === "error") return { kind: "error", text: String(value) };
  return details?.formula !== undefined && value === null ? { kind: "unsaved", text: `=${details.formula}` } : value;
}

function blockAt(sheet: Sheet, area: Area): Block {
  const { top, left, height, width } = area;
  const columns = indices(width);
  const rows = indices(height).map((row) => columns.map((column) => cellAt(sheet, top + row, left + column)));
  const merges = (sheet.merges ?? []).map(({ startRow, startCol, endRow, endCol }) => ({
    sheet: sheet.name,
    top: startRow,
    left: startCol,
    height: endRow - startRow + 1,
    width: endCol - startCol + 1,
  }));
  spreadMerges(rows, area, merges);
  return { sheet: sheet.name, top, left, rows };
}

/** A workbook's inputs, or why the file cannot be opened. */
export async function readWorkbook(bytes: Uint8Array): Promise<Inputs | Problem> {
  const fault = faultOfFile(bytes);
  if (fault) return problem("error", fault);
  const { readXlsx } = await import("hucre/xlsx");
  let workbook: Workbook;
  try {
    workbook = await readXlsx(bytes);
  } catch (error) {
    return problem("error", `The file is damaged (${messageOf(error)}). Open it in Excel and save it again.`);
  }
  const { found, broken, problems } = locateInputs(sourcesOf(workbook));
  const sheets = new Map(workbook.sheets.map((sheet) => [sheet.name, sheet]));
  return {
    blocks: Object.fromEntries(found.map(({ input, area }) => [input, blockAt(sheets.get(area.sheet) as Sheet, area)])),
    broken,
    problems,
  };
}
