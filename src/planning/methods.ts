import type { Assessment } from "../method/assessment";
import type { Tender } from "../method/tender";
import { planByValue, planScenarioByValue, planWithoutRule } from "./byValue";
import { explain, priceToWin } from "./explanation/explain";
import type { Explanation, Plan, Planned, ScenarioPlan } from "./plan";
import type { Planner } from "./planner";
import { decide, isAwarded, planByPoints, planOf } from "./points/award";
import { explainPoints, pointsPriceToWin } from "./points/explainPoints";
import { planPoints } from "./points/planPoints";
import type { Run } from "./run";

/** How an award is made: by a search for the least objective, or by ranking whole bids under a points formula. */
export interface Method {
  readonly hasBudgetCurve: boolean;
  /** The plans, with nothing that follows from them. */
  award(tender: Tender, run: Run, plannerOf: () => Planner): Promise<Planned>;
  /** The award under fewer rules than `chosen` was made for. Null if none is found in time. */
  withoutRule(tender: Tender, chosen: Plan, run: Run): Promise<Plan | null>;
  /** The award under other rules, or why there is none. */
  scenario(tender: Tender, chosen: Plan, run: Run): Promise<Omit<ScenarioPlan, "name">>;
  explain(tender: Tender, assessment: Assessment, chosen: Plan, run: Run): Promise<Explanation>;
  /** For one offer that got nothing. Null if no price would do, and undefined if that is not known. */
  priceToWin(tender: Tender, chosen: Plan, offer: number, run: Run): Promise<number | null | undefined>;
}

const BY_VALUE: Method = {
  hasBudgetCurve: true,
  award: (tender, run, plannerOf) => planByValue(tender, plannerOf(), run),
  withoutRule: planWithoutRule,
  scenario: planScenarioByValue,
  explain,
  priceToWin,
};

const BY_POINTS: Method = {
  hasBudgetCurve: false,
  award: planPoints,
  async withoutRule(tender, _, run) {
    const decided = await decide(tender, run);
    return isAwarded(decided) ? planOf(decided) : null;
  },
  scenario: (tender, _, run) => planByPoints(tender, run),
  explain: (tender, assessment, _, run) => explainPoints(tender, assessment, run),
  priceToWin: async (tender, chosen, offer, run) =>
    chosen.status === "optimal" ? pointsPriceToWin(tender, offer, run) : undefined,
};

export function methodOf({ settings }: Tender): Method {
  return settings.objective === "points" ? BY_POINTS : BY_VALUE;
}
