import { directionOf } from "../../input/judging/criteria";
import { rescaled } from "../../method/fbwm";
import { indices, sum } from "../../method/lists";
import { saw } from "../../method/saw";
import { ArgumentError, entriesOf, failAt, numbersIn, vectorOf, type Matrix } from "./arguments";

/** A score for each row. A wholly empty row gets "", and any other empty cell counts as 0. */
export function sawSpread(ratings: Matrix, weights: Matrix, directions: Matrix | null): (number | "")[][] {
  const width = ratings[0].length;
  const weightEntries = vectorOf(weights, "weights");
  const directionEntries = directions && vectorOf(directions, "directions");
  for (const [name, entries] of [
    ["weights", weightEntries],
    ["directions", directionEntries],
  ] as const) {
    if (entries && entries.length !== width)
      throw new ArgumentError(`ratings has ${width} columns, but ${name} has ${entries.length} cells.`);
  }
  const cells = numbersIn(entriesOf(ratings, "ratings").flat(), { what: "rating", kind: "measure" });
  const rows = indices(ratings.length).map((row) => cells.slice(row * width, (row + 1) * width));
  const rated = rows.filter((row) => row.some((rating) => rating !== null));
  const given = numbersIn(weightEntries, { what: "weight", kind: "measure" }).map((weight) => weight ?? 0);
  if (sum(given) === 0) throw new ArgumentError("weights is empty. Give at least one criterion a weight.");
  // A lookup that found no criterion gives "", which unlike 0 cannot be a weight.
  const unweighted = weights.flat().findIndex((weight, j) => weight === "" && rated.some((row) => row[j] !== null));
  if (unweighted >= 0) failAt(weightEntries[unweighted], "This column has ratings but no weight.");

  const senses = indices(width).map((j) =>
    directionEntries
      ? (directionOf(directionEntries[j]) ?? failAt(directionEntries[j], "is no direction. Enter benefit or cost."))
      : "benefit",
  );
  const scores = saw(
    rated.map((row) => row.map((rating) => rating ?? 0)),
    rescaled(given),
    senses,
  );
  let next = 0;
  return rows.map((row) => [row === rated[next] ? scores[next++] : ""]);
}
