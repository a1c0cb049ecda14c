import { overlap, type Area } from "../input/cells/cells";
import { inputCalled } from "../input/inputNames";
import { locateInputs, type Located, type Source } from "../input/locate";
import { distinct } from "../method/lists";
import { areaOf, BOUNDS, usedAreas } from "./ranges";

export interface ExcelSource extends Source {
  /** Before it was cut to the used cells. */
  readonly wholeArea?: Area;
  readonly item?: Excel.NamedItem;
}

interface Candidate {
  readonly source: Omit<ExcelSource, "area">;
  readonly range: Excel.Range | null;
  readonly formula: string;
}

/** What Excel does with a name of several areas is not documented, so it is never asked. */
function isUnion(formula: string): boolean {
  const bare = formula.replace(/'(?:[^']|'')*'|"[^"]*"|\[.*\]/g, "");
  return bare.includes(",") && !/\w\(/.test(bare);
}

async function candidatesIn(context: Excel.RequestContext): Promise<{ candidates: Candidate[]; sheets: string[] }> {
  const { names, tables, worksheets } = context.workbook;
  names.load("items/name,items/formula");
  tables.load("items/name");
  worksheets.load("items/name");
  await context.sync();
  // workbook.names leaves out the names whose scope is one sheet.
  const scoped = worksheets.items.map((sheet) => sheet.names.load("items/name,items/formula"));
  await context.sync();

  const isInput = ({ name }: { name: string }): boolean => inputCalled(name) !== undefined;
  const candidates = [
    ...[names, ...scoped]
      .flatMap(({ items }) => items)
      .filter(isInput)
      .map((item): Candidate => {
        const formula = String(item.formula);
        return {
          source: { kind: "name", name: item.name, item },
          range: isUnion(formula) ? null : item.getRangeOrNullObject().load(BOUNDS),
          formula,
        };
      }),
    ...tables.items.filter(isInput).map((table): Candidate => ({
      source: { kind: "table", name: table.name },
      range: table.getRange().load(BOUNDS),
      formula: "",
    })),
  ];
  await context.sync();
  return { candidates, sheets: worksheets.items.map(({ name }) => name) };
}

/** Finds the workbook's inputs, and lists its sheets. */
export async function locate(
  context: Excel.RequestContext,
): Promise<Located<ExcelSource> & { readonly sheets: readonly string[] }> {
  const { candidates, sheets } = await candidatesIn(context);
  const homes = candidates.map(({ range }) => (range && !range.isNullObject ? range.worksheet.load("name") : null));
  await context.sync();
  const wanted = distinct([
    ...homes.flatMap((home) => home?.name ?? []),
    ...sheets.filter((name) => inputCalled(name)),
  ]);
  const used = await usedAreas(context, wanted);

  const named = candidates.map(({ source, range, formula }, i): ExcelSource => {
    const home = homes[i];
    if (!range || !home) return { ...source, area: formula.replace(/^=/, "") };
    // Whole columns give no values, so every area is cut to the used cells.
    const wholeArea = areaOf(home.name, range);
    return {
      ...source,
      wholeArea,
      area: overlap(wholeArea, used[wanted.indexOf(home.name)]) ?? { ...wholeArea, height: 1, width: 1 },
    };
  });
  return {
    ...locateInputs([...named, ...used.map((area): ExcelSource => ({ kind: "sheet", name: area.sheet, area }))]),
    sheets,
  };
}
