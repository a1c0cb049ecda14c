import { sum } from "../../method/lists";
import { keyOf } from "../cells/names";
import type { Draft, DraftColumn } from "./draft";

const ENOUGH_ROWS = 3;
const MOST_SITES = 60;

/** Whether a column is the sum of several others, in rows enough to tell. */
export function isSumOf(draft: Draft, whole: DraftColumn, parts: readonly DraftColumn[]): boolean {
  const [own, series] = [draft.seriesOf(whole), parts.map((part) => draft.seriesOf(part))];
  const filled = [...own.keys()].filter((row) => own[row] > 0);
  return (
    series.filter((part) => part.some((value) => value > 0)).length > 1 &&
    filled.length >= ENOUGH_ROWS &&
    filled.every((row) => Math.abs(own[row] - sum(series.map((part) => part[row] || 0))) < 1e-6)
  );
}

/** The columns just before this one that add up to it. */
function sitesOf(draft: Draft, whole: DraftColumn): DraftColumn[] {
  const sites: DraftColumn[] = [];
  for (const column of draft.columns.slice(Math.max(0, whole.index - MOST_SITES), whole.index).reverse()) {
    if (column.role || column.given || draft.holds(column, "words")) break;
    sites.push(column);
    if (isSumOf(draft, whole, sites)) return sites;
  }
  return [];
}

/** A group may list what each of its sites needs, and then the sum. */
export function settleSites(draft: Draft): void {
  const quantity = draft.withRole("quantity");
  // Unlike the Total in each vendor's block, that of the sites stands once, and before the prices.
  const [total, ...others] = draft.meaning("total");
  const mayCount =
    total &&
    !total.given &&
    !draft.hints.products &&
    !others.some(({ heading }) => keyOf(heading.cell) === keyOf(total.heading.cell)) &&
    draft.open.some((column) => column.index > total.index && draft.holds(column, "figures"));
  const whole = quantity ?? (mayCount ? total : undefined);
  const sites = whole ? sitesOf(draft, whole) : [];
  for (const site of sites) draft.settle(site, "ignore", "it is a part of the quantity");
  if (!quantity && sites.length > 0)
    draft.guess(
      total,
      "quantity",
      "the sum of the columns before it",
      "adds up the columns before it, and was read as the quantity to buy. If that is right, call it Quantity.",
    );
}
