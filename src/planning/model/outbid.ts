import type { Offer, Tender } from "../../method/tender";
import { presentValueShareOf, type Valuation } from "../../method/value";

// In a smaller tender the model is soon made, and its size decides who solves it.
const LEAST_OFFERS = 2_000;

/** Whether a large tender is so plain that a cheaper offer which is no worse can always take another's place. */
export function mayDropOutbid({ offers, clauses, settings }: Tender, { scales }: Valuation): boolean {
  return (
    offers.length > LEAST_OFFERS &&
    clauses.length === 0 &&
    settings.solver !== "highs" &&
    new Set(scales.values()).size === 1
  );
}

/** Of one product's offers, those that are not outbid: cheaper offers that are no worse could not supply all of `max` steps. */
export function notOutbid(offers: readonly Offer[], own: readonly number[], steps: number, max: number): number[] {
  const roomOf = ({ stock }: Offer): number => Math.min(max, Math.round(stock * steps));
  // The best so far, in order, and no more of them than cover the Max.
  const rivals: Offer[] = [];
  let room = 0;
  let worst = -Infinity;
  let dearest = Infinity;
  return own
    .toSorted((a, b) => offers[a].price - offers[b].price)
    .filter((index) => {
      const offer = offers[index];
      if (offer.charges && presentValueShareOf(offer) !== 0) return true;
      if (offer.performance <= worst) return offer.price <= dearest;
      let at = rivals.length;
      for (; at > 0 && rivals[at - 1].performance < offer.performance; at--) rivals[at] = rivals[at - 1];
      rivals[at] = offer;
      room += roomOf(offer);
      while (rivals.length > 1 && room - roomOf(rivals[rivals.length - 1]) >= max)
        room -= roomOf(rivals.pop() as Offer);
      if (room >= max) worst = rivals[rivals.length - 1].performance;
      dearest = offer.price;
      return true;
    });
}
