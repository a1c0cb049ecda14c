import type { Assessment } from "../method/assessment";
import type { Problem } from "../method/problem";
import { byLevel, type Level, type Offer, type Tender } from "../method/tender";
import { Context } from "./context";
import { readDemand } from "./bids/demand";
import { readDiscounts } from "./terms/discounts";
import { readTable8 } from "./judging/givenScores";
import type { BidsFound } from "./layout/found";
import type { Inputs } from "./locate";
import { firstSpellings, type Name } from "./cells/names";
import { readLots, readStock } from "./bids/offerFigures";
import type { OfferNames } from "./bids/offerNames";
import { readPriceList } from "./bids/offers";
import { readPerformance } from "./judging/performance";
import type { Judged } from "./judging/preferences";
import { readScores } from "./judging/scores";
import { readSettings, type Overrides, type SettingsRead } from "./terms/settings";
import { checkSupply, joinDemand } from "./bids/supply";
import { readVendorTerms } from "./terms/vendorTerms";
import { readWeights } from "./judging/weights";

export interface Reading {
  /** Null if any problem is an error. */
  readonly checked: { readonly tender: Tender; readonly assessment: Assessment } | null;
  readonly problems: readonly Problem[];
  /** What can be shown and edited even while there are errors. */
  readonly settings: SettingsRead;
  /** Null if the workbook has no bid table. */
  readonly bids: BidsFound | null;
  readonly preferences: Readonly<Record<Level, readonly Judged[] | null>>;
}

function namesByLevel(offers: readonly OfferNames[]): Record<Level, Map<string, Name>> {
  return byLevel((level) => firstSpellings(offers.map((offer) => offer[level])));
}

/** Turns a workbook's cells into a checked tender, or into all of its problems at once. */
export function readTender(inputs: Inputs, overrides: Overrides = {}): Reading {
  const context = new Context(inputs);
  const needs = readDemand(context);
  const demanded = new Set(needs?.keys());
  const prices = readPriceList(demanded, context);
  const read = readSettings(overrides, context);
  const weights = byLevel((level) => readWeights(level, read.settings.weighting, context));
  const reading = (checked: Reading["checked"]): Reading => ({
    checked: context.problems.hasErrors ? null : checked,
    problems: context.problems.all,
    settings: read,
    bids: null,
    preferences: byLevel((level) => weights[level].judged),
  });

  const listings = prices?.listings.filter(({ product }) => !needs || demanded.has(product.key)) ?? [];
  const [listed, offered] = [namesByLevel(prices?.named ?? []), namesByLevel(listings)];
  const table8 = prices && readTable8(listed, context);
  const scores = byLevel((level) =>
    readScores(level, weights[level], offered[level], table8?.[level] ?? null, context),
  );
  if (!prices) return reading(null);

  const products = needs ? joinDemand(needs, prices, context) : [];
  const catalogue = { prices, listings, products: demanded };
  const stock = readStock(catalogue, context);
  const performance = readPerformance(catalogue, scores, context);
  const spelt = (level: Level, { key }: Name): string => offered[level].get(key)?.text ?? "";
  const offers = listings.map(({ product, brand, vendor, price }, i): Offer => ({
    product: spelt("product", product),
    brand: spelt("brand", brand),
    vendor: spelt("vendor", vendor),
    price,
    stock: stock[i],
    performance: performance.values[i],
  }));
  if (needs) checkSupply(needs, offers, context);
  const clauses = [
    ...read.clauses,
    ...readVendorTerms(listed.vendor, offered.vendor, context),
    ...readLots(catalogue),
    ...readDiscounts(catalogue, context),
  ];
  if (products.every(({ max }) => max === 0) && !context.problems.hasErrors) {
    context.problems.error(
      "Demand asks for nothing that is offered. Enter how many units of each product to buy.",
      context.table("Demand")?.corner,
    );
  }

  const cellOf = (name: "Budget" | "Cost scaling"): Problem["cell"] =>
    name in overrides ? null : (read.cells[name] ?? null);
  return reading({
    tender: {
      products,
      offers,
      clauses,
      settings: read.settings,
      cells: { budget: cellOf("Budget"), scaling: cellOf("Cost scaling") },
    },
    assessment: {
      weights: byLevel((level) => weights[level].weights),
      scores: byLevel((level) => ({ source: scores[level].source, items: scores[level].items })),
      performanceGiven: performance.isGiven,
    },
  });
}
