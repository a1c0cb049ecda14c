import { bidProblem } from "../../problems/bids";
import { areaOfBlock } from "../cells/cells";
import type { Context } from "../context";
import { Problems } from "../problems";
import { RowReader } from "../reading/apply";
import { guessesIn, guessWithin } from "../reading/choose";
import type { Guess } from "../reading/guess";
import { STANDING } from "../reading/propose/standing";
import { parseCorrection, type Correction } from "../reading/correction";
import { Grid } from "../reading/grid";
import type { Hints } from "../reading/hints";
import { layoutOf, type Layout } from "../reading/layout";
import { isTable, touches } from "../reading/pins";
import { PriceCells } from "../reading/prices";
import { checkTotals, type Checked } from "../reading/proof";
import type { TableReading } from "../reading/reading";
import { questionsOfRemarks } from "../reading/remarks";
import { correctColumn, correctionsOf, correctRows } from "../reading/where";
import { frameOf, linesOfGrid } from "../tables/gridFrame";
import { offerListOf } from "../tables/offerList";
import type { Table } from "../tables/table";
import { hasOffers, namedIn, withoutRepeats, type PriceList } from "./priceList";

export interface OffersRead {
  readonly prices: PriceList | null;
  readonly layout: Layout;
  readonly checked: Checked;
}

type Read = Pick<Guess, "reading" | "grid" | "questions">;

/** Guesses what is left once the table's own frame and the user's corrections are taken as given. */
function guessed(
  table: Table,
  frame: Pick<TableReading, "isAcross">,
  known: readonly string[],
  corrections: readonly Correction[],
  hints: Hints,
): Guess {
  const { block, name } = table;
  const given = corrections.findLast(isTable);
  const isAcross = given ? given.is === "table across" : frame.isAcross;
  const own = isAcross === frame.isAcross ? known.flatMap((text) => parseCorrection(text) ?? []) : [];
  return guessWithin({ area: areaOfBlock(block), isAcross }, "", {
    block,
    name,
    hints,
    corrections: [...own, ...corrections],
  });
}

/** A row for each offer. */
function listIn(table: Table, corrections: readonly Correction[], hints: Hints, context: Context): Read | null {
  if (corrections.length === 0) {
    const reading = offerListOf(table, hints, context);
    return reading && { reading, grid: new Grid(table.name, table.block, reading.isAcross), questions: [] };
  }
  // What a correction names raises nothing, so the header's own faults are not reported.
  const reading = offerListOf(table, hints, { ...context, problems: new Problems() });
  return guessed(table, reading ?? { isAcross: false }, reading ? correctionsOf(reading) : [], corrections, hints);
}

/** A row for each product and brand, and a column or a block for each vendor. */
function gridIn(table: Table, corrections: readonly Correction[], hints: Hints, { problems }: Context): Read | null {
  const own = { ...hints, holdsPrices: true };
  const frame = frameOf(table, hints.products ?? new Set());
  const placed = { area: areaOfBlock(table.block), isAcross: frame?.table.isTurned ?? false };
  const lines = new Set(frame ? linesOfGrid(frame, hints.products) : []);
  const known = frame
    ? [
        correctColumn(placed, frame.productColumn, "product"),
        ...(frame.brandColumn === undefined ? [] : [correctColumn(placed, frame.brandColumn, "brand")]),
        ...correctRows(
          placed,
          frame.table.rowsFrom(0).filter((row) => !lines.has(row)),
          "ignore",
        ),
        ...correctRows(placed, frame.headerRows, "header"),
        ...correctRows(placed, [...lines], "line"),
      ]
    : [];
  const guess = frame || corrections.length > 0 ? guessed(table, placed, known, corrections, own) : null;
  if (!guess?.reading.columns.some(({ role, vendor }) => (role === "price" || role === "total") && vendor !== "")) {
    problems.add(bidProblem("grid-without-header", table.corner, table.name));
    return null;
  }
  const others = guess.reading.columns.flatMap(({ role, vendor }, index) =>
    vendor === "" &&
    role !== "product" &&
    role !== "brand" &&
    [...lines].some((row) => guess.grid.hasFigure(row, index))
      ? [guess.grid.entry(frame?.vendorRow ?? 0, index)]
      : [],
  );
  if (others[0])
    problems.add(
      bidProblem(
        "columns-no-vendors",
        others[0].place,
        table.name,
        others.map(({ cell }) => cell),
      ),
    );
  return guess;
}

/** Without a Demand, a table called Prices or Offers may give the quantities itself. In Offers they could be stock, unless all vendors have the same. */
export function givesQuantities({ block, name }: Table, corrections: readonly Correction[], hints: Hints): boolean {
  return guessesIn({ block, name, corrections, hints }, corrections.some(isTable)).some(
    ({ reading, grid, standing, isGiven }) => {
      const layout = layoutOf(reading, grid);
      const [product, quantity] = [layout.column("product"), layout.column("quantity")];
      if (standing < STANDING.shape || !product || !quantity) return false;
      const keysIn = (...columns: number[]): number =>
        new Set(layout.lines.map(({ row }) => JSON.stringify(columns.map((column) => grid.cell(row, column))))).size;
      return (
        isGiven ||
        !layout.column("vendor") ||
        (keysIn(product.index) < layout.lines.length && keysIn(product.index) === keysIn(product.index, quantity.index))
      );
    },
  );
}

/** From Offers or from the grid Prices. */
export function readListedOffers(all: readonly Correction[], hints: Hints, context: Context): OffersRead | null {
  const { problems } = context;
  const [list, grid] = [context.table("Offers"), context.table("Prices")];
  if (list && grid) problems.add(bidProblem("offers-and-prices", grid.corner));
  const table = list && grid ? null : (list ?? grid);
  const corrections = all.filter(({ where }) => table && touches(where, areaOfBlock(table.block)));
  const read = table && (list ? listIn : gridIn)(table, corrections, hints, context);
  if (!table || !read) return null;
  const layout = layoutOf(read.reading, read.grid);
  const checked = checkTotals(layout);
  for (const found of [...read.questions, ...questionsOfRemarks(layout, hints, true), ...checked.warnings])
    problems.add(found);
  const rows = new RowReader(layout, hints, context, list !== null).read(new PriceCells(true));
  const offers = rows.flatMap((row) => row.offers);
  const prices = hasOffers(offers.length, read.grid, problems)
    ? { name: table.name, offers: withoutRepeats(offers, problems), named: namedIn(rows, layout), lines: null, rows }
    : null;
  return { prices, layout, checked };
}
