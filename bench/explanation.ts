import { readTender } from "../src/input/readTender";
import { median } from "../src/method/lists";
import type { Tender } from "../src/method/tender";
import { explain } from "../src/planning/explanation/explain";
import { chosenPlan } from "../src/planning/planTender";
import { Run } from "../src/planning/run";
import type { Solver } from "../src/planning/solvers/mip";
import { plansOf } from "./race";
import { withVendorRatings } from "./tables";
import { withBindingBudget, withSettings } from "./tenders";

export interface Explained {
  readonly plansMs: number;
  readonly explanationMs: number;
}

/** Medians of three runs. With a budget, the plan that is explained is that at λ = 0.9, where the budget binds. */
export async function timeExplanation(
  generated: Tender,
  binds: boolean,
  seed: number,
  highs: Solver,
): Promise<Explained> {
  const blocks = Object.entries(withVendorRatings(generated)).map(
    ([sheet, rows]) => [sheet, { sheet, top: 0, left: 0, rows }] as const,
  );
  const { checked, problems } = readTender({ blocks: Object.fromEntries(blocks) }, { "Budget curve points": 0 });
  if (!checked) throw new Error(problems[0].message);
  const tender = binds
    ? withSettings(await withBindingBudget(checked.tender, seed), { chosenLambda: 0.9 })
    : checked.tender;
  const runs: Explained[] = [];
  for (let repeat = 0; repeat < 3; repeat++) {
    const { plans, ms } = await plansOf(tender, highs);
    const run = new Run(tender.settings, { loadHighs: (): Promise<Solver> => Promise.resolve(highs) });
    const { weightRanges } = await explain(tender, checked.assessment, chosenPlan(tender, plans), run);
    if (weightRanges.length < 5) throw new Error("A weight's range was left out.");
    runs.push({ plansMs: ms, explanationMs: performance.now() - run.started });
  }
  return {
    plansMs: median(runs.map((run) => run.plansMs)),
    explanationMs: median(runs.map((run) => run.explanationMs)),
  };
}
