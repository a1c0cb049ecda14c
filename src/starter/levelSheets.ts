import { inputOf } from "../input/inputNames";
import { LIMITS } from "../input/limits";
import { PREFERENCE_SCALE } from "../method/preferences";
import { columnLetters, quotedSheet } from "../method/problem";
import type { Level } from "../method/tender";
import { capitalised } from "../method/words";
import { FORMATS } from "../report/look";
import type { Value } from "../report/sheet";
import { atLeast, between, choiceOf, FIRST_ROW, nameColumn, type InputSheet, type StarterOptions } from "./inputSheet";
import type { Preference } from "./paper";

const LAST_CRITERION_ROW = FIRST_ROW + LIMITS.criteria - 1;
const SPARE_ITEMS = 200;
const SPARE_CRITERIA = 20;
const PLAIN_NUMBER = "General;-General";

function criteriaTitle(level: Level): string {
  return `${capitalised(level)} Criteria`;
}

/** One table serves as both the criteria and the preferences. */
export function criteriaSheet(
  level: Level,
  preferences: readonly Preference[],
  { isLive }: StarterOptions,
): InputSheet {
  const preference = { format: PLAIN_NUMBER, check: between(PREFERENCE_SCALE.min, PREFERENCE_SCALE.max) };
  const weights = { formula: `=FBWM(B${FIRST_ROW}:B${LAST_CRITERION_ROW})` };
  return {
    title: criteriaTitle(level),
    inputs: [inputOf(level, "Criteria"), inputOf(level, "Preferences")],
    help: "Give the most important criterion a 1 under Best to others, and each other how many times more the best one matters, up to 9. Others to worst is optional. Direction is cost where a lower rating is better.",
    columns: [
      nameColumn("Criterion"),
      { title: "Best to others", ...preference },
      { title: "Others to worst", ...preference, width: 17 },
      { title: "Direction", format: PLAIN_NUMBER, check: choiceOf(["benefit", "cost"]) },
      ...(isLive ? [{ title: "FBWM weight", format: FORMATS.score }] : []),
    ],
    rows: preferences.map((own, j) => [...own, "benefit", ...(isLive && j === 0 ? [weights] : [])]),
  };
}

export interface RatingsToLayOut {
  readonly level: Level;
  readonly criteria: readonly string[];
  readonly items: readonly string[];
  readonly ratings?: readonly (readonly number[])[];
}

/** The live score stands left of the ratings, so that there is room for more criteria on the right. */
export function ratingsSheet(
  { level, criteria, items, ratings }: RatingsToLayOut,
  { isLive, sheetName }: StarterOptions,
): InputSheet {
  const namedColumns = 2 + criteria.length + SPARE_CRITERIA;
  const last = columnLetters(namedColumns - 1);
  const source = quotedSheet(sheetName?.(criteriaTitle(level)) ?? criteriaTitle(level));
  const cellsIn = (column: string): string => `${source}!${column}${FIRST_ROW}:${column}${LAST_CRITERION_ROW}`;
  const lookUp = (column: string): string =>
    `XLOOKUP(C${FIRST_ROW - 1}:${last}${FIRST_ROW - 1},${cellsIn("A")},${cellsIn(column)},"")`;
  const scores = {
    formula: `=SAW(C${FIRST_ROW}:${last}${FIRST_ROW + items.length + SPARE_ITEMS},${lookUp("E")},${lookUp("D")})`,
  };
  const live = (row: number): Value[] => (isLive ? [row === 0 ? scores : null] : []);
  return {
    title: `${capitalised(level)} Ratings`,
    inputs: [inputOf(level, "Ratings")],
    help: `Rate each ${level} on each criterion, from 1 (worst) to 10 (best), or use a measured figure. A new criterion needs a column here and a row in ${criteriaTitle(level)}.`,
    columns: [
      nameColumn(capitalised(level)),
      ...(isLive ? [{ title: "Score (FBWM)", format: FORMATS.score }] : []),
      ...criteria.map((title) => ({ title, format: PLAIN_NUMBER, check: atLeast(0), width: 17 })),
    ],
    rows: items.map((name, i) => [name, ...live(i), ...(ratings?.[i] ?? [])]),
    namedColumns,
  };
}
