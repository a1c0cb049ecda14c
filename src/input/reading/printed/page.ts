import { isPlaceholder, looksLikeFirm } from "../../lexicon/firms";
import { likeness } from "../evidence/likeness";
import type { Grid } from "../grid";
import { guessOf, headerOf, listsGoods, namesVendors, sceneWithin, type Guess, type Search } from "../guess";
import { weigh, type Weighed } from "../propose/candidate";
import { isHinted, isMeant } from "../propose/columns";
import type { Bid } from "../propose/fields";
import { areaOf, type Frame } from "../propose/frames";
import { weighPrinted } from "./quote";
import { gapAfter } from "./rows";

/** Whether a table is one vendor's printed quote, and no bid table that was printed. */
export function isOneQuote({ best: { scene, bids, outline } }: Weighed): boolean {
  const { vendor, lines } = outline;
  if (!scene.grid.block.file?.isPdf || scene.isAcross || (vendor && (isMeant(vendor, "vendor") || vendor.pin)))
    return false;
  const [prices, totals] = [["price"] as const, ["total", "amount"] as const].map((meanings) =>
    scene.columns.filter((column) => column.isNumeric && isMeant(column, ...meanings)),
  );
  const price = prices?.length === 1 && totals?.length === 1 ? prices[0] : undefined;
  // Beside one price and one amount, other figures are weights or the like, unless they follow that price.
  const isRival = ({ group: { name, isLone }, prices: own }: Bid): boolean =>
    !isLone ||
    looksLikeFirm(name) ||
    (isPlaceholder(name) && /\d|\s\p{Lu}$/u.test(name)) ||
    (!isHinted(scene.say(name), "price", "total", "amount", "tax", "discount", "freight", "quantity", "figure") &&
      (!price || likeness(price.values, own ?? [], lines) === 1));
  return bids.filter(isRival).length < 2;
}

/** A printed table goes on to the empty row under it, since a total may stand there alone. */
function cutAtGaps(grid: Grid, frames: readonly Frame[]): Frame[] {
  const tops = frames.map(({ top, header: [first = top] }, i) => {
    const gap = gapAfter(top - 1, grid);
    return i > 0 && gap < first ? gap : top;
  });
  return frames.map((frame, i) =>
    frame.left > 0 || frame.right < grid.width
      ? frame
      : { ...frame, top: tops[i] ?? frame.top, end: tops[i + 1] ?? frame.end },
  );
}

/** Each list of goods, with the frames under it. Those over the first list go with that. */
function partsOf(grid: Grid, frames: readonly Frame[]): Frame[][] {
  const parts: Frame[][] = [];
  for (const frame of frames) {
    const open = parts.at(-1);
    if (open && !(listsGoods(grid, frame) && open.some((own) => listsGoods(grid, own)))) open.push(frame);
    else parts.push([frame]);
  }
  return parts;
}

/**
 * The tables of a PDF. A quote's totals may stand in boxes of their own, or under a table of its taxes, so those are
 * read with it if it then adds up. `each` reads a frame alone.
 */
export function balancedIn(
  grid: Grid,
  frames: readonly Frame[],
  search: Search,
  each: (frame: Frame) => Guess,
): Guess[] {
  const parts = partsOf(grid, cutAtGaps(grid, frames));
  return parts.flatMap((part) => {
    const alone = part.map(each);
    const [top = 0, end = grid.height] = [part[0]?.top, part.at(-1)?.end];
    const lists = part.filter((frame) => listsGoods(grid, frame));
    const hasRivals = alone.some(
      (guess, i) => namesVendors(guess) && (part[i]?.anchor ?? 0) <= (lists[0]?.anchor ?? Infinity),
    );
    if (hasRivals || (part.length === 1 && (lists.length > 0 || alone[0]?.isBalanced))) return alone;
    // What was taken for a header may be the letterhead, or the first line.
    const unheaded = { top, end, left: 0, right: grid.width, header: [], anchor: -1, repeats: [] };
    for (const frame of lists.length > 0 ? lists : [...part, unheaded]) {
      const whole = { ...frame, top, end };
      const placed = { area: areaOf(grid, whole), isAcross: false, sharesSheet: parts.length > 1 };
      const scene = sceneWithin(placed, search, headerOf(whole));
      const printed = isOneQuote(weigh(scene, false)) ? weighPrinted(scene, search.block) : null;
      if (printed?.isBalanced) return guessOf(printed, "", search.block);
    }
    return alone;
  });
}
