import { groupBy } from "../../method/lists";
import { counted } from "../../method/words";
import { isBlank, isNothing, isOdd, quoted, type Cell } from "../cells/cells";
import type { Name } from "../cells/names";
import { parseNumberText } from "../cells/numberText";
import type { Problems } from "../problems";
import type { Datum, PriceDatum } from "./records";
import type { PriceRule } from "./rows";

function priced({ cell, place, headers, format, figures }: Datum, basis: PriceDatum["basis"]): PriceDatum {
  return { cell: basis === "free" ? 0 : cell, place, headers, format, figures, basis };
}

/** In Offers and Prices, whatever is not empty is meant as a price. */
export const listedPrice: PriceRule = (price, total, vendor, row) => {
  if (!vendor || total) return new BidPrices().rule(price, total, vendor, row);
  return price && !isNothing(price.cell) ? priced(price, "unit") : null;
};

const FREE =
  /^\W*(inc|incl|included|inclusive|(inc|incl\.?|included) (above|below|in\b.*|with\b.*)|free|free of charge|f\.?o\.?c|no (charge|cost)|n\/c|gratis|complimentary)\W*$/i;

/** `unclear` is a no-bid that the vendor may not have meant as one. */
function kindOf(cell: Cell): "figure" | "free" | "none" | "unclear" {
  if (typeof cell === "number") return cell === 0 ? "unclear" : "figure";
  if (isOdd(cell)) return cell.text === "#N/A" ? "unclear" : "figure";
  if (isNothing(cell) || (typeof cell === "string" && /^[\s\p{Sc}_\p{Pd}]*$/u.test(cell))) return "none";
  if (typeof cell !== "string") return "figure";
  if (FREE.test(cell)) return "free";
  if (!/\p{Nd}/u.test(cell)) return "unclear";
  return /[1-9]/.test(cell.normalize("NFKC")) || !parseNumberText(cell) ? "figure" : "unclear";
}

/** Reads the price cells of bid tables, and remembers the unclear ones. */
export class BidPrices {
  private readonly unclear: { readonly vendor: Name; readonly datum: Datum; readonly row: string }[] = [];

  readonly rule: PriceRule = (price, total, vendor, row) => {
    const [own, whole] = [price, total].map((datum) => (datum ? kindOf(datum.cell) : "none"));
    if (price && own === "figure") return priced(price, "unit");
    // A total that multiplies "no bid" shows an error.
    const isFollowing = price && total && !isBlank(price.cell) && isOdd(total.cell);
    if (total && whole === "figure" && !isFollowing && own !== "free") return priced(total, "total");
    const free = own === "free" ? price : whole === "free" ? total : undefined;
    if (free) return vendor && priced(free, "free");
    const datum = price ? own === "unclear" && price : whole === "unclear" && total;
    if (datum && vendor) this.unclear.push({ vendor, datum, row: `${datum.place?.sheet}\n${row}` });
    return null;
  };

  /** One warning for each vendor, over the cells that `counts`. */
  report(counts: (row: string, vendor: Name) => boolean, problems: Problems): void {
    const counting = this.unclear.filter(({ row, vendor }) => counts(row, vendor));
    for (const own of groupBy(counting, ({ vendor }) => vendor.key).values()) {
      const [{ vendor, datum }] = own;
      const more =
        own.length > 1 ? `, and so ${own.length > 2 ? "were" : "was"} ${counted(own.length - 1, "more cell")}` : "";
      problems.warning(
        `${quoted(datum.cell)} from ${vendor.text} was read as no bid${more}. If it is meant to be free, enter the word included.`,
        datum.place,
        own.map((other) => other.datum.place),
      );
    }
  }
}
