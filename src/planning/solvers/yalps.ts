import { solve, type Constraint } from "yalps";
import { bestBy, indices, largest } from "../../method/lists";
import {
  largestFactor,
  NO_CLAIM,
  objectiveAt,
  roundedWhereWhole,
  type Claim,
  type Mip,
  type SolveOptions,
  type Solver,
} from "./mip";
import { roundedSolution } from "./rounding";

// yalps keeps a dense tableau. This many entries take 32 MB, and each pivot rewrites them all.
const MAX_TABLEAU = 4_000_000;
const ENTRIES_PER_MS = 500_000;
const MAX_PIVOTS = 8_192;
const MAX_NODES = 32_768;
const NODES_BESIDE_A_PLAN = 500;
const OBJECTIVE = -1;

function tableauOf({ upper, rows }: Mip, integers: boolean): number {
  const sides = rows.reduce((count, row) => count + Number(row.lower > -Infinity) + Number(row.upper < Infinity), 0);
  // A bound costs a row, and each column may add two more while branching.
  return (sides + (integers ? 3 : 1) * upper.length) * upper.length;
}

interface Model {
  readonly objective: number;
  readonly constraints: [number, Constraint][];
  readonly variables: [number, [number, number][]][];
}

/** Its tolerances are absolute, so the objective and every row are scaled to factors of at most 1. */
function modelOf(mip: Mip, objectiveScale: number): Model {
  const constraints: Model["constraints"] = mip.upper.map((max, column) => [
    column,
    { max, ...(mip.lower[column] > 0 && { min: mip.lower[column] }) },
  ]);
  const variables: Model["variables"] = mip.objective.map((factor, column) => [
    column,
    [
      [OBJECTIVE, factor / objectiveScale],
      [column, 1],
    ],
  ]);
  for (const { terms, lower, upper } of mip.rows) {
    const scale = largestFactor(terms) || 1;
    const row = constraints.length;
    constraints.push([row, { min: lower / scale, max: upper / scale }]);
    for (const [column, factor] of terms) variables[column][1].push([row, factor / scale]);
  }
  return { objective: OBJECTIVE, constraints, variables };
}

/** In fractions if `nodes` is null. */
function run(mip: Mip, deadline: number, nodes: number | null): Omit<Claim, "bound"> {
  const [integers, timeout] = [nodes !== null, deadline - performance.now()];
  const tableau = tableauOf(mip, integers);
  if (timeout <= 0 || tableau > MAX_TABLEAU) return NO_CLAIM;
  // yalps looks at the clock only between two LPs, so a large LP is cut short by its pivots.
  const maxPivots = Math.min(MAX_PIVOTS, Math.ceil((timeout * ENTRIES_PER_MS) / Math.max(1, tableau)));
  const whole = indices(mip.upper.length).filter((column) => !mip.fractional.has(column));
  const { status, result, variables } = solve(
    { ...modelOf(mip, largest(mip.objective.map(Math.abs)) || 1), direction: "minimize", integers: integers && whole },
    { timeout, maxPivots, maxIterations: nodes ?? 0, includeZeroVariables: true },
  );
  const isFound = Number.isFinite(result) && variables.length === mip.upper.length;
  const values = variables.map(([, value]) => value);
  return {
    values: isFound ? (integers ? roundedWhereWhole(mip, values) : values) : null,
    finished: maxPivots === MAX_PIVOTS && (status === "optimal" || status === "infeasible"),
  };
}

/** Claims no bound: yalps drops a branch that cycles without saying so, so its "optimal" and "infeasible" prove nothing. */
function solveWithYalps(mip: Mip, { deadline, nodes, start }: SolveOptions): Claim {
  // A search of the whole model may end without any plan, so it gets one to fall back on.
  const rounded =
    nodes === undefined ? roundedSolution(mip, (relaxed) => run(relaxed, deadline, null).values, deadline) : null;
  const { values, finished } = run(mip, deadline, nodes ?? (rounded || start ? NODES_BESIDE_A_PLAN : MAX_NODES));
  const found = [values, rounded].filter((solution) => solution !== null);
  const best = bestBy(found, (solution) => -objectiveAt(mip, solution));
  return { values: best ?? null, bound: -Infinity, finished };
}

export const yalps: Solver = { name: "yalps", solve: solveWithYalps };
