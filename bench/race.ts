import { median } from "../src/method/lists";
import type { Tender } from "../src/method/tender";
import { compile } from "../src/planning/model/compile";
import { goalAt, OPTIMAL_GAP } from "../src/planning/model/goal";
import { Incumbent, judgeOf } from "../src/planning/model/incumbent";
import type { Plan } from "../src/planning/plan";
import { planTender } from "../src/planning/planTender";
import { Formulation } from "../src/planning/solvers/formulation";
import { withGatesAsRows } from "../src/planning/solvers/gates";
import type { Solver } from "../src/planning/solvers/mip";
import { timed } from "./clock";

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

interface Timed {
  readonly plans: readonly Plan[];
  readonly ms: number;
}

// HiGHS stops by the time that passes, which on a busy machine is more than its own.
const SLOWNESS = 2.5;

export async function plansOf(tender: Tender, highs: Solver): Promise<Timed> {
  const loadHighs = (): Promise<Solver> => Promise.resolve(highs);
  const [{ planning, problems }, ms] = await timed(() => planTender(tender, { loadHighs, followUps: [] }));
  if (!planning) throw new Error(problems[0].message);
  return { plans: planning.plans, ms };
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

/** HiGHS on the whole model for one λ after another, until it has taken `capMs`. Only its own calls are timed. */
export async function raceHighs(
  tender: Tender,
  { plans, ms: oursMs }: Timed,
  highs: Solver,
  capMs: number,
): Promise<Race> {
  const judge = judgeOf(tender);
  const formulation = new Formulation(compile(tender, judge.valuation));
  let highsMs = 0;
  for (const plan of plans) {
    if (highsMs >= capMs) return { oursMs, highsMs, wasStopped: true, plans };
    const peer = new Incumbent(judge, goalAt(tender, plan.lambda));
    const whole = formulation.mipFor(peer.goal);
    const { mip } = withGatesAsRows(whole);
    const deadline = performance.now() + SLOWNESS * (capMs - highsMs);
    const [{ values, bound, finished }, ms] = await timed(() => highs.solve(mip, { deadline, gap: OPTIMAL_GAP }));
    highsMs += ms;
    if (values) peer.offer(whole.purchaseAt(values), "highs");
    check(plan, peer, bound);
    if (!finished) return { oursMs, highsMs, wasStopped: true, plans };
  }
  return { oursMs, highsMs, wasStopped: false, plans };
}

/** Our planner, then HiGHS. */
export async function race(tender: Tender, highs: Solver, { repeats, capMs }: RaceOptions): Promise<Race> {
  const runs = [];
  for (let repeat = 0; repeat < repeats; repeat++) runs.push(await plansOf(tender, highs));
  const ms = median(runs.map((run) => run.ms));
  return raceHighs(tender, { plans: runs[0].plans, ms }, highs, capMs(ms));
}
