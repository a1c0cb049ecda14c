import { cutoffFor, type Goal } from "./model/goal";
import type { Incumbent } from "./model/incumbent";
import type { Model } from "./model/model";
import type { Run } from "./run";

/** One goal being solved. */
export interface Search {
  /** It holds every plan that beats the incumbent. */
  readonly model: Model;
  readonly goal: Goal;
  readonly incumbent: Incumbent;
  readonly run: Run;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** The relative gap at which to stop. */
  readonly gap: number;
  /** Stop at the first plan up to this objective, however wide the gap. Default: none. */
  readonly target?: number;
}

/** A way of finding plans and bounds, which it gives to the search's incumbent. */
export interface Strategy {
  /** Default: always. */
  appliesTo?(search: Search): boolean;
  run(search: Search): Promise<void>;
}

/** What has a bound from here up need not be searched. */
export function cutoffOf({ incumbent, gap }: Search): number {
  return cutoffFor(incumbent.objective, gap);
}

export function isLate({ deadline, run }: Search): boolean {
  run.tick();
  return performance.now() >= deadline;
}

export function isDone({ incumbent, gap, target = -Infinity }: Search): boolean {
  return incumbent.isWithin(1.01 * gap) || (incumbent.found !== null && incumbent.objective <= target);
}

/** The same search with only a share of the time that is left. */
export function withShareOfTime(search: Search, share: number): Search {
  const now = performance.now();
  return { ...search, deadline: now + share * (search.deadline - now) };
}
