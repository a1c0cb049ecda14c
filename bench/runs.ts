// The parts that time whole runs, from file to file.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { bestBy, indices, largest, median } from "../src/method/lists";
import { budgetWord, eachCase, isWanted, SEEDS, tenderWith, type Mix } from "./cases";
import { inNewProcess, PACKAGE, type WholeRun } from "./child";
import { printHeader, printRow, verdict } from "./print";
import { bothForms, needAndCatalogues, tablesOf, type Tables } from "./tables";
import { generatedTender } from "./tenders";

const SMALL_FILES = path.resolve("bench/files");
const REPEATS = 3;

async function fileOf(tables: Tables): Promise<Uint8Array> {
  const { writeXlsx } = await import("hucre/xlsx");
  return writeXlsx({ sheets: Object.entries(tables).map(([name, rows]) => ({ name, rows })) });
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(ms < 2000 ? 2 : 1)} s`;
}

/** Prints the worst of some files: a whole run, over parsing it with the library plus its own plans. */
function printWait(title: string, files: readonly Uint8Array[]): void {
  const waits = files.map((file) => {
    const runs = indices(REPEATS).map(() => ({ ...inNewProcess("whole", file), parseMs: inNewProcess("parse", file) }));
    const [ms, parseMs, plansMs] = (["ms", "parseMs", "plansMs"] as const).map((key) =>
      median(runs.map((run) => run[key])),
    );
    return { times: [ms, parseMs, plansMs], ratio: ms / (parseMs + plansMs) };
  });
  const { times, ratio } = bestBy(waits, (one) => one.ratio) ?? waits[0];
  printRow(title, ...times.map(seconds), ratio.toFixed(1), verdict("2.5", ratio <= 2.5));
}

export async function wait(): Promise<void> {
  printHeader("Tender", "Whole run", "Parsing", "Plans", "Ratio", "Target");
  for (const mix of [[], ["Packs, discounts"]] as Mix[][]) {
    for (const binds of [false, true]) {
      const title = `10,000 offers, ${mix[0]?.toLowerCase() ?? "no rules"}, budget ${budgetWord(binds)}`;
      if (isWanted(title))
        printWait(
          title,
          await eachCase(async (...given) => fileOf(tablesOf(await tenderWith(mix, 10_000, binds, ...given)))),
        );
    }
  }
  for (const name of readdirSync(SMALL_FILES).filter((one) => isWanted(one)))
    printWait(name, [readFileSync(path.join(SMALL_FILES, name))]);
}

function megabytesOfCommandLine(bytes: Uint8Array): number {
  const folder = mkdtempSync(path.join(os.tmpdir(), "vendormix-bench-"));
  try {
    const [input, output] = ["tender.xlsx", "results.xlsx"].map((name) => path.join(folder, name));
    writeFileSync(input, bytes);
    const [peak, main] = [path.join(__dirname, "peak.js"), path.join(PACKAGE, "cli/main.js")];
    const { status, stderr } = spawnSync(process.execPath, ["-r", peak, main, "optimize", input, "--out", output], {
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(stderr);
    return Number(stderr.split("\n").at(-1));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function growth(): Promise<void> {
  printHeader("Rules", "Budget", "10,000 offers", "100,000 offers", "Command line", "Time grows", "Target");
  const describe = (runs: readonly WholeRun[]): string =>
    `${seconds(largest(runs.map(({ ms }) => ms)))}, ${largest(runs.map(({ megabytes }) => megabytes)).toFixed(0)} MB`;
  for (const [mix, binds, megabytes] of [
    [[], true, 500],
    [["Packs, discounts"], false, 1500],
  ] as const) {
    const title = [mix[0] ?? "None", budgetWord(binds)];
    if (!isWanted(...title)) continue;
    const filesOf = (offers: number): Promise<Uint8Array[]> =>
      eachCase(async (...given) => fileOf(tablesOf(await tenderWith(mix, offers, binds, ...given))));
    const files = [await filesOf(10_000), await filesOf(100_000)];
    const [small, large] = files.map((own) => own.map((file) => inNewProcess("whole", file)));
    const time = largest(large.map(({ ms }, at) => ms / small[at].ms));
    const peak = largest(files[1].map(megabytesOfCommandLine));
    const isMet = time <= 15 && peak < megabytes && [...small, ...large].every((run) => run.allOptimal);
    const target = verdict(`15-fold, ${megabytes} MB, all proved`, isMet);
    printRow(...title, describe(small), describe(large), `${peak.toFixed(0)} MB`, time.toFixed(1), target);
  }
}

export async function bids(): Promise<void> {
  printHeader("Seed", "Bid table", "Offers and Demand", "Ratio", "Target");
  for (const seed of SEEDS) {
    const { bidTable, listed } = bothForms(generatedTender([5_000, 1, 20], seed, false));
    const [own, other] = [inNewProcess("whole", await fileOf(bidTable)), inNewProcess("whole", await fileOf(listed))];
    if (own.cost !== other.cost) throw new Error(`The bid table costs ${own.cost}, and its offers ${other.cost}.`);
    const ratio = own.ms / other.ms;
    printRow(seed, seconds(own.ms), seconds(other.ms), ratio.toFixed(2), verdict("1.5", ratio <= 1.5));
  }
}

export async function catalogue(): Promise<void> {
  printHeader("10,000 rows", "100,000 rows", "Time grows", "Target");
  const times: number[] = [];
  for (const rows of [10_000, 100_000]) {
    const { lines, ms } = inNewProcess("read", await fileOf(needAndCatalogues(rows)));
    if (lines !== 3) throw new Error(`Three lines were wanted, and ${lines} were read.`);
    times.push(ms);
  }
  const ratio = times[1] / times[0];
  printRow(...times.map(seconds), ratio.toFixed(1), verdict("15-fold", ratio <= 15));
}
