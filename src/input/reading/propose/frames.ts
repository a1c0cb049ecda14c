import { distinct, indices } from "../../../method/lists";
import { isOdd, type Area } from "../../cells/cells";
import { keyOf } from "../../cells/names";
import { standsForPrice } from "../../lexicon/cellWords";
import { hintOf, means, senseOf, type Meaning } from "../../lexicon/senses";
import type { Grid } from "../grid";
import type { RowKind } from "../roles";

/** Where a table stands in a grid: its rows from `top` up to but not including `end`, and likewise its columns. */
export interface Frame {
  readonly top: number;
  readonly end: number;
  readonly left: number;
  readonly right: number;
  /** From top to bottom. Titles and vendors' names are among them. */
  readonly header: readonly number[];
  /** The row of the header that names most columns. −1 if there is no header. */
  readonly anchor: number;
  /** Where the header stands again. */
  readonly repeats: readonly number[];
}

/** What corrections say of a row. */
export type KindOf = (row: number) => RowKind | undefined;

const HEADINGS: readonly Meaning[] = ["product", "quantity", "price", "total", "amount", "vendor", "code", "unit"];
const MOST_ABOVE = 12;
const ROWS_BELOW = 6;
const MOST_FACTORS = 6;
const MOST_COLUMNS = 400;

/** What one row holds. */
interface Shape {
  readonly row: number;
  readonly figures: readonly number[];
  readonly words: readonly number[];
}

function shapeOf(grid: Grid, row: number): Shape {
  const shape = { row, figures: [] as number[], words: [] as number[] };
  for (let column = 0; column < grid.width; column++) {
    if (grid.hasFigure(row, column)) shape.figures.push(column);
    else if (!grid.isEmpty(row, column) && !isOdd(grid.cell(row, column))) shape.words.push(column);
  }
  return shape;
}

/** How many kinds of usual header a row has. */
function headingsIn(grid: Grid, { row, words }: Shape): number {
  const senses = words.slice(0, MOST_COLUMNS).flatMap((column) => senseOf(grid.cell(row, column)) ?? []);
  const usual = senses.filter(
    ({ meaning, concepts }) => HEADINGS.includes(meaning) && !(concepts.has("piece") && meaning === "quantity"),
  );
  return distinct(usual.map(({ meaning }) => meaning)).length;
}

/** Some forms number their columns in a row under the header. */
export function numbersColumns(grid: Grid, row: number): boolean {
  const { figures, words } = shapeOf(grid, row);
  const first = grid.figure(row, figures[0] ?? 0);
  return (
    figures.length > 2 &&
    words.length <= figures.length / 2 &&
    first <= 2 &&
    figures.every(
      (column, i) => grid.figure(row, column) - first === (words.length > 0 ? column - (figures[0] ?? 0) : i),
    ) &&
    words.every((column) => /^.{0,7}$|^\d+ ?=/.test(grid.words(row, column)))
  );
}

function isAlike(a: Shape, b: Shape | undefined): boolean {
  const shared = b ? a.figures.filter((column) => b.figures.includes(column)).length : 0;
  return shared * 2 > Math.max(a.figures.length, b?.figures.length ?? 0);
}

/** Whether one of a few figures is the product of two others, as a line's total is. */
function isMultiplied(figures: readonly number[]): boolean {
  const few = figures.slice(0, MOST_FACTORS);
  return few.some((a, i) => few.some((b, j) => j > i && a * b > 0 && few.includes(a * b, j + 1)));
}

/** A header may hold years, quantities or numbered vendors among its words. */
function holdsData(grid: Grid, shape: Shape, before: Shape | undefined): boolean {
  const { row, figures, words } = shape;
  if (figures.length === 0 || figures.length + words.length < 2) return false;
  if (isAlike(shape, before) && before?.words.join() === words.join()) return true;
  if (figures.some((column) => grid.figure(row, column) % 1 !== 0)) return true;
  if (numbersColumns(grid, row)) return false;
  if (isAlike(shape, before) && isMultiplied(figures.map((column) => grid.figure(row, column)))) return true;
  // "The contract" and "Bidder A" are usual words too, but no header has the shape of the row below, or a figure under Qty.
  const next = row + 1 < grid.height ? shapeOf(grid, row + 1) : undefined;
  const isLikeNext = words.length > 0 && next?.words.join() === words.join() && next.figures.join() === figures.join();
  if (
    figures.some((column) => means(grid.cell(row - 1, column), "quantity")) ||
    (isLikeNext && headingsIn(grid, shapeOf(grid, row - 1)) > 1)
  )
    return true;
  const isNumbered =
    figures.length > 1 &&
    figures.every((column, i) => i === 0 || grid.figure(row, column) === grid.figure(row, column - 1) + 1);
  return headingsIn(grid, shape) < (isNumbered && !before ? 1 : 2);
}

function textsOf(grid: Grid, row: number): string {
  return grid.columns.map((column) => keyOf(grid.cell(row, column))).join("\n");
}

/** A run of rows without data, and the data rows that follow it. */
interface Stretch {
  readonly over: readonly Shape[];
  readonly data: Shape[];
}

function stretchesIn(grid: Grid, kindOf: KindOf): Stretch[] {
  const stretches: Stretch[] = [];
  let over: Shape[] = [];
  for (let row = 0; row < grid.height; row++) {
    const [kind, shape, last] = [kindOf(row), shapeOf(grid, row), stretches.at(-1)];
    if (kind === "ignore" || shape.figures.length + shape.words.length === 0) continue;
    const isData =
      kind && kind !== "line" ? kind !== "header" && kind !== "lot" : holdsData(grid, shape, last?.data.at(-1));
    if (!isData && (kind !== "line" || shape.words.length === 0)) over.push(shape);
    else if (last && over.length === 0) last.data.push(shape);
    else {
      stretches.push({ over, data: [shape] });
      over = [];
    }
  }
  return stretches;
}

interface Head {
  readonly anchor: number;
  readonly bottom: number;
  readonly headings: number;
  /** The columns in which the rows below have figures. */
  readonly columns: readonly number[];
  readonly covered: number;
}

/** The header among the rows over some data: words that stand over most of its figures. */
function headOf(grid: Grid, { over }: Stretch, below: readonly Shape[], kindOf: KindOf): Head | null {
  const columns = distinct(below.flatMap(({ figures }) => figures));
  const coveredBy = ({ row, words, figures }: Shape): number[] =>
    [...words, ...figures].filter(
      (column) => columns.includes(column) && !standsForPrice(grid.words(row, column) || "0"),
    );
  const isBanner = ({ row, words, figures }: Shape): boolean =>
    figures.length === 0 &&
    distinct(words.map((column) => grid.cell(row, column))).length < 2 &&
    (words.length < 2 || words[0] === 0 || !columns.includes(words[0] ?? 0));
  const given = over.filter(({ row }) => kindOf(row) === "header");
  const rows =
    given.length > 0
      ? given
      : over
          .slice(-MOST_ABOVE)
          .filter((shape) => kindOf(shape.row) === undefined && !isBanner(shape) && coveredBy(shape).length > 0);
  const scored = rows.map((shape) => ({ shape, headings: headingsIn(grid, shape) }));
  const weight = ({ shape, headings }: (typeof scored)[number]): number =>
    headings * 1000 + (shape.figures.length > shape.words.length ? 0 : shape.words.length) + shape.row / 1e7;
  const best = scored.reduce<(typeof scored)[number] | undefined>(
    (a, b) => (a && weight(a) > weight(b) ? a : b),
    undefined,
  );
  if (!best) return null;
  // Under the header, a heading may have its number over the lines' numbers.
  const lower = rows.filter(
    (shape) =>
      shape.row > best.shape.row &&
      (given.length > 0 ||
        (!means(grid.cell(shape.row, shape.words[0] ?? 0), "status", "rule") &&
          coveredBy(shape).some(
            (column) => column > (columns[0] ?? 0) + Number(columns.length > 1) - 1 && !isLabelColumn(column, below),
          ))),
  );
  const covered = distinct(rows.flatMap(coveredBy)).length;
  return covered * 2 < columns.length && given.length === 0 && best.headings < 2
    ? null
    : {
        anchor: best.shape.row,
        bottom: lower.at(-1)?.row ?? best.shape.row,
        headings: given.length > 0 ? Math.max(2, best.headings) : best.headings,
        columns,
        covered,
      };
}

/** Whether a column stands left of the words that describe the lines. */
function isLabelColumn(column: number, below: readonly Shape[]): boolean {
  return (
    below.every(({ words }) => column <= (words[0] ?? -1) || words.length === 0) &&
    below.some(({ words }) => words.length > 0)
  );
}

interface Draft {
  top: number;
  readonly head: Head;
  readonly repeats: number[];
  rows: number;
  lastData: number;
}

/** The rows over the anchor that have words over the figures, such as the vendors' names. */
function namesOver(grid: Grid, { anchor, columns }: Head, first: number): string[] {
  const last = columns.slice(Math.min(2, columns.length - 1));
  return indices(anchor - first)
    .map((i) => first + i)
    .filter((row) => !grid.isBanner(row) && !grid.columns.some((column) => grid.hasFigure(row, column)))
    .map((row) => last.map((column) => keyOf(grid.words(row, column))).join("\n"))
    .filter((names) => names.trim() !== "");
}

function draftsIn(grid: Grid, kindOf: KindOf): Draft[] {
  const drafts: Draft[] = [];
  const stretches = stretchesIn(grid, kindOf);
  stretches.forEach((stretch, i) => {
    const below = stretches
      .slice(i, i + 3)
      .flatMap(({ data }, j) =>
        j === 0 || (stretch.data.length < 2 && (stretches[i + j]?.over.every(({ words }) => words.length < 3) ?? false))
          ? data.slice(0, ROWS_BELOW)
          : [],
      )
      .slice(0, ROWS_BELOW);
    const [head, open] = [stretch.over.length > 0 ? headOf(grid, stretch, below, kindOf) : null, drafts.at(-1)];
    const first = (open?.lastData ?? -1) + 1;
    if (head && open && isRepeat(grid, head, open, first)) {
      open.repeats.push(
        ...stretch.over
          .map(({ row }) => row)
          .filter((row) => row === head.anchor || (row <= head.bottom && repeatsHeader(grid, row, open))),
      );
    } else if (head && (!open || opensTable(grid, head, open))) {
      // A few labels with figures over a table are its letterhead.
      const isLetterhead =
        open && open.head.headings < 2 && open.rows <= 4 && open.head.columns.length <= head.columns.length;
      if (isLetterhead) drafts.pop();
      drafts.push({ top: isLetterhead ? open.top : open ? first : 0, head, repeats: [], rows: 0, lastData: -1 });
    }
    const current = drafts.at(-1);
    if (!current) return;
    current.rows += stretch.data.length;
    current.lastData = stretch.data.at(-1)?.row ?? -1;
  });
  return drafts;
}

function repeatsHeader(grid: Grid, row: number, { top, head }: Draft): boolean {
  const texts = textsOf(grid, row);
  return indices(Math.min(head.bottom - top + 1, MOST_ABOVE)).some((up) => textsOf(grid, head.bottom - up) === texts);
}

/** The same header under the same names, or under none, goes on with the same table. */
function isRepeat(grid: Grid, head: Head, open: Draft, first: number): boolean {
  if (textsOf(grid, head.anchor) !== textsOf(grid, open.head.anchor)) return false;
  if (grid.columns.some((column) => means(grid.cell(head.anchor, column), "vendor") && !head.columns.includes(column)))
    return true;
  const known = namesOver(
    grid,
    { ...head, anchor: open.head.anchor },
    Math.max(open.top, open.head.anchor - MOST_ABOVE),
  );
  const names = namesOver(grid, head, Math.max(first, head.anchor - 2));
  const lower = indices(head.bottom - head.anchor).map((down) => head.anchor + 1 + down);
  return (
    (known.length === 0 || names.every((own) => known.includes(own))) &&
    lower.every((row) => repeatsHeader(grid, row, open))
  );
}

/** Terms and remarks stand over figures too, so within a table it takes more to start another. */
function opensTable(grid: Grid, head: Head, open: Draft): boolean {
  if (head.headings >= 2 || textsOf(grid, head.anchor) === textsOf(grid, open.head.anchor)) return true;
  if (open.head.headings < 2 && open.rows <= 4 && head.covered > open.head.covered) return true;
  const label = grid.columns.map((column) => grid.words(head.anchor, column)).find(Boolean) ?? "";
  const isApart = grid.rowsFrom(open.lastData + 1, head.anchor).length < head.anchor - open.lastData - 1;
  return isApart && head.covered >= 2 && head.covered === head.columns.length && hintOf(label)?.meaning !== "aside";
}

/** Whole forms that stand side by side each start with the same header as the first. */
function sideBySide(grid: Grid, frame: Frame): Frame[] {
  const keys = grid.columns.map((column) => keyOf(grid.cell(frame.anchor, column)));
  const first = keys.findIndex(Boolean);
  const starts = keys.flatMap((key, column) => (key === keys[first] && key !== keys[column - 1] ? [column] : []));
  const period = (starts[1] ?? 0) - first;
  const isRepeated =
    period > 1 &&
    starts.every((start, i) =>
      keys
        .slice(first, first + period)
        .every((key, j) => start === first + i * period && (keys[start + j] ?? "") === key),
    );
  const isDescribed = (start: number): boolean =>
    indices(period).some(
      (j) => grid.words(frame.end - 2, start + j) || grid.words((frame.header.at(-1) ?? 0) + 2, start + j),
    );
  if (!isRepeated || !starts.every(isDescribed)) return [frame];
  return starts.map((start, i) => ({ ...frame, left: i === 0 ? 0 : start, right: starts[i + 1] ?? grid.width }));
}

/** Whether the header leaves it to the rows above to say whose each price is. */
function needsNames(grid: Grid, { anchor, bottom, columns }: Head): boolean {
  const rows = grid.rowsFrom(anchor, bottom + 1);
  const described = grid.columns.find((column) => means(grid.cell(anchor, column), "product")) ?? -1;
  const keys = columns
    .filter((column) => column > described)
    .map((column) => rows.map((row) => keyOf(grid.cell(row, column)).replace(/\d\d?$/, "")).join(""));
  return keys.includes("") || distinct(keys).length < keys.length;
}

/** An empty row, or a label with its value, ends a quote's letterhead. A bid table's names may stand beyond both. */
function headerStart(grid: Grid, head: Head, first: number): number {
  const isLabelled = (row: number): boolean =>
    grid.columns.some((column) => /[:：@]/.test(grid.words(row, column)) && !namesBidder(grid.words(row, column)));
  const isOwn = !needsNames(grid, head);
  const end = indices(head.anchor).findLast((row) =>
    grid.isEmptyRow(row) ? isOwn || grid.block.file?.isPdf : isOwn && isLabelled(row),
  );
  return Math.max(first, (end ?? -1) + 1);
}

function namesBidder(text: string): boolean {
  return means(text.split(/[:：]/)[0] ?? "", "vendor");
}

/** The tables in a grid, from top to bottom. Without any header, all of it is one. */
export function framesIn(grid: Grid, kindOf: KindOf): Frame[] {
  const drafts = draftsIn(grid, kindOf);
  const whole = { top: 0, end: grid.height, left: 0, right: grid.width };
  if (drafts.length === 0) return [{ ...whole, header: [], anchor: -1, repeats: [] }];
  return drafts.flatMap(({ top, head, repeats }, i) => {
    const first = headerStart(grid, head, Math.max(top, head.anchor - MOST_ABOVE));
    const header = grid.rowsFrom(first, head.bottom + 1).filter((row) => (kindOf(row) ?? "header") === "header");
    return sideBySide(grid, {
      ...whole,
      top,
      end: drafts[i + 1]?.top ?? grid.height,
      header,
      anchor: head.anchor,
      repeats,
    });
  });
}

export function areaOf(grid: Grid, { top, end, left, right }: Frame): Area {
  const [first, last] = [grid.place(top, left), grid.place(end - 1, right - 1)];
  return {
    sheet: first.sheet,
    top: first.row,
    left: first.column,
    height: last.row - first.row + 1,
    width: last.column - first.column + 1,
  };
}
