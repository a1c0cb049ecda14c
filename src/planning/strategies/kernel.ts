import { sizeOf, withSupplies, type Need, type Supply } from "../model/model";
import { ranked, weightsFor } from "../model/weights";
import { withShareOfTime, type Search, type Strategy } from "../search";
import { solveModel } from "../solvers/ask";

// Up to here HiGHS finds good plans soon enough by itself.
const MAX_OFFERS_WITHOUT_KERNEL = 2_000;
// A plan within the kernel is only a start, so the search need not be thorough.
const KERNEL_GAP = 1e-3;
// Room for packs that do not add up, and for vendors that reach a limit.
const TIMES_DEMAND = 2;
const MIN_OFFERS = 5;

/** A product's best few offers, and those of the best plan so far, so that there is a plan among them. */
function kernelOf({ model, goal, incumbent }: Search): (need: Need) => Supply[] {
  const weights = weightsFor(model, goal);
  return (need) => {
    let covered = 0;
    return ranked(need, weights).flatMap(({ supply, room }, rank) => {
      const isAmongBest = rank < MIN_OFFERS || covered < TIMES_DEMAND * need.max;
      covered += room;
      return isAmongBest || incumbent.found?.purchase.get(supply.offer) ? [supply] : [];
    });
  };
}

/** Solves with all the rules, among the best few offers. Only the plan is kept: a bound would not hold for the others. */
export const byKernel: Strategy = {
  appliesTo: ({ model, incumbent }) => sizeOf(model) > MAX_OFFERS_WITHOUT_KERNEL && !incumbent.isWithin(KERNEL_GAP),
  async run(search) {
    await solveModel(withShareOfTime(search, 0.5), withSupplies(search.model, kernelOf(search)), { gap: KERNEL_GAP });
  },
};
