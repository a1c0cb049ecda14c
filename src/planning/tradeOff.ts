import type { Tender } from "../method/tender";
import { goalAt } from "./model/goal";
import type { Plan } from "./plan";
import type { Planner } from "./planner";
import type { Run } from "./run";

/** Both ends first, then always a middle: a plan that is best at two λ is best between them without a search. */
function endsThenMiddles(count: number): number[] {
  const order = count > 1 ? [0, count - 1] : [0];
  const spans = [[0, count - 1]];
  for (const [low, high] of spans) {
    if (high - low < 2) continue;
    const middle = Math.floor((low + high) / 2);
    order.push(middle);
    spans.push([low, middle], [middle, high]);
  }
  return order;
}

/** A plan for each λ. The planner must already know an affordable plan. Time is left for `later` solves. */
export async function planTradeOff(tender: Tender, planner: Planner, run: Run, later: number): Promise<Plan[]> {
  const incumbents = tender.settings.lambdas.map((lambda) => planner.open(goalAt(tender, lambda)));
  const total = incumbents.length;
  const inOrder = endsThenMiddles(total).map((index) => incumbents[index]);

  for (const [done, incumbent] of inOrder.entries()) {
    run.report({ stage: "plans", done, total });
    await planner.solve(incumbent, run.deadlineForOneOf(total - done + later));
  }

  // What the quick plans left of the time goes to those that were cut short.
  const cutShort = incumbents.filter(({ isSettled, wasCutShort }) => wasCutShort && !isSettled);
  for (const [done, incumbent] of cutShort.entries()) {
    run.report({ stage: "plans", done: total - 1, total });
    if (run.hasTime) await planner.solve(incumbent, run.deadlineForOneOf(cutShort.length - done + later));
  }
  run.report({ stage: "plans", done: total, total });

  return incumbents.map((incumbent) => {
    planner.recall(incumbent);
    return incumbent.plan as Plan;
  });
}
