import { sum } from "../../method/lists";
import { formatMoney, formatNumber } from "../../method/words";
import { keyOf, textOf } from "../cells/names";
import { PIECES, unitOf } from "../cells/units";
import { ColumnFigures, comesTo, roundingOf } from "../layout/columnFigures";
import { columnOf, ownersOf, type Column, type Layout, type Owner, type TotalRow } from "../layout/layout";
import { mentionsPiece } from "../layout/packPrices";
import { withoutUnits } from "../layout/vocabulary";
import type { Problems } from "../problems";

const MAX_SLIPS_LISTED = 5;

/** One vendor's figures, by row. */
interface Account {
  readonly name: string;
  readonly price: Column | undefined;
  readonly total: Column | undefined;
  /** Price times quantity, or else the stated total. */
  amountAt(row: number): number;
  /** Whether its price is for a pack of several of the line's pieces. */
  isForPack(row: number): boolean;
}

class Checker {
  private readonly figures: ColumnFigures;
  private readonly quantities: Float64Array;

  constructor(
    private readonly layout: Layout,
    quantity: Column,
    private readonly problems: Problems,
  ) {
    this.figures = new ColumnFigures(layout.table);
    this.quantities = this.figures.of(quantity.index);
  }

  private valuesIn(column: Column | undefined): ArrayLike<number> {
    return column ? this.figures.of(column.index) : [];
  }

  accountOf(owner: Owner): Account {
    const own = (role: Column["role"]): Column | undefined => columnOf(this.layout, role, owner);
    const [price, total, unit] = [own("price"), own("total"), own("unit")];
    const [prices, totals] = [price, total].map((column) => this.valuesIn(column));
    const [per, size] = [own("price per") ?? columnOf(this.layout, "price per"), own("units per pack")].map((column) =>
      this.valuesIn(column),
    );
    const lineUnit = columnOf(this.layout, "unit");
    const { table } = this.layout;
    const countsOtherwise = (row: number): boolean =>
      size[row] > 1 ||
      (unit !== undefined &&
        keyOf(table.cell(row, unit.index)) !== keyOf(lineUnit ? table.cell(row, lineUnit.index) : null));
    const isPerUnit = price?.headers.every(
      ({ cell }) => typeof cell !== "string" || !/\d|\/|\bper\b/.test(cell.replace(textOf(withoutUnits(cell)), "")),
    );
    const isPerPiece = mentionsPiece(price?.heading.cell ?? null);
    return {
      name: textOf(owner.name?.cell ?? null),
      price,
      total,
      isForPack: (row): boolean => {
        const [own, wanted] = [unit, lineUnit].map((column) =>
          unitOf(textOf(column ? table.cell(row, column.index) : null)),
        );
        const countsPieces = wanted.text === "" || (wanted.kind === PIECES && wanted.size === 1);
        return countsPieces && !isPerPiece && (size[row] > 1 || (own.kind === PIECES && own.isPackage));
      },
      // A price for another unit than the line's cannot be multiplied out here.
      amountAt: (row) =>
        prices[row] && isPerUnit && !countsOtherwise(row)
          ? (prices[row] * (Number.isNaN(this.quantities[row]) ? 1 : this.quantities[row])) / (per[row] || 1)
          : totals[row] || (prices[row] ? NaN : 0),
    };
  }

  checkLines({ price, total, amountAt, isForPack }: Account): void {
    if (!price || !total) return;
    const [prices, totals] = [price, total].map((column) => this.valuesIn(column));
    const rows = this.layout.lines.map(({ row }) => row).filter((row) => this.quantities[row] > 0 && prices[row] > 0);
    const unpacked = rows.find(
      (row) => this.quantities[row] > 1 && comesTo(prices[row], this.quantities[row], totals[row]) && isForPack(row),
    );
    if (unpacked !== undefined)
      this.problems.warning(
        "This total is the quantity times the price, but the price was read as for a whole pack, and the quantity as pieces. Call the column Price per piece, or give the line's unit as that pack.",
        this.layout.table.place(unpacked, total.index),
      );
    const isWhole = rows.every((row) => !(totals[row] % 1));
    const slips = rows.filter(
      (row) =>
        Math.abs(totals[row] - amountAt(row)) > roundingOf(this.quantities[row], totals[row]) + (isWhole ? 0.5 : 0),
    );
    slips.slice(0, slips.length > MAX_SLIPS_LISTED ? 1 : undefined).forEach((row) => {
      const more =
        slips.length > MAX_SLIPS_LISTED
          ? ` So do ${formatNumber(slips.length - 1)} more totals in this column: see that the right columns were read.`
          : "";
      const message = `This total, ${formatMoney(totals[row])}, differs from ${formatNumber(this.quantities[row])} × ${formatNumber(prices[row])} = ${formatMoney(amountAt(row))}. The unit price counts.${more}`;
      this.problems.warning(message, this.layout.table.place(row, total.index));
    });
  }

  /** The runs of lines that a total may be for, the likeliest first. */
  private scopesOf({ row, isAbove }: TotalRow): number[][] {
    const { lines, totals } = this.layout;
    const rowsOf = (own: typeof lines): number[] => own.map((line) => line.row);
    if (isAbove) {
      const next = totals.find((other) => other.row > row)?.row ?? Infinity;
      return [rowsOf(lines.filter((line) => line.row > row && line.row < next))];
    }
    const above = lines.filter((line) => line.row < row);
    const cuts = above.flatMap((line, i) =>
      i > 0 &&
      (line.lot !== above[i - 1].lot || totals.some((total) => total.row > above[i - 1].row && total.row < line.row))
        ? [i]
        : [],
    );
    const near = cuts.length > 2 * NEAREST_CUTS ? [...cuts.slice(0, NEAREST_CUTS), ...cuts.slice(-NEAREST_CUTS)] : cuts;
    return [
      above.length > 0 ? above : lines,
      ...near.toReversed().map((cut) => above.slice(cut)),
      ...near.map((cut) => above.slice(0, cut)),
      ...near.slice(1).map((cut, i) => above.slice(near[i], cut)),
    ].map(rowsOf);
  }

  checkTotals(accounts: readonly Account[]): void {
    const explained = new Set<string>();
    const unexplained: (() => void)[] = [];
    for (const total of this.layout.totals.slice(-MAX_TOTALS)) {
      const stated = accounts.flatMap((account) => {
        const column = [account.total, account.price].find((own) => Math.abs(this.valuesIn(own)[total.row]) > 0);
        return column ? [{ account, column, value: this.valuesIn(column)[total.row] }] : [];
      });
      type Stated = (typeof stated)[number];
      const plainSum = ({ column }: Stated, rows: readonly number[]): number =>
        sum(rows.map((row) => this.valuesIn(column)[row] || 0));
      const worked = ({ account }: Stated, rows: readonly number[]): number => sum(rows.map(account.amountAt));
      const agrees = (own: Stated, rows: readonly number[], of: typeof worked): boolean => {
        const units =
          own.account.total && Math.abs(plainSum(own, rows) - own.value) <= 0.5
            ? sum(rows.map((row) => this.quantities[row] || 0))
            : 0;
        return !(
          Math.abs(of(own, rows) - own.value) >
          roundingOf(rows.length + units, own.value) + (own.value % 1 ? 0 : 0.5)
        );
      };
      const warn = (own: Stated, rows: readonly number[]): void => {
        const message = `This total${own.account.name && ` of ${own.account.name}`} is ${formatMoney(own.value)}, but the lines as they were read come to ${formatMoney(worked(own, rows))}. The unit prices count. Look for a slip, or for a line that was not read.`;
        this.problems.warning(message, this.layout.table.place(total.row, own.column.index));
      };
      const scopes = this.scopesOf(total);
      const votes = scopes.map(
        (rows) =>
          stated.filter(
            (own) => agrees(own, rows, worked) || (own.column.role === "total" && agrees(own, rows, plainSum)),
          ).length,
      );
      const scope = scopes[votes.indexOf(Math.max(...votes))];
      const keyOfScope = `${scope[0]} ${scope.at(-1)}`;
      if (stated.length === 0) continue;
      if (votes.some(Boolean)) {
        explained.add(keyOfScope);
        for (const own of stated.filter((other) => !agrees(other, scope, worked) && !total.hasExtras)) warn(own, scope);
      } else if (stated.every((own) => scopes.some((rows) => agrees(own, rows, plainSum)))) {
        const [{ account, column }] = stated;
        if (!account.total && !explained.has("plain"))
          this.problems.warning(
            "This total adds up the prices without their quantities. They were read as unit prices. If they are totals for the whole line, give each vendor's column the role total in Column_Roles.",
            this.layout.table.place(total.row, column.index),
          );
        explained.add("plain");
      } else if (!total.hasExtras) {
        const nearest = (own: Stated): number[] =>
          scopes.reduce((best, rows) =>
            Math.abs(worked(own, rows) - own.value) < Math.abs(worked(own, best) - own.value) ? rows : best,
          );
        // A second total of the same lines may take in other sheets.
        unexplained.push(() =>
          stated.forEach((own) => (explained.has(keyOfScope) ? undefined : warn(own, nearest(own)))),
        );
      }
    }
    for (const report of unexplained) report();
  }
}

const NEAREST_CUTS = 4;
const MAX_TOTALS = 200;

/** A total that disagrees with the unit prices is either the vendor's slip or our misreading. */
export function checkTotals(layout: Layout, problems: Problems): void {
  const quantity = columnOf(layout, "quantity");
  if (!quantity) return;
  const checker = new Checker(layout, quantity, problems);
  const accounts = ownersOf(layout).map((owner) => checker.accountOf(owner));
  for (const account of accounts) checker.checkLines(account);
  // In a long table, a total may be one vendor's or one line's.
  if (!layout.columns.some(({ role }) => role === "vendor")) checker.checkTotals(accounts);
}
