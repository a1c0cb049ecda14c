// Jobs that are timed in a process of their own, so that nothing is compiled yet and the peak memory is theirs.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { deserialize, serialize } from "node:v8";
import type * as Library from "../src";
import type * as CodeCache from "../src/codeCache";
import type { Tender } from "../src/method/tender";
import type { Plan } from "../src/planning/plan";
import type * as Planner from "../src/planning/planTender";
import { now, nowWithWaiting, timed } from "./clock";

export interface WholeRun {
  readonly ms: number;
  readonly plansMs: number;
  readonly megabytes: number;
  readonly allOptimal: boolean;
  /** Of the first plan. */
  readonly cost: number;
}

/** What users install. */
export const PACKAGE = path.resolve("dist/node");

function fromPackage(name: string): Promise<unknown> {
  return import(pathToFileURL(path.join(PACKAGE, name)).href);
}

const JOBS = {
  /** The package has no entry for the planner alone, so it is taken from the bundle. */
  async plans(tender: Tender): Promise<{ plans: readonly Plan[]; ms: number }> {
    const { loadCachedCore } = (await fromPackage("codeCache.js")) as typeof CodeCache;
    const core = loadCachedCore() as { "planning/planTender"(): typeof Planner };
    const { planTender } = core["planning/planTender"]();
    const [{ planning, problems }, ms] = await timed(() => planTender(tender, { followUps: [] }));
    if (!planning) throw new Error(problems[0].message);
    return { plans: planning.plans, ms };
  },

  /** With the library alone, which it has to load first. */
  async parse(bytes: Uint8Array): Promise<number> {
    return (await timed(async () => (await import("hucre/xlsx")).readXlsx(bytes)))[1];
  },

  /** From a file's bytes to those of the result, with the default settings. Loading our code counts too. */
  async whole(bytes: Uint8Array): Promise<WholeRun> {
    const [started, marks]: [number, number[]] = [nowWithWaiting(), []];
    const { optimizeWorkbook } = (await fromPackage("index.js")) as typeof Library;
    const optimized = await optimizeWorkbook(bytes, {
      onProgress: ({ stage }) => stage === "plans" && marks.push(nowWithWaiting()),
    });
    if (!optimized.ok) throw new Error(optimized.report.problems[0].message);
    await optimized.workbook();
    const { plans } = optimized.report;
    return {
      ms: nowWithWaiting() - started,
      plansMs: marks[marks.length - 1] - marks[0],
      megabytes: process.resourceUsage().maxRSS / 1024,
      cost: plans[0].cost,
      allOptimal: plans.every(({ status }) => status === "optimal"),
    };
  },

  /** From a file's bytes to a checked tender. */
  async read(bytes: Uint8Array): Promise<{ lines: number; ms: number }> {
    const [{ readFiles }, { readTender }] = [
      await import("../src/xlsx/read.js"),
      await import("../src/input/readTender.js"),
    ];
    const started = now();
    const inputs = await readFiles([{ name: "tender.xlsx", bytes }]);
    const { checked, problems } = Array.isArray(inputs) ? { checked: null, problems: inputs } : readTender(inputs);
    if (!checked) throw new Error(problems[0].message);
    return { lines: checked.tender.products.length, ms: now() - started };
  },
};
type Jobs = typeof JOBS;

export function inNewProcess<Name extends keyof Jobs>(
  name: Name,
  given: Parameters<Jobs[Name]>[0],
): Awaited<ReturnType<Jobs[Name]>> {
  const output = execFileSync(process.execPath, [...process.execArgv, __filename, name], {
    input: serialize(given),
    maxBuffer: 1 << 28,
  });
  return deserialize(output) as Awaited<ReturnType<Jobs[Name]>>;
}

if (require.main === module) {
  const job = JOBS[process.argv[2] as keyof Jobs] as (given: unknown) => Promise<unknown>;
  void job(deserialize(readFileSync(0))).then((result) => process.stdout.write(serialize(result)));
}
