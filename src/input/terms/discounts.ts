import { addressOf, type Place } from "../../method/problem";
import { byLevel, LEVELS, type Clause } from "../../method/tender";
import { formatNumber } from "../../method/words";
import type { Context } from "../context";
import { MIN, PRICE, QUANTITY, wording } from "../layout/headers";
import { readList } from "../layout/list";
import { firstSpellings, reportLack } from "../cells/names";
import type { Catalogue } from "../bids/offerFigures";
import { describeNames, NAME_FIELDS, offerKey, offerNamesIn } from "../bids/offerNames";
import { UNIT_PRICE } from "../bids/offers";

const FIELDS = {
  ...NAME_FIELDS,
  from: {
    title: "From quantity",
    words: wording(
      `from ${QUANTITY}?|${QUANTITY} from`,
      `${MIN}(order)?${QUANTITY}?|(${QUANTITY}|price)? (break|threshold) ${QUANTITY}?|${QUANTITY}`,
    ),
    required: true,
  },
  price: { title: "Price", words: PRICE, required: true },
};

export function readDiscounts({ prices, listings, products }: Catalogue, context: Context): Clause[] {
  const { problems } = context;
  const table = context.table("Discounts");
  const list = table && readList(table, FIELDS, problems);
  if (!list || list.rows.length === 0) return [];
  const namesAt = offerNamesIn(list, products, problems);
  const offers = new Map(listings.map((listing, offer) => [offerKey(listing), offer]));
  const known = byLevel((level) => firstSpellings(prices.named.map((names) => names[level])));
  const steps = new Map<string, Place | null>();

  return list.rows.flatMap((row): Clause[] => {
    const names = list.isEmpty(row, "from", "price") ? null : namesAt(row);
    if (!names) return [];
    const [fromEntry, priceEntry] = [list.entry(row, "from"), list.entry(row, "price")];
    const from = list.figures.required(fromEntry, { what: "From quantity", kind: "count", min: 1 });
    const price = list.figures.required(priceEntry, UNIT_PRICE);
    const offer = offers.get(offerKey(names));
    if (offer === undefined) {
      const unknown = LEVELS.filter((level) => names[level].key !== "" && !known[level].has(names[level].key));
      for (const level of unknown)
        reportLack(names[level], { what: level, input: prices.table.name, has: known[level] }, problems);
      if (unknown.length === 0 && products.has(names.product.key)) {
        problems.error(
          `${prices.table.name} has no price for ${describeNames(names)}. Check the product, brand and vendor, or add the offer.`,
          names.product.place,
        );
      }
      return [];
    }
    const step = `${offer} ${from}`;
    const first = steps.get(step);
    if (first && from > 0) {
      problems.error(
        `${describeNames(names)} has two prices from ${formatNumber(from)} units: here and at ${addressOf(first)}. Remove one.`,
        fromEntry.place,
      );
    } else steps.set(step, fromEntry.place);
    if (price > listings[offer].price)
      problems.warning(`This discount price is above the list price of ${describeNames(names)}.`, priceEntry.place);
    if (price === 0)
      problems.warning(
        `A price of 0 makes ${describeNames(names)} free from ${formatNumber(from)} units.`,
        priceEntry.place,
      );
    return [{ rule: "Discounts", offer, from, price, cell: fromEntry.place }];
  });
}
