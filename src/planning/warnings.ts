import { largest, smallest } from "../method/lists";
import { problem, type Problem } from "../method/problem";
import type { Tender } from "../method/tender";
import { medianPrices } from "../method/value";
import { allOf, formatMoney, formatNumber } from "../method/words";
import type { Plan, Planning } from "./plan";
import type { Run } from "./run";

const MAX_PRICE_SPREAD = 20;

/** What per-vendor scaling adds to the cost of the λ = 0 plan; 0 if that is under a cent or unknown. */
export function scalingSurcharge({ settings }: Tender, { plans: [first], budgetRange }: Planning): number {
  const applies =
    settings.objective === "paper" &&
    settings.scaling === "per vendor" &&
    first.lambda === 0 &&
    first.status === "optimal";
  const surcharge = first.cost - budgetRange.min;
  return applies && surcharge >= 0.005 ? surcharge : 0;
}

/** The paper's objective counts performance by the unit, whatever a unit is worth. */
function basketWarning({ settings, offers, cells }: Tender): Problem[] {
  const prices = [...medianPrices(offers).values()].filter((price) => price > 0);
  const [low, high] = [smallest(prices), largest(prices)];
  if (settings.objective !== "paper" || high <= MAX_PRICE_SPREAD * low) return [];
  const message = `The products' prices range from ${formatNumber(low)} to ${formatNumber(high)}, but the paper's objective counts performance once for each unit, whatever the unit is worth. Set Objective = best value to weigh quality in money.`;
  return [problem("warning", message, cells?.objective)];
}

/** In money where it can be: the relative gap says little near an objective of 0. */
function describeGap(plans: readonly Plan[]): string {
  const inMoney = plans.flatMap(({ moneyGap }) => moneyGap ?? []);
  const shares = plans.flatMap(({ moneyGap, gap }) => (moneyGap === null ? [gap] : []));
  const gaps = [
    ...(inMoney.length > 0 ? [formatMoney(Math.ceil(100 * largest(inMoney)) / 100)] : []),
    ...shares.map((gap) => `${Number((100 * gap).toPrecision(2))}% of performance at λ = 1`),
  ];
  return `at most ${gaps.join(", or ")} from the best`;
}

function adviceFor({ settings }: Tender): string {
  return settings.solver === "yalps" ? "Set Solver to auto for a proof." : "A longer Time limit may help.";
}

export function scenarioWarnings(tender: Tender, { base, scenarios, plans }: Planning): Problem[] {
  return (base ? [base, ...scenarios] : []).flatMap(({ name, plan }) => {
    if (plan?.status !== "feasible" || plans.includes(plan)) return [];
    const message = `The plan of the scenario ${name} is not proved to be the best (${describeGap([plan])}). ${adviceFor(tender)}`;
    return [problem("warning", message)];
  });
}

export function planningWarnings(tender: Tender, planning: Planning, cheapest: Plan, run: Run): Problem[] {
  const warnings = basketWarning(tender);
  const warn = (message: string): number => warnings.push(problem("warning", message));
  const { curvePoints } = tender.settings;
  const advice = adviceFor(tender);

  const surcharge = scalingSurcharge(tender, planning);
  if (surcharge > 0) {
    const message = `The λ = 0 plan costs ${formatMoney(surcharge)} more than the cheapest plan, because per-vendor scaling makes a vendor with one expensive item look cheap on all others. Set Cost scaling to overall to compare true prices.`;
    warnings.push(problem("warning", message, tender.cells?.scaling));
  }
  if (run.highsFailed) warn("The HiGHS solver could not be loaded, so these are the best plans found without it.");
  const unproved = planning.plans.filter(({ status }) => status === "feasible");
  if (unproved.length > 0) {
    const lambdas = allOf(unproved.map(({ lambda }) => formatNumber(lambda)));
    warn(
      `At λ = ${lambdas} the plan obeys every rule but is not proved to be the best (${describeGap(unproved)}). ${advice}`,
    );
  }
  warnings.push(...scenarioWarnings(tender, planning));
  if (cheapest.status === "feasible")
    warn(`The cheapest plan found is not proved to be the cheapest possible. ${advice}`);
  const { budgetCurve, budgetRange } = planning;
  const isFlat = budgetCurve.at(-1)?.budget === budgetRange.min;
  if (budgetCurve.length < curvePoints && !isFlat)
    warn("Time ran out before the budget curve was complete. A longer Time limit may help.");
  return warnings;
}
