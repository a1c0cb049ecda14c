// npm run bench [-- speed rules mixed growth bids explanation]
import os from "node:os";
import { largest, median, smallest } from "../src/method/lists";
import type { Settings, Tender } from "../src/method/tender";
import { loadHighs } from "../src/planning/solvers/highs";
import type { Solver } from "../src/planning/solvers/mip";
import { timeExplanation, type Explained } from "./explanation";
import { plansOf, race, type Race, type RaceOptions } from "./race";
import { printHeader, printRow, verdict } from "./print";
import { bothForms, tablesOf } from "./tables";
import { generatedTender, RULE_MIXES, SHAPES, withBindingBudget, withRules, withSettings } from "./tenders";
import { wholeRun, type WholeRun } from "./wholeRun";

type Mix = keyof typeof RULE_MIXES;
type Objective = Settings["objective"];

const SEEDS = [1, 2, 3];
const OBJECTIVES: readonly Objective[] = ["paper", "best value"];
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
  ["Rebates", 5, 5],
];
// HiGHS is stopped once it has taken this much longer than the target asks.
const BEYOND_TARGET = 1.2;

async function tenderWith(
  mix: readonly Mix[],
  offers: number,
  binds: boolean,
  objective: Objective,
  seed: number,
): Promise<Tender> {
  const plain = withSettings(
    generatedTender(SHAPES[offers], seed, binds && mix.length === 0 && objective === "paper"),
    { objective },
  );
  const tender = withRules(
    plain,
    mix.flatMap((name) => RULE_MIXES[name]),
    seed,
  );
  return binds && tender.settings.budget === null ? withBindingBudget(tender, seed) : tender;
}

async function eachCase<T>(run: (objective: Objective, seed: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (const objective of OBJECTIVES) for (const seed of SEEDS) results.push(await run(objective, seed));
  return results;
}

/** The cells of a row: our median and worst time, the plans proved, the worst ratio, and the verdict. */
function summary(races: readonly Race[], target: number): string[] {
  const times = races.map(({ oursMs }) => oursMs);
  const plans = races.flatMap((one) => one.plans);
  const proved = plans.filter(({ status }) => status === "optimal").length;
  const ratioOf = ({ highsMs, oursMs }: Race): number => highsMs / oursMs;
  const worst = smallest(races.map(ratioOf));
  const isLowerLimit = races.some((one) => one.wasStopped && ratioOf(one) === worst);
  return [
    `${median(times).toFixed(0)} ms`,
    `${largest(times).toFixed(0)} ms`,
    `${proved} of ${plans.length}`,
    `${isLowerLimit ? "over " : ""}${worst < 10 ? worst.toFixed(1) : worst.toFixed(0)}`,
    verdict(String(target), worst >= target && proved === plans.length),
  ];
}

const RESULTS = ["Median", "Slowest", "Proved", "Times faster", "Target"];

async function raceRow(
  highs: Solver,
  mix: readonly Mix[],
  offers: number,
  binds: boolean,
  target: number,
  options: RaceOptions,
): Promise<void> {
  const races = await eachCase(async (objective, seed) =>
    race(await tenderWith(mix, offers, binds, objective, seed), highs, options),
  );
  printRow(mix[0] ?? offers, binds ? "binds" : "none", ...summary(races, target));
}

async function speed(highs: Solver): Promise<void> {
  printHeader("Offers", "Budget", ...RESULTS);
  for (const binds of [false, true]) {
    for (const offers of [75, 300, 1_000, 10_000]) {
      const target = offers < 1_000 ? 5 : binds ? 10 : 20;
      await raceRow(highs, [], offers, binds, target, {
        repeats: 5,
        capMs: (ours) => Math.max(3_000, BEYOND_TARGET * target * ours),
      });
    }
  }
}

async function rules(highs: Solver): Promise<void> {
  printHeader("Rules", "Budget", ...RESULTS);
  for (const [mix, ...targets] of TARGETS) {
    for (const [binds, target] of targets.entries()) {
      await raceRow(highs, [mix], 10_000, binds === 1, target, {
        repeats: 1,
        capMs: (ours) => BEYOND_TARGET * target * ours,
      });
    }
  }
}

async function mixed(highs: Solver): Promise<void> {
  printHeader("Rules", "Budget", "Slowest", "Proved", "Widest gap", "Target");
  const mix = "Fixed costs, Max vendors, packs, discounts";
  const runs = await eachCase(async (objective, seed) =>
    plansOf(await tenderWith([mix], 10_000, true, objective, seed), highs),
  );
  const plans = runs.flatMap((run) => run.plans);
  const [ms, gap] = [largest(runs.map((run) => run.ms)), largest(plans.map((plan) => plan.gap))];
  const proved = `${plans.filter(({ status }) => status === "optimal").length} of ${plans.length}`;
  printRow(
    mix,
    "binds",
    `${(ms / 1000).toFixed(1)} s`,
    proved,
    `${(100 * gap).toFixed(4)}%`,
    verdict("0.1% in 60 s", gap <= 1e-3 && ms <= 62_000),
  );
}

async function growth(): Promise<void> {
  printHeader("Rules", "Budget", "10,000 offers", "100,000 offers", "Time grows", "Target");
  const describe = (runs: readonly WholeRun[]): string =>
    `${(largest(runs.map(({ ms }) => ms)) / 1000).toFixed(1)} s, ${largest(runs.map(({ megabytes }) => megabytes)).toFixed(0)} MB`;
  for (const [mix, binds, megabytes] of [
    [[], true, 1000],
    [["Packs, discounts"], false, 1500],
  ] as const) {
    const [small, large] = [
      await eachCase(async (objective, seed) =>
        wholeRun(tablesOf(await tenderWith(mix, 10_000, binds, objective, seed))),
      ),
      await eachCase(async (objective, seed) =>
        wholeRun(tablesOf(await tenderWith(mix, 100_000, binds, objective, seed))),
      ),
    ];
    const time = largest(large.map(({ ms }, at) => ms / small[at].ms));
    const isMet = time <= 15 && [...small, ...large].every((run) => run.allOptimal && run.megabytes < megabytes);
    printRow(
      mix[0] ?? "None",
      binds ? "binds" : "none",
      describe(small),
      describe(large),
      time.toFixed(1),
      verdict(`15-fold, ${megabytes / 1000} GB, all proved`, isMet),
    );
  }
}

async function bids(): Promise<void> {
  printHeader("Seed", "Bid table", "Offers and Demand", "Ratio", "Target");
  for (const seed of SEEDS) {
    const { bidTable, listed } = bothForms(generatedTender([5_000, 1, 20], seed, false));
    const [own, other] = [await wholeRun(bidTable), await wholeRun(listed)];
    if (own.cost !== other.cost) throw new Error(`The bid table costs ${own.cost}, and its offers ${other.cost}.`);
    const [ratio, times] = [own.ms / other.ms, [own, other].map(({ ms }) => `${(ms / 1000).toFixed(1)} s`)];
    printRow(seed, ...times, ratio.toFixed(2), verdict("1.5", ratio <= 1.5));
  }
}

/** A budget that binds leaves no closed form, so each figure takes a dozen plans. That row is one tender, and has no target. */
async function explanation(highs: Solver): Promise<void> {
  printHeader("Budget", "Plans", "Explanation", "Worst ratio", "Target");
  const time = async (binds: boolean, objective: Objective, seed: number): Promise<Explained> =>
    timeExplanation(await tenderWith([], 10_000, false, objective, seed), binds, seed, highs);
  for (const binds of [false, true]) {
    const runs = binds ? [await time(true, "best value", 1)] : await eachCase((...given) => time(false, ...given));
    const ratio = largest(runs.map(({ plansMs, explanationMs }) => explanationMs / plansMs));
    const times = (["plansMs", "explanationMs"] as const).map(
      (key) => `${median(runs.map((run) => run[key])).toFixed(0)} ms`,
    );
    printRow(binds ? "binds" : "none", ...times, ratio.toFixed(1), binds ? "none" : verdict("5", ratio <= 5));
  }
}

const PARTS: Readonly<Record<string, (highs: Solver) => Promise<void>>> = {
  speed,
  rules,
  mixed,
  growth,
  bids,
  explanation,
};

async function main(wanted: readonly string[]): Promise<void> {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  const highs = await loadHighs();
  // Both sides are compiled as they run, so neither is timed cold.
  for (const mix of [[], ...TARGETS.map(([name]) => [name])]) {
    await race(await tenderWith(mix, mix.length > 0 ? 1_000 : 75, true, "paper", 0), highs, {
      repeats: 3,
      capMs: () => 300,
    });
  }
  for (const [name, part] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await part(highs);
}

void main(process.argv.slice(2));
