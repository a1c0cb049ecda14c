import { bestBy, indices } from "../../method/lists";
import { isWordFor } from "../../input/lexicon/words";
import { columnOf, columnsUnder, fullLines, splitAtColumns } from "./columns";
import type { Line, Phrase, Span } from "./lines";
import { figuresOn, isRuledOff, isTotalLine, spanOf, type Region } from "./regions";
import { isFigure, isMoney, isPercentage, isTotalLabel } from "./text";

/** A line with its phrases sorted into a table's columns. */
export interface Placed {
  readonly line: Line;
  readonly cells: readonly (readonly Phrase[])[];
  /** The columns of figures in which it has one. Without any, it is wrapped text, a heading or a note. */
  readonly figured: readonly number[];
  /** Whether it has a text that runs on into the columns of figures, or starts left of all texts. */
  readonly isWide: boolean;
  /** From the baseline before, in sizes of its font. NaN at the top of a page. */
  readonly gap: number;
  readonly isRuledOff: boolean;
}

/** What a table's columns hold. */
export interface Frame {
  readonly columns: readonly Span[];
  readonly holdsFigures: readonly boolean[];
  /** The columns with money. */
  readonly amounts: readonly number[];
  /** The column with the most text. */
  readonly main: number;
}

/** "Lot 2" or "Section B" heads the rows under it, and is no part of their descriptions. */
export function headsLot({ line }: Placed): boolean {
  const [first = "", second = ""] = line.phrases[0]?.text.split(" ") ?? [];
  return isWordFor(first, "lot") && /^[\dA-Z]{1,3}\W?$/.test(second);
}

export function frameOf(region: Region, columns: readonly Span[]): Frame {
  const full = fullLines(region);
  const all = full.flatMap(({ phrases }) => phrases);
  const texts = columns.map((): string[] => []);
  for (const phrase of all) texts[columnOf(phrase, columns)].push(phrase.text);
  // A description may stand wholly above and below its figures.
  const rows = region.body.slice(0, region.body.indexOf(full[full.length - 1]) + 1);
  const wordy = columns.map(() => 0);
  for (const phrase of rows.flatMap(({ phrases }) => phrases)) {
    const { text } = phrase;
    if (!isFigure(text) && columnsUnder(phrase, columns).length < 3)
      wordy[columnOf(phrase, columns)] += text.replace(/\P{L}/gu, "").length + text.replace(/\P{Ll}/gu, "").length;
  }
  const main = bestBy(indices(columns.length), (c) => wordy[c]) ?? 0;
  const holdsFigures = texts.map(
    (own, c) => c !== main && (own.some(isMoney) || own.filter(isFigure).length * 2 > own.length),
  );
  const amounts = indices(columns.length).filter((c) => c !== main && texts[c].some(isMoney));
  return { columns, holdsFigures, amounts, main };
}

export function placedLines(
  { body, header, priced }: Region,
  { columns, holdsFigures, amounts, main }: Frame,
): Placed[] {
  const table = spanOf([...header, ...priced]);
  return body.map((line, i) => {
    const cells = columns.map((): Phrase[] => []);
    let isWide = false;
    for (const whole of line.phrases) {
      const under = columnsUnder(whole, columns);
      const parts =
        under.length > 1 && priced.has(line) && figuresOn(line).length > 1 ? splitAtColumns(whole, columns) : [whole];
      const isSplit = parts.every((part) => isFigure(part.text) || !holdsFigures[columnOf(part, columns)]);
      for (const phrase of isSplit ? parts : [whole]) {
        const own = columnsUnder(phrase, columns);
        // A text belongs where it starts, even if it runs on.
        const start = isFigure(phrase.text) ? undefined : (own.find((c) => !holdsFigures[c]) ?? own[0]);
        // Totals often stand in a box of their own, out of line with the columns.
        const isAstray =
          phrase === line.phrases.at(-1) &&
          priced.has(line) &&
          isTotalLine(line) &&
          !own.some((c) => amounts.includes(c));
        cells[(isAstray ? amounts.at(-1) : start) ?? columnOf(phrase, columns)].push(phrase);
        isWide ||= own.length > 1 && own[0] < main;
        isWide ||= own.length > 2;
      }
    }
    // A rate under a price belongs to that price's row.
    const isRatesOnly = line.phrases.every(({ text }) => !isMoney(text) && !isTotalLabel(text));
    const figured = indices(columns.length).filter(
      (c) =>
        holdsFigures[c] &&
        cells[c].some(({ text }) => isFigure(text) && !(isPercentage(text) && amounts.includes(c) && isRatesOnly)),
    );
    isWide ||= cells.some(
      (own, c) => c < main && holdsFigures[c] && own.some(({ text }) => / /.test(text) && !isFigure(text)),
    );
    const gap =
      body[i - 1]?.page === line.page ? (line.y - body[i - 1].y) / Math.max(line.size, body[i - 1].size) : NaN;
    return { line, cells, figured, isWide, gap, isRuledOff: isRuledOff(line, table) };
  });
}
