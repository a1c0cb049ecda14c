import { execFileSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { optimizeWorkbook } from "../src";
import type { Tables } from "./tables";

export interface WholeRun {
  readonly ms: number;
  readonly megabytes: number;
  readonly allOptimal: boolean;
  /** Of the first plan. */
  readonly cost: number;
}

/** From file to file with the default settings, in a process of its own so that its peak memory is its own. */
export async function wholeRun(tables: Tables): Promise<WholeRun> {
  const folder = await mkdtemp(path.join(os.tmpdir(), "vendormix-bench-"));
  try {
    const file = path.join(folder, "tender.xlsx");
    const { writeXlsx } = await import("hucre/xlsx");
    await writeFile(file, await writeXlsx({ sheets: Object.entries(tables).map(([name, rows]) => ({ name, rows })) }));
    return JSON.parse(execFileSync(process.execPath, [__filename, file], { encoding: "utf8" })) as WholeRun;
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function measure(file: string): Promise<WholeRun> {
  const started = performance.now();
  const optimized = await optimizeWorkbook(await readFile(file));
  if (!optimized.ok) throw new Error(optimized.report.problems[0].message);
  await writeFile(`${file}.out`, await optimized.workbook());
  const { plans, budgetCurve } = optimized.report;
  return {
    ms: performance.now() - started,
    megabytes: process.resourceUsage().maxRSS / 1024,
    cost: plans[0].cost,
    allOptimal: [...plans, ...budgetCurve].every(({ status }) => status === "optimal"),
  };
}

if (require.main === module) void measure(process.argv[2]).then((run) => console.log(JSON.stringify(run)));
