import { isSettlement } from "../../lexicon/cellWords";
import { means, type Sense } from "../../lexicon/senses";
import type { RowKind } from "../roles";
import { chargeByWords } from "./chargeRows";
import type { RowFacts } from "./rowFacts";
import { isAside, isTotalLabel, type Guess } from "./rowGuess";

export interface Surroundings {
  readonly facts: RowFacts;
  /** The rows after which a run of lines began. */
  readonly starts: readonly number[];
  readonly before: RowKind | "heading" | undefined;
  /** The next line, and the end of each run of lines from there. */
  readonly next: number | undefined;
  readonly ends: readonly number[];
  readonly hasLinesAbove: boolean;
  /** Whether a total stands between the last line and it. */
  readonly isUnderTotal: boolean;
}

/** A row that is no plain line, and where it stands. */
interface Row extends Surroundings {
  readonly row: number;
  readonly label: string;
  readonly sense: Sense | null;
  /** Whether all the words of its label are known. */
  readonly isKnown: boolean;
  readonly isUnderLine: boolean;
  /** Whether it stands between two lines. */
  readonly isInside: boolean;
}

/** Each gives a guess for the rows that it knows, and leaves the rest to the next. */
type Rule = (row: Row) => Guess | undefined;

// Among the lines a deposit is paid on bottles, and under their total it is paid in advance.
const asSettlement: Rule = ({ label, sense, isUnderTotal, next }) =>
  isSettlement(label) && (isUnderTotal || (next === undefined && sense?.meaning !== "freight"))
    ? ["ignore"]
    : undefined;

const asCharge: Rule = ({ row, sense, isKnown, isInside, hasLinesAbove, next, facts, starts }) => {
  const guess = (hasLinesAbove ? isKnown || !isInside : isKnown && next === row + 1)
    ? chargeByWords(row, sense, facts)
    : undefined;
  return guess && (isKnown || !facts.sumsAbove(row, starts, 2)) ? guess : undefined;
};

const withoutPrices: Rule = ({ row, label, sense, isKnown, isUnderLine, next, facts }) => {
  if (facts.isPriced(row)) return undefined;
  // In a list without prices, a slip under Quantity must not lose its line.
  const hasSlip =
    facts.moneyColumns.length === 0 && facts.hasWordedQuantity(row) && facts.text(row, facts.product) !== "";
  if (hasSlip && (isUnderLine || next === row + 1) && !isTotalLabel(sense) && !isAside(sense)) return ["line"];
  const isHeading = label !== "" && next !== undefined && !facts.isCounted(row) && !(isTotalLabel(sense) && isKnown);
  return [isHeading ? "heading" : "ignore"];
};

function sumsBelow({ row, next, ends, facts }: Row): boolean {
  return next !== undefined && next <= row + 3 && ends.some((end) => facts.isSumOf(row, row + 1, end));
}

const asHeadingWithSum: Rule = (own) => {
  const { row, label, sense, isKnown, facts, starts } = own;
  if (label === "" || !sumsBelow(own) || (isTotalLabel(sense) && facts.sumsAbove(row, starts))) return undefined;
  return [isTotalLabel(sense) && isKnown ? "total" : "heading"];
};

const asSecondOffer: Rule = ({ row, label, isUnderLine, next, facts, starts }) => {
  if (label !== "" || !isUnderLine || !facts.hasUnitPrice(row) || facts.sumsAbove(row, starts, 2)) return undefined;
  return facts.pricedShare(row) < 1 || next !== undefined ? ["more"] : ["ignore", "row-without-name"];
};

const asTotal: Rule = (own) => {
  const { row, label, sense, isKnown, isInside, facts, starts } = own;
  // "Total hip replacement" between two lines is one more.
  const isSaid = isTotalLabel(sense) && (isKnown || !isInside || !facts.hasUnitPrice(row));
  const isShown = facts.sumsAbove(row, starts, label === "" || !isInside ? 1 : 2) || sumsBelow(own);
  return isSaid || isShown ? ["total"] : undefined;
};

const byPlace: Rule = ({ row, label, sense, isKnown, isUnderLine, isInside, hasLinesAbove, next, facts }) => {
  const touchesLines = isUnderLine || next === row + 1;
  if (isAside(sense) && (isKnown || !isInside)) return ["ignore"];
  if (label !== "" && touchesLines && facts.hasWordedQuantity(row) && !facts.isCounted(row)) return ["line"];
  if (!hasLinesAbove && next !== row + 1) return ["ignore"];
  if (!isInside && label === "") return [facts.hasUnitPrice(row) ? "ignore" : "total"];
  return !touchesLines && (!facts.holdsMoney(row) || facts.isShareOfSums(row)) ? ["ignore"] : undefined;
};

const RULES: readonly Rule[] = [
  asSettlement,
  asCharge,
  withoutPrices,
  asHeadingWithSum,
  asSecondOffer,
  asTotal,
  byPlace,
];

/** What a row is that is no plain line. */
export function guessOf(row: number, around: Surroundings): Guess {
  const { facts, before, next } = around;
  if (!facts.isFilled(row) || facts.namesVendor(row) || means(facts.text(row, facts.vendor), "working"))
    return ["ignore"];
  const sense = facts.sense(row);
  const isUnderLine = before === "line" || before === "more";
  const isInside = isUnderLine && next === row + 1;
  const own: Row = {
    ...around,
    row,
    label: facts.label(row),
    sense,
    isKnown: sense?.known === 1,
    isUnderLine,
    isInside,
  };
  for (const rule of RULES) {
    const guess = rule(own);
    if (guess) return guess;
  }
  return ["ignore", "row-without-quantity"];
}
