import { groupBy, median } from "../../method/lists";
import { formatNumber } from "../../method/words";
import type { OfferRecord } from "../bids/records";
import type { Problems } from "../problems";

const MIN_LINES = 3;
/** Rivals are seldom this far apart on most of their lines. */
const UNLIKE = 4;

/** A vendor whose prices, once converted, are a fraction of its rivals' may have quoted for another unit or currency. */
export function reportUnlikePrices(
  offers: readonly OfferRecord[],
  prices: readonly number[],
  problems: Problems,
): void {
  const priced = [...offers.keys()].filter((offer) => prices[offer] > 0);
  const ratios = new Float64Array(offers.length).fill(NaN);
  for (const rivals of groupBy(priced, (offer) => offers[offer].product.key).values()) {
    const usual = rivals.map((offer) => prices[offer]).sort((a, b) => a - b)[rivals.length >> 1];
    if (rivals.length > 1) for (const offer of rivals) ratios[offer] = prices[offer] / usual;
  }
  const compared = priced.filter((offer) => ratios[offer] > 0);
  for (const own of groupBy(compared, (offer) => offers[offer].vendor.key).values()) {
    const ratio = median(own.map((offer) => ratios[offer]));
    const times = Math.max(ratio, 1 / ratio);
    if (own.length < MIN_LINES || times < UNLIKE) continue;
    const { vendor, price } = offers[own[0]];
    problems.warning(
      `The prices of ${vendor.text} are about ${formatNumber(Number(times.toPrecision(2)))} times ${ratio > 1 ? "higher" : "lower"} than its rivals'. See that all are for the same unit and in the same currency.`,
      price.place,
    );
  }
}
