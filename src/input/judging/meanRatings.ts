import { groupBy, largest, mean, smallest } from "../../method/lists";
import { allOf, formatNumber } from "../../method/words";
import { quoted } from "../cells/cells";
import { byUniqueName, type Name } from "../cells/names";
import type { Problems } from "../problems";
import type { Criterion } from "./criteria";
import { byWhom, type Ballot } from "./evaluators";
import type { Rated } from "./rated";

// Of the scale: 9 and 5 out of 10 are far apart.
const FAR_APART = 0.4;

interface Signed extends Rated {
  readonly evaluator: string;
}

function reportFarApart(
  items: readonly Signed[][],
  criteria: readonly Criterion[],
  input: string,
  problems: Problems,
): void {
  criteria.forEach(({ name, ends }, j) => {
    const length = ends
      ? Math.abs(ends.value.best - ends.value.worst)
      : largest(items.flat().map(({ ratings }) => ratings[j]));
    for (const own of items) {
      const values = own.map(({ ratings }) => ratings[j]);
      const [low, high] = [smallest(values), largest(values)];
      if (!(high > low && high - low >= FAR_APART * length)) continue;
      const [lowest, highest] = [low, high].map((value) => own[values.indexOf(value)]);
      const message = `The ratings of ${lowest.name.text} for ${quoted(name.text)} lie far apart: ${formatNumber(low)} by ${lowest.evaluator} and ${formatNumber(high)} by ${highest.evaluator}. Their mean was used. Let the evaluators compare their reasons.`;
      problems.ofKind("warning", `far apart in ${input}`, message, lowest.places[j]);
    }
  });
}

/** Each item once, with the mean of its evaluators' ratings. */
export function meanRatings(
  ballots: readonly Ballot<Rated>[],
  { input, criteria, offered }: { input: string; criteria: readonly Criterion[]; offered: ReadonlyMap<string, Name> },
  problems: Problems,
): Rated[] {
  const evaluators = ballots.map(({ evaluator }) => evaluator?.text ?? "");
  const signed = ballots.flatMap((ballot, i) =>
    [...byUniqueName(ballot.rows, input + byWhom(ballot), problems).values()].map((row) => ({
      ...row,
      evaluator: evaluators[i],
    })),
  );
  const items = [...groupBy(signed, ({ name }) => name.key).values()];
  const bidding = items.filter(([{ name }]) => offered.has(name.key));
  for (const own of bidding.filter(({ length }) => length < ballots.length)) {
    const absent = evaluators.filter((evaluator) => !own.some((row) => row.evaluator === evaluator));
    const message = `${own[0].name.text} was not rated by ${allOf(absent)}, so only the others' ratings count.`;
    problems.ofKind("warning", `unrated in ${input}`, message, own[0].name.place);
  }
  if (ballots.length > 1) reportFarApart(bidding, criteria, input, problems);
  return items.map((own) => ({
    ...own[0],
    ratings: criteria.map((_, j) => mean(own.map(({ ratings }) => ratings[j]))),
  }));
}
