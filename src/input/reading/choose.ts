import { bestBy } from "../../method/lists";
import { choice, type Problem } from "../../method/problem";
import { readingProblem } from "../../problems/reading";
import { areaOfBlock, overlap, type Area, type Block } from "../cells/cells";
import { keyOf } from "../cells/names";
import { looksLikeFirm } from "../lexicon/firms";
import { means } from "../lexicon/senses";
import type { Correction } from "./correction";
import { blockWithin, Grid } from "./grid";
import type { Hints } from "./hints";
import { isTable, pinsOf } from "./pins";
import { weighPrinted } from "./printed/quote";
import { weigh, type Weighed } from "./propose/candidate";
import { isMeant, sceneOf, type Scene } from "./propose/columns";
import { areaOf, framesIn, type Frame } from "./propose/frames";
import { rowsOf } from "./propose/rows";
import { questionsOfOutline } from "./propose/runnersUp";
import { STANDING, standingOf } from "./propose/standing";
import type { TableReading } from "./reading";
import { isMoney } from "./roles";
import { correctTable, type Placed } from "./where";

/** The best reading of one table, and what it leaves open. */
export interface Guess {
  readonly reading: TableReading;
  /** The whole sheet or range that it stands in. */
  readonly block: Block;
  readonly grid: Grid;
  /** They count only if the table is read. */
  readonly questions: readonly Problem[];
  readonly standing: number;
  /** Whether a correction gives its range. */
  readonly isGiven: boolean;
  /** Whether it is a printed quote whose own total counts its lines. */
  readonly isBalanced: boolean;
  /** A word over the prices of a table without vendors, which may be its vendor's name. */
  readonly caption: string;
  /** Whether it lists what is needed, and no prices. */
  readonly isNeed: boolean;
}

/** What a sheet's tables are guessed from. */
export interface Search {
  readonly block: Block;
  readonly name: string;
  readonly corrections: readonly Correction[];
  readonly hints: Hints;
}

function guessOf(
  { best, all, isBalanced = false }: Weighed,
  vendor: string,
  block: Block,
  more: readonly Problem[] = [],
): Guess {
  const { scene, outline, columns, caption } = best;
  const { area, isAcross, sharesSheet, pins, grid } = scene;
  const { rows, captions, questions } = rowsOf(best);
  const standing = standingOf(best);
  const isUnpriced = scene.columns.every(
    ({ index, figures }) =>
      !isMoney(columns[index]?.role ?? "ignore") ||
      figures === 0 ||
      (columns[index]?.role ?? "").startsWith("baseline") ||
      outline.lines.every((row) => !(grid.figure(row, index) > 0)),
  );
  return {
    reading: { area, isAcross, vendor, columns, rows, noBids: pins.noBids, captions, sharesSheet },
    block,
    grid,
    questions: [...more, ...questionsOfOutline(best, all), ...best.questions, ...questions],
    standing: isBalanced ? Math.max(standing, STANDING.sure) : standing,
    isGiven: false,
    isBalanced,
    caption,
    isNeed:
      (isUnpriced || (standing === STANDING.shape && best.bids.length === 1 && best.bids[0]?.price?.figures === 0)) &&
      outline.product !== null &&
      outline.quantity !== null &&
      (isMeant(outline.quantity, "quantity") || outline.quantity.pin !== undefined),
  };
}

/** The header of a table whose range is known. Whatever else stands in the range is among its rows. */
function frameWithin(grid: Grid, pins: Scene["pins"]): Pick<Frame, "header" | "anchor" | "repeats"> {
  const frames = framesIn(grid, (row) => pins.rows.get(row)?.is);
  const given = [...pins.rows].flatMap(([row, { is }]) => (is === "header" ? [row] : [])).sort((a, b) => a - b);
  const firstLine = [...pins.rows].reduce(
    (first, [row, { is }]) => (is === "line" ? Math.min(first, row) : first),
    grid.height,
  );
  const frame = given.length > 0 ? frames[0] : bestBy(frames, ({ top, end }) => end - top);
  if (frame && frame.anchor >= 0 && frame.anchor < firstLine) return frame;
  const header = given.filter((row) => row < firstLine);
  return { header, anchor: header.at(-1) ?? -1, repeats: [] };
}

function sceneWithin(
  placed: Placed,
  { block, name, corrections, hints }: Search,
  frame?: Pick<Frame, "header" | "anchor" | "repeats">,
): Scene {
  const grid = new Grid(name, blockWithin(block, placed.area), placed.isAcross);
  const table = { ...placed, area: areaOfBlock(grid.block) };
  const pins = pinsOf(table, corrections);
  const { header, anchor, repeats } = frame ?? frameWithin(grid, pins);
  return sceneOf({ ...table, grid, header, anchor, repeats, pins, hints });
}

/** Whether it may be one vendor's quote, and no bid table that was printed. */
function mayBePrinted({ best: { scene, bids, outline } }: Weighed, { block }: Search): boolean {
  const hasBidders = outline.vendor !== null && (isMeant(outline.vendor, "vendor") || outline.vendor.pin !== undefined);
  const hasRivals = bids.filter(({ group }) => !scene.say(group.name).hint || looksLikeFirm(group.name)).length > 1;
  return block.file?.isPdf === true && !scene.isAcross && !hasBidders && !hasRivals;
}

/** A table whose range is known. */
export function guessWithin(placed: Placed, vendor: string, search: Search): Guess {
  const scene = sceneWithin(placed, search);
  const isOwn =
    vendor !== "" && !search.corrections.some(({ name, where }) => name === vendor && !where.rows !== !where.columns);
  const weighed = weigh(scene, isOwn);
  const guess = guessOf(
    mayBePrinted(weighed, search) ? weighPrinted(scene, search.block) : weighed,
    vendor,
    search.block,
  );
  return { ...guess, standing: STANDING.given, isGiven: true };
}

const MOST_ACROSS = 80;

/** Counted from the frame's own top. */
function headerOf({ top, header, anchor, repeats }: Frame): Pick<Frame, "header" | "anchor" | "repeats"> {
  const shifted = (row: number): number => row - top;
  return { header: header.map(shifted), anchor: anchor < 0 ? -1 : shifted(anchor), repeats: repeats.map(shifted) };
}

function guessAt(area: Area, frame: Frame, sharesSheet: boolean, search: Search): Guess {
  const own = headerOf(frame);
  const down = weigh(sceneWithin({ area, isAcross: false, sharesSheet }, search, own), false);
  const { scene, bids, outline } = down.best;
  if (mayBePrinted(down, search)) return guessOf(weighPrinted(scene, search.block), "", search.block);
  const isSaid = (part: "product" | "quantity" | "vendor"): boolean => outline[part]?.sense?.meaning === part;
  const isSettled =
    bids.some(
      ({ isProved, price }) =>
        isProved || (price && isMeant(price, "price") && (isSaid("product") || isSaid("vendor"))),
    ) ||
    isSaid("quantity") ||
    scene.pins.columns.size > 0 ||
    scene.data.length > MOST_ACROSS ||
    own.anchor < 0;
  if (isSettled) return guessOf(down, "", search.block);
  const first =
    own.header.findLast(
      (row) =>
        row < own.anchor &&
        !own.header.includes(row - 1) &&
        row === own.anchor - 1 &&
        scene.grid.columns.filter((column) => !scene.grid.isEmpty(row, column)).length > 2,
    ) ?? own.anchor;
  const turned = { area: { ...area, top: area.top + first, height: area.height - first }, isAcross: true, sharesSheet };
  const across = weigh(sceneWithin(turned, search), false);
  const lead = across.best.score - down.best.score - 1.5;
  if (across.best.scene.anchor < 0 || across.best.bids.length < 2 || lead < -1) return guessOf(down, "", search.block);
  const choices = [
    choice("Each line is a row", [correctTable(scene)]),
    choice("Each line is a column", [correctTable(across.best.scene)]),
  ];
  const asked =
    Math.abs(lead) < 1
      ? [
          {
            ...readingProblem("which-direction", scene.grid.place(own.anchor, 0)),
            choices: lead > 0 ? choices.reverse() : choices,
          },
        ]
      : [];
  return guessOf(lead > 0 ? across : down, "", search.block, asked);
}

function guessPrinted(grid: Grid, frame: Frame, sharesSheet: boolean, search: Search): Guess | null {
  const scene = sceneWithin({ area: areaOf(grid, frame), isAcross: false, sharesSheet }, search, headerOf(frame));
  const printed = mayBePrinted(weigh(scene, false), search) ? weighPrinted(scene, search.block) : null;
  return printed?.isBalanced ? guessOf(printed, "", search.block) : null;
}

export type Guesser = typeof guessesIn;

/** The tables on one sheet: those that corrections give, or else those that can be found. */
export function guessesIn(search: Search, isAnyGiven: boolean): Guess[] {
  const { block, name, corrections } = search;
  const whole = areaOfBlock(block);
  if (isAnyGiven) {
    const given = corrections.filter(isTable).map((table) => ({ table, area: rangeOf(table, whole) }));
    // Of two ranges that overlap, the later is meant.
    const kept = given.filter(({ area }, i) => !given.slice(i + 1).some((later) => overlap(area, later.area)));
    return kept.map(({ table, area }) =>
      guessWithin({ area, isAcross: table.is === "table across", sharesSheet: kept.length > 1 }, table.name, search),
    );
  }
  const grid = new Grid(name, block);
  const pins = pinsOf({ area: whole, isAcross: false }, corrections);
  const frames = framesIn(grid, (row) => pins.rows.get(row)?.is);
  const main = bestBy(frames, ({ top, end, left, right }) => (end - top) * (right - left));
  const keyIn = (frame: Frame | undefined): string =>
    grid.columns.map((column) => keyOf(grid.cell(frame?.anchor ?? 0, column))).join();
  const listsGoods = ({ anchor }: Frame): boolean =>
    grid.columns.some((column) => means(grid.cell(anchor, column), "product", "quantity"));
  let end = 0;
  return frames.flatMap((frame, i) => {
    if (frame.end <= end) return [];
    // A whole column means the sheet's main table, and not a summary under it.
    const isMain = keyIn(frame) === keyIn(main);
    const own = { ...search, corrections: isMain ? corrections : corrections.filter(({ where }) => where.rows) };
    // A quote's totals may stand in boxes of their own, or under a table of its taxes.
    const whole = { ...frame, end: frames.slice(i + 1).find(listsGoods)?.top ?? grid.height };
    const sharesSheet = frames.length > 1 && (whole.end < grid.height || frames.slice(0, i).some(listsGoods));
    const printed = block.file?.isPdf ? guessPrinted(grid, whole, sharesSheet, own) : null;
    if (printed) end = whole.end;
    return printed ?? guessAt(areaOf(grid, frame), frame, frames.length > 1, own);
  });
}

export function rangeOf({ where: { rows, columns } }: Correction, whole: Area): Area {
  const [top, bottom] = rows ?? [whole.top, whole.top + whole.height - 1];
  const [left, right] = columns ?? [whole.left, whole.left + whole.width - 1];
  return { sheet: whole.sheet, top, left, height: bottom - top + 1, width: right - left + 1 };
}
