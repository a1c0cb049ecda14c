// Items whose cells do not stand side by side.
import { figureIn } from "../../input/cells/quantityText";
import { means } from "../../input/lexicon/senses";

import type { GridCell, GridRow } from "./header";

import { textOf, type Phrase } from "./lines";
import { headsLot, type Frame, type Placed } from "./placed";
import { isMoney, isNumber, isPercentage, isTotalLabel } from "./text";

/** So many of a table's items must share a habit. */
const MOST = 0.7;

function isItem({ figured }: Placed): boolean {
  return figured.length > 1;
}

/** Some forms give each item's description a line of its own, across the columns, over or under its figures. */
export function withDescriptionsJoined(lines: readonly Placed[], { main }: Frame): readonly Placed[] {
  const items = lines.flatMap((line, i) => (isItem(line) ? i : []));
  const isText = (line?: Placed): boolean => line?.figured.length === 0 && !headsLot(line);
  const standsOut = ({ isWide, line }: Placed, item: Placed): boolean =>
    isWide || (line.phrases.every(({ isBold }) => isBold) && !item.cells[main][0]?.isBold);
  const shareOn = (side: 1 | -1): number => {
    const isTied = (i: number): boolean => {
      const { gap, isRuledOff } = lines[Math.max(i, i + side)];
      // Across a ruling, only an item that has no words of its own needs these.
      return !(gap > 2.5) && !(isRuledOff && lines[i].cells[main].some(({ text }) => text.includes(" ")));
    };
    const described = items.filter((i) => isText(lines[i + side]) && isTied(i));
    const wide = described.filter((i) => standsOut(lines[i + side], lines[i]));
    return wide.length * 2 >= described.length ? described.length / items.length : 0;
  };
  const [under, over] = [shareOn(1), shareOn(-1)];
  if (items.length < 2 || Math.max(under, over) < MOST) return lines;

  const side = under >= over ? 1 : -1;
  const joined: (Placed | undefined)[] = [...lines];
  for (const i of items) {
    const own = [i];
    const isClose = (at: number): boolean => !(lines[Math.max(at, at - side)].gap > (own.length > 1 ? 1.7 : 2.5));
    for (let at = i + side; isText(lines[at]) && isClose(at); at += side) own.push(at);
    own.sort((a, b) => a - b);
    const words = own.flatMap((at) => (at === i ? lines[i].cells[main] : lines[at].line.phrases));
    const { gap, isRuledOff } = lines[own[0]];
    for (const at of own) joined[at] = undefined;
    joined[i] = { ...lines[i], gap, isRuledOff, cells: lines[i].cells.with(main, words) };
  }
  return joined.filter((line) => line !== undefined);
}

/** A description that stands beside several priced rows, between two rulings, is that of each. */
export function withSpansFilled(records: readonly Placed[][], { main }: Frame): Placed[][] {
  const filled = [...records];
  const isDescribed = (record: readonly Placed[]): boolean => record.some(({ cells }) => cells[main].length > 0);
  for (let start = 0, end = 1; start < records.length; start = end++) {
    while (end < records.length && !records[end][0].isRuledOff) end++;
    const band = records.slice(start, end);
    const [described, other] = band.filter(isDescribed);
    if (!described || other || !band[0][0].isRuledOff || !band.every((record) => record.some(isItem))) continue;
    const left = described.map((line) => ({
      ...line,
      figured: [],
      cells: line.cells.map((own, c) => (c <= main ? own : [])),
    }));
    const isBare = (record: readonly Placed[]): boolean =>
      record.every(({ cells }) => cells.slice(0, main).flat().length === 0);
    band.forEach((record, r) => {
      if (record !== described && isBare(record)) filled[start + r] = [...record, ...left];
    });
  }
  return filled;
}

/** A row may have its quantity at the top of a long description, and its prices at the foot. */
export function withLatePrices(records: readonly Placed[][], { amounts, main }: Frame): Placed[][] {
  const joined: Placed[][] = [];
  let open = -1;
  for (const record of records) {
    const figured = record.flatMap((line) => line.figured);
    const [first, last] = [Math.min(...figured), Math.max(...figured)];
    const endsIt = open >= 0 && figured.length > 1 && first > main && first >= (amounts.at(-2) ?? Infinity);
    if (endsIt) {
      const between = joined.splice(open);
      const isText = (own: readonly Placed[], i: number): boolean =>
        i === 0 || own.every((line) => line.figured.length === 0);
      joined.push([...between.filter(isText).flat(), ...record]);
    } else joined.push(record);
    if (figured.length > 1) open = last < (amounts.at(-2) ?? 0) ? joined.length - 1 : -1;
  }
  return joined;
}

type Halves = readonly [readonly Phrase[], readonly Phrase[]];

/** Makes two columns of the first one that has cells which `halvesOf` parts. Its head is parted too if `partsHead`. */
function withColumnParted(
  rows: readonly GridRow[],
  halvesOf: (phrases: readonly Phrase[], column: number) => Halves | undefined,
  partsHead: boolean,
): readonly GridRow[] {
  const isPriced = (row: GridRow): boolean => row.some((cell) => cell?.phrases.some(({ text }) => isNumber(text)));
  const column = rows
    .filter(isPriced)
    .map((row) => row.findIndex((cell, c) => cell && halvesOf(cell.phrases, c)))
    .find((c) => c >= 0);
  if (column === undefined || rows.flat().some((cell) => cell?.width)) return rows;
  return rows.map((row, r) => {
    const phrases = row[column]?.phrases ?? [];
    const cut = r === 0 && partsHead && phrases.length > 1 ? -1 : phrases.length;
    const halves = (isPriced(row) && halvesOf(phrases, column)) || [phrases.slice(0, cut), phrases.slice(cut)];
    return row.length > column ? row.toSpliced(column, 1, ...halves.map((own) => ({ phrases: own }))) : row;
  });
}

function priceAndRate(phrases: readonly Phrase[]): Halves | undefined {
  const [price, rate, more] = phrases;
  return rate && !more && isMoney(price.text) && isPercentage(rate.text) ? [[price], [rate]] : undefined;
}

const COUNT_AND_UNIT = /^(?:(\p{L}+\.?) )?(\d(?:[\d., ]*\d)?)(?:(?: [x×])? ?\(?(\d*\p{L}[\p{L}\p{M}\d/.]*)\)?)?$/u;

/** "Nos 12", or "12 (drums)" in a word that is no known unit. */
function countAndUnit(phrases: readonly Phrase[]): Halves | undefined {
  const text = textOf({ phrases });
  const [, before, count, after] = COUNT_AND_UNIT.exec(text.normalize("NFKC")) ?? [];
  if (!before === !after || figureIn(text) || isTotalLabel(text)) return undefined;
  return [[{ ...phrases[0], text: count }], [{ ...phrases[0], text: before ?? after }]];
}

/** A rate that is printed under each price gets a column of its own, and so does a unit beside each quantity. */
export function withCellsApart(rows: readonly GridRow[]): readonly GridRow[] {
  const counts = (column: number): boolean => means(textOf(rows[0]?.[column] ?? { phrases: [] }), "quantity");
  const counted = withColumnParted(rows, (phrases, c) => (counts(c) ? countAndUnit(phrases) : undefined), false);
  return withColumnParted(counted, priceAndRate, true);
}

/** Words that wrap under a figure, such as a time of delivery, get a cell at the row's end, so that the figure can be read. */
export function withWordsAside(row: readonly GridCell[], { holdsFigures }: Frame): GridRow {
  const aside: Phrase[] = [];
  const cells = row.map(({ phrases }, c): GridCell => {
    const [figures, words] = [true, false].map((is) => phrases.filter(({ text }) => isNumber(text) === is));
    const text = textOf({ phrases });
    const isBasis = words.some((word) => /^(\/|(per|je|pro) )/i.test(word.text));
    if (!holdsFigures[c] || isBasis || figures.length !== 1 || figureIn(text) || countAndUnit(phrases))
      return { phrases };
    aside.push(...words);
    return { phrases: figures };
  });
  return aside.length > 0 ? [...cells, { phrases: aside }] : row;
}
