// A printed quote adds itself up: its lines, then its charges, to a total. This finds the kinds of rows that come out.
import { bestBy } from "../../../method/lists";
import { isNear } from "../evidence/arithmetic";
import type { Doubt } from "../propose/rowGuess";
import type { Amounts, Entry, Word } from "./entries";

/** A `parent` costs as much as the rows after it. A `settlement` is paid in advance or rounds, and changes no price. */
export type Posting = "line" | "parent" | "total" | "discount" | "freight" | "tax" | "settlement" | "ignore";

export interface Posted {
  readonly entry: Entry;
  readonly as: Posting;
  readonly doubt?: Doubt;
}

/** One way to read the entries so far. */
interface State {
  /** What speaks against it, less what speaks for it. */
  readonly cost: number;
  /** The lines alone, and with all that is added to them or taken off. */
  readonly goods: number;
  readonly running: number;
  /** What was running at the last total. */
  readonly before: number;
  readonly tax: number;
  readonly lines: number;
  /** Whether a total has counted all lines so far. */
  readonly isProved: boolean;
  /** Whether the last total is called a subtotal, so that more lines may well follow. */
  readonly isPartial: boolean;
  /** Whether a charge that no word names still waits for a total to bear it out. */
  readonly isPending: boolean;
  readonly last?: Posted;
  readonly earlier?: State;
}

export interface Ledger extends Amounts {
  readonly cost: number;
  readonly goods: number;
  readonly running: number;
  readonly postings: readonly Posted[];
}

/** What holds for all of a table's entries. */
interface Book {
  readonly entries: readonly Entry[];
  /** Whether its lines have quantities, so that a bare amount is hardly one of them. */
  readonly isCounted: boolean;
}

const WIDEST_BEAM = 120;
const MOST_STEPS = 60_000;
const MOST_PARTS = 60;
/** A reading that takes more strain than this comes out only by chance. */
const MOST_STRAIN = 7;
const LEAST_TAX = 0.02;
const MOST_TAX = 0.28;
/** Several taxes may be owed on one price. */
const MOST_TAXES = 0.45;

const slackOf = ({ lines }: State): number => 0.005 * lines;

function post(state: State, posted: Posted, cost: number, change: Partial<State> = {}): State {
  return { ...state, ...change, cost: state.cost + cost, last: posted, earlier: state };
}

function asLine(state: State, entry: Entry, { isCounted }: Book): State[] {
  const { amount, shape, says, isInColumn, isRate } = entry;
  if (!isInColumn || isRate || shape === "share" || !(amount > 0)) return [];
  if (says.has("total") && entry.isKnown && shape === "bare") return [];
  const isBare = shape === "bare";
  const against = (word: Word, cost: number): number => (says.has(word) && shape !== "worked" ? cost : 0);
  const cost =
    (isBare ? (isCounted ? 1 : 0) + (entry.isMoney ? 0 : 0.3) : 0) +
    Math.max(against("total", 4), against("tax", isBare ? 3 : 1), against("settlement", 2), against("discount", 2)) +
    (isBare && (isCounted || entry.isKnown) ? against("freight", 0.4) : 0) +
    (state.tax > 0 ? 3 : 0) +
    (state.isProved && shape !== "worked" ? (isBare ? 1 : 0.3) : 0) +
    (entry.label === "" && shape !== "worked" ? 1.5 : 0) +
    (state.last?.as === "freight" || state.isPending ? 2 : 0);
  const change = { goods: state.goods + amount, running: state.running + amount, lines: state.lines + 1 };
  return [post(state, { entry, as: "line" }, cost, { ...change, isProved: false })];
}

function asParent(state: State, entry: Entry, { entries }: Book, at: number): State[] {
  if (!entry.isInColumn || !(entry.amount > 0) || state.tax > 0) return [];
  let parts = 0;
  for (const [count, { amount, says }] of entries.slice(at + 1, at + MOST_PARTS).entries()) {
    parts += amount || 0;
    if (says.has("total") || parts > entry.amount + 1) break;
    if (!isNear(entry.amount, parts, 0.005 * count)) continue;
    const doubt = entry.shape === "worked" ? "line-with-parts" : undefined;
    return [post(state, { entry, as: "parent", doubt }, (count > 0 ? 0.3 : 1) + (doubt ? 1 : 0))];
  }
  return [];
}

function asTotal(state: State, entry: Entry, { isCounted }: Book): State[] {
  const { amount, shape, mentions, label } = entry;
  if (entry.isRate || state.lines === 0 || !(amount > 0)) return [];
  // A sum with tax may be rounded to five cents.
  const gives = (sum: number): boolean => isNear(amount, sum, slackOf(state) + (state.tax > 0 ? 0.03 : 0));
  const isSaid = mentions.has("total") || (label === "" && state.last?.as !== "ignore");
  if (shape !== "bare" && !isSaid && !mentions.has("tax")) return [];
  const strain = shape === "worked" && !entry.says.has("total") ? 3 : 0;
  const posted = { entry, as: "total" } as const;
  if (gives(state.running)) {
    // Two lines may cost the same, or add up to a third.
    const isTelling = isSaid || state.isProved || (isCounted && shape === "bare") || state.lines > 2 || state.tax > 0;
    const isNew = !state.isProved || state.running !== state.before;
    const reward = !isNew ? 0.5 : isSaid ? 3 : isTelling ? 1.5 : 0;
    return [
      post(state, posted, strain - reward, {
        before: state.running,
        isProved: isTelling,
        isPartial: mentions.has("subtotal"),
        isPending: false,
      }),
    ];
  }
  if (state.before > 0 && !state.isProved && gives(state.running - state.before))
    return [post(state, posted, strain - (isSaid ? 1 : 0.3), { before: state.running })];
  const isPart = gives(state.goods) || (state.tax > 0 && gives(state.running - state.tax));
  return isPart && isSaid ? [post(state, posted, strain - (state.isProved ? 0.5 : 2.5), { isProved: true })] : [];
}

function isUsualTax(amount: number, state: State): boolean {
  const rate = amount / (state.running - state.tax);
  const usual = Math.round(200 * rate) / 200;
  return usual >= LEAST_TAX && usual <= MOST_TAX && isNear(amount, usual * (state.running - state.tax), slackOf(state));
}

function asCharge(state: State, entry: Entry): State[] {
  const { mentions, says, shape, isInColumn } = entry;
  if (state.lines === 0 || Number.isNaN(entry.amount)) return [];
  const size = Math.abs(entry.amount) * (entry.isRate ? state.running - state.tax : 1);
  const isNegative = entry.amount < 0;
  const strain = shape === "worked" && !isNegative ? 1.5 : 0;
  const named = (word: Word): number => (says.has(word) ? 0 : 0.3) + (mentions.has("total") ? 0.2 : 0) + strain;
  const charge = (as: Posting, sign: number, cost: number, doubt?: Doubt, isPending = false): State =>
    post(state, { entry, as, doubt }, cost, {
      running: state.running + sign * size,
      tax: state.tax + (as === "tax" ? sign * size : 0),
      isPending: state.isPending || isPending,
    });
  const options: State[] = [];
  if (mentions.has("settlement")) {
    options.push(charge("settlement", -1, named("settlement") + 0.1, undefined, true));
    options.push(charge("settlement", 1, named("settlement") + 0.2, undefined, true));
  }
  // The prices may hold the tax already.
  if (mentions.has("tax") && !isNegative && size <= MOST_TAXES * state.running)
    options.push(charge("tax", 1, named("tax")), charge("tax", 0, named("tax") + 0.3));
  if (!isInColumn && !says.has("discount") && !says.has("freight")) return options;
  if ((mentions.has("discount") || isNegative) && size < state.running)
    options.push(charge("discount", -1, mentions.has("discount") ? named("discount") : 0.4));
  if (mentions.has("freight") && !isNegative) options.push(charge("freight", 1, named("freight") + 0.05));
  if (
    options.length > 0 ||
    says.has("total") ||
    isNegative ||
    entry.figured.length > (/\p{L}/u.test(entry.label) ? 2 : 3)
  )
    return options;
  const isTax = isUsualTax(size, state) && !mentions.has("aside");
  const isAmongTaxes =
    isTax && (!/\p{L}/u.test(entry.label) || state.last?.as === "tax" || state.last?.entry.isBeforeTax);
  return [
    charge("discount", -1, 2 + strain, undefined, true),
    isTax
      ? charge("tax", 1, 0.8 + strain, isAmongTaxes ? undefined : "tax-or-cost", true)
      : charge("freight", 1, 1.8 + strain, state.isProved ? "cost-or-tax" : undefined, true),
  ];
}

/** Whether a figure under the totals only says again, or in parts, what they come to. */
function isRestated({ amount, says, mentions, isCopy, isMoney, isRate, label }: Entry, state: State): boolean {
  const isShare = (whole: number): boolean => isNear(amount, (Math.round((20 * amount) / whole) * whole) / 20);
  return (
    isCopy ||
    isRate ||
    !isMoney ||
    !/\p{L}/u.test(label) ||
    ["total", "tax", "settlement"].some((word) => mentions.has(word as Word)) ||
    says.has("aside") ||
    (amount <= state.running + 0.01 && isShare(state.running))
  );
}

function asNothing(state: State, entry: Entry, { isCounted }: Book): State[] {
  const { shape, says, isInColumn, amount } = entry;
  const leave = (cost: number, doubt?: Doubt): State[] => [post(state, { entry, as: "ignore", doubt }, cost)];
  const isLine = shape === "worked" && isInColumn && !says.has("total") && !says.has("tax");
  const isNamed = (["total", "discount", "freight", "tax"] as const).some((word) => says.has(word));
  // Options mostly stand together.
  const cost = state.last?.doubt === "not-in-total" ? 0.4 : 2.5;
  if (entry.isRecap && isCounted && !isNamed) return leave(0.2);
  if (state.isProved) {
    if (entry.isCopy) return leave(0);
    if (isLine) return state.isPartial ? [] : leave(cost / 2, "not-in-total");
    if (isNamed) return leave(0.8);
    return isInColumn && !isRestated(entry, state) ? leave(0.8, "not-in-total") : leave(0.05);
  }
  if (Number.isNaN(amount))
    return isNamed ? leave(0.3) : leave(entry.isExcused ? 0.02 : cost / 4 + 0.4, "not-in-total");
  if (!isInColumn || entry.isRate || (!entry.isMoney && shape === "bare")) return leave(0.5);
  if (!isLine && (isNamed || says.has("aside") || says.has("settlement"))) return leave(1.5);
  return leave(cost, "not-in-total");
}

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
  for (const state of states.sort((a, b) => a.cost - b.cost)) {
    if (kept.size === width) break;
    if (!kept.has(keyOf(state))) kept.set(keyOf(state), state);
  }
  return [...kept.values()];
}

function postingsOf(end: State): Posted[] {
  const postings: Posted[] = [];
  for (let state: State | undefined = end; state?.last; state = state.earlier) postings.push(state.last);
  return postings.reverse();
}

function figuresUnder(end: State): number[] {
  const postings = postingsOf(end);
  return postings.slice(postings.findLastIndex(({ as }) => as !== "ignore") + 1).flatMap(({ entry }) => entry.figures);
}

/** Null unless a total counts all that is bought. `elsewhere` are the totals that stand outside the table. */
export function balance(entries: readonly Entry[], amounts: Amounts, elsewhere: readonly number[]): Ledger | null {
  const first = entries.find(({ isInColumn, isMoney }) => isInColumn && isMoney);
  const book = { entries, isCounted: entries.some(({ shape }) => shape === "worked") || first?.shape === "counted" };
  const width = Math.max(4, Math.min(WIDEST_BEAM, Math.floor(MOST_STEPS / entries.length)));
  const start = {
    cost: 0,
    goods: 0,
    running: 0,
    before: 0,
    tax: 0,
    lines: 0,
    isProved: false,
    isPartial: false,
    isPending: false,
  };
  const states = entries.reduce<State[]>(
    (beam, entry, at) =>
      narrowed(
        beam.flatMap((state) =>
          [asLine, asParent, asTotal, asCharge, asNothing].flatMap((way) => way(state, entry, book, at)),
        ),
        width,
      ),
    [start],
  );
  const costOf = (state: State): number => {
    const sums = state.isPending ? [state.running] : [state.running, state.goods];
    const gives = (total: number): boolean => sums.some((sum) => isNear(total, sum, slackOf(state)));
    // The sum of several lines hardly stands under them by chance, whatever it is called.
    const isShown = elsewhere.some(gives) || (state.lines > 2 && figuresUnder(state).some(gives));
    const leavesOut = (): boolean => postingsOf(state).some(({ doubt }) => doubt === "not-in-total");
    const isNamed = (): boolean =>
      postingsOf(state).some(({ as, entry }) => as === "line" && (entry.label !== "" || entry.shape === "worked"));
    // A subtotal does not show that the rest is not meant.
    if (!isNamed() || (state.isPartial && leavesOut())) return Infinity;
    return state.isProved && !state.isPending ? state.cost : isShown ? state.cost - 1 : Infinity;
  };
  const best = bestBy(states, (state) => -costOf(state));
  if (!best || costOf(best) > MOST_STRAIN) return null;
  return { ...amounts, cost: costOf(best), goods: best.goods, running: best.running, postings: postingsOf(best) };
}
