import type { Direction } from "../../method/saw";
import type { Level } from "../../method/tender";
import { isBlank, isOdd, quoted, type Entry } from "../cells/cells";
import type { Context } from "../context";
import { wording } from "../layout/headers";
import { inputOf } from "../inputNames";
import { LIMITS } from "../limits";
import { readList, type Fields, type List } from "../layout/list";
import { byUniqueName, nameAt, readName, type Name } from "../cells/names";
import { describeOdd } from "../cells/oddCells";
import type { Problems } from "../problems";

export interface Criterion {
  readonly name: Name;
  /** Its key is empty if there is none. */
  readonly symbol: Name;
  readonly direction: Direction;
  readonly weight: { readonly value: number; readonly entry: Entry } | null;
}

export type CriterionKey = "name" | "symbol" | "direction" | "weight" | "bestToOthers" | "othersToWorst";

/** Criteria and preferences share their columns, so that one table can serve as both. */
export const CRITERION_FIELDS: Fields<CriterionKey> = {
  bestToOthers: {
    title: "Best to others",
    words: wording(
      "best (to|vs|over|against)? (the)? (others?|all).*|.*preferences? over (all|the other|other).*|ab|bo|bto",
      "preferences?|best",
    ),
  },
  othersToWorst: {
    title: "Others to worst",
    words: wording(
      "(others?|all) (to|vs|over|against)? (the)? worst.*|preferences? (for|of) (all|the other|other).*over.*|aw|ow|otw",
      "worst",
    ),
  },
  name: {
    title: "Criterion",
    words: wording(
      "(smd|product|item|device|brand|vendor|supplier)s? (type)? criteri(a|on)|criteri(a|on) name",
      "criterion",
      "criteria",
      "name|factor|attribute|aspect",
    ),
    required: true,
    isText: true,
    isKey: true,
  },
  symbol: {
    title: "Symbol",
    words: wording("(criteri(a|on))? (symbol|code|abbreviation|abbr|id)|short name", "criteri(a|on)", "name"),
    isText: true,
  },
  direction: {
    title: "Direction",
    words: wording(
      "direction|benefit (or)? cost|cost (or)? benefit",
      "(criteri(a|on))? type|kind|sense|goal|min max|max min",
    ),
    isText: true,
  },
  weight: { title: "Weight", words: wording("(criteri(a|on))? (weights?|weighting)", "importance") },
};

export function directionOf({ cell }: Pick<Entry, "cell">): Direction | null {
  if (isBlank(cell)) return "benefit";
  const word = typeof cell === "string" ? cell.trim().toLowerCase() : "";
  if (/^(benefit|beneficial|max|maximi[sz]e|\+|(higher|more)( is better)?)$/.test(word)) return "benefit";
  return /^(cost|non-?beneficial|min|minimi[sz]e|(lower|less)( is better)?)$/.test(word) ? "cost" : null;
}

function readDirection(entry: Entry, problems: Problems): Direction {
  const direction = directionOf(entry);
  const { cell, place } = entry;
  if (!direction)
    problems.error(
      isOdd(cell)
        ? describeOdd(cell, "direction")
        : `${quoted(cell)} is no direction. Enter benefit if more is better, or cost if less is.`,
      place,
    );
  return direction ?? "benefit";
}

export interface CriterionRow extends Criterion {
  readonly row: number;
}

/** A row that has a long text and nothing else, among rows that have figures, is a note. */
function isNote(list: List<CriterionKey>, row: number): boolean {
  const { cell } = list.entry(row, "name");
  const isBare = list.isEmpty(row, "symbol", "direction", "weight", "bestToOthers", "othersToWorst");
  return isBare && typeof cell === "string" && /^\W*(notes?|source|nb)\b|^\*|[.:]\s*$|:\s/i.test(cell);
}

/** Null, with an error, if there are too many. */
export function criteriaIn(list: List<CriterionKey>, readsWeights: boolean, problems: Problems): CriterionRow[] | null {
  const { table } = list;
  const rows = list.rows.filter((row) => !isNote(list, row));
  if (rows.length > LIMITS.criteria) {
    problems.error(
      `${table.name} has ${rows.length} criteria, and the limit is ${LIMITS.criteria}. Combine or remove some.`,
      table.corner,
    );
    return null;
  }
  const hasWeights = readsWeights && rows.some((row) => !list.isEmpty(row, "weight"));
  const criteria = rows.flatMap((row): CriterionRow[] => {
    const name = readName(list.entry(row, "name"), "criterion", problems);
    const entry = list.entry(row, "weight");
    const weight = hasWeights
      ? { value: list.figures.required(entry, { what: "weight", kind: "measure" }), entry }
      : null;
    return name
      ? [
          {
            name,
            symbol: nameAt(list.entry(row, "symbol")),
            direction: readDirection(list.entry(row, "direction"), problems),
            weight,
            row,
          },
        ]
      : [];
  });
  byUniqueName(
    criteria.filter(({ symbol }) => symbol.key).map(({ symbol }) => ({ name: symbol })),
    table.name,
    problems,
  );
  return [...byUniqueName(criteria, table.name, problems).values()];
}

/** Undefined if the level has no table of criteria, and null if it cannot be read. */
export function readCriteria(level: Level, context: Context): Criterion[] | null | undefined {
  const table = context.table(inputOf(level, "Criteria"));
  if (!table) return undefined;
  const list = readList(table, CRITERION_FIELDS, context);
  return list && criteriaIn(list, true, context.problems);
}

/** Each criterion's place in the list, by the keys of its name and its symbol. */
export function indexByKey(criteria: readonly Criterion[]): Map<string, number> {
  const keys = (["symbol", "name"] as const).flatMap((word) =>
    criteria.map((criterion, j): [string, number] => [criterion[word].key, j]),
  );
  return new Map(keys.filter(([key]) => key !== ""));
}
