import { bestBy, indices } from "../../method/lists";
import { columnOf, columnsUnder, splitAtColumns } from "./columns";
import type { Line, Phrase, Span } from "./lines";
import { isColumnHead } from "./text";

/** The phrases of a cell, in reading order, and how many columns it spans. */
export interface GridCell {
  readonly phrases: readonly Phrase[];
  readonly width?: number;
}

export type GridRow = readonly (GridCell | undefined)[];

/** The most lines that the names over a bid table's columns take. */
export const MOST_TIER_LINES = 6;

/** A head need not stand over its cells. Of two heads in one column, the one beside a column without any is that one's. */
function withStraysMoved(cells: Phrase[][], lines: readonly Line[]): Phrase[][] {
  for (const { phrases } of lines) {
    cells.forEach((own, c) => {
      const heads = own.filter((phrase) => phrases.includes(phrase));
      const side = [1, -1].find((step) => cells[c + step]?.length === 0);
      if (heads.length < 2 || side === undefined || !heads.every(({ text }) => isColumnHead(text))) return;
      const stray = side > 0 ? heads[heads.length - 1] : heads[0];
      cells[c + side].push(...own.splice(own.indexOf(stray), 1));
    });
  }
  return cells;
}

function headsByColumn(lines: readonly Line[], columns: readonly Span[]): Phrase[][] {
  const cells = columns.map((): Phrase[] => []);
  for (const { phrases } of lines) {
    for (const phrase of phrases) {
      const isFree = (c: number): boolean =>
        phrases.every((other) => other === phrase || columnOf(other, columns) !== c);
      const free = columnsUnder(phrase, columns).filter(isFree);
      if (free.length === 1) cells[free[0]].push(phrase);
      else
        for (const part of free.length > 1 ? splitAtColumns(phrase, columns) : [phrase])
          cells[columnOf(part, columns)].push(part);
    }
  }
  return withStraysMoved(cells, lines);
}

/** Groups of columns with the same heads, as Price and Total for each vendor. */
interface Repeats {
  readonly starts: readonly number[];
  readonly width: number;
}

function repeatsIn(heads: readonly (readonly Phrase[])[], least: number): Repeats | undefined {
  const keys = heads.map((own) => own.map(({ text }) => text.toLowerCase()).join(" "));
  const found = indices(keys.length).flatMap((first) =>
    [1, 2, 3, 4, 5]
      .filter((width) => width >= least)
      .map((width) => {
        const block = (start: number): string => keys.slice(start, start + width).join("|");
        const starts = [first];
        const own = keys.slice(first, first + width);
        const isGroup = !own.includes("") && new Set(own).size === width;
        while (isGroup && block(first + starts.length * width) === block(first))
          starts.push(first + starts.length * width);
        return { starts, width };
      }),
  );
  return bestBy(
    found.filter(({ starts }) => starts.length > 1),
    ({ starts, width }) => starts.length * width + starts.length / 100,
  );
}

/**
 * A header as one row, or as two where names stand over repeated groups of columns. `over` are the lines before it, of
 * which `taken` turn out to hold such names.
 */
export function headerRows(
  header: readonly Line[],
  over: readonly Line[],
  columns: readonly Span[],
): { rows: GridRow[]; taken: number } {
  const rowOf = (lines: readonly Line[]): GridRow => headsByColumn(lines, columns).map((phrases) => ({ phrases }));
  // Heads of single columns that only end alike, as in "(USD)", are wrapped and no tier.
  const repeatsFrom = (at: number): Repeats | undefined =>
    repeatsIn(headsByColumn(header.slice(at), columns), at === 0 ? 1 : 2);
  const split = indices(header.length).find(repeatsFrom);
  const repeats = split === undefined ? undefined : repeatsFrom(split);
  if (split === undefined || !repeats) return { rows: header.length > 0 ? [rowOf(header)] : [], taken: 0 };

  const { starts, width } = repeats;
  const groups = starts.map((start) => ({ left: columns[start].left, right: columns[start + width - 1].right }));
  const isOverGroups = ({ left, right }: Phrase): boolean =>
    (left + right) / 2 > (columns[starts[0] - 1]?.right ?? -Infinity);
  const isName = ({ left, right, text }: Phrase): boolean =>
    right - left < (groups[1].left - groups[0].left) * 1.3 && !text.endsWith(":");
  let [taken, below] = [0, header[0]];
  for (const [up, line] of over.toReversed().entries()) {
    const own = line.phrases.filter(isOverGroups);
    if (own.length === 0) continue;
    // A lone text is a title, unless it is the rest of a wrapped name.
    const reach = line.size * (own.length > 1 ? 5 : taken > 0 || split > 0 ? 1.6 : 2.5);
    if (line.page !== below.page || below.y - line.y > reach || !own.every(isName)) break;
    [taken, below] = [up + 1, line];
  }
  const tiers = [...over.slice(over.length - taken), ...header.slice(0, split)];
  const names = groups.map((): Phrase[] => []);
  const [others, titles]: [Line[], GridRow[]] = [[], []];
  for (const line of tiers) {
    for (const phrase of line.phrases.filter(isOverGroups)) names[columnOf(phrase, groups)].push(phrase);
    const rest = line.phrases.filter((phrase) => !isOverGroups(phrase));
    if (header.includes(line)) others.push({ ...line, phrases: rest });
    else if (rest.length > 0) titles.push([{ phrases: rest }]);
  }
  const top: (GridCell | undefined)[] = [];
  starts.forEach((start, g) => (top[start] = { phrases: names[g], width }));
  return {
    rows: [...titles, ...(names.flat().length > 0 ? [top] : []), rowOf([...others, ...header.slice(split)])],
    taken,
  };
}
