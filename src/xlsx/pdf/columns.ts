import { bestBy, groupBy, indices, median } from "../../method/lists";
import { overlapOf, phraseOf, type Line, type Phrase, type Span } from "./lines";
import { figuresOn, spanOf, type Region } from "./regions";
import { isFigure, isNumber } from "./text";

function hull(spans: readonly Span[]): Span {
  return { left: Math.min(...spans.map(({ left }) => left)), right: Math.max(...spans.map(({ right }) => right)) };
}

function middleOf({ left, right }: Span): number {
  return (left + right) / 2;
}

export function columnsUnder(span: Span, columns: readonly Span[]): number[] {
  return indices(columns.length).filter((c) => overlapOf(span, columns[c]) > 0);
}

/** The column that it covers most, or else the nearest. */
export function columnOf(span: Span, columns: readonly Span[]): number {
  return bestBy(indices(columns.length), (c) => overlapOf(span, columns[c])) ?? 0;
}

/** The strips that the lines' phrases fill. Narrow phrases go first, so that a wide one cannot swallow two columns. */
function stripsOf(lines: readonly Line[]): Span[] {
  let strips: Span[] = [];
  // "No bid" may be centred under two columns.
  const phrases = lines
    .flatMap((line) => line.phrases.filter(({ text }) => isNumber(text) || !isFigure(text) || lines.length === 1))
    .sort((a, b) => a.right - a.left - (b.right - b.left));
  for (const phrase of phrases) {
    const under = columnsUnder(phrase, strips);
    if (under.length === 0) strips = [...strips, hull([phrase])].sort((a, b) => a.left - b.left);
    else if (under.length === 1) strips[under[0]] = hull([strips[under[0]], phrase]);
  }
  // Two strips are one column if no fewer lines run across the gap than have a phrase on each side.
  for (let c = strips.length - 2; c >= 0; c--) {
    const [a, b] = [strips[c], strips[c + 1]];
    const isAcross = (phrase: Phrase): boolean => overlapOf(phrase, a) > 0 && overlapOf(phrase, b) > 0;
    const across = lines.filter((line) => line.phrases.some(isAcross));
    const holds = (line: Line, strip: Span): boolean =>
      line.phrases.some((one) => !isAcross(one) && overlapOf(one, strip) > 0);
    const apart = lines.filter((line) => holds(line, a) && holds(line, b));
    const areFigures = apart.some((line) => figuresOn(line).some((one) => overlapOf(one, b) > 0));
    if (across.length > 0 && across.length >= apart.length * (areFigures ? 3 : 1)) strips.splice(c, 2, hull([a, b]));
  }
  return strips;
}

/** Where upright rulings cross most of the lines. */
function wallsOf(lines: readonly Line[]): number[] {
  const near: number[][] = [];
  for (const x of lines.flatMap(({ walls }) => walls).sort((a, b) => a - b)) {
    if (x - (near.at(-1)?.[0] ?? -Infinity) < 4) near[near.length - 1].push(x);
    else near.push([x]);
  }
  const isCommon = (x: number): boolean =>
    lines.filter(({ walls }) => walls.some((other) => Math.abs(other - x) < 4)).length * 2 >= lines.length;
  return near.map(median).filter(isCommon);
}

/** A phrase's words by their columns, if each column's words can stand alone. */
export function splitAtColumns(phrase: Phrase, columns: readonly Span[]): Phrase[] {
  const groups = groupBy(phrase.words, (word) => columnOf(word, columns));
  const isClean = phrase.words.every((word) => columnsUnder(word, columns).length < 2);
  return isClean ? [...groups.values()].map((words) => phraseOf(words, phrase)) : [phrase];
}

/** Undefined where its cells are centred, or all of one width. */
function alignmentOf(strip: Span, lines: readonly Line[]): keyof Span | undefined {
  const cells = lines.flatMap(({ phrases }) => phrases.filter((phrase) => overlapOf(phrase, strip) > 0));
  const flush = (["left", "right"] as const).filter(
    (side) => cells.filter((cell) => Math.abs(cell[side] - strip[side]) < 1).length > 0.9 * cells.length,
  );
  return flush.length === 1 ? flush[0] : undefined;
}

/** Each head that stands over no cells goes to the nearest strip without one, or gets a column of its own. */
function withHeads(lines: readonly Line[], heads: readonly Span[]): Span[] {
  const strips = stripsOf(lines);
  const columns = [...strips];
  for (const head of heads.filter((one) => columnsUnder(one, strips).length === 0)) {
    const after = columns.findIndex(({ left }) => left > head.left);
    const next = after < 0 ? columns.length : after;
    // No head stands beyond the edge at which its cells are aligned.
    const bare = [next - 1, next].filter(
      (c) =>
        columns[c] &&
        columnsUnder(columns[c], heads).length === 0 &&
        alignmentOf(columns[c], lines) !== (c < next ? "right" : "left"),
    );
    const nearest = bestBy(bare, (c) => overlapOf(head, columns[c]));
    if (nearest === undefined) columns.splice(next, 0, head);
    else columns[nearest] = hull([columns[nearest], head]);
  }
  return columns;
}

/** The lines that show where the columns are: those with several figures, since a total's label may stand anywhere. */
export function fullLines({ priced }: Region): Line[] {
  const lines = [...priced];
  const most = Math.max(...new Set(lines.map(({ phrases }) => phrases.length)));
  const full = lines.filter((line) => figuresOn(line).length >= 2 && line.phrases.length * 2 > most);
  return full.length > 0 ? full : lines.filter(({ phrases }) => phrases.length === most);
}

/** A vendor's name over a repeated group of heads, such as Price and Total, is no column's head. */
function withoutNames(header: readonly Line[]): Line[] {
  const twinsOn = ({ phrases }: Line): Phrase[] =>
    phrases.filter((one) => phrases.some((other) => other !== one && other.text === one.text));
  const lower = header.findLastIndex((line) => twinsOn(line).length > 3);
  const start = lower < 0 ? Infinity : twinsOn(header[lower])[0].left;
  return header.map((line, i) =>
    i < lower ? { ...line, phrases: line.phrases.filter(({ right }) => right < start) } : line,
  );
}

/** From left to right. */
export function columnsOf(region: Region): Span[] {
  const lines = fullLines(region);
  const heads = stripsOf(withoutNames(region.header));
  // A label under the table may lie between its columns.
  const isUsed = (strip: Span): boolean =>
    heads.length === 0 ||
    columnsUnder(strip, heads).length > 0 ||
    lines.filter(({ phrases }) => columnsUnder(strip, phrases).length > 0).length * 2 > lines.length;
  const columns = withHeads(lines, heads).filter(isUsed);
  const table = spanOf([...lines, ...region.header]);
  const walls = wallsOf(lines).filter((x) => x > table.left && x < table.right);
  if (walls.length < 2) return columns.length > 0 ? columns : [table];
  // Between two rulings there is one column, unless several have heads of their own.
  const ends = [table.left, ...walls, table.right];
  return ends.slice(1).flatMap((right, i): Span[] => {
    const cell = { left: ends[i] + 0.5, right: right - 0.5 };
    const inside = (spans: readonly Span[]): Span[] =>
      spans.filter((one) => middleOf(one) > cell.left && middleOf(one) < right);
    const own = inside(columns);
    const figured = own.filter((one) =>
      lines.some(({ phrases }) => phrases.some((it) => isFigure(it.text) && overlapOf(it, one) > 0)),
    );
    return (inside(heads).length > 1 && own.length > 1) || (heads.length === 0 && figured.length > 1) ? own : [cell];
  });
}
