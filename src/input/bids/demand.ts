import { bidProblem } from "../../problems/bids";
import type { Place } from "../../method/problem";
import { isNothing, type Cell } from "../cells/cells";
import { byUniqueName, readName, textOf, type Name } from "../cells/names";
import type { Context } from "../context";
import { LEVEL_WORDS, MAX, MIN, QUANTITY, says, VENDOR, wording } from "../tables/headers";
import type { GivenRoles } from "../reading/givenRoles";
import { readList, type Field, type List } from "../tables/list";
import { CURRENCY_FIELD, UNIT_FIELD } from "../tables/offerList";

import type { Problems } from "../problems";
import { headsSizes, quantityOf } from "./lines";
import type { Datum, LineRecord } from "./records";

export interface Need {
  readonly name: Name;
  /** Null if the row has a name and no quantity, as a note has. */
  readonly line: LineRecord | null;
  readonly minPlace: Place | null;
  /** Its size and strength, where they stand in columns of their own. */
  readonly sizes?: string;
}

/** By the key of each name. */
export type Needs = ReadonlyMap<string, Need>;

const NEEDED = "(required|needed|wanted|allowed|ordered|order|to buy|annual|total)";
const LOOSE = wording("amount|from|to");

export const DEMAND_FIELDS = {
  product: {
    title: "Product",
    role: "product",
    words: LEVEL_WORDS.product,
    required: true,
    isText: true,
    isKey: true,
  },
  unit: { ...UNIT_FIELD, words: [], isExtra: true },
  min: {
    title: "Min (or Quantity)",
    role: "quantity",
    words: [
      ...wording(
        `(d|${QUANTITY})?${MIN}(order)?${QUANTITY}?${NEEDED}?|at least|lower (bound|limit)?|from`,
        `${NEEDED}?${QUANTITY}${NEEDED}?|required|needed|needs?|requirement`,
      ),
    ],
    required: true,
    takesUnits: true,
    isLoose: (heading: Cell): boolean => says(heading, LOOSE),
  },
  max: {
    title: "Max",
    role: "max",
    words: wording(`(d|${QUANTITY})?${MAX}(order)?${QUANTITY}?${NEEDED}?|at most|upper (bound|limit)?|(up)? to`),
    takesUnits: true,
  },
  code: { title: "Code", role: "code", words: [], isText: true, isExtra: true, mayRepeat: true },
  lot: { title: "Lot", role: "lot", words: [], isText: true, isExtra: true, mayRepeat: true },
  baseline: {
    title: "Baseline",
    role: "baseline",
    words: [],
    takesUnits: true,
    isExtra: true,
    mayRepeat: true,
  },
  currency: CURRENCY_FIELD,
} satisfies Record<string, Field>;

type Key = keyof typeof DEMAND_FIELDS;

const WISH = wording(
  `(required|mandatory|preferred|approved|sole|only|specified) (${VENDOR}|source|brand|make|manufacturer)|brands?`,
);

/** A brand or a vendor beside a quantity reads like an order to buy just that. */
function reportWishes(list: List<Key>, roles: GivenRoles, problems: Problems): void {
  for (const column of list.table.columns) {
    const { cell, place } = list.heading(column);
    if (!says(cell, WISH) || roles.peek(cell) || list.rows.every((row) => isNothing(list.table.cell(row, column))))
      continue;
    problems.add(bidProblem("demand-wish", place, cell));
  }
}

/** By product key. Null if Demand is missing or unreadable. */
export function readDemand(roles: GivenRoles, context: Context): Map<string, Need> | null {
  const { problems } = context;
  const table = context.table("Demand");
  const list = table && readList<Key>(table, DEMAND_FIELDS, context, { roles });
  if (!list) return null;
  reportWishes(list, roles, problems);
  const datumAt = (row: number, key: Key): Datum | undefined =>
    list.has(key) ? { ...list.entry(row, key), figures: list.figures } : undefined;
  const textAt = (row: number, key: Key): string =>
    isNothing(list.entry(row, key).cell) || (table.block.emptyMayBeZero && list.entry(row, key).cell === 0)
      ? ""
      : textOf(list.entry(row, key).cell);

  const sized = list.table.columns.filter((column) => headsSizes(list.heading(column).cell));
  const sizesAt = (row: number): string =>
    sized
      .map((column) => list.table.cell(row, column))
      .filter((cell) => !isNothing(cell))
      .map(textOf)
      .join(", ");

  const needs = list.rows
    .filter((row) => !list.isEmpty(row, "product", "min", "max"))
    .flatMap((row): Need[] => {
      const name = readName(list.entry(row, "product"), "product", problems);
      if (!name) return [];
      const minPlace = list.entry(row, "min").place;
      if (
        isNothing(list.entry(row, "min").cell) &&
        isNothing(list.entry(row, "max").cell) &&
        !table.block.emptyMayBeZero
      )
        return [{ name, line: null, minPlace }];
      const price = datumAt(row, "baseline");
      const line: LineRecord = {
        name,
        code: textAt(row, "code"),
        lot: textAt(row, "lot"),
        ...quantityOf({ quantity: datumAt(row, "min"), unit: datumAt(row, "unit") }),
        max: datumAt(row, "max"),
        baseline: price && { ...price, basis: "unit" },
        currency: datumAt(row, "currency"),
      };
      return [{ name, line, minPlace, sizes: sizesAt(row) }];
    });
  if (list.rows.length === 0) problems.add(bidProblem("demand-empty", table.corner));
  return byUniqueName(needs, "Demand", problems);
}
