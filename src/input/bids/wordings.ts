import { distinct, groupBy } from "../../method/lists";
import { keyOf, nameAt, textOf, type Name } from "../cells/names";
import { lacksCount, PIECES, unitOf } from "../cells/units";
import { commonLines, matchRows, type OwnRow, type RowMatch, type Wording } from "../matching/match";
import { descriptionOf } from "../matching/wording";
import { Problems } from "../problems";
import { formatWhere } from "../reading/correction";
import type { MatchFound } from "../reading/found";
import type { Layout } from "../reading/layout";
import { rowWhere } from "../reading/where";
import type { Need } from "./demand";
import { countOf, isCode, isGiven, priceIn, sizesOf, unitIn, type Voiced } from "./lines";
import type { Datum } from "./records";

export interface Matched {
  /** Each under the name of its line. Those without a line are left out. */
  readonly rows: readonly Voiced[];
  readonly hasLeftOut: boolean;
  readonly matches: readonly MatchFound[];
  /** The pack that a needed line's own description names, by the line's key. */
  readonly linePacks: ReadonlyMap<string, string>;
  /** The pack that a row's description names, on the lines where no vendor's quantity shows what the line's counts. */
  readonly openPacks: ReadonlyMap<Voiced, string>;
}

/** A line that rows are matched to. */
interface Listed {
  readonly name: Name;
  readonly code?: string;
  readonly min?: Datum;
  readonly unit?: Datum;
  readonly sizes?: string;
}

export function ownRowOf(row: Voiced): OwnRow {
  const [offer] = row.offers;
  return {
    text: row.product.text,
    details: sizesOf(row),
    codes: [row.code, offer?.code ?? ""].filter(isCode),
    place: row.product.place ?? row.layout.grid.corner,
    vendor: (offer?.vendor ?? row.vendor)?.text ?? row.voice,
    where: formatWhere(rowWhere(row.layout.reading, row.row)),
    given: row.given,
    quantity: countOf(row) || undefined,
    price: offer ? priceIn(row) : undefined,
  };
}

/** A unit in the table outweighs a pack in the description. "Each" may be each box, but only the quantities can show that. */
function packOf(row: Voiced, { pack, isPackProved }: RowMatch): string | undefined {
  if (pack === undefined || row.offers[0]?.unitsPerPack || row.offers[0]?.unit) return undefined;
  const stated = unitIn(row);
  const unit = stated && unitOf(textOf(stated.cell));
  return !unit || lacksCount(unit) || (isPackProved && unit.kind === PIECES && unit.size === 1) ? pack : undefined;
}

function renamed(row: Voiced, name: Name, pack?: string): Voiced {
  if (name.key === row.product.key && pack === undefined) return row;
  const product = { ...name, place: row.product.place };
  const code = isCode(row.code) ? row.code : "";
  const wording = [row.product.text, sizesOf(row)].filter(Boolean).join(", ");
  return {
    ...row,
    product,
    unit: pack === undefined ? row.unit : { cell: pack, place: row.product.place, figures: row.figures },
    offers: row.offers.map((offer) => ({ ...offer, product, code: offer.code || code, wording })),
  };
}

const asGiven = (row: Voiced): Voiced => (row.given ? renamed(row, nameAt({ cell: row.given, place: null })) : row);
const lineKeyOf = (row: Voiced): string => (row.given ? keyOf(row.given) : row.product.key);
const hasRivals = (rows: readonly Voiced[]): boolean => rows.some(({ voice }) => voice !== rows[0].voice);

/** Copies of one form word their lines alike, and a vendor that leaves a row out only declines it. */
function areCopies(rows: readonly Voiced[]): boolean {
  const byLine = [...groupBy(rows, ({ product }) => product.key).values()];
  const shared = byLine.filter(hasRivals);
  const hasFiles = distinct(rows.map(({ layout }) => layout.grid.block.file?.name)).length > 1;
  return shared.length === byLine.length || rows.every(isGiven) || (!hasFiles && shared.length >= byLine.length / 2);
}

/** A line that is needed in boxes is one box to every vendor, unless their boxes differ. */
function linesInBoxes(lines: readonly Listed[], found: readonly RowMatch[]): Set<number | null> {
  const packed = groupBy(
    found.filter(({ pack }) => pack !== undefined),
    ({ line }) => line,
  );
  const isInBoxes = ([line, own]: [number | null, RowMatch[]]): boolean =>
    lacksCount(unitOf(textOf(lines[line ?? -1]?.unit?.cell))) &&
    distinct(own.map(({ pack = "" }) => unitOf(pack).size)).length === 1;
  return new Set([...packed].filter(isInBoxes).map(([line]) => line));
}

/** `keepsLone`: whether a row without a line is a line of its own. */
function matchedTo(
  lines: readonly Listed[],
  rows: readonly Voiced[],
  own: readonly OwnRow[],
  found: readonly RowMatch[],
  keepsLone: boolean,
): Matched {
  const linePacks = new Map<string, string>();
  const openPacks = new Map<Voiced, string>();
  const proved = new Set(found.filter(({ isPackProved }) => isPackProved).map(({ line }) => line));
  const inBoxes = linesInBoxes(lines, found);
  const kept = rows.flatMap((row, i) => {
    const { line, linePack } = found[i];
    if (line === null) return keepsLone ? row : [];
    const { name } = lines[line];
    if (linePack) linePacks.set(name.key, linePack);
    const pack = inBoxes.has(line) ? undefined : packOf(row, found[i]);
    const named = renamed(row, name, pack);
    if (pack && !proved.has(line)) openPacks.set(named, pack);
    return named;
  });
  const isReworded = found.some(({ line, sure, candidates }, i) =>
    line === null ? candidates.length > 0 && !keepsLone : !sure || lines[line].name.key !== rows[i].product.key,
  );
  const matches = (isReworded ? own : []).flatMap((row, i): MatchFound[] => {
    const { place: cell, vendor, where, price } = row;
    const { line, sure, candidates } = found[i];
    if (price === undefined) return [];
    const taken =
      line !== null ? { line: lines[line].name.text, sure } : { line: keepsLone ? row.text : null, sure: keepsLone };
    return [
      {
        cell,
        vendor,
        text: descriptionOf(row),
        where,
        ...taken,
        candidates: candidates.map((other) => lines[other].name.text),
      },
    ];
  });
  return { rows: kept, hasLeftOut: kept.length < rows.length, matches, linePacks, openPacks };
}

/** Null if every row is worded as its line is. */
function matchToLines(lines: readonly Listed[], rows: readonly Voiced[], problems: Problems): Matched | null {
  const sizes = new Map(lines.map(({ name, sizes: own = "" }) => [name.key, keyOf(own)]));
  const isExact = (row: Voiced): boolean =>
    row.given ? sizes.has(keyOf(row.given)) : sizes.get(row.product.key) === keyOf(sizesOf(row));
  if (rows.every(isExact)) return null;
  const own = rows.map(ownRowOf);
  const wordings = lines.map(({ name, code = "", min, sizes: details }): Wording => ({
    text: name.text,
    details,
    codes: [code].filter(isCode),
    place: name.place ?? own[0].place,
    quantity: Number(typeof min?.cell === "number" ? min.cell : textOf(min?.cell)) || undefined,
  }));
  return matchedTo(lines, rows, own, matchRows(wordings, own, problems), false);
}

/** Null if there is one vendor, or if every row is worded as a rival's is. */
function matchToEachOther(rows: readonly Voiced[], problems: Problems): Matched | null {
  const isShared = (same: readonly Voiced[]): boolean => hasRivals(same) || same.some(({ given }) => given);
  if (!hasRivals(rows) || [...groupBy(rows, lineKeyOf).values()].every(isShared)) return null;
  const own = rows.map(ownRowOf);
  const keepsLone = areCopies(rows);
  const raised = keepsLone ? new Problems() : problems;
  const { lines, matches } = commonLines(own, raised);
  for (const found of keepsLone ? raised.all : [])
    if (found.code !== "lines-of-one-vendor" && found.code !== "nothing-in-common") problems.add(found);
  const listed = lines.map(({ text, place }) => ({ name: nameAt({ cell: text, place }) }));
  return matchedTo(listed, rows, own, matches, keepsLone);
}

/** Gives each row of the vendors' own tables the name of its line: one that is needed, or one that the tables have in common. */
export function matchWordings(
  all: readonly Voiced[],
  needs: readonly Need[] | null,
  quotes: ReadonlySet<Layout>,
  problems: Problems,
): Matched {
  const needed = needs?.flatMap(({ line, sizes }) => (line ? { ...line, sizes } : []));
  // Where the need names sizes, those in any table must agree with them.
  const hasSizes = needed?.some(({ sizes }) => sizes) ?? false;
  const isMatched = (row: Voiced): boolean => quotes.has(row.layout) || (hasSizes && sizesOf(row) !== "");
  const rows = all.filter((row) => isMatched(row) && (row.offers.length > 0 || !needed));
  const others = all.filter((row) => !isMatched(row)).map(asGiven);
  // Beside a table of several vendors, that table's lines are the need.
  const linesOfOthers = (): Listed[] =>
    [...groupBy(others, ({ product }) => product.key).values()].map(([row, ...rest]) => ({
      name: row.product,
      code: row.code,
      min: row.quantity,
      sizes: rest.every((other) => sizesOf(other) === sizesOf(row)) ? sizesOf(row) : "",
    }));
  const lines = rows.length === 0 ? [] : (needed ?? linesOfOthers());
  const found = lines.length > 0 ? matchToLines(lines, rows, problems) : matchToEachOther(rows, problems);
  const matched = found ?? {
    rows: rows.map(asGiven),
    hasLeftOut: false,
    matches: [],
    linePacks: new Map(),
    openPacks: new Map(),
  };
  return { ...matched, rows: [...others, ...matched.rows] };
}
