import { distinct, groupBy } from "../../method/lists";
import type { Place } from "../../method/problem";
import { quoted, type Cell } from "../cells/cells";
import { isSlipOf, keyOf, looseKeyOf, withAddress } from "../cells/names";
import { detailKey, mayBeVendors } from "../layout/details";
import { means } from "../layout/vocabulary";
import type { Problems } from "../problems";
import { detailsByColumn } from "./details";
import { countOf, type Voiced } from "./lines";

const MAX_COMPARED = 300;

interface Compared {
  readonly rows: readonly Voiced[];
  readonly count: string;
  readonly words: readonly string[];
}

function areNear(a: Compared, b: Compared): boolean {
  const [[own], [other]] = [a.rows, b.rows];
  const holds = ({ words }: Compared, part: Compared): boolean => part.words.every((word) => words.includes(word));
  if (a.count !== b.count) return a.words.length === b.words.length && holds(a, b) && holds(b, a);
  const isSameCode = own.code !== "" && keyOf(own.code) === keyOf(other.code);
  return isSameCode || holds(a, b) || holds(b, a) || isSlipOf(own.product, other.product);
}

/** Two lines that no vendor has both of may be one line that was typed in two ways, and would be bought twice. */
export function reportNearMatches(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  const voices = distinct(lines.flatMap((rows) => rows.map(({ voice }) => voice))).length;
  const partial = lines
    .filter(({ length }) => length < voices)
    .slice(0, MAX_COMPARED)
    .map((rows): Compared => ({ rows, count: countOf(rows[0]), words: looseKeyOf(rows[0].product).split(" ") }));
  partial.forEach((line, i) => {
    const isApart = ({ rows }: Compared): boolean =>
      !rows.some(({ voice }) => line.rows.some((row) => row.voice === voice));
    const twin = partial.slice(0, i).find((other) => areNear(line, other) && isApart(other));
    if (!twin) return;
    const [[own], [other]] = [line.rows, twin.rows];
    const differing =
      other.product.key !== own.product.key ? "description" : twin.count === line.count ? "lot or code" : "quantity";
    problems.warning(
      `${quoted(own.product.text)} and ${withAddress(other.product)} differ in their ${differing}, so they are two lines and both are bought. If they are one, make them alike.`,
      differing === "quantity" ? own.quantity?.place : own.product.place,
    );
  });
}

/** A vendor's second row for a line is a second line, but may be meant as a later or another offer. */
export function reportSecondRows(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  const keyOfLine = ([own]: readonly Voiced[]): string =>
    [
      own.product.key,
      countOf(own),
      keyOf(own.lot),
      own.isLong && keyOf(own.code),
      ...own.details.map(({ cell }) => detailKey(cell)),
    ].join("\n");
  const copies = [...groupBy(lines, keyOfLine).values()];
  const repeated = copies.filter(({ length }) => length > 1);
  for (const [first, second] of repeated) {
    const [{ product, vendor, isLong }] = second;
    if (first.length === second.length && !(isLong && repeated.length * 2 > copies.length)) continue;
    const way = isLong
      ? "If the row is a later price, remove the earlier one. If it is another make, name it in a column Brand."
      : "If the row is another offer for that line, keep only one of the two.";
    const message = `${vendor?.text ?? "A vendor"} has a second row for ${quoted(product.text)}, so that is bought twice. ${way}`;
    problems.ofKind("warning", "second row", message, product.place);
  }
}

/** Rows that were matched by description and quantity may differ in their size, their site or your code. */
export function reportUnlikeRows(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  const shared = lines.filter(({ length }) => length > 1);
  const otherCodeIn = ([first, ...rest]: readonly Voiced[]): Voiced | undefined =>
    rest.find(({ code, isLong }) => isLong && code && first.code && keyOf(code) !== keyOf(first.code));
  // Vendors' own codes differ on most lines.
  const areOwnCodes = shared.filter(otherCodeIn).length * 2 <= shared.length;
  const warn = ({ product }: Voiced, own: Cell, other: Cell, place: Place | null): void => {
    const message = `${quoted(product.text)} is ${quoted(own)} here and ${quoted(other)} in a rival's row, but both were compared as one line. If they are two, put the difference into the description.`;
    problems.ofKind("warning", "unlike rows", message, place);
  };
  for (const rows of shared) {
    const coded = areOwnCodes && otherCodeIn(rows);
    if (coded) warn(coded, coded.code, rows[0].code, coded.product.place);
    for (const [header, [first, ...rest]] of detailsByColumn(rows)) {
      const other = rest.find(({ cell }) => detailKey(cell) !== detailKey(first.cell));
      if (other && !mayBeVendors(header)) warn(rows[0], other.cell, first.cell, other.place);
    }
  }
}

const MARKED =
  /^\W*(alternate|alternative|optional|deleted|omitted|example)\b|[([:–-]\s*(alt|alternate|alternative|optional|deleted|omitted)\b/i;

/** A line may say that it is not simply to be bought with the others. */
export function reportOptional(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  for (const [{ product, code }] of lines.filter((rows) => rows.some(({ offers }) => offers.length > 0))) {
    if (!MARKED.test(product.text) && !/\d\W*(alt|opt)\b|^(alt|opt)\W*\d/i.test(code)) continue;
    const message = `${quoted(product.text)} is bought like any other line. If it is an alternative, or is not wanted, give it the quantity 0.`;
    problems.ofKind("warning", "optional line", message, product.place);
  }
}

/** Freight goes with the goods, but as a line it goes to whoever asks least for it. */
export function reportCharges(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  for (const [own] of lines.filter(([row]) => countOf(row) === "1" && means(row.product.text, "charge"))) {
    const message = `${quoted(own.product.text)} is bought like any other line, from one vendor. If each vendor that gets an order charges it, give it the quantity 0, and enter it as a Fixed cost in Vendor_Terms.`;
    problems.ofKind("warning", "charge as a line", message, own.product.place);
  }
}
