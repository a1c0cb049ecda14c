import type { Clause } from "../../method/tender";
import { counted } from "../../method/words";
import { isBlank, isNothing, isUnlimited, type Entry } from "../cells/cells";
import type { Context } from "../context";
import type { Figures } from "../cells/figures";
import { entriesFor, readGrid } from "./grid";
import type { Listing, PriceList } from "./offers";

/** The offers of the products that Demand lists. */
export interface Catalogue {
  readonly prices: PriceList;
  readonly listings: readonly Listing[];
  readonly products: ReadonlySet<string>;
}

export interface OfferEntries {
  /** By listing. Null where an error has been reported. */
  readonly entries: readonly (Entry | null)[];
  readonly figures: Figures;
}

/** A figure for each offer, from a column of Offers or from a grid. Null if the workbook gives neither. */
export function offerEntries(
  input: "Stock" | "Performance",
  { prices, listings, products }: Catalogue,
  context: Context,
): OfferEntries | null {
  const { problems } = context;
  const column = prices.column(input === "Stock" ? "stock" : "performance");
  const table = context.table(input);
  if (column && table)
    problems.error(
      `${input} is given twice: as a column of Offers and as a range. Remove one of the two.`,
      table.corner,
    );
  if (column) return { entries: listings.map(column), figures: prices.figures };
  if (!table) return null;
  const grid = readGrid(table, products, problems);
  return {
    entries: grid ? entriesFor(grid, listings, problems) : listings.map(() => null),
    figures: (grid ?? prices).figures,
  };
}

/** Each listing's stock: Infinity if there is no limit. */
export function readStock(catalogue: Catalogue, context: Context): number[] {
  const given = offerEntries("Stock", catalogue, context);
  if (!given) return catalogue.listings.map(() => Infinity);
  const empty = given.entries.filter((entry) => entry && isNothing(entry.cell));
  if (empty.length > 0) {
    const message = `The stock is empty beside ${counted(empty.length, "price")}, so nothing is bought there. Enter the stock, or the word unlimited.`;
    context.problems.warning(message, empty[0]?.place);
  }
  return given.entries.map((entry) => {
    if (!entry) return NaN;
    return isUnlimited(entry.cell)
      ? Infinity
      : (given.figures.optional(entry, { what: "stock", kind: "count", max: Infinity }) ?? 0);
  });
}

/** Min order and Pack size. A 0 or a 1 restricts nothing. */
export function readLots({ prices, listings }: Catalogue): Clause[] {
  return (
    [
      ["Min order", "minOrder"],
      ["Pack size", "packSize"],
    ] as const
  ).flatMap(([rule, key]) => {
    const column = prices.column(key);
    return (column ? listings.map(column) : []).flatMap((entry, offer): Clause[] => {
      if (isBlank(entry.cell)) return [];
      const value =
        prices.figures.optional(entry, { what: rule, kind: "count", min: rule === "Pack size" ? 1 : 0 }) ?? 0;
      return value > 1 ? [{ rule, offer, value, cell: entry.place }] : [];
    });
  });
}
