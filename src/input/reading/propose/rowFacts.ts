import { distinct, groupBy } from "../../../method/lists";
import { isPercentage } from "../../cells/figures";
import { keyOf, textOf } from "../../cells/names";
import { parseNumberText } from "../../cells/numberText";
import { isLumpSum } from "../../cells/quantityText";
import { hintOf, type Sense } from "../../lexicon/senses";
import { startsWith } from "../../lexicon/words";
import { at, comesTo, type Series } from "../evidence/arithmetic";
import { sumsOf, type Sums } from "../evidence/sums";
import type { Grid } from "../grid";
import { isMoney, type Role } from "../roles";
import type { Candidate } from "./candidate";

/** The unit prices and the totals of one vendor, or of the baseline. */
interface Money {
  readonly price: Series | null;
  readonly total: Series | null;
}

/** One vendor's figures under some lines. */
export interface Ledger {
  readonly figureAt: (row: number) => number;
  /** What its lines come to: all of them, and those of the last run. */
  readonly sums: readonly number[];
  readonly lines: number;
}

const MOST_STARTS = 40;

/** What can be seen of a table's rows, once its columns are known. */
export class RowFacts {
  readonly grid: Grid;
  readonly product: number;
  readonly vendor: number;
  readonly code: number;
  readonly moneyColumns: readonly number[];
  readonly quantities: Series | null;
  private readonly money: readonly Money[];
  private readonly quantityColumns: readonly number[];
  private readonly unit: number;
  private readonly vendors: ReadonlySet<string>;
  private sums: Sums[][] = [];

  constructor({ scene, columns, extensions }: Candidate) {
    const { grid } = scene;
    const all = columns.map((column, index) => ({ ...column, index }));
    const ofLine = (wanted: Role): number =>
      all.find(({ role, vendor }) => role === wanted && vendor === "")?.index ?? -1;
    this.grid = grid;
    [this.product, this.vendor, this.code, this.unit] = [
      ofLine("product"),
      ofLine("vendor"),
      ofLine("code"),
      ofLine("unit"),
    ];
    this.quantityColumns = all.filter(({ role }) => role === "quantity").map(({ index }) => index);
    this.quantities =
      extensions.quantities ?? (this.quantityColumns[0] === undefined ? null : grid.figures(this.quantityColumns[0]));
    const priced = all.filter(({ role }) => isMoney(role));
    this.moneyColumns = all
      .filter(({ role }) => isMoney(role) || role === "earlier price" || role === "price break")
      .map(({ index }) => index);
    this.money = [...groupBy(priced, ({ role, vendor }) => (role.startsWith("baseline") ? null : vendor)).values()].map(
      (own) => {
        const valuesOf = (...roles: Role[]): Series | null => {
          const column = own.find(({ role }) => roles.includes(role));
          return column ? grid.figures(column.index) : null;
        };
        return { price: valuesOf("price", "baseline"), total: valuesOf("total", "baseline total") };
      },
    );
    this.vendors = new Set(priced.map(({ vendor }) => keyOf(vendor)).filter(Boolean));
  }

  get hasQuantities(): boolean {
    return this.quantityColumns.length > 0;
  }

  text(row: number, column: number): string {
    return column < 0 ? "" : textOf(this.grid.cell(row, column));
  }

  /** The line's description, or else the row's first words. */
  label(row: number): string {
    const { grid } = this;
    const worded = (): number =>
      grid.columns.find(
        (column) =>
          grid.words(row, column) !== "" &&
          !(
            this.moneyColumns.includes(column) &&
            grid.columns.every((other) => other <= column || !grid.hasFigure(row, other)) &&
            column > this.product
          ),
      ) ?? -1;
    return this.text(row, this.product) || this.text(row, worded());
  }

  /** What its label says, or hints at. */
  sense(row: number): Sense | null {
    const label = this.label(row);
    const hint = hintOf(label);
    // In a long label, the first word says more than a chance "high" or "old" after it.
    const isSum =
      hint && hint.known < 1 && /^(working|baseline)$/.test(hint.meaning) && startsWith(label, "total", "subtotal");
    return isSum ? { ...hint, meaning: "total" } : hint;
  }

  isFilled(row: number): boolean {
    return this.grid.columns.some((column) => !this.grid.isEmpty(row, column));
  }

  /** Whether it has a quantity, or is priced as a whole. A rate of tax or a sum may stand in that column too. */
  isCounted(row: number): boolean {
    const { grid } = this;
    const counts = (column: number): boolean =>
      grid.hasFigure(row, column)
        ? !isPercentage(grid.entry(row, column)) &&
          !(typeof grid.cell(row, column) === "string" && parseNumberText(this.text(row, column))?.currency)
        : isLumpSum(grid.cell(row, column));
    return (
      this.quantityColumns.some(counts) ||
      (this.unit >= 0 && this.hasQuantities && isLumpSum(grid.cell(row, this.unit)))
    );
  }

  /** Whether words such as "some" stand where its quantity belongs. */
  hasWordedQuantity(row: number): boolean {
    return this.quantityColumns.some(
      (column) =>
        !this.grid.isEmpty(row, column) &&
        this.text(row, column) !== this.label(row) &&
        !this.grid.hasFigure(row, column),
    );
  }

  isPriced(row: number): boolean {
    return this.moneyColumns.some((column) => this.grid.hasFigure(row, column) && this.grid.figure(row, column) !== 0);
  }

  hasUnitPrice(row: number): boolean {
    return this.money.some(({ price }) => price !== null && at(price, row) > 0);
  }

  /** Whether it has only a total, where the table has a column for unit prices. */
  lacksUnitPrice(row: number): boolean {
    return this.money.some(({ price, total }) => price && total) && this.isPriced(row) && !this.hasUnitPrice(row);
  }

  /** Whether its quantity times a unit price is the total beside it. */
  isWorkedOut(row: number): boolean {
    const count = at(this.quantities ?? [], row);
    const isRate = this.moneyColumns.some((column) => isPercentage(this.grid.entry(row, column)));
    return !isRate && this.money.some(({ price, total }) => comesTo(at(price ?? [], row), count, at(total ?? [], row)));
  }

  /** Whether it has words over the quantities, the prices and the totals, as the header of another table would. */
  headsOthers(row: number): boolean {
    const columns = [...this.quantityColumns, ...this.moneyColumns];
    return (
      this.money.every(({ price, total }) => price && total) &&
      columns.every((column) => hintOf(this.grid.words(row, column))) &&
      !this.grid.isBanner(row)
    );
  }

  /** The share of the vendors that have a figure in it. */
  pricedShare(row: number): number {
    return (
      this.money.filter(({ price, total }) => at(price ?? [], row) > 0 || at(total ?? [], row) > 0).length /
      (this.money.length || 1)
    );
  }

  /** Whether its figures could be money, and not only days, ranks or counts. */
  holdsMoney(row: number): boolean {
    return this.moneyColumns.some((column) => {
      const [cell, figure] = [this.grid.cell(row, column), this.grid.figure(row, column)];
      const text = typeof cell === "string" ? parseNumberText(cell) : undefined;
      return (
        text !== null && !Number.isNaN(figure) && (Boolean(text?.currency) || figure % 1 !== 0 || Math.abs(figure) > 90)
      );
    });
  }

  namesVendor(row: number): boolean {
    return this.vendors.size > 0 && this.vendors.has(keyOf(this.label(row)));
  }

  /** From now on, the sums are over these rows. */
  addUp(lines: readonly number[]): void {
    this.sums = this.money.map(({ price, total }) => sumsOf(this.grid.height, lines, price, total, this.quantities));
  }

  /** Whether the row's figures are the sums of at least `least` lines between two rows, for most who have one. */
  isSumOf(row: number, first: number, end: number, least = 1, share = 0.5): boolean {
    const outcomes = this.money.flatMap(({ price, total }, i) => {
      const ways = this.sums[i] ?? [];
      const isSum = (figure: number, own: readonly Sums[]): boolean =>
        figure > 0 && own.some((sums) => sums.gives(figure, first, end, least));
      const [all, each] = [at(total ?? [], row), at(price ?? [], row)];
      // Under a column of totals, nobody adds up the bare prices.
      const extended = price && this.quantities ? ways.slice(0, -1) : ways;
      return all > 0 || each > 0 ? [isSum(all, extended) || isSum(each, ways)] : [];
    });
    return outcomes.length > 0 && outcomes.filter(Boolean).length >= share * outcomes.length;
  }

  /** `starts` are the rows after which a run of lines may begin. */
  sumsAbove(row: number, starts: readonly number[], least = 1, share = 0.5): boolean {
    return [0, ...starts.slice(-MOST_STARTS)].some((first) => this.isSumOf(row, first, row, least, share));
  }

  /** For each vendor that priced a line above the row. */
  ledgersAbove(row: number, starts: readonly number[]): Ledger[] {
    return this.money.flatMap(({ price, total }, i) => {
      const own = this.sums[i]?.[0];
      const sums = distinct([0, starts.at(-1) ?? 0].map((first) => own?.between(first, row) ?? 0));
      const figureAt = (below: number): number => at(total ?? [], below) || at(price ?? [], below);
      return own && sums[0] ? [{ figureAt, sums, lines: own.countBetween(0, row) }] : [];
    });
  }

  /** Whether its figures are one and the same share of every vendor's sum, as a tax or a total with tax is. */
  isShareOfSums(row: number): boolean {
    const shares = this.money
      .map(
        ({ price, total }, i) =>
          (at(total ?? [], row) || at(price ?? [], row)) / (this.sums[i]?.[0]?.between(0, row) ?? NaN),
      )
      .filter((share) => share > 0 && share < Infinity);
    const [first = NaN] = shares;
    return (
      shares.every((share) => Math.abs(share - first) < 1e-3 * first) &&
      (shares.length > 1 || Math.abs(first * 200 - Math.round(first * 200)) < 0.005)
    );
  }
}
