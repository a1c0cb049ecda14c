import { narrowed, roughBound } from "../model/narrow";
import { isDone, isLate, type Strategy } from "../search";
import { solveModel } from "../solvers/ask";

/** Gives a solver every rule, and every offer that could be part of a better plan. */
export const byWholeModel: Strategy = {
  async run(search) {
    const { goal, incumbent, run } = search;
    const rough = roughBound(search.model, goal);
    incumbent.addBound(rough);
    if (rough === Infinity || isDone(search) || isLate(search)) return;
    const model = narrowed(search.model, goal, incumbent.objective);
    incumbent.addBound(await solveModel({ ...search, model }, model));
    if (incumbent.isSettled) incumbent.creditTo((await run.solver()).name);
  },
};
