import { bestBy, distinct, groupBy } from "../../method/lists";
import { choice, type Choice, type Problem } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import { parseCorrection } from "../reading/correction";
import { isTable } from "../reading/pins";
import type { Guess } from "../reading/guess";
import { STANDING } from "../reading/propose/standing";
import type { Hints } from "../reading/hints";
import { correct, correctTable } from "../reading/where";
import { fileOf, foundOf, hasQuantities, isInPdf, isSummary, shareLines, type Found } from "./foundTable";
import { withRoundsJoined, withVendor } from "./ownVendors";
import { verdictOn, type Verdict } from "./verdicts";

/** The tables to read, of all that were found. */
export interface Selection {
  /** Every table that holds bids, whether or not the setting Bid sheets chooses it. */
  readonly bids: readonly Found[];
  /** A list of what is needed. */
  readonly need: Found | null;
  readonly problems: readonly Problem[];
}

/** Giving these tables closes a question about which are read. */
export function giving(label: string, tables: readonly (Found | null)[]): Choice {
  return choice(
    label,
    tables.flatMap((table) => (table ? [correctTable(table.layout.reading, table.layout.reading.vendor)] : [])),
  );
}

/** Once a table is given no other is searched for, so a choice that gives one must give those on other sheets too. */
export function keepingOthers(question: Problem, tables: readonly Found[]): Problem {
  const completed = (own: Choice): Choice => {
    const given = own.corrections.flatMap((text) => parseCorrection(text) ?? []).filter(isTable);
    const others = tables.filter(({ sheet }) => given.length > 0 && given.every(({ where }) => where.sheet !== sheet));
    return { ...own, corrections: [...giving("", others).corrections, ...own.corrections] };
  };
  return question.choices ? { ...question, choices: question.choices.map(completed) } : question;
}

const areQuotes = (bids: readonly Found[]): boolean => bids.every(({ vendors }) => vendors.size < 2);

/** A blank form beside its filled copies says nothing new. */
function wantsList(lists: readonly Found[], bids: readonly Found[]): boolean {
  if (!bids.every(hasQuantities)) return true;
  const areFiles = bids.some(fileOf) && distinct([...bids, ...lists].map(fileOf)).length > 1;
  const isWordedApart = (a: Found, b: Found): boolean =>
    a === b || [...a.lines].filter((line) => b.lines.has(line)).length < a.lines.size / 2;
  return areQuotes(bids) && (areFiles || bids.every((a) => bids.every((b) => isWordedApart(a, b))));
}

/** An unrelated list must not pass for the need, and neither must a vendor's own list of parts. */
function mayBeNeed(list: Found, bids: readonly Found[]): boolean {
  const isAmongFiles = distinct([list, ...bids].map(fileOf)).length > 1;
  const isInAQuote = fileOf(list) !== undefined && bids.some((table) => table.isOwn && fileOf(table) === fileOf(list));
  if (
    isInAQuote &&
    (isInPdf(list) || (isAmongFiles && bids.filter((table) => fileOf(table) === fileOf(list)).length === 1))
  )
    return false;
  if (bids.some((table) => shareLines(list, table))) return true;
  return (
    bids.every(({ sheet }) => sheet !== list.sheet) &&
    areQuotes(bids) &&
    (bids.length > 1 || fileOf(list) !== undefined)
  );
}

function needAmong(lists: readonly Found[], bids: readonly Found[]): Found | null {
  const given = lists.find(({ guess }) => guess.isGiven);
  if (given || !wantsList(lists, bids)) return given ?? null;
  const shared = (list: Found): number =>
    [...list.lines].filter((line) => bids.some(({ lines }) => lines.has(line))).length + list.lines.size / 1e6;
  return (
    bestBy(
      lists.filter((list) => mayBeNeed(list, bids)),
      shared,
    ) ?? null
  );
}

/** A list with only the buyer's estimates is a need, unless it is the baseline of a bid table beside it. */
function holdsBids(table: Found, all: readonly Found[]): boolean {
  const { isPriced, guess, vendors, isOwn } = table;
  if (!isPriced || guess.standing <= STANDING.none) return false;
  const isBidTable = (other: Found): boolean =>
    other.vendors.size > 0 && !other.isOwn && hasQuantities(other) && fileOf(other) === fileOf(table);
  return !guess.isNeed || vendors.size > 0 || isOwn || all.some(isBidTable);
}

/** `read` are the tables that are read without it. */
function passingOver(table: Found, { why, isDoubtful }: Verdict, read: readonly (Found | null)[]): Problem[] {
  const { corner } = table.layout.grid;
  if (!isDoubtful)
    return isSummary(table) || table.guess.standing < STANDING.shape
      ? []
      : [bidProblem("table-passed-over", corner, why)];
  const choices = [giving("No, leave it out", read), giving("Yes, read it too", [...read, table])];
  return [{ ...bidProblem("table-not-read", corner, table.sheet, why), choices }];
}

/** No file is passed over in silence. */
function unusedFiles(guesses: readonly Guess[], seen: readonly (Found | null)[]): Problem[] {
  if (guesses.every(({ isGiven }) => isGiven)) return [];
  const used = new Set(seen.map((table) => table && fileOf(table)));
  return [...groupBy(guesses, ({ block }) => block.file?.name)].flatMap(([file, own]) => {
    if (file === undefined || used.has(file)) return [];
    const sheets = distinct(own.map(({ block }) => block.sheet));
    const choices = [
      choice(
        "Go on without it",
        sheets.map((sheet) => correct({ sheet, rows: null, columns: null }, "ignore")),
      ),
    ];
    return { ...bidProblem("file-without-bids", own[0].grid.corner, file), choices };
  });
}

/** `isChosen` tells the sheets that the setting Bid sheets lists. */
export function select(guesses: readonly Guess[], isChosen: (sheet: string) => boolean, hints: Hints): Selection {
  const all = guesses
    .filter(({ standing, isNeed }) => standing > STANDING.none || isNeed)
    .map((guess) => foundOf(guess));
  const priced = all.filter((table) => holdsBids(table, all));
  const isSettled = ({ guess, sheet }: Found): boolean =>
    guess.standing === STANDING.given || (isChosen(sheet) && all.filter((other) => other.sheet === sheet).length === 1);
  const verdicts = new Map(
    priced.flatMap((table) => {
      const others = priced.filter((other) => other !== table);
      const verdict = isSettled(table) ? null : verdictOn(table, others, hints);
      return verdict ? [[table, verdict] as const] : [];
    }),
  );
  const kept = priced.filter((table) => !verdicts.has(table));
  const named = (table: Found): Found => (table.isOwn ? withVendor(table, kept, hints) : table);
  const bids = withRoundsJoined((kept.length > 0 ? kept : priced.slice(0, 1)).map(named));
  const lists = all.filter((table) => table.guess.isNeed && !priced.includes(table));
  const need = hints.products ? null : needAmong(lists, bids);
  const passed = kept.length > 0 ? [...verdicts] : [];
  const problems = [
    ...passed.flatMap(([table, verdict]) =>
      passingOver(verdict.isDoubtful ? named(table) : table, verdict, [...bids, need]),
    ),
    ...(bids.length > 0 ? unusedFiles(guesses, [...bids, ...passed.map(([table]) => table), need]) : []),
  ];
  return { bids, need, problems };
}

/** A list of what is needed, in a workbook without any prices. */
export function listAmong(guesses: readonly Guess[]): Found | undefined {
  return bestBy(
    guesses.filter(({ isNeed }) => isNeed).map((guess) => foundOf(guess)),
    ({ lines }) => lines.size,
  );
}
