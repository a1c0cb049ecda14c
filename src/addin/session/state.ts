import type { Check } from "../../check";
import type { Area } from "../../input/cells/cells";
import type { InputName } from "../../input/inputNames";
import type { Inputs } from "../../input/locate";
import type { Overrides } from "../../input/terms/settings";
import { questionsIn, type Place, type Problem, type Question } from "../../method/problem";
import type { Progress } from "../../planning/plan";
import type { Result } from "../../report/result";
import type { Finished } from "../worker/award";

export type View = "start" | "check" | "weigh" | "rules" | "optimize";

export interface Message {
  readonly intent: "success" | "info" | "error";
  readonly text: string;
  /** What the user can do about it. */
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

export interface Activity {
  readonly label: string;
  readonly progress?: Progress;
  readonly cancel?: () => void;
}

export interface Checked extends Check {
  /** Null for an input that is there but cannot be read. */
  readonly areas: ReadonlyMap<InputName, Area | null>;
  readonly blocks: Inputs["blocks"];
  readonly inputs: Inputs;
  readonly overrides: Overrides;
}

export interface State {
  readonly view: View;
  /** Null until the workbook has been read, and for as long as it has been empty. */
  readonly checked: Checked | null;
  /** Whether the workbook was empty when the pane first looked. */
  readonly startedEmpty: boolean;
  readonly activity: Activity | null;
  /** The reads and edits that are under way. They are too short to be shown as an activity. */
  readonly errands: number;
  readonly message: Message | null;
  readonly finished: Finished | null;
  /** Why planning found no plan, for as long as the tender keeps this stamp. */
  readonly refusal: { readonly stamp: string; readonly problems: readonly Problem[] } | null;
  readonly resultsStamp: string | null;
  /** Whether the workbook holds the record of an award, which each later run then writes afresh. */
  readonly hasRecord: boolean;
  /** Whether the scenarios, the rules' costs or the budget curve are being worked out in the background. */
  readonly isFollowingUp: boolean;
  /** The plan that the slider shows, until it has been written. */
  readonly wantedLambda: number | null;
  /** The cell that the user asked to see in the table. */
  readonly pointedAt: Place | null;
}

export const NO_TENDER = {
  view: "start",
  checked: null,
  finished: null,
  refusal: null,
  resultsStamp: null,
  hasRecord: false,
  wantedLambda: null,
  pointedAt: null,
} as const satisfies Partial<State>;

/** While it is, the order on the screen may not be the one that is written. */
export function isBusy({ activity, wantedLambda }: State): boolean {
  return activity !== null || wantedLambda !== null;
}

export function hasTender(checked: Checked): boolean {
  return checked.bids !== null || checked.areas.size > 0;
}

/** Whether the bids came as a table from each vendor, and not as one of them all. */
export function hasQuotes({ bids }: Checked): boolean {
  const tables = bids?.tables ?? [];
  return tables.some(({ vendor }) => vendor !== "") && tables.every(({ proofs }) => proofs.length <= 1);
}

/** Where a workbook opens. What was found of a bid table is a guess, so the user sees it first. */
export function firstViewOf(checked: Checked): View {
  const { bids, tender, problems, inputs } = checked;
  if (!hasTender(checked)) return inputs.sheets?.length ? "check" : "start";
  return tender && !bids && problems[0]?.severity !== "error" ? "optimize" : "check";
}

/** The plans, unless an input has changed since they were made. */
export function currentResultOf({ checked, finished }: State): Result | null {
  return finished && finished.planStamp === checked?.tender?.planStamp ? finished.result : null;
}

/** Those of the workbook as it stands, and of its plans if they are known. */
export function problemsOf(state: State): readonly Problem[] {
  const { checked, refusal, finished } = state;
  if (refusal && refusal.stamp === checked?.tender?.stamp) return refusal.problems;
  const ofReading = checked?.problems ?? [];
  return finished && currentResultOf(state) ? [...ofReading, ...finished.planningProblems] : ofReading;
}

export function openQuestionsOf(state: State): Question[] {
  return questionsIn(problemsOf(state));
}

export function errorsOf(state: State): Problem[] {
  return problemsOf(state).filter(({ severity }) => severity === "error");
}

/** Holds the state, in the shape that React's useSyncExternalStore expects. */
export class Store {
  private state: State = {
    ...NO_TENDER,
    startedEmpty: false,
    activity: null,
    errands: 0,
    message: null,
    isFollowingUp: false,
  };
  private readonly listeners = new Set<() => void>();

  readonly get = (): State => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}
