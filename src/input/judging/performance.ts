import { LEVELS, type Level } from "../../method/tender";
import { allOf } from "../../method/words";
import { isNothing } from "../cells/cells";
import { compareGiven } from "./compare";
import type { Context } from "../context";
import type { Figure } from "../cells/figures";
import type { OfferRecord } from "../bids/records";
import { describeNames } from "../bids/offerNames";
import type { LevelScores } from "./scores";

const PERFORMANCE: Figure = { what: "performance", kind: "measure", max: 1e6 };

/** Each listing's performance: the product of its three scores, or, if no level has any, the figure given. */
export function readPerformance(
  listings: readonly OfferRecord[],
  scores: Readonly<Record<Level, LevelScores>>,
  isBidTable: boolean,
  context: Context,
): { values: number[]; isGiven: boolean } {
  const { problems } = context;
  const levels = LEVELS.filter((level) => listings.some((listing) => listing[level].key !== ""));
  const unscored = levels.filter((level) => scores[level].source === "none");
  const stated = listings.map(({ performance }) => performance);
  const given = stated.some((datum) => datum && !isNothing(datum.cell)) ? stated : null;
  if (given && unscored.length === levels.length) {
    return {
      values: given.map((entry) => (entry ? entry.figures.required(entry, PERFORMANCE) : NaN)),
      isGiven: true,
    };
  }

  if (unscored.length > 0 && !isBidTable)
    problems.notice(
      `There are no ratings or scores for ${allOf(unscored.map((level) => `${level}s`))}, so each scores 1.`,
    );
  const scored = levels.filter((level) => !unscored.includes(level));
  for (const listing of scored.includes("brand") ? listings : []) {
    if (listing.brand.key === "")
      problems.error(
        `${describeNames(listing)} has no brand, so it cannot be scored. Enter its brand.`,
        listing.brand.place,
      );
  }
  const values = listings.map((listing) =>
    scored.reduce((performance, level) => performance * scores[level].scoreOf(listing[level]), 1),
  );
  const pairs = given?.flatMap((entry, i) => {
    const value = entry?.figures.optional(entry, PERFORMANCE) ?? null;
    return value === null
      ? []
      : [{ name: describeNames(listings[i]), given: value, computed: values[i], place: entry?.place ?? null }];
  });
  compareGiven("performance", pairs ?? [], problems);
  return { values, isGiven: false };
}
