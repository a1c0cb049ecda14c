import { distinct, sum } from "../../method/lists";
import { bidProblem } from "../../problems/bids";
import type { Block } from "../cells/cells";
import type { Context } from "../context";
import { readStoredCorrections } from "../corrections/stored";
import type { Correction } from "../reading/correction";
import type { BidsFound, MatchFound, ReadingFound } from "../reading/found";
import { readCorrections, reportIdle } from "../reading/given";
import { hintsOf, readGivenRoles, type Hints } from "../reading/hints";
import type { Layout } from "../reading/layout";
import type { Checked } from "../reading/proof";
import { correctionsOf } from "../reading/where";
import { readSettings, type Overrides, type SettingsRead } from "../terms/settings";
import { needsIn, readBidTables } from "./bidTables";
import { chosenAmong } from "./choices";
import { readDemand } from "./demand";
import { withGrids } from "./grids";
import { joinDemand, type Joined } from "./needs";
import { givesQuantities, readListedOffers } from "./offers";
import type { PriceList } from "./priceList";
import type { LineRecord } from "./records";
import { guessesAmong } from "./search";
import { listAmong } from "./tables";

/** What is needed and who asks what for it, as flat records. */
export interface Bids extends Joined {
  readonly settings: SettingsRead;
  /** Null if an error stands in the way, and then there are no records. */
  readonly prices: PriceList | null;
  readonly found: BidsFound | null;
  readonly layouts: readonly Layout[];
  readonly reading: ReadingFound;
  /** Those that the workbook stores. */
  readonly corrections: readonly Correction[];
  readonly matches: readonly MatchFound[];
  /** What is needed, where the workbook has no offers yet. */
  readonly unpriced: readonly LineRecord[];
}

/** Only the lots that the setting Lots lists, if it lists any. */
function withinLots({ lines, offers }: Joined, { parts }: SettingsRead, { problems }: Context): Joined {
  const chosen = chosenAmong(parts.Lots, distinct(lines.map(({ lot }) => lot).filter(Boolean)), "lot", problems);
  if (!chosen) return { lines, offers };
  const planned = new Map(lines.filter(({ lot }) => chosen.has(lot)).map((line) => [line.name.key, line]));
  return { lines: [...planned.values()], offers: offers.filter(({ product }) => planned.has(product.key)) };
}

function readingOf(layouts: readonly Layout[], checks: readonly Checked[], { problems }: Context): ReadingFound {
  // Named as lines, these rows would be bought once.
  const leftOut = problems.all.flatMap(({ code, choices }) =>
    code === "quantity-not-given" ? (choices?.[0]?.corrections ?? []) : [],
  );
  return {
    corrections: [...layouts.flatMap(({ reading }) => correctionsOf(reading)), ...leftOut],
    checks: { agree: sum(checks.map(({ agree }) => agree)), differ: sum(checks.map(({ differ }) => differ)) },
  };
}

/** From Demand and Offers, from the grids, or from bid tables. */
export function readBids(overrides: Overrides, criterionIn: Hints["criterionIn"], context: Context): Bids {
  const { problems, inputs } = context;
  const roles = readGivenRoles(context.table("Column_Roles"), context);
  const demand = readDemand(roles, context);
  const hasDemand = context.table("Demand") !== null || context.isBroken("Demand");
  const hints = hintsOf(roles, hasDemand ? new Set(demand?.keys()) : null, criterionIn, (input) =>
    context.table(input),
  );
  const listed = [context.table("Offers"), context.table("Prices")].filter((table) => table !== null);
  const named = listed.length > 0 ? listed : [context.table("Bids")].filter((table) => table !== null);
  const blocks: readonly Block[] = named.length > 0 ? named.map(({ block }) => block) : (inputs.sheets ?? []);
  const stored = readStoredCorrections(context);
  const corrections = readCorrections(blocks, stored, context);
  const isSearched = listed[0]
    ? !hasDemand && listed.length === 1 && givesQuantities(listed[0], corrections, hints)
    : !context.isBroken("Offers", "Prices", "Bids");

  const settings = readSettings(overrides, context, isSearched);
  const guesses = isSearched ? guessesAmong(blocks, corrections, hints, context) : [];
  const bids = isSearched ? readBidTables(guesses, demand, settings, hints, context) : null;
  const offered = isSearched ? null : readListedOffers(corrections, hints, context);
  const prices = bids?.prices ?? offered?.prices ?? null;
  const list = isSearched && !bids && !demand ? listAmong(guesses) : undefined;
  const needs = bids?.needs ?? demand ?? (list && needsIn(list, hints, context));
  if (isSearched && !bids)
    problems.add(
      hasDemand
        ? bidProblem("no-offers", null)
        : list
          ? bidProblem("no-bid-table", list.layout.grid.corner, list.sheet)
          : bidProblem("no-bid-table", null),
    );
  else if (listed.length > 0 && !isSearched && !hasDemand) problems.add(bidProblem("no-demand", null));
  if (prices) roles.reportUnmatched(problems);

  const layouts = bids?.layouts ?? (offered ? [offered.layout] : []);
  if (prices)
    reportIdle(
      corrections,
      [...guesses, ...layouts].map(({ reading }) => reading),
      context,
    );
  const outline = {
    settings,
    prices,
    layouts,
    corrections: stored,
    found: bids?.found ?? null,
    matches: bids?.matches ?? [],
    reading: readingOf(layouts, bids?.checks ?? (offered ? [offered.checked] : []), context),
  };
  if (!prices)
    return {
      ...outline,
      lines: [],
      offers: [],
      unpriced: [...(needs?.values() ?? [])].flatMap(({ line }) => line ?? []),
    };
  const { lines, offers } = needs
    ? withinLots(joinDemand(needs, prices, problems), settings, context)
    : { lines: prices.lines ?? [], offers: prices.lines ? prices.offers : [] };
  return { ...outline, lines, offers: withGrids(offers, hints, context), unpriced: [] };
}
