import { mentions } from "../../input/lexicon/words";
import { sum } from "../../method/lists";
import { overlapOf, textOf, type Line, type Phrase, type Span } from "./lines";
import { isColumnHead, isCurrency, isFigure, isMoney, isTotalLabel, isTotalOrPrice } from "./text";

/** The lines of a table, over however many pages. */
export interface Region {
  /** Among the document's lines, the first that is its own, and the first that is not. */
  readonly start: number;
  readonly end: number;
  readonly header: readonly Line[];
  /** Without the header where it is repeated. It runs on to the next table, so its last lines may be no rows. */
  readonly body: readonly Line[];
  /** The lines of the body whose figures stand under those of the others. */
  readonly priced: ReadonlySet<Line>;
  /** What stands over a repeated header on its page. */
  readonly strays: readonly Line[];
}

const LINES_UNDER_HEADER = 12;
/** A header that leaves no doubt may have a long description between it and the first price. */
const LINES_UNDER_PLAIN_HEADER = 30;
const MOST_HEADER_LINES = 7;
/** Prices that are further apart than this belong to different tables. */
const LINES_BETWEEN_PRICES = 80;
const LINES_COMPARED = 12;
const LINES_TO_LONE_FIGURE = 3;

export function figuresOn({ phrases }: Line): Phrase[] {
  return phrases.filter(({ text }) => isFigure(text));
}

export function spanOf(lines: readonly Line[]): Span {
  const phrases = lines.flatMap((line) => line.phrases);
  return {
    left: phrases.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: phrases.reduce((most, { right }) => Math.max(most, right), -Infinity),
  };
}

/** Whether a ruling or a change of shade parts a line from the one before. An underline is too short. */
export function isRuledOff({ edgesAbove }: Line, table: Span): boolean {
  const pieces = edgesAbove.toSorted((a, b) => a.from - b.from);
  let reached = table.left;
  const covered = pieces.map(({ from, to }) => {
    const length = Math.max(0, Math.min(to, table.right) - Math.max(from, reached));
    reached = Math.max(reached, to);
    return length;
  });
  return sum(covered) > (table.right - table.left) * 0.7;
}

export function hasMoney({ phrases }: Line): boolean {
  return phrases.some(({ text }) => isMoney(text));
}

/** A label such as Subtotal or Tax, and one amount. */
export function isTotalLine({ phrases }: Line): boolean {
  const [label, amount] = phrases.filter(({ text }) => !text.endsWith("%") || !isFigure(text)).slice(-2);
  return (
    amount !== undefined &&
    isMoney(amount.text) &&
    !isFigure(label.text) &&
    label.text.length < 40 &&
    isTotalLabel(label.text)
  );
}

function mayBePriced(line: Line): boolean {
  const { length } = line.phrases;
  return hasMoney(line) ? length >= 2 : length >= 3 && figuresOn(line).length >= 2;
}

function headsOn({ phrases }: Line): number {
  return phrases.filter(({ text }) => isColumnHead(text)).length;
}

function isWordedHeader(line: Line): boolean {
  const heads = line.phrases.length < 2 || hasMoney(line) ? 0 : headsOn(line);
  return heads >= 2 && (heads >= 3 || heads * 2 >= line.phrases.length) && figuresOn(line).length < heads;
}

/** The lines from `lines[at]` up and down that wrap the same cells. `end` is the first line with prices. */
function headerAround(lines: readonly Line[], at: number, floor: number, end: number): [number, number] {
  const table = spanOf([lines[at], lines[end]]);
  const gapAbove = (i: number): number =>
    lines[i].page === lines[i - 1]?.page ? lines[i].y - lines[i - 1].y : Infinity;
  const isOpen = (i: number): boolean => !isRuledOff(lines[i], table) && gapAbove(i) < lines[at].size * 1.75;
  const isBold = ({ phrases }: Line): boolean => phrases.some((phrase) => phrase.isBold);
  const mayJoin = (line: Line): boolean =>
    !hasMoney(line) && line.phrases.every(({ left, right }) => right - left < (table.right - table.left) * 0.4);
  const isLike = (line: Line): boolean =>
    isBold(line) === isBold(lines[at]) &&
    line.phrases.every(({ text }) => headsOn(line) > 0 || /^[([%]|^\S+$/.test(text));

  let [first, last] = [at, at];
  while (first > floor && at - first < MOST_HEADER_LINES && isOpen(first) && mayJoin(lines[first - 1])) first--;
  // A lone text under the first head or the descriptions is the heading of a section.
  const isHeading = ({ phrases: [{ text, ...span }, other] }: Line): boolean =>
    !other &&
    text.includes(" ") &&
    (!isColumnHead(text, 1) || mentions(text, "lot")) &&
    !text.startsWith("(") &&
    span.left < table.left + (table.right - table.left) / 3;
  const goesOn = (i: number): boolean => i < end && isOpen(i) && mayJoin(lines[i]) && !isHeading(lines[i]);
  while (last - at < MOST_HEADER_LINES && goesOn(last + 1)) last++;
  // Unless a ruling or a gap closes it, it takes only lines that look like a header's.
  const isClosed = (i: number, inner: number): boolean =>
    isRuledOff(lines[i], table) || gapAbove(i) > gapAbove(inner) * 1.15;
  if (!isRuledOff(lines[first], table))
    first = lines.findLastIndex((line, i) => i < at && (i < first || !isLike(line))) + 1;
  if (!isClosed(last + 1, last)) last = lines.findIndex((line, i) => i > at && (i > last || !isLike(line))) - 1;
  return [first, last];
}

/** A head of one line stands half a line under a head of two, and so may be alone on its own. */
function withStaggered(lines: readonly Line[], at: number): Line {
  const line = lines[at];
  const isBeside = (other: Line): boolean => other.page === line.page && Math.abs(other.y - line.y) < 0.9 * line.size;
  const others = line.phrases.length > 1 ? [] : lines.slice(Math.max(0, at - 1), at + 2).filter(isBeside);
  return others.length > 1 ? { ...line, phrases: others.flatMap(({ phrases }) => phrases) } : line;
}

/** The line between `floor` and `end` that heads the priced line at `end`, or −1. */
function headerLineOf(lines: readonly Line[], floor: number, end: number, needsWords: boolean): number {
  const { phrases, page } = lines[end];
  const last = figuresOn(lines[end]).at(-1) as Phrase;
  const reach = { left: last.left - 60, right: last.right + 30 };
  let [best, most] = [-1, 0];
  for (let i = end - 1; i >= Math.max(floor, end - LINES_UNDER_PLAIN_HEADER); i--) {
    const line = withStaggered(lines, i);
    if (line.phrases.length < 2 || hasMoney(line) || line.page < page - 1) continue;
    if (end - i > LINES_UNDER_HEADER && headsOn(line) < 4) continue;
    const met = line.phrases.filter((head) => phrases.some((cell) => overlapOf(head, cell) > 0)).length;
    const isPlaced = line.phrases.some((head) => overlapOf(head, reach) > 0);
    const isShaped =
      isPlaced && end - i <= 4 && met >= 3 && figuresOn(line).length === 0 && !/:( |$)/.test(textOf(line));
    const isWorded = isWordedHeader(line) && (isPlaced || (line.phrases.length > 2 && !isTotalLine(lines[end])));
    const merit =
      isWorded || (isShaped && !needsWords) ? met + 2 * headsOn(line) - (end - i) / 2 + LINES_UNDER_HEADER : 0;
    if (merit > most) [best, most] = [i, merit];
  }
  return best;
}

function isAligned(line: Line, others: readonly Line[]): boolean {
  const known = others
    .slice(-LINES_COMPARED)
    .flatMap(({ phrases }) => phrases.filter(({ text }) => isFigure(text) || isCurrency(text)));
  const figures = figuresOn(line);
  const isMet = (figure: Phrase): boolean => known.some((other) => overlapOf(figure, other) > 0);
  return isMet(figures[figures.length - 1]) || figures.filter(isMet).length * 2 > figures.length;
}

function isSameLine(a: Line, b: Line): boolean {
  return textOf(a) === textOf(b) && Math.abs((a.phrases.at(-1)?.left ?? 0) - (b.phrases.at(-1)?.left ?? 0)) < 4;
}

function isSameItem(a: Line, b: Line): boolean {
  return a.phrases.length > 3 && a.phrases.slice(0, 3).every(({ text }, i) => text === b.phrases[i]?.text);
}

interface Draft {
  readonly start: number;
  readonly header: readonly Line[];
  readonly priced: Line[];
  readonly skipped: Set<Line>;
  readonly strays: Line[];
  last: number;
}

/** Notes the header where it stands again at the top of a page, between the table's last prices and `end`. */
function skipRepeatedHeader(table: Draft, lines: readonly Line[], end: number): void {
  const { header, last } = table;
  for (let i = last + 1; i < end && header.length > 0; i++) {
    if (
      lines[i].page === lines[last].page ||
      !header.every((line, j) => lines[i + j] && isSameLine(line, lines[i + j]))
    )
      continue;
    const over = lines.slice(last + 1, i).filter((line) => line.page === lines[i].page && !table.skipped.has(line));
    table.strays.push(...over);
    for (const line of [...over, ...lines.slice(i, i + header.length)]) table.skipped.add(line);
  }
}

/** The tables among a document's lines. One starts at a header, or at prices that stand under no others. */
export function regionsOf(lines: readonly Line[]): Region[] {
  const drafts: Draft[] = [];
  lines.forEach((line, i) => {
    const table = drafts.at(-1);
    // A figure may stand alone, in the middle of its cell or under its currency.
    const isDue =
      (table?.last ?? NaN) + LINES_TO_LONE_FIGURE >= i || isCurrency(lines[i - 1]?.phrases.at(-1)?.text ?? "");
    if (table && line.phrases.length === 1 && hasMoney(line) && isDue && isAligned(line, table.priced)) {
      skipRepeatedHeader(table, lines, i);
      table.priced.push(line);
      table.last = i;
    }
    const isSure = mayBePriced(line);
    // Whole amounts, as in yen, look like any other number, and count only in a table whose header speaks of prices.
    if (
      !(isSure || (line.phrases.length > 1 && isFigure(line.phrases[line.phrases.length - 1].text))) ||
      isWordedHeader(line)
    )
      return;
    const floor = (table?.last ?? -1) + 1;
    const isNear = table !== undefined && i - table.last < LINES_BETWEEN_PRICES;
    const fits =
      isNear && (isAligned(line, table.priced) || (i - table.last <= LINES_TO_LONE_FIGURE && isTotalLine(line)));
    const isHeaded = isNear && table.header.length > 0;
    const head = headerLineOf(lines, floor, i, isHeaded && (fits || figuresOn(line).length < 2));
    const isAdmitted =
      head < 0 ? fits && isHeaded && i - table.last <= LINES_UNDER_HEADER / 2 : isTotalOrPrice(textOf(lines[head]));
    if (!isSure && !isAdmitted) return;
    const isRepeat =
      isHeaded &&
      head >= 0 &&
      lines[head].page > lines[table.last].page &&
      table.header.some((own) => isSameLine(own, lines[head]));
    // A wide table starts again with its first row, for the vendors that did not fit on the page.
    const hasEnded =
      isRepeat &&
      (isSameItem(line, table.priced[0]) ||
        (head - floor > LINES_UNDER_HEADER && figuresOn(lines[table.last]).length < 2));
    if (isNear && (head < 0 ? fits : isRepeat && !hasEnded)) {
      skipRepeatedHeader(table, lines, i);
      table.priced.push(line);
      table.last = i;
    } else if (head >= 0 || !isHeaded) {
      const [start, last] = head < 0 ? [i, i - 1] : headerAround(lines, head, floor, i);
      drafts.push({
        start,
        header: lines.slice(start, last + 1),
        priced: [line],
        skipped: new Set(),
        strays: [],
        last: i,
      });
    }
  });
  const tables = drafts.filter(
    ({ header, priced }) => header.length > 0 || priced.length > 2 || priced.slice(1).some(isTotalLine),
  );
  return tables.map(({ start, header, priced, skipped, strays }, t) => {
    const end = tables[t + 1]?.start ?? lines.length;
    const body = lines.slice(start + header.length, end).filter((line) => !skipped.has(line));
    return { start, end, header, body, priced: new Set(priced), strays };
  });
}
