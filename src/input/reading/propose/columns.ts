import { bestBy, distinct, groupBy } from "../../../method/lists";
import { isBlank, isOdd, type Entry } from "../../cells/cells";
import { textOf } from "../../cells/names";
import { isSettlement, standsForPrice } from "../../lexicon/cellWords";
import { mentions } from "../../lexicon/words";
import { isPercentage } from "../../cells/figures";
import { firmIn, looksLikeFirm } from "../../lexicon/firms";
import { hintOf, means, senseOf, senseSpoken, type Meaning, type Sense } from "../../lexicon/senses";
import { isUnitLabel } from "../../tables/headers";
import type { Series } from "../evidence/arithmetic";
import { spreadOver } from "../evidence/likeness";
import type { Grid } from "../grid";
import type { Hints } from "../hints";
import type { Pin, Pins } from "../pins";
import type { Role } from "../roles";
import type { Placed } from "../where";
import { numbersColumns } from "./frames";
import type { Guess } from "./rowGuess";

/** What a header says: surely, or by some of its words. */
export interface Said {
  readonly sense: Sense | null;
  /** The sense, if there is one. */
  readonly hint: Sense | null;
}

/** What can be seen of a column before anything is guessed. */
export interface Column extends Said {
  readonly index: number;
  /** The lowest cell over it that says more than a unit. */
  readonly heading: Entry;
  readonly text: string;
  /** The row of the heading, or −1. */
  readonly row: number;
  readonly values: Series;
  /** How many of the rows with data have a figure other than 0 here, and how many have other words than "no bid". */
  readonly figures: number;
  readonly words: number;
  /** Some of those words. */
  readonly sample: readonly string[];
  readonly isNumeric: boolean;
  readonly pin: Pin<Role> | undefined;
}

/** One table, turned so that it has a row for each line, with all that is known of it. */
export interface Scene extends Placed {
  readonly grid: Grid;
  /** All the rows of the header. */
  readonly band: readonly number[];
  /** Those of them that name columns or vendors. */
  readonly header: readonly number[];
  readonly anchor: number;
  readonly repeats: readonly number[];
  /** The rows under the header that hold a figure, and may be lines. */
  readonly data: readonly number[];
  /** Those of them that no word calls a sum or a charge. */
  readonly items: readonly number[];
  /** The rows that head a section which has the header again. */
  readonly heads: readonly number[];
  readonly columns: readonly Column[];
  readonly pins: Pins;
  /** What a printed quote's own total shows its rows to be. */
  readonly proved?: ReadonlyMap<number, Guess>;
  readonly hints: Hints;
  /** Whether the lexicons know its headers. */
  readonly isUnderstood: boolean;
  say(text: string): Said;
}

const SAMPLED = 60;

/** A vendor that is called by a letter, or whose name is followed by what its prices include. */
function isName(text: string): boolean {
  const name = firmIn(text);
  return (
    /^[A-F]$/.test(text) ||
    (name !== text && /\(/.test(text) && !hintOf(name) && mentions(text, "including", "excluding"))
  );
}

/** "1-19", "100+" and "from 20" stand over prices. */
function headsBreak(text: string): boolean {
  if (/^(19|20)\d\d\b/.test(text) || text.length > 30) return false;
  const words = text.replace(/[\d,.+≥>=–-]+/g, " ").trim();
  const isRange =
    /\d\s*(\+|[-–]\s*\d)|[≥>]=?\s*\d/.test(text) && (words === "" || means(words, "quantity", "unit", "price"));
  return isRange || (/\d/.test(text) && means(words, "from quantity"));
}

/** A word counts for sure only in English or in the language of the table, since a vendor may be called Avis. */
function sayerFor(texts: readonly string[]): Scene["say"] {
  const senses = distinct(texts).flatMap((text) => senseOf(text) ?? []);
  const foreign = senses.filter(({ languages }) => !languages.includes("en"));
  const spoken = [
    ...groupBy(
      senses.flatMap(({ languages }) => languages),
      (language) => language,
    ),
  ]
    .filter(([language, { length }]) => length > 1 && foreign.some(({ languages }) => languages.includes(language)))
    .map(([language]) => language);
  // "Tier 1" and "Tier 2" give no quantities.
  const hasBreaks = texts.some((text) => /\d\d|\+/.test(text) && headsBreak(text));
  return (text) => {
    if (isName(text)) return { sense: null, hint: null };
    const usual = senseOf(hasBreaks && headsBreak(text) ? "price" : text);
    // "SL" numbers the lines in India, and counts them in Vietnam. "Nombre" is a name in Spain, and a count in France.
    const isAmbiguous =
      usual &&
      (text.length < 4 || !usual.languages.includes("en")) &&
      !usual.languages.some((language) => spoken.includes(language));
    const sense = (isAmbiguous ? senseSpoken(text, spoken) : null) ?? usual;
    const isOwn = (said: Sense): boolean =>
      !/^[\p{ASCII}]*$/u.test(text) ||
      text.length > 8 ||
      said.languages.some((language) => language === "en" || spoken.includes(language));
    if (sense) return isOwn(sense) ? { sense, hint: sense } : { sense: null, hint: text.length > 4 ? sense : null };
    const hint = looksLikeFirm(text) ? null : hintOf(text);
    const isHeard =
      hint?.languages.some((language) => language === "en" || spoken.includes(language)) || (hint?.known ?? 0) > 0.4;
    return { sense: null, hint: isHeard ? hint : null };
  };
}

export function isMeant({ sense }: Said, ...meanings: Meaning[]): boolean {
  return sense !== null && meanings.includes(sense.meaning);
}

export function isHinted({ hint }: Said, ...meanings: Meaning[]): boolean {
  return hint !== null && meanings.includes(hint.meaning);
}

/** A short table may have more rows of sums and payments than lines, with their labels and figures in any column. */
function withoutSums(data: readonly number[], grid: Grid): readonly number[] {
  const isSum = (row: number): boolean => {
    const figures = grid.columns.filter((column) => grid.hasFigure(row, column));
    const label = grid.columns.map((column) => grid.words(row, column)).findLast(Boolean) ?? "";
    return (
      figures.length === 1 && (means(label, "total", "amount", "tax", "discount", "freight") || isSettlement(label))
    );
  };
  const items = data.length > SAMPLED ? data : data.filter((row) => !isSum(row));
  return items.length > 0 ? items : data;
}

/** "$4.20 or so" cannot be read, but its vendor must get an error and not be passed over. */
function areWordedPrices(sample: readonly string[], said: Said): boolean {
  const priced = sample.filter((text) => text.length < 30 && /^\p{Sc}\s*\d|^\d+[.,]\d\d\b/u.test(text));
  return (!said.sense || isMeant(said, "price")) && priced.length > 0.7 * sample.length;
}

/** "Incl. VAT" over amounts heads no rate of tax. */
function headsMoney({ hint }: Said, index: number, grid: Grid, data: readonly number[]): boolean {
  const isAmount = (row: number): boolean => {
    const [figure, entry] = [grid.figure(row, index), grid.entry(row, index)];
    return !isPercentage(entry) && figure > 1 && (figure % 1 > 0 || figure > 100 || /\p{Sc}/u.test(textOf(entry.cell)));
  };
  return (
    hint?.meaning === "tax" && (hint.concepts.has("including") || hint.concepts.has("excluding")) && data.some(isAmount)
  );
}

/** Beside a price, such a column is its total. */
function moneyCalled({ hint }: Said, text: string, grid: Grid, row: number): string {
  const isBesidePrice = grid.columns.some((column) => means(grid.cell(row, column), "price"));
  const isTotal = mentions(text, "total") || (isBesidePrice && !mentions(text, "unit", "piece"));
  return `${isTotal ? "total" : "price"} ${hint?.concepts.has("including") ? "including" : "excluding"} tax`;
}

type Framed = Pick<Scene, "grid" | "header" | "anchor" | "repeats" | "pins" | "proved" | "hints"> & Placed;

function columnOf(
  index: number,
  framed: Framed,
  labels: readonly number[],
  data: readonly number[],
  say: Scene["say"],
): Column {
  const { grid, anchor, pins, hints } = framed;
  // Over the anchor, only a header that is split over two rows is a column's own.
  const filled = labels.filter((row) => !grid.isEmpty(row, index) && !isOdd(grid.cell(row, index)));
  const row = filled.findLast((own) => own >= anchor) ?? filled.findLast((own) => own >= anchor - 2) ?? -1;
  const heading = row < 0 ? { cell: null, place: grid.place(Math.max(0, anchor), index) } : grid.entry(row, index);
  const text = textOf(heading.cell);
  const upper = filled.findLast((own) => own < row && textOf(grid.cell(own, index)) !== text);
  const above = upper === undefined ? "" : textOf(grid.cell(upper, index));
  // A name may stand over a price, but "Unit" over "Price" and "Est." over "Quantity" are halves of one header.
  const joined = upper === row - 1 && isHalf(grid, upper, index) ? say(`${above} ${text}`) : null;
  const isJoined =
    joined?.sense &&
    !above.endsWith(":") &&
    !isMeant(joined, "baseline", "baseline total", "working") &&
    !(isMeant(say(text), "product") && isMeant(joined, "vendor"));
  const worded = isJoined ? joined : say(text);

  const values = grid.figures(index);
  const said = headsMoney(worded, index, grid, data) ? say(moneyCalled(worded, text, grid, row)) : worded;
  const wordy = data.filter((own) => Number.isNaN(values[own]) && grid.words(own, index) !== "");
  // 0% off is a bid, though a price of 0 is none.
  const isFigure = (own: number): boolean =>
    Boolean(values[own]) || (values[own] === 0 && isPercentage(grid.entry(own, index)));
  const figures = data.reduce((count, own) => count + Number(isFigure(own)), 0);
  const texts = spreadOver(wordy, SAMPLED).map((own) => grid.words(own, index));
  const sample = texts.filter((own) => !standsForPrice(own));
  const words = texts.length > 0 ? Math.round((wordy.length * sample.length) / texts.length) : 0;
  // One word of an unknown language, again and again among figures, is its "no bid".
  const isNumeric =
    (figures > 0 && (figures >= words || (distinct(sample).length === 1 && figures * 4 >= words))) ||
    areWordedPrices(sample, said);
  const given =
    hints.roles.of(heading) ??
    (hints.criterionIn(heading.cell) === undefined || isMeant(said, "price", "total") ? undefined : "ignore");
  const pin = pins.columns.get(index) ?? (given && { is: given, name: "", order: -1, source: null });
  return {
    index,
    heading,
    text: isJoined ? `${above} ${text}` : text,
    row,
    ...said,
    values,
    figures,
    words,
    sample,
    isNumeric,
    pin,
  };
}

/** A cell that spans no neighbours, and is followed by more like it. */
function isHalf(grid: Grid, row: number, column: number): boolean {
  const isSpanning = (other: number): boolean =>
    grid.cell(row, other) === grid.cell(row, column) ||
    (other > column && other < grid.width && isBlank(grid.cell(row, other)) && !grid.isEmpty(row + 1, other));
  return !isSpanning(column + 1) && !isSpanning(column - 1);
}

/** The nearest filled row over each repeat of the header, unless it is a line or a total like those before it. */
function headsOf({ grid, anchor, repeats }: Framed): number[] {
  if (repeats.length === 0) return [];
  const patternOf = (row: number): string =>
    grid.columns
      .filter((column) => grid.hasFigure(row, column))
      .slice(-1)
      .join();
  const isFilled = (row: number): boolean => grid.columns.some((column) => !grid.isEmpty(row, column));
  const usual = bestBy(
    groupBy(
      grid
        .rowsFrom(anchor + 1, anchor + 200)
        .map(patternOf)
        .filter(Boolean),
      (own) => own,
    ),
    ([, { length }]) => length,
  )?.[0];
  return [anchor, ...repeats].flatMap((start) => {
    const row = [start - 1, start - 2].find((own) => own >= 0 && isFilled(own));
    return row === undefined || repeats.includes(row) || (patternOf(row) === usual && isFilled(row - 1)) ? [] : [row];
  });
}

/** A row's kind where that needs no guess. A correction goes before what a total shows. */
export function givenKind({ pins, proved }: Pick<Scene, "pins" | "proved">, row: number): Guess[0] | undefined {
  return pins.rows.get(row)?.is ?? proved?.get(row)?.[0];
}

export function sceneOf(framed: Framed): Scene {
  const { grid, header, repeats } = framed;
  const heads = headsOf(framed);
  const apart = new Set([...repeats, ...heads]);
  const data: number[] = [];
  const series = grid.columns.map((column) => grid.figures(column));
  for (let row = (header.at(-1) ?? -1) + 1; row < grid.height; row++) {
    const kind = givenKind(framed, row);
    const mayBeLine = kind ? kind === "line" || kind === "more" : !apart.has(row);
    if (mayBeLine && series.some((values) => !Number.isNaN(values[row]))) data.push(row);
  }
  const labels = header.filter(
    (row) =>
      row === framed.anchor ||
      !(
        (heads.includes(row) &&
          !repeats.some((own) => grid.columns.every((column) => grid.cell(own, column) === grid.cell(row, column)))) ||
        grid.isBanner(row) ||
        saysOnlyUnits(grid, row, framed.anchor)
      ),
  );
  const say = sayerFor(
    header
      .slice(-3)
      .flatMap((row) => grid.columns.slice(0, 200).map((column) => grid.words(row, column)))
      .filter(Boolean),
  );
  const items = withoutSums(data, grid);
  const columns = grid.columns.map((index) => columnOf(index, framed, labels, items, say));
  const isUnderstood =
    distinct(columns.flatMap(({ sense }) => sense?.meaning ?? [])).length > 1 ||
    columns.some((column) => isMeant(column, "product", "quantity"));
  return { ...framed, band: header, header: labels, data, items, heads, columns, say, isUnderstood };
}

/** A row of currencies, of units or of the columns' numbers, under the header. */
function saysOnlyUnits(grid: Grid, row: number, anchor: number): boolean {
  const isUnit = (column: number): boolean =>
    isUnitLabel(grid.cell(row, column)) ||
    senseOf(grid.cell(row, column))?.meaning === "currency" ||
    (/^[(\d][\d()x×*=+\s]*$/.test(textOf(grid.cell(row, column))) && !grid.isEmpty(anchor, column));
  const filled = grid.columns.filter((column) => !grid.isEmpty(row, column));
  return (
    row > anchor &&
    (filled.every(isUnit) ||
      (numbersColumns(grid, row) &&
        filled.every((column) => !grid.isEmpty(anchor, column) || column < 2 || !grid.isEmpty(anchor - 1, column))))
  );
}
