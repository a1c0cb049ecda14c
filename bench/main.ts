// npm run bench [-- speed rules growth]
import os from "node:os";
import { largest, smallest, sum } from "../src/method/lists";
import type { Tender } from "../src/method/tender";
import { loadHighs } from "../src/planning/solvers/highs";
import type { Solver } from "../src/planning/solvers/mip";
import { wholeRun, type WholeRun } from "./growth";
import { median, race, type Race } from "./race";
import { generatedTender, RULE_MIXES, SHAPES, withRules } from "./tenders";

const SEEDS = [1, 2, 3];

function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function printHeader(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

function verdict(target: string, isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return `${target}: ${isMet ? "met" : "MISSED"}`;
}

async function raceSeeds(
  tenderOf: (seed: number) => Tender,
  highs: Solver,
  repeats: number,
): Promise<{ races: Race[]; times: string[] }> {
  const races: Race[] = [];
  for (const seed of SEEDS) races.push(await race(tenderOf(seed), highs, repeats));
  const unproved = sum(races.map((one) => one.unproved));
  const [ours, theirs] = [median(races.map(({ oursMs }) => oursMs)), median(races.map(({ highsMs }) => highsMs))];
  return {
    races,
    times: [`${ours.toFixed(1)} ms`, `${theirs.toFixed(0)} ms${unproved > 0 ? ` (${unproved} unproved)` : ""}`],
  };
}

async function speed(highs: Solver): Promise<void> {
  printHeader("Offers", "Budget", "VendorMix", "HiGHS", "Times faster", "Worst seed", "Target");
  for (const binds of [false, true]) {
    for (const offers of [75, 300, 1_000, 10_000]) {
      const { races, times } = await raceSeeds((seed) => generatedTender(SHAPES[offers], seed, binds), highs, 5);
      const ratios = races.map(({ oursMs, highsMs }) => highsMs / oursMs);
      const target = offers < 1_000 ? 5 : binds ? 10 : 20;
      printRow(
        offers,
        binds ? "binds" : "none",
        ...times,
        median(ratios).toFixed(0),
        smallest(ratios).toFixed(0),
        verdict(String(target), smallest(ratios) >= target),
      );
    }
  }
}

async function rules(highs: Solver): Promise<void> {
  printHeader("Rules", "Offers", "VendorMix", "HiGHS", "Share of HiGHS's time", "Worst seed", "Target");
  const mixes = Object.entries(RULE_MIXES).map(([name, mix]) => ({ name, mix, offers: 75 }));
  for (const { name, mix, offers } of [...mixes, { ...mixes[0], offers: 1_000 }]) {
    const { races, times } = await raceSeeds(
      (seed) => withRules(generatedTender(SHAPES[offers], seed, seed !== 2), mix, seed),
      highs,
      1,
    );
    const shares = races.map(({ oursMs, highsMs }) => oursMs / highsMs);
    printRow(
      name,
      offers,
      ...times,
      median(shares).toFixed(2),
      largest(shares).toFixed(2),
      verdict("1.2", largest(shares) <= 1.2),
    );
  }
}

async function growth(): Promise<void> {
  printHeader("Seed", "10,000 offers", "100,000 offers", "Time grows", "Memory grows", "Target");
  const describe = ({ ms, megabytes }: WholeRun): string => `${(ms / 1000).toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
  for (const seed of SEEDS) {
    const small = await wholeRun(generatedTender(SHAPES[10_000], seed, true));
    const large = await wholeRun(generatedTender(SHAPES[100_000], seed, true));
    const [time, memory] = [large.ms / small.ms, large.megabytes / small.megabytes];
    const isMet = time <= 15 && memory <= 15 && large.megabytes < 1000 && small.allOptimal && large.allOptimal;
    printRow(
      seed,
      describe(small),
      describe(large),
      time.toFixed(1),
      memory.toFixed(1),
      verdict("15-fold, 1 GB, all optimal", isMet),
    );
  }
}

async function main(wanted: readonly string[]): Promise<void> {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  const highs = await loadHighs();
  // Both sides are compiled as they run, so neither is timed cold.
  for (const binds of [false, true]) await race(generatedTender(SHAPES[75], 0, binds), highs, 10);
  for (const [name, part] of Object.entries({ speed, rules, growth }))
    if (wanted.length === 0 || wanted.includes(name)) await part(highs);
}

void main(process.argv.slice(2));
