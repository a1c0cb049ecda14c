import type { Model } from "../model/model";
import type { Search } from "../search";
import { Formulation } from "./formulation";
import { solveSafely } from "./gates";
import { NO_CLAIM, objectiveAt, type Claim, type PurchaseMip, type SolveOptions, type Solver } from "./mip";

/** Gives a solver's plan to the incumbent. A plan that is not what the solver took it for earns one stricter try. */
export async function askSolver(
  search: Search,
  solver: Solver,
  mip: PurchaseMip,
  own: Partial<SolveOptions>,
): Promise<Claim> {
  const { incumbent, deadline, gap, target, run } = search;
  const options = { deadline, gap, target, ...own };
  // A solver that throws or aborts must not cost the plans that were found without it.
  const claim = await run.ticking(solveSafely(solver, mip, options).catch(() => NO_CLAIM));
  if (!claim.values) return claim;
  const [claimed, real] = [objectiveAt(mip, claim.values), incumbent.offer(mip.purchaseAt(claim.values), solver.name)];
  if (options.strict || real <= claimed + 1e-8 * Math.max(1, Math.abs(claimed))) return claim;
  const stricter = await askSolver(search, solver, mip, { ...own, strict: true });
  return stricter.finished ? stricter : claim;
}

/** Solves a part of the search's model, and returns the bound for that part. */
export async function solveModel(search: Search, model: Model, options: Partial<SolveOptions> = {}): Promise<number> {
  const { incumbent, goal, run } = search;
  const formulation = new Formulation(model);
  const start =
    incumbent.found && options.cutoff === undefined ? formulation.startFrom(incumbent.found.purchase) : undefined;
  const claim = await askSolver(search, await run.solver(), formulation.mipFor(goal), { ...options, start });
  if (model === search.model && claim.finished && !claim.values) incumbent.searchedInVain = true;
  return claim.bound;
}
