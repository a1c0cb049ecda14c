import { distinct, groupBy } from "../../method/lists";
import { bidProblem } from "../../problems/bids";
import { firstSpellings, keyOf, textOf, type Name } from "../cells/names";
import type { Context } from "../context";
import { means } from "../lexicon/senses";
import type { Problems } from "../problems";
import type { Guess } from "../reading/guess";
import type { BidsFound, MatchFound } from "../reading/found";
import type { Hints } from "../reading/hints";
import type { Layout } from "../reading/layout";
import { PriceCells } from "../reading/prices";
import type { Checked } from "../reading/proof";
import { questionsOfRemarks } from "../reading/remarks";
import type { SettingsRead } from "../terms/settings";
import { withLinePacks } from "./barePacks";
import { chosenAmong, listedIn } from "./choices";
import type { Need, Needs } from "./demand";
import { askNamesakes, askOfCodes, reportChargeLines } from "./doubts";
import { describeFound, sheetsFound } from "./found";
import type { Found } from "./foundTable";
import { lineOf, offersIn } from "./lineRecords";
import { countOf, gather, sizesOf, uniqueNames, type Voiced } from "./lines";
import type { OfferNames } from "./offerNames";
import { askForParts, partsOf } from "./parts";
import { hasOffers, type PriceList } from "./priceList";
import { checkTables, type Proved } from "./printedTotals";
import type { LineRecord, OfferRecord } from "./records";
import { askOfWordings } from "./rewordings";
import { Rounds } from "./rounds";
import { askedOnce } from "./search";
import { rowsOf, wanted } from "./tableRows";
import { keepingOthers, select } from "./tables";
import { askOfLots, askOfWhole } from "./wholeDoubts";
import { matchWordings, type Matched } from "./wordings";

export interface BidsRead {
  /** Null if an error stands in the way. */
  readonly prices: PriceList | null;
  readonly found: BidsFound;
  /** Demand, or the lines of a list that stands in for it. */
  readonly needs: Needs | null;
  readonly layouts: readonly Layout[];
  readonly checks: readonly Checked[];
  readonly matches: readonly MatchFound[];
}

/** The tables that are read. */
interface Chosen {
  /** Each is a table, or the tables of several vendors for the same lines. */
  readonly parts: readonly (readonly Found[])[];
  readonly read: readonly Found[];
  readonly need: Found | null;
  /** Those that are read, and then the need. The layouts and checks are theirs. */
  readonly used: readonly Found[];
  readonly layouts: readonly Layout[];
  readonly checks: readonly Proved[];
  readonly outline: BidsFound;
}

/** The lines of the chosen tables. */
interface Gathered {
  /** The rows of each line that is planned. */
  readonly planned: readonly (readonly Voiced[])[];
  /** Null where the need gives them. */
  readonly lines: LineRecord[] | null;
  readonly offers: OfferRecord[];
  readonly lots: BidsFound["lots"];
}

const lotOf = (rows: readonly Voiced[]): string => rows.find(({ lot }) => lot)?.lot ?? "";

function linesOf(
  gathered: readonly (readonly Voiced[])[],
  rounds: Rounds,
  problems: Problems,
): ReturnType<typeof lineOf>[] {
  const lots = gathered.map(lotOf);
  const names = uniqueNames(gathered, lots);
  return gathered.map((rows, i) => lineOf(rows, names[i], lots[i] ?? "", rounds, problems));
}

/** The lines of a list with quantities and no prices. */
export function needsIn(list: Found, hints: Hints, context: Context): Map<string, Need> {
  const rows = rowsOf(list, new PriceCells(false), hints, context).filter((row) => countOf(row) !== 0);
  const gathered = gather(rows, context.problems);
  return new Map(
    linesOf(gathered, new Rounds([]), context.problems).map(({ line }, i) => [
      line.name.key,
      { name: line.name, line, minPlace: line.min.place, sizes: sizesOf(gathered[i][0]) },
    ]),
  );
}

/** Null if there is no bid table. */
function chooseTables(
  guesses: readonly Guess[],
  { parts: settings }: SettingsRead,
  hints: Hints,
  problems: Problems,
): Chosen | null {
  const listed = listedIn(settings["Bid sheets"]);
  const selection = select(guesses, (sheet) => listed.includes(keyOf(sheet)), hints);
  const { bids: all, need } = selection;
  const given = guesses.filter(({ isGiven }) => isGiven);
  const seen = all.length > 0 ? all.map(({ layout }) => layout) : given;
  if (seen.length === 0) return null;
  const sheets = chosenAmong(
    settings["Bid sheets"],
    distinct(all.map(({ sheet }) => sheet)),
    "sheet with bids",
    problems,
  );
  if (!sheets) for (const found of selection.problems) problems.add(found);
  const parts = partsOf(all.filter(({ sheet }) => sheets?.has(sheet) ?? true));
  const read = sheets !== null || given.length > 0 || askForParts(parts, problems) ? parts.flat() : [];
  if (read.length === 0 && !problems.hasErrors) hasOffers(0, seen[0].grid, problems);
  const used = [...read, ...(need ? [need] : [])];
  const [layouts, checks] = [used.map(({ layout }) => layout), checkTables(used)];
  const tables =
    read.length > 0
      ? layouts.map(({ reading }, i) => ({ ...reading, proofs: checks[i].proofs }))
      : seen.map(({ reading }) => ({ ...reading, proofs: [] }));
  const outline = { sheets: sheetsFound(all, read), lines: 0, vendors: [], baseline: null, lots: [], tables };
  return { parts, read, need, used, layouts, checks, outline };
}

function reportOfTables({ read, used, checks }: Chosen, hints: Hints, problems: Problems): void {
  for (const found of askedOnce(used.map(({ guess }) => guess))) problems.add(keepingOthers(found, used));
  for (const { layout } of read) for (const found of questionsOfRemarks(layout, hints)) problems.add(found);
  for (const found of checks.flatMap(({ warnings }) => warnings))
    problems.group(found, found.cell?.sheet + String(found.cell?.column));
}

const isLotEach = ({ parts }: Chosen): boolean => distinct(parts.map((part) => part[0].sheet)).length > 1;

/** The tables that are one vendor's each. */
function quotesAmong({ read }: Chosen): Set<Layout> {
  const isQuote = ({ isOwn, isLong, vendors }: Found): boolean =>
    isOwn || (!isLong && vendors.size === 1 && read.length > 1);
  return new Set(read.filter(isQuote).map(({ layout }) => layout));
}

/** Each part's rows, under the names of their lines. */
function matchParts(chosen: Chosen, needs: Needs | null, cells: PriceCells, hints: Hints, context: Context): Matched[] {
  const { problems } = context;
  const quotes = quotesAmong(chosen);
  return chosen.parts.map((part) => {
    const read = part.flatMap((table) => rowsOf(table, cells, hints, context));
    const rows = isLotEach(chosen) ? read.map((row) => ({ ...row, lot: part[0].sheet })) : read;
    return matchWordings(needs ? rows : wanted(rows, problems), needs && [...needs.values()], quotes, problems);
  });
}

function gatherLines(
  chosen: Chosen,
  matched: readonly Matched[],
  needs: Needs | null,
  { parts, settings }: SettingsRead,
  problems: Problems,
): Gathered {
  const rounds = new Rounds(chosen.read);
  const summed = new Set(chosen.layouts.filter((_, i) => chosen.checks[i].isComplete));
  const gathered = matched.flatMap(({ rows }) =>
    needs ? [...groupBy(rows, ({ product }) => product.key).values()] : gather(rows, problems, summed),
  );
  const lots = groupBy(gathered.filter(lotOf), lotOf);
  // With a Demand, the lots may be its own.
  const awarded = needs ? null : chosenAmong(parts.Lots, [...lots.keys()], "lot", problems);
  const planned = gathered.filter((rows) => awarded?.has(lotOf(rows)) ?? true);
  const lines = needs ? null : linesOf(planned, rounds, problems);
  const offers = lines
    ? lines.flatMap((line) => line.offers)
    : planned.flatMap((rows) => offersFor(rows, needs?.get(rows[0].product.key)?.line, rounds));
  rounds.ask(problems);
  if (lines) {
    askOfCodes(planned, problems);
    askOfWordings(planned, problems);
    if (settings.singleAward !== "whole tender") reportChargeLines(planned, problems);
    if (!awarded && !isLotEach(chosen)) askOfLots(lots, problems);
  }
  return {
    planned,
    offers,
    lines: lines?.map(({ line }) => line) ?? null,
    lots: [...lots].map(([name, { length }]) => ({ name, lines: length, isPlanned: awarded?.has(name) ?? true })),
  };
}

/** Those that priced something, and those that only head a column. */
function vendorsIn({ layouts, need }: Chosen, offers: readonly OfferRecord[]): Record<"active" | "idle", Name[]> {
  const bidding = firstSpellings(offers.map(({ vendor }) => vendor));
  const heads = layouts.flatMap(({ owners }) =>
    owners.flatMap((owner) => (owner.name && !owner.column("vendor") ? [owner.name] : [])),
  );
  const all = [...firstSpellings([...heads, ...bidding.values()]).values()];
  return {
    active: all.filter(({ key }) => bidding.has(key)),
    idle: all.filter(({ key }) => !bidding.has(key) && key !== keyOf(need?.layout.reading.vendor ?? "")),
  };
}

/** Only of the cells that could have been an offer: a bidder's, on a line that is planned. */
function reportUnclearCells(
  cells: PriceCells,
  { read }: Chosen,
  rows: readonly Voiced[],
  active: readonly Name[],
  problems: Problems,
): void {
  const along = ({ grid }: Layout): "column" | "row" => (grid.isTurned ? "column" : "row");
  const counting = new Set(
    cells.unclear.length > 0
      ? rows.map(({ layout, row }) => `${layout.grid.block.sheet}\n${layout.grid.place(row, 0)[along(layout)]}`)
      : [],
  );
  const bidding = new Set(active.map(({ key }) => key));
  cells.report(
    ({ place }, vendor) =>
      bidding.has(vendor.key) && read.some(({ layout }) => counting.has(`${place?.sheet}\n${place?.[along(layout)]}`)),
    problems,
  );
}

/** Other inputs may name a vendor or a line that has no price. */
function namesIn(rows: readonly Voiced[], offers: readonly OfferRecord[], vendors: readonly Name[]): OfferNames[] {
  const [{ product, brand }] = rows;
  const unpriced = rows.filter((row) => row.offers.length === 0);
  return [
    ...offers,
    ...vendors.map((vendor) => ({ product, brand, vendor })),
    ...unpriced.map((row) => ({ product: row.product, brand: row.brand, vendor: vendors[0] })),
  ];
}

/** Reads the bid tables among these. Null if there is none. */
export function readBidTables(
  guesses: readonly Guess[],
  demand: Needs | null,
  settings: SettingsRead,
  hints: Hints,
  context: Context,
): BidsRead | null {
  const { problems } = context;
  const chosen = chooseTables(guesses, settings, hints, problems);
  if (!chosen) return null;
  const { read, need, layouts, checks, outline } = chosen;
  const unread: BidsRead = { prices: null, found: outline, needs: demand, layouts, checks, matches: [] };
  if (read.length === 0) return unread;
  reportOfTables(chosen, hints, problems);

  const cells = new PriceCells(false);
  const listed = demand ?? (need && needsIn(need, hints, context));
  const matched = matchParts(chosen, listed, cells, hints, context);
  const needs = listed && withLinePacks(listed, matched, settings.bareQuantities, problems);
  const { planned, lines, offers, lots } = gatherLines(chosen, matched, needs, settings, problems);
  const rows = planned.flat();
  const { active, idle } = vendorsIn(chosen, offers);
  askNamesakes(active, chosen.used, problems);
  reportUnclearCells(cells, chosen, rows, active, problems);

  const found: BidsFound = {
    ...outline,
    lines: needs?.size ?? planned.filter((line) => line.some((row) => row.offers.length > 0)).length,
    vendors: active.map(({ text }) => text),
    baseline: rows.some(({ baseline }) => baseline) ? baselineIn(layouts) : null,
    lots,
  };
  const matches = matched.flatMap((part) => part.matches);
  const { grid } = read[0].layout;
  // Where no row found a line, the sheet does hold prices.
  if (offers.length === 0 && matched.some(({ hasLeftOut }) => hasLeftOut)) {
    if (!problems.hasErrors) problems.add(bidProblem("nothing-matched", grid.corner));
    return { ...unread, found, matches };
  }
  if (!hasOffers(offers.length, grid, problems)) return { ...unread, found, matches };
  askOfWhole(read, need, checks, offers, needs !== null, problems);
  problems.add(bidProblem("bids-read", grid.corner, describeFound(found, layouts, need?.sheet)));
  if (idle[0])
    problems.add(
      bidProblem(
        "vendors-without-prices",
        idle[0].place,
        idle.map(({ text }) => text),
      ),
    );
  const named = namesIn(rows, offers, [...active, ...idle]);
  const isOfQuotes = quotesAmong(chosen).size > 0 || need !== null;
  return {
    ...unread,
    needs,
    found,
    matches,
    prices: { name: "The bid table", offers, named, isOfQuotes, lines, rows },
  };
}

/** The offers for a line that Demand or a list asks for. Without such a line they are left out later. */
function offersFor(rows: readonly Voiced[], line: LineRecord | null | undefined, rounds: Rounds): OfferRecord[] {
  if (!line || !rows[0]) return rows.flatMap(({ offers }) => offers);
  const count = typeof line.min.cell === "number" ? line.min.cell : Number(textOf(line.min.cell));
  return offersIn(rows, { count, unit: line.unit, isOfRows: false }, rounds);
}

/** What the baseline's column, or the block over it, is called. */
function baselineIn(layouts: readonly Layout[]): string {
  const headers = layouts.flatMap(({ columns }) =>
    columns.filter(({ role }) => role.startsWith("baseline")).flatMap((column) => [...column.headers, column.heading]),
  );
  return (
    textOf(
      (headers.find(({ cell }) => typeof cell === "string" && !means(cell, "price", "total", "amount")) ?? headers[0])
        ?.cell,
    ) || "the estimate"
  );
}
