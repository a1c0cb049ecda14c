import type { Tender } from "../../method/tender";
import { valuationOf, type Valuation } from "../../method/value";
import { gapBetween } from "../model/goal";
import { exceeds } from "../model/tally";
import type { Plan } from "../plan";
import { planAt } from "../planAt";
import type { Run } from "../run";
import { partsOf, wholeOf, withBarsAsStock, type Part } from "./parts";
import type { Tip } from "./tipping";

/** A proved plan, ready for questions about it. */
export interface Decision {
  readonly plan: Plan;
  readonly run: Run;
  /** Held while a price moves. */
  readonly valuation: Valuation;
  readonly whole: Part;
  /** Only the whole, if the budget binds. */
  readonly parts: readonly Part[];
  readonly budgetBinds: boolean;
}

async function budgetBindsIn(tender: Tender, plan: Plan, run: Run): Promise<boolean> {
  const { budget } = tender.settings;
  if (budget === null) return false;
  const free = { ...tender, settings: { ...tender.settings, budget: null } };
  const { plan: best, isSettled } = await planAt(free, plan.lambda, run, {
    starts: [plan],
    deadline: run.deadlineForOneOf(8),
  });
  return !best || !isSettled || (exceeds(best.cost, budget) && gapBetween(plan.objective, best.objective) > 0);
}

export async function decisionOf(asRead: Tender, plan: Plan, run: Run): Promise<Decision> {
  const tender = withBarsAsStock(asRead);
  const [whole, budgetBinds] = [wholeOf(tender, plan), await budgetBindsIn(tender, plan, run)];
  return {
    plan,
    run,
    valuation: valuationOf(tender),
    whole,
    budgetBinds,
    parts: budgetBinds ? [whole] : partsOf(tender, plan),
  };
}

/** A part knows nothing of the budget, so a change that it finds may not be affordable. */
export function isAffordable({ plan, whole, budgetBinds }: Decision, tip: Tip | null): boolean {
  return budgetBinds || !tip || !exceeds(plan.cost + tip.extraCost, whole.tender.settings.budget ?? Infinity);
}
