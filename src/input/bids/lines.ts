import { bestBy, distinct, groupBy, largest } from "../../method/lists";
import { addressOf } from "../../method/problem";
import { isBlank, quoted, type Cell } from "../cells/cells";
import { keyOf, nameAt, spellingOf, textOf, type Name } from "../cells/names";
import { parseNumberText } from "../cells/numberText";
import { isLumpSum, splitQuantity } from "../cells/quantityText";
import { lacksCount, unitOf } from "../cells/units";
import { detailKey } from "../layout/details";
import type { Problems } from "../problems";
import { agreedDetails, tellingDetails } from "./details";
import type { Datum, LineRecord, OfferRecord } from "./records";
import type { RowRecord } from "./rows";

/** A row, and who speaks in it: its vendor in a long table, else its whole table. */
export interface Voiced extends RowRecord {
  readonly voice: string;
  readonly isLong: boolean;
}

export interface Line {
  readonly record: LineRecord;
  readonly offers: readonly OfferRecord[];
  readonly rows: readonly Voiced[];
}

/** The quantity without any unit that was typed after it, and that unit. */
export function quantityOf({ quantity, unit }: Pick<RowRecord, "quantity" | "unit">): {
  min: Datum;
  unit: Datum | undefined;
} {
  const min = quantity as Datum;
  const typed = splitQuantity(min.cell);
  if (typed) return { min: { ...min, cell: typed.count }, unit: { ...min, cell: typed.unit } };
  if (isLumpSum(min.cell)) return { min: { ...min, cell: 1 }, unit: isBlank(unit?.cell ?? null) ? min : unit };
  return { min: isBlank(min.cell) && isLumpSum(unit?.cell ?? null) ? { ...min, cell: 1 } : min, unit };
}

/** The same for 1000 and "1,000.00". */
export function countKey(cell: Cell): string {
  const values = typeof cell === "string" ? parseNumberText(cell)?.values : undefined;
  return values ? String(values["."] ?? values[","]) : keyOf(cell);
}

export function countOf(row: Voiced): string {
  return countKey(quantityOf(row).min.cell);
}

/** Rows with one description and quantity are one line, unless one vendor has several of them. */
function splitRepeats(rows: readonly Voiced[]): Voiced[][] {
  const byVoice = [...groupBy(rows, ({ voice }) => voice).values()];
  const most = largest(byVoice.map(({ length }) => length));
  const byLot = groupBy(rows, ({ lot }) => keyOf(lot));
  if (byLot.size > 1 && !byLot.has("") && (most >= byLot.size || rows.every(({ isLong }) => isLong)))
    return [...byLot.values()].flatMap(splitRepeats);
  if (most === 1) return [[...rows]];
  // Details that differ only between vendors may be their words for one thing.
  const detailsOf = tellingDetails(byVoice);
  const byDetails = groupBy(rows, (row) => detailsOf(row).map(detailKey).sort().join("\n"));
  if (byDetails.size > 1 && !byDetails.has("")) return [...byDetails.values()].flatMap(splitRepeats);
  const byCode = groupBy(rows, ({ code }) => keyOf(code));
  if (byCode.size > 1 && byCode.size <= most && !byCode.has("")) return [...byCode.values()].flatMap(splitRepeats);
  // In a long table, a vendor's second row for a line may be another brand or another packaging.
  const seen = new Map<string, number>();
  const turnOf = ({ voice, isLong, brand, unit, offers }: Voiced): number => {
    const key = isLong
      ? [voice, brand.key, keyOf(unit?.cell ?? null), keyOf(offers[0]?.unitsPerPack?.cell ?? null)].join("\n")
      : voice;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return seen.get(key) as number;
  };
  return [...groupBy(rows, turnOf).values()];
}

/** The rows of one part, gathered into its lines in the order of their first rows. */
export function matchRows(rows: readonly Voiced[]): Voiced[][] {
  const order = new Map(rows.map((row, i) => [row, i]));
  return [...groupBy(rows, (row) => `${row.product.key}\n${countOf(row)}`).values()]
    .flatMap((same) => (same.length > 1 ? splitRepeats(same) : [same]))
    .sort((a, b) => (order.get(a[0]) as number) - (order.get(b[0]) as number));
}

/** Where one description stands for several lines, each takes its lot, its size, its code or its number after it. */
function uniqueNames(lines: readonly (readonly Voiced[])[], lots: readonly string[]): Name[] {
  const names = lines.map(([{ product }]) => product);
  const taken = new Set(names.map(({ key }) => key));
  for (const same of groupBy(names.keys(), (i) => names[i].key).values()) {
    if (same.length === 1) continue;
    const firsts = same.map((i) => lines[i][0]);
    const detailsOf = tellingDetails([firsts]);
    const ways = [
      same.map((i) => lots[i]),
      firsts.map((row) => detailsOf(row).join(", ")),
      firsts.map(({ brand }) => brand.text),
      firsts.map(({ code }) => code),
    ];
    const marks = ways.find((own) => !own.includes("") && distinct(own.map(keyOf)).length === own.length);
    same.forEach((i, turn) => {
      const { text, place } = names[i];
      let name = nameAt({ cell: `${text} (${marks?.[turn] ?? turn + 1})`, place });
      while (taken.has(name.key)) name = nameAt({ cell: `${name.text}'`, place });
      taken.add((names[i] = name).key);
    });
  }
  return names;
}

/** The unit that the quantity counts: where the rows differ, the commonest that is no package. */
function usualUnit(rows: readonly Voiced[], problems: Problems): Datum | undefined {
  const units = rows.flatMap((row) => quantityOf(row).unit ?? []).filter(({ cell }) => !isBlank(cell));
  const ways = [...groupBy(units, ({ cell }) => unitKeyOf(cell)).values()];
  const usual = bestBy(ways, (own) => own.length - (/\d/.test(textOf(own[0].cell)) ? rows.length : 0));
  const other = ways.find((own) => own !== usual);
  if (usual?.[0].place && other)
    problems.ofKind(
      "warning",
      "usual unit",
      `The quantity of ${rows[0].product.text} was taken to be in ${quoted(usual[0].cell)}, as at ${addressOf(usual[0].place)}, and the price here to be for ${quoted(other[0].cell)}.`,
      other[0].place,
    );
  return usual?.[0];
}

function unitKeyOf(cell: Cell): string {
  const { kind, size } = unitOf(textOf(cell));
  return `${size} ${kind}`;
}

/** `lots` are the lines' lots. */
export function linesOf(matched: readonly (readonly Voiced[])[], lots: readonly string[], problems: Problems): Line[] {
  const names = uniqueNames(matched, lots);
  return matched.map((rows, i): Line => {
    const [first] = rows;
    const unit = rows.length > 1 ? usualUnit(rows, problems) : quantityOf(first).unit;
    const codes = distinct(rows.map(({ code }) => code));
    const isOwnCode = first.isLong && codes.length > 1;
    const based = rows.find(({ baseline }) => baseline);
    const sizes = distinct(
      rows.flatMap(({ offers }) => offers.map(({ unitsPerPack }) => spellingOf(unitsPerPack?.cell ?? null).key)),
    );
    const offers = rows.flatMap((row) => {
      const own = quantityOf(row).unit;
      const isOwnUnit = own && unit && !isBlank(own.cell) && unitKeyOf(own.cell) !== unitKeyOf(unit.cell);
      // A count that all vendors give for the line's own package only describes it.
      const isDescribed = sizes.length === 1 && sizes[0] !== "" && lacksCount(unitOf(textOf(unit?.cell ?? null)));
      if (names[i] === row.product && !isOwnUnit && !isOwnCode && !isDescribed) return row.offers;
      return row.offers.map((offer) => ({
        ...offer,
        product: { ...names[i], place: offer.product.place },
        code: offer.code || (isOwnCode ? row.code : ""),
        unit: offer.unit ?? (isOwnUnit ? own : undefined),
        unitsPerPack: isDescribed && !offer.unit ? undefined : offer.unitsPerPack,
      }));
    });
    const code = isOwnCode ? "" : first.code;
    return {
      record: {
        name: names[i],
        code,
        details: agreedDetails(rows, names[i]),
        lot: lots[i],
        min: quantityOf(first).min,
        max: first.max,
        unit,
        baseline: based?.baseline,
        currency: based?.currency,
      },
      offers,
      rows,
    };
  });
}
