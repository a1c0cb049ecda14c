// A weight of quality that nobody chose must not decide an award unseen.
import { choice, type Problem } from "../../method/problem";
import type { Tender } from "../../method/tender";
import { formatMoney, formatShare, someOf } from "../../method/words";
import { pointsProblem } from "../../problems/points";
import { isSameOrder } from "../model/tally";
import type { Plan } from "../plan";
import type { Run } from "../run";
import { assign, orderOf } from "./assign";
import type { Awarded } from "./award";
import { difference, rank } from "./rank";

type Outcome = Pick<Plan, "lambda" | "lines" | "awards" | "cost">;

const MOST_OTHERS = 3;
// The weights that tenders publish most.
const USUAL_WEIGHTS = [0.3, 0.4, 0.6, 0.7, 0.2, 0.1];

function answerFor({ lambda, awards, cost }: Outcome): ReturnType<typeof choice> {
  const vendors = someOf(
    awards.map(({ vendor }) => vendor),
    "vendor",
    2,
  );
  const weight = lambda === 0 ? "Price alone" : `${formatShare(lambda)} quality`;
  return choice(`${weight}: ${vendors}, ${formatMoney(cost)}`, [], {
    "Quality weight": `${Number((100 * lambda).toPrecision(12))}%`,
  });
}

/** The other awards that are offered are the cheapest, and those nearest to the weight that was taken. */
function question(tender: Tender, taken: Outcome, all: readonly Outcome[]): Problem[] {
  const distanceOf = ({ lambda }: Outcome): number => (lambda === 0 ? -1 : Math.abs(lambda - taken.lambda));
  const others = all
    .toSorted((a, b) => distanceOf(a) - distanceOf(b))
    .filter((one, at, sorted) => ![taken, ...sorted.slice(0, at)].some((nearer) => isSameOrder(one, nearer)))
    .slice(0, MOST_OTHERS)
    .sort((a, b) => a.lambda - b.lambda);
  if (others.length === 0) return [];
  const { objective } = tender.settings;
  const cell = tender.cells?.settings?.["Quality weight"];
  return [
    {
      ...pointsProblem("weight-not-chosen", cell, taken.lambda, objective === "points"),
      choices: [taken, ...others].map(answerFor),
    },
  ];
}

export function bestValueWeightQuestion(tender: Tender, plans: readonly Plan[]): Problem[] {
  const { objective, isWeightChosen, chosenLambda } = tender.settings;
  const taken = plans.find(({ lambda }) => lambda === chosenLambda);
  if (objective !== "best value" || isWeightChosen || !taken) return [];
  // Plans of one quality differ only by how a tie fell.
  return question(
    tender,
    taken,
    plans.filter(({ shortfall }) => difference(shortfall, taken.shortfall) !== 0),
  );
}

export async function pointsWeightQuestion({ judge, contests, winners }: Awarded, run: Run): Promise<Problem[]> {
  const { settings } = judge.tender;
  if (settings.isWeightChosen || settings.points.formula === "per point") return [];
  const at = async (weights: readonly number[]): Promise<Outcome[]> => {
    const outcomes: Outcome[] = [];
    for (const lambda of weights) {
      const ranked = contests.map((contest) => rank(contest, { ...settings, chosenLambda: lambda }));
      const other = await run.until(run.deadlineForOneOf(8), () => assign(ranked, judge, run));
      if (other.winners) outcomes.push({ ...orderOf(other.winners, judge), lambda });
    }
    return outcomes;
  };
  const taken = { ...orderOf(winners, judge), lambda: settings.chosenLambda };
  const ends = await at([0, 1]);
  // Points are linear in the weight, so an award that stands at both ends stands between them.
  if (ends.every((end) => isSameOrder(end, taken))) return [];
  return question(judge.tender, taken, [...ends, ...(await at(USUAL_WEIGHTS))]);
}
