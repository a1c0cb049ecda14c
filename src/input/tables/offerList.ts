import { distinct, groupBy } from "../../method/lists";
import { cellProblem } from "../../problems/cells";
import { areaOfBlock, isBlank, isNothing, type Cell } from "../cells/cells";
import { looksLikeNumber, type Ledger } from "../cells/figures";
import { keyOf, textOf } from "../cells/names";
import { unitOf } from "../cells/units";
import { saysOut } from "../lexicon/cellWords";
import { means, senseOf } from "../lexicon/senses";
import { Grid } from "../reading/grid";
import type { Hints } from "../reading/hints";
import type { ColumnReading, RowReading, TableReading } from "../reading/reading";
import { CHARGES, isOneOf, type Role } from "../reading/roles";
import {
  headerKey,
  LEVEL_WORDS,
  MAX,
  mentionsTotal,
  MIN,
  PRICE,
  PRODUCT_AND_BRAND,
  QUANTITY,
  says,
  wording,
  type Wording,
} from "./headers";
import { readList, type Field, type Fields, type List } from "./list";
import { summarises } from "./listRows";
import type { Table } from "./table";

export type NameKey = "product" | "brand" | "vendor";

export const NAME_FIELDS: Fields<NameKey> = {
  product: {
    title: "Product",
    role: "product",
    words: [...PRODUCT_AND_BRAND, ...LEVEL_WORDS.product],
    required: true,
    isText: true,
  },
  brand: { title: "Brand", role: "brand", words: LEVEL_WORDS.brand, isText: true },
  vendor: {
    title: "Vendor",
    role: "vendor",
    words: LEVEL_WORDS.vendor,
    required: true,
    isText: true,
    isLoose: (heading) => says(heading, wording("source|from")),
  },
};

/** A function's empty cells may arrive as 0. */
function holdsWords(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => !isNothing(cell) && cell !== 0);
  return filled.filter(looksLikeNumber).length * 2 < filled.length;
}

/** "Units" over figures is a quantity, and "Pack" over words is a unit. */
export const UNIT_FIELD: Field = {
  title: "Unit",
  role: "unit",
  words: wording(
    "(order|purchase|purchasing|price|pricing|sales|selling)? (units?|uom)",
    "(pack|package|packaging|packing|box|case) (size|of)?",
    "price (per|basis)|per",
  ),
  isText: true,
  isExtra: true,
  fits: (heading, cells) =>
    holdsWords(cells) ||
    (means(heading, "unit") &&
      !cells.some((cell) =>
        typeof cell === "number" ? cell > 0 : headerKey(heading) === "units" && looksLikeNumber(cell),
      )),
};

export const CURRENCY_FIELD: Field = {
  title: "Currency",
  role: "currency",
  words: [],
  isText: true,
  isExtra: true,
};

function figureField(title: string, role: Role, words: Wording = [], loose = ""): Field {
  return { title, role, words, takesUnits: true, isLoose: (heading) => loose !== "" && says(heading, wording(loose)) };
}

/** Business systems call so the count that a price is for. Over other figures it is the unit price. */
function isPriceUnit(heading: Cell, cells: readonly Cell[]): boolean {
  const isBasis = (cell: Cell): boolean => !looksLikeNumber(cell) || /^1([,.]?0)*$/.test(textOf(cell));
  return /^price\s+unit$/i.test(textOf(heading)) && cells.every(isBasis);
}

const BARE_QUANTITY = wording("quantity|qty");
const LOT_NUMBER = wording("(lot|batch) (no|nr|number|id|code)?");
const OFFERED = `capacity|supply|${MAX}${QUANTITY}|${QUANTITY} (offered|quoted)|(offered|quoted) ${QUANTITY}`;
const PACKED = "pack|package|pkg|pk|box|bx|case|cs|carton|ctn|bag|packaging|packing|(lot|batch) (size|quantity|qty|of)";

const FIELDS = {
  ...NAME_FIELDS,
  code: { title: "Code", role: "code", words: [], isText: true, isExtra: true, mayRepeat: true },
  "price per": {
    title: "Price per",
    role: "price per",
    words: wording("price (per|basis|base)|per", "price unit"),
    fits: (heading, cells): boolean =>
      !holdsWords(cells) && (!/^price\s+unit$/i.test(textOf(heading)) || isPriceUnit(heading, cells)),
  },
  price: {
    ...figureField("Price", "price", PRICE),
    required: true,
    fits: (heading, cells): boolean => !isPriceUnit(heading, cells),
  },
  unit: UNIT_FIELD,
  currency: CURRENCY_FIELD,
  "min order": figureField(
    "Min order",
    "min order",
    wording(`${MIN}(order|purchase|lot)${QUANTITY}?(size)?`, `${MIN}${QUANTITY}?`),
    `${MIN}${QUANTITY}?|${MIN} lot`,
  ),
  "units per pack": { title: "Units per pack", role: "units per pack", words: [] },
  "pack size": figureField("Pack size", "pack size", [], PACKED),
  stock: figureField(
    "Stock",
    "stock",
    wording(`${QUANTITY}?(available|(in|on)? stock)${QUANTITY}?`, OFFERED, "quantity|qty"),
    OFFERED,
  ),
  performance: {
    ...figureField(
      "Performance",
      "performance",
      wording("performance (score|index)?|perf|q"),
      "q|quality (score)?|score",
    ),
    takesUnits: false,
  },
  baseline: { ...figureField("Baseline", "baseline"), mayRepeat: true },
} satisfies Record<string, Field>;

/** "Total Gloves" is a total, and Total Medical is a vendor. The other rows' names and figures tell them apart. */
export function withoutSubtotals<Key extends string>(
  list: List<Key | NameKey>,
  rows: readonly number[],
  figureColumn: number | undefined,
): number[] {
  const cellsAt = (row: number): Cell[] => [list.cell(row, "product"), list.cell(row, "vendor")];
  const suspects = new Set(rows.filter((row) => cellsAt(row).some(isBlank) && cellsAt(row).some(mentionsTotal)));
  if (suspects.size === 0) return [...rows];
  const names = new Set(
    rows
      .filter((row) => !suspects.has(row))
      .flatMap(cellsAt)
      .map(keyOf)
      .filter(Boolean),
  );
  const values =
    figureColumn === undefined
      ? []
      : new Grid(list.table.name, list.table.block, list.table.isTurned).figures(figureColumn);
  const kept: number[] = [];
  for (const row of rows) {
    const label = textOf(cellsAt(row).find(mentionsTotal));
    const addsUp = (): boolean => {
      const above = kept.map((other) => values[other]);
      // A rival may well ask the same as another.
      return !above.includes(values[row]) && summarises(values[row], above);
    };
    const namesAnother = (): boolean =>
      !names.has(keyOf(label)) && names.has(keyOf(label.replace(/\b(grand |sub-?)?totals?\b( (for|of)\b)?|:/gi, "")));
    if (!suspects.has(row) || !(namesAnother() || (!names.has(keyOf(label)) && addsUp()))) kept.push(row);
  }
  return kept;
}

/** The charge that a header names, unless it names a criterion. */
function chargeUnder(heading: Cell, hints: Hints): Role | undefined {
  const said = hints.roles.peek(heading) ?? senseOf(heading)?.meaning;
  return isOneOf(CHARGES, said) && said !== "status" && hints.criterionIn(heading) === undefined ? said : undefined;
}

/** Sizes or packs that differ between the offers for one product make their prices unlike. */
function unlikeIn(list: List<keyof typeof FIELDS>, column: number): "offers-differ" | "packs-not-used" | undefined {
  const { cell } = list.heading(column);
  const sizeOf = (own: Cell): number =>
    typeof own === "number"
      ? /^(count|contents?)$/.test(headerKey(cell))
        ? own
        : NaN
      : unitOf(textOf(own)).isPackage
        ? unitOf(textOf(own)).size
        : NaN;
  const differs = (valueOf: (own: Cell) => unknown): boolean =>
    [...groupBy(list.rows, (row) => keyOf(list.cell(row, "product"))).values()].some(
      (rows) => distinct(rows.map((row) => valueOf(list.table.cell(row, column))).filter(Boolean)).length > 1,
    );
  if (senseOf(cell)?.concepts.has("size") && means(cell, "detail")) return differs(keyOf) ? "offers-differ" : undefined;
  return !list.has("unit") && !list.has("units per pack") && differs(sizeOf) ? "packs-not-used" : undefined;
}

/** A row for each offer. */
export function offerListOf(
  table: Table,
  hints: Hints,
  ledger: Pick<Ledger, "problems" | "currencies">,
): TableReading | null {
  const isVerdict = (heading: Cell): boolean =>
    means(heading, "status", "rule") || hints.roles.peek(heading) === "status";
  const expected = (heading: Cell): boolean =>
    hints.criterionIn(heading) !== undefined ||
    says(heading, LOT_NUMBER) ||
    chargeUnder(heading, hints) !== undefined ||
    isVerdict(heading) ||
    /^(count|contents?)$/.test(headerKey(heading));
  const list = readList<keyof typeof FIELDS>(table, FIELDS, ledger, { roles: hints.roles, expected });
  if (!list) return null;
  const keys = new Map((Object.keys(FIELDS) as (keyof typeof FIELDS)[]).map((key) => [list.columnOf(key), key]));
  const isForPack =
    senseOf(list.heading(list.columnOf("price") as number).cell)?.concepts.has("pack") ||
    /\buom\b/i.test(textOf(list.heading(list.columnOf("price") as number).cell));

  const columns = list.table.columns.map((index): ColumnReading => {
    const { cell, place } = list.heading(index);
    const warn = (
      code: "quantity-as-stock" | "lot-not-used" | "count-as-pack-size" | "offers-differ" | "packs-not-used",
    ): void => ledger.problems.add(cellProblem(code, place, table.name, cell));
    const isGiven = hints.roles.peek(cell) !== undefined;
    const isGuessed = !isGiven && list.rows.some((row) => looksLikeNumber(list.table.cell(row, index)));
    const isStatus =
      isVerdict(cell) && (isGiven || list.rows.some((row) => saysOut(textOf(list.table.cell(row, index)))));
    let role: Role = keys.get(index) ?? chargeUnder(cell, hints) ?? (isStatus ? "status" : "ignore");
    if (role === "stock" && isGuessed && says(cell, BARE_QUANTITY)) warn("quantity-as-stock");
    if (role === "ignore" && isGuessed && says(cell, LOT_NUMBER)) warn("lot-not-used");
    const unlike =
      role === "ignore" && !isGiven && hints.criterionIn(cell) === undefined ? unlikeIn(list, index) : undefined;
    if (unlike) warn(unlike);
    if (role === "pack size" && isForPack && !list.has("units per pack")) role = "units per pack";
    else if (role === "units per pack" && isGuessed && !isForPack && !list.has("unit") && !list.has("pack size")) {
      role = "pack size";
      warn("count-as-pack-size");
    }
    return { role, vendor: "", isGiven };
  });
  const rows = new Array<RowReading>(list.table.height).fill({ kind: "ignore", name: "" });
  const line: RowReading = { kind: "line", name: "" };
  for (const row of withoutSubtotals(list, list.rows, list.columnOf("price"))) rows[row] = line;
  const isSplit = list.table.columns.some(
    (column) => list.table.cell(list.headerRow, column) === null && !isBlank(list.heading(column).cell),
  );
  for (const row of [
    ...(isSplit ? [list.headerRow - 1] : []),
    list.headerRow,
    ...(list.unitsRow === undefined ? [] : [list.unitsRow]),
  ])
    rows[row] = { kind: "header", name: "" };
  return { area: areaOfBlock(table.block), isAcross: list.table.isTurned, vendor: "", columns, rows, noBids: [] };
}
