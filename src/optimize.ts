import type { Inputs } from "./input/locate";
import { readTender, type Reading } from "./input/readTender";
import type { Overrides } from "./input/terms/settings";
import type { Problem } from "./method/problem";
import type { Tender } from "./method/tender";
import { methodOf } from "./planning/methods";
import type { FollowUp, Plan } from "./planning/plan";
import { chosenPlan, planFollowUps, planTender } from "./planning/planTender";
import { Run, type RunOptions } from "./planning/run";
import { followUpWarnings } from "./planning/warnings";
import type { Result } from "./report/result";

export interface Outcome extends Pick<Reading, "reading" | "matches"> {
  /** Null if the workbook has errors or no plan exists. */
  readonly result: Result | null;
  /** Errors first. */
  readonly problems: readonly Problem[];
}

export interface FollowUpOptions extends RunOptions {
  /** Which to work out. Default: all. */
  readonly followUps?: readonly FollowUp[];
}

export interface Options extends FollowUpOptions {
  /** Also says how close the chosen plan's decisions were. Default: false. */
  readonly explain?: boolean;
  /** The result before an edit. Its plans are used where they still hold. */
  readonly earlier?: Result;
}

async function planReading(read: Reading, options: Options): Promise<Outcome> {
  const { checked, problems: ofReading, reading, matches } = read;
  if (!checked) return { result: null, problems: ofReading, reading, matches };
  const { planning, problems: ofPlanning } = await planTender(checked.tender, {
    ...options,
    ...(options.explain && { explainsWith: checked.assessment }),
  });
  const problems = [...ofPlanning, ...ofReading];
  return { result: planning && { ...checked, planning, problems, reading, matches }, problems, reading, matches };
}

/** The main job: from a workbook's cells to its plans, and all that follows from them. */
export async function optimize(inputs: Inputs, overrides: Overrides = {}, options: Options = {}): Promise<Outcome> {
  return planReading(readTender(inputs, overrides), options);
}

/** Only the plans, which are all that an order needs. `followUp` adds the rest. */
export function award(reading: Reading, options: Options = {}): Promise<Outcome> {
  return planReading(reading, { followUps: [], ...options });
}

export function needsFollowUp({ planning }: Result): boolean {
  return (planning.pending ?? []).length > 0;
}

/** Adds the scenarios, what the rules cost and the budget curve, with their warnings. The plans stay as they are. */
export async function followUp(result: Result, options: FollowUpOptions = {}): Promise<Result> {
  const { tender, problems } = result;
  const planning = await planFollowUps(tender, result.planning, options);
  const outdated = new Set(followUpWarnings(tender, result.planning).map(({ code }) => code));
  const kept = problems.filter(({ code }) => !outdated.has(code));
  return { ...result, planning, problems: [...followUpWarnings(tender, planning), ...kept] };
}

/** The same result, with its chosen plan explained. */
export async function withExplanation(result: Result, options: RunOptions = {}): Promise<Result> {
  const { tender, assessment, planning } = result;
  const explanation = await methodOf(tender).explain(
    tender,
    assessment,
    chosenPlan(tender, planning.plans),
    new Run(tender.settings, options),
  );
  return { ...result, planning: { ...planning, explanation } };
}

/** For one offer that got nothing. Null if no price would do, and undefined if that is not known within the run's time. */
export function priceToWin(tender: Tender, plan: Plan, offer: number, run: Run): Promise<number | null | undefined> {
  return methodOf(tender).priceToWin(tender, plan, offer, run);
}
