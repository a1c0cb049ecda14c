import { bestBy, median, smallest, sum } from "../../method/lists";
import type { Series } from "./derived";

const MIN_ROWS = 3;
/** Rivals' prices for one line are seldom further apart than this, on most lines. */
const ALIKE = Math.log(2);
const UNLIKE = Math.log(3);
const MAX_COMPARED = 30;

/** How far apart two columns lie in a typical row, as the logarithm of a ratio. NaN if too few rows tell. */
export function distanceBetween(a: Series, b: Series, minRows = MIN_ROWS): number {
  const ratios = a.flatMap((value, row) => (value > 0 && b[row] > 0 ? [Math.abs(Math.log(value / b[row]))] : []));
  return ratios.length >= minRows ? median(ratios) : NaN;
}

export function areAlike(a: Series, b: Series): boolean {
  return distanceBetween(a, b, 1) <= ALIKE;
}

/** `untold` if the figures say nothing either way, and `apart` if they are unusual but could be prices. */
export type Likeness = "alike" | "untold" | "apart" | "unlike";

export interface Compared {
  readonly series: Series;
  /** Whether something other than its figures shows that it holds prices. */
  readonly isSure: boolean;
}

/** Tells the columns that hold prices for the same lines, which resemble each other, from those that do not. */
export function likenessOf(columns: readonly Compared[]): Likeness[] {
  const distances = columns.map((a, i) =>
    columns.slice(0, MAX_COMPARED).map((b, j) => (i === j ? NaN : distanceBetween(a.series, b.series))),
  );
  const between = (i: number, j: number): number => distances[i][j] ?? distances[j][i] ?? NaN;
  const unplaced = new Set(columns.keys());
  const groups: number[][] = [];
  for (const first of unplaced) {
    const group = [first];
    unplaced.delete(first);
    for (const member of group)
      for (const other of unplaced) if (between(member, other) <= ALIKE && unplaced.delete(other)) group.push(other);
    groups.push(group);
  }
  const hasCents = (i: number): boolean => columns[i].series.some((value) => value % 1 > 0);
  const main =
    bestBy(groups.toReversed(), (group) =>
      sum(group.map((i) => 1 + 10 * Number(columns[i].isSure) + 0.6 * Number(hasCents(i)))),
    ) ?? [];
  const toMain = (i: number): number =>
    smallest(main.map((member) => between(i, member)).filter((distance) => !Number.isNaN(distance)));
  const usual = main.length > 1 ? median(main.map(toMain)) : NaN;
  const isTrusted = main.length > 1 || main.some((i) => columns[i].isSure);

  return columns.map((_, i) => {
    if (main.includes(i)) return main.length > 1 ? "alike" : "untold";
    const distance = toMain(i);
    if (distance === Infinity || distance < 2.5 * usual) return "untold";
    return distance > UNLIKE && isTrusted ? "unlike" : "apart";
  });
}
