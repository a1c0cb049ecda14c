import type { Tender } from "../method/tender";
import { goalAt } from "./model/goal";
import { purchaseOf, totalsOf, type Plan, type RuleCost } from "./plan";
import { Planner } from "./planner";
import { rulesIn } from "./rules";
import type { Run } from "./run";

/** Solves the chosen plan's λ again with each kind of rule lifted in turn. */
export async function planRuleCosts(tender: Tender, chosen: Plan, run: Run): Promise<RuleCost[]> {
  const rules = rulesIn(tender);
  const costs: RuleCost[] = [];
  for (const [done, rule] of rules.entries()) {
    run.report({ stage: "rule costs", done, total: rules.length });
    let plan: Plan | null = null;
    if (run.hasTime) {
      const planner = new Planner({ ...tender, clauses: tender.clauses.filter((clause) => clause.rule !== rule) }, run);
      const incumbent = planner.open(goalAt(tender, chosen.lambda));
      incumbent.offer(purchaseOf(chosen), chosen.solver);
      ({ plan } = await planner.solve(incumbent, run.deadlineForOneOf(rules.length - done)));
    }
    costs.push({ rule, label: rule, cell: null, lifted: plan && totalsOf(plan) });
  }
  return costs;
}
