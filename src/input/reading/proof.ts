import { groupBy, sum } from "../../method/lists";
import type { Problem } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import { firmIn } from "../lexicon/firms";
import { keyOf, textOf } from "../cells/names";
import { canReach } from "../pricing/workings";
import { at, isNear } from "./evidence/arithmetic";
import { Sums } from "./evidence/sums";
import { amountsOf, labelOf, seriesOf } from "./footers";
import type { Proof } from "./found";
import type { Layout, Owner } from "./layout";
import { isLineRight, saysGross } from "./lineTotals";
import { CHARGES, isOneOf, type Charge, type RowKind } from "./roles";

/** A table's own totals, worked out again. */
export interface Checked {
  readonly agree: number;
  readonly differ: number;
  readonly proofs: readonly Proof[];
  /** Whether one printed total counts every line, and none disagrees. Sections with a total each may be options, or copies. */
  readonly isComplete: boolean;
  /** Either the vendor slipped, or the table was misread. */
  readonly warnings: readonly Problem[];
}

/** One vendor's rows of a table. */
interface Bidder {
  readonly name: string;
  readonly owner: Owner;
  readonly lines: readonly number[];
}

const MOST_RUNS = 40;

function biddersOf(layout: Layout): Bidder[] {
  const { grid, lines } = layout;
  return layout.owners.flatMap((owner) => {
    const names = owner.column("vendor");
    let last = "";
    const nameAt = ({ row, captions }: (typeof lines)[number]): string =>
      (last =
        (names && textOf(grid.cell(row, names.index))) ||
        firmIn(captions.vendor?.cell ?? null) ||
        (owner.name?.text ?? last));
    return [...groupBy(lines, nameAt)].map(([name, own]) => ({ name, owner, lines: own.map(({ row }) => row) }));
  });
}

class Checker {
  agree = 0;
  differ = 0;
  readonly warnings: Problem[] = [];
  /** Whether every vendor so far has a total of all its lines that comes out. */
  isTotalled = true;
  private readonly sumRows: readonly number[];
  private readonly edges: readonly number[];
  private readonly hasCharges: boolean;

  constructor(private readonly layout: Layout) {
    const { rows } = layout.reading;
    const isLine = (row: number): boolean => rows[row]?.kind === "line" || rows[row]?.kind === "more";
    this.hasCharges = rows.some(({ kind }) => isOneOf(CHARGES, kind));
    this.sumRows = rows.flatMap(({ kind }, row) => (kind === "total" || kind === "lot" ? [row] : []));
    this.edges = rows.flatMap((_, row) => (isLine(row) !== isLine(row - 1) ? [row] : [])).concat(rows.length);
  }

  private count(isRight: boolean | null, warning: () => Problem): void {
    if (isRight) this.agree++;
    else if (isRight === false && this.differ++ < 1000) this.warnings.push(warning());
  }

  private checkLines({ name, owner, lines }: Bidder): void {
    const { layout } = this;
    const total = owner.column("total")?.index;
    if (total === undefined || !owner.column("price")) return;
    const [amountAt, totals] = [amountsOf(layout, owner), layout.grid.figures(total)];
    const counts = seriesOf(layout, owner.column("quantity"));
    const prices = layout.grid.figures(owner.column("price")?.index ?? total);
    for (const row of lines) {
      // Nearly every total is just the quantity times the price.
      const isPlain =
        at(counts, row) > 0 && at(prices, row) > 0 && at(totals, row) > 0 && isNear(at(totals, row), amountAt(row));
      this.count(isPlain || isLineRight(layout, owner, row), () => {
        const [place, printed] = [layout.grid.place(row, total), layout.grid.figure(row, total)];
        return bidProblem("line-total-differs", place, name, printed, amountAt(row));
      });
    }
  }

  /** The ways in which the lines may have been added up: as worked out, as printed, and last their bare prices. */
  private waysOf({ owner, lines }: Bidder): Sums[] {
    const { layout } = this;
    const { grid, reading } = layout;
    if (this.sumRows.length === 0) return [];
    const [price, total] = [owner.column("price"), owner.column("total")];
    const worked = amountsOf(layout, owner);
    const printed = (row: number): number => (total && grid.figure(row, total.index)) || worked(row);
    const bare = (row: number): number => (price ? grid.figure(row, price.index) : NaN);
    // A printed total still holds the lines that the user left out.
    const isCounted = (row: number): boolean => grid.hasFigure(row, layout.column("quantity")?.index ?? 0);
    const leftOut = reading.rows.flatMap(({ kind, isGiven }, row) =>
      kind === "ignore" && isGiven && worked(row) > 0 ? [row] : [],
    );
    const wider = [leftOut, leftOut.filter(isCounted)].filter(({ length }) => length > 0);
    return [
      ...[worked, printed].map((way) => new Sums(grid.height, lines, way)),
      ...wider.map((rows) => new Sums(grid.height, [...lines, ...rows], printed)),
      new Sums(grid.height, lines, bare),
    ];
  }

  proofOf(bidder: Bidder, isOneOfMany: boolean): Proof {
    const { layout } = this;
    const { grid, reading } = layout;
    const { name, owner, lines } = bidder;
    const [price, total] = [owner.column("price"), owner.column("total")];
    this.checkLines(bidder);

    const amountAt = amountsOf(layout, owner);
    const priced = lines.filter((row) => amountAt(row) > 0);
    const added = sum(priced.map(amountAt));
    const ways = this.waysOf(bidder);
    let shown: Pick<Proof, "printed" | "cell" | "agrees"> = { printed: null, cell: null, agrees: true };
    let isTotalled = false;
    for (const row of this.sumRows) {
      const column = [total, price].find((own) => own && grid.figure(row, own.index) > 0);
      if (!column || (isOneOfMany && !this.isFor(row, bidder))) continue;
      const [figure, cell] = [grid.figure(row, column.index), grid.place(row, column.index)];
      // Under a column of totals, nobody adds up the bare prices.
      const own = column === total && price ? ways.slice(0, -1) : ways;
      const first = this.startOfSum(row, figure, own, owner);
      const isRight = first !== undefined || this.isOtherSumRight(row, figure, own, owner);
      isTotalled ||= first !== undefined && priced.every((line) => first <= line && line < row);
      if (reading.rows[row]?.kind === "lot" && !isRight) continue;
      this.count(isRight, () => bidProblem("total-differs", cell, name, figure, ways[0]?.between(0, row) || added));
      const isWhole = isNear(figure, added, 0.005 * priced.length);
      const hasAgreed = shown.printed !== null && shown.agrees;
      if (isWhole || (isRight === false && !hasAgreed)) shown = { printed: figure, cell, agrees: isWhole };
    }
    this.isTotalled &&= isTotalled || shown.printed !== null;
    return { vendor: name, lines: priced.length, added, ...shown };
  }

  /** In a long table, a row of totals is for the vendor that it names, or whose rows it ends. */
  private isFor(row: number, { name, lines }: Bidder): boolean {
    const { grid } = this.layout;
    const start = this.edges.findLast((edge) => edge < row && lines.includes(edge));
    const isOwnRun =
      start !== undefined &&
      lines.includes(row - 1) &&
      lines.filter((own) => own >= start && own < row).length === row - start;
    return isOwnRun || grid.columns.some((column) => keyOf(grid.cell(row, column)).includes(keyOf(name)));
  }

  /** Whether a figure is the sum of some runs of lines: those below it, the first few, or the first and one more. */
  private isSumOfRuns(row: number, figure: number, sums: Sums): boolean {
    const runs = this.edges.filter((edge) => edge <= row).slice(0, MOST_RUNS);
    const ends = this.edges.filter((edge) => edge > row).slice(0, MOST_RUNS);
    // A base bid may be totalled alone, or with one of its alternates.
    const beyondBase = figure - sums.between(0, runs[1] ?? 0);
    return (
      ends.some((end) => sums.gives(figure, row, end)) ||
      runs.some((end) => sums.gives(figure, 0, end)) ||
      runs.some((first, i) => sums.gives(beyondBase, first, runs[i + 1] ?? first))
    );
  }

  /** The vendor's figures in some rows that are neither lines nor totals. */
  private extrasIn(first: number, end: number, owner: Owner): { charge: RowKind; value: number }[] {
    const { grid, reading } = this.layout;
    const columns = [owner.column("total"), owner.column("price")].flatMap((column) => column?.index ?? []);
    return reading.rows.slice(first, end).flatMap(({ kind }, i) => {
      if (["line", "more", "total", "lot", "header"].includes(kind)) return [];
      const value = columns.map((column) => grid.figure(first + i, column)).find(Boolean);
      return value === undefined ? [] : [{ charge: kind, value }];
    });
  }

  private chargesIn(first: number, end: number, owner: Owner): { charge: Charge; value: number }[] {
    return (this.hasCharges ? this.extrasIn(first, end, owner) : []).flatMap(({ charge, value }) =>
      isOneOf(CHARGES, charge) ? [{ charge, value }] : [],
    );
  }

  /** The first row from which the lines and charges over a figure come to it, if there is one. */
  private startOfSum(row: number, figure: number, ways: readonly Sums[], owner: Owner): number | undefined {
    const starts = [0, ...this.edges.filter((edge) => edge < row).slice(-MOST_RUNS)];
    return starts.find((start) => {
      const charges = this.chargesIn(start, row, owner);
      return ways.some(
        (sums) =>
          sums.gives(figure, start, row) ||
          (charges.length > 0 && canReach(figure, 1, sums.between(start, row), charges)),
      );
    });
  }

  /** Of a total that is no run's above it. Null where it may hold more than was read, such as tax. */
  private isOtherSumRight(row: number, figure: number, ways: readonly Sums[], owner: Owner): boolean | null {
    const { layout } = this;
    // Under prices with tax, a subtotal may leave out the tax that follows it.
    const tax = this.chargesIn(row + 1, row + 2, owner).find(({ charge }) => charge === "tax")?.value;
    const isNet = (sums: Sums): boolean => tax !== undefined && sums.gives(figure + tax, 0, row);
    if (ways.some((sums) => this.isSumOfRuns(row, figure, sums) || isNet(sums))) return true;
    const last = this.edges.findLast((edge) => edge <= row) ?? 0;
    const mayHoldMore =
      this.extrasIn(last, row, owner).length > 0 ||
      this.chargesIn(0, row, owner).length > 0 ||
      saysGross(labelOf(layout, row).cell);
    return mayHoldMore || ways[0]?.countBetween(0, layout.grid.height) === 0 ? null : false;
  }
}

export function checkTotals(layout: Layout): Checked {
  const checker = new Checker(layout);
  const bidders = biddersOf(layout);
  const proofs = bidders.map((bidder) => checker.proofOf(bidder, bidders.length > layout.owners.length));
  return {
    agree: checker.agree,
    differ: checker.differ,
    proofs,
    isComplete: checker.differ === 0 && checker.isTotalled,
    warnings: checker.warnings,
  };
}
