import { largest } from "../../method/lists";
import type { CostScaling, Tender } from "../../method/tender";

/** Minimise (1 − λ) · cost / scale − λ · performance within the budget: the paper's problem 15. */
export interface Goal {
  readonly lambda: number;
  /** Infinity if there is none. */
  readonly budget: number;
  readonly scaling: CostScaling | "none";
}

/** The paper's problem 12, whose optimum is S1. */
export const CHEAPEST: Goal = { lambda: 0, budget: Infinity, scaling: "none" };

export function goalAt({ settings }: Tender, lambda: number): Goal {
  return { lambda, budget: settings.budget ?? Infinity, scaling: settings.scaling };
}

export type Scales = (vendor: string, scaling: Goal["scaling"]) => number;

/** What each vendor's costs are divided by. */
export function scalesOf({ offers, settings }: Tender): Scales {
  if (settings.objective === "best value") return () => 1;
  const highest = new Map<string, number>();
  for (const { vendor, price } of offers) highest.set(vendor, Math.max(highest.get(vendor) ?? 0, price));
  const overall = largest([0, ...highest.values()]);
  return (vendor, scaling) => (scaling === "none" ? 1 : (scaling === "overall" ? overall : highest.get(vendor)) || 1);
}

/** What a unit of the currency paid to a vendor adds to the objective, with the budget charged for at `rate`. */
export function moneyWeight({ lambda, scaling }: Goal, scales: Scales, rate: number): (vendor: string) => number {
  return (vendor) => (1 - lambda) / scales(vendor, scaling) + rate;
}

/** A plan is optimal at this gap. */
export const OPTIMAL_GAP = 1e-6;
/** Searches aim a little closer, so that rounding cannot cost a plan its proof. */
export const SEARCH_GAP = 0.99 * OPTIMAL_GAP;

export function gapBetween(objective: number, bound: number): number {
  const gap = (objective - bound) / Math.max(1, Math.abs(objective));
  return gap < 1e-12 ? 0 : gap;
}

/** The most that still counts as `limit`: sums of decimal amounts are off in their last binary digits. */
export function withRounding(limit: number): number {
  return limit * (1 + 4e-15);
}

/** Orders two figures, and calls them equal if only rounding parts them. */
export function compareFigures(a: number, b: number, magnitude = Math.abs(a) + Math.abs(b)): number {
  return Math.abs(a - b) <= 1e-14 * magnitude ? 0 : a - b;
}
