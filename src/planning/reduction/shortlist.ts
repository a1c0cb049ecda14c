import { groupBy, sum } from "../../method/lists";
import { clausesOf } from "../../method/tender";
import { withRounding, type Goal } from "../model/goal";
import type { Judge } from "../model/incumbent";
import { spendable, UNBOUGHT, type Group, type Remainder } from "./remainder";

interface Candidate {
  readonly offer: number;
  readonly vendor: string;
  readonly price: number;
  /** The price over the scale that the tender's settings give it. */
  readonly scaledPrice: number;
  readonly performance: number;
  readonly room: number;
}

// Comparing with the latest few keeps the filter linear; an offer that slips through only costs time.
const RIVALS_COMPARED = 64;

function cheapestThenBest(a: Candidate, b: Candidate): number {
  return a.price - b.price || b.performance - a.performance;
}

/** Drops each offer whose product can be covered by offers that are no dearer and no worse. */
function undominated(candidates: Candidate[], units: number): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates.sort(cheapestThenBest)) {
    let covered = 0;
    for (let k = Math.max(0, kept.length - RIVALS_COMPARED); k < kept.length; k++) {
      const rival = kept[k];
      if (rival.performance >= candidate.performance && rival.scaledPrice <= candidate.scaledPrice)
        covered += rival.room;
    }
    if (covered < units) kept.push(candidate);
  }
  return kept;
}

/** Money is counted in the smallest unit that the prices use, so that sums are exact. Null if there is none. */
function ticksPerUnit(prices: readonly number[]): number | null {
  const isWhole = (ticks: number): boolean => Math.abs(ticks - Math.round(ticks)) <= 1e-15 * ticks;
  return [1, 1e2, 1e4, 1e6].find((factor) => prices.every((price) => isWhole(price * factor))) ?? null;
}

/** Award rules are left out, but so that no plan gets dearer: each offer costs the least that it ever can. */
function candidatesOf({ tender, pricing, scales }: Judge, offers: readonly number[]): Candidate[] {
  const demand = new Map(tender.products.map(({ name, max }) => [name, max]));
  const excluded = new Set(clausesOf(tender, "Excluded vendor").map(({ vendor }) => vendor));
  return offers
    .map((offer) => {
      const { product, vendor, stock, performance } = tender.offers[offer];
      const price = pricing.leastUnitPrice(offer, Math.max(1, Math.min(stock, demand.get(product) ?? 0)));
      const scaledPrice = price / scales(vendor, tender.settings.scaling);
      return { offer, vendor, price, scaledPrice, performance, room: excluded.has(vendor) ? 0 : stock };
    })
    .filter(({ room }) => room > 0);
}

/** The work that all goals share. Returns a function that gives a goal's first remainder. */
export function shortlist(judge: Judge, offers: readonly number[]): (goal: Goal) => Remainder {
  const { tender, scales } = judge;
  const byProduct = groupBy(candidatesOf(judge, offers), ({ offer }) => tender.offers[offer].product);
  const products = tender.products
    .map(({ name, min, max }) => {
      const own = byProduct.get(name) ?? [];
      const units = Math.min(max, sum(own.map(({ room }) => room)));
      const candidates = undominated(own, units);
      const unbought = { offer: UNBOUGHT, vendor: "", price: 0, scaledPrice: 0, performance: 0, room: units - min };
      if (unbought.room > 0) candidates.unshift(unbought);
      return { units, candidates: candidates.sort(cheapestThenBest) };
    })
    .filter(({ units }) => units > 0);
  const ticks = ticksPerUnit(products.flatMap(({ candidates }) => candidates.map(({ price }) => price)));

  return ({ lambda, budget, scaling }) => {
    const groups: Group[] = products.map(({ units, candidates }) => ({
      units,
      items: candidates.map(({ offer, vendor, price, performance, room }) => {
        const cost = ((1 - lambda) * price) / scales(vendor, scaling);
        const gain = lambda * performance;
        return {
          offer,
          price: ticks === null ? price : Math.round(price * ticks),
          value: cost - gain,
          magnitude: cost + Math.abs(gain),
          room: Math.min(room, units),
        };
      }),
    }));
    const money = ticks === null ? withRounding(budget) : Math.floor(withRounding(budget * ticks));
    return { groups, money: spendable(groups, money), ticks: ticks ?? 1, value: 0, decided: null };
  };
}
