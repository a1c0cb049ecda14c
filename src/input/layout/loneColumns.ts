import { bestBy, indices } from "../../method/lists";
import { isBlank, quoted, type Entry } from "../cells/cells";
import { keyOf, textOf } from "../cells/names";
import { derivationOf, isTwinOf, numbersRows, type Derivation, type Series } from "./derived";
import type { Draft, DraftColumn } from "./draft";
import type { Owner } from "./layout";
import { areAlike, distanceBetween, likenessOf, straysFrom } from "./likeness";
import { CORRECT_IT, isTotalOf } from "./lineColumns";
import { hintsAtOwnPrice, isBaselineName, speaksOfFigures, withoutLabel } from "./ownerNames";
import { namesNobody, namesSpan, NOT_MULTIPLIED } from "./plainNouns";
import { looksLikeCompany, withoutUnits } from "./vocabulary";

/** Rows of agreement that rule out chance. With one fewer, the user is asked to look. */
const ENOUGH_ROWS = 5;
/** In a wider table only the columns at its edges are suspected of being working columns. */
const EDGE = 10;
const NAME_IT = "If it is a vendor, give it the role vendor in Column_Roles.";

function isVouchedFor(draft: Draft, { given, heading }: DraftColumn): boolean {
  return (
    given !== undefined ||
    draft.hints.vendors.has(keyOf(heading.cell)) ||
    draft.hints.vendors.has(keyOf(withoutUnits(withoutLabel(heading).cell)))
  );
}

function dropNumbering(draft: Draft, lone: readonly DraftColumn[]): void {
  const product = draft.withRole("product")?.index ?? 0;
  const rows = draft.body.slice(0, 200);
  for (const column of lone.filter((other) => !isVouchedFor(draft, other))) {
    const isLeft = column.index < product;
    if (rows.length >= (isLeft ? 2 : ENOUGH_ROWS - 1) && numbersRows(draft.seriesOf(column, rows), isLeft))
      draft.settle(column, "ignore", "it numbers the rows");
  }
}

/** Where every column is called so, as in "Tier 1" beside "Tier 2", they are the vendors' after all. */
function dropNameless(draft: Draft, lone: readonly DraftColumn[], hasOtherVendors: boolean): void {
  const nameless = lone.filter((column) => namesNobody(column.heading.cell) && !isVouchedFor(draft, column));
  if (nameless.length === lone.length && !hasOtherVendors) return;
  for (const column of nameless) {
    const doubt = namesSpan(column.heading.cell) ? NOT_MULTIPLIED : `names no vendor, so it was not read. ${NAME_IT}`;
    draft.guess(column, "ignore", "it names no vendor", doubt);
  }
}

/** How a column follows from the other prices, if it does. */
export function derivationAmong(draft: Draft, column: DraftColumn, prices: readonly DraftColumn[]): Derivation | null {
  const others = prices.filter((other) => other !== column && other.role !== "ignore");
  const baseline = draft.columns.find(({ owner, role }) => owner?.kind === "baseline" && role === "price");
  const quantity = draft.withRole("quantity");
  return derivationOf(draft.seriesOf(column), {
    left: others.filter(({ index }) => index < column.index).map((other) => draft.seriesOf(other)),
    right: others.filter(({ index }) => index > column.index).map((other) => draft.seriesOf(other)),
    baseline: baseline ? draft.seriesOf(baseline) : null,
    quantities: quantity ? draft.seriesOf(quantity) : null,
  });
}

/** Returns the doubts about those that stay. */
function dropDerived(
  draft: Draft,
  lone: readonly DraftColumn[],
  prices: readonly DraftColumn[],
): Map<DraftColumn, string> {
  const doubts = new Map<DraftColumn, string>();
  const suspects = lone.filter(
    (column, i) => !column.role && !isVouchedFor(draft, column) && (i < EDGE || i >= lone.length - EDGE),
  );
  // If C is A less B, then B is A less C. The one that looks least like a price is the one that was worked out.
  const isOdd = (column: DraftColumn): boolean =>
    !prices.some((other) => other !== column && areAlike(draft.seriesOf(column), draft.seriesOf(other)));
  const oddOnes = suspects.filter(isOdd);
  for (const column of [...oddOnes.toReversed(), ...suspects.filter((other) => !oddOnes.includes(other)).reverse()]) {
    const found = derivationAmong(draft, column, prices);
    if (!found || found.evidence < 2) continue;
    const own = draft.seriesOf(column);
    const twin = prices.find(
      (other) => other !== column && other.role !== "ignore" && isTwinOf(own, draft.seriesOf(other)),
    );
    if (twin) {
      if (!looksLikeCompany(column.heading.cell) && twin.index < column.index)
        doubts.set(column, `asks the same as ${quoted((twin.owner?.name ?? twin.heading).cell)} for every line`);
    } else if (!found.isExact || found.evidence < ENOUGH_ROWS - 1) {
      if (found.evidence > 2 || !looksLikeCompany(column.heading.cell))
        doubts.set(column, `${found.isExact ? "is" : "is nearly always"} ${found.how}`);
    } else if (found.evidence >= ENOUGH_ROWS) draft.settle(column, "ignore", found.how);
    else draft.guess(column, "ignore", found.how, `is ${found.how}, so it was not read as a vendor. ${NAME_IT}`);
  }
  return doubts;
}

/** What its header or its cells say of a unit or a currency. Columns that differ in this cannot be compared. */
function scaleOf(draft: Draft, { headers, index }: DraftColumn): string {
  const row = draft.body.find((other) => draft.figures.has(other, index)) ?? 0;
  const inHeaders = headers.map(({ cell }) => textOf(cell ?? "").replace(textOf(withoutUnits(cell) ?? ""), ""));
  const inCell = `${draft.table.format(row, index) ?? ""}${textOf(draft.table.cell(row, index))}`;
  return [...inHeaders, inCell].join("").replace(/[^\p{L}\p{Sc}]/gu, "");
}

/** Those at either end of the prices that do not go with the rest, and would win a line. */
function straysAmong(draft: Draft, prices: readonly DraftColumn[]): DraftColumn[] {
  const series = new Map(prices.toSorted((a, b) => a.index - b.index).map((own) => [own, draft.seriesOf(own)]));
  const vendors = [...series].filter(([{ owner, sense }]) => (owner?.kind ?? sense?.meaning) !== "baseline");
  const fits = ([, own]: (typeof vendors)[number]): boolean =>
    !straysFrom(
      own,
      [...series.values()].filter((other) => other !== own),
    );
  const [first, last] = [vendors.findIndex(fits), vendors.findLastIndex(fits)];
  const wins = (own: Series): boolean =>
    own.some((price, row) => price > 0 && vendors.every(([, other]) => !(other[row] > 0 && other[row] < price)));
  return vendors.flatMap(([column, own], i) =>
    vendors.length > 1 && (i < first || i > last) && wins(own) ? column : [],
  );
}

/** The nearest text over a column whose own header is empty. */
function nameAbove(draft: Draft, column: DraftColumn): Entry | undefined {
  const product = draft.withRole("product")?.index ?? 0;
  return indices(column.row)
    .reverse()
    .filter((row) => draft.table.cell(row, column.index) !== draft.table.cell(row, product))
    .map((row) => draft.table.entry(row, column.index))
    .find(({ cell }) => typeof cell === "string" && !isBlank(cell));
}

/** A column without a header of its own, or under the same merged one, that holds its neighbour's totals. */
function attachTotals(draft: Draft, lone: readonly DraftColumn[]): Map<DraftColumn, DraftColumn> {
  const quantity = draft.withRole("quantity");
  const totals = new Map<DraftColumn, DraftColumn>();
  for (const price of lone) {
    const next: DraftColumn | undefined = draft.columns[price.index + 1];
    if (!next || next.role || next.owner || price.role || !draft.holds(next, "figures")) continue;
    const isUnnamed = isBlank(next.heading.cell) || next.heading.cell === price.heading.cell;
    const isTotal = quantity && isTotalOf(draft, next, price, quantity);
    if (
      (isTotal && (isUnnamed || next.sense?.meaning === "total")) ||
      (isUnnamed && isTwinOf(draft.seriesOf(price), draft.seriesOf(next)))
    ) {
      draft.settle(
        next,
        isTotal ? "total" : "ignore",
        isTotal ? "the price beside it times the quantity" : "it repeats its neighbour",
      );
      if (isTotal) totals.set(price, next);
    }
  }
  return totals;
}

/** Whether a column is nearer to the prices times the quantities than to the prices. */
export function holdsTotals(draft: Draft, column: DraftColumn, prices: readonly DraftColumn[]): boolean | null {
  const quantity = draft.withRole("quantity");
  const [own, quantities] = [draft.seriesOf(column), quantity && draft.seriesOf(quantity)];
  if (!quantities) return null;
  const [asPrices, asTotals] = [1, 0].map((isPrice) =>
    own.map((value, row) => (quantities[row] === 1 ? NaN : isPrice ? value : value / quantities[row])),
  );
  const peer = bestBy(
    prices.filter((other) => other !== column),
    (other) => draft.seriesOf(other).filter((value) => value > 0).length,
  );
  const [byUnit, byLine] = [asPrices, asTotals].map((series) =>
    peer ? distanceBetween(series, draft.seriesOf(peer), 1) : NaN,
  );
  if (byLine < Math.log(2) && 2 * byLine < byUnit) return true;
  return byUnit < byLine ? false : null;
}

/**
 * Judges the columns of figures that stand alone under a header which may be a vendor's name. `sure` are the price
 * columns that are known already.
 */
export function judgeLoneColumns(draft: Draft, lone: readonly DraftColumn[], sure: readonly DraftColumn[]): void {
  const totals = attachTotals(draft, lone);
  for (const column of lone.filter(({ role, heading }) => !role && isBlank(heading.cell)))
    column.heading = nameAbove(draft, column) ?? column.heading;
  const open = (): DraftColumn[] => lone.filter(({ role }) => !role);
  dropNumbering(draft, open());
  const vendorsSure = sure.filter(({ owner }) => owner?.kind !== "baseline");
  const prices = [...open(), ...vendorsSure].sort((a, b) => a.index - b.index);
  const doubts = dropDerived(draft, lone, prices);
  dropNameless(draft, open(), vendorsSure.length > 0);

  const left = open();
  const isNamed = (column: DraftColumn): boolean =>
    isVouchedFor(draft, column) || looksLikeCompany(column.heading.cell);
  const compared = [...left, ...sure];
  const likeness = likenessOf(
    compared.map((column) => ({ series: draft.seriesOf(column), isSure: sure.includes(column) || isNamed(column) })),
  );
  const alike = compared.filter((_, i) => likeness[i] === "alike");
  const usualScales = alike.map((column) => scaleOf(draft, column));
  const hasOwnScale = (column: DraftColumn): boolean =>
    scaleOf(draft, column) !== "" && !usualScales.includes(scaleOf(draft, column));
  const comparable = compared.filter((column, i) => likeness[i] !== "unlike" && !hasOwnScale(column));
  const strays = straysAmong(draft, comparable);
  const [worded, hinting] = [speaksOfFigures, hintsAtOwnPrice].map((isMarked) => {
    const marked = left.filter(({ heading }) => isMarked(heading.cell));
    const hasOtherVendors = marked.length < left.length || vendorsSure.length > 0;
    return hasOtherVendors ? marked : [];
  });

  left.forEach((column, i) => {
    const { heading, given } = column;
    const isUnlike = ["unlike", "apart"].includes(likeness[i]) && !hasOwnScale(column);
    const isBaseline = (isBaselineName(heading.cell) || hinting.includes(column)) && !isVouchedFor(draft, column);
    const owner: Owner = { kind: isBaseline ? "baseline" : "vendor", name: withoutLabel(heading) };
    const read = (doubt?: string): void => {
      column.owner = owner;
      if (totals.has(column)) Object.assign(totals.get(column) as DraftColumn, { owner: column.owner });
      const as = column.owner.kind === "baseline" ? "the baseline" : "a vendor's prices";
      if (doubt) draft.guess(column, "price", doubt, `${doubt}, but was read as ${as}. ${CORRECT_IT}`);
      else draft.settle(column, given === "total" ? "total" : "price", given ? undefined : "a name over prices");
    };
    if (isBlank(heading.cell) && !given)
      draft.guess(
        column,
        "ignore",
        "it has no header",
        "holds figures but has no header, so it was not read. If it is a vendor's, enter the name above it.",
      );
    else if (isVouchedFor(draft, column) || (totals.has(column) && !isBaseline)) read();
    else if (isUnlike && holdsTotals(draft, column, alike)) {
      column.owner = owner;
      draft.guess(
        column,
        "total",
        "its figures are like totals",
        `holds figures like the lines' totals, so it was divided by the quantities. ${CORRECT_IT}`,
      );
    } else if (isUnlike && likeness[i] === "unlike" && !isNamed(column))
      draft.guess(
        column,
        "ignore",
        "unlike the prices",
        `holds figures unlike the prices, so it was not read as a vendor. ${NAME_IT}`,
      );
    else if (isUnlike) read("holds figures unlike the other prices");
    else if (doubts.has(column)) read(doubts.get(column));
    else if (isNamed(column)) read();
    else if (isBaseline || worded.includes(column)) read("has no usual header");
    else if (
      vendorsSure.length > 0 &&
      draft.columns.some(({ owner, role }) => owner?.kind === "vendor" && role === "total")
    )
      read("has no total beside it, as the vendors have");
    else if (strays.includes(column)) read("does not rise and fall with the other prices");
    else read();
  });
}
