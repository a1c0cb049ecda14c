import { addressOf, problem, type Problem } from "../method/problem";
import type { Clause, Tender } from "../method/tender";
import { allOf, formatMoney, formatNumber } from "../method/words";
import { withRounding } from "./model/goal";
import { describeClause } from "./rules";
import type { Run } from "./run";

const MAX_CLAUSES_NAMED = 12;

/** The error for a budget below the cheapest plan's cost; null if the budget is enough. */
export function budgetTooLow({ settings: { budget }, cells }: Tender, least: number, proved = true): Problem | null {
  if (budget === null || least <= withRounding(budget)) return null;
  // Rounded up, so that the amount named is enough.
  const enough = formatMoney(Math.ceil((least * 100) / withRounding(1)) / 100);
  const message = proved
    ? `The budget of ${formatNumber(budget)} is too low: the cheapest plan costs ${enough}. Raise the budget to at least that, or lower the demand.`
    : `No plan within the budget of ${formatNumber(budget)} was found, though one may exist. The cheapest found costs ${enough}. Raise the budget to that, or raise the Time limit with Solver set to auto.`;
  return problem("error", message, cells?.budget);
}

export function rulesConflict(tender: Tender, conflict: readonly Clause[], proved: boolean): Problem {
  const named = conflict
    .slice(0, MAX_CLAUSES_NAMED)
    .map((clause) => describeClause(clause, tender) + (clause.cell ? ` (${addressOf(clause.cell)})` : ""));
  if (conflict.length > named.length) named.push(`${conflict.length - named.length} more`);
  const verdict = ["cannot hold", "cannot both hold"][conflict.length - 1] ?? "cannot all hold";
  const message = proved
    ? `No plan exists: ${allOf(named)} ${verdict} with this demand and stock. Relax or remove ${conflict.length === 1 ? "it" : "one of them"}.`
    : `yalps found no plan that obeys ${allOf(named)}, but cannot prove that there is none. Relax a rule, or set Solver to auto to be sure.`;
  return problem("error", message, conflict[0]?.cell);
}

export function nothingFound({ settings }: Tender, run: Run): Problem {
  const advice = run.highsFailed
    ? "These award rules need the HiGHS solver, which could not be loaded. Check the connection and try again."
    : settings.solver === "yalps"
      ? "Set Solver to auto, which is far stronger with award rules."
      : "Raise the Time limit, or remove an award rule.";
  return problem("error", `The search stopped before it found a plan, though one may exist. ${advice}`);
}
