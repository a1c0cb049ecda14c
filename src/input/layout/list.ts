import { bestBy } from "../../method/lists";
import { addressOf } from "../../method/problem";
import { allOf } from "../../method/words";
import { isBlank, quoted, type Cell, type Entry } from "../cells/cells";
import { Figures, looksLikeNumber } from "../cells/figures";
import { ASIDE, headerKey, isTotalLabel, isUnitLabel, rankOf, says, type Wording } from "./headers";
import { isSlipOf, spellingOf } from "../cells/names";
import type { Problems } from "../problems";
import type { Table } from "./table";

export interface Field {
  /** As the manual calls the column. */
  readonly title: string;
  readonly words: Wording;
  readonly required?: boolean;
  /** Names or words, as opposed to numbers. */
  readonly isText?: boolean;
  /** The list's only name column, which may go under any header or none. */
  readonly isKey?: boolean;
}

export type Fields<Key extends string> = Readonly<Record<Key, Field>>;

interface Header<Key extends string> {
  readonly table: Table;
  readonly row: number;
  readonly columns: ReadonlyMap<Key, number>;
  /** Pairs of columns with an equal claim to one field. */
  readonly rivals: readonly (readonly [Key, number])[];
}

const ROWS_SEARCHED = 40;

/** A table with a header and a row for each thing. */
export class List<Key extends string> {
  readonly table: Table;
  /** Without empty rows, units, totals and repeats of the header. */
  readonly rows: readonly number[];
  readonly figures: Figures;

  constructor(
    private readonly header: Header<Key>,
    fields: Fields<Key>,
    problems: Problems,
  ) {
    const { table, columns } = header;
    const numeric = [...columns].filter(([key]) => !fields[key].isText).map(([, column]) => column);
    const others = table.columns.filter((column) => !numeric.includes(column));
    const used = [...columns.values()];
    const labels = used.filter((column) => !numeric.includes(column));
    const isTotal = (row: number): boolean =>
      others.some((column) => isTotalLabel(table.cell(row, column))) &&
      // A vendor may be called Total, but then the row names a product too.
      ((labels.length > 1 && labels.some((column) => isBlank(table.cell(row, column)))) ||
        labels.every((column) => isBlank(table.cell(row, column)) || isTotalLabel(table.cell(row, column))));
    const isUnits = (row: number): boolean =>
      row === header.row + 1 &&
      labels.every((column) => isBlank(table.cell(row, column))) &&
      numeric.every((column) => isBlank(table.cell(row, column)) || isUnitLabel(table.cell(row, column)));
    this.table = table;
    this.rows = table
      .rowsFrom(header.row + 1)
      .filter((row) => used.some((column) => !isBlank(table.cell(row, column))))
      .filter((row) => used.some((column) => table.cell(row, column) !== table.cell(header.row, column)))
      .filter((row) => !table.isBanner(row) && !isTotal(row) && !isUnits(row));
    this.figures = new Figures(() => table.cellsAt(this.rows, numeric), problems, table.block.emptyMayBeZero);
  }

  get headerRow(): number {
    return this.header.row;
  }

  has(key: Key): boolean {
    return this.header.columns.has(key);
  }

  columnOf(key: Key): number | undefined {
    return this.header.columns.get(key);
  }

  /** Empty, and without a place, if the list has no such column. */
  entry(row: number, key: Key): Entry {
    const column = this.header.columns.get(key);
    return column === undefined ? { cell: null, place: null } : this.table.entry(row, column);
  }

  isEmpty(row: number, ...keys: Key[]): boolean {
    return keys.every((key) => isBlank(this.entry(row, key).cell));
  }
}

/** In a header of two rows, an empty cell takes the word above it. */
function headingAt(table: Table, row: number, column: number): Cell {
  return table.cell(row, column) ?? table.cell(row - 1, column);
}

function headerAt<Key extends string>(table: Table, row: number, fields: Fields<Key>): Header<Key> {
  const keys = table.columns.map((column) => headerKey(headingAt(table, row, column)));
  const columns = new Map<Key, number>();
  const rivals: [Key, number][] = [];
  for (const [key, { words }] of Object.entries<Field>(fields) as [Key, Field][]) {
    const taken = [...columns.values()];
    const claims = keys.flatMap((text, column) =>
      taken.includes(column) || rankOf(text, words) < 0 ? [] : [{ column, rank: rankOf(text, words) }],
    );
    const [first, second] = claims.sort((a, b) => a.rank - b.rank);
    if (first) columns.set(key, first.column);
    if (second?.rank === first?.rank && second) rivals.push([key, second.column]);
  }
  return { table, row, columns, rivals };
}

function unusedColumns({ table, row, columns }: Header<string>): number[] {
  const taken = [...columns.values()];
  return table.columns.filter((column) => !taken.includes(column) && !says(headingAt(table, row, column), ASIDE));
}

function withKeyColumn<Key extends string>(header: Header<Key>, fields: Fields<Key>): Header<Key> {
  const key = (Object.keys(fields) as Key[]).find((name) => fields[name].isKey && !header.columns.has(name));
  if (key === undefined || header.columns.size === 0) return header;
  const rows = header.table.rowsFrom(header.row + 1);
  const column = unusedColumns(header).find((other) => rows.some((row) => !isBlank(header.table.cell(row, other))));
  return column === undefined ? header : { ...header, columns: new Map([...header.columns, [key, column]]) };
}

function findHeader<Key extends string>(table: Table, fields: Fields<Key>): Header<Key> | undefined {
  const candidates = table.bothWays.flatMap((side) => {
    // Turned over, a long list has a column for each of its rows, and its header would be among the first.
    if (side.isTurned && side.width > 16_384) return [];
    return side
      .rowsFrom(0)
      .slice(0, ROWS_SEARCHED)
      .map((row) => headerAt(side, row, fields));
  });
  const best = bestBy(candidates, ({ columns, rivals }) => columns.size - rivals.length / 10);
  return best && withKeyColumn(best, fields);
}

/** A column that is not read may be one that the user counts on. */
function reportUnused(
  header: Header<string>,
  { rows }: Pick<List<string>, "rows">,
  fields: Fields<string>,
  problems: Problems,
): void {
  const { table, row } = header;
  const absent = Object.entries(fields)
    .filter(([key]) => !header.columns.has(key))
    .map(([, { title }]) => spellingOf(title));
  for (const column of unusedColumns(header)) {
    const heading = headingAt(table, row, column);
    const meant = absent.find((title) => isSlipOf(title, spellingOf(heading)));
    const place = table.place(row, column);
    if (meant)
      problems.error(
        `${table.name} has no column called ${quoted(heading)}. If it is ${meant.text}, spell it so.`,
        place,
      );
    else if (
      absent.length > 0 &&
      rows.some((other) => looksLikeNumber(table.cell(other, column))) &&
      !/^f?bwm/.test(headerKey(heading))
    ) {
      const titles = allOf(absent.map(({ text }) => text));
      problems.warning(
        `The column ${quoted(heading)} of ${table.name} was not used. Further columns that are understood: ${titles}.`,
        place,
      );
    }
  }
}

/** Finds the header, wherever it is and whichever way the table lies. Null, with an error, if a column is missing. */
export function readList<Key extends string>(table: Table, fields: Fields<Key>, problems: Problems): List<Key> | null {
  const header = findHeader(table, fields);
  const required = (Object.keys(fields) as Key[]).filter((key) => fields[key].required);
  const missing = required.filter((key) => !header?.columns.has(key));
  if (!header || missing.length > 0) {
    const titles = allOf(missing.map((key) => fields[key].title));
    const place = header?.columns.size ? header.table.place(header.row, 0) : table.corner;
    problems.error(
      `${table.name} needs a header that says ${titles}. Add or rename it, and see that the range includes the header.`,
      place,
    );
    return null;
  }
  const list = new List(header, fields, problems);
  for (const [key, column] of header.rivals) {
    const first = header.columns.get(key) as number;
    // A merged column repeats itself.
    if (list.rows.every((row) => header.table.cell(row, column) === header.table.cell(row, first))) continue;
    const other = addressOf(header.table.place(header.row, first));
    problems.error(
      `This column and the one at ${other} could both be ${fields[key].title}. Rename one of them.`,
      header.table.place(header.row, column),
    );
  }
  reportUnused(header, list, fields, problems);
  return list;
}
