import type { Entry } from "../../input/cells/cells";
import { RATING } from "../../input/judging/rated";
import { directionOf } from "../../input/judging/scales";
import { rescaled } from "../../method/fbwm";
import { indices, sum } from "../../method/lists";
import { saw, type Scale } from "../../method/saw";
import { ArgumentError, entriesOf, failAt, numbersIn, vectorOf, type Matrix } from "./arguments";

type Optional = Matrix | null | undefined;

/** Undefined if the argument is left out. */
function byCriterion(matrix: Optional, name: string, width: number): Entry[] | undefined {
  const entries = matrix ? vectorOf(matrix, name) : undefined;
  if (entries && entries.length !== width)
    throw new ArgumentError(`ratings has ${width} columns, but ${name} has ${entries.length} cells.`);
  return entries;
}

/** Excel may pass an empty cell as 0, so a criterion whose ends are both 0 has no fixed scale. */
function scalesOf(width: number, directions: Optional, worstRatings: Optional, bestRatings: Optional): Scale[] {
  if (worstRatings && !bestRatings) throw new ArgumentError("A fixed scale needs best_ratings too.");
  const senses = byCriterion(directions, "directions", width);
  const [worstEntries, bestEntries] = [
    byCriterion(worstRatings, "worst_ratings", width),
    byCriterion(bestRatings, "best_ratings", width),
  ];
  const [worsts, bests] = [worstEntries, bestEntries].map((entries = []) => numbersIn(entries, RATING));
  return indices(width).map((j) => {
    const [worst, best] = [worsts[j] ?? 0, bests[j] ?? 0];
    if (worst !== best) return { worst, best };
    if (bestEntries && best !== 0) failAt(bestEntries[j], "is the worst rating too. The two ends must differ.");
    return senses
      ? (directionOf(senses[j]) ?? failAt(senses[j], "is no direction. Enter benefit or cost."))
      : "benefit";
  });
}

/** A score for each row. A wholly empty row gets "", and any other empty cell counts as 0. */
export function sawSpread(
  ratings: Matrix,
  weights: Matrix,
  ...scale: [directions: Optional, worst: Optional, best: Optional]
): (number | "")[][] {
  const width = ratings[0].length;
  const weightEntries = byCriterion(weights, "weights", width) ?? [];
  const scales = scalesOf(width, ...scale);
  const cells = numbersIn(entriesOf(ratings, "ratings").flat(), RATING);
  const rows = indices(ratings.length).map((row) => cells.slice(row * width, (row + 1) * width));
  const rated = rows.filter((row) => row.some((rating) => rating !== null));
  const given = numbersIn(weightEntries, { what: "weight", kind: "measure" }).map((weight) => weight ?? 0);
  if (sum(given) === 0) throw new ArgumentError("weights is empty. Give at least one criterion a weight.");
  // A lookup that found no criterion gives "", which unlike 0 cannot be a weight.
  const unweighted = weights.flat().findIndex((weight, j) => weight === "" && rated.some((row) => row[j] !== null));
  if (unweighted >= 0) failAt(weightEntries[unweighted], "This column has ratings but no weight.");

  const scores = saw(
    rated.map((row) => row.map((rating) => rating ?? 0)),
    rescaled(given),
    scales,
  );
  let next = 0;
  return rows.map((row) => [row === rated[next] ? scores[next++] : ""]);
}
