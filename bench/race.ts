import { median, sum } from "../src/method/lists";
import type { Tender } from "../src/method/tender";
import { compile } from "../src/planning/model/compile";
import { goalAt, OPTIMAL_GAP } from "../src/planning/model/goal";
import { Incumbent, judgeOf } from "../src/planning/model/incumbent";
import type { Plan } from "../src/planning/plan";
import { planTender } from "../src/planning/planTender";
import { Formulation } from "../src/planning/solvers/formulation";
import { withGatesAsRows } from "../src/planning/solvers/gates";
import type { Solver } from "../src/planning/solvers/mip";

export interface Race {
  readonly oursMs: number;
  readonly highsMs: number;
  /** HiGHS had not proved every plan when it was stopped, so it would have needed longer. */
  readonly wasStopped: boolean;
  readonly plans: readonly Plan[];
}

export interface RaceOptions {
  readonly repeats: number;
  /** The time for all of HiGHS's plans, given ours. */
  readonly capMs: (oursMs: number) => number;
}

export async function plansOf(tender: Tender, highs: Solver): Promise<{ plans: readonly Plan[]; ms: number }> {
  const { planning, problems } = await planTender(tender, {
    loadHighs: () => Promise.resolve(highs),
    skipsRuleCosts: true,
  });
  if (!planning) throw new Error(problems[0].message);
  return { plans: planning.plans, ms: planning.plansMs };
}

/** Throws if HiGHS has a better plan than our bound allows, or a bound that our plan beats. */
function check({ lambda, objective, gap }: Plan, peer: Incumbent, bound: number): void {
  const size = Math.max(1, Math.abs(objective));
  if (objective - (gap + 1e-7) * size > peer.objective || objective < bound - 1.1 * OPTIMAL_GAP * size) {
    throw new Error(
      `λ = ${lambda}: ours is ${objective} (gap ${gap}), but HiGHS has ${peer.objective} with the bound ${bound}.`,
    );
  }
}

/** Our planner, then HiGHS on the whole model for one λ after another. Only HiGHS's own calls are timed. */
export async function race(tender: Tender, highs: Solver, { repeats, capMs }: RaceOptions): Promise<Race> {
  const runs = [];
  for (let repeat = 0; repeat < repeats; repeat++) runs.push(await plansOf(tender, highs));
  const [{ plans }, oursMs] = [runs[0], median(runs.map(({ ms }) => ms))];

  const judge = judgeOf(tender);
  const formulation = new Formulation(compile(tender, judge.valuation));
  const times: number[] = [];
  for (const plan of plans) {
    const peer = new Incumbent(judge, goalAt(tender, plan.lambda));
    const whole = formulation.mipFor(peer.goal);
    const { mip } = withGatesAsRows(whole);
    const [left, started] = [capMs(oursMs) - sum(times), performance.now()];
    const { values, bound, finished } = await highs.solve(mip, { deadline: started + left, gap: OPTIMAL_GAP });
    times.push(performance.now() - started);
    if (values) peer.offer(whole.purchaseAt(values), "highs");
    check(plan, peer, bound);
    if (!finished) return { oursMs, highsMs: sum(times), wasStopped: true, plans };
  }
  return { oursMs, highsMs: sum(times), wasStopped: false, plans };
}
