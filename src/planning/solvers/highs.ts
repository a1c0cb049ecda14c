import type { Highs, InitOptions, Model, ModelData } from "highs";
import { largest } from "../../method/lists";
import { largestFactor, NO_CLAIM, type Claim, type Mip, type SolveOptions, type Solver } from "./mip";

const FEASIBLE_SOLUTION = 2;

/** A power of two, which loses no digits, that brings a size to at most `limit`. */
function shrinking(size: number, limit: number): number {
  return size > limit ? 2 ** -Math.ceil(Math.log2(size / limit)) : 1;
}

/** HiGHS takes a factor below 1e-7 for 0, which over millions of units is more than the gap. */
function objectiveScaleOf({ objective, upper }: Mip): number {
  const wanted = Math.max(1, largest(upper) / 1e3);
  return wanted * shrinking(wanted * largest(objective.map(Math.abs)), 1e7);
}

function dataOf(highs: Highs, mip: Mip, objectiveScale: number): ModelData {
  const { upper, rows } = mip;
  const scales = rows.map(({ terms }) => shrinking(largestFactor(terms), 1e6));
  const starts = [0];
  for (const { terms } of rows) starts.push(starts[starts.length - 1] + terms.length);
  const size = { numCols: upper.length, numRows: rows.length };
  return {
    ...size,
    offset: mip.offset * objectiveScale,
    colCost: mip.objective.map((factor) => factor * objectiveScale),
    colLower: upper.map(() => 0),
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
    integrality: upper.map(() => highs.constants.variableType.integer),
  };
}

function run(highs: Highs, model: Model, options: SolveOptions, objectiveScale: number): Claim {
  const { deadline, gap, target, nodes, start, strict } = options;
  model.options.set({
    output_flag: false,
    time_limit: Math.max(1, deadline - performance.now()) / 1000,
    mip_rel_gap: gap,
    mip_abs_gap: gap * objectiveScale,
    // This hunt for a first solution takes half of an easy solve, and HiGHS runs it even when it is given one.
    mip_heuristic_run_feasibility_jump: !start,
    ...(target !== undefined && { objective_target: Math.min(target * objectiveScale, Number.MAX_VALUE) }),
    ...(nodes !== undefined && { mip_max_nodes: nodes }),
    ...(strict && { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 }),
  });
  if (start) model.setSolution({ indices: start.map(([column]) => column), values: start.map(([, value]) => value) });

  const status = model.run().modelStatus;
  const { optimal, infeasible, unboundedOrInfeasible, timeLimit, solutionLimit, objectiveTarget } =
    highs.constants.modelStatus;
  // Every column is bounded, so the model cannot be unbounded.
  if (status === infeasible || status === unboundedOrInfeasible)
    return { values: null, bound: Infinity, finished: true };
  if (![optimal, timeLimit, solutionLimit, objectiveTarget].some((ending) => ending === status)) return NO_CLAIM;
  const found = Number(model.info.get("primal_solution_status")) === FEASIBLE_SOLUTION;
  const bound = Number(model.info.get("mip_dual_bound")) / objectiveScale;
  return {
    values: found ? Array.from(model.getSolution().colValue, Math.round) : null,
    bound: Number.isFinite(bound) ? bound : -Infinity,
    finished: status === optimal,
  };
}

/** Loads the WebAssembly. Node finds it by itself; a browser needs its address. */
export async function loadHighs(wasmUrl?: string): Promise<Solver> {
  // The package declares its types as CommonJS, which gives its default export another type under Node than under webpack.
  const load = (await import("highs")).default as unknown as (options: InitOptions) => Promise<Highs>;
  const highs = await load(wasmUrl === undefined ? {} : { locateFile: (): string => wasmUrl });
  return {
    name: "highs",
    solve(mip, options): Claim {
      if (options.deadline <= performance.now()) return NO_CLAIM;
      const scale = objectiveScaleOf(mip);
      try {
        return highs.withModel(dataOf(highs, mip, scale), (model) => run(highs, model, options, scale));
      } catch (error) {
        // HiGHS gives up on some models with extreme figures, which must not cost the plans that were found without it.
        if ((error as Error).name === "HighsError") return NO_CLAIM;
        throw error;
      }
    },
  };
}
