import type { Goal } from "../model/goal";
import { withRounding } from "../model/goal";
import { mostOf, type Model, type Need, type Supply } from "../model/model";
import { weightsFor } from "../model/weights";
import { cheapestThenBest, linearGroup, remainderOf, type Remainder } from "./remainder";

// Comparing with the latest few keeps the filter linear; an offer that slips through only costs time.
const RIVALS_COMPARED = 64;

/** Drops each offer whose product can be covered by offers that are no dearer and no worse. */
function undominated(need: Need, { sellers }: Model): Need {
  const scaledPriceOf = ({ bands, vendor }: Supply): number => bands[0].price / sellers[vendor].scale;
  const kept: Supply[] = [];
  for (const supply of [...need.supplies].sort(cheapestThenBest)) {
    const scaledPrice = scaledPriceOf(supply);
    let covered = 0;
    for (let k = Math.max(0, kept.length - RIVALS_COMPARED); k < kept.length; k++) {
      const rival = kept[k];
      if (rival.shortfall <= supply.shortfall && scaledPriceOf(rival) <= scaledPrice) covered += mostOf(rival);
    }
    if (covered < need.max) kept.push(supply);
  }
  return { ...need, supplies: kept };
}

const shortlists = new WeakMap<Model, readonly Need[]>();

/** A model without rules as a remainder. The shortlist is the same for every goal, and is made once. */
export function shortlisted(model: Model, goal: Goal): Remainder {
  const needs = shortlists.get(model) ?? model.needs.map((need) => undominated(need, model));
  shortlists.set(model, needs);
  const weights = weightsFor(model, goal);
  const groups = needs.map((need) => linearGroup(need, weights));
  return remainderOf(groups, withRounding(goal.budget), 0);
}
