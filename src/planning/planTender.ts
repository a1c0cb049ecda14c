import type { Assessment } from "../method/assessment";
import type { Tender } from "../method/tender";
import { planBudgetCurve } from "./budgetCurve";
import { isSameMarket, type Earlier } from "./earlier";
import { methodOf } from "./methods";
import { FOLLOW_UPS, type FollowUp, type Plan, type Planned, type Planning } from "./plan";
import { Planner } from "./planner";
import { findLowBids } from "./points/lowBids";
import { planRuleCosts } from "./ruleCosts";
import { Run, type RunOptions } from "./run";
import { planScenarios, scenarioCount } from "./scenarios";
import { followUpWarnings } from "./warnings";

export function chosenPlan({ settings }: Tender, plans: readonly Plan[]): Plan {
  return plans[settings.lambdas.indexOf(settings.chosenLambda)];
}

export interface PlanOptions extends RunOptions {
  /** What to work out after the plans. The rest is left `pending`. Default: all. */
  readonly followUps?: readonly FollowUp[];
  /** Explains the chosen plan, for which it needs the scores. Default: no explanation. */
  readonly explainsWith?: Assessment;
  /** The run before an edit. Its plans and bounds are used where they still hold. */
  readonly earlier?: Earlier;
}

/** Those that have anything to say about a tender. */
function followUpsOf(tender: Tender): FollowUp[] {
  const counts = {
    scenarios: scenarioCount(tender),
    "rule costs": tender.clauses.length,
    "budget curve": methodOf(tender).hasBudgetCurve ? tender.settings.curvePoints : 0,
  };
  return FOLLOW_UPS.filter((followUp) => counts[followUp] > 0);
}

/** Compiles the tender when it is first asked for, and starts it from what an earlier run has shown. */
function lazyPlanner(tender: Tender, run: Run, earlier?: Earlier): () => Planner {
  let planner: Planner | undefined;
  return () => {
    if (planner) return planner;
    planner = new Planner(tender, run);
    if (earlier && isSameMarket(tender, earlier.tender)) planner.remember(earlier);
    return planner;
  };
}

async function withFollowUps(
  tender: Tender,
  planning: Planning,
  plannerOf: () => Planner,
  run: Run,
  { followUps = FOLLOW_UPS, explainsWith }: PlanOptions,
): Promise<Planning> {
  const { pending = [], plans } = planning;
  const isDue = (followUp: FollowUp): boolean => pending.includes(followUp) && followUps.includes(followUp);
  const chosen = chosenPlan(tender, plans);
  return {
    ...planning,
    pending: pending.filter((followUp) => !isDue(followUp)),
    ...(isDue("scenarios") && (await planScenarios(tender, chosen, run))),
    ...(explainsWith && {
      explanation: await run.until(run.deadlineForOneOf(2), () =>
        methodOf(tender).explain(tender, explainsWith, chosen, run),
      ),
    }),
    ...(isDue("rule costs") && { ruleCosts: await planRuleCosts(tender, chosen, run) }),
    ...(isDue("budget curve") && { budgetCurve: await planBudgetCurve(tender, plannerOf(), run, planning) }),
  };
}

/** Within one time limit: the cheapest plan, the λ plans, the scenarios, the explanation, what each rule costs, and last the budget curve. */
export async function planTender(tender: Tender, options: PlanOptions = {}): Promise<Planned> {
  const run = new Run(tender.settings, options);
  run.report({ stage: "plans", done: 0, total: tender.settings.lambdas.length });
  const plannerOf = lazyPlanner(tender, run, options.earlier);
  const award = await methodOf(tender).award(tender, run, plannerOf);
  if (!award.planning) return award;
  const { lowBids, problems: ofLowBids } = findLowBids(tender);
  const due = { ...award.planning, lowBids, pending: followUpsOf(tender) };
  const planning = await withFollowUps(tender, due, plannerOf, run, options);
  return { planning, problems: [...award.problems, ...ofLowBids, ...followUpWarnings(tender, planning)] };
}

/** Works out what was left pending, within a time limit of its own. */
export function planFollowUps(tender: Tender, planning: Planning, options: PlanOptions = {}): Promise<Planning> {
  const run = new Run(tender.settings, options);
  return withFollowUps(tender, planning, lazyPlanner(tender, run, { tender, planning }), run, options);
}
