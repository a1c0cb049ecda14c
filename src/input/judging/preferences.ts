import { PREFERENCE_SCALE } from "../../method/preferences";
import type { Place } from "../../method/problem";
import type { Level } from "../../method/tender";
import type { Context } from "../context";
import { criteriaIn, CRITERION_FIELDS, indexByKey, type Criterion, type CriterionRow } from "./criteria";
import type { Figure } from "../cells/figures";
import { inputOf } from "../inputNames";
import { readList } from "../layout/list";
import { firstSpellings, reportLack, withAddress } from "../cells/names";
import type { Problems } from "../problems";

/** One of a criterion's two preferences, and the cell that holds it. */
export interface Judgement {
  /** Null if the cell is empty, NaN if it is wrong. */
  readonly value: number | null;
  /** Null if the table has no such column. */
  readonly cell: Place | null;
}

export interface Judged {
  readonly criterion: Criterion;
  readonly bestToOthers: Judgement;
  readonly othersToWorst: Judgement;
}

export const PREFERENCE: Figure = { what: "preference", kind: "measure", ...PREFERENCE_SCALE };

/** Pairs each criterion with its row of preferences. Null if the two tables disagree. */
function matched(
  criteria: readonly Criterion[],
  rows: readonly CriterionRow[],
  level: Level,
  problems: Problems,
): CriterionRow[] | null {
  const index = indexByKey(criteria);
  const paired = new Map<number, CriterionRow>();
  const strays: CriterionRow[] = [];
  for (const row of rows) {
    const j = index.get(row.name.key) ?? index.get(row.symbol.key);
    const first = j === undefined ? undefined : paired.get(j);
    if (j === undefined) strays.push(row);
    else if (first)
      problems.error(
        `This is the same criterion as ${withAddress(first.name)}. Remove one of the two rows.`,
        row.name.place,
      );
    else paired.set(j, row);
  }
  const known = firstSpellings(criteria.flatMap(({ name, symbol }) => [name, symbol]));
  for (const { name } of strays)
    reportLack(name, { what: "criterion", input: inputOf(level, "Criteria"), has: known }, problems);
  const judged = firstSpellings(rows.map(({ name }) => name));
  for (const { name } of criteria.filter((_, j) => !paired.has(j))) {
    reportLack(name, { what: "criterion", input: inputOf(level, "Preferences"), has: judged }, problems);
  }
  if (paired.size < criteria.length) return null;
  // A direction may stand in either table.
  return criteria.map((criterion, j) => {
    const { row, direction } = paired.get(j) as CriterionRow;
    return { ...criterion, row, direction: direction === "cost" ? direction : criterion.direction };
  });
}

/** In the order of the criteria. Undefined if the level has no preferences, and null if they cannot be read. */
export function readPreferences(
  level: Level,
  criteria: readonly Criterion[] | undefined,
  context: Context,
): Judged[] | null | undefined {
  const { problems } = context;
  const table = context.table(inputOf(level, "Preferences"));
  if (!table) return undefined;
  const list = readList(
    table,
    { ...CRITERION_FIELDS, bestToOthers: { ...CRITERION_FIELDS.bestToOthers, required: true } },
    context,
  );
  const rows = list && criteriaIn(list, false, problems);
  if (!rows) return null;
  if (rows.length === 0) return undefined;
  return (
    (criteria ? matched(criteria, rows, level, problems) : rows)?.map((criterion) => {
      const judgement = (key: "bestToOthers" | "othersToWorst"): Judgement => {
        const entry = list.entry(criterion.row, key);
        return { value: list.figures.optional(entry, PREFERENCE), cell: entry.place };
      };
      return { criterion, bestToOthers: judgement("bestToOthers"), othersToWorst: judgement("othersToWorst") };
    }) ?? null
  );
}
