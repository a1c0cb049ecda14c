import { check, type Check } from "../../check";
import type { Inputs } from "../../input/locate";
import type { Overrides } from "../../input/terms/settings";
import type { RunOptions } from "../../planning/run";
import { NOT_STARTED } from "./failure";
import type * as fileJobs from "./fileJobs";
import { GuessMemory } from "./guesses";
import type { PlanningJobs } from "./planningJobs";

export type Jobs = { check(inputs: Inputs, overrides?: Overrides): Promise<Check> } & PlanningJobs & typeof fileJobs;

/** In a worker a failed import throws at once, and returns no promise to catch. */
async function loaded<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    throw new Error(NOT_STARTED, { cause });
  }
}

/** All work that could keep the pane from responding. Planning and files are downloads of their own, for which no check waits. */
export function jobsWith(options: RunOptions): Jobs {
  const memory = new GuessMemory();
  const planning = async (): Promise<PlanningJobs> =>
    (await loaded(() => import(/* webpackChunkName: "planning" */ "./planningJobs.js"))).planningJobsWith(options);
  const files = (): Promise<typeof fileJobs> => loaded(() => import(/* webpackChunkName: "files" */ "./fileJobs.js"));
  return {
    check: (inputs, overrides) => Promise.resolve(check(inputs, overrides, memory.next())),
    award: async (...given) => (await planning()).award(...given),
    followUp: async (...given) => (await planning()).followUp(...given),
    explain: async (...given) => (await planning()).explain(...given),
    costAfter: async (...given) => (await planning()).costAfter(...given),
    priceToWin: async (...given) => (await planning()).priceToWin(...given),
    orderPlan: async (...given) => (await planning()).orderPlan(...given),
    budgetRange: async (...given) => (await planning()).budgetRange(...given),
    openFiles: async (...given) => (await files()).openFiles(...given),
    readFiles: async (...given) => (await files()).readFiles(...given),
    writeFile: async (...given) => (await files()).writeFile(...given),
    vendorFiles: async (...given) => (await files()).vendorFiles(...given),
  };
}
