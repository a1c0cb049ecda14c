import { addressOf } from "../../method/problem";
import { formatNumber } from "../../method/words";
import { isNothing, type Entry } from "../cells/cells";
import type { Context } from "../context";
import type { Figure, Figures } from "../cells/figures";
import { readGrid } from "./grid";
import { MAX, MIN, PRICE, QUANTITY, wording } from "../layout/headers";
import { LIMITS } from "../limits";
import { readList, type Fields } from "../layout/list";
import { describeNames, NAME_FIELDS, offerKey, offerNamesIn, type OfferNames } from "./offerNames";
import type { Table } from "../layout/table";

export type OfferColumn = "stock" | "minOrder" | "packSize" | "performance";

/** An offer as the price list gives it. */
export interface Listing extends OfferNames {
  readonly price: number;
  readonly row: number;
}

export interface PriceList {
  readonly table: Table;
  readonly listings: readonly Listing[];
  /** Every name in order of first appearance, those without a price too. */
  readonly named: readonly OfferNames[];
  readonly figures: Figures;
  /** Reads a further column of Offers. Null if there is no such column. */
  column(key: OfferColumn): ((listing: Listing) => Entry) | null;
}

export const UNIT_PRICE: Figure = { what: "price", kind: "money" };

const FIELDS: Fields<keyof typeof NAME_FIELDS | OfferColumn | "price"> = {
  ...NAME_FIELDS,
  price: { title: "Price", words: PRICE, required: true },
  minOrder: {
    title: "Min order",
    words: wording(`${MIN}(order|purchase|lot)${QUANTITY}?(size)?|moq`, `${MIN}${QUANTITY}?`),
  },
  packSize: {
    title: "Pack size",
    words: wording(
      `(pack|package|packaging|case|box|carton|lot|batch)(size|${QUANTITY}|of)?|${QUANTITY}(per|in|a)?(pack|box|case|carton)|(order)? multiples?`,
    ),
  },
  stock: {
    title: "Stock",
    words: wording(
      `${QUANTITY}?(available|avail|(in|on)? stocks?|on hand|availability|inventory)(stock|level|available|on hand|${QUANTITY})?|bestand|lagerbestand`,
      `capacity|supply|${MAX}(supply|available|${QUANTITY})|${QUANTITY} offered|offered ${QUANTITY}`,
      "quantity|qty",
    ),
  },
  performance: { title: "Performance", words: wording("performance (score|index)?|perf|q", "quality (score)?|score") },
};

function priceOf(entry: Entry, names: OfferNames, figures: Figures, { problems }: Context): number {
  const price = figures.required(entry, UNIT_PRICE);
  if (price === 0)
    problems.warning(
      `A price of 0 makes ${describeNames(names)} free. If it is not offered, clear the cell.`,
      entry.place,
    );
  return price;
}

function isTooLong(table: Table, offers: number, { problems }: Context): boolean {
  if (offers > LIMITS.offers) {
    problems.error(
      `${table.name} has ${formatNumber(offers)} offers, and the limit is ${formatNumber(LIMITS.offers)}. Split the tender by product.`,
      table.corner,
    );
  }
  return offers > LIMITS.offers;
}

function fromList(table: Table, products: ReadonlySet<string>, context: Context): PriceList | null {
  const { problems } = context;
  const list = readList(table, FIELDS, problems);
  if (!list) return null;
  const priced = list.rows.filter((row) => !isNothing(list.entry(row, "price").cell));
  if (isTooLong(table, priced.length, context)) return null;
  const namesAt = offerNamesIn(list, products, problems);
  const listings = new Map<string, Listing>();
  for (const row of priced) {
    const names = namesAt(row);
    if (!names) continue;
    const price = priceOf(list.entry(row, "price"), names, list.figures, context);
    const first = listings.get(offerKey(names));
    if (!first)
      listings.set(offerKey(names), { product: names.product, brand: names.brand, vendor: names.vendor, price, row });
    else {
      const other = addressOf(list.table.place(first.row, list.columnOf("product") as number));
      problems.error(
        `${describeNames(names)} is offered twice: here and at ${other}. Remove one, or put a quantity price in Discounts.`,
        list.entry(row, "product").place,
      );
    }
  }
  const unique = [...listings.values()];
  return {
    table,
    listings: unique,
    named: unique,
    figures: list.figures,
    column: (key) => (list.has(key) ? ({ row }): Entry => list.entry(row, key) : null),
  };
}

function fromGrid(table: Table, products: ReadonlySet<string>, context: Context): PriceList | null {
  const grid = readGrid(table, products, context.problems);
  if (!grid) return null;
  const [rows, vendors] = [[...grid.rows.values()], [...grid.vendors.values()]];
  const priced = rows.map(({ row }) => vendors.filter(({ column }) => !isNothing(grid.table.cell(row, column))));
  if (
    isTooLong(
      table,
      priced.reduce((count, own) => count + own.length, 0),
      context,
    )
  )
    return null;
  const listings = rows.flatMap(({ product, brand, row }, i) =>
    priced[i].map(({ name: vendor, column }): Listing => {
      const price = priceOf(grid.table.entry(row, column), { product, brand, vendor }, grid.figures, context);
      return { product, brand, vendor, price, row };
    }),
  );
  const named = [
    ...rows.slice(0, 1).flatMap((goods) => vendors.map(({ name }) => ({ ...goods, vendor: name }))),
    ...vendors.slice(0, 1).flatMap(({ name }) => rows.map((goods) => ({ ...goods, vendor: name }))),
  ];
  return { table, listings, named, figures: grid.figures, column: () => null };
}

/** From Offers or from the grid Prices. `products` are the keys that Demand lists. */
export function readPriceList(products: ReadonlySet<string>, context: Context): PriceList | null {
  const [list, grid] = [context.table("Offers"), context.table("Prices")];
  if (list && grid) {
    context.problems.error(
      "Offers and Prices both give the prices. Keep one of the two, and remove the other's name.",
      grid.corner,
    );
    return null;
  }
  if (!list && !grid && !context.isBroken("Offers", "Prices")) {
    context.problems.error(
      "The workbook has no offers. Make a table with the columns Product, Vendor and Price, and name it Offers.",
    );
  }
  const prices = list ? fromList(list, products, context) : grid && fromGrid(grid, products, context);
  if (prices?.listings.length !== 0) return prices;
  context.problems.error(
    `${prices.table.name} holds no price yet. Enter the unit price of each offer.`,
    prices.table.corner,
  );
  return null;
}
