import { keyOf } from "../../input/cells/names";
import { messageOf } from "../../method/words";
import type { Jobs } from "../worker/jobs";
import { Lane } from "../worker/lane";
import { cellOf, cellsOf } from "./arguments";
import type { Spill } from "./plans";
import { sawSpread } from "./scores";
import { bwmSpread, consistencySpread, fbwmSpread } from "./weights";

const lane = new Lane();

/** A plain throw would lose its message. */
function valueError(cause: unknown): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(cause));
}

function explained<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw valueError(error);
  }
}

async function inWorker(
  job: (jobs: Jobs) => Promise<Spill>,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const controller = new AbortController();
  invocation.onCanceled = (): void => controller.abort();
  const spill = await lane.run(job, controller.signal).catch(messageOf);
  if (typeof spill === "string") throw valueError(spill);
  return spill;
}

/**
 * Criteria weights by the flexible best-worst method.
 * @customfunction FBWM
 * @helpurl https://localhost:3000/help.html#fbwm
 * @param best_to_others A row or column: how many times more the best criterion matters than each, from 1 to 9.
 */
export function fbwm(best_to_others: any[][]): any[][] {
  return explained(() => fbwmSpread(best_to_others));
}

/**
 * Criteria weights by the linear best-worst method.
 * @customfunction BWM
 * @helpurl https://localhost:3000/help.html#bwm
 * @param best_to_others A row or column: how many times more the best criterion matters than each, from 1 to 9.
 * @param others_to_worst How many times more each criterion matters than the worst, from 1 to 9.
 */
export function bwm(best_to_others: any[][], others_to_worst: any[][]): any[][] {
  return explained(() => bwmSpread(best_to_others, others_to_worst));
}

/**
 * How well two vectors of preferences agree: the ratio, its threshold, the verdict and the deviation ξ.
 * @customfunction BWM.CONSISTENCY
 * @helpurl https://localhost:3000/help.html#bwm-consistency
 * @param best_to_others A row or column: how many times more the best criterion matters than each, from 1 to 9.
 * @param others_to_worst How many times more each criterion matters than the worst, from 1 to 9.
 */
export function bwmConsistency(best_to_others: any[][], others_to_worst: any[][]): any[][] {
  return explained(() => consistencySpread(best_to_others, others_to_worst));
}

/**
 * A score for each row of ratings, by simple additive weighting.
 * @customfunction SAW
 * @helpurl https://localhost:3000/help.html#saw
 * @param ratings A row for each item and a column for each criterion, without headers.
 * @param weights A weight for each criterion. They are rescaled to sum to 1.
 * @param [directions] For each criterion, benefit (more is better, the default) or cost.
 * @param [worst_ratings] For each criterion with a fixed scale, the rating that scores 0. Empty means 0.
 * @param [best_ratings] For each criterion with a fixed scale, the rating that scores 1.
 */
export function saw(
  ratings: any[][],
  weights: any[][],
  directions?: any[][],
  worst_ratings?: any[][],
  best_ratings?: any[][],
): any[][] {
  return explained(() => sawSpread(ratings, weights, directions, worst_ratings, best_ratings));
}

/**
 * The least and the greatest cost of any plan (S1 and S2).
 * @customfunction BUDGETRANGE
 * @helpurl https://localhost:3000/help.html#budgetrange
 * @param offers With its header: Product, Vendor, Price, and optionally Brand, Stock, Min order and Pack size.
 * @param demand With its header: Product, Min and Max, or Product and Quantity.
 * @cancelable
 */
export function budgetRange(
  offers: any[][],
  demand: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return inWorker(
    (jobs) => jobs.budgetRange({ offers: cellsOf(offers), demand: cellsOf(demand), settings: {} }),
    invocation,
  );
}

/**
 * The best order for one balance of cost and performance, as a table.
 * @customfunction ORDERPLAN
 * @helpurl https://localhost:3000/help.html#orderplan
 * @param offers With its header: Product, Vendor, Price, and optionally Brand, Stock, Min order, Pack size and Performance.
 * @param demand With its header: Product, Min and Max, or Product and Quantity.
 * @param lambda From 0 (cost alone) to 1 (performance alone).
 * @param [budget] The most that the order may cost. Empty or 0 means no limit.
 * @param [scaling] "best value", or the paper's objective with its cost scaling: "per vendor" (the default) or "overall".
 * @cancelable
 */
export function orderPlan(
  offers: any[][],
  demand: any[][],
  lambda: number,
  budget: any,
  scaling: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const setting = keyOf(cellOf(scaling)) === keyOf("best value") ? "Objective" : "Cost scaling";
  const settings = { "Lambda values": cellOf(lambda) ?? 0, Budget: cellOf(budget), [setting]: cellOf(scaling) };
  return inWorker((jobs) => jobs.orderPlan({ offers: cellsOf(offers), demand: cellsOf(demand), settings }), invocation);
}
