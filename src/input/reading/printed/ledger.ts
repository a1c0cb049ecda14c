// A printed quote adds itself up: its lines, then its charges, to a total. This finds the kinds of rows that come out.
import { bestBy } from "../../../method/lists";
import { isNear } from "../evidence/arithmetic";
import type { Amounts, Entry } from "./entries";
import { leavesOut, slackOf, START, statesAfter, type Posted, type State } from "./postings";

export interface Ledger extends Amounts {
  readonly strain: number;
  readonly goods: number;
  readonly running: number;
  readonly postings: readonly Posted[];
}

const WIDEST_BEAM = 120;
const NARROWEST_BEAM = 4;
const MOST_STEPS = 60_000;
/** A reading that takes more strain than this comes out only by chance. */
const MOST_STRAIN = 7;

function keyOf({ goods, running, before, tax, isProved, isPending, last }: State): string {
  return [
    ...[goods, running, before, tax].map((sum) => sum.toFixed(2)),
    isProved,
    isPending,
    last?.as,
    last?.doubt,
  ].join();
}

/** The best of the ways that differ in what is still to come. */
function narrowed(states: State[], width: number): State[] {
  const kept = new Map<string, State>();
  for (const state of states.sort((a, b) => a.strain - b.strain)) {
    if (kept.size === width) break;
    const key = keyOf(state);
    if (!kept.has(key)) kept.set(key, state);
  }
  return [...kept.values()];
}

function postingsOf(end: State): Posted[] {
  const postings: Posted[] = [];
  for (let state: State | undefined = end; state?.last; state = state.earlier) postings.push(state.last);
  return postings.reverse();
}

/** Infinity unless a total counts all its lines. */
function strainAtEnd(end: State, elsewhere: readonly number[]): number {
  const postings = postingsOf(end);
  const isNamed = postings.some(({ as, entry }) => as === "line" && (entry.label !== "" || entry.shape === "worked"));
  // A subtotal does not show that the rest is not meant.
  if (!isNamed || (end.isPartial && leavesOut(postings))) return Infinity;
  if (end.isProved && !end.isPending) return end.strain;
  // The sum of several lines hardly stands under them by chance, whatever it is called.
  const under = end.lines > 2 ? postings.slice(postings.findLastIndex(({ as }) => as !== "ignore") + 1) : [];
  const shown = [...elsewhere, ...under.flatMap(({ entry }) => entry.figures)];
  const sums = end.isPending ? [end.running] : [end.running, end.goods];
  return shown.some((total) => sums.some((sum) => isNear(total, sum, slackOf(end)))) ? end.strain - 1 : Infinity;
}

/** Null unless a total counts all that is bought. `elsewhere` are the totals that stand outside the table. */
export function balance(entries: readonly Entry[], amounts: Amounts, elsewhere: readonly number[]): Ledger | null {
  const first = entries.find(({ isInColumn, isMoney }) => isInColumn && isMoney);
  const book = { entries, isCounted: entries.some(({ shape }) => shape === "worked") || first?.shape === "counted" };
  const width = Math.max(NARROWEST_BEAM, Math.min(WIDEST_BEAM, Math.floor(MOST_STEPS / entries.length)));
  let states = [START];
  entries.forEach((entry, at) => {
    states = narrowed(
      states.flatMap((state) => statesAfter(state, entry, book, at)),
      width,
    );
  });
  const ends = states.map((end) => ({ end, strain: strainAtEnd(end, elsewhere) }));
  const best = bestBy(ends, ({ strain }) => -strain);
  if (!best || best.strain > MOST_STRAIN) return null;
  const { end, strain } = best;
  return { ...amounts, strain, goods: end.goods, running: end.running, postings: postingsOf(end) };
}
