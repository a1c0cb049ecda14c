import { priceProblem } from "../../problems/prices";
import type { Datum } from "../bids/records";
import { isUnlimited, quoted } from "../cells/cells";
import { textOf } from "../cells/names";
import { isWordFor } from "../lexicon/words";
import type { Problems } from "../problems";

const AT_HAND = /^(y|yes|true|(in|ex|from)[ -]stock|stock(ed)?|available|immediate(ly)?|now)$/i;
const NONE = /^(n|no|false|(out of|not in|no) stock|sold out|not available|unavailable|discontinued)$/i;
const LATER =
  /^((in|within|about|approx\.?|ca\.?) )?\d+( ?(\p{Pd}|to) ?\d+)? ?((working|business) )?(days?|weeks?|wks?|months?|hours?|hrs?)( aro)?$|^(on )?back-? ?order(ed)?$|^(made )?to order$/iu;

const saysNone = (words: string): boolean =>
  NONE.test(words) || (!LATER.test(words) && !/\d/.test(words) && isWordFor(words, "no", "gone"));
const saysAtHand = (words: string): boolean =>
  AT_HAND.test(words) || (!/\d/.test(words) && isWordFor(words, "yes", "stock", "unlimited"));

export function tellsStock(words: string): boolean {
  return saysNone(words) || LATER.test(words) || saysAtHand(words);
}

/** A column such as Availability may answer in words. Null if the stock is to be read as a figure. */
export function stockInWords(stock: Datum | undefined, problems: Problems): number | null {
  if (!stock || isUnlimited(stock.cell)) return Infinity;
  if (typeof stock.cell === "number") return null;
  const words = textOf(stock.cell);
  if (saysNone(words)) {
    problems.group(priceProblem("no-stock-in-words", stock.place, quoted(stock.cell)));
    return 0;
  }
  if (LATER.test(words)) {
    problems.group(priceProblem("stock-comes-later", stock.place, quoted(stock.cell)));
    return Infinity;
  }
  return saysAtHand(words) ? Infinity : null;
}
