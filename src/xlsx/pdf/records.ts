import { bestBy, median } from "../../method/lists";
import { headsLot, type Frame, type Placed } from "./placed";
import { isCurrency } from "./text";

/** No cell's lines are further apart than this, in sizes of their font. */
const WIDEST_LEADING = 2.1;
/** A gap must be this much wider than another to mean something. */
const CLEARLY = 1.12;

/** Lines that are closer than this belong to cells of one row, whose texts are centred. */
const HALF_A_LINE = 0.9;

function isAnchor({ figured }: Placed): boolean {
  return figured.length > 0;
}

function clash(a: readonly Placed[], b: Placed): boolean {
  return a.some(({ figured }) => figured.some((c) => b.figured.includes(c)));
}

/** Whether a narrow cell was wrapped between a currency and its figure. */
function isSignOver(upper: Placed, lower: Placed): boolean {
  return lower.figured.some((c) => isCurrency(upper.cells[c][0]?.text ?? ""));
}

function splitBefore(
  lines: readonly Placed[],
  isStart: (line: Placed, group: readonly Placed[], i: number) => boolean,
): Placed[][] {
  const groups: Placed[][] = [];
  lines.forEach((line, i) => {
    const group = groups.at(-1);
    if (group && !isStart(line, group, i)) group.push(line);
    else groups.push([line]);
  });
  return groups;
}

/** Whether a line of figures ends the row that `group` began: a price under its currency, or at the foot of its cell. */
function completes(group: readonly Placed[], line: Placed, next: Placed | undefined): boolean {
  const anchors = group.filter(isAnchor);
  if (anchors.length !== 1 || clash(anchors, line) || line.isRuledOff || line.gap > WIDEST_LEADING) return false;
  if (line.gap < HALF_A_LINE) return true;
  const hasOwnLabel = line.figured.length === 1 && line.cells.flat().length > 1;
  // Under a parent, more lines like this one follow.
  const hasSibling = next !== undefined && next.figured.length > 1 && !clash(anchors, next);
  return !hasOwnLabel && !hasSibling;
}

/** On which line of a row its figures stand. A printed spreadsheet has them on the last. */
type Level = "first" | "middle" | "last";

/** How a table sets the text of its rows. */
interface Habits {
  /** The usual gap between two rows. */
  readonly rowGap: number;
  readonly level: Level;
}

/** Of the lines from one row's figures to the next's, the one that a clearly wider gap sets off, or −1. */
function widestGapIn(run: readonly Placed[]): number {
  const gaps = run.map(({ gap }) => gap);
  const [most, next = Infinity] = gaps.toSorted((a, b) => b - a);
  return !gaps.some(Number.isNaN) && most > next * CLEARLY && most > HALF_A_LINE ? gaps.indexOf(most) : -1;
}

function habitsOf(lines: readonly Placed[], { main }: Frame): Habits {
  const isText = (line: Placed): boolean => !isAnchor(line) && !line.isWide && !isBold(line);
  const all = splitBefore(lines, (_, group) => isAnchor(group[group.length - 1])).filter((run) => run.some(isAnchor));
  const runs = all.slice(0, all.findLastIndex((run) => run[run.length - 1].figured.length > 1) + 1);
  const votes = { first: 0.5, middle: 0, last: 0 };
  const goesOn = (line: Placed): boolean => /^\p{Ll}/u.test(line.cells[main][0]?.text ?? "");
  runs.forEach((run, r) => {
    const [start, anchor] = [run[0], run[run.length - 1]];
    if (run.length < 2 || !run.slice(0, -1).every(isText) || (r === 0 && isBreak(anchor))) return;
    const cut = r === 0 ? 0 : widestGapIn(run);
    if (anchor.gap < HALF_A_LINE && anchor.cells[main].length === 0) votes.middle += 2;
    else if (cut > 0 && cut < run.length - 1) votes.middle++;
    else if (cut === run.length - 1 || goesOn(start)) votes.first++;
    else if (cut === 0 || goesOn(anchor)) {
      votes.last += goesOn(anchor) ? 1 : 0.4;
      votes.middle += 0.3;
    }
  });
  // Text that follows the last row's figures is its own, and text before the first row's is that row's.
  const tail = lines[lines.indexOf(runs.at(-1)?.at(-1) as Placed) + 1] as Placed | undefined;
  const hasTail = tail !== undefined && isText(tail) && !isBreak(tail);
  const [lead, first] = runs[0]?.length > 1 ? runs[0].slice(-2) : [];
  if (lead && isText(lead) && !isBreak(first)) votes[hasTail ? "middle" : "last"] += 0.45;
  else if (hasTail) votes.first++;
  const widest = runs.slice(1).map((run) => Math.max(...run.map(({ gap }) => gap)));
  const level = bestBy(Object.keys(votes) as Level[], (one) => votes[one]) as Level;
  return { rowGap: median(widest.filter((gap) => gap > 0)), level };
}

function isBold({ cells }: Placed): boolean {
  return cells.flat().every((phrase) => phrase.isBold);
}

function isBreak(line: Placed): boolean {
  return line.isRuledOff || line.gap > WIDEST_LEADING;
}

/**
 * Shares out the text between two rows' figures: how many lines end the row `before`, and from which on they start
 * the next. Those between are headings and notes.
 */
function shareOut(
  before: readonly Placed[] | undefined,
  texts: readonly Placed[],
  after: Placed | undefined,
  { rowGap, level }: Habits,
  { main }: Frame,
): [number, number] {
  const run = [...texts, ...(after ? [after] : [])];
  const isHeading = (line: Placed): boolean =>
    line.isWide || headsLot(line) || (isBold(line) && !(before?.[0] ?? after)?.cells[main][0]?.isBold);
  const isTied = (i: number): boolean =>
    run[i + 1] === after && (after.gap < HALF_A_LINE || isSignOver(texts[i], after));
  const cut = after ? widestGapIn(run) : -1;
  const above = before?.findIndex(isAnchor) ?? 0;
  const expected = { first: texts.length, middle: above, last: 0 }[level];
  const isPastRow = (line: Placed, i: number): boolean => {
    if (isHeading(line) || isBreak(line) || (after && isTied(i) && !(line.gap < HALF_A_LINE))) return true;
    if (line.gap < HALF_A_LINE) return false;
    if (after && after.figured.length > 1) return i >= (cut < 0 ? expected : cut);
    return i >= expected || (i > 0 && line.gap > texts[0].gap * CLEARLY && line.gap >= rowGap);
  };
  const past = before ? texts.findIndex(isPastRow) : 0;
  const end = past < 0 ? texts.length : past;

  const isBare = after?.cells[main].length === 0 && after.figured.length > 1;
  const leads = (i: number): boolean => {
    if (isBreak(run[i + 1]) || texts[i].isWide) return false;
    if (isTied(i) || (isBare && run[i + 1] === after)) return true;
    return (
      !isHeading(texts[i]) &&
      (after?.figured.length ?? 0) > 1 &&
      (level !== "first" || run[i + 1].gap * CLEARLY < rowGap)
    );
  };
  let start = texts.length;
  while (after && start > end && leads(start - 1)) start--;
  return [end, start];
}

function recordsByGaps(lines: readonly Placed[], habits: Habits, frame: Frame): Placed[][] {
  const records: Placed[][] = [];
  const anchors = lines.filter(isAnchor);
  let [current, texts, passed]: [Placed[] | undefined, Placed[], number] = [undefined, [], 0];
  for (const line of [...lines, undefined]) {
    if (line && !isAnchor(line)) {
      texts.push(line);
      continue;
    }
    const isOpen = texts.every((text) => !text.isRuledOff && !(text.gap > WIDEST_LEADING));
    if (line && current && isOpen && completes(current, line, anchors[passed + 1])) current.push(...texts, line);
    else {
      const [end, start] = shareOut(current, texts, line, habits, frame);
      current?.push(...texts.slice(0, end));
      records.push(...texts.slice(end, start).map((text) => [text]));
      if (line) records.push((current = [...texts.slice(start), line]));
    }
    [texts, passed] = [[], passed + 1];
  }
  return records;
}

/** The lines of each row of a table. Rulings decide where the table has them between its rows, and else gaps do. */
export function recordsOf(lines: readonly Placed[], frame: Frame): Placed[][] {
  const habits = habitsOf(lines, frame);
  const bands = splitBefore(lines, (line) => line.isRuledOff);
  const isOneRow = (band: readonly Placed[]): boolean => band.every((line, i) => !clash(band.slice(0, i), line));
  const priced = bands.filter((band) => band.some(({ figured }) => figured.length > 1));
  const isRuled = priced.filter(isOneRow).length * 2 > priced.length;
  if (!isRuled) return recordsByGaps(lines, habits, frame);

  const records: Placed[][] = [];
  for (const [b, band] of bands.entries()) {
    const [first] = band;
    const isCutRow =
      b > 0 && Number.isNaN(first.gap) && !first.isWide && !first.cells.flat().some((phrase) => phrase.isBold);
    const last = records.at(-1);
    const isBoxed =
      b < bands.length - 1 && band.every(({ gap, isWide }, i) => !isWide && (i === 0 || gap < 2 * WIDEST_LEADING));
    if (isCutRow && last?.some(isAnchor) && band.every((line) => !clash(last, line) && !(line.gap > WIDEST_LEADING)))
      last.push(...band);
    else if (isBoxed && isOneRow(band)) {
      // Stripes may take a heading in with the row under it.
      const isHeaded = band.length > 1 && !isAnchor(first) && isBold(first) && isBreak(band[1]);
      records.push(...(isHeaded ? [[first], band.slice(1)] : [band]));
    } else records.push(...recordsByGaps(band, habits, frame));
  }
  return records;
}
