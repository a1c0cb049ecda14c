import type { Assessment } from "../method/assessment";
import type { Problem } from "../method/problem";
import { byLevel, type Level, type Offer, type Tender } from "../method/tender";
import type { OfferNames } from "./bids/offerNames";
import { readBids } from "./bids/readBids";
import { checkSupply, reportUnoffered } from "./bids/supply";
import { firstSpellings, type Name } from "./cells/names";
import { Context } from "./context";
import { convert } from "./conversion/convert";
import { readExchangeRates } from "./conversion/exchangeRates";
import { readTable8 } from "./judging/givenScores";
import { readPerformance } from "./judging/performance";
import type { Judged } from "./judging/preferences";
import { readScores } from "./judging/scores";
import { readWeights } from "./judging/weights";
import type { BidsFound } from "./layout/found";
import type { Inputs } from "./locate";
import { readDiscounts } from "./terms/discounts";
import type { TermsFound } from "./terms/found";
import { readTerms } from "./terms/readTerms";
import type { Overrides, SettingsRead } from "./terms/settings";

export interface Reading {
  /** Null if any problem is an error. */
  readonly checked: { readonly tender: Tender; readonly assessment: Assessment } | null;
  readonly problems: readonly Problem[];
  /** What can be shown and edited even while there are errors. */
  readonly settings: SettingsRead;
  /** Null if the workbook has no bid table. */
  readonly bids: BidsFound | null;
  /** Null until the bids can be read. */
  readonly terms: TermsFound | null;
  readonly preferences: Readonly<Record<Level, readonly Judged[] | null>>;
  /** The currencies that need a row in Exchange_Rates: all that were found, if there is no such table and it is needed. */
  readonly unratedCurrencies: readonly string[];
}

function namesByLevel(offers: readonly OfferNames[]): Record<Level, Map<string, Name>> {
  return byLevel((level) => firstSpellings(offers.map((offer) => offer[level])));
}

/** Turns a workbook's cells into a checked tender, or into all of its problems at once. */
export function readTender(inputs: Inputs, overrides: Overrides = {}): Reading {
  const context = new Context(inputs);
  const { problems, currencies } = context;
  currencies.use(readExchangeRates(context));
  const { settings: read, prices, found, lines, offers: records } = readBids(overrides, new Set(), context);
  const weights = byLevel((level) => readWeights(level, read.settings.weighting, context));
  const reading = (checked: Reading["checked"], terms: TermsFound | null = null): Reading => ({
    checked: problems.hasErrors ? null : checked,
    problems: problems.all,
    settings: read,
    bids: found,
    terms,
    preferences: byLevel((level) => weights[level].judged),
    unratedCurrencies: currencies.lacking,
  });

  const [listed, offered] = [namesByLevel(prices?.named ?? []), namesByLevel(records)];
  const table8 = prices && readTable8(listed, context);
  const scores = byLevel((level) =>
    readScores(level, weights[level], offered[level], table8?.[level] ?? null, context),
  );
  if (!prices) return reading(null);

  const converted = convert(lines, records, read.settings, problems);
  const all = lines.map((line, i) => ({ line, product: converted.products[i] }));
  const wanted = all.filter(({ line }) => offered.product.has(line.name.key));
  const notAwarded = reportUnoffered(all, prices, found !== null, problems);
  const performance = readPerformance(records, scores, found !== null, context);
  const spelt = (level: Level, { key }: Name): string => offered[level].get(key)?.text ?? "";
  const names = new Map(lines.map(({ name }) => [name.key, name.text]));
  const offers = records.map(({ product, brand, vendor, code }, i): Offer => {
    const { price, stock, quote } = converted.terms[i];
    return {
      product: names.get(product.key) as string,
      brand: spelt("brand", brand),
      vendor: spelt("vendor", vendor),
      price,
      stock,
      performance: performance.values[i],
      ...(code && { code }),
      ...(quote && { quote }),
    };
  });
  checkSupply(wanted, offers, context);
  const products = wanted.map(({ product }) => product);
  const unplanned = [...converted.products, ...(found?.lots ?? [])];
  const { terms, found: termsFound } = readTerms({ products, offers, listed: listed.vendor, unplanned }, read, context);
  const clauses = [
    ...terms.clauses,
    ...converted.clauses,
    ...readDiscounts({ prices, offers: records, terms: converted.terms, products: new Set(names.keys()) }, context),
  ];
  currencies.reportLackOfRates();
  if (products.every(({ max }) => max === 0) && !problems.hasErrors) {
    problems.error(
      "Demand asks for nothing that is offered. Enter how many units of each product to buy.",
      context.table("Demand")?.corner,
    );
  }

  const cellOf = (name: "Budget" | "Cost scaling" | "Objective"): Problem["cell"] =>
    name in overrides ? null : (read.cells[name] ?? null);
  return reading(
    {
      tender: {
        products,
        offers,
        ...terms,
        clauses,
        ...(found && { isBidTable: true, notAwarded }),
        ...(currencies.ofTender && { currency: currencies.ofTender }),
        cells: { budget: cellOf("Budget"), scaling: cellOf("Cost scaling"), objective: cellOf("Objective") },
      },
      assessment: {
        weights: byLevel((level) => weights[level].weights),
        scores: byLevel((level) => ({ source: scores[level].source, items: scores[level].items })),
        performanceGiven: performance.isGiven,
      },
    },
    termsFound,
  );
}
