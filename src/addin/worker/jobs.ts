import { check, stampOf, type Check } from "../../check";
import type { Inputs } from "../../input/locate";
import type { Overrides } from "../../input/terms/settings";
import type { Problem } from "../../method/problem";
import { choose, optimize } from "../../optimize";
import type { Progress } from "../../planning/plan";
import type { RunOptions } from "../../planning/run";
import type { Result } from "../../report/result";
import { resultSheets } from "../../report/resultSheets";
import type { Book, Sheet } from "../../report/sheet";
import { readWorkbook } from "../../xlsx/read";
import { writeWorkbook } from "../../xlsx/write";
import { budgetRangeTable, orderPlanTable, type PlanArguments, type Spill } from "../functions/plans";

export interface Finished {
  readonly result: Result;
  readonly sheets: readonly Sheet[];
  readonly stamp: string;
}

export interface Jobs {
  check(inputs: Inputs, overrides?: Overrides): Promise<Check>;
  optimize(
    inputs: Inputs,
    overrides: Overrides,
    onProgress: (progress: Progress) => void,
  ): Promise<Finished | readonly Problem[]>;
  choose(result: Result, lambda: number): Promise<Finished>;
  orderPlan(given: PlanArguments): Promise<Spill>;
  budgetRange(given: PlanArguments): Promise<Spill>;
  readFile: typeof readWorkbook;
  writeFile(book: Book): Promise<Uint8Array>;
}

function finished(result: Result): Finished {
  return { result, sheets: resultSheets(result), stamp: stampOf(result) };
}

/** All work that could keep the pane from responding. */
export function jobsWith(options: RunOptions): Jobs {
  return {
    check: (inputs, overrides) => Promise.resolve(check(inputs, overrides)),
    async optimize(inputs, overrides, onProgress): Promise<Finished | readonly Problem[]> {
      const { result, problems } = await optimize(inputs, overrides, { ...options, onProgress });
      return result ? finished(result) : problems;
    },
    choose: async (result, lambda) => finished(await choose(result, lambda, options)),
    orderPlan: (given) => orderPlanTable(given, options),
    budgetRange: (given) => budgetRangeTable(given, options),
    readFile: readWorkbook,
    writeFile: writeWorkbook,
  };
}
