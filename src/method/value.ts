import { groupBy, largest, median } from "./lists";
import type { Offer, Tender } from "./tender";

/** What prices are measured against. An explanation holds it still while a price moves. */
export interface Yardstick {
  /** By product: its baseline, else the median of its list prices. */
  readonly references: ReadonlyMap<string, number>;
  /** By vendor: what its costs are divided by. 1 under best value. */
  readonly scales: ReadonlyMap<string, number>;
  /** What performance is divided by to give quality: the largest, if any is above 1. */
  readonly top: number;
}

/** Both objectives minimise (1 − λ) · cost / scale + λ · shortfall. Only this knows which of them is in use. */
export interface Valuation extends Yardstick {
  /** What performance is divided by in the objective. */
  readonly divisor: number;
  /** From 0 to 1. */
  readonly qualityOf: (offer: Offer) => number;
  /** For one unit. Best value: the quality forgone, in money. The paper: minus the performance. */
  readonly shortfallOf: (offer: Offer) => number;
  /** What one unit at the offer's price adds to the objective. */
  readonly figureOf: (offer: Offer, lambda: number) => number;
}

// The plans, the scenarios, the warnings and the sheets all ask about the same offers.
const knownMedians = new WeakMap<readonly Offer[], ReadonlyMap<string, number>>();

/** By product, for those that have an offer. */
export function medianPrices(offers: readonly Offer[]): ReadonlyMap<string, number> {
  const medians =
    knownMedians.get(offers) ??
    new Map(
      [...groupBy(offers, ({ product }) => product)].map(([product, own]) => [
        product,
        median(own.map(({ price }) => price)),
      ]),
    );
  knownMedians.set(offers, medians);
  return medians;
}

export function yardstickOf({ products, offers, settings }: Tender): Yardstick {
  const medians = medianPrices(offers);
  const highest = new Map<string, number>();
  for (const { vendor, price } of offers) if (price > (highest.get(vendor) ?? -1)) highest.set(vendor, price);
  const overall = largest([...highest.values()]);
  const scaleAt = (own: number): number =>
    settings.objective === "best value" ? 1 : (settings.scaling === "overall" ? overall : own) || 1;
  return {
    references: new Map(products.map(({ name, baseline }) => [name, baseline ?? medians.get(name) ?? 0])),
    scales: new Map([...highest].map(([vendor, own]) => [vendor, scaleAt(own)])),
    top: offers.reduce((most, { performance }) => Math.max(most, performance), 1),
  };
}

export function valuationOf(tender: Tender, { references, scales, top }: Yardstick = yardstickOf(tender)): Valuation {
  const isBestValue = tender.settings.objective === "best value";
  const qualityOf = ({ performance }: Offer): number => performance / top;
  const shortfallOf = isBestValue
    ? (offer: Offer): number => (references.get(offer.product) ?? 0) * (1 - qualityOf(offer))
    : ({ performance }: Offer): number => -performance;
  return {
    references,
    scales,
    top,
    divisor: isBestValue ? top : 1,
    qualityOf,
    shortfallOf,
    figureOf: (offer, lambda) =>
      ((1 - lambda) * offer.price) / (scales.get(offer.vendor) ?? 1) + lambda * shortfallOf(offer),
  };
}
