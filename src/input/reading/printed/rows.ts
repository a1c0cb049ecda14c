import { indices, largest, sum } from "../../../method/lists";
import { means, senseOf } from "../../lexicon/senses";
import { mentions } from "../../lexicon/words";
import { isNear } from "../evidence/arithmetic";
import type { Grid } from "../grid";
import type { Guess } from "../propose/rowGuess";
import type { Printed, Word } from "./entries";
import type { Ledger, Posted } from "./ledger";

const namesTax = (label: string): boolean => mentions(label, "tax", "gross", "including");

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

function guessOf(posted: Posted, ledger: Ledger): Guess {
  const { as, doubt, entry } = posted;
  const { postings } = ledger;
  const at = postings.indexOf(posted);
  const last = postings.findLastIndex((own) => own.as === "total");
  if (as === "parent") return doubt ? ["lot", doubt] : ["heading"];
  // Where the amounts hold tax, the prices must come to the total without it.
  if (as === "ignore" && entry.isInColumn && entry.says.has("subtotal") && isTaxed(entry.amount, ledger.goods))
    return ["total"];
  const unread = as === "ignore" && at > last && entry.isMoney && !entry.isCopy && !entry.mentions.has("total");
  const charge = (["freight", "discount"] as const).find((word) => unread && entry.isKnown && entry.says.has(word));
  if (charge) return ["ignore", `${charge}-after-total`];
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
  const kinds = new Map<number, Guess>();
  for (let row = start + 1; row < grid.height; row++) if (!sums.has(row)) kinds.set(row, ["ignore"]);
  for (const { row, figures, mentions: said } of rows)
    if (row <= start && (figures.at(-1) ?? 0) < 0 && said.has("discount")) kinds.set(row, ["discount"]);
  return kinds;
}
