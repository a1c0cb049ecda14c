import { check, type Check } from "../../check";
import type { Inputs } from "../../input/locate";
import type { Reading } from "../../input/readTender";
import type { Overrides } from "../../input/terms/settings";
import type { Choice, Problem } from "../../method/problem";
import type { Tender } from "../../method/tender";
import { priceToWin } from "../../optimize";
import type { Plan, Progress } from "../../planning/plan";
import { Run, type RunOptions } from "../../planning/run";
import type { Result } from "../../report/result";
import type { Book } from "../../report/sheets/sheet";
import { openFiles } from "../../xlsx/open";
import { readFiles } from "../../xlsx/read";
import { writeWorkbook } from "../../xlsx/write";
import { budgetRangeTable, orderPlanTable, type PlanArguments, type Spill } from "../functions/plans";
import { completeAward, costAfter, explainAward, makeAward, type Finished, type Given, type Source } from "./award";
import { GuessMemory } from "./guesses";

type OnProgress = (progress: Progress) => void;

export interface Jobs {
  check(inputs: Inputs, overrides?: Overrides): Promise<Check>;
  award(reading: Reading, given: Given, onProgress: OnProgress): Promise<Finished | readonly Problem[]>;
  followUp(partial: Finished): Promise<Finished>;
  explain(finished: Finished, source: Source, onProgress: OnProgress): Promise<Finished>;
  costAfter(source: Source, choice: Choice): Promise<number | null | undefined>;
  /** Null if no price would do, and undefined if that is not known within a few seconds. */
  priceToWin(tender: Tender, plan: Plan, offer: number): Promise<number | null | undefined>;
  orderPlan(given: PlanArguments): Promise<Spill>;
  budgetRange(given: PlanArguments): Promise<Spill>;
  openFiles: typeof openFiles;
  readFiles: typeof readFiles;
  writeFile(book: Book): Promise<Uint8Array>;
  vendorFiles(result: Result, only?: string): Promise<{ vendor: string; name: string; bytes: Uint8Array }[]>;
}

const SECONDS_FOR_A_LINE = 5;

/** All work that could keep the pane from responding. */
export function jobsWith(options: RunOptions): Jobs {
  const memory = new GuessMemory();
  return {
    check: (inputs, overrides) => Promise.resolve(check(inputs, overrides, memory.next())),
    award: (reading, given, onProgress) => makeAward(reading, given, { ...options, onProgress }),
    followUp: (partial) => completeAward(partial, options),
    explain: (finished, source, onProgress) => explainAward(finished, source, { ...options, onProgress }),
    costAfter: (source, choice) => costAfter(source, choice, options),
    priceToWin: (tender, plan, offer) =>
      priceToWin(tender, plan, offer, new Run({ ...tender.settings, timeLimit: SECONDS_FOR_A_LINE }, options)),
    orderPlan: (given) => orderPlanTable(given, options),
    budgetRange: (given) => budgetRangeTable(given, options),
    openFiles,
    readFiles,
    writeFile: writeWorkbook,
    vendorFiles: async (result, only) =>
      (await import("../../report/vendorFiles.js")).vendorFiles(result, writeWorkbook, only),
  };
}
