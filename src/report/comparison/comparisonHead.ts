import type { Tender } from "../../method/tender";
import { allOf, counted, formatMoney, formatNumber } from "../../method/words";
import type { Plan } from "../../planning/plan";
import { alternativesOf } from "./alternatives";
import type { SheetBuilder } from "../sheets/builder";
import type { Comparison } from "./comparison";
import { FORMATS } from "../sheets/look";
import { toCents } from "../order/orders";
import { describeRatio, isByEvaluatedCost, isRated, savingOf } from "../outcome";
import { describeStatus } from "../phrases";
import { hasSteps } from "./steps";

const MAX_NAMED_VENDORS = 3;

function describeVendors(vendors: readonly string[]): string {
  return vendors.length > MAX_NAMED_VENDORS || vendors.length === 0
    ? counted(vendors.length, "vendor")
    : allOf(vendors);
}

/** Many a vendor's name ends in a full stop of its own. */
function sentences(...parts: (string | false | null)[]): string {
  return parts.flatMap((part) => (part ? `${part.replace(/\.$/, "")}.` : [])).join(" ");
}

function describeDifference(cost: number, other: number): string {
  const difference = toCents(toCents(cost) - toCents(other));
  if (difference === 0) return "The plan costs the same";
  const share = other > 0 ? ` (${((100 * Math.abs(difference)) / other).toFixed(1)}%)` : "";
  return `The plan costs ${formatMoney(Math.abs(difference))}${share} ${difference < 0 ? "less" : "more"}`;
}

function describeAim(tender: Tender, plan: Plan): string {
  const { lambda } = plan;
  const { objective } = tender.settings;
  if (objective === "paper") return `The best at λ = ${formatNumber(lambda)}`;
  if (objective === "points") return "Awarded by the points in Result Award";
  if (isRated(tender)) return `The best value at ${describeRatio(lambda)}`;
  return isByEvaluatedCost(tender, plan) ? "The lowest evaluated cost" : "The cheapest award";
}

function describeChoice(tender: Tender, plan: Plan): string {
  const { budget, scenario } = tender.settings;
  const aim = describeAim(tender, plan);
  const limits = [
    ...(tender.clauses.some(({ rule }) => !["Fixed cost", "Adjustments", "Pack size"].includes(rule))
      ? [scenario ? `the rules of the scenario ${scenario}` : "the rules"]
      : []),
    ...(budget === null ? [] : [`the budget of ${formatMoney(budget)}`]),
  ];
  return sentences(
    `From ${describeVendors(plan.awards.map(({ vendor }) => vendor))}`,
    `${aim}${limits.length > 0 ? ` within ${allOf(limits)}` : ""}${plan.status === "optimal" ? "" : ` that was found: ${describeStatus(plan)}`}`,
    toCents(plan.evaluated) !== toCents(plan.cost) && `Evaluated at ${formatMoney(plan.evaluated)}`,
    plan.filledIn.length > 0 && `Without ${counted(plan.filledIn.length, "line")} that the winner did not price`,
  );
}

/** The chosen plan beside what a buyer would measure it against. */
export function addHead(sheet: SheetBuilder, tender: Tender, comparison: Comparison, plan: Plan): void {
  const add = (name: string, amount: number | null, ...remarks: (string | false)[]): void =>
    sheet.figure("body", name, amount === null ? "none" : toCents(amount), FORMATS.money, sentences(...remarks));
  const { split, complete } = alternativesOf(tender, comparison);
  const saving = savingOf(tender, plan);
  const hasRules = tender.clauses.length > 0;

  sheet.figure("chosen", "Chosen plan", toCents(plan.cost), FORMATS.money, describeChoice(tender, plan));
  // A plan that leaves lines out cannot be set against one that buys them.
  const against = (other: number): string | false => plan.filledIn.length === 0 && describeDifference(plan.cost, other);
  if (split) {
    const basis = hasRules ? "price, before the vendors' terms and the rules" : "price";
    add("Cheapest split", split.cost, `Each line at its lowest ${basis}`, against(split.cost));
  }
  if (complete) {
    const who = `${describeVendors(complete.vendors)}${hasSteps(tender) ? ", on its own terms" : hasRules ? ", at list prices" : ""}`;
    add("Cheapest complete bid", complete.cost, who, against(complete.cost));
  } else add("Cheapest complete bid", null, "No one vendor can supply every line in full");
  if (saving) {
    const { length } = tender.products;
    add(
      "Baseline",
      saving.baseline,
      saving.lines < length && `For ${formatNumber(saving.lines)} of ${counted(length, "line")}`,
      describeDifference(saving.baseline - saving.amount, saving.baseline) +
        (saving.lines < length ? " for those" : ""),
    );
  }
}
