import type { Place } from "../../method/problem";
import { formatNumber } from "../../method/words";
import { isNothing } from "../cells/cells";
import type { Context } from "../context";
import { LEVEL_WORDS, MAX, MIN, QUANTITY, wording } from "../layout/headers";
import { readList, type Fields } from "../layout/list";
import { byUniqueName, readName, type Name } from "../cells/names";

export interface Need {
  readonly name: Name;
  /** Null if the row has a name and nothing else, as a note has. */
  readonly range: { readonly min: number; readonly max: number } | null;
  readonly minPlace: Place | null;
}

const NEEDED = "(required|needed|wanted|allowed|ordered|order|to buy|annual|total)";

export const DEMAND_FIELDS: Fields<"product" | "min" | "max"> = {
  product: { title: "Product", words: LEVEL_WORDS.product, required: true, isText: true, isKey: true },
  min: {
    title: "Min (or Quantity)",
    words: wording(
      `(d|${QUANTITY})?${MIN}(order)?${QUANTITY}?${NEEDED}?|at least|lower (bound|limit)?|from`,
      `${NEEDED}?${QUANTITY}${NEEDED}?|required|needed|needs?|requirement`,
    ),
    required: true,
  },
  max: {
    title: "Max",
    words: wording(`(d|${QUANTITY})?${MAX}(order)?${QUANTITY}?${NEEDED}?|at most|upper (bound|limit)?|(up)? to`),
  },
};

/** By product key. Null if Demand is missing or unreadable. */
export function readDemand(context: Context): Map<string, Need> | null {
  const { problems } = context;
  const table = context.table("Demand");
  if (!table && !context.isBroken("Demand")) {
    problems.error(
      "The workbook has no Demand. Make a table with the columns Product, Min and Max, and name it Demand.",
    );
  }
  const list = table && readList(table, DEMAND_FIELDS, problems);
  if (!list) return null;

  const needs = list.rows.flatMap((row): Need[] => {
    const name = readName(list.entry(row, "product"), "product", problems);
    const [minEntry, maxEntry] = [list.entry(row, "min"), list.entry(row, "max")];
    if (!name) return [];
    if (isNothing(minEntry.cell) && isNothing(maxEntry.cell) && !table.block.emptyMayBeZero)
      return [{ name, range: null, minPlace: minEntry.place }];
    const min = list.figures.required(minEntry, { what: "quantity", kind: "count" });
    const max = list.figures.optional(maxEntry, { what: "quantity", kind: "count" }) ?? min;
    if (min > max) {
      const message = `The Min of ${name.text}, ${formatNumber(min)}, is above its Max, ${formatNumber(max)}. Lower the Min or raise the Max.`;
      problems.error(message, minEntry.place);
    }
    return [{ name, range: { min, max }, minPlace: minEntry.place }];
  });
  if (list.rows.length === 0)
    problems.error("Demand lists no product. Add a row for each product to buy.", table.corner);
  return byUniqueName(needs, "Demand", problems);
}
