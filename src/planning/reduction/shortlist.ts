import type { Goal } from "../model/goal";
import { withRounding } from "../model/goal";
import { mostOf, type Model, type Need, type Supply } from "../model/model";
import { weightsFor } from "../model/weights";
import {
  cheapestThenBest,
  isUnbought,
  linearGroup,
  inTicks,
  valued,
  type Counted,
  type Group,
  type Remainder,
} from "./remainder";

// Comparing with the latest few keeps the filter linear; an offer that slips through only costs time.
const RIVALS_COMPARED = 64;

/** Drops each offer whose product can be covered by offers that are no dearer and no worse. */
function undominated(need: Need, { sellers }: Model): Need {
  const scaledPriceOf = ({ bands, vendor, loading }: Supply): number =>
    (bands[0].price * (1 + loading)) / sellers[vendor].scale;
  const kept: Supply[] = [];
  const scaledPrices: number[] = [];
  need.supplies.toSorted(cheapestThenBest).forEach((supply) => {
    const scaledPrice = scaledPriceOf(supply);
    const first = Math.max(0, kept.length - RIVALS_COMPARED);
    let covered = 0;
    // The latest are the best, so they cover it soonest.
    for (let k = kept.length - 1; k >= first && covered < need.max; k--) {
      if (kept[k].shortfall <= supply.shortfall && scaledPrices[k] <= scaledPrice) covered += mostOf(kept[k]);
    }
    if (covered >= need.max) return;
    kept.push(supply);
    scaledPrices.push(scaledPrice);
  });
  return { ...need, supplies: kept };
}

/** What is the same for every goal, and so is made once. */
const shortlists = new WeakMap<Model, { readonly listed: readonly Group[]; counted?: Counted }>();

/** A model without rules as a remainder. */
export function shortlisted(model: Model, goal: Goal): Remainder {
  const weights = weightsFor(model, goal);
  const shortlist = shortlists.get(model) ?? {
    listed: model.needs.filter(({ max }) => max > 0).map((need) => linearGroup(undominated(need, model), weights)),
  };
  shortlists.set(model, shortlist);
  const counted = goal.budget < Infinity ? (shortlist.counted ??= inTicks(shortlist.listed)) : null;
  const groups = (counted?.groups ?? shortlist.listed).map(({ items, units }) => ({
    items: items.map((item) => (isUnbought(item) ? item : valued(item, weights))),
    units,
  }));
  return { groups, money: counted?.moneyWithin(withRounding(goal.budget)) ?? Infinity, value: 0, decided: null };
}
