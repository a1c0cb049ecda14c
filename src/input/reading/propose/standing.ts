import { distinct } from "../../../method/lists";
import { currencyOfFormat } from "../../cells/formats";
import { keyOf } from "../../cells/names";
import { parseNumberText } from "../../cells/numberText";
import { looksLikeFirm } from "../../lexicon/firms";
import { isWordFor } from "../../lexicon/words";
import { ALIKE, likeness } from "../evidence/likeness";
import { isMoney } from "../roles";
import type { Candidate } from "./candidate";
import { isHinted, type Column, type Scene } from "./columns";
import { sumsUnder } from "./fields";
import { shareOf } from "./outlines";

/** How surely a table holds prices: not at all, by figures that move together, by its shape, or by words or sums. */
export const STANDING = { none: 0, figures: 1, shape: 2, sure: 3, given: 4 } as const;

const LONGEST_TITLE = 30;

/** Sums without quantities are mostly expenses or the like, but not in a PDF or under the title "Quotation". */
function isCalledQuote({ grid, anchor, area }: Scene): boolean {
  const isTitle = (text: string): boolean => text.length < LONGEST_TITLE && isWordFor(text, "bid");
  const titles = grid.rowsFrom(0, anchor).flatMap((row) => grid.columns.map((column) => grid.words(row, column)));
  return grid.block.file?.isPdf === true || [area.sheet, ...titles].some(isTitle);
}

export function standingOf(candidate: Candidate): number {
  const { scene, outline, bids, columns } = candidate;
  const { grid, hints } = scene;
  const money = scene.columns.filter(({ index, figures }) => isMoney(columns[index]?.role ?? "ignore") && figures > 0);
  if (money.some(({ pin }) => pin) || hints.holdsPrices)
    return money.some(({ pin }) => pin?.source) ? STANDING.given : STANDING.sure;
  if (money.length === 0) return STANDING.none;
  const isCurrency = ({ index }: Column): boolean =>
    outline.lines.slice(0, 5).some((row) => {
      const { cell, format } = grid.entry(row, index);
      return typeof cell === "string"
        ? Boolean(parseNumberText(cell)?.currency)
        : Boolean(format && currencyOfFormat(format));
    });
  const members = bids.flatMap(({ group }) => group.members).filter(({ column }) => money.includes(column));
  const isNamed = (name: string): boolean => looksLikeFirm(name) || hints.vendors.has(keyOf(name));
  const hasRivals = bids.length > 1 || outline.vendor !== null;
  const isSaid = [...members, ...money].some(
    (said) =>
      isHinted(said, "price", "baseline") ||
      (isHinted(said, "total", "amount") && (hasRivals || outline.quantity !== null || isCalledQuote(scene))),
  );
  const isProved = bids.some(
    (bid) =>
      bid.isProved || (bid.price && !candidate.extensions.isTrivial && sumsUnder(bid.price, candidate).isExtended),
  );
  const firms = shareOf(
    outline.vendor ? distinct(outline.vendor.sample) : bids.map(({ group }) => group.name),
    isNamed,
  );
  if (isSaid || isProved || firms >= 0.5 || money.some(isCurrency)) return STANDING.sure;
  const isCounted = outline.quantity
    ? isHinted(outline.quantity, "quantity") || outline.quantity.pin
    : hints.products !== null;
  if (isCounted && outline.product && (isHinted(outline.product, "product") || hasRivals)) return STANDING.shape;
  const [first, ...others] = bids;
  // Fewer than four lines cannot show more than that the figures are of one size.
  const isOfGoods = outline.product?.sense?.meaning === "product" && outline.product.sense.rank < 2 && !scene.isAcross;
  const least = isOfGoods && outline.lines.length < 4 ? ALIKE : 1;
  return outline.product &&
    others.some(({ prices }) => likeness(first?.prices ?? [], prices ?? [], outline.lines) >= least)
    ? STANDING.figures
    : STANDING.none;
}
