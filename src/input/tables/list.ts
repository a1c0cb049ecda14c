import { cellProblem } from "../../problems/cells";
import { bestBy, indices } from "../../method/lists";
import { addressOf } from "../../method/problem";

import { isBlank, isNothing, type Cell, type Entry } from "../cells/cells";
import { Figures, looksLikeNumber, type Ledger } from "../cells/figures";
import { ASIDE, headerKey, MAX, MIN, rankOf, says, wholeKey, wording, type Wording } from "./headers";
import type { GivenRoles } from "../reading/givenRoles";
import { rowsOfList, unitsRowOf } from "./listRows";
import type { Role } from "../reading/roles";

import { means, senseOf, withoutUnits } from "../lexicon/senses";
import { textOf, isSlipOf, spellingOf } from "../cells/names";
import { remembering } from "../cells/remembering";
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
  /** Of two columns with an equal claim, the first counts, since it does not change what is bought. */
  readonly mayRepeat?: boolean;
  /** It says nothing on a row of totals, and a header that is nearly its title may well be something else. */
  readonly isExtra?: boolean;
  /** What Column_Roles calls it. Any header that the lexicons read so names it too. */
  readonly role?: Role;
  /** Whether its header may end in a unit or a currency, which its reader then sees to. */
  readonly takesUnits?: boolean;
  /** Those of its words that may well mean something else. */
  isLoose?(heading: Cell): boolean;
  /** Whether a column is of the right kind, judged by its first cells. For headers that two fields share. */
  fits?(heading: Cell, cells: readonly Cell[]): boolean;
}

export type Fields<Key extends string> = Readonly<Record<Key, Field>>;

interface Header<Key extends string> {
  readonly table: Table;
  readonly row: number;
  readonly columns: ReadonlyMap<Key, number>;
  /** Pairs of columns with an equal claim to one field. */
  readonly rivals: readonly (readonly [Key, number])[];
  readonly roles: GivenRoles | undefined;
}

const ROWS_SEARCHED = 40;

/** A table with a header and a row for each thing. */
export class List<Key extends string> {
  readonly table: Table;
  /** Without empty rows, units, totals and repeats of the header. */
  readonly rows: readonly number[];
  readonly figures: Figures;
  private readonly headersByColumn: Entry[][] = [];
  readonly unitsRow: number | undefined;

  constructor(
    private readonly header: Header<Key>,
    fields: Fields<Key>,
    ledger: Ledger,
  ) {
    const { table, columns } = header;
    const numeric = [...columns].filter(([key]) => !fields[key].isText).map(([, column]) => column);
    const labels = [...columns]
      .filter(([key]) => fields[key].isText && !fields[key].isExtra)
      .map(([, column]) => column);
    const frame = { table, headerRow: header.row, labels, numeric, used: [...columns.values()] };
    this.table = table;
    this.unitsRow = unitsRowOf(frame);
    this.rows = rowsOfList(frame, ledger.problems);
    this.figures = new Figures(() => table.cellsAt(this.rows, numeric), ledger, table.block);
  }

  get headerRow(): number {
    return this.header.row;
  }

  heading(column: number): Entry {
    return { cell: headingAt(this.table, this.header.row, column), place: this.table.place(this.header.row, column) };
  }

  /** The cells over a column that may name its unit or currency, the nearest first. */
  headers(column: number): readonly Entry[] {
    const units = (): Entry[] => (this.unitsRow === undefined ? [] : [this.table.entry(this.unitsRow, column)]);
    return (this.headersByColumn[column] ??= [...units().filter(({ cell }) => !isBlank(cell)), this.heading(column)]);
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
    if (column === undefined) return { cell: null, place: null };
    const { cell, place, format } = this.table.entry(row, column);
    return { cell, place, format, headers: this.headers(column) };
  }

  cell(row: number, key: Key): Cell {
    const column = this.header.columns.get(key);
    return column === undefined ? null : this.table.cell(row, column);
  }

  isEmpty(row: number, ...keys: Key[]): boolean {
    return keys.every((key) => isBlank(this.cell(row, key)));
  }
}

/** In a header of two rows, an empty cell takes the word above it. */
function headingAt(table: Table, row: number, column: number): Cell {
  return table.cell(row, column) ?? table.cell(row - 1, column);
}

/** "Price (per batch)" is no unit price. */
function isAllSaid(heading: string): boolean {
  const plain = withoutUnits(heading);
  return headerKey(plain) === headerKey(plain.replace(/\(.*\)/, ""));
}

/** How well a heading names a field: 0 is best, and −1 not at all. */
function rankFor(heading: string, field: Field): number {
  const bare = headerKey(heading);
  const spellings = field.takesUnits && bare ? [wholeKey(heading), wholeKey(withoutUnits(textOf(heading)))] : [];
  const own = [...spellings, bare].map((key) => rankOf(key, field.words)).find((found) => found >= 0);
  const sense = field.role && senseOf(heading);
  const said = sense && sense.meaning === field.role && isAllSaid(heading) ? sense.rank : undefined;
  // Of two prices, the lexicons know which is the net one.
  if (field.role === "price") return said ?? (own === undefined ? -1 : 3);
  return own ?? (said === undefined ? -1 : field.words.length + said);
}

const CELLS_JUDGED = 20;
const ALIKE_JUDGED = 8;

/** The columns whose headings are texts. Turned over, a long list repeats a few names thousands of times. */
function wordedColumns(table: Table, row: number): number[] {
  const counts = new Map<string, number>();
  const columns: number[] = [];
  for (let column = 0; column < table.width; column++) {
    const heading = headingAt(table, row, column);
    if (typeof heading !== "string") continue;
    const count = counts.get(heading) ?? 0;
    if (count === ALIKE_JUDGED) continue;
    counts.set(heading, count + 1);
    columns.push(column);
  }
  return columns;
}

function headerAt<Key extends string>(
  table: Table,
  row: number,
  fields: Fields<Key>,
  ranks: Record<Key, (heading: string) => number>,
  roles?: GivenRoles,
): Header<Key> {
  const claimOn = (column: number, key: Key): number => {
    const heading = headingAt(table, row, column) as string;
    const field = fields[key];
    const given = roles?.peek(heading);
    if (given) return given === field.role ? 0 : -1;
    const rank = ranks[key](heading);
    const below = (): Cell[] => indices(CELLS_JUDGED).map((down) => table.cell(row + 1 + down, column));
    return rank < 0 || field.fits?.(heading, below()) === false ? -1 : rank + 1;
  };
  const columns = new Map<Key, number>();
  const rivals: [Key, number][] = [];
  const worded = wordedColumns(table, row);
  for (const [key, field] of Object.entries<Field>(fields) as [Key, Field][]) {
    const taken = [...columns.values()];
    const claims = worded
      .filter((column) => !taken.includes(column))
      .map((column) => ({ column, rank: claimOn(column, key) }))
      .filter(({ rank }) => rank >= 0);
    const [first, second] = claims.sort((a, b) => a.rank - b.rank);
    if (first) columns.set(key, first.column);
    if (second?.rank === first?.rank && second && !field.mayRepeat) rivals.push([key, second.column]);
  }
  return { table, row, columns, rivals, roles };
}

function unusedColumns({ table, row, columns, roles }: Header<string>): number[] {
  const taken = [...columns.values()];
  const isAside = (heading: Cell): boolean => says(heading, ASIDE) || roles?.peek(heading) === "ignore";
  return table.columns.filter((column) => !taken.includes(column) && !isAside(headingAt(table, row, column)));
}

function withKeyColumn<Key extends string>(header: Header<Key>, fields: Fields<Key>): Header<Key> {
  const key = (Object.keys(fields) as Key[]).find((name) => fields[name].isKey && !header.columns.has(name));
  if (key === undefined || header.columns.size === 0) return header;
  const rows = header.table.rowsFrom(header.row + 1);
  const column = unusedColumns(header).find((other) => rows.some((row) => !isBlank(header.table.cell(row, other))));
  return column === undefined ? header : { ...header, columns: new Map([...header.columns, [key, column]]) };
}

function findHeader<Key extends string>(
  table: Table,
  fields: Fields<Key>,
  roles?: GivenRoles,
): Header<Key> | undefined {
  const ranks = Object.fromEntries(
    Object.entries<Field>(fields).map(([key, field]) => [key, remembering((heading) => rankFor(heading, field))]),
  ) as Record<Key, (heading: string) => number>;
  const candidates = table.bothWays.flatMap((side) => {
    // Turned over, a long list has a column for each of its rows, and its header would be among the first.
    if (side.isTurned && side.width > 16_384) return [];
    return side.rowsFrom(0, side.height, ROWS_SEARCHED).map((row) => headerAt(side, row, fields, ranks, roles));
  });
  const best = bestBy(candidates, ({ columns, rivals }) => columns.size - rivals.length / 10);
  return best && withKeyColumn(best, fields);
}

const BARE_LIMIT = wording(`${MIN}|${MAX}`);
const LIMIT = wording(
  `(${MIN}|${MAX}) (spend|share|order|order value|units|allowed|supply)|limit|cap|quota|allocation|mandatory|sole source`,
);
const SCOPE = wording("within|scope|applies to|(only|valid) for|scenarios?|conditions?|(valid|effective) from|per");

function isNarrowing(heading: Cell): boolean {
  return means(heading, "lot", "product", "brand") || says(heading, SCOPE);
}

/** A column that is not read may be one that the user counts on. */
function reportUnused(
  header: Header<string>,
  { rows }: Pick<List<string>, "rows">,
  fields: Fields<string>,
  problems: Problems,
  { expected, holdsTerms }: ListOptions,
): void {
  const { table, row, columns } = header;
  const absent = Object.entries(fields)
    .filter(([key]) => !header.columns.has(key))
    .map(([, { title, isExtra }]) => ({ ...spellingOf(title), isExtra }));
  const unused = unusedColumns(header);
  const limits = table.columns.filter(
    (column) =>
      says(headingAt(table, row, column), BARE_LIMIT) &&
      ![...columns.values()].includes(column) &&
      !header.roles?.peek(headingAt(table, row, column)),
  );
  for (const column of [...unused, ...limits]) {
    const heading = headingAt(table, row, column);
    if (expected?.(heading)) continue;
    const isRule =
      means(heading, "rule", "status", "minimum spend") ||
      says(heading, LIMIT) ||
      ("price" in fields && says(heading, BARE_LIMIT));
    const cells = [...table.cellsAt(rows, [column])];
    // "Max order" is no slip for Min order.
    const meant = !isRule && absent.find((title) => isSlipOf(title, spellingOf(heading)));
    const place = table.place(row, column);
    if (meant)
      problems.add(
        cellProblem(
          meant.isExtra ? "header-maybe-misspelt" : "header-misspelt",
          place,
          table.name,
          heading,
          meant.text,
        ),
      );
    else if (isRule && cells.some((cell) => !isNothing(cell) && cell !== 0))
      problems.add(cellProblem("rule-not-used", place, table.name, heading));
    else if (holdsTerms && isNarrowing(heading) && !cells.every(isBlank))
      problems.add(cellProblem("scope-not-used", place, table.name, heading));
    else if (absent.length > 0 && cells.some(looksLikeNumber) && !/^f?bwm/.test(headerKey(heading)))
      problems.add(
        cellProblem(
          "column-not-used",
          place,
          table.name,
          heading,
          absent.map(({ text }) => text),
        ),
      );
  }
}

export interface ListOptions {
  readonly roles?: GivenRoles;
  /** Further columns that something else reads. */
  expected?(heading: Cell): boolean;
  /** Whether its rows are terms, which a further column might be meant to confine. */
  readonly holdsTerms?: boolean;
}

/** Finds the header, wherever it is and whichever way the table lies. Null, with an error, if a column is missing. */
export function readList<Key extends string>(
  table: Table,
  fields: Fields<Key>,
  ledger: Ledger,
  options: ListOptions = {},
): List<Key> | null {
  const { problems } = ledger;
  const { roles } = options;
  const header = findHeader(table, fields, roles);
  const required = (Object.keys(fields) as Key[]).filter((key) => fields[key].required);
  const missing = required.filter((key) => !header?.columns.has(key));
  if (!header || missing.length > 0) {
    const place = header?.columns.size ? header.table.place(header.row, 0) : table.corner;
    problems.add(
      cellProblem(
        "header-missing",
        place,
        table.name,
        missing.map((key) => fields[key].title),
      ),
    );
    return null;
  }
  const list = new List(header, fields, ledger);
  for (const [key, column] of header.rivals) {
    const first = header.columns.get(key) as number;
    // A merged column repeats itself.
    if (list.rows.every((row) => header.table.cell(row, column) === header.table.cell(row, first))) continue;
    const other = addressOf(header.table.place(header.row, first));
    problems.add(cellProblem("header-twice", header.table.place(header.row, column), other, fields[key].title));
  }
  for (const column of header.table.columns) roles?.of(list.heading(column));
  for (const [key, column] of header.columns) {
    const { cell, place } = list.heading(column);
    if (fields[key].isLoose?.(cell) && !roles?.peek(cell) && list.rows.some((row) => !list.isEmpty(row, key)))
      problems.add(cellProblem("header-loose", place, table.name, cell, fields[key].title));
  }
  reportUnused(header, list, fields, problems, options);
  return list;
}
