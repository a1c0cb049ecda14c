import type { Consistency } from "./consistency";
import type { Scale } from "./saw";
import { byLevel, LEVELS, type Level } from "./tender";

/** The levels that have names, and the offers themselves. */
export const JUDGED_LEVELS = [...LEVELS, "offer"] as const;
export type JudgedLevel = Level | "offer";

export function byJudgedLevel<T>(make: (level: JudgedLevel) => T): Record<JudgedLevel, T> {
  return { ...byLevel(make), offer: make("offer") };
}

/** Weights and how they came about. What the inputs do not allow to be computed is null. */
export interface Weighing {
  readonly source: "FBWM" | "BWM" | "given";
  readonly used: readonly number[];
  readonly bestToOthers: readonly number[] | null;
  readonly othersToWorst: readonly number[] | null;
  readonly fbwm: readonly number[] | null;
  readonly bwm: readonly number[] | null;
  readonly xi: number | null;
  readonly consistency: Consistency | null;
}

/** A level's criteria, and their weights. */
export interface Weights extends Weighing {
  readonly criteria: readonly string[];
  readonly scales: readonly Scale[];
  readonly passMarks: readonly (number | null)[];
  /** Empty unless there are several. */
  readonly evaluators: readonly (Weighing & { readonly name: string })[];
}

export interface Score {
  readonly name: string;
  readonly score: number;
  /** By criterion, where the score comes from ratings: the evaluators' mean, and what it counts from 0 to 1. */
  readonly ratings?: readonly number[];
  readonly parts?: readonly number[];
}

export interface Scores {
  readonly source: "ratings" | "given" | "none";
  /** In their table's order. */
  readonly items: readonly Score[];
  /** By offer: the index of its item. Empty if the level scores no offer. */
  readonly ofOffers: readonly number[];
}

/** A rating that is worse than its criterion's pass mark. */
export interface Failure {
  readonly level: JudgedLevel;
  readonly name: string;
  readonly criterion: string;
  readonly rating: number;
  readonly passMark: number;
  /** The offers that are out because of it. */
  readonly offers: readonly number[];
}

/** How the offers came by their performance. */
export interface Assessment {
  readonly weights: Readonly<Record<JudgedLevel, Weights | null>>;
  readonly scores: Readonly<Record<JudgedLevel, Scores>>;
  /** By offer. It stands for the product, brand and vendor scores together. */
  readonly givenPerformance: readonly number[] | null;
  readonly failures: readonly Failure[];
}

/** An offer's performance: the product of its scores, of which one level's may be left out. */
export function performanceOf(
  { scores, givenPerformance }: Pick<Assessment, "scores" | "givenPerformance">,
  offer: number,
  without?: JudgedLevel,
): number {
  let performance = givenPerformance?.[offer] ?? 1;
  for (const level of JUDGED_LEVELS) {
    const { items, ofOffers } = scores[level];
    if (ofOffers.length > 0 && level !== without) performance *= items[ofOffers[offer]]?.score ?? NaN;
  }
  return performance;
}
