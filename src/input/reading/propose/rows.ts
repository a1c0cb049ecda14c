import { groupBy } from "../../../method/lists";
import { choice, type Problem } from "../../../method/problem";
import { chargeProblem } from "../../../problems/charges";
import { readingProblem } from "../../../problems/reading";
import { isSettlement, marksOptional } from "../../lexicon/cellWords";
import { at } from "../evidence/arithmetic";
import type { RowKind } from "../roles";
import { correctRows } from "../where";
import type { Candidate } from "./candidate";
import { chargesBySums } from "./chargeRows";
import { givenKind, type Scene } from "./columns";
import { lumpSums, plainLines, summingLines } from "./lineRows";
import { guessOf } from "./otherRows";
import { RowFacts } from "./rowFacts";
import { ANSWERS, isAside, MOST_LABELS, type Doubt, type Guess, type RowsRead } from "./rowGuess";
import { sectionsOf } from "./sections";

type Kinds = (RowKind | "heading")[];

/** A heading is tried as the sum of up to so many runs of lines under it. */
const MOST_RUNS = 40;

const LABELS: Readonly<Partial<Record<RowKind, string>>> = {
  ignore: "Leave out",
  line: "Buy",
  total: "A total: leave out",
  lot: "A heading: buy only its parts",
  more: "Further offers for the line above",
  freight: "Freight or another cost of the order",
  discount: "A discount",
  tax: "A tax",
};

function questionOf(doubt: Doubt, rows: readonly number[], facts: RowFacts, { scene }: Candidate): Problem[] {
  const ask = (some: readonly number[]): Problem => {
    const cells = some.map((row) => facts.grid.place(row, Math.max(0, facts.product)));
    const labels = some.map((row) => facts.label(row));
    return {
      ...(doubt === "days-or-freight"
        ? chargeProblem(doubt, cells[0], labels[0] ?? "")
        : readingProblem(doubt, cells[0], labels)),
      ...(cells.length > 1 && { cells }),
      choices: ANSWERS[doubt].map((kind) =>
        choice(
          doubt === "total-not-reached" ? "Yes, I have checked" : (LABELS[kind] ?? kind),
          correctRows(scene, some, kind),
        ),
      ),
    };
  };
  // Two rows may well be of different kinds, and many are mostly of one.
  return rows.length === 2 && doubt === "row-without-quantity" ? rows.map((row) => ask([row])) : [ask(rows)];
}

/** `isBelow` says that it stands under the table's last total. */
function lineOf(
  row: number,
  facts: RowFacts,
  before: RowKind | "heading" | undefined,
  isBelow: boolean,
  count: number,
): Guess {
  if (isBelow && (facts.pricedShare(row) < 0.5 || !facts.hasUnitPrice(row)))
    return facts.hasUnitPrice(row) && !isAside(facts.sense(row)) ? ["ignore", "row-under-total"] : ["ignore"];
  const name = facts.text(row, facts.product);
  const isUnderLine = before === "line" || before === "more";
  const isRepeat =
    name === "" &&
    facts.product >= 0 &&
    facts.vendor < 0 &&
    facts.text(row, facts.code) === "" &&
    isUnderLine &&
    facts.pricedShare(row) < 1;
  if (isRepeat && at(facts.quantities ?? [], row) === at(facts.quantities ?? [], row - 1)) return ["more"];
  return facts.hasQuantities && count < 20 * MOST_LABELS && marksOptional(name) && facts.isPriced(row)
    ? ["line", "optional-line"]
    : ["line"];
}

/** The kinds of the headers and of the headings over the table, and the rows that are left to be read. */
function frameOf({ scene }: Candidate, facts: RowFacts): { kinds: Kinds; body: number[] } {
  const { grid, band, repeats, heads } = scene;
  const kinds: Kinds = new Array<RowKind>(grid.height).fill("ignore");
  const isTitle = (row: number): boolean =>
    row < scene.anchor &&
    scene.columns.every((column) => column.row !== row) &&
    (grid.isBanner(row) ||
      grid.columns.every(
        (column) => column <= Math.max(facts.product, (facts.moneyColumns[0] ?? 0) - 2) || grid.isEmpty(row, column),
      ));
  for (const row of [...band, ...repeats]) kinds[row] = isTitle(row) ? "ignore" : "header";
  // Only over a table of bidders may a heading hold figures.
  const headings = heads.filter(
    (row) =>
      !scene.header.includes(row) &&
      !scene.proved?.has(row) &&
      (row < scene.anchor || !facts.isPriced(row) || (facts.vendor >= 0 && facts.product < 0)),
  );
  for (const row of headings) kinds[row] = "heading";

  const apart = new Set([...repeats, ...headings]);
  const body = [...kinds.keys()].filter((row) => {
    const given = givenKind(scene, row);
    return row > (band.at(-1) ?? -1) ? !apart.has(row) || given : given && given !== "header";
  });
  return { kinds, body };
}

/** Reads the rows from top to bottom, each in the light of those above it. */
class RowWalk {
  readonly doubts = new Map<number, Doubt>();
  /** The rows at which a run of lines began. */
  private readonly starts: number[] = [];
  private readonly lines: readonly number[];
  private readonly ends: readonly number[];
  private readonly summing: ReadonlyMap<number, Guess>;
  private passed = 0;
  /** Whether a total of all the lines, with nothing under it, has ended the table. */
  private isClosed = false;
  /** Whether a total has counted all the lines above it. */
  private isTotalled = false;
  private isUnderOtherHeader = false;
  /** Whether a total stands between the last line and this row. */
  private isUnderTotal = false;

  constructor(
    private readonly body: readonly number[],
    private readonly kinds: Kinds,
    private readonly facts: RowFacts,
    private readonly scene: Scene,
  ) {
    const { given } = this;
    const plain = plainLines(body, facts, given);
    const isPlain = new Set(plain);
    const others = body.filter((row) => !isPlain.has(row));
    this.summing = summingLines(plain, facts, (row) => !given(row), others);
    const counted = plain.filter((row) => !this.summing.has(row));
    const open = others.filter((row) => !given(row));
    this.lines = [...counted, ...lumpSums(counted, open, facts)].sort((a, b) => a - b);
    this.ends = this.lines.filter((row, i) => this.lines[i + 1] !== row + 1).map((row) => row + 1);
  }

  private readonly given = (row: number): Guess[0] | undefined => givenKind(this.scene, row);

  /** Under the total of all lines may stand a table of tax rates or the like, with a header or without a word. */
  private isOfOtherTable(row: number, isLine: boolean): boolean {
    const { facts } = this;
    if (!this.isTotalled) return false;
    this.isUnderOtherHeader = (this.isUnderOtherHeader || facts.headsOthers(row)) && !facts.isWorkedOut(row);
    const isWordless = /^\P{L}+$/u.test(facts.text(row, facts.product));
    return this.isUnderOtherHeader || (isLine && isWordless && !facts.hasUnitPrice(row));
  }

  private guess(row: number, isLine: boolean): Guess {
    const { facts, starts, lines, passed } = this;
    const [pinned, proved] = [this.scene.pins.rows.get(row)?.is, this.scene.proved?.get(row)];
    const before = this.kinds[row - 1];
    const ends = (): number[] => this.ends.filter((end) => end > row);
    if (pinned) return [pinned];
    if (proved) return proved[0] === "line" ? lineOf(row, facts, before, false, lines.length) : proved;
    if (this.isOfOtherTable(row, isLine)) return ["ignore"];
    if (isLine) {
      const isBelow = this.isClosed && !ends().some((end) => facts.sumsAbove(end, starts));
      return lineOf(row, facts, before, isBelow, lines.length);
    }
    const around = {
      facts,
      starts,
      before,
      isUnderTotal: this.isUnderTotal,
      next: lines[passed],
      ends: ends().slice(0, MOST_RUNS),
    };
    return this.summing.get(row) ?? guessOf(row, { ...around, hasLinesAbove: passed > 0 });
  }

  /** The sums under a run of lines explain the rows that no word did, and show a word of tax to label a total. */
  private settle(rows: readonly number[]): void {
    const { facts, kinds, doubts } = this;
    const isUnknown = (row: number): boolean =>
      kinds[row] === "ignore" && (doubts.has(row) || facts.sense(row)?.known !== 1) && !isSettlement(facts.label(row));
    const isOpen = (row: number): boolean => !this.given(row) && (isUnknown(row) || kinds[row] === "tax");
    const [first] = rows;
    if (first === undefined || this.passed === 0 || !rows.some(isOpen)) return;
    const kindOf = (row: number): Kinds[number] | "unknown" =>
      isOpen(row) && isUnknown(row) ? "unknown" : (kinds[row] ?? "ignore");
    for (const [row, kind] of chargesBySums(rows, kindOf, facts.ledgersAbove(first, this.starts))) {
      if (!isOpen(row)) continue;
      kinds[row] = kind;
      doubts.delete(row);
    }
  }

  read(): void {
    const { facts, kinds, lines } = this;
    let under: number[] = [];
    for (const row of this.body) {
      const isLine = lines[this.passed] === row;
      if (isLine && under.length > 0) this.settle(under);
      if (isLine) under = [];
      else if (facts.isPriced(row)) under.push(row);
      if (isLine && kinds[row - 1] !== "line") this.starts.push(row);
      if (isLine) this.passed++;

      const [kind, doubt] = this.guess(row, isLine);
      kinds[row] = kind;
      if (doubt) this.doubts.set(row, doubt);
      this.isUnderTotal = kind === "total" || (this.isUnderTotal && !isLine);
      this.isTotalled ||= kind === "total" && facts.isSumOf(row, 0, row);
      if (kind === "total" && facts.isSumOf(row, 0, row, 2) && !facts.isFilled(row + 1)) this.isClosed = true;
      if (kind === "heading" && lines[this.passed] === row + 1 && facts.pricedShare(row + 1) >= 0.5)
        this.isClosed = false;
    }
    this.settle(under);
  }
}

/** The kind of each row, given the columns. */
export function rowsOf(candidate: Candidate): RowsRead {
  const { pins } = candidate.scene;
  const facts = new RowFacts(candidate);
  const { kinds, body } = frameOf(candidate, facts);
  const walk = new RowWalk(body, kinds, facts, candidate.scene);
  walk.read();
  const doubts = groupBy(walk.doubts.keys(), (row) => walk.doubts.get(row) as Doubt);
  const sections = sectionsOf(kinds, facts, candidate);
  return {
    rows: sections.rows.map((own, row) => {
      const pin = pins.rows.get(row);
      return pin
        ? {
            kind: pin.is,
            name: pin.name || (pin.is === own.kind ? own.name : ""),
            isGiven: true,
            ...(pin.manner && { manner: pin.manner }),
          }
        : own;
    }),
    captions: pins.captions.length > 0 ? pins.captions : sections.captions,
    questions: [
      ...[...doubts].flatMap(([doubt, rows]) => questionOf(doubt, rows, facts, candidate)),
      ...sections.questions,
    ],
  };
}
