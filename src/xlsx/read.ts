import { sheetsToSearch } from "../input/bidSearch";
import { areaOfBlock, contains, overlap, spreadMerges, type Area, type Block } from "../input/cells/cells";
import { inputCalled, type InputName } from "../input/inputNames";
import { inputsOf, locateInputs, type Inputs, type Located, type Source } from "../input/locate";
import type { Problem } from "../method/problem";
import { fileProblem } from "../problems/files";
import { isFilled, openFiles, type FileSheet, type GivenFile, type OpenedFile } from "./open";

const PRICE_INPUTS: readonly (InputName | undefined)[] = ["Offers", "Prices", "Bids"];

function sourcesOf({ sheets, ranges, ownNames }: OpenedFile, isOneOfMany: boolean): Source[] {
  const used = sheets.map(areaOfBlock);
  const cutToUsed = (area: Area): Area | string => {
    const whole = used.find(({ sheet }) => sheet === area.sheet);
    return whole ? (overlap(area, whole) ?? { ...area, height: 1, width: 1 }) : `the sheet ${area.sheet}`;
  };
  const tableAt = (reference: string): Source["area"] | undefined =>
    ranges.find(
      ({ kind, name }) =>
        kind === "table" && name.toLowerCase() === reference.replace(/\[(#All)?\]$/i, "").toLowerCase(),
    )?.area;
  return [
    ...ranges.map((range): Source => {
      const area = typeof range.area === "string" ? (tableAt(range.area) ?? range.area) : range.area;
      return { ...range, area: typeof area === "string" ? area : cutToUsed(area) };
    }),
    ...used.flatMap((area, s): Source[] => {
      // A text file or a PDF on its own is a bid table, whatever it is called.
      if (ownNames[s] === "" && !isOneOfMany) return [];
      return [{ kind: "sheet", name: inputCalled(ownNames[s]) ? ownNames[s] : area.sheet, area }];
    }),
  ];
}

/** A vendor may call its own sheet or table Prices. Among quotes, that must not make it the only one that is read. */
function sourcesOfAll(files: readonly OpenedFile[]): Source[] {
  const sources = files.map((file) => sourcesOf(file, files.length > 1));
  const inputs = sources.map((own) => own.flatMap(({ name }) => inputCalled(name) ?? []));
  const priced = inputs.filter((own) => own.some((input) => PRICE_INPUTS.includes(input)));
  const isOneTender = priced.length === 1 && (priced[0].includes("Demand") || inputs.every((own) => own.length > 0));
  return sources.flat().filter(({ name }) => isOneTender || !PRICE_INPUTS.includes(inputCalled(name)));
}

/** The cells of an area as the user sees them, in a full rectangle. */
function blockAt(sheet: FileSheet, area: Area): Block {
  const { top, left, height, width } = area;
  const cut = <T>(grid: readonly (readonly (T | undefined)[] | undefined)[]): (T | null)[][] => {
    const rows = Array.from({ length: height }, (_, row) => {
      const [own, cells] = [grid[top + row], new Array<T | null>(width)];
      for (let column = 0; column < width; column++) cells[column] = own?.[left + column] ?? null;
      return cells;
    });
    spreadMerges(rows as Parameters<typeof spreadMerges>[0], area, sheet.merges);
    return rows;
  };
  const { formats, decimalMark, file } = sheet;
  const hiddenRows = sheet.hiddenRows?.filter((row) => row >= top && row < top + height);
  const hiddenColumns = sheet.hiddenColumns?.filter((column) => column >= left && column < left + width);
  const struck = sheet.struck?.filter((place) => contains(area, place));
  return {
    sheet: sheet.sheet,
    top,
    left,
    rows: cut(sheet.rows),
    ...(formats && { formats: cut(formats) }),
    ...(decimalMark && { decimalMark }),
    ...(hiddenRows?.length ? { hiddenRows } : {}),
    ...(hiddenColumns?.length ? { hiddenColumns } : {}),
    ...(struck?.length ? { struck } : {}),
    ...(file && { file }),
  };
}

function usedArea(sheet: FileSheet): Area {
  const whole = areaOfBlock(sheet);
  const top = Math.max(
    0,
    sheet.rows.findIndex(({ length }) => length > 0),
  );
  return { ...whole, top, height: whole.height - top };
}

function holds({ sheets }: OpenedFile, { found }: Located, inputs?: typeof PRICE_INPUTS): boolean {
  return found.some(
    ({ input, area }) => (inputs?.includes(input) ?? true) && sheets.some(({ sheet }) => sheet === area.sheet),
  );
}

/** Beside a tender that names its prices, no other file is searched for bids. */
function unusedFiles(files: readonly OpenedFile[], located: Located): Problem[] {
  const tender = files.find((file) => holds(file, located, PRICE_INPUTS));
  const unused = files.filter((file) => !holds(file, located) && file.sheets.some(isFilled));
  return tender ? unused.map(({ name }) => fileProblem("file-not-used", null, name, tender.name)) : [];
}

/** The inputs in some files, read as one workbook, or an error for each file that cannot be read. */
export async function readFiles(given: readonly GivenFile[]): Promise<Inputs | Problem[]> {
  const opened = await openFiles(given);
  if (Array.isArray(opened)) return opened;
  const { files } = opened;
  const sheets = new Map(files.flatMap((file) => file.sheets).map((sheet) => [sheet.sheet, sheet]));
  const located = locateInputs(sourcesOfAll(files));
  const found = located.found.map(({ area }) => blockAt(sheets.get(area.sheet) as FileSheet, area));
  const visible = [...sheets.values()].filter(isFilled).map(({ sheet }) => sheet);
  const searched = sheetsToSearch(located, visible).map((name) => sheets.get(name) as FileSheet);
  const inputs = inputsOf(
    located,
    found,
    searched.map((sheet) => blockAt(sheet, usedArea(sheet))),
  );
  return { ...inputs, problems: [...opened.problems, ...unusedFiles(files, located), ...(inputs.problems ?? [])] };
}
