import type { Failure, JudgedLevel, Score } from "../../method/assessment";
import { indices } from "../../method/lists";
import type { Place } from "../../method/problem";
import { bestOf, isWorse, partScores, weighted } from "../../method/saw";
import { formatNumber } from "../../method/words";
import { quoted } from "../cells/cells";
import type { Figure } from "../cells/figures";
import type { Name } from "../cells/names";
import { inputOf } from "../inputNames";
import type { Problems } from "../problems";
import type { Criterion } from "./criteria";
import { scaleOf } from "./scales";
import type { LevelWeights } from "./weights";

export const RATING: Figure = { what: "rating", kind: "measure" };

/** A product, brand, vendor or offer. Its ratings and their cells are in the order of the criteria. */
export interface Rated {
  readonly name: Name;
  readonly ratings: readonly number[];
  readonly places: readonly (Place | null)[];
}

/** Items whose ratings are measured against one another, each with its offers. */
export type Contest = readonly (Rated & { readonly offers: readonly number[] })[];

/** Ratings need weights, unless they are there only to be held against pass marks. */
export function checkWeighted(
  { level, criteria, weights, isFaulty }: LevelWeights,
  input: string,
  cell: Place | null,
  problems: Problems,
): void {
  if (weights || isFaulty) return;
  if (criteria?.every(({ passMark }) => passMark))
    problems.notice(`The ${level} criteria have no weights, so only their pass marks count.`, criteria[0].name.place);
  else
    problems.error(
      `${input} needs weights for its criteria. Fill in Best to others in ${inputOf(level, "Preferences")}, or Weight in ${inputOf(level, "Criteria")}.`,
      cell,
    );
}

/** NaN where the weights have an error. */
export function scoresIn(
  contest: readonly Rated[],
  { level, criteria, weights }: LevelWeights,
  problems: Problems,
): Score[] {
  const scales = criteria?.map(scaleOf) ?? [];
  for (const { ratings, places } of weights ? contest : []) {
    for (const j of indices(scales.length).filter((k) => scales[k] === "cost" && ratings[k] === 0)) {
      const message = `This 0 is the best possible ${quoted(weights?.criteria[j] ?? "")}, so every ${level} above 0 scores nothing for it.`;
      problems.ofKind("warning", `no ${level} cost ${j}`, message, places[j]);
    }
  }
  const parts = partScores(
    contest.map(({ ratings }) => ratings),
    scales,
  );
  return contest.map(({ name, ratings }, i) => ({
    name: name.text,
    score: weights ? weighted(parts[i], weights.used) : NaN,
    ratings,
    parts: parts[i],
  }));
}

export function failuresIn(
  contest: Contest,
  level: JudgedLevel,
  criteria: readonly Criterion[],
  problems: Problems,
): Failure[] {
  return contest.flatMap(({ name, ratings, places, offers }) =>
    criteria.flatMap((criterion, j): Failure[] => {
      const [rating, passMark] = [ratings[j], criterion.passMark?.value];
      if (passMark === undefined || offers.length === 0 || !isWorse(rating, passMark, scaleOf(criterion))) return [];
      const message = `${name.text} is out: its ${formatNumber(rating)} for ${quoted(criterion.name.text)} fails the pass mark of ${formatNumber(passMark)}.`;
      if (level === "offer") problems.ofKind("warning", `failed ${j}`, message, places[j]);
      else problems.warning(message, places[j]);
      return [{ level, name: name.text, criterion: criterion.name.text, rating, passMark, offers }];
    }),
  );
}

/** On a relative scale, an item that cannot win may still decide between those that can. */
export function reportIdleLeaders(
  contest: Contest,
  { level, criteria }: LevelWeights,
  isOut: (offer: number) => boolean,
  problems: Problems,
): void {
  const isIdle = ({ offers }: Contest[number]): boolean => offers.length > 0 && offers.every(isOut);
  const others = contest.filter((item) => !isIdle(item));
  if (others.length === contest.length || others.length === 0) return;
  criteria?.forEach((criterion, j) => {
    const scale = scaleOf(criterion);
    const best = bestOf(
      contest.map(({ ratings }) => ratings[j]),
      scale,
    );
    const leader = contest.find(({ ratings }) => ratings[j] === best);
    if (criterion.ends || !leader || !others.every(({ ratings }) => isWorse(ratings[j], best, scale))) return;
    const message = `${leader.name.text} cannot win, but alone sets the best rating for ${quoted(criterion.name.text)}, against which the others are scored. That can change their order. Give the criterion a Worst rating and a Best rating.`;
    problems.ofKind("warning", `idle ${level} ${j}`, message, leader.places[j]);
  });
}
