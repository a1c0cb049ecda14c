import { groupBy, largest, smallest } from "../../method/lists";
import { OPTIMAL_GAP } from "../model/goal";
import { sizeOf, type Model, type Need, type Supply } from "../model/model";
import { relaxedNeed } from "../model/narrow";
import { GapSearch } from "../reduction/closeGap";
import { basisOf } from "../reduction/basis";
import { cutoffOf, isLate, type Search } from "../search";
import { solveModel } from "../solvers/ask";
import { remainderWithin } from "./options";
import type { Dual } from "./dual";

// Of the objective. A plan that is proved by the dual prices alone often lies this close.
const FIRST_ALLOWANCE = OPTIMAL_GAP / 4;
// About the time that HiGHS would need for what the dual prices leave open.
const LEAST_EFFORT = 1_000_000;
const EFFORT_PER_OFFER = 1_000;
const PATIENCE_WITHOUT_HIGHS = 5;
// The purchases of a lot's products multiply, so the table soon loses to branching over who gets each lot.
const PATIENCE_WITH_LOTS = 0.002;

// If a plan is within some allowance of the bound, each of its parts is within that allowance of the part's best. A
// small allowance leaves little to search, so it starts small and is widened until a plan turns up.

async function deepen(
  search: Search,
  { round }: Dual,
  growth: number,
  solveWithin: (allowance: number) => Promise<number | null> | number | null,
): Promise<number> {
  const gap = (): number => cutoffOf(search) - round.bound;
  let bound = round.bound;
  let allowance = FIRST_ALLOWANCE * Math.max(1, Math.abs(bound));
  for (let count = 0; bound < cutoffOf(search) && !isLate(search) && count < 24; count++, allowance *= growth) {
    if (allowance * 2 > gap()) allowance = gap() * (1 + 1e-6);
    const within = await solveWithin(allowance);
    if (within === null) break;
    bound = Math.max(bound, Math.min(within, round.bound + allowance));
    // The search within the allowance was not finished, or its best plan failed the audit.
    if (within < Math.min(cutoffOf(search), round.bound + allowance) - 1e-12 * Math.abs(within)) break;
  }
  return bound;
}

function patienceFor({ incumbent }: Search, { decomposition }: Dual): number {
  if (incumbent.judge.tender.settings.solver === "yalps") return PATIENCE_WITHOUT_HIGHS;
  const hasLots = decomposition.parts.some(({ needs }) => needs.length > 1);
  return hasLots && decomposition.isComplete && decomposition.links.length === 1 ? PATIENCE_WITH_LOTS : 1;
}

/** Closes the gap without a solver, if the budget is the only link with a dual price. Returns the bound. */
export function closeByTable(search: Search, dual: Dual): Promise<number> {
  const { dualPrices, bound } = dual.round;
  if (search.goal.budget === Infinity || dualPrices.some((dualPrice, link) => link > 0 && dualPrice > 0))
    return Promise.resolve(bound);
  const effort = patienceFor(search, dual) * (LEAST_EFFORT + EFFORT_PER_OFFER * sizeOf(dual.decomposition.model));
  // Under a loose gap, a plan well beyond the allowance may already end the search.
  const enough = search.gap > OPTIMAL_GAP ? search.gap * Math.abs(bound) : 0;
  return deepen(search, dual, 2, (allowance) => {
    const remainder = remainderWithin(dual, allowance, effort, () => isLate(search));
    const basis = basisOf(remainder);
    if (!basis) return remainder && Infinity;
    const gap = new GapSearch(search, basis, bound + Math.max(allowance, enough));
    gap.byTable(effort);
    return gap.bound;
  });
}

/** A product that any one of several vendors may get. */
function eitherOf(needs: readonly Need[]): Need {
  if (needs.length === 1) return needs[0];
  const supplies = needs.flatMap((need) => need.supplies.map((supply): Supply => ({ ...supply, isBought: false })));
  return {
    ...needs[0],
    supplies,
    min: smallest(needs.map(({ min }) => min)),
    max: largest(needs.map(({ max }) => max)),
  };
}

function modelWithin({ decomposition, round }: Dual, allowance: number): Model {
  const needs = round.parts.flatMap(({ assignments, bound }) =>
    assignments
      .filter((assignment) => assignment.bound <= bound + allowance)
      .flatMap(({ assignment, bests, bound: own }) =>
        assignment.products.map(({ need }, n) =>
          relaxedNeed(need, round.weightsAt(need)).within(bests[n].bound + bound + allowance - own),
        ),
      ),
  );
  return { ...decomposition.model, needs: [...groupBy(needs, ({ id }) => id).values()].map(eitherOf) };
}

/** Gives a solver only what the dual prices leave open. Returns the bound. */
export function closeBySolver(search: Search, dual: Dual): Promise<number> {
  return deepen(search, dual, 8, (allowance) =>
    solveModel(search, modelWithin(dual, allowance), { cutoff: cutoffOf(search) }),
  );
}
