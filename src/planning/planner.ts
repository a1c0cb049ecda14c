import { indices } from "../method/lists";
import type { Offer, Tender } from "../method/tender";
import { valuationOf } from "../method/value";
import { closeGap, solveWithYalps } from "./byReduction";
import { scalesOf, SEARCH_GAP, type Goal } from "./model/goal";
import { Incumbent, type Judge } from "./model/incumbent";
import { solveKernel } from "./kernel";
import { askSolver } from "./mip/ask";
import type { SolveOptions } from "./solvers/mip";
import { startOf, wholeModelOf, type WholeModel } from "./mip/wholeModel";
import { yalps } from "./solvers/yalps";
import { planWithPanels } from "./panelPlan";
import { pricingOf } from "./model/pricing";
import { marginOf } from "./reduction/margin";
import { purchaseAt, type Remainder } from "./reduction/remainder";
import { shortlist } from "./reduction/shortlist";
import { restricts } from "./rules";
import type { Run } from "./run";
import { breakTies, tiedProducts } from "./ties";

const MAX_OFFERS_FOR_YALPS = 100;
// Up to here HiGHS finds good plans soon enough by itself.
const MAX_OFFERS_WITHOUT_KERNEL = 2_000;

/** When a search of the whole model may stop before its deadline. */
type Enough = Pick<SolveOptions, "gap" | "target">;

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Solving in the order of the names, not of the rows, gives a reordered workbook the very same plans. */
function orderByName(offers: readonly Offer[]): number[] {
  const keys = offers.map(({ product, brand, vendor }) => `${product}\0${brand}\0${vendor}`.toLowerCase());
  return indices(offers.length).sort((a, b) => compareText(keys[a], keys[b]));
}

/** Solves one tender for any number of goals, each of which starts from the plans and bounds of those before it. */
export class Planner {
  readonly judge: Judge;
  private readonly offers: readonly number[];
  private readonly remainderFor: (goal: Goal) => Remainder;
  private readonly solved: Incumbent[] = [];
  private wholeModel?: WholeModel;

  constructor(
    tender: Tender,
    private readonly run: Run,
  ) {
    const valuation = valuationOf(tender);
    const offers = tender.offers.map((offer) => ({ ...offer, performance: -valuation.shortfallOf(offer) }));
    const products = [...tender.products].sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
    this.judge = {
      tender: { ...tender, products, offers },
      pricing: pricingOf(tender, valuation),
      scales: scalesOf(tender),
    };
    this.offers = orderByName(tender.offers);
    this.remainderFor = shortlist(this.judge, this.offers);
  }

  /** An empty incumbent for a goal. */
  open(goal: Goal): Incumbent {
    return new Incumbent(this.judge, goal);
  }

  /** Whether a search of the whole model is too slow to be relied on for a good plan. */
  get needsKernel(): boolean {
    const { clauses, settings, offers } = this.judge.tender;
    return clauses.length > 0 && settings.solver !== "highs" && offers.length > MAX_OFFERS_WITHOUT_KERNEL;
  }

  /** Improves an incumbent until it is settled or the deadline passes. With "start", the whole model is left out. */
  async solve(
    incumbent: Incumbent,
    deadline: number,
    enough: Enough | "start" = { gap: SEARCH_GAP },
  ): Promise<Incumbent> {
    const isNew = !this.solved.includes(incumbent);
    const { clauses, settings, offers } = this.judge.tender;
    const highsAlone = settings.solver === "highs" && (await this.run.highs()) !== null;
    const byReduction = clauses.length === 0 && !highsAlone;
    const margin = marginOf(this.remainderFor(incumbent.goal));
    incumbent.addBound(margin?.bound ?? Infinity);
    if (margin) {
      if (byReduction && offers.length <= MAX_OFFERS_FOR_YALPS) solveWithYalps(incumbent, margin, deadline);
      if (!highsAlone) incumbent.offer(purchaseAt(margin.remainder, margin.spread), "reduction");
      // The relaxation knows no fixed costs and takes every discount as reached, so with those it breaks ties wrongly.
      const isExact = !margin.exchange && incumbent.isSettled && clauses.every(restricts);
      if (!isExact) this.recall(incumbent);
      if (byReduction) {
        if (!incumbent.isSettled) await closeGap(incumbent, margin, this.run, deadline);
      } else if (!isExact) {
        if (isNew && !highsAlone && !incumbent.isSettled) await this.findStart(incumbent, deadline);
        if (enough !== "start") await this.solveWhole(incumbent, deadline, enough);
      }
    }
    incumbent.wasCutShort = performance.now() >= deadline;
    if (isNew) this.solved.push(incumbent);
    return incumbent;
  }

  /** Gives an incumbent what other goals have shown. */
  recall(incumbent: Incumbent): void {
    for (const { found } of this.solved) if (found) incumbent.reuse(found);
    const { lambda, budget, scaling } = incumbent.goal;
    const known = this.solved.flatMap(({ goal, bound }) => {
      if (goal.budget < budget || !Number.isFinite(bound)) return [];
      if (goal.scaling === scaling) return [{ lambda: goal.lambda, bound }];
      // With one scale for all vendors, λ = 0 asks for the cheapest plan.
      return goal.scaling === "none" && scaling === "overall"
        ? [{ lambda: 0, bound: bound / this.judge.scales("", scaling) }]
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

  private get model(): WholeModel {
    return (this.wholeModel ??= wholeModelOf(this.judge.tender, this.offers, this.judge.scales));
  }

  private async findStart(incumbent: Incumbent, deadline: number): Promise<void> {
    const halfway = (performance.now() + deadline) / 2;
    const lead = planWithPanels(incumbent, this.offers, halfway);
    if (!this.needsKernel || incumbent.isSettled || performance.now() >= halfway) return;
    solveKernel((await this.run.highs()) ?? yalps, this.model, lead, incumbent, halfway);
  }

  private async solveWhole(incumbent: Incumbent, deadline: number, enough: Enough): Promise<void> {
    const { gap, target = -Infinity } = enough;
    const isOpen = !incumbent.isSettled || (gap === 0 && incumbent.bound < incumbent.objective);
    const needsSearch = isOpen && incumbent.objective >= target;
    const tied = incumbent.goal.scaling === "none" ? new Set<string>() : tiedProducts(this.judge, incumbent.goal);
    const needsTieRule = tied.size > 0;
    if ((!needsSearch && !needsTieRule) || performance.now() >= deadline) return;
    const solver = (await this.run.highs()) ?? yalps;
    const { model } = this;
    if (needsSearch) {
      const start = startOf(incumbent, model);
      askSolver(solver, model.mipFor(incumbent.goal), incumbent, { ...enough, deadline, start });
    }
    if (needsTieRule) breakTies(solver, model, incumbent, tied, deadline);
  }
}
