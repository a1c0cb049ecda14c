import { sum } from "../../method/lists";
import type { Place } from "../../method/problem";
import { isPercentage } from "../cells/figures";
import { mentions } from "../lexicon/words";
import { isNear } from "../reading/evidence/arithmetic";
import { amountsOf } from "../reading/footers";
import { Grid } from "../reading/grid";
import { positionOf, type Layout } from "../reading/layout";
import { isWrittenAsMoney, totalsIn, type Total } from "../reading/printed/totals";
import { checkTotals, type Checked } from "../reading/proof";
import { byQuote, isInPdf, type Found } from "./foundTable";

/** A table's checks, and whether a total shows that it is to be bought together with its vendor's other tables. */
export interface Proved extends Checked {
  readonly isPartOfWhole: boolean;
}

interface Printed extends Total {
  readonly cell: Place;
  readonly isMoney: boolean;
}

/** Tax and freight hardly add more than this to a quote. */
const MOST_ADDED = 0.5;

/** The totals of a page, outside its lines. */
function totalsOn(tables: readonly Found[]): Printed[] {
  const grid = new Grid("", tables[0].guess.block);
  const lines = new Set(tables.flatMap(({ layout }) => layout.lines.map(({ row }) => layout.grid.place(row, 0).row)));
  return totalsIn(grid)
    .map((total) => ({
      ...total,
      cell: grid.place(total.row, total.column),
      isMoney: isWrittenAsMoney(grid, total.row, total.column),
    }))
    .filter(({ cell }) => !lines.has(cell.row));
}

/** What the lines come to: as they are, with each one's rate of tax, and by the last column of totals. */
function sumsOf(layout: Layout): [number, number, number] {
  const { grid, owners, lines, columns } = layout;
  const [amountAt, tax] = [amountsOf(layout, owners[0]), owners[0].column("tax")];
  const last = columns.findLast(({ role }) => role === "total");
  const rateAt = (row: number): number => {
    const rate = (tax && grid.figure(row, tax.index)) || 0;
    return tax && isPercentage(grid.entry(row, tax.index)) ? rate : rate / 100;
  };
  const over = (amount: (row: number) => number): number => sum(lines.map(({ row }) => amount(row) || 0));
  return [
    over(amountAt),
    over((row) => amountAt(row) * (1 + rateAt(row))),
    over((row) => (last && grid.figure(row, last.index)) || amountAt(row)),
  ];
}

function totalOf(tables: readonly Found[], printed: readonly Printed[]): Printed | undefined {
  const sums = tables.map(({ layout }) => sumsOf(layout));
  const slack = 0.005 * sum(tables.map(({ layout }) => layout.lines.length));
  const wholes = [0, 1, 2].map((way) => sum(sums.map((own) => own[way])));
  return wholes.flatMap((whole) => printed.find(({ figure }) => isNear(figure, whole, slack)) ?? [])[0];
}

/** Whether the page gives a much larger total elsewhere, as for a year where the lines are for a month. */
function isOutdone(tables: readonly Found[], printed: readonly Printed[]): boolean {
  const isOwn = ({ cell }: Printed): boolean =>
    tables.some(({ layout: { grid, reading } }) => reading.rows[positionOf(grid, cell)[0]]?.kind === "total");
  const most = Math.max(
    sum(tables.map(({ layout }) => sumsOf(layout)[0])),
    ...printed.filter(isOwn).map(({ figure }) => figure),
  );
  return printed.some(
    ({ figure, label, isMoney }) =>
      isMoney &&
      figure > (1 + MOST_ADDED) * most &&
      mentions(label, "total", "price") &&
      !mentions(label, "list", "discount", "working", "quantity", "figure", "number", "settlement"),
  );
}

/** A total that comes out is no slip, even where it stands under the last of several tables. */
function provedBy(checked: Checked, total: Printed, printed: readonly Printed[]): Checked {
  const restates = (cell: Place | null): boolean =>
    printed.some((own) => own.figure === total.figure && own.cell.row === cell?.row);
  const warnings = checked.warnings.filter(({ code, cell }) => code !== "total-differs" || !restates(cell));
  const differ = checked.differ - (checked.warnings.length - warnings.length);
  const proofs = checked.proofs.map((proof) => {
    if (isNear(total.figure, proof.added)) return { ...proof, printed: total.figure, cell: total.cell, agrees: true };
    return restates(proof.cell) ? { ...proof, printed: null, cell: null, agrees: true } : proof;
  });
  return { agree: checked.agree + 1, differ, proofs, warnings, isComplete: differ === 0 };
}

const isCorrected = ({ layout }: Found): boolean => layout.reading.rows.some(({ isGiven }) => isGiven);

/** The tables' own totals, worked out again. A PDF may print its total anywhere: in its letterhead, or in a box. */
export function checkTables(tables: readonly Found[]): Proved[] {
  const checks = new Map(tables.map((table) => [table, { ...checkTotals(table.layout), isPartOfWhole: false }]));
  const quotes = tables.filter((table) => table.isOwn && isInPdf(table));
  for (const own of byQuote(quotes)) {
    const printed = totalsOn(own);
    const isProved = own.length === 1 && checks.get(own[0])?.isComplete;
    const [whole, isDoubtful] = [isProved ? undefined : totalOf(own, printed), isOutdone(own, printed)];
    for (const table of own) {
      const checked = checks.get(table) as Proved;
      const total = whole ?? (checked.isComplete ? undefined : totalOf([table], printed));
      const proved = total ? { ...provedBy(checked, total, printed), isPartOfWhole: total === whole } : checked;
      const isComplete =
        !isDoubtful && (proved.isComplete || (table.guess.isBalanced && (proved.differ === 0 || isCorrected(table))));
      checks.set(table, { ...proved, isComplete });
    }
  }
  return [...checks.values()];
}
