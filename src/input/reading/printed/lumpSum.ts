import { bestBy, indices } from "../../../method/lists";
import { choice } from "../../../method/problem";
import { readingProblem } from "../../../problems/reading";
import { areaOfBlock } from "../../cells/cells";
import { isWordFor, mentions } from "../../lexicon/words";
import type { Grid } from "../grid";
import { namesVendors, type Guess } from "../guess";
import { STANDING } from "../propose/standing";
import type { TableReading } from "../reading";
import { isMoney } from "../roles";
import { correctionsOf } from "../where";
import { isWrittenAsMoney, totalsIn, type Total } from "./totals";

/** Whether a guess has more to go by than some figures beside words. */
function hasLines(guess: Guess): boolean {
  return guess.isBalanced || namesVendors(guess) || guess.reading.columns.some(({ role }) => role === "quantity");
}

/** The total before tax, unless a discount leads from that to a lower one. */
function netTotalIn(grid: Grid): Total | undefined {
  const all = totalsIn(grid, grid.height, "price").filter(
    ({ label }) => !mentions(label, "discount", "settlement", "quantity", "unit", "unit price"),
  );
  const written = all.filter(({ row, column }) => isWrittenAsMoney(grid, row, column));
  const totals = written.length > 0 ? written : all.filter(({ label }) => isWordFor(label, "total"));
  const [net, largest] = [totals.filter(({ label }) => mentions(label, "subtotal", "excluding")), totals].map((some) =>
    bestBy(some, ({ figure }) => figure),
  );
  const lower =
    net && totals.find(({ row, label, figure }) => row > net.row && isWordFor(label, "total") && figure < net.figure);
  return lower ?? net ?? largest;
}

/** A quote for a service may be all prose, with one price for the whole. Null if a PDF has lines, or no total either. */
export function asLumpSum(guesses: readonly Guess[], grid: Grid, vendor: string): Guess | null {
  if (!grid.block.file?.isPdf || guesses.some((guess) => hasLines(guess) || guess.block.rows.length > grid.height))
    return null;
  const total = netTotalIn(grid);
  if (!total) return null;
  const reading: TableReading = {
    area: areaOfBlock(grid.block),
    isAcross: false,
    vendor,
    columns: grid.columns.map((column) => ({ role: column === total.column ? "total" : "ignore", vendor: "" })),
    rows: indices(grid.height).map((row) => ({ kind: row === total.row ? "line" : "ignore", name: "" })),
    noBids: [],
  };
  const listed = guesses.filter(
    (guess) => guess.standing >= STANDING.shape && guess.reading.columns.some(({ role }) => isMoney(role)),
  );
  const choices = [
    choice("Yes, as one line", correctionsOf(reading)),
    ...(listed.length > 0
      ? [
          choice(
            "No, buy the lines that can be read",
            listed.flatMap((guess) => correctionsOf(guess.reading)),
          ),
        ]
      : []),
  ];
  const asked = { ...readingProblem("pdf-lump-sum", grid.place(total.row, total.column), total.label), choices };
  return {
    reading,
    block: guesses[0]?.block ?? grid.block,
    grid,
    questions: [asked],
    standing: STANDING.sure,
    isGiven: false,
    isBalanced: true,
    caption: "",
    isNeed: false,
  };
}
