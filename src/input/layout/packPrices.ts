import type { Cell } from "../cells/cells";
import { textOf } from "../cells/names";
import { unitOf } from "../cells/units";
import { comesTo } from "./columnFigures";
import type { Series } from "./derived";
import type { Draft, DraftColumn } from "./draft";

/** Such as "Case price", beside which a Pack size is what the pack holds, and no multiple in which to order. */
export function isPerPack(heading: Cell): boolean {
  return /\b(pack|package|pkg|box|case|carton|uom)\b/i.test(textOf(heading));
}

export function mentionsPiece(heading: Cell): boolean {
  return /\b(each|ea|piece)\b/i.test(textOf(heading));
}

function countsIn(draft: Draft, column: DraftColumn): Series {
  if (draft.holds(column, "figures")) return draft.seriesOf(column);
  return draft.cellsOf(column).map((cell) => unitOf(textOf(cell)).size);
}

/**
 * Whether one of the columns beside a price says what a pack holds, as shown by a sum that `comesOut` with it on most
 * rows. That column is then read so.
 */
function settleCount(
  draft: Draft,
  price: DraftColumn,
  isTold: (row: number) => boolean,
  comesOut: (row: number, count: number) => boolean,
): boolean {
  const mayCount = ({ sense, owner, given }: DraftColumn): boolean =>
    (owner === price.owner || (!owner && !price.owner?.name)) &&
    (!sense ||
      ["pack size", "units per pack", "unit"].includes(sense.meaning) ||
      (sense.meaning === "aside" && !given));
  const column = draft.open.filter(mayCount).find((other) => {
    const counts = countsIn(draft, other);
    const rows = [...counts.keys()].filter((row) => isTold(row) && counts[row] > 1 && counts[row] % 1 === 0);
    return rows.length > 1 && rows.filter((row) => comesOut(row, counts[row])).length > 0.7 * rows.length;
  });
  if (column && draft.holds(column, "figures") && !column.given) {
    column.owner = price.owner;
    draft.settle(column, "units per pack", "the prices beside it show it");
  }
  return column !== undefined;
}

/** Of two prices, the one for the whole pack, if it is the other times what the pack holds. It is the less rounded. */
export function packPriceAmong(draft: Draft, prices: readonly DraftColumn[]): DraftColumn | undefined {
  if (prices.length !== 2) return undefined;
  return prices.find((pack, at) => {
    const [packs, pieces] = [pack, prices[1 - at]].map((column) => draft.seriesOf(column));
    return settleCount(
      draft,
      pack,
      (row) => packs[row] > 0 && pieces[row] > 0,
      (row, count) => comesTo(pieces[row], count, packs[row]),
    );
  });
}

/** Whether a price's totals are for as many packs as the quantity takes, whole ones or not. */
function settleCountByTotal(draft: Draft, price: DraftColumn): boolean {
  const total = draft.columns.find(({ role, owner }) => role === "total" && owner === price.owner);
  const quantity = draft.withRole("quantity");
  if (!total || !quantity) return false;
  const [prices, totals, quantities] = [price, total, quantity].map((column) => draft.seriesOf(column));
  const comesOut = (row: number, packs: number): boolean => comesTo(prices[row], packs, totals[row]);
  return settleCount(
    draft,
    price,
    (row) => prices[row] > 0 && totals[row] > 0 && quantities[row] > 0,
    (row, count) =>
      !comesOut(row, quantities[row]) &&
      (comesOut(row, quantities[row] / count) || comesOut(row, Math.ceil(quantities[row] / count))),
  );
}

/** To be called once the prices are settled, and before the further roles are. */
export function rereadPackSizes(draft: Draft): void {
  for (const price of draft.columns.filter(({ role, owner }) => role === "price" && owner?.kind === "vendor")) {
    const own = draft.columns.filter(({ owner }) => owner === price.owner);
    const hasCount = own.some(({ role, sense }) => (role ?? sense?.meaning) === "units per pack");
    if (hasCount || settleCountByTotal(draft, price) || !isPerPack(price.heading.cell)) continue;
    for (const column of own.filter(({ role, sense, given }) => !role && !given && sense?.meaning === "pack size"))
      column.sense = { meaning: "units per pack", rank: column.sense?.rank ?? 0 };
  }
}
