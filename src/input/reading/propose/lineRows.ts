import { isSettlement } from "../../lexicon/cellWords";
import { senseOf, type Sense } from "../../lexicon/senses";
import { mentions, startsWith } from "../../lexicon/words";
import { at } from "../evidence/arithmetic";
import { CHARGES, isOneOf } from "../roles";
import type { RowFacts } from "./rowFacts";
import { isAside, isTotalLabel, MOST_LABELS, type Guess } from "./rowGuess";

/** The rows at the end of a table, where its totals and terms stand. */
const LAST_ROWS = 50;
const MOST_SUMS = 200;
/** Sets with priced parts are looked for only in tables up to this long, and with up to so many parts. */
const MOST_LINES_WITH_SETS = 300;
const MOST_PARTS = 40;

/** In a long table the vendor's cell may settle it. Undefined if it does not. */
function isLineByVendor(row: number, facts: RowFacts): boolean | undefined {
  const { grid, product, vendor } = facts;
  if (vendor < 0 || grid.isEmpty(row, vendor)) return undefined;
  const said = senseOf(grid.cell(row, vendor))?.meaning;
  if (said === "working" || said === "total" || grid.isBanner(row)) return false;
  if (facts.isCounted(row) || !grid.isEmpty(row, product < 0 ? vendor : product)) return undefined;
  if (!facts.isPriced(row)) return product >= 0 && said === undefined;
  return !mentions(facts.text(row, vendor), "total", "subtotal") || facts.hasUnitPrice(row);
}

function labelsNoLine(sense: Sense | null): boolean {
  if (!sense) return false;
  const { meaning, rank } = sense;
  return (
    isTotalLabel(sense) || isOneOf(CHARGES, meaning) || meaning === "working" || (meaning === "aside" && rank === 0)
  );
}

/** `readsLabel` is false for the many rows whose words need no look. */
function isPlainLine(row: number, facts: RowFacts, readsLabel: boolean): boolean {
  const { grid, product, vendor, code } = facts;
  const byVendor = isLineByVendor(row, facts);
  if (byVendor !== undefined) return byVendor;
  const isNamed = [product, code, vendor].some((column) => column >= 0 && !grid.isEmpty(row, column));
  const [isCounted, isPriced] = [facts.isCounted(row), facts.isPriced(row)];
  if (!isCounted && (facts.hasQuantities || !isPriced)) return false;
  if (facts.namesVendor(row) || (!isNamed && !isPriced)) return false;
  // Some programs give each subtotal the quantity 1.
  if (isCounted && facts.lacksUnitPrice(row) && startsWith(facts.label(row), "total", "subtotal")) return false;
  if (!readsLabel) return true;
  const sense = senseOf(facts.label(row));
  if (isCounted) return !isTotalLabel(sense) && (isPriced || !isAside(sense));
  const mayBeLastTotal =
    isTotalLabel(sense ?? facts.sense(row)) && (!facts.isPriced(row + 1) || isTotalLabel(facts.sense(row - 1)));
  return isNamed && !labelsNoLine(sense) && !isSettlement(facts.label(row)) && !mayBeLastTotal;
}

/** The rows that are lines by their own cells, whatever stands around them. */
export function plainLines(
  body: readonly number[],
  facts: RowFacts,
  given: (row: number) => Guess[0] | undefined,
): number[] {
  return body.filter((row, i) => {
    if (given(row)) return given(row) === "line" || given(row) === "more";
    const mayBeOther = facts.isCounted(row) ? !facts.isCounted(row + 1) : body.length <= MOST_LABELS;
    return isPlainLine(row, facts, mayBeOther || i >= body.length - LAST_ROWS);
  });
}

/** Priced rows without a quantity, over the last line, that a printed total counts. They are bought once. */
export function lumpSums(lines: readonly number[], others: readonly number[], facts: RowFacts): number[] {
  const last = lines.at(-1) ?? -1;
  const totals = others.filter((row) => row > last && facts.isPriced(row));
  const isTotalled = (): boolean => totals.some((row) => facts.isSumOf(row, 0, row, 2, 1));
  if (!facts.hasQuantities || lines.length > MOST_LINES_WITH_SETS || totals.length === 0 || isTotalled()) return [];
  const uncounted = others.filter(
    (row) =>
      row < last && facts.isPriced(row) && facts.text(row, facts.product) !== "" && !labelsNoLine(facts.sense(row)),
  );
  facts.addUp([...lines, ...uncounted]);
  if (uncounted.length > 0 && isTotalled()) return uncounted;
  facts.addUp(lines);
  return [];
}

/** Finds the rows that only look like lines, since they add up others. */
class SummingLines {
  readonly found = new Map<number, Guess>();

  constructor(
    private readonly lines: readonly number[],
    private readonly facts: RowFacts,
    private readonly isOpen: (row: number) => boolean,
  ) {}

  private get rest(): number[] {
    return this.lines.filter((row) => !this.found.has(row));
  }

  /** Line 2 may be the sum of the lines 2.1 and 2.2. */
  findParents(): void {
    const { lines, facts } = this;
    const codeAt = (i: number): string => facts.text(lines[i] ?? -1, facts.code).replace(/\.0*$/, "");
    const lastChildOf = (i: number): number => {
      let last = i;
      while (codeAt(i) !== "" && codeAt(last + 1).startsWith(`${codeAt(i)}.`)) last++;
      return lines[last] ?? -1;
    };
    const families = facts.code < 0 ? [] : lines.map((row, i) => [row, lastChildOf(i)] as const);
    const parents = new Map(families.filter(([row, last]) => last > row));
    facts.addUp(lines.filter((row) => !parents.has(row)));
    for (const [row, last] of parents)
      if (this.isOpen(row) && facts.isSumOf(row, row + 1, last + 1, 1, 1))
        this.found.set(row, ["lot", "line-with-parts"]);
    if (parents.size > 0) facts.addUp(this.rest);
  }

  /** Null unless the row adds up lines above it. `isLast` says that it ends a run of lines. */
  private asTotal(row: number, isLast: boolean, starts: readonly number[]): Guess | null {
    const { facts } = this;
    const isNamed = facts.product < 0 || !facts.grid.isEmpty(row, facts.product);
    const count = facts.quantities ? at(facts.quantities, row) : 1;
    const isAnyOffer = facts.vendor >= 0 && !facts.grid.isEmpty(row, facts.vendor);
    const mayBe = isLast || !isNamed || (count === 1 && this.lines.length < MOST_LABELS && !isAnyOffer);
    if (!mayBe || !facts.sumsAbove(row, starts, 2, 1)) return null;
    const isSaid = !isNamed || isTotalLabel(facts.sense(row));
    // Two lines may add up to a third by chance.
    if (!isSaid && !facts.sumsAbove(row, starts, isLast ? 3 : 4, 1)) return null;
    const isSure = isSaid || !facts.hasQuantities || (count !== 1 && !facts.hasUnitPrice(row));
    return isSure ? ["total"] : ["total", "summing-line"];
  }

  findTotals(): void {
    const { lines, found } = this;
    const starts: number[] = [];
    lines.forEach((row, i) => {
      if (lines[i - 1] !== row - 1) starts.push(row);
      const isTried = !found.has(row) && this.isOpen(row) && found.size <= MOST_SUMS;
      const guess = isTried && this.asTotal(row, lines[i + 1] !== row + 1, starts);
      if (!guess) return;
      found.set(row, guess);
      starts.push(row + 1);
      this.facts.addUp(this.rest);
    });
  }

  /** A set and its priced parts count twice, which shows once the table's total comes out only without the set. */
  findSets(others: readonly number[]): void {
    const { facts, rest } = this;
    const isTotalled = (): boolean => others.some((row) => facts.isSumOf(row, 0, row, rest.length / 2));
    if (this.lines.length > MOST_LINES_WITH_SETS || !others.some((row) => facts.isPriced(row)) || isTotalled()) return;
    const isSet = (row: number, i: number): boolean =>
      rest.slice(i + 2, i + MOST_PARTS).some((last) => facts.isSumOf(row, row + 1, last + 1, 2, 1));
    const sets = rest.filter((row, i) => this.isOpen(row) && isSet(row, i));
    facts.addUp(rest.filter((row) => !sets.includes(row)));
    if (sets.length > 0 && isTotalled()) for (const row of sets) this.found.set(row, ["lot", "line-with-parts"]);
    else facts.addUp(rest);
  }
}

/** Those of the lines that add up others. It leaves `facts` with the sums of the rest. */
export function summingLines(
  lines: readonly number[],
  facts: RowFacts,
  isOpen: (row: number) => boolean,
  others: readonly number[],
): ReadonlyMap<number, Guess> {
  const search = new SummingLines(lines, facts, isOpen);
  search.findParents();
  search.findTotals();
  search.findSets(others);
  return search.found;
}
