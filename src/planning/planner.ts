import type { Tender } from "../method/tender";
import type { Yardstick } from "../method/value";
import type { Earlier } from "./earlier";
import { compile } from "./model/compile";
import { CHEAPEST, cutoffFor, goalAt, SEARCH_GAP, type Goal } from "./model/goal";
import { Incumbent, judgeOf, type Judge } from "./model/incumbent";
import { hasRules, weighsUnpaid, type Model } from "./model/model";
import { mayDropOutbid } from "./model/outbid";
import type { Run } from "./run";
import { isDone, type Search } from "./search";
import { walk } from "./strategies";
import { breakTies } from "./ties/ties";
import { preferVendorsInUse } from "./ties/vendorsInUse";

/** Solves one tender for any number of goals, each of which starts from the plans and bounds of those before it. */
export class Planner {
  readonly judge: Judge;
  private readonly model: Model;
  private readonly weighsUnpaid: boolean;
  private readonly solved = new Set<Incumbent>();

  constructor(
    tender: Tender,
    private readonly run: Run,
    yardstick?: Yardstick,
  ) {
    this.judge = judgeOf(tender, yardstick);
    this.model = compile(tender, this.judge.valuation, mayDropOutbid(tender, this.judge.valuation));
    this.weighsUnpaid = weighsUnpaid(this.model);
  }

  /** An empty incumbent for a goal. */
  open(goal: Goal): Incumbent {
    return new Incumbent(this.judge, goal);
  }

  /** Takes over the plans and bounds of an earlier run on the same market. */
  remember({ tender, planning: { cheapest, plans } }: Earlier): void {
    for (const plan of cheapest ? [cheapest, ...plans] : plans) {
      const incumbent = this.open(plan === cheapest ? CHEAPEST : goalAt(tender, plan.lambda));
      incumbent.startFrom(plan);
      incumbent.addBound(cutoffFor(plan.objective, plan.gap));
      this.solved.add(incumbent);
    }
  }

  /** Improves an incumbent until it is good enough or the deadline passes. Ties are broken only in a search for the best. */
  async solve(incumbent: Incumbent, deadline: number, enough?: Pick<Search, "gap" | "target">): Promise<Incumbent> {
    const { model, run } = this;
    const { goal } = incumbent;
    const search = { model, goal, incumbent, run, deadline, gap: SEARCH_GAP, ...enough };
    await run.pause();
    const twin = enough ? undefined : this.settledAt(goal);
    if (twin?.found) {
      incumbent.reuse(twin.found);
      incumbent.addBound(twin.bound);
      return incumbent;
    }
    // Without rules the reduction breaks ties by itself, and without a budget it is as quick as a recall.
    const isPlain = !hasRules(model) && !(await run.usesHighsAlone());
    if (!isPlain || goal.budget < Infinity) this.recall(incumbent);
    if (isPlain || !isDone(search)) await walk(search);
    incumbent.wasCutShort = performance.now() >= deadline;
    this.solved.add(incumbent);
    if (!goal.isEvaluated || enough) return incumbent;
    if (!isPlain) await breakTies(search, this.leastEvaluated);
    if (this.judge.valuation.objective.prefersFewerVendors) preferVendorsInUse(incumbent, model);
    return incumbent;
  }

  get hasRules(): boolean {
    return hasRules(this.model);
  }

  private settledAt({ lambda, budget, isEvaluated }: Goal): Incumbent | undefined {
    return [...this.solved].find(
      ({ goal, isSettled }) =>
        goal.lambda === lambda && goal.budget === budget && goal.isEvaluated === isEvaluated && isSettled,
    );
  }

  /** Among the plans within the tender's budget; −Infinity until it is proved. */
  private get leastEvaluated(): number {
    const goal = this.weighsUnpaid ? goalAt(this.judge.tender, 0) : CHEAPEST;
    return this.settledAt(goal)?.objective ?? -Infinity;
  }

  /** Gives an incumbent what other goals have shown. */
  recall(incumbent: Incumbent): void {
    for (const { found } of this.solved) if (found) incumbent.reuse(found);
    const { lambda, budget, isEvaluated } = incumbent.goal;
    const scales = new Set(this.model.sellers.map(({ scale }) => scale));
    const known = [...this.solved].flatMap(({ goal, bound }) => {
      if (goal.budget < budget || !Number.isFinite(bound)) return [];
      if (goal.isEvaluated === isEvaluated) return [{ lambda: goal.lambda, bound }];
      // With one scale for all vendors and nothing unpaid, λ = 0 asks for the cheapest plan.
      return isEvaluated && scales.size === 1 && !this.weighsUnpaid
        ? [{ lambda: 0, bound: bound / [...scales][0] }]
        : [];
    });
    // The optimum is concave in λ, so it lies above the line between any two bounds.
    let highest = -Infinity;
    for (const below of known.filter((point) => point.lambda <= lambda)) {
      for (const above of known.filter((point) => point.lambda >= lambda)) {
        const share = (lambda - below.lambda) / (above.lambda - below.lambda) || 0;
        highest = Math.max(highest, below.bound + share * (above.bound - below.bound));
      }
    }
    incumbent.addBound(highest);
  }
}
