import type { Reading } from "../../input/readTender";
import type { Choice, Problem } from "../../method/problem";
import type { Tender } from "../../method/tender";
import { priceToWin } from "../../optimize";
import type { Plan, Progress } from "../../planning/plan";
import { Run, type RunOptions } from "../../planning/run";
import { budgetRangeTable, orderPlanTable, type PlanArguments, type Spill } from "../functions/plans";
import { completeAward, costAfter, explainAward, makeAward, type Finished, type Given, type Source } from "./award";

type OnProgress = (progress: Progress) => void;

export interface PlanningJobs {
  award(reading: Reading, given: Given, onProgress: OnProgress): Promise<Finished | readonly Problem[]>;
  followUp(partial: Finished): Promise<Finished>;
  explain(finished: Finished, source: Source, onProgress: OnProgress): Promise<Finished>;
  costAfter(source: Source, choice: Choice): Promise<number | null | undefined>;
  /** Null if no price would do, and undefined if that is not known within a few seconds. */
  priceToWin(tender: Tender, plan: Plan, offer: number): Promise<number | null | undefined>;
  orderPlan(given: PlanArguments): Promise<Spill>;
  budgetRange(given: PlanArguments): Promise<Spill>;
}

const SECONDS_FOR_A_LINE = 5;

export function planningJobsWith(options: RunOptions): PlanningJobs {
  return {
    award: (reading, given, onProgress) => makeAward(reading, given, { ...options, onProgress }),
    followUp: (partial) => completeAward(partial, options),
    explain: (finished, source, onProgress) => explainAward(finished, source, { ...options, onProgress }),
    costAfter: (source, choice) => costAfter(source, choice, options),
    priceToWin: (tender, plan, offer) =>
      priceToWin(tender, plan, offer, new Run({ ...tender.settings, timeLimit: SECONDS_FOR_A_LINE }, options)),
    orderPlan: (given) => orderPlanTable(given, options),
    budgetRange: (given) => budgetRangeTable(given, options),
  };
}
