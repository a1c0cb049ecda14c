import type { Incumbent } from "../model/incumbent";
import type { PurchaseMip, SolveOptions, Solver } from "../solvers/mip";

/** Gives a solver's plan and bound to the incumbent. A plan that fails the audit earns one stricter try. */
export function askSolver(solver: Solver, mip: PurchaseMip, incumbent: Incumbent, options: SolveOptions): void {
  const { values, bound, finished } = solver.solve(mip, options);
  const wasSettled = incumbent.isSettled;
  incumbent.addBound(bound);
  if (!values) incumbent.searchedInVain ||= finished;
  else if (!incumbent.offer(mip.purchaseAt(values), solver.name) && !options.strict) {
    askSolver(solver, mip, incumbent, { ...options, strict: true });
  }
  if (!wasSettled && incumbent.isSettled) incumbent.creditTo(solver.name);
}
