// The parts that set our planner against HiGHS.
import { largest, median, smallest } from "../src/method/lists";
import type { Tender } from "../src/method/tender";
import { loadHighs } from "../src/planning/solvers/highs";
import type { Solver } from "../src/planning/solvers/mip";
import { budgetWord, eachCase, isWanted, PATIENCE, tenderWith, type Mix, type Objective } from "./cases";
import { inNewProcess } from "./child";
import { printHeader, printRow, verdict } from "./print";
import { plansOf, race, raceHighs, type Race } from "./race";
import { packageTender, withBindingBudget } from "./tenders";

/** Times faster than HiGHS, without a budget and under one. */
const TARGETS: readonly (readonly [Mix, number, number])[] = [
  ["Min order, Pack size", 20, 5],
  ["Discounts", 20, 5],
  ["Max vendor share", 20, 5],
  ["Single award by product", 20, 5],
  ["Single award by lot", 20, 5],
  ["Fixed costs", 5, 5],
  ["Max vendors", 5, 5],
  ["A cap on lots", 5, 5],
  ["Rebates", 10, 10],
];
// An Amount is a fixed cost that is never paid, and has the target of one.
const TARGETS_WITH_ADJUSTMENTS: readonly (readonly [Mix[], number, number])[] = [
  [["Shares"], 20, 10],
  [["Shares", "An amount for each vendor"], 5, 5],
  [["Shares", "An amount for each lot"], 5, 5],
  [["Shares", "An amount for each lot", "Single award by lot"], 20, 5],
  ...TARGETS.map(([mix, ...targets]): [Mix[], number, number] => [
    ["Shares", mix],
    ...(mix === "Rebates" ? ([5, 5] as const) : targets),
  ]),
];
// HiGHS is stopped once it has taken this much longer than the target asks.
const BEYOND_TARGET = 1.2;
const RESULTS = ["Median", "Slowest", "Proved", "HiGHS", "Times faster", "Target"];

let warming: Promise<Solver> | undefined;

/** Both sides are compiled as they run, so neither is timed cold. */
export function warmHighs(): Promise<Solver> {
  return (warming ??= loadHighs().then(async (highs) => {
    for (const mix of [[], ...TARGETS.map(([name]) => [name])]) {
      const tender = await tenderWith(mix, mix.length > 0 ? 1_000 : 75, true, "paper", 0);
      await race(tender, highs, { repeats: 2, capMs: () => 100 });
    }
    return highs;
  }));
}

function capFor(target: number, leastMs = 0): (oursMs: number) => number {
  return (oursMs) => Math.max(leastMs, 1000 * PATIENCE, BEYOND_TARGET * target * oursMs);
}

/** A row: our median and worst time, the plans proved, HiGHS's time at the worst ratio, that ratio, and the verdict. */
function summary(races: readonly Race[], target: number): string[] {
  const times = races.map(({ oursMs }) => oursMs);
  const plans = races.flatMap((one) => one.plans);
  const proved = plans.filter(({ status }) => status === "optimal").length;
  const ratioOf = ({ highsMs, oursMs }: Race): number => highsMs / oursMs;
  const worst = smallest(races.map(ratioOf));
  const { highsMs, wasStopped } = races.find((one) => ratioOf(one) === worst) ?? races[0];
  const over = wasStopped ? "over " : "";
  return [
    `${median(times).toFixed(0)} ms`,
    `${largest(times).toFixed(0)} ms`,
    `${proved} of ${plans.length}`,
    `${over}${(highsMs / 1000).toFixed(highsMs < 10_000 ? 2 : 0)} s`,
    `${over}${worst < 10 ? worst.toFixed(1) : worst.toFixed(0)}`,
    verdict(String(target), worst >= target && proved === plans.length),
  ];
}

interface Row {
  readonly title: string | number;
  readonly binds: boolean;
  readonly target: number;
  readonly tenderOf: (objective: Objective, seed: number) => Promise<Tender>;
  readonly only?: Objective;
  readonly repeats?: number;
  readonly leastMs?: number;
}

async function raceRow({ title, binds, target, tenderOf, only, repeats = 1, leastMs }: Row): Promise<void> {
  if (!isWanted(title, budgetWord(binds))) return;
  const [highs, options] = [await warmHighs(), { repeats, capMs: capFor(target, leastMs) }];
  const races = await eachCase(async (objective, seed) => race(await tenderOf(objective, seed), highs, options), only);
  printRow(title, budgetWord(binds), ...summary(races, target));
}

export async function speed(): Promise<void> {
  printHeader("Offers", "Budget", ...RESULTS);
  for (const binds of [false, true]) {
    for (const offers of [75, 300, 1_000, 10_000]) {
      const target = offers < 1_000 ? 5 : binds ? 10 : 20;
      const tenderOf: Row["tenderOf"] = (...given) => tenderWith([], offers, binds, ...given);
      await raceRow({ title: offers, binds, target, tenderOf, repeats: 5, leastMs: 3_000 });
    }
  }
}

/** Our side runs once, in a new process, before anything is compiled. HiGHS is loaded and warm. */
export async function cold(): Promise<void> {
  printHeader("Offers", "Budget", ...RESULTS);
  for (const binds of [false, true].filter((one) => isWanted(10_000, budgetWord(one)))) {
    const highs = await warmHighs();
    const races = await eachCase(async (objective, seed) => {
      const tender = await tenderWith([], 10_000, binds, objective, seed);
      const runs = [1, 2, 3].map(() => inNewProcess("plans", tender));
      const oursMs = median(runs.map(({ ms }) => ms));
      return raceHighs(tender, { plans: runs[0].plans, ms: oursMs }, highs, capFor(100)(oursMs));
    });
    printRow(10_000, budgetWord(binds), ...summary(races, 100));
  }
}

async function ruleRows(rows: typeof TARGETS_WITH_ADJUSTMENTS, only?: Objective): Promise<void> {
  printHeader("Rules", "Budget", ...RESULTS);
  for (const [mix, loose, tight] of rows) {
    for (const binds of [false, true]) {
      const tenderOf: Row["tenderOf"] = (...given) => tenderWith(mix, 10_000, binds, ...given);
      await raceRow({ title: mix.join("; "), binds, target: binds ? tight : loose, tenderOf, only });
    }
  }
}

export function rules(): Promise<void> {
  return ruleRows(TARGETS.map(([mix, ...targets]) => [[mix], ...targets]));
}

export function adjustments(): Promise<void> {
  return ruleRows(TARGETS_WITH_ADJUSTMENTS, "best value");
}

export async function packages(): Promise<void> {
  printHeader("Award", "Budget", ...RESULTS);
  for (const [isSingleAward, binds] of [
    [true, false],
    [true, true],
    [false, false],
  ]) {
    const tenderOf: Row["tenderOf"] = async (_, seed) => {
      const tender = packageTender([60, 20, 80], seed, isSingleAward);
      return binds ? withBindingBudget(tender, seed) : tender;
    };
    await raceRow({ title: isSingleAward ? "Each lot" : "Each line", binds, target: 5, tenderOf, only: "best value" });
  }
}

export async function mixed(): Promise<void> {
  printHeader("Rules", "Budget", "Slowest", "Proved", "Widest gap", "Target");
  const [mix, highs] = ["Fixed costs, Max vendors, packs, discounts" as const, await warmHighs()];
  const runs = await eachCase(async (objective, seed) =>
    plansOf(await tenderWith([mix], 10_000, true, objective, seed), highs),
  );
  const plans = runs.flatMap((run) => run.plans);
  const [ms, gap] = [largest(runs.map((run) => run.ms)), largest(plans.map((plan) => plan.gap))];
  const proved = `${plans.filter(({ status }) => status === "optimal").length} of ${plans.length}`;
  const target = verdict("0.1% in 60 s", gap <= 1e-3 && ms <= 62_000);
  printRow(mix, "binds", `${(ms / 1000).toFixed(1)} s`, proved, `${(100 * gap).toFixed(4)}%`, target);
}
