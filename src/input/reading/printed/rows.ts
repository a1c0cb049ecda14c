import { largest, sum } from "../../../method/lists";
import { means, senseOf } from "../../lexicon/senses";
import { mentions } from "../../lexicon/words";
import { isNear } from "../evidence/arithmetic";
import type { Grid } from "../grid";
import type { Guess } from "../propose/rowGuess";
import { namesTotalOrCharge, type Printed, type Word } from "./entries";
import type { Ledger } from "./ledger";
import { leavesOut, type Posted } from "./postings";
import { isTaxed, MOST_TAX } from "./totals";

const namesTax = (label: string): boolean => mentions(label, "tax", "gross", "including");

/** Whether a total that the ledger did not reach is one that it did reach, with some tax or less some payment. */
function isExplained({ entry }: Posted, { postings, running }: Ledger): boolean {
  const { amount, mentions, says, isMoney, isRate, isCopy } = entry;
  if (!says.has("total") || !isMoney || isRate || isCopy || !(amount > 0)) return true;
  if (leavesOut(postings)) return true;
  if ((["aside", "discount", "freight"] as const).some((word) => mentions.has(word))) return true;
  const sums = [running, ...postings.filter(({ as }) => as === "total").map((own) => own.entry.amount)];
  if (entry.figures.some((figure) => sums.some((own) => isNear(figure, own)))) return true;
  const saying = (word: Word): Posted[] => postings.filter((own) => own.as !== "line" && own.entry.mentions.has(word));
  const differences = [...saying("tax"), ...saying("settlement")].flatMap((own) => own.entry.figures.map(Math.abs));
  const mayHoldTax = saying("tax").length > 0 || namesTax(entry.label);
  const isPayment = mentions.has("settlement") && saying("settlement").length > 1;
  return sums.some(
    (own) =>
      (mayHoldTax && isTaxed(own, amount)) ||
      (mentions.has("subtotal") && isTaxed(amount, own)) ||
      (mentions.has("tax") && amount < own * MOST_TAX) ||
      (isPayment && amount < own) ||
      [...differences, sum(differences)].some((difference) => isNear(Math.abs(amount - own), difference)),
  );
}

/** What a row is that the ledger leaves out. `isAfter` says that it stands after the last total that was reached. */
function guessOfLeftOut(posted: Posted, ledger: Ledger, isAfter: boolean): Guess {
  const { entry, doubt } = posted;
  const { amount, says, mentions: said, isInColumn, isKnown, isMoney, isCopy } = entry;
  // Where the amounts hold tax, the prices must come to the total without it.
  if (isInColumn && says.has("subtotal") && isTaxed(amount, ledger.goods)) return ["total"];
  if (!isAfter) return ["ignore", doubt];
  const isUnread = isMoney && isKnown && !isCopy && !said.has("total");
  const charge = (["freight", "discount"] as const).find((word) => isUnread && says.has(word));
  if (charge) return ["ignore", `${charge}-after-total`];
  return ["ignore", isExplained(posted, ledger) ? doubt : "total-not-reached"];
}

function guesserOf(ledger: Ledger): (posted: Posted, at: number) => Guess {
  const { postings } = ledger;
  const last = postings.findLastIndex(({ as }) => as === "total");
  const settled = postings.findIndex(({ as }) => as === "settlement");
  const isClosed = last >= 0 && !postings[last]?.entry.mentions.has("subtotal");
  return (posted, at) => {
    const { as, doubt, entry } = posted;
    switch (as) {
      case "parent":
        return doubt ? ["lot", doubt] : ["heading"];
      case "settlement":
        return ["ignore"];
      case "ignore":
        return guessOfLeftOut(posted, ledger, at > last);
      case "total":
        // What is left to pay is no total of the quote, and a table of taxes has columns of its own.
        return (settled >= 0 && at > settled) || (!entry.isInColumn && entry.figures.length > 1) ? ["ignore"] : [as];
      case "discount":
      case "freight": {
        if (!isClosed || at < last) return [as, doubt];
        const isRepeated = postings.slice(0, at).some((own) => own.as === as && own.entry.amount === entry.amount);
        // "Total savings" only adds up what is in the prices.
        return entry.mentions.has("total") || isRepeated ? ["ignore"] : ["ignore", `${as}-after-total`];
      }
      default:
        return [as, doubt];
    }
  };
}

export function gapAfter(start: number, grid: Grid): number {
  for (let row = start + 1; row < grid.height; row++) if (grid.isEmptyRow(row)) return row;
  return grid.height;
}

/** The kinds of the rows that a ledger settles. Those among its lines without an amount are left open. */
export function kindsOf(ledger: Ledger, grid: Grid): Map<number, Guess> {
  const { postings } = ledger;
  const guessOf = guesserOf(ledger);
  const kinds = new Map(postings.map((posted, at) => [posted.entry.row, guessOf(posted, at)]));
  const end = largest(postings.filter(({ as }) => as === "total").map(({ entry }) => entry.row));
  const lastLine = postings.findLast(({ as }) => as === "line")?.entry.row ?? -1;
  const foot = postings.find(({ entry, as }) => as !== "ignore" && entry.row > lastLine)?.entry.row ?? grid.height;
  for (let row = Math.min(foot, gapAfter(lastLine, grid)); row < grid.height; row++) {
    // "Freight: to follow" still gets its question.
    const [label = "", ...more] = grid.columns.flatMap((column) => grid.words(row, column) || []);
    const isOpen = more.length < 2 && !more.some(senseOf) && means(label, "freight", "discount") && row <= end + 1;
    if (!kinds.has(row) && !isOpen) kinds.set(row, ["ignore"]);
  }
  return kinds;
}

/** Without a total, only the gap under a printed table shows that an account's number or a note is none of its lines. */
export function kindsByGap(rows: readonly Printed[], grid: Grid): Map<number, Guess> {
  const last = rows.findLast(({ shape }) => shape === "worked")?.row ?? 0;
  const sums = new Set(rows.filter(({ says }) => namesTotalOrCharge(says)).map(({ row }) => row));
  const start = Math.max(gapAfter(rows[0]?.row ?? grid.height, grid), last);
  const kinds = new Map<number, Guess>();
  for (let row = start + 1; row < grid.height; row++) if (!sums.has(row)) kinds.set(row, ["ignore"]);
  for (const { row, figures, mentions: said } of rows)
    if (row <= start && (figures.at(-1) ?? 0) < 0 && said.has("discount")) kinds.set(row, ["discount"]);
  return kinds;
}
