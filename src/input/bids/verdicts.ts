import { sum } from "../../method/lists";
import { keyOf, textOf } from "../cells/names";
import { isPlaceholder, looksLikeFirm } from "../lexicon/firms";
import { hintOf, means, senseOf } from "../lexicon/senses";
import { mentions } from "../lexicon/words";
import { STANDING } from "../reading/propose/standing";
import type { Hints } from "../reading/hints";
import { checkTotals } from "../reading/proof";
import {
  blockNameOf,
  fileOf,
  hasQuantities,
  isInPdf,
  isSummary,
  shareLines,
  shareVendors,
  type Found,
} from "./foundTable";

/** Why a table is not read. Only some reasons leave a doubt. */
export interface Verdict {
  readonly why: string;
  readonly isDoubtful: boolean;
}

/** A priced table among the others. */
interface Company {
  readonly table: Found;
  readonly hints: Hints;
  /** The other tables that look like bids, and those of them with several vendors. */
  readonly bidding: readonly Found[];
  readonly rivals: readonly Found[];
  /** Whether it is all that a file holds. */
  readonly isFile: boolean;
  /** Whether something says whose prices it has. */
  readonly isNamed: boolean;
}

type Rule = (company: Company) => Verdict | null;

function headerOf({ layout }: Found): string {
  return layout.columns
    .filter(({ role }) => role === "product" || role === "quantity")
    .map(({ heading }) => keyOf(heading.cell))
    .join();
}

function pricesIn({ layout: { grid, columns, lines } }: Found): Set<number> {
  const prices = columns.filter(({ role }) => role === "price" || role === "baseline");
  return new Set(
    prices.flatMap(({ index }) => lines.map(({ row }) => grid.figure(row, index))).filter((price) => price > 0),
  );
}

/** The buyer's own priced form, or a list of the winners. */
function repeats(part: Found, whole: Found): boolean {
  const isWithin = (own: ReadonlySet<unknown>, all: ReadonlySet<unknown>): boolean =>
    [...own].every((value) => all.has(value));
  const hasOneEach =
    part.isOwn ||
    (part.isLong && part.layout.lines.length === part.lines.size && isWithin(part.vendors, whole.vendors));
  return (
    hasOneEach &&
    whole.vendors.size > 1 &&
    (!whole.isLong || whole.layout.lines.length > whole.lines.size) &&
    shareLines(part, whole) &&
    isWithin(pricesIn(part), pricesIn(whole))
  );
}

const onlySumsUp: Rule = ({ table, bidding, isFile }) => {
  const hasDetails = (other: Found): boolean =>
    !other.isOwn || bidding.length > 1 || other.sheet === table.sheet || fileOf(other) !== undefined;
  if (!isSummary(table) || !bidding.some(hasDetails)) return null;
  return isFile && isInPdf(table)
    ? { why: "it gives only one price for everything", isDoubtful: true }
    : { why: "it only sums up the bids", isDoubtful: false };
};

const hasNoPrices: Rule = ({ table, bidding, isFile }) =>
  table.guess.standing < STANDING.shape && bidding.length > 0
    ? { why: "nothing in it speaks of prices", isDoubtful: isFile }
    : null;

const onlyRepeats: Rule = ({ table, bidding, isNamed }) =>
  !(table.isOwn && isNamed) && bidding.some((whole) => repeats(table, whole))
    ? { why: "it only repeats some of the bids", isDoubtful: false }
    : null;

/** A smaller table of other things on the sheet of the bids, such as rates or options. */
const standsApart: Rule = ({ table, bidding }) => {
  const beside = bidding.filter(
    (other) =>
      other.sheet === table.sheet &&
      headerOf(other) !== headerOf(table) &&
      other.layout.lines.length >= table.layout.lines.length,
  );
  if (!beside.some(hasQuantities) || beside.some((other) => shareLines(table, other))) return null;
  const looksLikeBids = hasQuantities(table) && table.guess.standing >= STANDING.sure;
  const namesNoVendor = table.isOwn && beside.some((other) => !other.isOwn);
  return !looksLikeBids || namesNoVendor ? { why: "it stands apart from the lines", isDoubtful: looksLikeBids } : null;
};

/** Ratings and the like, beside a bid table that has quantities. */
const hasNoQuantities: Rule = ({ table, rivals, hints }) => {
  if (hasQuantities(table) || table.isOwn || hints.products || !rivals.some(hasQuantities)) return null;
  if (table.layout.columns.some(({ heading }) => hintOf(heading.cell)?.meaning === "price")) return null;
  const hasNewVendors = table.vendors.size > 0 && !rivals.some((other) => shareVendors(table, other));
  return { why: "it has no quantities", isDoubtful: hasNewVendors && table.guess.standing >= STANDING.sure };
};

/** One column of prices, with nothing but its sheet's name to say whose. */
const isNobodys: Rule = ({ table, bidding, rivals, isNamed }) => {
  if (table.vendors.size > 1 || !table.isOwn || isNamed) return null;
  if (rivals.length > 0)
    return bidding.some((other) => shareLines(table, other))
      ? { why: "it names no vendor", isDoubtful: !hintOf(table.sheet) }
      : { why: "it has none of the bid table's lines", isDoubtful: false };
  const forms = bidding.filter((other) => other.isOwn && other.sheet !== table.sheet);
  const isBuyers = ({ sheet }: Found): boolean => senseOf(sheet) !== null && !isPlaceholder(sheet);
  if (isBuyers(table) && forms.filter((other) => !isBuyers(other)).length > 1)
    return { why: "its sheet's name is no vendor's", isDoubtful: true };
  const isStranger =
    forms.some((a) => forms.some((b) => a !== b && shareLines(a, b))) &&
    forms.every((other) => !shareLines(table, other) && headerOf(other) !== headerOf(table));
  return isStranger && fileOf(table) === undefined
    ? { why: "it has none of the other sheets' lines", isDoubtful: true }
    : null;
};

const totalOf = ({ layout }: Found): number => sum(checkTotals(layout).proofs.map(({ added }) => added));

/** A PDF may give one quote whole and then again in parts, or in short and then in detail. The fullest table counts. */
const isToldAgain: Rule = ({ table, bidding }) => {
  if (!table.isOwn || !isInPdf(table)) return null;
  const own = [table, ...bidding.filter((other) => other.isOwn && other.sheet === table.sheet)];
  if (own.length < 2) return null;
  const totals = new Map(own.map((one) => [one, Math.round(100 * totalOf(one))]));
  const cents = (one: Found): number => totals.get(one) ?? 0;
  const [whole, ...parts] = own.toSorted(
    (a, b) =>
      cents(b) - cents(a) ||
      b.layout.lines.length - a.layout.lines.length ||
      a.layout.reading.area.top - b.layout.reading.area.top,
  );
  // Each line's amount may be rounded by a cent.
  const addsUp = cents(whole) > 0 && Math.abs(cents(whole) - sum(parts.map(cents))) <= whole.layout.lines.length;
  return addsUp && whole !== table
    ? { why: "it gives again what another table of the quote has", isDoubtful: false }
    : null;
};

/** A list of weights or of parts, beside a printed quote that adds up. */
const isEnclosure: Rule = ({ table, bidding }) => {
  const speaksOfPrices = table.layout.columns.some(({ heading }) =>
    mentions(textOf(heading.cell), "price", "unit price", "total", "amount", "tax", "discount"),
  );
  const isBeside = bidding.some(({ guess, sheet }) => guess.isBalanced && sheet === table.sheet);
  return isBeside && !speaksOfPrices ? { why: "nothing in it speaks of prices", isDoubtful: false } : null;
};

const RULES = [onlySumsUp, hasNoPrices, isEnclosure, onlyRepeats, isToldAgain, standsApart, hasNoQuantities, isNobodys];

/** One vendor's block for the lines of a table that has other vendors' blocks. */
function isFurtherBlock(table: Found, rivals: readonly Found[]): boolean {
  const caption = blockNameOf(table);
  const hasItsLines = ({ lines }: Found): boolean =>
    [...table.lines].filter((line) => lines.has(line)).length > table.lines.size / 2;
  return caption !== "" && (looksLikeFirm(caption) || !hintOf(caption)) && rivals.some(hasItsLines);
}

/** The first reason not to read a priced table. Null if there is none. */
export function verdictOn(table: Found, others: readonly Found[], hints: Hints): Verdict | null {
  const { sheet } = table;
  const bidding = others.filter((other) => other.guess.standing >= STANDING.shape && !isSummary(other));
  const rivals = bidding.filter(({ vendors }) => vendors.size > 1);
  const isFile = fileOf(table) !== undefined && others.every((other) => fileOf(other) !== fileOf(table));
  const isNamed =
    isFile ||
    looksLikeFirm(sheet) ||
    hints.vendors.has(keyOf(sheet)) ||
    isFurtherBlock(table, rivals) ||
    means(sheet, "baseline", "baseline total");
  const company = { table, hints, bidding, rivals, isFile, isNamed };
  return RULES.reduce<Verdict | null>((verdict, rule) => verdict ?? rule(company), null);
}
