import { means } from "../../input/lexicon/senses";
import { isWordFor, mentions } from "../../input/lexicon/words";
import { columnOf, columnsOf, columnsUnder } from "./columns";
import { headerRows, MOST_TIER_LINES, type GridCell, type GridRow } from "./header";
import { textOf, type Line, type Phrase, type Span } from "./lines";
import { frameOf, placedLines, type Frame, type Placed } from "./placed";
import { recordsOf } from "./records";
import { figuresOn, isTotalLine, regionsOf, type Region } from "./regions";
import { withDescriptionsJoined, withCellsApart, withLatePrices, withSpansFilled, withWordsAside } from "./stacked";
import { isFigure, isMoney, isTotalLabel } from "./text";

/** A line outside any table. Each phrase gets a cell of its own, as near to its place as can be. */
function looseRow({ phrases }: Line, columns: readonly Span[]): GridRow {
  const row: (GridCell | undefined)[] = [];
  for (const phrase of phrases) {
    const start = isFigure(phrase.text) ? undefined : columnsUnder(phrase, columns)[0];
    row[Math.max(row.length, start ?? columnOf(phrase, columns))] = { phrases: [phrase] };
  }
  return row;
}

/** Under a table, an account number or a deposit must not stand among its prices. */
function noteRow(line: Line, columns: readonly Span[]): GridRow {
  return figuresOn(line).length > 0 ? [{ phrases: line.phrases }] : looseRow(line, columns);
}

function rowOf(record: readonly Placed[]): GridCell[] {
  return record[0].cells.map((_, c) => ({ phrases: record.flatMap(({ cells }) => cells[c]) }));
}

function isItem(record: readonly Placed[]): boolean {
  return new Set(record.flatMap(({ figured }) => figured)).size > 1;
}

function amountOf(record: readonly Placed[] | undefined): string | undefined {
  const amounts =
    record && !isItem(record) ? record.flatMap(({ line }) => line.phrases).filter(({ text }) => isMoney(text)) : [];
  return amounts.length === 1 ? amounts[0].text : undefined;
}

/**
 * A total's label stands just left of its figure, wherever that is, and goes to the column of descriptions. What
 * stands further left only shares its height, and is added to `notes`. Null if the row is no such total.
 */
function totalRow(row: readonly GridCell[], { holdsFigures, main }: Frame, notes: GridRow[]): GridRow | null {
  const isLabel = ({ text }: Phrase): boolean => !isFigure(text);
  const hasAmount = ({ phrases }: GridCell): boolean =>
    phrases.some(({ text }) => isFigure(text) && !text.includes("%"));
  const last = row.findLastIndex((cell, c) => holdsFigures[c] && hasAmount(cell));
  const first =
    Math.max(
      main,
      row.findLastIndex((cell, c) => c < last && hasAmount(cell)),
    ) + 1;
  const labels = row.slice(first, last + 1).flatMap(({ phrases }) => phrases.filter(isLabel));
  if (!labels.some(({ text }) => /\p{L}{3}|\p{sc=Han}|\p{sc=Hangul}/u.test(text))) return null;
  const beside = row.slice(0, first).flatMap(({ phrases }) => phrases);
  const isNamed = (phrases: readonly Phrase[]): boolean => phrases.some(({ text }) => isTotalLabel(text));
  if (row[main].phrases.length > 0 && !isNamed(labels)) return null;
  // The row's own name may stand first, with several amounts after it.
  if (beside.length > 0 && isWordFor(beside[0].text, "total", "subtotal")) labels.unshift(...beside.splice(0, 1));
  if (beside.length > 0) notes.push([{ phrases: beside }]);
  return row.map(({ phrases }, c) => ({
    phrases: c === main ? labels : c < first ? [] : c > last ? phrases : phrases.filter((phrase) => !isLabel(phrase)),
  }));
}

/** The rows under a table's header. What interrupts it at the foot of a page is moved below it. */
function bodyRows(region: Region, columns: readonly Span[]): GridRow[] {
  const frame = frameOf(region, columns);
  const placed = placedLines(region, frame);
  const lastPriced = placed.findLastIndex(({ line }) => region.priced.has(line));
  // Past its last prices, only the rest of that row can be the table's.
  const end = placed.findIndex(({ figured }, i) => i > lastPriced && figured.some((c) => c < frame.main));
  const own = withDescriptionsJoined(end < 0 ? placed : placed.slice(0, end), frame);
  const records = withSpansFilled(withLatePrices(recordsOf(own, frame), frame), frame);
  const isRow = (record: readonly Placed[]): boolean => record.some(({ line }) => region.priced.has(line));
  // Under the totals, a row of several words starts something else, such as boxes for signatures.
  const lastItem = records.findLastIndex((record) => isRow(record) && isItem(record));
  const stop = records.findIndex(
    (record, r) => r > lastItem + 1 && lastItem >= 0 && !isRow(record) && record[0].line.phrases.length > 2,
  );
  const last = records.findLastIndex((record, r) => isRow(record) && (stop < 0 || r < stop));
  const pageOf = (record?: readonly Placed[]): number => record?.[0].line.page ?? NaN;

  const rows: GridRow[] = [];
  const [aside, notes]: [Line[], GridRow[]] = [[...region.strays], []];
  const figured = records.slice(0, last + 1).filter(isRow);
  let [passed, isUnderTotal] = [0, false];
  for (const record of records.slice(0, last + 1)) {
    const [before, next] = [figured[passed - 1], figured[isRow(record) ? ++passed : passed]];
    // A sum that is carried forward stands on both sides of a page break.
    const isCarried =
      amountOf(record) !== undefined &&
      [before, next].some((other) => amountOf(other) === amountOf(record) && pageOf(other) !== pageOf(record));
    const isAtPageFoot =
      pageOf(next) > pageOf(record) && record.every((line) => line.figured.every((c) => c < frame.main));
    if (isCarried) continue;
    if (isAtPageFoot && !isRow(record) && before) aside.push(...record.map(({ line }) => line));
    else {
      // A row of its own with a figure in the first columns is an item, even if the word Tax stands before its amount.
      const mayBeTotal: boolean =
        (record.flatMap((line) => line.figured).every((c) => c > frame.main) && !isItem(record)) ||
        (isUnderTotal && record.some(({ line }) => isTotalLine(line)));
      const total: GridRow | null = mayBeTotal ? totalRow(rowOf(record), frame, notes) : null;
      isUnderTotal = total !== null || (isUnderTotal && !isRow(record));
      rows.push(total ?? (isItem(record) ? withWordsAside(rowOf(record), frame) : rowOf(record)));
    }
  }
  const below = [...records.slice(last + 1).flat(), ...(end < 0 ? [] : placed.slice(end))].map(({ line }) => line);
  const rest = [
    ...notes,
    ...[...below, ...aside].map((line) => (isTotalLine(line) ? looseRow(line, columns) : noteRow(line, columns))),
  ];
  return rest.length > 0 ? [...rows, [], ...rest] : rows;
}

/** Totals that stand side by side, each under its label, as a row each. Null for any other table. */
function boxAsRows([labels = [], figures = [], gap = [], ...rest]: readonly GridRow[]): GridRow[] | null {
  const textIn = (cell: GridCell | undefined): string => (cell ? textOf(cell) : "");
  const texts = labels.map(textIn).filter(Boolean);
  const isBox =
    gap.length === 0 &&
    texts.filter(isTotalLabel).length * 2 > texts.length &&
    texts.some((text) => mentions(text, "total")) &&
    !texts.some((text) => means(text, "product", "quantity")) &&
    figures.every((cell) => textIn(cell) === "" || isFigure(textIn(cell)));
  return isBox
    ? [...labels.flatMap((label, c) => (textIn(figures[c]) ? [[label, figures[c]]] : [])), gap, ...rest]
    : null;
}

/** A document's lines as the rows of one sheet: its tables in their columns, and all else around them as it stands. */
export function gridOf(lines: readonly Line[]): GridRow[] {
  const regions = regionsOf(lines);
  if (regions.length === 0) return lines.map((line) => looseRow(line, []));
  const tables = regions.map((region, r) => {
    const columns = columnsOf(region);
    const floor = r === 0 ? 0 : lines.indexOf([...regions[r - 1].priced].at(-1) as Line) + 1;
    const over = lines.slice(Math.max(floor, region.start - MOST_TIER_LINES), region.start);
    const { rows, taken } = headerRows(region.header, over, columns);
    return { region, columns, rows, taken: over.slice(over.length - taken) };
  });
  const [first] = tables;
  const letterhead = lines
    .slice(0, first.region.start - first.taken.length)
    .map((line) => looseRow(line, first.columns));
  return [
    ...letterhead,
    ...tables.flatMap(({ region, columns, rows }, t) => {
      const body = region.body.filter((line) => !tables[t + 1]?.taken.includes(line));
      const own = [...rows, ...bodyRows({ ...region, body }, columns)];
      return [...(t > 0 || letterhead.length > 0 ? [[]] : []), ...((t > 0 && boxAsRows(own)) || withCellsApart(own))];
    }),
  ];
}
