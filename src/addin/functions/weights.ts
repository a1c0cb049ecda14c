import { LIMITS } from "../../input/limits";
import { PREFERENCE } from "../../input/judging/preferences";
import { bwm } from "../../method/bwm";
import { consistency } from "../../method/consistency";
import { fbwm } from "../../method/fbwm";
import type { Preferences } from "../../method/preferences";
import { ArgumentError, failAt, numbersIn, vectorOf, type Matrix } from "./arguments";

type Spread = (number | "")[][];

function preferencesIn(matrix: Matrix, name: string, extreme: string): (number | null)[] {
  const values = numbersIn(vectorOf(matrix, name), PREFERENCE);
  const count = values.filter((value) => value !== null).length;
  if (count === 0) throw new ArgumentError(`${name} is empty. Enter a number from 1 to 9 for each criterion.`);
  if (count > LIMITS.criteria)
    throw new ArgumentError(`${name} has ${count} criteria, and the limit is ${LIMITS.criteria}.`);
  if (!values.includes(1)) throw new ArgumentError(`${name} has no ${extreme} criterion. Give it a 1.`);
  return values;
}

/** Lays values out as the argument lay, with "" for its empty cells. */
function spreadLike(matrix: Matrix, given: readonly (number | null)[], values: readonly number[]): Spread {
  let next = 0;
  const cells = given.map((value) => (value === null ? "" : values[next++]));
  return matrix.length === 1 ? [cells] : cells.map((cell) => [cell]);
}

function present(values: readonly (number | null)[]): number[] {
  return values.filter((value) => value !== null);
}

function bothVectors(
  bestToOthers: Matrix,
  othersToWorst: Matrix,
): { given: (number | null)[]; preferences: Preferences } {
  const given = preferencesIn(bestToOthers, "best_to_others", "best");
  const others = preferencesIn(othersToWorst, "others_to_worst", "worst");
  if (given.length !== others.length)
    throw new ArgumentError(`best_to_others has ${given.length} cells, but others_to_worst has ${others.length}.`);
  const gap = given.findIndex((value, j) => (value === null) !== (others[j] === null));
  if (gap >= 0) {
    const entries =
      given[gap] === null ? vectorOf(bestToOthers, "best_to_others") : vectorOf(othersToWorst, "others_to_worst");
    failAt(entries[gap], "This criterion's second preference is missing. Enter a number from 1 to 9.");
  }
  return { given, preferences: { bestToOthers: present(given), othersToWorst: present(others) } };
}

export function fbwmSpread(bestToOthers: Matrix): Spread {
  const given = preferencesIn(bestToOthers, "best_to_others", "best");
  return spreadLike(bestToOthers, given, fbwm(present(given)));
}

export function bwmSpread(bestToOthers: Matrix, othersToWorst: Matrix): Spread {
  const { given, preferences } = bothVectors(bestToOthers, othersToWorst);
  return spreadLike(bestToOthers, given, bwm(preferences).weights);
}

export function consistencySpread(bestToOthers: Matrix, othersToWorst: Matrix): (number | string)[][] {
  const { preferences } = bothVectors(bestToOthers, othersToWorst);
  const { ratio, threshold, consistent } = consistency(preferences);
  const cells = [ratio, threshold, consistent ? "consistent" : "inconsistent", bwm(preferences).xi];
  return bestToOthers.length === 1 ? [cells] : cells.map((cell) => [cell]);
}
