import type { Problem } from "../method/problem";
import type { Tender } from "../method/tender";
import { findConflict } from "./conflict";
import { CHEAPEST, withRounding } from "./model/goal";
import type { Plan } from "./plan";
import type { Planner } from "./planner";
import { budgetTooLow, nothingFound, rulesConflict } from "./refusals";
import type { Run } from "./run";

/** The cheapest plan that obeys the rules, or why there is none within the budget. It is one of `solves` solves. */
export async function findCheapest(
  tender: Tender,
  planner: Planner,
  run: Run,
  solves: number,
): Promise<Plan | Problem> {
  const budget = withRounding(tender.settings.budget ?? Infinity);
  const cheapest = await planner.solve(planner.open(CHEAPEST), run.deadlineForOneOf(solves));
  // Nothing else can go on without an affordable plan. The first will do, but a refusal names S1 and allows no gap.
  const isAffordable = cheapest.found !== null && cheapest.objective <= budget;
  if (!isAffordable && cheapest.bound < Infinity && !cheapest.searchedInVain)
    await planner.solve(cheapest, run.deadline, { gap: 0, target: budget });

  const { plan, isSettled, searchedInVain } = cheapest;
  if (plan) return budgetTooLow(tender, plan.cost, isSettled) ?? plan;
  if (isSettled || searchedInVain) return rulesConflict(tender, await findConflict(tender, run), isSettled);
  return nothingFound(tender, run);
}
