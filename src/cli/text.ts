import { DRAFT } from "../input/resultCopies";
import { distinct, groupBy, largest, sum } from "../method/lists";
import { counted, formatDecimals, formatMoney, formatNumber, formatShare, someOf } from "../method/words";
import type { PlanJson, ResultJson } from "../report/jsonFormat";
import { toCents } from "../report/order/orders";
import { describeRatio, isWeighed } from "../report/outcome";
import { describeStatus } from "../report/phrases";

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => largest(rows.map((row) => row[column].length)));
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join("  "));
}

function twoDecimals(value: number): string {
  return formatDecimals(value, 2);
}

function paperLines({ budget, budgetRange: { min, max }, plans, chosenLambda }: ResultJson): string[] {
  const limits = [
    `Cheapest possible ${formatMoney(min)}`,
    ...(max === null ? [] : [`dearest ${formatMoney(max)}`]),
    budget === null ? "no budget" : `budget ${formatMoney(budget)}`,
  ];
  const rows = plans.map((plan) => [
    `${plan.lambda === chosenLambda ? "* " : ""}${formatNumber(plan.lambda)}`,
    ...[plan.cost, plan.cost - min].map(twoDecimals),
    formatNumber(sum(plan.lines.map(({ quantity }) => quantity))),
    twoDecimals(plan.performance),
    String(distinct(plan.lines.map(({ vendor }) => vendor)).length),
    describeStatus(plan),
    plan.solver,
  ]);
  return [
    `${limits.join(", ")}.`,
    "",
    ...aligned([["Lambda", "Cost", "Above cheapest", "Units", "Performance", "Vendors", "Status", "Solver"], ...rows]),
    "",
    "Lambda 0 looks at cost alone, 1 at performance alone. * is the plan in Result Order.",
  ];
}

/** Neighbours that cost and score the same are one row. Empty if all are. */
function tradeOffLines({ plans, chosenLambda }: ResultJson): string[] {
  const alike = [...groupBy(plans, ({ cost, quality }) => `${cost} ${quality}`).values()];
  const rows = alike.map((own) => [
    `${own.some(({ lambda }) => lambda === chosenLambda) ? "* " : ""}${distinct([own[0], own[own.length - 1]])
      .map(({ lambda }) => formatShare(lambda))
      .join(" to ")}`,
    twoDecimals(own[0].cost),
    `${(100 * own[0].quality).toFixed(1)}%`,
    describeStatus(own.find(({ status }) => status === "feasible") ?? own[0]),
  ]);
  return alike.length > 1 ? ["", ...aligned([["Weight on quality", "Cost", "Quality", "Status"], ...rows])] : [];
}

const MOST_RANKINGS = 10;

function rankingLines({ points = [] }: ResultJson): string[] {
  const tables = points.slice(0, MOST_RANKINGS).flatMap(({ lot, ranking }) => {
    const hasParts = ranking.some(({ pricePoints }) => pricePoints !== null);
    const rows = ranking.map(({ vendor, price, pricePoints, qualityPoints, total, awarded }) => [
      `${awarded ? "* " : ""}${vendor}`,
      twoDecimals(price),
      ...[pricePoints, qualityPoints, total].flatMap((figure) => (figure === null ? [] : formatNumber(figure))),
    ]);
    const titles = hasParts ? ["Price points", "Quality points", "Total"] : ["Price for a point"];
    return ["", ...aligned([[lot ?? "Vendor", "Price", ...titles], ...rows])];
  });
  const more = points.length - MOST_RANKINGS;
  return more > 0 ? [...tables, "", `Result Award has ${counted(more, "more ranking")}.`] : tables;
}

function awardLines(report: ResultJson): string[] {
  const plan = report.plans.find(({ lambda }) => lambda === report.chosenLambda) as PlanJson;
  const tradeOff = tradeOffLines(report);
  const vendors = [...groupBy(plan.lines, ({ vendor }) => vendor)].map(([vendor, lines]) => {
    const { length } = distinct(lines.map(({ product }) => product));
    return `  ${vendor}: ${counted(length, "line")}, goods for ${twoDecimals(sum(lines.map(({ cost }) => cost)))}`;
  });
  const terms = toCents(plan.cost - sum(plan.lines.map(({ cost }) => cost)));
  const { notAwarded } = report.comparison;
  const basis = report.points ? " by points" : tradeOff.length > 0 ? ` at ${describeRatio(plan.lambda)}` : "";
  const evaluated = isWeighed([plan]) ? `, and is evaluated at ${twoDecimals(plan.evaluated)}` : "";
  return [
    `The award${basis} costs ${twoDecimals(plan.cost)}${evaluated} (${describeStatus(plan)}).`,
    ...vendors,
    ...(terms === 0 ? [] : [`  Fixed costs, less rebates and package discounts: ${twoDecimals(terms)}`]),
    ...(notAwarded.length > 0 ? [`  Not awarded: ${someOf(notAwarded, "line", 5)}`] : []),
    ...tradeOff,
    ...rankingLines(report),
  ];
}

export function resultLines(report: ResultJson): string[] {
  const scenarios = report.scenarios.map(
    ({ name, plan, message }) =>
      `Scenario ${name}: ${plan ? `${twoDecimals(plan.cost)} (${describeStatus(plan)})` : message}`,
  );
  const [first, ...rest] = report.objective === "paper" ? paperLines(report) : awardLines(report);
  return [
    report.questions.length > 0 ? DRAFT + first : first,
    ...rest,
    ...scenarios,
    ...(report.explanation?.leftOut ?? []),
  ];
}
