import { limitOn, shorthand } from "../../method/limit";
import { distinct, groupBy } from "../../method/lists";
import type { Clause, OfferName, Product, Tender } from "../../method/tender";
import { isNothing, quoted, type Entry } from "../cells/cells";
import { keyOf, nearest, spellingOf, type Name } from "../cells/names";
import type { Context } from "../context";
import type { Problems } from "../problems";
import { readAwardRules } from "./awardRules";
import type { TermsFound } from "./found";
import { readRebates } from "./rebates";
import type { SettingsRead } from "./settings";
import { readVendorTerms } from "./vendorTerms";

/** What the terms may refer to. */
export interface Bids {
  readonly products: readonly Product[];
  readonly offers: readonly Pick<OfferName, "vendor">[];
  /** By key: every vendor that the bids name, with or without an offer. */
  readonly listed: ReadonlyMap<string, Name>;
  /** The workbook's lines and lots. Those that are not among the products were priced by nobody, or are left out. */
  readonly unplanned?: readonly Pick<Product, "name" | "lot">[];
}

export type Terms = Required<Pick<Tender, "settings" | "clauses" | "scenarios" | "discountTypes">>;

function settingClauses({ clauses, settings: { singleAward }, entries }: SettingsRead): Clause[] {
  const own = clauses.map(({ rule, value, cell }): Clause => ({ rule: "Limit", ...shorthand(rule, value), cell }));
  if (singleAward === "none") return own;
  const limit = limitOn("vendors", { source: "Single award", atMost: 1, within: singleAward });
  return [...own, { rule: "Limit", ...limit, cell: entries["Single award"].place }];
}

/** The scenario that the setting names; null for the base. */
function ownScenario({ cell, place }: Entry, scenarios: readonly string[], problems: Problems): string | null {
  const scenario = scenarios.find((name) => keyOf(name) === keyOf(cell));
  if (scenario || isNothing(cell) || keyOf(cell) === "base") return scenario ?? null;
  const closest = nearest(spellingOf(cell), scenarios.map(spellingOf));
  const hint = closest ? ` The nearest there is "${closest.text}".` : "";
  problems.error(
    `Award_Rules has no scenario ${quoted(cell)}.${hint} Correct the setting Scenario, or clear it.`,
    place,
  );
  return null;
}

/** All that vendors ask or give beyond their offers, and all that the buyer asks. */
export function readTerms(
  { products, offers, listed, unplanned = [] }: Bids,
  read: SettingsRead,
  context: Context,
): { terms: Terms; found: TermsFound } {
  const bidding = new Map(distinct(offers.map(({ vendor }) => vendor)).map((vendor) => [keyOf(vendor), vendor]));
  const { clauses: asked, discountTypes, groups } = readVendorTerms({ listed, bidding }, context);
  const rebates = readRebates({ listed, bidding }, context);
  const names = {
    vendors: [
      ...bidding.values(),
      ...[...listed.values()].flatMap(({ key, text }) => (bidding.has(key) ? [] : [text])),
    ],
    groups,
    lots: [...groupBy(products, ({ lot }) => lot)].flatMap(([name, own]) =>
      name === undefined ? [] : [{ name, members: own.map((product) => product.name) }],
    ),
    products: products.map(({ name }) => name),
  };
  const found = readAwardRules(
    { ...names, unplanned: unplanned.flatMap(({ name, lot }) => [name, lot ?? name]) },
    context,
  );
  const rows = found.rules.flatMap(({ limit, cells }): Clause<"Limit">[] =>
    limit ? [{ rule: "Limit", ...limit, cell: cells.Limit }] : [],
  );
  const scenario = ownScenario(read.entries.Scenario, found.scenarios, context.problems);
  const inForce = rows.filter((row) => row.scenario === null || row.scenario === scenario);
  return {
    terms: {
      settings: { ...read.settings, scenario },
      clauses: [...settingClauses(read), ...asked, ...rebates, ...inForce],
      scenarios: found.scenarios.map((name) => ({ name, clauses: rows.filter((row) => row.scenario === name) })),
      discountTypes,
    },
    found: { ...names, ...found },
  };
}
