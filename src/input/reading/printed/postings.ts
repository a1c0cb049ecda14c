// The ways in which each row of a printed quote may count, and how far each strains its words and its place.
import { mentions as speaksOf } from "../../lexicon/words";
import { HALF_CENT } from "../../pricing/workings";
import { isNear } from "../evidence/arithmetic";
import type { Doubt } from "../propose/rowGuess";
import type { Entry, Word } from "./entries";
import { isUsualRate } from "./totals";

/** A `parent` costs as much as the rows after it. A `settlement` is paid in advance or rounds, and changes no price. */
export type Posting = "line" | "parent" | "total" | "discount" | "freight" | "tax" | "settlement" | "ignore";

export interface Posted {
  readonly entry: Entry;
  readonly as: Posting;
  readonly doubt?: Doubt;
}

/** Whether the total does not count some priced row. */
export const leavesOut = (postings: readonly Posted[]): boolean =>
  postings.some(({ doubt }) => doubt === "not-in-total");

/** One way to read the entries so far. */
export interface State {
  /** What speaks against it, less what speaks for it. */
  readonly strain: number;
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

/** What holds for all of a table's entries. */
export interface Book {
  readonly entries: readonly Entry[];
  /** Whether its lines have quantities, so that a bare amount is hardly one of them. */
  readonly isCounted: boolean;
}

/** A total that comes out makes up for a row or two that are not what they seem. */
const STRAIN = {
  line: {
    uncounted: 1,
    unlikeMoney: 0.3,
    unnamed: 1.5,
    called: { total: 4, tax: 3, settlement: 2, discount: 2, freight: 0.4 },
    afterTotal: 1,
    afterCharge: 2,
    afterTax: 3,
  },
  parent: { ofSeveral: 0.3, ofOne: 1, worked: 1 },
  total: { called: -3, ofGoods: -2.5, uncalled: -1.5, ofSection: -1, again: -0.5, worked: 3 },
  charge: { hinted: 0.3, likeTotal: 0.2, worked: 1.5, inPrices: 0.3, negative: 0.4, unknown: 2, likeTax: 0.8 },
  leftOut: { line: 2.5, nextLine: 0.4, called: 1.5, afterTotal: 0.8, astray: 0.5, recap: 0.2, note: 0.05 },
} as const;
/** It settles a tie, as between freight and a discount of one name. */
const SLIGHT = 0.05;
const MOST_PARTS = 60;
/** Several taxes may be owed on one price. */
const MOST_TAXES = 0.45;
/** A sum with tax may be rounded to five cents. */
const CASH_ROUNDING = 0.03;

export const START: State = {
  strain: 0,
  goods: 0,
  running: 0,
  before: 0,
  tax: 0,
  lines: 0,
  isProved: false,
  isPartial: false,
  isPending: false,
};

/** Each line's amount may be rounded. */
export const slackOf = ({ lines }: State): number => HALF_CENT * lines;
const isMarkup = (label: string): boolean => speaksOf(label, "figure");
const hasWords = ({ label }: Entry): boolean => /\p{L}/u.test(label);

function post(state: State, posted: Posted, strain: number, change: Partial<State> = {}): State {
  return { ...state, ...change, strain: state.strain + strain, last: posted, earlier: state };
}

/** How much a row's words speak against its being a line. A row that is worked out may be called anything. */
function strainOfWords({ says, shape, isKnown }: Entry, { isCounted }: Book): number {
  const { called } = STRAIN.line;
  const isBare = shape === "bare";
  const against = (word: keyof typeof called): number => (says.has(word) && shape !== "worked" ? called[word] : 0);
  // Where no line has a quantity, "Hosting and maintenance" is a line like the others.
  const asFreight = isBare && (isCounted || isKnown) ? against("freight") : 0;
  return (
    Math.max(against("total"), against("tax") / (isBare ? 1 : 3), against("settlement"), against("discount")) +
    asFreight
  );
}

function asLine(state: State, entry: Entry, book: Book): State[] {
  const { amount, shape, says, isInColumn, isRate } = entry;
  const isBare = shape === "bare";
  if (!isInColumn || isRate || shape === "share" || !(amount > 0)) return [];
  if (isBare && (entry.label === "" || (says.has("total") && entry.isKnown))) return [];
  const { line } = STRAIN;
  const strain =
    strainOfWords(entry, book) +
    (isBare && book.isCounted ? line.uncounted : 0) +
    (isBare && !entry.isMoney ? line.unlikeMoney : 0) +
    (entry.label === "" && shape !== "worked" ? line.unnamed : 0) +
    (state.isProved && shape !== "worked" ? line.afterTotal / (isBare ? 1 : 3) : 0) +
    (state.last?.as === "freight" || state.isPending ? line.afterCharge : 0) +
    (state.tax > 0 ? line.afterTax : 0);
  const change = { goods: state.goods + amount, running: state.running + amount, lines: state.lines + 1 };
  return [post(state, { entry, as: "line" }, strain, { ...change, isProved: false })];
}

function asParent(state: State, entry: Entry, { entries }: Book, at: number): State[] {
  if (!entry.isInColumn || !(entry.amount > 0) || state.tax > 0) return [];
  const { ofSeveral, ofOne, worked } = STRAIN.parent;
  let parts = 0;
  for (const [count, { amount, says }] of entries.slice(at + 1, at + MOST_PARTS).entries()) {
    parts += amount || 0;
    if (says.has("total") || parts > entry.amount + 1) break;
    if (!isNear(entry.amount, parts, HALF_CENT * count)) continue;
    const doubt = entry.shape === "worked" ? "line-with-parts" : undefined;
    return [post(state, { entry, as: "parent", doubt }, (count > 0 ? ofSeveral : ofOne) + (doubt ? worked : 0))];
  }
  return [];
}

function asTotal(state: State, entry: Entry, { isCounted }: Book): State[] {
  const { amount, shape, mentions, label } = entry;
  const isCalled = mentions.has("total") || (label === "" && state.last?.as !== "ignore");
  if (entry.isRate || state.lines === 0 || !(amount > 0)) return [];
  if (shape !== "bare" && !isCalled && !mentions.has("tax")) return [];
  const { total } = STRAIN;
  const gives = (sum: number): boolean => isNear(amount, sum, slackOf(state) + (state.tax > 0 ? CASH_ROUNDING : 0));
  const posted = (strain: number, change: Partial<State>): State[] => [
    post(
      state,
      { entry, as: "total" },
      strain + (shape === "worked" && !entry.says.has("total") ? total.worked : 0),
      change,
    ),
  ];
  if (gives(state.running)) {
    // Two lines may cost the same, or add up to a third.
    const isProved = isCalled || state.isProved || (isCounted && shape === "bare") || state.lines > 2 || state.tax > 0;
    const isNew = !state.isProved || state.running !== state.before;
    const strain = !isNew ? total.again : isCalled ? total.called : isProved ? total.uncalled : 0;
    return posted(strain, { before: state.running, isProved, isPartial: mentions.has("subtotal"), isPending: false });
  }
  if (state.before > 0 && !state.isProved && gives(state.running - state.before))
    return posted(total.ofSection / (isCalled ? 1 : 3), { before: state.running });
  // A last total of the goods alone shows that a charge before it is not owed.
  const isOfGoods =
    (gives(state.goods) && (!state.isProved || mentions.has("subtotal"))) ||
    (state.tax > 0 && gives(state.running - state.tax));
  return isOfGoods && isCalled ? posted(state.isProved ? total.again : total.ofGoods, { isProved: true }) : [];
}

/** One way for a row to change what is running. */
interface Charge {
  readonly as: Posting;
  /** 0 for a tax that the prices hold already. */
  readonly sign: 1 | 0 | -1;
  readonly strain: number;
  readonly doubt?: Doubt;
  readonly isPending?: boolean;
}

function namedCharges(state: State, entry: Entry, size: number): Charge[] {
  const { mentions, says, amount, isKnown, label } = entry;
  const { charge } = STRAIN;
  const named = (as: Posting & Word, sign: Charge["sign"], more = 0): Charge => ({
    as,
    sign,
    strain: (says.has(as) ? 0 : charge.hinted) + (mentions.has("total") ? charge.likeTotal : 0) + more,
    isPending: as === "settlement",
  });
  const charges = mentions.has("settlement")
    ? [named("settlement", -1, 2 * SLIGHT), named("settlement", 1, 4 * SLIGHT)]
    : [];
  if (mentions.has("tax") && amount > 0 && size <= MOST_TAXES * state.running) {
    // "Tax advice" may be the last of the lines.
    const doubt = isKnown || state.isProved || label.includes("%") ? undefined : "tax-or-cost";
    charges.push({ ...named("tax", 1), doubt }, named("tax", 0, charge.inPrices));
  }
  if (!entry.isInColumn && !says.has("discount") && !says.has("freight")) return charges;
  if (mentions.has("discount") && size < state.running) charges.push(named("discount", -1));
  else if (amount < 0 && size < state.running) charges.push({ as: "discount", sign: -1, strain: charge.negative });
  if (mentions.has("freight") && amount > 0) charges.push(named("freight", 1, SLIGHT));
  return charges;
}

/** Only a later total can bear these out. */
function unnamedCharges(state: State, entry: Entry, size: number): Charge[] {
  const { isInColumn, says, amount, figures } = entry;
  if (!isInColumn || says.has("total") || amount < 0 || figures.length > (hasWords(entry) ? 2 : 3)) return [];
  const { unknown, likeTax } = STRAIN.charge;
  const isTax = !isMarkup(entry.label) && isUsualRate(size, state.running - state.tax, slackOf(state));
  const isAmongTaxes = !hasWords(entry) || state.last?.as === "tax" || state.last?.entry.isBeforeTax;
  const added: Charge = isTax
    ? { as: "tax", sign: 1, strain: likeTax, doubt: isAmongTaxes ? undefined : "tax-or-cost" }
    : { as: "freight", sign: 1, strain: unknown - 4 * SLIGHT, doubt: state.isProved ? "cost-or-tax" : undefined };
  const all: Charge[] = [{ as: "discount", sign: -1, strain: unknown }, added];
  return all.map((own) => ({ ...own, isPending: true }));
}

function asCharge(state: State, entry: Entry): State[] {
  if (state.lines === 0 || Number.isNaN(entry.amount)) return [];
  const size = Math.abs(entry.amount) * (entry.isRate ? state.running - state.tax : 1);
  const named = namedCharges(state, entry, size);
  const worked = entry.shape === "worked" && entry.amount > 0 ? STRAIN.charge.worked : 0;
  return (named.length > 0 ? named : unnamedCharges(state, entry, size)).map(({ as, sign, strain, doubt, isPending }) =>
    post(state, { entry, as, doubt }, strain + worked, {
      running: state.running + sign * size,
      tax: state.tax + (as === "tax" ? sign * size : 0),
      isPending: state.isPending || isPending === true,
    }),
  );
}

/** Whether a figure under the totals only says again, or in parts, what they come to. */
function isRestated(entry: Entry, { running }: State): boolean {
  const { amount, says, mentions, isMoney, isRate } = entry;
  const isInstalment = amount <= running + 0.01 && isNear(amount, (Math.round((20 * amount) / running) * running) / 20);
  const isCalled = (["total", "tax", "settlement"] as const).some((word) => mentions.has(word)) || says.has("aside");
  return isRate || !isMoney || !hasWords(entry) || isCalled || isInstalment;
}

function asNothing(state: State, entry: Entry, { isCounted }: Book): State[] {
  const { shape, says, isInColumn, amount } = entry;
  const { leftOut } = STRAIN;
  const leave = (strain: number, doubt?: Doubt): State[] => [post(state, { entry, as: "ignore", doubt }, strain)];
  const isLine = shape === "worked" && isInColumn && !says.has("total") && !says.has("tax");
  const isCalled = (["total", "discount", "freight", "tax"] as const).some((word) => says.has(word));
  // Options mostly stand together.
  const asOption = state.last?.doubt === "not-in-total" ? leftOut.nextLine : leftOut.line;
  if (entry.isRecap && isCounted && !isCalled) return leave(leftOut.recap);
  if (state.isProved) {
    if (entry.isCopy) return leave(0);
    if (isLine) return state.isPartial ? [] : leave(asOption / 2, "not-in-total");
    if (isCalled) return leave(leftOut.afterTotal);
    return isInColumn && !isRestated(entry, state) ? leave(leftOut.afterTotal, "not-in-total") : leave(leftOut.note);
  }
  if (Number.isNaN(amount) && isCalled) return leave(leftOut.astray);
  if (Number.isNaN(amount))
    return leave(entry.isExcused ? leftOut.note / 2 : asOption / 4 + leftOut.nextLine, "not-in-total");
  if (!isInColumn || entry.isRate || (!entry.isMoney && shape === "bare")) return leave(leftOut.astray);
  if (!isLine && (isCalled || says.has("aside") || says.has("settlement"))) return leave(leftOut.called);
  return leave(asOption, "not-in-total");
}

/** Every way to go on from a state with the entry at `at`. */
export function statesAfter(state: State, entry: Entry, book: Book, at: number): State[] {
  return [asLine, asParent, asTotal, asCharge, asNothing].flatMap((way) => way(state, entry, book, at));
}
