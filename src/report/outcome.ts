import { sum } from "../method/lists";
import type { Offer, Tender } from "../method/tender";
import { formatDecimals, formatNumber, formatShare } from "../method/words";
import { isSameOrder } from "../planning/model/tally";
import type { Order, Plan } from "../planning/plan";

let tinyPrice: Intl.NumberFormat | undefined;

/** Keeps the fractions of a cent that consumables are priced in. */
export function formatPrice(price: number): string {
  if (price === 0 || !(Math.abs(price) < 0.01)) return formatDecimals(price, 2, 4);
  return (tinyPrice ??= new Intl.NumberFormat("en", { maximumSignificantDigits: 3 })).format(price);
}

/** Not "70% price, 30% quality", which buyers know as a points formula. */
export function describeRatio(lambda: number): string {
  return `${formatShare(lambda)} weight on quality`;
}

/** As a share of the reference price, for a λ below 1. */
export function worthOfTenPoints(lambda: number): string {
  return formatShare(Math.round((100 * lambda) / (1 - lambda)) / 1000);
}

export function describeBalance({ settings }: Tender, lambda: number): string {
  return settings.objective === "paper" ? `λ = ${formatNumber(lambda)}` : describeRatio(lambda);
}

/** Whether any offer performs better than another. If not, the ratio of price to quality changes nothing. */
export function isRated({ offers }: Tender): boolean {
  return offers.some(({ performance }) => performance !== offers[0].performance);
}

/** Whether any of some plans is chosen by more than what is paid. */
export function isWeighed(plans: readonly Pick<Order, "cost" | "evaluated">[]): boolean {
  return plans.some(({ cost, evaluated }) => Math.abs(evaluated - cost) >= 0.005);
}

/** The same, or a rival's bid was adjusted. */
export function isByEvaluatedCost({ clauses }: Tender, plan: Plan): boolean {
  return isWeighed([plan]) || clauses.some(({ rule }) => rule === "Adjustments");
}

/** The plans in runs of neighbours that buy the same. */
export function distinctPlans(plans: readonly Plan[]): Plan[][] {
  const runs: Plan[][] = [];
  for (const plan of plans) {
    const last = runs.at(-1);
    if (last && isSameOrder(last[0], plan)) last.push(plan);
    else runs.push([plan]);
  }
  return runs;
}

export interface Saving {
  readonly baseline: number;
  /** Negative if the order costs more. */
  readonly amount: number;
  /** How many lines have a baseline. */
  readonly lines: number;
}

/** Over the lines that have a baseline, fixed costs and rebates included. Null if none has. */
export function savingOf({ products }: Tender, { lines, cost, filledIn }: Order): Saving | null {
  // A line that is not ordered saves nothing.
  const unordered = new Set(filledIn.map(({ product }) => product));
  const compared = products.filter(({ name, baseline }) => baseline !== undefined && !unordered.has(name));
  if (compared.length === 0) return null;
  const names = new Set(compared.map(({ name }) => name));
  const baseline = sum(compared.map(({ min, baseline: price = 0 }) => min * price));
  const apart = sum(lines.filter(({ product }) => !names.has(product)).map((line) => line.cost));
  return { baseline, amount: baseline - (cost - apart), lines: compared.length };
}

/** A quantity as its vendor quoted it: "3 × Box of 100 at 12.50 USD". Null if the vendor's terms are the plan's. */
export function describeQuote({ quote }: Offer, quantity: number): string | null {
  if (!quote) return null;
  const { unit, size, price, per, currency } = quote;
  const amount = [formatNumber(quantity / size), unit].filter(Boolean).join(" × ");
  return `${amount} at ${formatPrice(price)}${currency && ` ${currency}`}${per === 1 ? "" : ` per ${formatNumber(per)}`}`;
}
