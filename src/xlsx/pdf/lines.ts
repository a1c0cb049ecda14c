import { bestBy, groupBy, sum } from "../../method/lists";
import { raised } from "../formats/runs";
import type { Edge, Ink, Letter } from "./ink";
import { healed, inReadingOrder, isCurrencySign, isFigure, isMoney, isNumber, isTotalLabel, isUnspaced } from "./text";

export interface Span {
  readonly left: number;
  readonly right: number;
}

export interface Word extends Span {
  readonly text: string;
}

/** Words that stand close together on one baseline: as a rule, one line of one cell. */
export interface Phrase extends Word {
  readonly words: readonly Word[];
  readonly isBold: boolean;
  readonly isStruck: boolean;
}

export interface Line {
  readonly page: number;
  readonly y: number;
  readonly size: number;
  /** From left to right. */
  readonly phrases: readonly Phrase[];
  /** The rulings and borders between it and the line before, or the top of the page. */
  readonly edgesAbove: readonly Edge[];
  /** Where upright rulings and borders cross it. */
  readonly walls: readonly number[];
}

/** Letters that were printed in a row. */
interface Run {
  readonly letters: Letter[];
  readonly y: number;
  size: number;
}

// Gaps, as shares of the font's size.
const BETWEEN_WORDS = 0.16;
const IN_A_FIGURE = 0.1;
const BETWEEN_CELLS = 0.6;
const WIDEST_SPACE = 1.1;
const OVERLAP = 0.4;

const MOST_WORDS_OF_TOTAL = 8;

export function overlapOf(a: Span, b: Span): number {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left);
}

export function textOf({ phrases }: Pick<Line, "phrases">): string {
  return phrases.map(({ text }) => text).join(" ");
}

export function phraseOf(words: readonly Word[], { isBold, isStruck }: Pick<Phrase, "isBold" | "isStruck">): Phrase {
  const text = healed(inReadingOrder(words.map((word) => word.text).join(" ")));
  const [first, last] = [words[0], words[words.length - 1]];
  return {
    text,
    words,
    left: Math.min(first.left, last.left),
    right: Math.max(first.right, last.right),
    isBold,
    isStruck,
  };
}

function isSpace({ text }: Letter): boolean {
  return text.trim() === "";
}

function isAccent({ text }: Letter): boolean {
  return /^\p{M}+$/u.test(text);
}

function runsOf(letters: readonly Letter[]): Run[] {
  const runs: Run[] = [];
  let last: Letter | undefined;
  for (const letter of letters) {
    const run = runs.at(-1);
    if (run && last && isAccent(letter)) {
      run.letters.push({ ...last, text: letter.text, left: last.right, isFirst: false });
      continue;
    }
    const [gap, lift] = [letter.left - (last?.right ?? Infinity), (run?.y ?? Infinity) - letter.y];
    const isSmall = run !== undefined && letter.size < run.size * 0.85;
    const isRaised = isSmall && lift > run.size * 0.15 && lift < run.size * 0.7;
    const isLevel = Math.abs(lift) < letter.size * (isSmall ? 0.45 : 0.2);
    // Bold is sometimes made by printing each letter twice.
    if (isLevel && letter.text === last?.text && Math.abs(letter.left - last.left) < (last.right - last.left) / 3)
      continue;
    if (run && (isLevel || isRaised) && gap > -OVERLAP * run.size && gap < BETWEEN_CELLS * run.size) {
      run.letters.push(isRaised ? { ...letter, text: raised(letter.text) } : letter);
      if (!isSpace(letter)) run.size = Math.max(run.size, letter.size);
    } else if (isSpace(letter)) continue;
    else runs.push({ letters: [letter], y: letter.y, size: letter.size });
    last = letter;
  }
  return runs;
}

/** Runs on one baseline, from the top of the page down. */
function levelsOf(runs: readonly Run[]): Run[][] {
  const levels: Run[][] = [];
  for (const run of runs.toSorted((a, b) => a.y - b.y)) {
    const level = levels.at(-1);
    if (level && run.y - level[0].y < 0.4 * Math.min(run.size, level[0].size)) level.push(run);
    else levels.push([run]);
  }
  return levels;
}

/** The letters of a line from left to right, without a text that was printed over itself. */
function lettersOn(level: readonly Run[]): Letter[] {
  const printed = new Set<string>();
  const keyOf = ({ text, left }: Letter, shift = 0): string => `${text} ${Math.round(left) + shift}`;
  const isEcho = (letter: Letter): boolean => [-1, 0, 1].some((shift) => printed.has(keyOf(letter, shift)));
  return level
    .toSorted((a, b) => b.letters.length - a.letters.length)
    .filter(({ letters }) => {
      if (letters.every((letter) => isSpace(letter) || isEcho(letter))) return false;
      for (const letter of letters) printed.add(keyOf(letter));
      return true;
    })
    .sort((a, b) => a.letters[0].left - b.letters[0].left)
    .flatMap(({ letters }) => letters);
}

/** What a whole page tells about cells that nearly touch, as in a printed spreadsheet. */
interface Setting {
  /** Where words are parted by spaces, even a narrow gap without one parts two cells. */
  readonly printsSpaces: boolean;
  /** Where several lines start a text. */
  readonly stops: ReadonlySet<number>;
}

function stopOf({ left }: Letter): number {
  return Math.round(left * 20);
}

function stopsOf(runs: readonly Run[]): Set<number> {
  const starts = groupBy(runs, ({ letters }) => stopOf(letters[0]));
  return new Set([...starts].flatMap(([stop, { length }]) => (length > 2 ? stop : [])));
}

function printsSpaces(runs: readonly Run[]): boolean {
  let [spaces, jumps] = [0, 0];
  for (const { letters, size } of runs) {
    letters.slice(1).forEach((letter, i) => {
      if (isSpace(letter)) return;
      if (isSpace(letters[i])) spaces++;
      else if (letter.left - letters[i].right > BETWEEN_WORDS * size) jumps++;
    });
  }
  return spaces > jumps * 4;
}

/** The words of each phrase on a line. */
function wordGroupsOf(
  letters: readonly Letter[],
  walls: readonly number[],
  { printsSpaces, stops }: Setting,
): Letter[][][] {
  const groups: Letter[][][] = [];
  let last: Letter | undefined;
  let [spaces, spaceEnd] = [0, 0];
  for (const letter of letters) {
    if (isSpace(letter)) {
      if (spaces++ === 0) spaceEnd = letter.right;
      continue;
    }
    const [size, from] = [Math.min(letter.size, last?.size ?? Infinity), last?.right ?? -Infinity];
    const gap = letter.left - from;
    const isWordStart = gap > BETWEEN_WORDS * size || (spaces > 0 && gap > 0.05 * size);
    // Some programs print a figure in pieces, so that its decimal mark stands under the one above.
    const isInFigure = Math.abs(gap) < IN_A_FIGURE * size && /^[\d.,]{2}$/.test(`${last?.text}${letter.text}`);
    const isWalled = (isWordStart || letter.isFirst) && walls.some((x) => x > from - 0.3 && x < letter.left + 0.3);
    const unspaced = spaces > 0 ? letter.left - Math.max(from, spaceEnd) : gap;
    const isApart = gap > WIDEST_SPACE * size || unspaced > BETWEEN_CELLS * size * (spaces > 0 ? 0.75 : 1);
    const isJump = printsSpaces && spaces === 0 && gap > BETWEEN_WORDS * size && !isUnspaced(letter.text + last?.text);
    const isMoved =
      letter.isFirst &&
      !isInFigure &&
      (isJump || (spaces === 0 && (gap > 0.03 * size || gap < -0.25 * size) && stops.has(stopOf(letter))));
    if (isWalled || isApart || isMoved || gap < -OVERLAP * size) groups.push([[letter]]);
    else if (isWordStart) groups[groups.length - 1].push([letter]);
    else groups.at(-1)?.at(-1)?.push(letter);
    [last, spaces] = [letter, 0];
  }
  return groups;
}

/** Two prices are two cells, however close they stand. */
function splitBetweenPrices(phrase: Phrase): Phrase[] {
  const { words } = phrase;
  if (words.length < 2 || !words.every(({ text }) => isFigure(text) || isCurrencySign(text))) return [phrase];
  const cut = words.findIndex(
    ({ text }, i) =>
      i > 0 && /[.,]\d{1,2}$|\d\p{Sc}$/u.test(words[i - 1].text) && (isFigure(text) || i + 1 < words.length),
  );
  if (cut < 0) return [phrase];
  const end = isCurrencySign(words[cut].text) && isCurrencySign(words[words.length - 1].text) ? cut + 1 : cut;
  return [phraseOf(words.slice(0, end), phrase), ...splitBetweenPrices(phraseOf(words.slice(end), phrase))];
}

/** An accounting format sets the currency sign at the far left of its cell, next to the figure before it. */
function withSignsAtFigures(phrases: readonly Phrase[]): Phrase[] {
  const joined: Phrase[] = [];
  for (const [i, phrase] of phrases.entries()) {
    const last = joined.at(-1);
    const sign = last?.words.at(-1);
    const isOpen =
      last && sign && isCurrencySign(sign.text) && (!isFigure(last.text) || /^\P{Sc}{0,2}\p{Sc}/u.test(last.text));
    if (isOpen && isFigure(phrase.text) && !isCurrencySign(phrase.words[0].text)) {
      joined.pop();
      if (last.words.length > 1) joined.push(phraseOf(last.words.slice(0, -1), last));
      joined.push(phraseOf([sign, ...phrase.words], phrase));
    } else if (
      last &&
      (isCurrencySign(phrase.text) ? i === phrases.length - 1 : /^\/ ?\p{L}+$/u.test(phrase.text)) &&
      isMoney(last.text)
    )
      joined[joined.length - 1] = phraseOf([...last.words, ...phrase.words], last);
    else joined.push(phrase);
  }
  return joined;
}

function apartAtColon(word: Word): Word[] {
  const cut = word.text.search(/(?<=^\D*:)./);
  if (cut < 0) return [word];
  const middle = word.left + ((word.right - word.left) * cut) / word.text.length;
  return [
    { text: word.text.slice(0, cut), left: word.left, right: middle },
    { text: word.text.slice(cut), left: middle, right: word.right },
  ];
}

/** "Total: $ 12.50" at the end of a line is a label and a figure. */
function withLabelApart(phrases: readonly Phrase[]): readonly Phrase[] {
  const whole = phrases.at(-1);
  const last = whole && { ...whole, words: whole.words.flatMap(apartAtColon) };
  if (!last || last.words.length > MOST_WORDS_OF_TOTAL || isFigure(last.text)) return phrases;
  const isAmount = (text: string, before: string): boolean => isMoney(text) || (isNumber(text) && before.endsWith(":"));
  const cut = last.words.findIndex(
    ({ text }, i) =>
      i > 0 && !/^\p{L}+:?$/u.test(text) && isAmount(phraseOf(last.words.slice(i), last).text, last.words[i - 1].text),
  );
  const parts = cut < 0 ? [] : [last.words.slice(0, cut), last.words.slice(cut)].map((words) => phraseOf(words, last));
  return cut > 0 && isTotalLabel(parts[0].text) ? [...phrases.slice(0, -1), ...parts] : phrases;
}

/** A line as if it ran from left to right, so that a table in Arabic starts with its first column too. */
export function mirrored(line: Line): Line {
  const turned = <T extends Span>(span: T): T => ({ ...span, left: -span.right, right: -span.left });
  return {
    ...line,
    phrases: line.phrases.map((phrase) => ({ ...turned(phrase), words: phrase.words.map(turned) })).reverse(),
    edgesAbove: line.edgesAbove.map(({ at, from, to }) => ({ at, from: -to, to: -from })),
    walls: line.walls.map((x) => -x),
  };
}

/** The lines of text on a page, from the top down. */
export function linesOf({ letters, across, down }: Ink, page: number): Line[] {
  let above = -Infinity;
  const runs = runsOf(letters);
  const setting = { printsSpaces: printsSpaces(runs), stops: stopsOf(runs) };
  return levelsOf(runs).map((level): Line => {
    const { y, size } = bestBy(level, (run) => run.letters.length) as Run;
    const middle = y - size * 0.3;
    const walls = down
      .filter(({ from, to }) => from < middle - size * 0.2 && to > middle + size * 0.2)
      .map(({ at }) => at);
    const through = across.filter(({ at }) => Math.abs(at - middle) < size * 0.15);
    const phrases = wordGroupsOf(lettersOn(level), walls, setting).map((group) => {
      const words = group.map((own) => ({
        text: own.map(({ text }) => text).join(""),
        left: own[0].left,
        right: own[own.length - 1].right,
      }));
      const span = { left: words[0].left, right: words[words.length - 1].right };
      // A ruling that runs on beyond the text is no strike-through.
      const strokes = through.filter(({ from, to }) => from > span.left - size && to < span.right + size);
      const isStruck = sum(strokes.map(({ from, to }) => to - from)) > (span.right - span.left) * 0.7;
      return phraseOf(words, { isBold: group.every(([first]) => first.isBold), isStruck });
    });
    const edgesAbove = across.filter(({ at }) => at > above && at < middle - size * 0.15);
    above = middle + size * 0.15;
    return {
      page,
      y,
      size,
      phrases: withLabelApart(withSignsAtFigures(phrases.flatMap(splitBetweenPrices))),
      edgesAbove,
      walls,
    };
  });
}
