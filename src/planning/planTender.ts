import type { Assessment } from "../method/assessment";
import type { Problem } from "../method/problem";
import type { Tender } from "../method/tender";
import { planBudgetCurve } from "./budgetCurve";
import { budgetRangeWithoutRules } from "./budgetRange";
import { findCheapest } from "./cheapest";
import { explain } from "./explanation/explain";
import type { Plan, Planning } from "./plan";
import { Planner } from "./planner";
import { endlessPlan } from "./refusals";
import { planRuleCosts } from "./ruleCosts";
import { Run, type RunOptions } from "./run";
import { planScenarios, scenarioCount } from "./scenarios";
import { planTradeOff } from "./tradeOff";
import { planningWarnings } from "./warnings";

export interface Planned {
  /** Null if there is no plan; the problems then say why. */
  readonly planning: Planning | null;
  readonly problems: readonly Problem[];
}

export function chosenPlan({ settings }: Tender, plans: readonly Plan[]): Plan {
  return plans[settings.lambdas.indexOf(settings.chosenLambda)];
}

export interface PlanOptions extends RunOptions {
  /** Leaves out what each award rule costs. Default: false. */
  readonly skipsRuleCosts?: boolean;
  /** Explains the chosen plan, for which it needs the scores. Default: no explanation. */
  readonly explainsWith?: Assessment;
}

/** Within one time limit: the cheapest plan, the λ plans, the scenarios, the explanation, what each rule costs, and last the budget curve. */
export async function planTender(tender: Tender, options: PlanOptions = {}): Promise<Planned> {
  const run = new Run(tender.settings, options);
  run.report({ stage: "plans", done: 0, total: tender.settings.lambdas.length });
  const planner = new Planner(tender, run);
  const cheapest = await findCheapest(tender, planner, run, tender.settings.lambdas.length + 1);
  if ("severity" in cheapest) return { planning: null, problems: [cheapest] };

  const plans = await planTradeOff(tender, planner, run, scenarioCount(tender));
  const endless = endlessPlan(tender, plans);
  if (endless) return { planning: null, problems: [endless] };
  const plansMs = performance.now() - run.started;
  const least = Math.min(cheapest.cost, ...plans.map(({ cost }) => cost));
  const [chosen, assessment] = [chosenPlan(tender, plans), options.explainsWith];
  const planning: Planning = {
    budgetRange: budgetRangeWithoutRules(tender, planner.judge.pricing) ?? { min: least, max: null },
    plans,
    plansMs,
    ...(await planScenarios(tender, chosen, run)),
    explanation: assessment
      ? await run.until(run.deadlineForOneOf(2), () => explain(tender, assessment, chosen, run))
      : null,
    ruleCosts: options.skipsRuleCosts ? [] : await planRuleCosts(tender, chosen, run),
    budgetCurve: await planBudgetCurve(tender, planner, run, least),
  };
  return { planning, problems: planningWarnings(tender, planning, cheapest, run) };
}
