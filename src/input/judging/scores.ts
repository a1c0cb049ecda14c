import type { Scores } from "../../method/assessment";
import { saw } from "../../method/saw";
import type { Level } from "../../method/tender";
import { compareGiven } from "./compare";
import type { Context } from "../context";
import { looksLikeNumber } from "../cells/figures";
import { readNamedScores, type ScoreSource } from "./givenScores";
import { inputOf } from "../inputNames";
import { firstSpellings, reportLack, type Name } from "../cells/names";
import { readRatings } from "./ratings";
import type { LevelWeights } from "./weights";

export interface LevelScores extends Scores {
  /** NaN where an error has been reported. */
  scoreOf(name: Name): number;
}

function fromRatings(
  level: Level,
  { criteria, judged, weights, isFaulty }: LevelWeights,
  offered: ReadonlyMap<string, Name>,
  context: Context,
): ScoreSource | null {
  const input = inputOf(level, "Ratings");
  const table = context.table(input);
  if (!table) return context.isBroken(input) ? { input, items: null } : null;
  const source = inputOf(level, judged ? "Preferences" : "Criteria");
  const isFilled = [...table.cellsAt(table.rowsFrom(0), table.columns)].some(looksLikeNumber);
  const rated = criteria ? readRatings(table, { level, criteria, source, offered }, context) : isFilled ? null : [];
  if (rated?.length === 0) {
    if (offered.size > 0)
      context.problems.warning(
        `${input} is empty, so no ${level} counts as better than another. Rate them from 1 to 10.`,
        table.corner,
      );
    return null;
  }
  if (!weights && !isFaulty) {
    context.problems.error(
      `${input} needs weights for its criteria. Fill in Best to others in ${inputOf(level, "Preferences")}, or Weight in ${inputOf(level, "Criteria")}.`,
      table.corner,
    );
  }
  if (!rated) return { input, items: null };
  const scores =
    weights &&
    saw(
      rated.map(({ ratings }) => ratings),
      weights.used,
      weights.directions,
    );
  return { input, items: rated.map(({ name }, i) => ({ name, score: scores?.[i] ?? NaN, place: name.place })) };
}

/** From the level's ratings, else its named scores, else Table 8, else 1. `offered` are the names that need a score. */
export function readScores(
  level: Level,
  weights: LevelWeights,
  offered: ReadonlyMap<string, Name>,
  table8: ScoreSource | null,
  context: Context,
): LevelScores {
  const { problems } = context;
  const computed = fromRatings(level, weights, offered, context);
  const [winner, ...losers] = [computed, readNamedScores(level, offered, context), table8].filter(
    (source) => source !== null,
  );
  if (!winner)
    return {
      source: "none",
      items: [...offered.values()].map(({ text }) => ({ name: text, score: 1 })),
      scoreOf: () => 1,
    };

  const scores = new Map(winner.items?.map(({ name, score }) => [name.key, score]));
  const lack = {
    what: level,
    input: winner.input,
    has: firstSpellings(winner.items?.map(({ name }) => name) ?? []),
    isMatched: (key: string): boolean => offered.has(key),
  };
  for (const name of offered.values()) if (winner.items && !scores.has(name.key)) reportLack(name, lack, problems);
  for (const { items } of losers) {
    const pairs = items?.map(({ name, score, place }) => ({
      name: name.text,
      given: score,
      computed: scores.get(name.key) ?? NaN,
      place,
    }));
    compareGiven("score", pairs ?? [], problems);
  }
  return {
    source: winner === computed ? "ratings" : "given",
    items: winner.items?.map(({ name, score }) => ({ name: (offered.get(name.key) ?? name).text, score })) ?? [],
    scoreOf: ({ key }) => scores.get(key) ?? NaN,
  };
}
