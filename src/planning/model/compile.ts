import { bars } from "../../method/limit";
import { distinct, indices, largest, sum } from "../../method/lists";
import { clausesOf, stepsOf, type Offer, type Product, type Tender } from "../../method/tender";
import { offersByProduct, type Valuation } from "../../method/value";
import { lotOf, scopesOf } from "../rules/limit";
import { bandsOf, tariffsOf } from "../rules/prices";
import { withRounding } from "./goal";
import { lumpSumsOf, withFilledInOptional, withLumpSumsAsTerms } from "./lumpSums";
import {
  bandWithin,
  covers,
  isPerVendor,
  mostOf,
  NO_TERMS,
  type Band,
  type Constraint,
  type LotPackage,
  type Model,
  type Need,
  type Seller,
  type Supply,
} from "./model";
import { notOutbid } from "./outbid";

/** The steps above the Min that stand for an unlimited Max. */
export const UNLIMITED = 1e12;

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Solving in the order of the names, not of the rows, gives a reordered workbook the very same plans. */
function byName<T>(things: readonly T[], nameOf: (thing: T) => string): T[] {
  const keys = things.map((thing) => nameOf(thing).toLowerCase());
  return indices(things.length)
    .sort((a, b) => compareText(keys[a], keys[b]))
    .map((index) => things[index]);
}

/** Each name's place among them all. */
function placesOf(names: readonly string[]): Map<string, number> {
  return new Map(byName(distinct(names), (name) => name).map((name, place) => [name, place]));
}

function constraintsOf(tender: Tender, vendors: ReadonlyMap<string, number>): Constraint[] {
  const ids = new Map(tender.products.map((product, id) => [product, id]));
  return clausesOf(tender, "Limit").flatMap((limit) => {
    const { measure, atLeast, atMost, each } = limit;
    const members = limit.vendors && new Set(limit.vendors.members.flatMap((name) => vendors.get(name) ?? []));
    return scopesOf(limit, tender.products).map((scope) => {
      const needs = new Set(scope.map((product) => ids.get(product) as number));
      return { measure, atLeast, atMost, each, vendors: members, needs };
    });
  });
}

/** A constraint on a vendor's whole business becomes its terms, which the searches over vendors understand. */
function termsFrom(constraint: Constraint): ((seller: Seller) => Seller) | null {
  const { measure, atLeast, atMost, each } = constraint;
  if (!isPerVendor(constraint)) return null;
  if (measure === "units" && atLeast === 0) {
    return (seller) => ({ ...seller, maxUnits: Math.min(seller.maxUnits, atMost) });
  }
  if (measure === "vendors" && !each && atLeast === 1) return (seller) => ({ ...seller, isRequired: true });
  if (measure !== "spend") return null;
  return (seller) => ({
    ...seller,
    isRequired: seller.isRequired || (!each && atLeast > 0),
    tariffs: seller.tariffs
      .map((tariff) => ({ ...tariff, from: Math.max(tariff.from, atLeast), to: Math.min(tariff.to, atMost) }))
      .filter(({ from, to }, t, all) => from <= to && all[t + 1]?.from !== from),
  });
}

/** The most units and spend that any one offer of a vendor can have. */
function capsAt(constraints: readonly Constraint[], vendor: number, max: number): { units: number; spend: number } {
  let [units, spend] = [max, Infinity];
  for (const constraint of constraints) {
    const { measure, atMost } = constraint;
    if (!covers(constraint, vendor) || atMost === Infinity) continue;
    if (bars(constraint)) units = 0;
    else if (measure === "spend") spend = Math.min(spend, atMost);
    else if (measure === "units") units = Math.min(units, atMost);
    else if (measure === "share of units" && constraint.needs.size === 1) units = Math.min(units, atMost * max);
  }
  return { units, spend };
}

/** What is left of an offer's bands between two quantities, and up to a spend. */
function bandsWithin(all: readonly Band[], pack: number, least: number, most: number, spend: number): readonly Band[] {
  if (all.length > 1) return all.flatMap((band) => bandsWithin([band], pack, least, most, spend));
  const { price, surcharge } = all[0];
  const affordable = price > 0 && spend < Infinity ? withRounding((withRounding(spend) - surcharge) / price) : Infinity;
  return bandWithin(all[0], pack, least, Math.min(most, affordable));
}

function mostStepsOf(product: Product): number {
  const steps = stepsOf(product);
  return product.max === Infinity ? Math.round(product.min * steps) + UNLIMITED : Math.round(product.max * steps);
}

function needsOf(
  tender: Tender,
  { shortfallOf, loadingOf }: Valuation,
  vendors: ReadonlyMap<string, number>,
  constraints: readonly Constraint[],
  dropsOutbid: boolean,
): Need[] {
  const { products, offers } = tender;
  const [minOrders, packSizes] = (["Min order", "Pack size"] as const).map(
    (kind) => new Map(clausesOf(tender, kind).map(({ offer, value }) => [offer, value])),
  );
  const bandsAt = bandsOf(tender);
  const byProduct = offersByProduct(offers);
  const listedBy = products.map((product) => {
    const all = byProduct.get(product.name) ?? [];
    return dropsOutbid ? notOutbid(offers, all, stepsOf(product), mostStepsOf(product)) : [...all];
  });
  const brandNames = new Set<string>();
  for (const listed of listedBy) listed.forEach((offer) => brandNames.add(offers[offer].brand));
  const brands = placesOf([...brandNames]);
  const rankOf = ({ brand, vendor }: Offer): number =>
    (brands.get(brand) as number) * vendors.size + (vendors.get(vendor) as number);
  const ranks = new Float64Array(offers.length);
  const byRank = (a: number, b: number): number => ranks[a] - ranks[b];
  const lots = new Map(distinct(products.map(lotOf)).map((lot, index) => [lot, index]));
  const touching = products.map((): Constraint[] => []);
  for (const constraint of constraints) for (const id of constraint.needs) touching[id].push(constraint);

  return products.map((product, id) => {
    const steps = stepsOf(product);
    const inSteps = (quantity: number): number => Math.round(quantity * steps);
    const min = inSteps(product.min);
    const max = mostStepsOf(product);
    const supplies: Supply[] = [];
    const caps: ReturnType<typeof capsAt>[] = [];
    const own = touching[id];
    const listed = listedBy[id];
    listed.forEach((offer) => (ranks[offer] = rankOf(offers[offer])));
    listed.sort(byRank);
    for (let at = 0; at < listed.length; at++) {
      const offer = listed[at];
      const vendor = vendors.get(offers[offer].vendor) as number;
      const cap = (caps[own.length > 0 ? vendor : 0] ??= capsAt(own, vendor, max / steps));
      const most = Math.min(Math.round(offers[offer].stock * steps), withRounding(cap.units * steps), max);
      const least = minOrders.size > 0 ? inSteps(minOrders.get(offer) ?? 0) : 0;
      const pack = (packSizes.size > 0 && inSteps(packSizes.get(offer) ?? 0)) || 1;
      const bands = bandsWithin(bandsAt(offer, steps), pack, least, most, cap.spend);
      if (bands.length === 0) continue;
      const shortfall = shortfallOf(offers[offer]) / steps;
      supplies.push({ offer, vendor, pack, bands, shortfall, loading: loadingOf(offers[offer]) });
    }
    const room = Math.max(min, Math.min(max, sum(supplies.map(mostOf))));
    const lot = lots.get(lotOf(product)) as number;
    return { id, product: product.name, lot, steps, min, max: room, minIfPriced: min, supplies };
  });
}

function packagesOf(tender: Tender, vendors: ReadonlyMap<string, number>, needs: readonly Need[]): LotPackage[] {
  const lotOfProduct = new Map(needs.map(({ product, lot }) => [product, lot]));
  return [...clausesOf(tender, "Packages"), ...clausesOf(tender, "All or none")].flatMap((clause) => {
    const vendor = vendors.get(clause.vendor);
    const lots = new Set(clause.lots.flatMap(({ members }) => members.flatMap((name) => lotOfProduct.get(name) ?? [])));
    if (vendor === undefined || lots.size === 0) return [];
    return clause.rule === "Packages"
      ? { vendor, lots, fromLots: clause.fromLots, share: clause.share, isAllOrNone: false }
      : { vendor, lots, fromLots: clause.lots.length, share: 0, isAllOrNone: true };
  });
}

/** `dropsOutbid` is only for a tender that `mayDropOutbid` allows. */
export function compile(asRead: Tender, valuation: Valuation, dropsOutbid = false): Model {
  const tender = { ...asRead, products: byName(asRead.products, ({ name }) => name) };
  const vendors = placesOf(tender.offers.map(({ vendor }) => vendor));
  const constraints = constraintsOf(tender, vendors);
  const needs = needsOf(tender, valuation, vendors, constraints, dropsOutbid);

  const packages = packagesOf(tender, vendors, needs);
  const tariffsAt = tariffsOf(tender);
  let sellers = [...vendors.keys()].map((name, v): Seller => ({
    ...NO_TERMS,
    name,
    scale: valuation.scales.get(name) ?? 1,
    tariffs: tariffsAt(name),
    packageShare: largest([0, ...packages.map(({ vendor, share }) => (vendor === v ? share : 0))]),
  }));
  const rest: Constraint[] = [];
  for (const constraint of constraints.filter((one) => !bars(one))) {
    const withTerms = constraint.needs.size === needs.length ? termsFrom(constraint) : null;
    if (withTerms) sellers = sellers.map((seller, vendor) => (covers(constraint, vendor) ? withTerms(seller) : seller));
    else rest.push(constraint);
  }
  // A vendor without a tariff can only be left out.
  const canSell = ({ vendor }: Supply): boolean => sellers[vendor].tariffs.length > 0;
  const sold = sellers.every(({ tariffs }) => tariffs.length > 0)
    ? needs
    : needs.map((need) => ({ ...need, supplies: need.supplies.filter(canSell) }));
  const lumpSums = lumpSumsOf(tender, valuation, { needs: sold, sellers });
  return withLumpSumsAsTerms({
    needs: withFilledInOptional(sold, lumpSums),
    sellers,
    constraints: rest,
    lumpSums,
    packages,
  });
}
