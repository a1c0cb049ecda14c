import { isPercentage } from "../../cells/figures";
import { textOf } from "../../cells/names";
import { isLumpSum } from "../../cells/quantityText";
import { isSettlement } from "../../lexicon/cellWords";
import type { Concept } from "../../lexicon/concepts";
import { hintOf } from "../../lexicon/senses";
import { isWordFor, mentions, startsWith } from "../../lexicon/words";
import { at, comesTo, type Series } from "../evidence/arithmetic";
import type { Grid } from "../grid";
import { isWrittenAsMoney } from "./totals";

export type Word = "total" | "subtotal" | "discount" | "freight" | "tax" | "settlement" | "aside";

/** A row of a printed quote that has a figure, before anything says what it is. */
export interface Printed {
  readonly row: number;
  readonly label: string;
  /** What the label mentions, and which of that is most of what it says. */
  readonly mentions: ReadonlySet<Word>;
  readonly says: ReadonlySet<Word>;
  /** Whether all the words of its label are known. */
  readonly isKnown: boolean;
  /** Whether it is called a total without tax. */
  readonly isBeforeTax: boolean;
  /** `worked`: two figures give a third. `share`: a rate of a sum does. `counted`: it has more than an amount. */
  readonly shape: "worked" | "counted" | "share" | "bare";
  /** Its figures other than 0, and their columns. */
  readonly figures: readonly number[];
  readonly figured: readonly number[];
  /** Whether a row above has the same words and figures, as on the copy of a page. */
  readonly isCopy: boolean;
}

/** Such a row, given which column holds the amounts. */
export interface Entry extends Printed {
  /** NaN for a row with a quantity and a price, and no amount. */
  readonly amount: number;
  readonly isRate: boolean;
  /** Whether it has cents or a currency, as an account's number has not. */
  readonly isMoney: boolean;
  /** Only among the amounts can a figure be read as a line's or a charge's. */
  readonly isInColumn: boolean;
  /** Whether words such as "optional" stand in place of its amount. */
  readonly isExcused: boolean;
  /** Whether it gives an earlier sum again, as a summary of the sections does. */
  readonly isRecap: boolean;
}

const CONCEPTS: Readonly<Record<Word, readonly Concept[]>> = {
  total: ["total", "subtotal"],
  subtotal: ["subtotal", "excluding"],
  discount: ["discount"],
  freight: ["freight"],
  tax: ["tax"],
  settlement: ["settlement"],
  aside: ["quantity", "figure", "working", "date", "number", "code", "contact"],
};
const WORDS = Object.keys(CONCEPTS) as Word[];
const LARGEST_PLAIN = 1e9;
const MOST_FACTORS = 8;
const MOSTLY_KNOWN = 0.45;

function wordsIn(label: string): Pick<Printed, "mentions" | "says" | "isKnown" | "isBeforeTax"> {
  const mentioned = new Set(WORDS.filter((word) => mentions(label, ...CONCEPTS[word])));
  const known = hintOf(label)?.known ?? 0;
  const says = new Set([...mentioned].filter((word) => known > MOSTLY_KNOWN || startsWith(label, ...CONCEPTS[word])));
  const add = (word: Word): unknown => [mentioned.add(word), says.add(word)];
  if (isWordFor(label, "amount", "net", "gross", "price", "bid", "tax") && !isWordFor(label, "tax")) add("total");
  // "Total before tax" is no tax.
  if (mentioned.has("total") && mentions(label, "excluding", "including"))
    for (const set of [mentioned, says]) set.delete("tax");
  if (isSettlement(label) || /^(less )?payment/i.test(label)) add("settlement");
  return {
    mentions: mentioned,
    says,
    isKnown: known === 1,
    isBeforeTax: mentions(label, "excluding") && mentions(label, "tax"),
  };
}

export const namesTotalOrCharge = (says: Printed["says"]): boolean => [...says].some((word) => word !== "aside");

function isWorked(figures: readonly number[]): boolean {
  const few = figures.slice(-MOST_FACTORS);
  return few.some((a, i) => few.some((b, j) => j > i && few.some((all, k) => k > j && comesTo(a, b, all))));
}

export function printedRows(grid: Grid, rows: readonly number[]): Printed[] {
  const seen = new Set<string>();
  return rows.flatMap((row): Printed[] => {
    // "10% academic discount" is a label, though it can be read as a rate.
    const isLabel = (column: number): boolean =>
      !grid.hasFigure(row, column) || /%.*\p{L}{3}/u.test(textOf(grid.cell(row, column)));
    const figured = grid.columns.filter((column) => grid.figure(row, column) && !isLabel(column));
    if (figured.length === 0) return [];
    const figures = figured.map((column) => grid.figure(row, column));
    const plain = figured.filter((column) => !isPercentage(grid.entry(row, column)));
    const before = grid.columns.slice(0, figured.at(-1));
    const label = before
      .filter(isLabel)
      .flatMap((column) => textOf(grid.cell(row, column)) || [])
      .join(" ");
    const cells = [label, ...figures].join("\n");
    const isCopy = seen.has(cells);
    seen.add(cells);
    const isCounted = plain.length > 1 || before.some((column) => isLumpSum(grid.cell(row, column)));
    const shape = isWorked(plain.map((column) => grid.figure(row, column))) ? "worked" : isCounted ? "counted" : "bare";
    const words = wordsIn(label);
    // "5% of 1,000" is a charge on the lines, and no line.
    const isShare = shape !== "worked" && plain.length < figured.length && isWorked(figures);
    const isCharge = isShare && plain.length < 4 && words.mentions.has("freight");
    return [{ row, label, ...words, shape: isCharge ? "share" : shape, figures, figured, isCopy }];
  });
}

/** Where the lines' amounts come from: a column of them, or a column of prices times the quantities. */
export interface Amounts {
  readonly column: number;
  readonly quantities?: Series;
}

/** `end` is the first row that can be no line. A sum may stand in any column. */
export function entriesOf(grid: Grid, rows: readonly Printed[], { column, quantities }: Amounts, end: number): Entry[] {
  const filled = rows.filter(({ row, figured }) => figured.includes(column) && row < end);
  const isPlain = filled.filter(({ row }) => isWrittenAsMoney(grid, row, column)).length <= 0.75 * filled.length;
  const factors = filled.find(({ shape }) => shape === "worked")?.figured.filter((own) => own < column) ?? [];
  const sums = new Set<number>();
  return rows.flatMap((printed): Entry[] => {
    const { row, figured, shape, mentions: said } = printed;
    const isInColumn = figured.includes(column) && row < end;
    const own = isInColumn ? column : (figured.at(-1) ?? column);
    const figure = grid.figure(row, own);
    const isRate = isPercentage(grid.entry(row, own));
    const isMoney = isWrittenAsMoney(grid, row, own) || (isPlain && figure < LARGEST_PLAIN && shape !== "counted");
    const count = (isInColumn && quantities && at(quantities, row)) || 1;
    const isRecap = shape !== "worked" && sums.has(figure);
    if (shape === "bare") sums.add(figure);
    const entry = {
      ...printed,
      isRecap,
      amount: count * figure,
      isRate,
      isMoney,
      isInColumn,
      isExcused: grid.words(row, column) !== "",
    };
    if (isInColumn || said.has("total") || said.has("tax")) return [entry];
    // It has all that a worked line has, but for its amount.
    if (
      !grid.hasFigure(row, column) &&
      row < end &&
      factors.length > 1 &&
      factors.every((other) => figured.includes(other))
    )
      return [{ ...entry, amount: NaN }];
    if (!isMoney || isRate || (grid.hasFigure(row, column) && row < end)) return [];
    const isItem = shape !== "bare" && row < end && printed.label !== "" && own > (figured[0] ?? 0);
    return [isItem ? { ...entry, amount: NaN } : entry];
  });
}
