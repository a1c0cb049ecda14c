import { textOf } from "../../cells/names";
import type { Concept } from "../../lexicon/concepts";
import { mentions } from "../../lexicon/words";
import { isNear } from "../evidence/arithmetic";
import type { Grid } from "../grid";

const LONGEST_LABEL = 50;
const LEAST_TAX = 0.02;
export const MOST_TAX = 0.28;

function isRate(tax: number, net: number, steps: number, slack: number): boolean {
  const rate = Math.round((steps * tax) / net) / steps;
  return rate >= LEAST_TAX && rate <= MOST_TAX && isNear(net + tax, net * (1 + rate), slack);
}

/** Whether an amount is a whole or half percent of a sum, as a tax mostly is. */
export function isUsualRate(tax: number, net: number, slack: number): boolean {
  return isRate(tax, net, 200, slack);
}

/** Whether one sum is the other with a tax, in tenths of a percent. */
export function isTaxed(net: number, gross: number): boolean {
  return isRate(gross - net, net, 1000, 0.02);
}

export function isWrittenAsMoney(grid: Grid, row: number, column: number): boolean {
  return /\p{Sc}|\d[.,'’]\d|^\d{1,3}( \d{3}){1,2}$|^\p{L}{1,3}\.? ?\d|\d ?\p{Lu}{3}$/u.test(
    textOf(grid.cell(row, column)),
  );
}

/** A figure that is called a total, by the words before it or over it. */
export interface Total {
  readonly row: number;
  readonly column: number;
  readonly figure: number;
  readonly label: string;
}

export function totalsIn(grid: Grid, end = grid.height, ...more: Concept[]): Total[] {
  return grid.rowsFrom(0, end).flatMap((row) =>
    grid.columns.flatMap((column) => {
      const figure = grid.figure(row, column);
      if (!(figure > 0)) return [];
      const before = grid.columns.slice(0, column).map((own) => grid.words(row, own));
      const label = (before.some(Boolean) ? before : [grid.words(row - 1, column)]).findLast(
        (text) => text.length < LONGEST_LABEL && mentions(text, "total", "subtotal", "amount", "net", ...more),
      );
      return label ? { row, column, figure, label } : [];
    }),
  );
}
