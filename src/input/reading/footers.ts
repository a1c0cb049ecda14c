import { formatShare } from "../../method/words";
import type { Datum, Footer } from "../bids/records";
import type { Entry } from "../cells/cells";
import { isPercentage } from "../cells/figures";
import { keyOf, textOf, type Name } from "../cells/names";
import { means, senseOf } from "../lexicon/senses";
import { nestedFooters } from "../pricing/charges/footerScopes";
import { at, type Series } from "./evidence/arithmetic";
import type { LaidColumn, Layout, Owner } from "./layout";
import { CHARGES, isOneOf, type Role } from "./roles";
import { rowWhere } from "./where";

/** A row's first words, or else its first cell. */
export function labelOf({ grid, column }: Pick<Layout, "grid"> & { column: Layout["column"] }, row: number): Entry {
  const [product, vendor] = [column("product")?.index ?? -1, column("vendor")?.index];
  const first =
    product >= 0 && grid.words(row, product)
      ? product
      : grid.columns.find((own) => own !== vendor && grid.words(row, own) !== "");
  return grid.entry(row, first ?? Math.max(0, product));
}

/** The figures of a column by row. None if there is no such column. */
export function seriesOf({ grid }: Layout, column: LaidColumn | undefined): Series {
  return column ? grid.figures(column.index) : [];
}

/** By row, a vendor's quantity times its price, as the table writes them. NaN where it has no price. */
export function amountsOf(layout: Layout, owner: Owner): (row: number) => number {
  const own = (role: Role): Series => seriesOf(layout, owner.column(role));
  const [prices, earlier, totals, times] = [own("price"), own("earlier price"), own("total"), own("times")];
  const [offered, needed] = [own("quantity"), seriesOf(layout, layout.column("quantity"))];
  return (row) => {
    const price = at(prices, row) || at(earlier, row);
    const count = at(offered, row) || at(needed, row);
    const total = at(totals, row);
    if (Number.isNaN(count) && total > 0) return total;
    return price * (Number.isNaN(count) ? 1 : count) * (at(times, row) || 1) || total;
  };
}

/** Some lines, and the rows of charges and sums under them. */
interface Run {
  readonly lines: number[];
  readonly rows: number[];
}

/** A run ends with its lot, or with its charges. Charges above the first line count with those of the last run. */
function runsOf({ reading }: Layout): Run[] {
  const runs: Run[] = [];
  const above: number[] = [];
  let isClosed = true;
  reading.rows.forEach(({ kind }, row) => {
    const open = runs.at(-1);
    if (kind === "line" || kind === "more") {
      if (isClosed || !open) runs.push({ lines: [row], rows: [] });
      else {
        open.lines.push(row);
        open.rows.length = 0;
      }
      isClosed = false;
    } else if (isOneOf(CHARGES, kind)) (open?.rows ?? above).push(row);
    else if (kind === "total") open?.rows.push(row);
    isClosed ||= kind === "lot" || isOneOf(CHARGES, kind);
  });
  runs.at(-1)?.rows.push(...above);
  return runs;
}

/** A vendor's form may have labels of its own, which need not be those of the form beside it. */
function ownLabelAt({ grid }: Layout, columns: readonly LaidColumn[], row: number): Entry | undefined {
  const first = Math.min(...columns.filter(({ index }) => grid.hasFigure(row, index)).map(({ index }) => index));
  const own = columns.find(
    ({ index }) => index < first && first < Infinity && means(grid.cell(row, index), "total", ...CHARGES),
  );
  return own && grid.entry(row, own.index);
}

/** A vendor's cell in a row of charges or sums. A rate that stands beside its amount becomes part of the label. */
function footerCellAt(
  layout: Layout,
  owner: Owner,
  row: number,
  datum: (row: number, column: LaidColumn) => Datum,
): Footer["cells"][number] | undefined {
  const { reading, grid } = layout;
  const { kind, manner, isGiven = false } = reading.rows[row] ?? { kind: "ignore" };
  const named = owner.own.filter(({ vendor }) => vendor !== "");
  const columns = [owner.column("total"), owner.column("price"), ...named].filter((column) => column !== undefined);
  const ownLabel = ownLabelAt(layout, named, row);
  const words = ownLabel ?? labelOf(layout, row);
  const filled = columns.filter(({ index }) => !grid.isEmpty(row, index) && grid.cell(row, index) !== words.cell);
  const isRate = ({ index }: LaidColumn): boolean => grid.hasFigure(row, index) && isPercentage(grid.entry(row, index));
  const shared = layout.columns.filter(({ vendor }) => vendor === "");
  const rate = [...columns, ...shared].find(isRate);
  const isForAll = layout.columns.every((column) => column.vendor === "" || grid.isEmpty(row, column.index));
  // A printed quote may have its charges in a box that is out of line with its columns.
  const astray =
    grid.block.file?.isPdf && layout.owners.length === 1 && !columns.some(({ index }) => grid.hasFigure(row, index))
      ? shared.findLast((own) => grid.figure(row, own.index) && !isRate(own))
      : undefined;
  const column =
    filled.find(({ index }) => grid.figure(row, index)) ?? astray ?? filled[0] ?? (isForAll ? rate : undefined);
  if (!column) return undefined;

  const stated = rate && !isRate(column) && !textOf(words.cell).includes("%") ? grid.figure(row, rate.index) : NaN;
  const label = stated ? { ...words, cell: `${textOf(words.cell)} ${formatShare(Math.abs(stated))}` } : words;
  const charge = ownLabel && ownLabel.cell !== labelOf(layout, row).cell ? senseOf(ownLabel.cell)?.meaning : kind;
  const source = isOneOf(CHARGES, charge)
    ? { charge, label, where: rowWhere(reading, row), name: "", isGiven, manner }
    : undefined;
  return { ...datum(row, column), label, source };
}

/** Gives the footer under a row for the vendor of its offer. `vendorAt` names the vendor of any row of a long table. */
export function footersOf(
  layout: Layout,
  datum: (row: number, column: LaidColumn) => Datum,
  vendorAt: (row: number) => string | null,
): (row: number, owner: Owner, vendor: Name) => Footer | undefined {
  const { reading } = layout;
  if (!reading.rows.some(({ kind }) => isOneOf(CHARGES, kind))) return () => undefined;
  const runs = runsOf(layout);
  const runOf = new Map(runs.flatMap((run, i) => run.lines.map((row) => [row, i] as const)));
  const known = new Map<string, readonly (Footer | undefined)[]>();

  const footerOf = ({ lines, rows }: Run, owner: Owner, vendor: Name): Footer => {
    const isOwn = (row: number): boolean =>
      owner.name !== null || (vendorAt(row) ?? keyOf(vendorAt(lines.at(-1) ?? 0))) === vendor.key;
    const cells = rows.filter(isOwn).flatMap((row) => footerCellAt(layout, owner, row, datum) ?? []);
    const amountAt = amountsOf(layout, owner);
    const goods = lines
      .filter((row) => owner.name !== null || vendorAt(row) === vendor.key)
      .reduce((sum, row) => sum + (amountAt(row) || 0), 0);
    return { vendor, cells, goods };
  };

  return (row, owner, vendor) => {
    if (!known.has(vendor.key)) known.set(vendor.key, nestedFooters(runs.map((run) => footerOf(run, owner, vendor))));
    return known.get(vendor.key)?.[runOf.get(row) ?? -1];
  };
}
