import { groupBy, indices, largest, median } from "./lists";
import { objectiveOf, type Objective } from "./objective";
import { clausesOf, type Offer, type Tender } from "./tender";

/** What prices are measured against. An explanation holds it still while a price moves. */
export interface Yardstick {
  /** By product: its baseline, else the median of its list prices. */
  readonly references: ReadonlyMap<string, number>;
  /** By vendor: what its costs are divided by. 1 under best value. */
  readonly scales: ReadonlyMap<string, number>;
  /** What performance is divided by to give quality: the largest, if any is above 1. */
  readonly top: number;
}

/** The tender's objective, applied to its offers. */
export interface Valuation extends Yardstick {
  readonly objective: Objective;
  /** What performance is divided by in the objective. */
  readonly divisor: number;
  /** From 0 to 1. */
  readonly qualityOf: (offer: Offer) => number;
  /** For one unit. Best value: the quality forgone, in money. The paper: minus the performance. */
  readonly shortfallOf: (offer: Pick<Offer, "product" | "performance">) => number;
  /** The share of what is spent on the offer that is weighed and never paid. It may be negative. */
  readonly loadingOf: (offer: Offer) => number;
  /** What one unit at the offer's price adds to the objective. */
  readonly figureOf: (offer: Offer, lambda: number) => number;
}

// The plans, the scenarios, the warnings and the sheets all ask about the same offers.
const knownGroups = new WeakMap<readonly Offer[], ReadonlyMap<string, readonly number[]>>();
const knownMedians = new WeakMap<readonly Offer[], ReadonlyMap<string, number>>();

/** The offers' indices, for each product that has any. */
export function offersByProduct(offers: readonly Offer[]): ReadonlyMap<string, readonly number[]> {
  const groups = knownGroups.get(offers) ?? groupBy(indices(offers.length), (offer) => offers[offer].product);
  knownGroups.set(offers, groups);
  return groups;
}

/** By product, for those that have an offer. */
export function medianPrices(offers: readonly Offer[]): ReadonlyMap<string, number> {
  const medians =
    knownMedians.get(offers) ??
    new Map(
      [...offersByProduct(offers)].map(([product, own]) => [product, median(own.map((offer) => offers[offer].price))]),
    );
  knownMedians.set(offers, medians);
  return medians;
}

export function yardstickOf({ products, offers, settings }: Tender): Yardstick {
  const medians = medianPrices(offers);
  const highest = new Map<string, number>();
  let top = 1;
  offers.forEach(({ vendor, price, performance }) => {
    if (price > (highest.get(vendor) ?? -1)) highest.set(vendor, price);
    if (performance > top) top = performance;
  });
  const overall = largest([...highest.values()]);
  const scaleAt = (own: number): number => objectiveOf(settings).scaleOf({ own, overall }, settings);
  return {
    references: new Map(products.map(({ name, baseline }) => [name, baseline ?? medians.get(name) ?? 0])),
    scales: new Map([...highest].map(([vendor, own]) => [vendor, scaleAt(own)])),
    top,
  };
}

/** What a Discount rate takes off an offer, as a share of its price: zero or negative. */
export function presentValueShareOf({ price, charges }: Offer): number {
  return charges?.presentValue && price > 0 ? charges.presentValue / price : 0;
}

function loadingsOf(tender: Tender): Valuation["loadingOf"] {
  const shares = clausesOf(tender, "Adjustments").flatMap(({ vendors, within, share }) => {
    const products = within && new Set(within.members);
    return share === 0 ? [] : vendors.members.map((vendor) => ({ vendor, products, share }));
  });
  if (shares.length === 0) return presentValueShareOf;
  const byVendor = groupBy(shares, ({ vendor }) => vendor);
  return (offer) =>
    (byVendor.get(offer.vendor) ?? []).reduce(
      (total, { products, share }) => (products?.has(offer.product) === false ? total : total + share),
      presentValueShareOf(offer),
    );
}

export function valuationOf(tender: Tender, { references, scales, top }: Yardstick = yardstickOf(tender)): Valuation {
  const objective = objectiveOf(tender.settings);
  const divisor = objective.divisorOf(top);
  const loadingOf = loadingsOf(tender);
  const shortfallOf: Valuation["shortfallOf"] = ({ product, performance }) =>
    objective.shortfallOf(performance / divisor, references.get(product) ?? 0);
  return {
    references,
    scales,
    top,
    objective,
    divisor,
    qualityOf: ({ performance }) => performance / top,
    shortfallOf,
    loadingOf,
    figureOf: (offer, lambda) =>
      ((1 - lambda) * offer.price * (1 + loadingOf(offer))) / (scales.get(offer.vendor) ?? 1) +
      lambda * shortfallOf(offer),
  };
}
