import type { Weights } from "../../method/assessment";
import { reversedPairs, spansAgree, type Consistency } from "../../method/consistency";
import { rescaled } from "../../method/fbwm";
import { smallest, sum } from "../../method/lists";
import { extremes, type Preferences } from "../../method/preferences";
import type { Level, Settings } from "../../method/tender";
import { formatNumber } from "../../method/words";
import { weigh } from "../../method/weights";
import { quoted } from "../cells/cells";
import { compareGiven } from "./compare";
import type { Context } from "../context";
import { readCriteria, type Criterion } from "./criteria";
import { inputOf } from "../inputNames";
import { readPreferences, type Judged } from "./preferences";
import type { Problems } from "../problems";

export interface LevelWeights {
  /** Null if the level has none, or they cannot be read. */
  readonly criteria: readonly Criterion[] | null;
  readonly judged: readonly Judged[] | null;
  readonly weights: Weights | null;
  /** An error about these weights has been reported. */
  readonly isFaulty: boolean;
}

const VECTORS = {
  bestToOthers: { title: "Best to others", extreme: "best", advice: "the most important criterion" },
  othersToWorst: { title: "Others to worst", extreme: "worst", advice: "the least important criterion" },
} as const;

/** Null, with an error, unless every criterion has a value and one of them is 1. */
function vectorOf(
  judged: readonly Judged[],
  key: keyof typeof VECTORS,
  level: Level,
  problems: Problems,
): number[] | null {
  const { title, extreme, advice } = VECTORS[key];
  for (const {
    criterion,
    [key]: { value, cell },
  } of judged) {
    if (value === null)
      problems.error(`${title} is missing for ${quoted(criterion.name.text)}. Enter a number from 1 to 9.`, cell);
  }
  const values = judged.map((row) => row[key].value ?? NaN);
  if (values.some(Number.isNaN)) return null;
  if (values.includes(1)) return values;
  const message = `${inputOf(level, "Preferences")} has no ${extreme} criterion. Under ${title}, give ${advice} a 1.`;
  problems.error(message, judged[values.indexOf(smallest(values))][key].cell);
  return null;
}

function reportConsistency(
  judged: readonly Judged[],
  preferences: Preferences,
  found: Consistency,
  level: Level,
  problems: Problems,
): void {
  const nameOf = (j: number): string => quoted(judged[j].criterion.name.text);
  const cellOf = (j: number): Judged["othersToWorst"]["cell"] => judged[j].othersToWorst.cell;
  const { ratio, threshold, published, consistent, weakest } = found;
  const standIn = published ? "" : " No threshold is published for these preferences, so the nearest one was used.";
  if (!consistent) {
    const mend = `An Others to worst of ${formatNumber(Number(weakest.mend.toFixed(2)))} would mend it.`;
    const verdict = `The ${level} preferences are inconsistent: their ratio is ${ratio.toFixed(3)}, above the threshold of ${threshold}.`;
    problems.warning(
      `${verdict} Look again at ${nameOf(weakest.criterion)}. ${mend}${standIn}`,
      cellOf(weakest.criterion),
    );
  } else if (standIn) problems.notice(`The ${level} preferences are consistent.${standIn}`, cellOf(0));
  if (!spansAgree(preferences)) {
    const { best, worst } = extremes(preferences);
    const message = `The ${level} preferences disagree on how far the best criterion, ${nameOf(best)}, is above the worst, ${nameOf(worst)}. That figure should be the same in both columns, and the largest in each.`;
    problems.warning(message, cellOf(best));
  }
  for (const [first, second] of reversedPairs(preferences).slice(0, 3)) {
    problems.warning(
      `Best to others puts ${nameOf(first)} above ${nameOf(second)}, but Others to worst puts it below. Look at both again.`,
      cellOf(first),
    );
  }
}

function fromPreferences(
  judged: readonly Judged[],
  level: Level,
  method: Settings["weighting"],
  problems: Problems,
): Omit<Weights, "criteria" | "directions"> | null {
  const bestToOthers = vectorOf(judged, "bestToOthers", level, problems);
  const given = judged.filter(({ othersToWorst }) => othersToWorst.value !== null).length;
  const isIncomplete = given < judged.length && method === "FBWM";
  if (given === 0 && method === "BWM") {
    const message = `BWM needs Others to worst in ${inputOf(level, "Preferences")}. Fill in that column, or set Weighting method to FBWM.`;
    problems.error(message, judged[0].othersToWorst.cell ?? judged[0].bestToOthers.cell);
    return null;
  }
  if (isIncomplete && given > 0) {
    const gap = judged.find(({ othersToWorst }) => othersToWorst.value === null);
    problems.warning("Others to worst is incomplete, so consistency was not checked.", gap?.othersToWorst.cell);
  }
  const othersToWorst = isIncomplete ? null : vectorOf(judged, "othersToWorst", level, problems);
  if (!bestToOthers || (!othersToWorst && !isIncomplete)) return null;
  const weighing = weigh(bestToOthers, othersToWorst, method);
  if (othersToWorst && weighing.consistency)
    reportConsistency(judged, { bestToOthers, othersToWorst }, weighing.consistency, level, problems);
  return weighing;
}

/** The Weight column, rescaled. Undefined if there is none, and null if it has an error. */
function givenWeights(criteria: readonly Criterion[], problems: Problems): number[] | null | undefined {
  if (!criteria[0]?.weight) return undefined;
  const values = criteria.map(({ weight }) => weight?.value ?? NaN);
  if (sum(values) === 0)
    problems.error("All weights are 0. Give at least one criterion a weight.", criteria[0].weight.entry.place);
  return sum(values) > 0 ? rescaled(values) : null;
}

/** From the level's preferences, else from the Weight column of its criteria. */
export function readWeights(level: Level, method: Settings["weighting"], context: Context): LevelWeights {
  const { problems } = context;
  const listed = readCriteria(level, context);
  const judged = readPreferences(level, listed?.length ? listed : undefined, context);
  const criteria = judged?.map(({ criterion }) => criterion) ?? (listed?.length ? listed : null);
  const result = { criteria, judged: judged ?? null, weights: null };
  if (listed === null || judged === null || context.isBroken(inputOf(level, "Criteria"), inputOf(level, "Preferences")))
    return { ...result, isFaulty: true };
  if (!criteria) return { ...result, isFaulty: false };

  const names = {
    criteria: criteria.map(({ name }) => name.text),
    directions: criteria.map(({ direction }) => direction),
  };
  const given = givenWeights(criteria, problems);
  if (judged?.some(({ bestToOthers }) => bestToOthers.value !== null)) {
    const weighing = fromPreferences(judged, level, method, problems);
    if (weighing && given) {
      const pairs = criteria.map(({ name, weight }, j) => ({
        name: name.text,
        given: given[j],
        computed: weighing.used[j],
        place: weight?.entry.place ?? null,
      }));
      compareGiven("weight", pairs, problems);
    }
    return { ...result, weights: weighing && { ...names, ...weighing }, isFaulty: !weighing };
  }
  const nothingComputed = {
    bestToOthers: null,
    othersToWorst: null,
    fbwm: null,
    bwm: null,
    xi: null,
    consistency: null,
  };
  return {
    ...result,
    weights: given ? { ...names, ...nothingComputed, source: "given", used: given } : null,
    isFaulty: given === null,
  };
}
