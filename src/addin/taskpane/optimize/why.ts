import { bestBy } from "../../../method/lists";
import { excludedVendors, type Offer, type Tender } from "../../../method/tender";
import { valuationOf } from "../../../method/value";
import { allOf, formatNumber } from "../../../method/words";
import type { Line, Plan } from "../../../planning/plan";
import { formatPrice } from "../../../report/outcome";
import type { Result } from "../../../report/result";
import { describeBalance } from "../wording";

/** How one offer for a line stands in a plan. */
export interface Standing {
  /** Into the tender's offers. */
  readonly index: number;
  readonly offer: Offer;
  readonly bought: Line | undefined;
  /** What a unit costs: after discounts if it is bought. */
  readonly price: number;
  readonly quality: number;
  /** What a unit adds to the objective at that price. Less is better. */
  readonly figure: number;
}

/** Those that are bought, and then the rest, each the best first. */
export function standingsOf(tender: Tender, { lines, lambda }: Plan, product: string): Standing[] {
  const { qualityOf, figureOf } = valuationOf(tender);
  const own = lines.filter((line) => line.product === product);
  return tender.offers
    .flatMap((offer, index): Standing[] => {
      if (offer.product !== product) return [];
      const bought = own.find((line) => line.offer === index);
      const price = bought ? bought.cost / bought.quantity : offer.price;
      return [
        { index, offer, bought, price, quality: qualityOf(offer), figure: figureOf({ ...offer, price }, lambda) },
      ];
    })
    .sort((a, b) => Number(!a.bought) - Number(!b.bought) || a.figure - b.figure || a.price - b.price);
}

export function nameOf({ offer: { vendor, brand } }: Standing): string {
  return brand ? `${vendor} (${brand})` : vendor;
}

function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}

function describeDifference(rival: Standing, winner: Standing): string {
  const [dearer, points] = [rival.price - winner.price, Math.round(1000 * (rival.quality - winner.quality)) / 10];
  const price = isSame(rival.price, winner.price)
    ? "asks the same"
    : `asks ${formatPrice(Math.abs(dearer))} ${dearer > 0 ? "more" : "less"} a unit`;
  const quality = `${formatNumber(Math.abs(points))} points ${points > 0 ? "better" : "worse"} in quality`;
  return points === 0 ? price : `${price} and is ${quality}`;
}

/** The highest price at which the rival would get something. Null if none would do, and undefined if that is not known. */
function priceToWin(
  { tender }: Result,
  { lambda }: Plan,
  rival: Standing,
  standings: readonly Standing[],
): number | null | undefined {
  if (tender.clauses.length > 0 || tender.settings.budget !== null || lambda === 1) return undefined;
  const bought = standings.filter((standing) => standing.bought);
  const units = bought.reduce((total, standing) => total + (standing.bought?.quantity ?? 0), 0);
  const hasRoom = units < (tender.products.find(({ name }) => name === rival.offer.product)?.max ?? 0);
  const toBeat = Math.max(hasRoom ? 0 : -Infinity, ...bought.map(({ figure }) => figure));
  const scale = valuationOf(tender).scales.get(rival.offer.vendor) ?? 1;
  const price = rival.price - ((rival.figure - toBeat) * scale) / (1 - lambda);
  // Rounded down, so that every price below the one shown wins.
  const scaleShown = price < 1 ? 1e4 : 100;
  return price > 0 ? Math.floor(price * scaleShown + 1e-6) / scaleShown : null;
}

/** The runner-up, how it differs from the weakest offer that is bought, and what would have changed the outcome. */
export function whyThisVendor(result: Result, plan: Plan, standings: readonly Standing[]): string {
  const winners = standings.filter(({ bought }) => bought);
  const weakest = bestBy(winners, ({ figure }) => figure);
  if (!weakest) return "Nothing of this line is needed, and no offer is worth buying.";
  const excluded = excludedVendors(result.tender);
  const rival = standings.find(({ bought, offer }) => !bought && offer.stock > 0 && !excluded.has(offer.vendor));
  const isShared = winners.length > 1;
  const lead = isShared
    ? `${allOf(winners.map(nameOf))} share this line.`
    : `${nameOf(weakest)} wins at ${formatPrice(weakest.price)}.`;
  if (!rival) return `${lead} No other offer is available.`;

  const against = isShared ? `Against ${nameOf(weakest)}, the` : "The";
  const comparison = `${lead} ${against} runner-up, ${nameOf(rival)}, ${describeDifference(rival, weakest)}.`;
  const isTie = isSame(rival.figure, weakest.figure);
  if (isTie && isSame(rival.price, weakest.price)) return `${comparison} On this line alone, it is a tie.`;
  if (!isTie && rival.figure < weakest.figure)
    return `${comparison} On this line alone it would win, but not within the rules, order sizes or budget.`;
  const price = priceToWin(result, plan, rival, standings);
  const balance = rival.quality === weakest.quality ? "It" : `At ${describeBalance(result.tender, plan.lambda)}, it`;
  if (price === undefined) return comparison;
  return `${comparison} ${balance} would ${price === null ? "not have won at any price" : `have won below ${formatPrice(price)}`}.`;
}
