import type { Tender } from "../method/tender";
import { mostCostOf } from "./budgetRange";
import { findCheapest } from "./cheapest";
import { CHEAPEST, goalAt, OPTIMAL_GAP, SEARCH_GAP, withRounding } from "./model/goal";
import type { Incumbent } from "./model/incumbent";
import type { Plan, Planned, Planning, ScenarioPlan } from "./plan";
import { Planner } from "./planner";
import { bestValueWeightQuestion } from "./points/weightQuestion";
import { endlessPlan } from "./refusals";
import type { Run } from "./run";
import { planTradeOff } from "./tradeOff";
import { awardWarnings } from "./warnings";

/** The cheapest plan, and then one for each λ. Time is left for the scenarios. */
export async function planByValue(tender: Tender, planner: Planner, run: Run): Promise<Planned> {
  const cheapest = await findCheapest(tender, planner, run, tender.settings.lambdas.length + 1);
  if ("severity" in cheapest) return { planning: null, problems: [cheapest] };
  const plans = await planTradeOff(tender, planner, run, tender.scenarios?.length ?? 0);
  const endless = endlessPlan(tender, plans);
  if (endless) return { planning: null, problems: [endless] };
  const least = Math.min(cheapest.cost, ...plans.map(({ cost }) => cost));
  const planning: Planning = {
    plansMs: performance.now() - run.started,
    budgetRange: { min: least, max: mostCostOf(tender, planner.judge.pricing) },
    plans,
    cheapest,
    base: null,
    scenarios: [],
    explanation: null,
    ruleCosts: [],
    budgetCurve: [],
  };
  return { planning, problems: [...bestValueWeightQuestion(tender, plans), ...awardWarnings(tender, planning, run)] };
}

/** Plans the chosen λ again under other rules, unless not even the cheapest plan is within the budget. */
async function replan(planner: Planner, chosen: Plan, run: Run, solves: number): Promise<Incumbent> {
  const incumbent = planner.open(goalAt(planner.judge.tender, chosen.lambda));
  incumbent.startFrom(chosen);
  const target = withRounding(incumbent.goal.budget);
  if (!incumbent.found && target < Infinity) {
    // The search for the best plan would take far longer to show that there is none.
    const { bound } = await planner.solve(planner.open(CHEAPEST), run.deadlineForOneOf(3), { gap: SEARCH_GAP, target });
    if (bound > target * (1 + OPTIMAL_GAP)) return incumbent;
  }
  return planner.solve(incumbent, run.deadlineForOneOf(solves));
}

export async function planWithoutRule(tender: Tender, chosen: Plan, run: Run): Promise<Plan | null> {
  return (await replan(new Planner(tender, run), chosen, run, 1)).plan;
}

export async function planScenarioByValue(tender: Tender, chosen: Plan, run: Run): Promise<Omit<ScenarioPlan, "name">> {
  const planner = new Planner(tender, run);
  const incumbent = await replan(planner, chosen, run, 2);
  if (!incumbent.found) {
    const cheapest = await findCheapest(tender, planner, run, 2);
    if ("severity" in cheapest) return { plan: null, message: cheapest.message };
  }
  if (!incumbent.isSettled) await planner.solve(incumbent, run.deadline);
  const plan = incumbent.plan as Plan;
  const message = endlessPlan(tender, [plan])?.message ?? null;
  return { plan: message ? null : plan, message };
}
