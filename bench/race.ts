import { indices } from "../src/method/lists";
import type { Tender } from "../src/method/tender";
import { goalAt, OPTIMAL_GAP, scalesOf } from "../src/planning/model/goal";
import { Incumbent } from "../src/planning/model/incumbent";
import type { Solver } from "../src/planning/solvers/mip";
import { wholeModelOf } from "../src/planning/mip/wholeModel";
import type { Planning } from "../src/planning/plan";
import { planTender } from "../src/planning/planTender";
import { pricingOf } from "../src/planning/model/pricing";

export interface Race {
  readonly oursMs: number;
  readonly highsMs: number;
  /** Plans that HiGHS had not proved when it was stopped, which makes its time a lower limit. */
  readonly unproved: number;
}

const HIGHS_MS_PER_PLAN = 10_000;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** HiGHS on the whole model, one λ after another. Only its own calls are timed. */
function solveWhole(tender: Tender, highs: Solver): { incumbents: Incumbent[]; ms: number } {
  const judge = { tender, pricing: pricingOf(tender), scales: scalesOf(tender) };
  const model = wholeModelOf(tender, indices(tender.offers.length), judge.scales);
  let ms = 0;
  const incumbents = tender.settings.lambdas.map((lambda) => {
    const incumbent = new Incumbent(judge, goalAt(tender, lambda));
    const mip = model.mipFor(incumbent.goal);
    const started = performance.now();
    const { values, bound } = highs.solve(mip, { deadline: started + HIGHS_MS_PER_PLAN, gap: OPTIMAL_GAP });
    ms += performance.now() - started;
    if (values) incumbent.offer(mip.purchaseAt(values), "highs");
    incumbent.addBound(bound);
    return incumbent;
  });
  return { incumbents, ms };
}

function check({ plans }: Planning, peers: readonly Incumbent[]): void {
  plans.forEach(({ lambda, status, objective }, p) => {
    const slack = 1.1 * OPTIMAL_GAP * Math.max(1, Math.abs(objective));
    if (status !== "optimal" || objective > peers[p].objective + slack || objective < peers[p].bound - slack) {
      throw new Error(
        `λ = ${lambda}: ours is ${objective} (${status}), but HiGHS has ${peers[p].objective} with the bound ${peers[p].bound}.`,
      );
    }
  });
}

/** No time counts unless its answers were right. */
export async function race(tender: Tender, highs: Solver, repeats: number): Promise<Race> {
  const { incumbents, ms } = solveWhole(tender, highs);
  const times: number[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    const { planning, problems } = await planTender(tender, { loadHighs: () => Promise.resolve(highs) });
    if (!planning) throw new Error(problems[0].message);
    check(planning, incumbents);
    times.push(planning.plansMs);
  }
  return { oursMs: median(times), highsMs: ms, unproved: incumbents.filter(({ isSettled }) => !isSettled).length };
}
