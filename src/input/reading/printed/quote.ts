import type { Block } from "../../cells/cells";
import { hintOf } from "../../lexicon/senses";
import { Grid } from "../grid";
import { weigh, type Candidate, type Weighed } from "../propose/candidate";
import { isMeant, sceneOf, type Column, type Scene } from "../propose/columns";
import type { Guess } from "../propose/rowGuess";
import { agrees, columnsByAmounts, usableColumns, withDiscountsTried } from "./columns";
import { doubtsOfAmounts, doubtsOfColumn } from "./doubts";
import { entriesOf, namesTotalOrCharge, printedRows, type Amounts, type Printed } from "./entries";
import { balance, type Ledger } from "./ledger";
import { leavesOut } from "./postings";
import { kindsByGap, kindsOf } from "./rows";
import { isWrittenAsMoney, totalsIn } from "./totals";

/** A candidate that is this far behind the best reads the columns worse, even if its figures come out. */
const FURTHEST_BEHIND = 6;
const MOST_COLUMNS_TRIED = 8;

function amountsIn({ columns }: Scene): Amounts[] {
  const mayBeMoney = (column: Column): boolean =>
    column.figures > 0 &&
    !isMeant(column, "quantity", "code", "tax", "discount", "figure", "product", "times", "count");
  const quantities = columns.find((column) => isMeant(column, "quantity"))?.values;
  const money = columns.filter(mayBeMoney).slice(-MOST_COLUMNS_TRIED).reverse();
  const isTotalled = money.some((column) => isMeant(column, "total"));
  const prices = quantities && !isTotalled ? money.filter((column) => isMeant(column, "price")) : [];
  return [
    ...money.map(({ index }) => ({ column: index })),
    ...prices.map(({ index }) => ({ column: index, quantities })),
  ];
}

/** The rows of a box of totals that stands over the lines, if it has a charge. They are read as if under them. */
function boxOver({ grid, band }: Scene): Printed[] {
  const box = printedRows(grid, grid.rowsFrom(0, band[0] ?? 0)).filter(
    ({ row, figured: [column = 0, other], says }) =>
      other === undefined && isWrittenAsMoney(grid, row, column) && namesTotalOrCharge(says),
  );
  return box.some(({ says }) => says.has("freight") || says.has("discount")) ? box : [];
}

/** Whether a row heads a table of taxes or totals, whose columns are its own. */
function headsSums(grid: Grid, row: number): boolean {
  const heads = grid.columns.flatMap((column) => hintOf(grid.words(row, column)) ?? []);
  return (
    heads.filter(({ meaning, known }) => known > 0.5 && ["tax", "total", "amount", "discount"].includes(meaning))
      .length > 1 &&
    !heads.some(({ meaning }) => meaning === "product" || meaning === "quantity") &&
    !grid.columns.some((column) => grid.hasFigure(row, column))
  );
}

/** One for each column whose figures add up to a total, the best first. */
function ledgersOf(
  scene: Scene,
  body: readonly number[],
  rows: readonly Printed[],
  elsewhere: readonly number[],
): Ledger[] {
  const { grid } = scene;
  const end = body.find((row) => row > (rows[0]?.row ?? Infinity) && headsSums(grid, row)) ?? grid.height;
  const box = boxOver(scene);
  return amountsIn(scene)
    .flatMap(
      (amounts) =>
        balance([...entriesOf(grid, rows, amounts, end), ...entriesOf(grid, box, amounts, 0)], amounts, elsewhere) ??
        [],
    )
    .sort((a, b) => a.strain - b.strain);
}

/** Guesses the columns, given the kinds of some rows. */
type Weigher = (kinds: ReadonlyMap<number, Guess>) => Weighed;

function byAmounts(candidate: Candidate, ledger: Ledger, all: readonly Ledger[]): Weighed {
  const questions = [...doubtsOfColumn(candidate, ledger, all), ...doubtsOfAmounts(candidate, ledger)];
  return { best: { ...candidate, columns: columnsByAmounts(candidate, ledger), questions }, all: [] };
}

/** The columns must come to the amounts that the ledger adds up. Where no guess of them does, those amounts count. */
function weighLedgers(ledgers: readonly Ledger[], grid: Grid, weighWith: Weigher): Weighed | null {
  let first: { ledger: Ledger; best: Candidate } | undefined;
  for (const ledger of ledgers) {
    const { best, all } = weighWith(kindsOf(ledger, grid));
    if (!ledger.quantities) first ??= { ledger, best };
    const close = all
      .filter(({ score }) => score > best.score - FURTHEST_BEHIND)
      .map((candidate) => ({ ...candidate, columns: usableColumns(candidate, ledger) }));
    const agreeing = close.filter((candidate) => agrees(candidate, ledger));
    const own =
      agreeing[0] ??
      close
        .slice(0, 1)
        .flatMap(withDiscountsTried)
        .find((one) => agrees(one, ledger));
    if (!own) continue;
    if (doubtsOfColumn(own, ledger, ledgers).length > 0) return byAmounts(own, ledger, ledgers);
    // The total has shown which of the two they are.
    const questions = own.questions.filter(({ code }) => code !== "price-or-total");
    return { best: { ...own, questions }, all: agreeing };
  }
  return first ? byAmounts(first.best, first.ledger, ledgers) : null;
}

/** The rows that only carry over an amount from an earlier table of the page, which counts there. */
function carriedOver(rows: readonly Printed[], page: Grid, top: number): number[] {
  const earlier = printedRows(page, page.rowsFrom(0, top)).filter(
    ({ shape, says }) => shape === "worked" || says.has("total"),
  );
  const amounts = new Set(earlier.map(({ figures }) => figures.at(-1)));
  return rows
    .filter(({ shape, says, figures }) => shape === "bare" && says.has("freight") && amounts.has(figures[0]))
    .map(({ row }) => row);
}

/** Reads a table as one vendor's printed quote. It is balanced if its own total settles its rows. */
export function weighPrinted(open: Scene, block: Block): Weighed {
  const { grid, band, repeats, anchor } = open;
  const [page, top] = [new Grid("", block), grid.block.top - block.top];
  const body = grid.rowsFrom((band.at(-1) ?? -1) + 1).filter((row) => !repeats.includes(row));
  const printed = printedRows(grid, body);
  const carried = carriedOver(printed, page, top);
  const rows = printed.filter(({ row }) => !carried.includes(row));
  const weighWith: Weigher = (kinds) => {
    const proved = new Map<number, Guess>([...kinds, ...carried.map((row): [number, Guess] => [row, ["ignore"]])]);
    return weigh(sceneOf({ ...open, header: band, proved }), true);
  };
  const elsewhere = totalsIn(page, top + anchor).map(({ figure }) => figure);
  // Among several tables, what one total leaves out may well be in another.
  const ledgers = ledgersOf(open, body, rows, elsewhere).filter(
    ({ postings }) => grid.height === page.height || !leavesOut(postings),
  );
  const balanced = weighLedgers(ledgers, grid, weighWith);
  if (balanced) return { ...balanced, isBalanced: true };
  const { best, all } = weighWith(kindsByGap(rows, grid));
  return { best: { ...best, columns: usableColumns(best) }, all };
}
