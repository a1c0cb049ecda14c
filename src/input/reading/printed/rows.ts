import { indices, largest, sum } from "../../../method/lists";
import { means, senseOf } from "../../lexicon/senses";
import { isNear } from "../evidence/arithmetic";
import type { Grid } from "../grid";
import type { Guess } from "../propose/rowGuess";
import type { Printed } from "./entries";
import type { Ledger, Posted } from "./ledger";

const LEAST_TAX = 0.02;
const MOST_TAX = 0.28;

/** Whether one sum is the other with a round rate of tax. */
export function isTaxed(net: number, gross: number): boolean {
  const rate = Math.round(1000 * (gross / net - 1)) / 1000;
  return rate > LEAST_TAX && rate <= MOST_TAX && isNear(gross, net * (1 + rate), 0.02);
}

/** Whether a total that the ledger did not reach is one that it did reach, with some tax or less some payment. */
function isExplained({ entry }: Posted, { postings, running }: Ledger): boolean {
  const { amount, mentions, says, isMoney, isRate, isCopy } = entry;
  if (!says.has("total") || !isMoney || isRate || isCopy || !(amount > 0)) return true;
  if (postings.some(({ doubt }) => doubt === "not-in-total")) return true;
  if ((["aside", "settlement", "discount", "freight"] as const).some((word) => mentions.has(word))) return true;
  const sums = [running, ...postings.filter(({ as }) => as === "total").map((own) => own.entry.amount)];
  if (entry.figures.some((figure) => sums.some((own) => isNear(figure, own)))) return true;
  const differences = postings
    .filter((own) => own.as !== "line" && (own.entry.mentions.has("tax") || own.entry.mentions.has("settlement")))
    .flatMap((own) => own.entry.figures.map(Math.abs));
  return sums.some(
    (own) =>
      isTaxed(own, amount) ||
      isTaxed(amount, own) ||
      (mentions.has("tax") && amount < own * MOST_TAX) ||
      [...differences, sum(differences)].some((difference) => isNear(Math.abs(amount - own), difference)),
  );
}

function guessOf(posted: Posted, ledger: Ledger): Guess {
  const { as, doubt, entry } = posted;
  const { postings } = ledger;
  const at = postings.indexOf(posted);
  const last = postings.findLastIndex((own) => own.as === "total");
  if (as === "parent") return doubt ? ["lot", doubt] : ["heading"];
  // Where the amounts hold tax, the prices must come to the total without it.
  if (as === "ignore" && entry.isInColumn && entry.says.has("subtotal") && isTaxed(entry.amount, ledger.goods))
    return ["total"];
  if (as === "ignore") return at > last && !isExplained(posted, ledger) ? [as, "total-not-reached"] : [as, doubt];
  if (as === "line") return [as];
  // What is left to pay is no total of the quote.
  const isSettled = postings.slice(0, at + 1).some((own) => own.as === "settlement");
  const isOfOtherTable = !entry.isInColumn && entry.figured.length > 1;
  if (as === "settlement" || ((isSettled || isOfOtherTable) && as === "total")) return ["ignore"];
  const isAfterAll = last >= 0 && at > last && !postings[last]?.entry.mentions.has("subtotal");
  if (!isAfterAll || (as !== "discount" && as !== "freight")) return [as, doubt];
  const isRepeated = postings.slice(0, at).some((own) => own.as === as && own.entry.amount === entry.amount);
  // "Total savings" only adds up what is in the prices.
  return entry.mentions.has("total") || isRepeated ? ["ignore"] : ["ignore", `${as}-after-total`];
}

function gapAfter(start: number, grid: Grid): number {
  const isGap = (row: number): boolean => row > start && grid.columns.every((column) => grid.isEmpty(row, column));
  return indices(grid.height).find(isGap) ?? grid.height;
}

/** The kinds of the rows that a ledger settles. Those among its lines without an amount are left open. */
export function kindsOf(ledger: Ledger, grid: Grid): Map<number, Guess> {
  const { postings } = ledger;
  const kinds = new Map(postings.map((posted) => [posted.entry.row, guessOf(posted, ledger)]));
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
  const sums = new Set(rows.filter(({ says }) => [...says].some((word) => word !== "aside")).map(({ row }) => row));
  const start = Math.max(gapAfter(rows[0]?.row ?? grid.height, grid), last);
  return new Map(
    indices(grid.height)
      .filter((row) => row > start && !sums.has(row))
      .map((row) => [row, ["ignore"]]),
  );
}
