import type { Purchase, SolverName } from "../plan";

export type Term = readonly [column: number, factor: number];

export interface Row {
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

/** Minimise offset + Σ objective · x over whole numbers 0 ≤ x ≤ upper that satisfy every row. */
export interface Mip {
  readonly objective: readonly number[];
  readonly offset: number;
  readonly upper: readonly number[];
  readonly rows: readonly Row[];
}

/** A MIP whose solutions are purchases. */
export interface PurchaseMip extends Mip {
  purchaseAt(values: readonly number[]): Purchase;
}

export interface SolveOptions {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** The relative gap at which to stop. */
  readonly gap: number;
  /** Stop at the first solution below this objective, however wide the gap. Default: none. */
  readonly target?: number;
  /** A limit on branching that, unlike time, stops every run at the same place. Default: none. */
  readonly nodes?: number;
  /** A known solution, or a part of one, to start from. */
  readonly start?: readonly Term[];
  /** Use the tightest tolerances: for a second try after a solution failed the audit. */
  readonly strict?: boolean;
}

/** What a solver claims. Nothing here has been audited. */
export interface Claim {
  readonly values: readonly number[] | null;
  /** No solution is below this: Infinity if it is proved that there is none, −Infinity if nothing is known. */
  readonly bound: number;
  /** The search ran to its end. Without values or a bound, that suggests but does not prove that there is no solution. */
  readonly finished: boolean;
}

export const NO_CLAIM: Claim = { values: null, bound: -Infinity, finished: false };

export interface Solver {
  readonly name: SolverName;
  solve(mip: Mip, options: SolveOptions): Claim;
}

export function largestFactor(terms: readonly Term[]): number {
  return terms.reduce((most, [, factor]) => Math.max(most, Math.abs(factor)), 0);
}
