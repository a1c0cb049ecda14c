import { byJudgedLevel, performanceOf, type Assessment, type JudgedLevel } from "../method/assessment";
import type { Problem } from "../method/problem";
import { byLevel, excludedVendors, type Level, type Offer, type Product, type Tender } from "../method/tender";
import { bidProblem } from "../problems/bids";
import type { OfferNames } from "./bids/offerNames";
import { questionsOfVeiled } from "./bids/doubts";
import { readBids } from "./bids/readBids";
import { checkSupply, reportUnoffered } from "./bids/supply";
import { firstSpellings, type Name } from "./cells/names";
import { Context } from "./context";
import { offerFigures, priceBids } from "./pricing/priceBids";
import { reportUnlikePacks } from "./pricing/unlikePacks";
import { reportUnlikePrices } from "./pricing/unlikePrices";
import { readExchangeRates } from "./pricing/exchangeRates";
import { afterPassMarks, assess, reportIdleInfluence } from "./judging/assess";
import { criterionFinder } from "./judging/criteria";
import type { Ballot } from "./judging/evaluators";
import type { Judged } from "./judging/preferences";
import { readLevelCriteria, weighLevel } from "./judging/weights";
import type { Guesser } from "./reading/choose";
import type { Correction } from "./reading/correction";
import type { BidsFound, MatchFound, ReadingFound } from "./reading/found";
import type { Inputs } from "./locate";
import { readDiscounts } from "./terms/discounts";
import { NO_TERMS_FOUND, type TermsFound } from "./terms/found";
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
  readonly reading: ReadingFound;
  /** The rows of the input Corrections, each where its cells stand now. */
  readonly corrections: readonly Correction[];
  /** Empty unless a row is worded otherwise than its line. */
  readonly matches: readonly MatchFound[];
  /** What is needed, in a workbook that has no offers yet. Bid forms are made from it. */
  readonly need: {
    readonly products: readonly Product[];
    readonly offerCriteria: readonly string[];
    readonly currency: string;
  } | null;
  /** Empty until the bids can be read. */
  readonly terms: TermsFound;
  readonly preferences: Readonly<Record<JudgedLevel, readonly Ballot<Judged>[] | null>>;
  /** The currencies that need a row in Exchange_Rates: all that were found, if there is no such table and it is needed. */
  readonly unratedCurrencies: readonly string[];
}

function namesByLevel(offers: readonly OfferNames[]): Record<Level, Map<string, Name>> {
  return byLevel((level) => firstSpellings(offers.map((offer) => offer[level])));
}

/** Turns a workbook's cells into a checked tender, or into all of its problems at once. */
export function readTender(inputs: Inputs, overrides: Overrides = {}, guesser?: Guesser): Reading {
  const context = new Context(inputs, guesser);
  const { problems, currencies } = context;
  currencies.use(readExchangeRates(context));
  const criteria = byJudgedLevel((level) => readLevelCriteria(level, context));
  const criterionIn = criterionFinder(criteria.offer.criteria ?? []);
  const {
    settings: read,
    prices,
    found,
    lines,
    offers: quoted,
    unpriced,
    layouts,
    ...shown
  } = readBids(overrides, criterionIn, context);
  const priced = priceBids(prices ? lines : unpriced, quoted, read.settings, context);
  const { records } = priced;
  const weights = byJudgedLevel((level) => weighLevel(criteria[level], read.settings.weighting, problems));
  const reading = (checked: Reading["checked"], terms = NO_TERMS_FOUND): Reading => ({
    checked: problems.hasErrors ? null : checked,
    problems: problems.all,
    settings: checked ? { ...read, settings: checked.tender.settings } : read,
    bids: found,
    ...shown,
    need:
      unpriced.length > 0
        ? {
            products: priced.products,
            offerCriteria: (criteria.offer.criteria ?? []).map(({ name }) => name.text),
            currency: currencies.ofTender,
          }
        : null,
    terms,
    preferences: byJudgedLevel((level) => criteria[level].preferences),
    unratedCurrencies: currencies.lacking,
  });

  const [listed, offered] = [namesByLevel(prices?.named ?? []), namesByLevel(records)];
  const judging = assess({ offers: records, listed: prices && listed, isBidTable: found !== null }, weights, context);
  const { assessment } = judging;
  if (!prices) return reading(null);

  const all = lines.map((line, i) => ({ line, product: priced.products[i] }));
  const wanted = all.filter(({ line }) => offered.product.has(line.name.key));
  const admitted =
    priced.barred.size > 0 ? prices.offers.filter(({ price }) => !priced.barred.has(price)) : prices.offers;
  const notAwarded = reportUnoffered(all, { ...prices, offers: admitted }, found !== null, problems);

  const spelt = (level: Level, { key }: Name): string => offered[level].get(key)?.text ?? "";
  const names = new Map(lines.map(({ name }) => [name.key, name.text]));
  const bids = records.map((record, i): Offer => ({
    product: names.get(record.product.key) as string,
    brand: spelt("brand", record.brand),
    vendor: spelt("vendor", record.vendor),
    performance: performanceOf(assessment, i),
    ...offerFigures(record, priced.terms[i]),
  }));
  checkSupply(wanted, bids, context);
  const products = wanted.map(({ product }) => product);
  const offers = afterPassMarks(bids, products, judging, problems);
  const unplanned = [...priced.products, ...(found?.lots ?? [])];
  const { tableTerms, taxOf } = priced;
  const { terms, found: termsFound } = readTerms(
    { products, offers, listed: listed.vendor, unplanned, judging, tableTerms, taxOf },
    read,
    context,
  );
  const excluded = excludedVendors(terms);
  reportIdleInfluence(judging, (offer) => excluded.has(offers[offer].vendor), problems);
  const clauses = [
    ...terms.clauses,
    ...priced.clauses,
    ...readDiscounts({ prices, offers: records, terms: priced.terms, products: new Set(names.keys()) }, context),
  ];
  currencies.reportLackOfRates();
  if (!problems.hasErrors && !reportUnlikePacks(records, { offers, products, clauses }, problems))
    reportUnlikePrices(records, { offers, products }, context);
  if (products.every(({ max }) => max === 0) && !problems.hasErrors)
    problems.add(bidProblem("nothing-needed", context.table("Demand")?.corner));
  const isByPrice =
    clauses.length === 0 &&
    offers.every(({ performance, stock }) => performance === offers[0].performance && stock === Infinity);
  for (const question of questionsOfVeiled(layouts, records, offers, isByPrice)) problems.add(question);

  return reading(
    {
      tender: {
        products,
        offers,
        ...terms,
        clauses,
        ...(found && { isBidTable: true, notAwarded }),
        ...(currencies.ofTender && { currency: currencies.ofTender }),
      },
      assessment,
    },
    termsFound,
  );
}
