import type { Cell } from "../cells/cells";
import { textOf } from "../cells/names";
import { unitOf } from "../cells/units";
import { roundingOf } from "./columnFigures";
import type { Series } from "./derived";
import type { Draft, DraftColumn } from "./draft";

/** Such as "Case price", beside which a Pack size is what the pack holds, and no multiple in which to order. */
export function isPerPack(heading: Cell): boolean {
  return /\b(pack|package|pkg|box|case|carton|uom)\b/i.test(textOf(heading));
}

function countsIn(draft: Draft, column: DraftColumn): Series {
  if (draft.holds(column, "figures")) return draft.seriesOf(column);
  return draft.cellsOf(column).map((cell) => unitOf(textOf(cell)).size);
}

/** Of two prices, the one for the whole pack, if it is the other times what the pack holds. It is the less rounded. */
export function packPriceAmong(draft: Draft, prices: readonly DraftColumn[]): DraftColumn | undefined {
  const [[pack], [piece, another]] = [true, false].map((wanted) =>
    prices.filter(({ heading }) => isPerPack(heading.cell) === wanted),
  );
  if (!pack || !piece || another) return undefined;
  const [packs, pieces] = [pack, piece].map((column) => draft.seriesOf(column));
  const rows = [...packs.keys()].filter((row) => packs[row] > 0 && pieces[row] > 0);
  const explains = (counts: Series): boolean =>
    rows.filter((row) => Math.abs(packs[row] - pieces[row] * counts[row]) <= roundingOf(counts[row], packs[row]))
      .length >
    0.7 * rows.length;
  const counting = draft
    .meaning("pack size", "units per pack", "unit")
    .filter(({ owner }) => !owner || owner === pack.owner);
  return counting.some((column) => explains(countsIn(draft, column))) ? pack : undefined;
}

/** To be called once the prices are settled, and before the further roles are. */
export function rereadPackSizes(draft: Draft): void {
  for (const { owner, role, heading } of draft.columns) {
    if (role !== "price" || !isPerPack(heading.cell)) continue;
    const own = (meaning: "pack size" | "units per pack"): DraftColumn[] =>
      draft.meaning(meaning).filter((column) => column.owner === owner);
    if (own("units per pack").length > 0) continue;
    for (const column of own("pack size").filter(({ given }) => !given))
      column.sense = { meaning: "units per pack", rank: column.sense?.rank ?? 0 };
  }
}
