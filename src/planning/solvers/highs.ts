import type { Highs, InitOptions, Model, ModelData } from "highs";
import { largest } from "../../method/lists";
import {
  largestFactor,
  NO_CLAIM,
  roundedWhereWhole,
  type Claim,
  type Mip,
  type SolveOptions,
  type Solver,
} from "./mip";

const FEASIBLE_SOLUTION = 2;
// Its tolerances are absolute. In a row of larger factors, rounding alone can exceed them and rule out a true plan.
const LARGEST_FACTOR = 1e4;

/** A power of two, which loses no digits, that brings a size to between `low` and `high`. */
function scaleFor(size: number, low: number, high: number): number {
  if (size > high) return 2 ** -Math.ceil(Math.log2(size / high));
  return size > 0 && size < low ? 2 ** Math.ceil(Math.log2(low / size)) : 1;
}

/** HiGHS takes a factor below 1e-7 for 0, which over millions of units is more than the gap. */
function objectiveScaleOf({ objective, upper }: Mip): number {
  const wanted = Math.max(1, largest(upper) / 1e3);
  return wanted * scaleFor(wanted * largest(objective.map(Math.abs)), 0, 1e7);
}

function dataOf(highs: Highs, mip: Mip, objectiveScale: number): ModelData {
  const { lower, upper, rows } = mip;
  const scales = rows.map(({ terms }) => scaleFor(largestFactor(terms), 1, LARGEST_FACTOR));
  const starts = [0];
  for (const { terms } of rows) starts.push(starts[starts.length - 1] + terms.length);
  const size = { numCols: upper.length, numRows: rows.length };
  const { integer, continuous } = highs.constants.variableType;
  return {
    ...size,
    offset: mip.offset * objectiveScale,
    colCost: mip.objective.map((factor) => factor * objectiveScale),
    colLower: lower,
    colUpper: upper,
    rowLower: rows.map((row, r) => row.lower * scales[r]),
    rowUpper: rows.map((row, r) => row.upper * scales[r]),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: rows.flatMap(({ terms }) => terms.map(([column]) => column)),
      values: rows.flatMap(({ terms }, r) => terms.map(([, factor]) => factor * scales[r])),
    },
    integrality: upper.map((_, column) => (mip.fractional.has(column) ? continuous : integer)),
  };
}

function configure(model: Model, options: SolveOptions, objectiveScale: number): void {
  const { deadline, gap, target, cutoff = Infinity, nodes, start, strict } = options;
  model.options.set({
    output_flag: false,
    time_limit: Math.max(1, deadline - performance.now()) / 1000,
    mip_rel_gap: gap,
    mip_abs_gap: gap * objectiveScale,
    // This hunt for a first solution takes half of an easy solve, and HiGHS runs it even when it is given one.
    mip_heuristic_run_feasibility_jump: !start && cutoff === Infinity,
    ...(target !== undefined && { objective_target: Math.min(target * objectiveScale, Number.MAX_VALUE) }),
    ...(cutoff < Infinity && { objective_bound: cutoff * objectiveScale }),
    ...(nodes !== undefined && { mip_max_nodes: nodes }),
    ...(strict && { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 }),
  });
  if (start) model.setSolution({ indices: start.map(([column]) => column), values: start.map(([, value]) => value) });
}

export interface HighsSolver extends Solver {
  /** `onFound` hears of each better solution on the way. */
  solve(mip: Mip, options: SolveOptions, onFound?: (values: number[]) => void): Claim;
}

function solverOf(highs: Highs): HighsSolver {
  const { modelStatus, callbackType } = highs.constants;
  const { optimal, infeasible, unboundedOrInfeasible, timeLimit, solutionLimit, objectiveTarget } = modelStatus;
  const solve: HighsSolver["solve"] = (mip, options, onFound) => {
    const { deadline, cutoff = Infinity } = options;
    if (deadline <= performance.now()) return NO_CLAIM;
    const scale = objectiveScaleOf(mip);
    return highs.withModel(dataOf(highs, mip, scale), (model) => {
      configure(model, options, scale);
      const { modelStatus: status } = model.run(
        onFound && {
          [callbackType.mipImprovingSolution]: ({ data }): undefined => {
            if (data.mip_solution) onFound(roundedWhereWhole(mip, data.mip_solution));
          },
        },
      );
      // Every column is bounded, so the model cannot be unbounded.
      if (status === infeasible || status === unboundedOrInfeasible)
        return { values: null, bound: cutoff, finished: true };
      if (![optimal, timeLimit, solutionLimit, objectiveTarget].some((ending) => ending === status)) return NO_CLAIM;
      const found = Number(model.info.get("primal_solution_status")) === FEASIBLE_SOLUTION;
      const isLp = mip.fractional.size === mip.upper.length;
      const bound = Number(model.info.get(isLp ? "objective_function_value" : "mip_dual_bound")) / scale;
      return {
        values: found ? roundedWhereWhole(mip, model.getSolution().colValue) : null,
        bound: Number.isFinite(bound) && (!isLp || status === optimal) ? Math.min(bound, cutoff) : -Infinity,
        finished: status === optimal,
      };
    });
  };
  return {
    name: "highs",
    solve(...given): Claim {
      try {
        return solve(...given);
      } catch (error) {
        // HiGHS refuses some models with extreme figures. Unlike an abort, that leaves it fit for the next.
        if ((error as Error).name.startsWith("Highs")) return NO_CLAIM;
        throw error;
      }
    },
  };
}

/** Loads the WebAssembly into this thread. Node finds it by itself; a browser needs its address. */
export async function loadHighs(wasmUrl?: string): Promise<HighsSolver> {
  // The package declares its types as CommonJS, which gives its default export another type under Node than under webpack.
  const load = (await import("highs")).default as unknown as (options: InitOptions) => Promise<Highs>;
  return solverOf(await load(wasmUrl === undefined ? {} : { locateFile: (): string => wasmUrl }));
}
