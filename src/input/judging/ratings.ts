import { bestBy, distinct } from "../../method/lists";
import type { Level } from "../../method/tender";
import { judgingProblem } from "../../problems/judging";
import { isBlank, quoted } from "../cells/cells";
import type { Context } from "../context";
import { criterionFinder, type Criterion } from "./criteria";
import { ballotsOf, EVALUATOR } from "./evaluators";
import { meanRatings } from "./meanRatings";
import { RATING, type Rated } from "./rated";
import { Figures, looksLikeNumber } from "../cells/figures";
import { ASIDE, isTotalLabel, LEVEL_WORDS, says, SCORE, wording } from "../tables/headers";
import { firstSpellings, keyOf, nameAt, readName, reportLack, withAddress, type Name } from "../cells/names";
import type { Problems } from "../problems";
import type { Table } from "../tables/table";

const ROWS_SEARCHED = 40;
const NOT_AN_ITEM = wording("(criteri(a|on))? weights?|directions?|type");

export interface RatingsHeader {
  readonly table: Table;
  readonly row: number;
  /** By column: the criterion that it names. */
  readonly named: readonly (number | undefined)[];
}

export function findRatingsHeader(ratings: Table, criteria: readonly Criterion[]): RatingsHeader {
  const criterionIn = criterionFinder(criteria);
  const candidates = ratings.bothWays.flatMap((table) =>
    table
      .rowsFrom(0)
      .slice(0, ROWS_SEARCHED)
      .map((row) => ({ table, row, named: table.columns.map((column) => criterionIn(table.cell(row, column))) })),
  );
  return bestBy(candidates, ({ named }) => distinct(named.filter((j) => j !== undefined)).length) as RatingsHeader;
}

/** The column of each criterion. Null, with errors, unless the header names each exactly once. */
function criterionColumns(
  { table, row, named }: RatingsHeader,
  others: readonly number[],
  criteria: readonly Criterion[],
  source: string,
  problems: Problems,
): number[] | null {
  const headingAt = (column: number): Name => nameAt(table.entry(row, column));
  const rows = table.rowsFrom(row + 1);
  const strays = others.filter(
    (column) =>
      !says(table.cell(row, column), ASIDE, SCORE) && rows.some((other) => looksLikeNumber(table.cell(other, column))),
  );
  const known = firstSpellings(criteria.flatMap(({ name, symbol }) => [name, symbol]));
  for (const column of strays) {
    const name = readName(table.entry(row, column), "criterion", problems);
    if (name) reportLack(name, { what: "criterion", input: source, has: known }, problems);
  }
  const headings = firstSpellings(table.columns.map(headingAt));
  const columns = criteria.map(({ name }, j) => {
    const [first, second] = [named.indexOf(j), named.lastIndexOf(j)];
    if (first < 0) reportLack(name, { what: "column for the criterion", input: table.name, has: headings }, problems);
    else if (second > first)
      problems.add(judgingProblem("criterion-column-twice", table.place(row, second), withAddress(headingAt(first))));
    return first;
  });
  return columns.includes(-1) ? null : columns;
}

export interface RatingsWanted {
  readonly level: Level;
  readonly criteria: readonly Criterion[];
  /** The input that lists the criteria. */
  readonly source: string;
  readonly offered: ReadonlyMap<string, Name>;
}

/** In the table's order. Empty if nothing has been rated yet, and null if the table cannot be read. */
export function readRatings(
  ratings: Table,
  { level, criteria, source, offered }: RatingsWanted,
  context: Context,
): Rated[] | null {
  const { problems } = context;
  const header = findRatingsHeader(ratings, criteria);
  const { table, named } = header;
  const below = table.rowsFrom(header.row + 1).filter((row) => !table.isBanner(row));
  const unnamed = table.columns.filter((column) => named[column] === undefined);
  const signed = unnamed.find((column) => says(table.cell(header.row, column), EVALUATOR));
  const others = unnamed.filter((column) => column !== signed);
  const nameColumn = bestBy(others, (column) => {
    const cells = [...table.cellsAt(below, [column])];
    const isHeaded = says(table.cell(header.row, column), LEVEL_WORDS[level]);
    return (
      cells.filter((cell) => offered.has(keyOf(cell))).length +
      (isHeaded ? 0.5 : 0) +
      (cells.some(looksLikeNumber) || cells.every(isBlank) ? 0 : 0.25)
    );
  });
  if (nameColumn === undefined) {
    problems.add(judgingProblem("ratings-without-names", table.corner, table.name, level));
    return null;
  }
  const columns = criterionColumns(
    header,
    others.filter((column) => column !== nameColumn),
    criteria,
    source,
    problems,
  );
  if (!columns) return null;

  const hasRatings = (row: number): boolean => columns.some((column) => !isBlank(table.cell(row, column)));
  const rows = below.filter((row) => {
    const label = table.cell(row, nameColumn);
    const repeatsHeader = columns.every(
      (column) =>
        criteria[named[column] ?? -1] &&
        [criteria[named[column] ?? -1].name.key, criteria[named[column] ?? -1].symbol.key].includes(
          keyOf(table.cell(row, column)) || "\n",
        ),
    );
    return (
      offered.has(keyOf(label)) ||
      (hasRatings(row) && !repeatsHeader && !isTotalLabel(label) && !says(label, ASIDE, NOT_AN_ITEM))
    );
  });
  if (!rows.some(hasRatings)) return [];

  const figures = new Figures(() => table.cellsAt(rows, columns), context);
  const rated = rows.flatMap((row) => {
    const name = readName(table.entry(row, nameColumn), level, problems);
    const ratings = columns.map((column, j) => {
      const what = `rating${name ? ` of ${name.text}` : ""} for ${quoted(criteria[j].name.text)}`;
      return figures.required(table.entry(row, column), { ...RATING, what });
    });
    return name ? [{ name, ratings, places: columns.map((column) => table.place(row, column)), row }] : [];
  });
  const ballots = ballotsOf(
    rated,
    ({ row }) => (signed === undefined ? { cell: null, place: null } : table.entry(row, signed)),
    problems,
  );
  return meanRatings(ballots, { input: table.name, criteria, offered }, problems);
}
