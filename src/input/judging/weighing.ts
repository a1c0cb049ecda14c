import type { JudgedLevel, Weighing } from "../../method/assessment";
import { reversedPairs, spansAgree, type Consistency } from "../../method/consistency";
import { smallest } from "../../method/lists";
import { extremes, type Preferences } from "../../method/preferences";
import type { Settings } from "../../method/tender";
import { weigh } from "../../method/weights";
import { formatNumber } from "../../method/words";
import { quoted } from "../cells/cells";
import { inputOf } from "../inputNames";
import type { Problems } from "../problems";
import { byWhom, type Ballot } from "./evaluators";
import type { Judged } from "./preferences";

const VECTORS = {
  bestToOthers: { title: "Best to others", extreme: "best", advice: "the most important criterion" },
  othersToWorst: { title: "Others to worst", extreme: "worst", advice: "the least important criterion" },
} as const;

/** Null, with an error, unless every criterion has a value and one of them is 1. */
function vectorOf(
  ballot: Ballot<Judged>,
  key: keyof typeof VECTORS,
  level: JudgedLevel,
  problems: Problems,
): number[] | null {
  const judged = ballot.rows;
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
  const message = `${inputOf(level, "Preferences")} has no ${extreme} criterion${byWhom(ballot)}. Under ${title}, give ${advice} a 1.`;
  problems.error(message, judged[values.indexOf(smallest(values))][key].cell);
  return null;
}

function reportConsistency(
  ballot: Ballot<Judged>,
  preferences: Preferences,
  found: Consistency,
  level: JudgedLevel,
  problems: Problems,
): void {
  const [judged, whose] = [ballot.rows, `The ${level} preferences${byWhom(ballot)}`];
  const nameOf = (j: number): string => quoted(judged[j].criterion.name.text);
  const cellOf = (j: number): Judged["othersToWorst"]["cell"] => judged[j].othersToWorst.cell;
  const { ratio, threshold, published, consistent, weakest } = found;
  const standIn = published ? "" : " No threshold is published for these preferences, so the nearest one was used.";
  if (!consistent) {
    const mend = `An Others to worst of ${formatNumber(Number(weakest.mend.toFixed(2)))} would mend it.`;
    const verdict = `${whose} are inconsistent: their ratio is ${ratio.toFixed(3)}, above the threshold of ${threshold}.`;
    problems.warning(
      `${verdict} Look again at ${nameOf(weakest.criterion)}. ${mend}${standIn}`,
      cellOf(weakest.criterion),
    );
  } else if (standIn) problems.notice(`${whose} are consistent.${standIn}`, cellOf(0));
  if (!spansAgree(preferences)) {
    const { best, worst } = extremes(preferences);
    const message = `${whose} disagree on how far the best criterion, ${nameOf(best)}, is above the worst, ${nameOf(worst)}. That figure should be the same in both columns, and the largest in each.`;
    problems.warning(message, cellOf(best));
  }
  for (const [first, second] of reversedPairs(preferences).slice(0, 3)) {
    problems.warning(
      `Best to others puts ${nameOf(first)} above ${nameOf(second)}, but Others to worst puts it below. Look at both again.`,
      cellOf(first),
    );
  }
}

/** One evaluator's weights, checked alone. */
export function fromPreferences(
  ballot: Ballot<Judged>,
  level: JudgedLevel,
  method: Settings["weighting"],
  problems: Problems,
): Weighing | null {
  const judged = ballot.rows;
  const bestToOthers = vectorOf(ballot, "bestToOthers", level, problems);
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
  const othersToWorst = isIncomplete ? null : vectorOf(ballot, "othersToWorst", level, problems);
  if (!bestToOthers || (!othersToWorst && !isIncomplete)) return null;
  const weighing = weigh(bestToOthers, othersToWorst, method);
  if (othersToWorst && weighing.consistency)
    reportConsistency(ballot, { bestToOthers, othersToWorst }, weighing.consistency, level, problems);
  return weighing;
}
