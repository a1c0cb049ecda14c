import { bestBy } from "../../method/lists";
import { choice } from "../../method/problem";
import { readingProblem } from "../../problems/reading";
import { areaOfBlock, overlap, type Area } from "../cells/cells";
import { keyOf } from "../cells/names";
import type { Correction } from "./correction";
import { Grid } from "./grid";
import { guessOf, headerOf, sceneWithin, type Guess, type Search } from "./guess";
import { isTable, pinsOf } from "./pins";
import { asLumpSum } from "./printed/lumpSum";
import { balancedIn, isOneQuote } from "./printed/page";
import { weighPrinted } from "./printed/quote";
import { weigh } from "./propose/candidate";
import { isMeant } from "./propose/columns";
import { areaOf, framesIn, type Frame } from "./propose/frames";
import { STANDING } from "./propose/standing";
import { correctTable, type Placed } from "./where";

/** A table whose range is known. */
export function guessWithin(placed: Placed, vendor: string, search: Search): Guess {
  const scene = sceneWithin(placed, search);
  const isOwn =
    vendor !== "" && !search.corrections.some(({ name, where }) => name === vendor && !where.rows !== !where.columns);
  const weighed = weigh(scene, isOwn);
  const guess = guessOf(isOneQuote(weighed) ? weighPrinted(scene, search.block) : weighed, vendor, search.block);
  const whole = search.corrections.every(isTable) ? asLumpSum([guess], scene.grid, vendor) : null;
  return { ...(whole ? { ...whole, questions: [] } : guess), standing: STANDING.given, isGiven: true };
}

const MOST_ACROSS = 80;

function guessAt(area: Area, frame: Frame, sharesSheet: boolean, search: Search): Guess {
  const own = headerOf(frame);
  const down = weigh(sceneWithin({ area, isAcross: false, sharesSheet }, search, own), false);
  const { scene, bids, outline } = down.best;
  if (isOneQuote(down)) return guessOf(weighPrinted(scene, search.block), "", search.block);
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
  // A whole column means the sheet's main table, and not a summary under it.
  const searchAt = (frame: Frame): Search =>
    keyIn(frame) === keyIn(main) ? search : { ...search, corrections: corrections.filter(({ where }) => where.rows) };
  const each = (frame: Frame): Guess => guessAt(areaOf(grid, frame), frame, frames.length > 1, searchAt(frame));
  if (!block.file?.isPdf) return frames.map(each);
  const guesses = balancedIn(grid, frames, search, each);
  const lumpSum = corrections.length === 0 ? asLumpSum(guesses, grid, "") : null;
  return lumpSum ? [lumpSum] : guesses;
}

export function rangeOf({ where: { rows, columns } }: Correction, whole: Area): Area {
  const [top, bottom] = rows ?? [whole.top, whole.top + whole.height - 1];
  const [left, right] = columns ?? [whole.left, whole.left + whole.width - 1];
  return { sheet: whole.sheet, top, left, height: bottom - top + 1, width: right - left + 1 };
}
