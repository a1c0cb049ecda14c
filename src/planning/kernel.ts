import { groupBy } from "../method/lists";
import { moneyWeight } from "./model/goal";
import { Incumbent } from "./model/incumbent";
import { askSolver } from "./mip/ask";
import type { Solver } from "./solvers/mip";
import { startOf, type WholeModel } from "./mip/wholeModel";

// A plan within the kernel is only a start, so the search need not be thorough.
const KERNEL_GAP = 1e-3;
// Room for packs that do not add up, and for vendors that reach a limit.
const TIMES_DEMAND = 2;
const MIN_OFFERS = 5;

/** Where a good plan probably lies. */
export interface Lead {
  readonly offers: readonly number[];
  /** What one more unit of the currency would take off the objective. */
  readonly rate: number;
}

/** The best few offers of each product, and those of the best plan so far, so that there is a plan among them. */
function kernelOf({ offers, rate }: Lead, { goal, judge, found }: Incumbent): Set<number> {
  const { tender, pricing, scales } = judge;
  const weightOf = moneyWeight(goal, scales, rate);
  const kernel = new Set(found?.order.lines.map(({ offer }) => offer));
  const byProduct = groupBy(offers, (offer) => tender.offers[offer].product);
  for (const { name, max } of tender.products) {
    const valued = (byProduct.get(name) ?? []).flatMap((offer) => {
      const { vendor, stock, performance } = tender.offers[offer];
      const room = Math.min(stock, max);
      if (room === 0) return [];
      const cost = pricing.leastUnitPrice(offer, room) * weightOf(vendor);
      return [{ offer, room, value: cost - goal.lambda * performance }];
    });
    let covered = 0;
    for (const [rank, { offer, room }] of valued.sort((a, b) => a.value - b.value).entries()) {
      if (rank >= MIN_OFFERS && covered >= TIMES_DEMAND * max) break;
      kernel.add(offer);
      covered += room;
    }
  }
  return kernel;
}

/** Solves with all the rules, within the kernel. Only the plan is kept: a bound would not hold for other offers. */
export function solveKernel(
  solver: Solver,
  model: WholeModel,
  lead: Lead,
  incumbent: Incumbent,
  deadline: number,
): void {
  const trial = new Incumbent(incumbent.judge, incumbent.goal);
  askSolver(solver, model.mipFor(incumbent.goal, kernelOf(lead, incumbent)), trial, {
    deadline,
    gap: KERNEL_GAP,
    start: startOf(incumbent, model),
  });
  if (trial.found) incumbent.reuse(trial.found);
}
