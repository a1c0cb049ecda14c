import { largest, smallest, sum } from "./lists";

/** For a benefit more is better, for a cost less. */
export type Direction = "benefit" | "cost";

/** The ratings that score 0 and 1, whatever else is on the table. They differ. */
export interface Ends {
  readonly worst: number;
  readonly best: number;
}

/** Without ends, a rating is measured against the best one given. */
export type Scale = Direction | Ends;

export function directionOn(scale: Scale): Direction {
  if (typeof scale === "string") return scale;
  return scale.best > scale.worst ? "benefit" : "cost";
}

/** A mean of ratings may miss a whole number in its last binary digit, which makes it no worse. */
export function isWorse(rating: number, other: number, scale: Scale): boolean {
  const lead = directionOn(scale) === "benefit" ? other - rating : rating - other;
  return lead > 1e-12 * Math.abs(other);
}

export function bestOf(ratings: readonly number[], scale: Scale): number {
  return directionOn(scale) === "benefit" ? largest(ratings) : smallest(ratings);
}

function normalised(ratings: readonly number[], scale: Scale): number[] {
  if (typeof scale !== "string")
    return ratings.map((rating) => Math.max(0, Math.min(1, (rating - scale.worst) / (scale.best - scale.worst))));
  const best = bestOf(ratings, scale);
  if (scale === "cost") return ratings.map((rating) => (rating === 0 ? 1 : best / rating));
  return ratings.map((rating) => (best === 0 ? 0 : rating / best));
}

/** Each rating as a figure from 0 to 1. */
export function partScores(ratings: readonly (readonly number[])[], scales: readonly Scale[]): number[][] {
  const columns = scales.map((scale, j) =>
    normalised(
      ratings.map((row) => row[j]),
      scale,
    ),
  );
  return ratings.map((_, i) => columns.map((column) => column[i]));
}

export function weighted(parts: readonly number[], weights: readonly number[]): number {
  return sum(weights.map((weight, j) => weight * parts[j]));
}

/** Simple additive weighting: a score for each row of ratings. */
export function saw(
  ratings: readonly (readonly number[])[],
  weights: readonly number[],
  scales: readonly Scale[],
): number[] {
  return partScores(ratings, scales).map((parts) => weighted(parts, weights));
}
