import { indices } from "../method/lists";
import type { Tender } from "../method/tender";
import type { Explanation, Plan } from "../planning/plan";
import type { SheetBuilder } from "./builder";
import { FORMATS, priceFormat, quantityFormat } from "./look";
import { byLot, nameWithinLot } from "./orders";
import { isRated } from "./outcome";
import type { Value } from "./sheet";
import { describeObstacle, nameOf, racesOf, reasonFor, shownPriceToWin, type Standing } from "./why";

const { words, count, quality: share } = FORMATS;
const NONE = [null, null, null, null];

function formatsOf(cells: readonly Value[]): string[] {
  const at = (column: number, format: (value: number) => string): string =>
    typeof cells[column] === "number" ? format(cells[column]) : count;
  return [
    words,
    words,
    at(2, quantityFormat),
    at(3, priceFormat),
    share,
    words,
    at(6, priceFormat),
    share,
    at(8, priceFormat),
    words,
  ];
}

/** Each line's winners beside its other offers, from the runner-up down. */
export function addAwardLines(sheet: SheetBuilder, tender: Tender, plan: Plan, { pricesToWin }: Explanation): void {
  const [raceFor, obstacle, showsQuality] = [racesOf(tender, plan), describeObstacle(tender), isRated(tender)];
  const prices = new Map(
    pricesToWin.map(({ offer, price }) => [offer, price === null ? "none" : shownPriceToWin(price)]),
  );
  const figuresOf = ({ price, quality }: Standing): Value[] => [price, showsQuality ? quality : null];
  const quality = showsQuality ? "Quality" : null;
  const headers = [
    "Line",
    "Awarded to",
    "Quantity",
    "Unit price",
    quality,
    "Other offers, best first",
    "Unit price",
    quality,
    prices.size > 0 ? "Price to win" : null,
    "Why the winner won",
  ];
  sheet.heading("Who won what, and why");
  if (prices.size > 0) sheet.note("An offer would have got something at any unit price below its price to win.");
  sheet.header(headers, formatsOf([]));

  for (const [lot, lines] of byLot(tender.products.map((product) => ({ product })))) {
    if (lot) sheet.row("group", [lot], formatsOf([]));
    for (const { product } of lines) {
      const { standings, winners, weakest, runnerUp } = raceFor(product.name);
      const losers = [true, false].flatMap((wanted) =>
        standings.filter(({ bought, isAvailable }) => !bought && isAvailable === wanted),
      );
      for (const row of indices(Math.max(winners.length, losers.length))) {
        const [winner, loser] = [winners.at(row), losers.at(row)];
        const cells: Value[] = [
          row === 0 ? nameWithinLot(product) : null,
          ...(winner ? [nameOf(winner), winner.bought?.quantity ?? null, ...figuresOf(winner)] : NONE),
          ...(loser
            ? [nameOf(loser), ...figuresOf(loser), loser.isAvailable ? (prices.get(loser.index) ?? null) : "out"]
            : NONE),
          row > 0 ? null : weakest ? reasonFor(weakest, runnerUp, obstacle) : "Nothing is bought",
        ];
        sheet.row("body", cells, formatsOf(cells), winner && { awarded: [1, 2, 3, 4] });
      }
    }
  }
}
