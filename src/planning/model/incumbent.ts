import { sum } from "../../method/lists";
import type { Tender } from "../../method/tender";
import { audit } from "./audit";
import { compareFigures, gapBetween, OPTIMAL_GAP, type Goal, type Scales } from "./goal";
import type { Order, Plan, Purchase, SolverName } from "../plan";
import type { Pricing } from "./pricing";
import { exceeds } from "./tally";

export interface Judge {
  readonly tender: Tender;
  readonly pricing: Pricing;
  readonly scales: Scales;
}

/** An order that has passed the audit. */
export interface Found {
  readonly order: Order;
  readonly solver: SolverName;
}

/** The best plan for one goal so far, and the bounds on how much better any could be. No plan gets in unaudited. */
export class Incumbent {
  found: Found | null = null;
  objective = Infinity;
  /** A solver searched to the end and found nothing. Only `bound` can prove that there is nothing. */
  searchedInVain = false;
  /** The last search was stopped by its deadline, so more time may help. */
  wasCutShort = false;
  private readonly bounds: number[] = [];

  constructor(
    readonly judge: Judge,
    readonly goal: Goal,
  ) {}

  /** Returns whether the purchase passed the audit. */
  offer(purchase: Purchase, solver: SolverName): boolean {
    const order = this.judge.pricing.price(purchase);
    if (audit(this.judge.tender, order, this.goal.budget).length > 0) return false;
    this.reuse({ order, solver });
    return true;
  }

  /** Considers an order that was audited for another goal, so that only the budget can differ. */
  reuse(found: Found): void {
    if (exceeds(found.order.cost, this.goal.budget)) return;
    const { lambda, scaling } = this.goal;
    const { awards, cost, shortfall } = found.order;
    const scaledCost = sum(
      awards.map((award) => (award.spend + award.fixedCost) / this.judge.scales(award.vendor, scaling)),
    );
    const objective = (1 - lambda) * scaledCost + lambda * shortfall;
    const held = this.found?.order;
    const comparison = !held
      ? -1
      : compareFigures(objective, this.objective, (1 - lambda) * scaledCost + lambda * Math.abs(shortfall)) ||
        compareFigures(cost, held.cost) ||
        compareFigures(shortfall, held.shortfall);
    if (comparison < 0) [this.found, this.objective] = [found, objective];
  }

  /** Names the solver that proved the plan, which may have been its start. */
  creditTo(solver: SolverName): void {
    if (this.found) this.found = { ...this.found, solver };
  }

  addBound(bound: number): void {
    this.bounds.push(bound);
  }

  /** The highest bound that the best plan does not refute. Infinity means that no plan exists. */
  get bound(): number {
    const credible = this.bounds.filter((bound) => !this.found || gapBetween(bound, this.objective) <= OPTIMAL_GAP);
    return Math.max(-Infinity, ...credible.filter((bound) => !this.found || bound < Infinity));
  }

  get isSettled(): boolean {
    return this.found ? gapBetween(this.objective, this.bound) <= OPTIMAL_GAP : this.bound === Infinity;
  }

  get plan(): Plan | null {
    if (!this.found) return null;
    const { objective, found } = this;
    const gap = gapBetween(objective, this.bound);
    const status = this.isSettled ? "optimal" : "feasible";
    return { ...found.order, lambda: this.goal.lambda, objective, gap, moneyGap: null, status, solver: found.solver };
  }
}
