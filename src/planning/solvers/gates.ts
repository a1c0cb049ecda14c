import { bestBy, indices, smallest } from "../../method/lists";
import { cutoffFor } from "../model/goal";
import { NO_CLAIM, objectiveAt, totalAt } from "./mip";
import type { Claim, Gate, Mip, PurchaseMip, Row, SolveOptions, Solver } from "./mip";

// A solver takes a switch within 1e-6 of 0 as off (1e-9 if strict), and a gate then lets that share of its bound
// through. These are the bounds, in grains, at which a tenth of a grain gets through.
const SAFE = 1e5;
const SAFE_IF_STRICT = 1e8;
// HiGHS counts through a whole column's range in 32 bits, and can then run without end.
const WIDEST_WHOLE = 2 ** 30;

type Ranges = Pick<Mip, "lower" | "upper">;

interface Written {
  readonly mip: Mip;
  /** Gates that no row can hold safely. Without them the MIP is a relaxation, whose bound is true. */
  readonly leftOut: readonly Gate[];
  readonly needsStrict: boolean;
}

function reachOf({ terms, most = Infinity }: Gate, { lower, upper }: Ranges): number {
  return Math.min(
    most,
    terms.reduce((total, [column, factor]) => total + factor * (factor > 0 ? upper : lower)[column], 0),
  );
}

export function withGatesAsRows(whole: PurchaseMip, { lower, upper }: Ranges = whole): Written {
  const rows: Row[] = [...whole.rows];
  const leftOut: Gate[] = [];
  let needsStrict = false;
  for (const gate of whole.gates) {
    const { column, when, terms, limit } = gate;
    const excess = reachOf(gate, { lower, upper }) - limit;
    if (excess <= 0) continue;
    if (lower[column] === upper[column]) {
      if (lower[column] === when) rows.push({ terms, lower: -Infinity, upper: limit });
      continue;
    }
    const grains = excess / (gate.grain ?? smallest(terms.map(([, factor]) => Math.abs(factor))));
    if (grains > SAFE_IF_STRICT) leftOut.push(gate);
    else {
      needsStrict ||= grains > SAFE;
      const own = terms.find(([at]) => at === column)?.[1] ?? 0;
      const switched = [...terms.filter(([at]) => at !== column), [column, own + (when ? excess : -excess)] as const];
      rows.push({
        terms: switched.filter(([, factor]) => factor !== 0),
        lower: -Infinity,
        upper: limit + when * excess,
      });
    }
  }
  const wide = indices(upper.length).filter((column) => upper[column] > WIDEST_WHOLE);
  const fractional = new Set([...whole.fractional, ...wide]);
  const { objective, offset } = whole;
  return { mip: { objective, offset, lower, upper, fractional, rows }, leftOut, needsStrict };
}

/** A column at which a relaxation's solution is none of the whole MIP, with the value below which to split it. */
function splitFor(whole: PurchaseMip, { leftOut }: Written, values: readonly number[]): [number, number] | undefined {
  const excessOf = ({ column, when, terms, limit }: Gate): number =>
    values[column] === when ? totalAt(terms, values) - limit - 1e-13 * Math.abs(limit) - 1e-9 : 0;
  const gate = bestBy(leftOut, excessOf);
  if (gate && excessOf(gate) > 0) return [gate.column, 0];
  const column = values.findIndex(
    (value, at) => !whole.fractional.has(at) && Math.abs(value - Math.round(value)) > 1e-6,
  );
  return column < 0 ? undefined : [column, Math.floor(values[column])];
}

/** Solves with safe numbers only. What they cannot express is left out, and decided by branching if it is then broken. */
export async function solveSafely(solver: Solver, whole: PurchaseMip, options: SolveOptions): Promise<Claim> {
  const open = [{ lower: whole.lower, upper: whole.upper, bound: -Infinity }];
  let [best, objective, bound, finished] = [NO_CLAIM.values, Infinity, Infinity, true];
  for (let node = open.pop(); node; node = open.pop()) {
    const isEnough = objective < (options.target ?? -Infinity) || node.bound >= cutoffFor(objective, options.gap);
    if (isEnough || performance.now() >= options.deadline) {
      bound = Math.min(bound, node.bound);
      finished &&= isEnough;
      continue;
    }
    const written = withGatesAsRows(whole, node);
    const start = node.lower === whole.lower && node.upper === whole.upper ? options.start : undefined;
    const claim = await solver.solve(written.mip, { ...options, start, strict: options.strict || written.needsStrict });
    const own = Math.max(node.bound, claim.bound);
    const split = claim.values && splitFor(whole, written, claim.values);
    if (split) {
      const [column, below] = split;
      open.push(
        { lower: node.lower, upper: node.upper.with(column, below), bound: own },
        { lower: node.lower.with(column, below + 1), upper: node.upper, bound: own },
      );
      continue;
    }
    bound = Math.min(bound, own);
    finished &&= claim.finished;
    if (claim.values && objectiveAt(whole, claim.values) < objective) {
      [best, objective] = [claim.values, objectiveAt(whole, claim.values)];
    }
  }
  return { values: best, bound, finished };
}
