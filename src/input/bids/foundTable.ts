import { groupBy } from "../../method/lists";
import { keyOf, textOf } from "../cells/names";
import { firmIn, looksLikeFirm } from "../lexicon/firms";
import type { Letterhead } from "../quotes/letterhead";
import type { Guess } from "../reading/guess";
import { layoutOf, type Layout } from "../reading/layout";

/** A table that was found, with what it takes to tell how it goes with the others. */
export interface Found {
  readonly guess: Guess;
  readonly layout: Layout;
  readonly sheet: string;
  /** The keys of its vendors that priced anything, and of its lines' descriptions. */
  readonly vendors: ReadonlySet<string>;
  readonly lines: ReadonlySet<string>;
  /** Whether each row names its vendor. */
  readonly isLong: boolean;
  /** Whether it holds one vendor's prices, and no column or header says whose. */
  readonly isOwn: boolean;
  readonly isPriced: boolean;
  readonly letterhead: Letterhead | null;
}

export function foundOf(guess: Guess, reading = guess.reading, letterhead: Letterhead | null = null): Found {
  const { grid } = guess;
  const layout = layoutOf(reading, grid);
  const { lines, owners } = layout;
  const isPriced = (index: number | undefined): boolean =>
    index !== undefined &&
    lines.some(
      ({ row }) =>
        grid.figure(row, index) > 0 ||
        /[1-9]|^#(?!N\/A)/.test(
          textOf(grid.cell(row, index)) || ((grid.cell(row, index) as { text?: string } | null)?.text ?? ""),
        ),
    );
  const bidding = owners.filter((owner) =>
    (["price", "total", "earlier price"] as const).some((role) => isPriced(owner.column(role)?.index)),
  );
  const keysIn = (index: number | undefined): string[] =>
    index === undefined ? [] : lines.map(({ row }) => keyOf(grid.cell(row, index)));
  const vendors = bidding.flatMap((owner) =>
    owner.column("vendor")
      ? keysIn(owner.column("vendor")?.index)
      : lines[0]?.captions.vendor
        ? lines.map(({ captions }) => keyOf(firmIn(captions.vendor?.cell ?? null)))
        : [owner.name?.key ?? ""],
  );
  const isLong = layout.column("vendor") !== undefined || lines.some(({ captions }) => captions.vendor);
  return {
    guess,
    layout,
    sheet: reading.area.sheet,
    vendors: new Set(vendors.filter(Boolean)),
    lines: new Set(
      [
        ...keysIn(layout.column("product")?.index),
        ...lines.map(({ captions }) => keyOf(captions.product?.cell ?? null)),
      ].filter(Boolean),
    ),
    isLong,
    isOwn: !isLong && bidding.length === 1 && (reading.vendor !== "" || bidding[0]?.name === null),
    isPriced:
      bidding.length > 0 ||
      isPriced(layout.column("baseline")?.index) ||
      isPriced(layout.column("baseline total")?.index),
    letterhead,
  };
}

export function shareLines(a: Found, b: Found): boolean {
  const [few, many] = a.lines.size < b.lines.size ? [a, b] : [b, a];
  for (const line of few.lines) if (many.lines.has(line)) return true;
  return false;
}

export function shareVendors(a: Found, b: Found): boolean {
  return [...a.vendors].some((vendor) => b.vendors.has(vendor));
}

export function isSummary({ layout }: Found): boolean {
  return !layout.column("product") && !layout.column("code") && layout.lines.every(({ captions }) => !captions.product);
}

export function hasQuantities({ layout }: Found): boolean {
  return (
    layout.columns.some(({ role }) => role === "quantity") || layout.lines.some(({ captions }) => captions.quantity)
  );
}

/** Undefined for a sheet of the workbook itself. */
export function fileOf({ guess }: Found): string | undefined {
  return guess.block.file?.name;
}

export function isInPdf({ guess }: Found): boolean {
  return guess.block.file?.isPdf === true;
}

/** The tables that have one sheet and the same vendors, as those of one printed quote do. */
export function byQuote(tables: readonly Found[]): Found[][] {
  return [...groupBy(tables, ({ sheet, vendors }) => `${sheet}\n${[...vendors].join()}`).values()];
}

/** What heads the only block of prices, in its own header or in a row over that. "" if nothing does. */
export function blockNameOf({ guess, layout }: Found): string {
  const { grid, reading, lines } = layout;
  const price = layout.column("price") ?? layout.column("total");
  if (guess.caption !== "" || !price || price.index === 0) return guess.caption;
  const headers = [...reading.rows.keys()].filter(
    (row) => row < (lines[0]?.row ?? 0) && reading.rows[row].kind === "header",
  );
  // A title across the table stands in the column before, too.
  const over = headers
    .slice(0, -1)
    .findLast((row) => grid.words(row, price.index) && grid.cell(row, price.index) !== grid.cell(row, price.index - 1));
  const name = over === undefined ? "" : firmIn(grid.cell(over, price.index));
  return /\d|:/.test(name) && !looksLikeFirm(name) ? "" : name;
}
