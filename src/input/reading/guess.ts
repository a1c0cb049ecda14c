import { bestBy } from "../../method/lists";
import type { Problem } from "../../method/problem";
import { areaOfBlock, type Block } from "../cells/cells";
import { means } from "../lexicon/senses";
import type { Correction } from "./correction";
import { blockWithin, Grid } from "./grid";
import type { Hints } from "./hints";
import { pinsOf } from "./pins";
import type { Weighed } from "./propose/candidate";
import { isMeant, sceneOf, type Scene } from "./propose/columns";
import { framesIn, type Frame } from "./propose/frames";
import { rowsOf } from "./propose/rows";
import { questionsOfOutline } from "./propose/runnersUp";
import { STANDING, standingOf } from "./propose/standing";
import type { TableReading } from "./reading";
import { isMoney } from "./roles";
import type { Placed } from "./where";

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

export function guessOf(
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

export function namesVendors({ reading }: Guess): boolean {
  return reading.columns.some(({ role, vendor }) => role === "vendor" || vendor !== "");
}

type Header = Pick<Frame, "header" | "anchor" | "repeats">;

/** Counted from the frame's own top. */
export function headerOf({ top, header, anchor, repeats }: Frame): Header {
  const shifted = (row: number): number => row - top;
  return { header: header.map(shifted), anchor: anchor < 0 ? -1 : shifted(anchor), repeats: repeats.map(shifted) };
}

/** A table of taxes or totals has no such header. */
export function listsGoods(grid: Grid, { anchor }: Frame): boolean {
  return grid.columns.some((column) => means(grid.cell(anchor, column), "product", "quantity"));
}

/** The header of a table whose range is known. Whatever else stands in the range is among its rows. */
function frameWithin(grid: Grid, pins: Scene["pins"]): Header {
  const frames = framesIn(grid, (row) => pins.rows.get(row)?.is);
  const given = [...pins.rows].flatMap(([row, { is }]) => (is === "header" ? [row] : [])).sort((a, b) => a - b);
  const firstLine = [...pins.rows].reduce(
    (first, [row, { is }]) => (is === "line" ? Math.min(first, row) : first),
    grid.height,
  );
  const goods = grid.block.file?.isPdf ? frames.find((own) => listsGoods(grid, own)) : undefined;
  const frame = given.length > 0 ? frames[0] : (goods ?? bestBy(frames, ({ top, end }) => end - top));
  if (frame && frame.anchor >= 0 && frame.anchor < firstLine) return frame;
  const header = given.filter((row) => row < firstLine);
  return { header, anchor: header.at(-1) ?? -1, repeats: [] };
}

export function sceneWithin(placed: Placed, { block, name, corrections, hints }: Search, frame?: Header): Scene {
  const grid = new Grid(name, blockWithin(block, placed.area), placed.isAcross);
  const table = { ...placed, area: areaOfBlock(grid.block) };
  const pins = pinsOf(table, corrections);
  const { header, anchor, repeats } = frame ?? frameWithin(grid, pins);
  return sceneOf({ ...table, grid, header, anchor, repeats, pins, hints });
}
