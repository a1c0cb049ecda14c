import { spreadMerges, type Area, type Cell } from "../input/cells/cells";
import { cornerOf, type Inputs } from "../input/locate";
import { problem } from "../method/problem";
import { readInChunks } from "./chunks";
import { codeOf } from "./failures";
import { areaOf, BOUNDS, rangeAt } from "./ranges";
import { locate } from "./sources";

const dateFormats = new Map<string, boolean>();

/** Excel hands over a date as a plain number, and only its format tells. */
function isDateFormat(format: string): boolean {
  if (!dateFormats.has(format))
    dateFormats.set(format, /[dmyhs]/i.test(format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "")));
  return dateFormats.get(format) === true;
}

function cellsOf({ values, valueTypes, numberFormat }: Excel.Range): Cell[][] {
  return (values as (string | number | boolean)[][]).map((row, r) =>
    row.map((value, c): Cell => {
      const type: string = valueTypes[r][c];
      if (type === "Empty") return null;
      if (type === "Error" || (type === "RichValue" && value === "#VALUE!"))
        return { kind: "error", text: String(value) };
      return typeof value === "number" && isDateFormat(String(numberFormat[r][c]))
        ? { kind: "date", text: "a date" }
        : value;
    }),
  );
}

/** Null if Excel cannot list them, which it cannot beyond 512 in one range. */
async function mergesIn(context: Excel.RequestContext, areas: readonly Area[]): Promise<Area[][] | null> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return areas.map(() => []);
  try {
    const merged = areas.map((area) => rangeAt(context, area).getMergedAreasOrNullObject().load("areaCount"));
    await context.sync();
    const lists = merged.map((own) => (own.isNullObject ? null : own.areas.load(BOUNDS)));
    await context.sync();
    return lists.map((list, i) => list?.items.map((range) => areaOf(areas[i].sheet, range)) ?? []);
  } catch (error) {
    if (codeOf(error) === "InvalidOperationInCellEditMode") throw error;
    return null;
  }
}

export async function readInputs(context: Excel.RequestContext): Promise<Inputs> {
  const { found, broken, problems } = await locate(context);
  const areas = found.map(({ area }) => area);
  const cells = await readInChunks(context, areas, ["values", "valueTypes", "numberFormat"], cellsOf);
  const merges = areas.length > 0 ? await mergesIn(context, areas) : [];
  merges?.forEach((own, i) => spreadMerges(cells[i], areas[i], own));
  const unlisted =
    "Excel could not list the merged cells, so a figure that is merged over several cells counts only in the first. Unmerge any such figures.";
  return {
    blocks: Object.fromEntries(
      found.map(({ input, area: { sheet, top, left } }, i) => [input, { sheet, top, left, rows: cells[i] }]),
    ),
    broken,
    problems: merges ? problems : [...problems, problem("warning", unlisted, cornerOf(areas[0]))],
  };
}
