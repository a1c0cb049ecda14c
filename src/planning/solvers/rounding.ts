import { bestBy, indices } from "../../method/lists";
import { roundedWhereWhole, type Mip, type Row, type Term } from "./mip";

/** The best values in fractions, or null if none were found. */
export type Relaxer = (mip: Mip) => readonly number[] | null;

interface Ranges {
  readonly least: number[];
  readonly most: number[];
}

const WHOLE = 1e-6;
const MAX_PASSES = 5;
const MAX_ATTEMPTS = 20;
const DEAD_ENDS_PER_ATTEMPT = 30;

/** The least and the most that a row can add up to. */
function reachOf({ terms }: Row, { least, most }: Ranges): [low: number, high: number] {
  let [low, high] = [0, 0];
  for (const [column, factor] of terms) {
    low += factor * (factor > 0 ? least : most)[column];
    high += factor * (factor > 0 ? most : least)[column];
  }
  return [low, high];
}

/** Narrows the ranges to what each row leaves possible. Returns false if that is nothing. */
function tighten({ rows, fractional }: Mip, ranges: Ranges): boolean {
  const { least, most } = ranges;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    for (const row of rows) {
      const [low, high] = reachOf(row, ranges);
      if (low > row.upper + WHOLE || high < row.lower - WHOLE) return false;
      for (const [column, factor] of row.terms) {
        if (fractional.has(column)) continue;
        const [up, down] = [row.upper - low, high - row.lower].map((room) =>
          Math.floor(room / Math.abs(factor) + WHOLE),
        );
        const [from, to] = [least[column], most[column]];
        most[column] = Math.min(to, from + (factor > 0 ? up : down));
        least[column] = Math.max(from, to - (factor > 0 ? down : up));
        if (least[column] > most[column]) return false;
      }
    }
  }
  return true;
}

/** Solves in fractions what the ranges leave open, without the rows that can no longer be broken. */
function relaxWithin(mip: Mip, ranges: Ranges, relax: Relaxer): number[] | null {
  const { least, most } = ranges;
  const open = indices(least.length).filter((column) => least[column] < most[column]);
  const places = new Map(open.map((column, place) => [column, place]));
  const rows = mip.rows.flatMap((row): Row[] => {
    const [low, high] = reachOf(row, ranges);
    const terms = row.terms.flatMap(([column, factor]): Term[] =>
      places.has(column) ? [[places.get(column) as number, factor]] : [],
    );
    if (terms.length === 0 || (low >= row.lower && high <= row.upper)) return [];
    const decided = row.terms.reduce((part, [column, factor]) => part + factor * least[column], 0);
    return [{ terms, lower: row.lower - decided, upper: row.upper - decided }];
  });
  const objective = open.map((column) => mip.objective[column]);
  const added = relax({
    objective,
    offset: 0,
    lower: open.map(() => 0),
    upper: open.map((column) => most[column] - least[column]),
    fractional: new Set(),
    rows,
  });
  return added && least.map((value, column) => value + (added[places.get(column) ?? -1] ?? 0));
}

/** A column's two ways out of a fraction. The nearer comes last. */
function roundings({ least, most }: Ranges, column: number, value: number, fixes: boolean): Ranges[] {
  const within = (from: number, to: number): Ranges => ({
    least: least.with(column, from),
    most: most.with(column, to),
  });
  const [below, above] = [Math.floor(value), Math.ceil(value)];
  const [down, up] = [within(fixes ? below : least[column], below), within(above, fixes ? above : most[column])];
  return value % 1 < 0.5 ? [up, down] : [down, up];
}

/**
 * Rounds a solution in fractions to a whole one, a column at a time and switches first. It proves nothing, but finds
 * a good plan where yalps, which always follows its best bound, would run out of time without any.
 */
export function roundedSolution(mip: Mip, relax: Relaxer, deadline: number): number[] | null {
  // A column that led into dead ends is rounded earlier in the next attempt, while the others can still make room.
  const deadEnds = mip.upper.map(() => 0);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    // Fixing a column can box in a product with packs, and merely bounding it can chase a share from offer to offer.
    const fixes = attempt % 2 === 0;
    const pending = [{ last: 0, ranges: { least: [...mip.lower], most: [...mip.upper] } }];
    for (let patience = DEAD_ENDS_PER_ATTEMPT; patience > 0;) {
      const next = pending.pop();
      if (!next || performance.now() >= deadline) return null;
      const values = tighten(mip, next.ranges) && relaxWithin(mip, next.ranges, relax);
      if (!values) {
        deadEnds[next.last]++;
        patience--;
        continue;
      }
      const fractional = indices(values.length).filter(
        (at) => !mip.fractional.has(at) && Math.abs(values[at] - Math.round(values[at])) > WHOLE,
      );
      const urgency = (at: number): number =>
        deadEnds[at] + (mip.upper[at] === 1 ? 1 + values[at] : Math.abs((values[at] % 1) - 0.5));
      const last = bestBy(fractional, urgency);
      if (last === undefined) return roundedWhereWhole(mip, values);
      pending.push(...roundings(next.ranges, last, values[last], fixes).map((ranges) => ({ last, ranges })));
    }
  }
  return null;
}
