import { textOf } from "../cells/names";
import { roundingOf } from "./columnFigures";
import type { Row, RowView } from "./rowKinds";

const MOST_BELOW = 200;
/** Two lines may add up to a third by chance. */
const ENOUGH_LINES = 3;

/** How many unit prices the row has, if each is the cost of these lines. Otherwise 0. */
function agreeing(view: RowView, row: number, lines: readonly number[]): number {
  const stated = view.prices.filter((column) => view.figureAt(row, column) > 0);
  const agrees = (column: number): boolean => {
    const cost = view.costOf(lines, column);
    return Math.abs(cost - view.figureAt(row, column)) <= roundingOf(lines.length, cost);
  };
  return stated.every(agrees) ? stated.length : 0;
}

/** Those numbered 2.1 and 2.2, or 2a and 2b, under the line 2. */
function partsOf(view: RowView, rows: readonly Row[], at: number): number[] {
  const codeAt = ({ row }: Row): string => textOf(view.cell(row, "code")).replace(/\.0*$/, "");
  const code = codeAt(rows[at]);
  const parts: number[] = [];
  for (let i = at + 1; code !== "" && i < Math.min(rows.length, at + MOST_BELOW); i++) {
    if (rows[i].kind !== "line") continue;
    const own = codeAt(rows[i]);
    if (!own.startsWith(code) || !/^\D/.test(own.slice(code.length))) break;
    parts.push(rows[i].row);
  }
  return parts;
}

/** Where the lines stand that a row with the quantity 1 only adds up. `runs` are those over it that it might. */
export function linesSummedBy(
  view: RowView,
  rows: readonly Row[],
  at: number,
  runs: () => readonly (readonly number[])[],
): "above" | "below" | null {
  const { row } = rows[at];
  if (view.figureAt(row, view.quantity) !== 1 || view.hasVendor(row)) return null;
  const parts = partsOf(view, rows, at);
  if (parts.length > 1 && agreeing(view, row, parts) > 0) return "below";
  return runs().some((run) => run.length >= ENOUGH_LINES && agreeing(view, row, run) > 1) ? "above" : null;
}
