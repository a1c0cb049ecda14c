import type { Tender } from "../method/tender";
import type { Yardstick } from "../method/value";
import { goalAt } from "./model/goal";
import { type Plan } from "./plan";
import { Planner } from "./planner";
import type { Run } from "./run";

export interface PlanAtOptions {
  /** On the clock of `performance.now()`. Default: the run's. */
  readonly deadline?: number;
  /** Scales and reference prices to hold. Default: the tender's own. */
  readonly yardstick?: Yardstick;
  /** A plan for the same offers to start from. It is priced and audited anew, and stays unless another beats it. */
  readonly start?: Plan;
}

/** The best plan found at one λ, or null. `isSettled` says that it is optimal, or that no plan exists. */
export async function planAt(
  tender: Tender,
  lambda: number,
  run: Run,
  { deadline = run.deadline, yardstick, start }: PlanAtOptions = {},
): Promise<{ plan: Plan | null; isSettled: boolean }> {
  const planner = new Planner(tender, run, yardstick);
  const incumbent = planner.open(goalAt(tender, lambda));
  if (start) incumbent.startFrom(start);
  const { plan, isSettled } = await planner.solve(incumbent, deadline);
  return { plan, isSettled };
}
