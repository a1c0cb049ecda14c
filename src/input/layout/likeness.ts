import { bestBy, median, smallest, sum } from "../../method/lists";
import type { Series } from "./derived";

const MIN_ROWS = 3;
/** Rivals' prices for one line are seldom further apart than this, on most lines. */
const ALIKE = Math.log(2);
const UNLIKE = Math.log(3);
const MAX_COMPARED = 30;
const MAX_RIVALS = 8;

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
    // One known vendor may be the odd one out, among more columns of prices that agree with each other.
    const outnumbers = groups.some((own) => own.includes(i) && own.length > main.length && own.some(hasCents));
    return distance > UNLIKE && isTrusted && !outnumbers ? "unlike" : "apart";
  });
}

/** Below this a vendor is merely keen or dear on some lines. Fewer rows need more to rule out chance. */
const STRAY = { least: Math.log(1.2), byRows: 0.45, timesRivals: 2 };

/** How unevenly two columns lie apart. One that is a third dearer throughout still rises and falls with the other. */
function unevenness(a: Series, b: Series): { size: number; rows: number } {
  const ratios = a.flatMap((value, row) => (value > 0 && b[row] > 0 ? [Math.log(value / b[row])] : []));
  const usual = Math.max(-ALIKE / 2, Math.min(ALIKE / 2, median(ratios)));
  return { size: sum(ratios.map((ratio) => Math.abs(ratio - usual))) / ratios.length, rows: ratios.length };
}

/** Whether figures of the prices' size fail to rise and fall with them from line to line, as the rivals' do. */
export function straysFrom(own: Series, all: readonly Series[]): boolean {
  const rivals = all.slice(0, MAX_RIVALS);
  const nearest = (series: Series): ReturnType<typeof unevenness> | undefined =>
    bestBy(
      rivals.flatMap((other) => (other === series ? [] : unevenness(series, other))).filter(({ rows }) => rows > 0),
      ({ size }) => -size,
    );
  const found = nearest(own);
  if (!found || found.size < Math.max(STRAY.least, STRAY.byRows / Math.sqrt(found.rows))) return false;
  const amongRivals = rivals.flatMap((series) => nearest(series)?.size ?? []);
  return found.size > STRAY.timesRivals * (amongRivals.length > 0 ? median(amongRivals) : STRAY.least);
}
