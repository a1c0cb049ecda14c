import type { Domains, VendorRelaxation, RelaxedSolution } from "./relaxation";

export interface Ascent extends RelaxedSolution {
  readonly dualPrices: Float64Array;
  /** By vendor and state: how often it was picked of late, from 0 to 1. */
  readonly frequencies: readonly (readonly number[])[];
  readonly steps: number;
}

export interface AscentLimits {
  readonly steps: number;
  /** About the best objective, or Infinity if none is known. A bound that reaches it is high enough. */
  readonly target: number;
}

const MEMORY = 0.5;
const PATIENCE = 4;
const STRIDE = 1;
const LEAST_STRIDE = 0.02;

/** Raises the relaxation's bound by subgradient steps, each of which keeps some of the last one's direction. */
export function ascend(
  relaxation: VendorRelaxation,
  domains: Domains,
  start: Float64Array,
  limits: AscentLimits,
): Ascent {
  const { ranges } = relaxation;
  const dualPrices = start.slice();
  const [excesses, direction] = [new Float64Array(dualPrices.length), new Float64Array(dualPrices.length)];
  const frequencies = domains.map((own) => new Array<number>(own[own.length - 1] + 1).fill(0));
  let solution = relaxation.solve(domains, dualPrices, excesses);
  let best = { ...solution, dualPrices: start };
  let [steps, stride, idle] = [1, STRIDE, 0];
  for (; ; steps++) {
    const share = Math.max(1 / steps, 0.08);
    frequencies.forEach((own, v) =>
      own.forEach((held, pick) => (own[pick] += share * (Number(solution.picks[v] === pick) - held))),
    );
    if (steps >= limits.steps || best.bound >= limits.target || stride < LEAST_STRIDE) break;

    let length = 0;
    for (let at = 0; at < dualPrices.length; at++) {
      direction[at] = excesses[at] + MEMORY * direction[at];
      length += ranges[at].pace * direction[at] ** 2;
    }
    if (!(length > 0)) break;
    const target = limits.target < Infinity ? limits.target : best.bound + 0.05 * Math.max(1, Math.abs(best.bound));
    const size = (stride * (target + 0.1 * (target - best.bound) + 1e-4 * Math.abs(target) - solution.bound)) / length;
    for (let at = 0; at < dualPrices.length; at++) {
      const { low, high, pace } = ranges[at];
      const moved = dualPrices[at] + size * pace * direction[at];
      // The bound has a kink where a dual price changes its sign, and some dual prices have only one.
      const isStopped =
        (moved * dualPrices[at] < 0 && low < high) || (moved > 0 ? low === -Infinity : high === Infinity);
      dualPrices[at] = isStopped ? 0 : moved;
      if (isStopped) direction[at] = 0;
    }
    solution = relaxation.solve(domains, dualPrices, excesses);
    if (solution.bound > best.bound) [best, idle] = [{ ...solution, dualPrices: dualPrices.slice() }, 0];
    else if (++idle >= PATIENCE) [stride, idle] = [stride / 2, 0];
  }
  return { ...best, frequencies, steps };
}
