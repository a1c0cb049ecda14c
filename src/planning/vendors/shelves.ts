import { unpaidWeights, type Goal } from "../model/goal";
import type { Model } from "../model/model";

/** A vendor's supplies, flat for speed: for each the ends of its bands, one of which is best at any dual price. */
export interface Shelf {
  /** By product that it sells: the need, and where its supplies end. */
  readonly needs: Int32Array;
  readonly needEnds: Int32Array;
  /** By supply: where its corners end. */
  readonly supplyEnds: Int32Array;
  readonly quantities: Float64Array;
  readonly costs: Float64Array;
  /** What the objective counts besides the cost. */
  readonly losses: Float64Array;
}

/** By product on a shelf: what shows at a glance that none of it sells at some dual price. */
export interface Floors {
  readonly weight: number;
  /** The least that a step adds at that weight on money. */
  readonly values: Float64Array;
  /** What a step costs, which limits how fast that moves with the weight. */
  readonly cheapest: Float64Array;
  readonly dearest: Float64Array;
}

// Of the size of a sum's terms.
const ROUNDING = 1e-14;

/** What no goal changes: a shelf without its losses, and by corner the figures that they are made from. */
type Stock = Omit<Shelf, "losses"> & { readonly shortfalls: Float64Array; readonly loadings: Float64Array };

const stocks = new WeakMap<Model, readonly Stock[]>();

export function shelvesOf(model: Model, goal: Goal): Shelf[] {
  const [stock, unpaid] = [stocks.get(model) ?? stockOf(model), unpaidWeights(model, goal)];
  stocks.set(model, stock);
  return stock.map(({ needs, needEnds, supplyEnds, quantities, costs, shortfalls, loadings }, vendor) => {
    const losses = new Float64Array(costs.length);
    for (let at = 0; at < costs.length; at++)
      losses[at] = goal.lambda * shortfalls[at] * quantities[at] + unpaid[vendor] * loadings[at] * costs[at];
    return { needs, needEnds, supplyEnds, quantities, costs, losses };
  });
}

function stockOf({ needs, sellers }: Model): Stock[] {
  const shelves = sellers.map((): Record<keyof Stock, number[]> => ({
    needs: [],
    needEnds: [],
    supplyEnds: [],
    quantities: [],
    costs: [],
    shortfalls: [],
    loadings: [],
  }));
  needs.forEach(({ supplies }, n) => {
    for (const { vendor, bands, shortfall, loading } of supplies) {
      const shelf = shelves[vendor];
      for (const { from, to, price, surcharge } of bands) {
        for (const end of surcharge === 0 ? [to] : [from, to]) {
          shelf.quantities.push(end);
          shelf.costs.push(price * end + surcharge);
          shelf.shortfalls.push(shortfall);
          shelf.loadings.push(loading);
        }
      }
      if (shelf.needs.at(-1) !== n) shelf.needs.push(n);
      shelf.needEnds[shelf.needs.length - 1] = shelf.supplyEnds.push(shelf.costs.length);
    }
  });
  return shelves.map((shelf) => ({
    needs: new Int32Array(shelf.needs),
    needEnds: new Int32Array(shelf.needEnds),
    supplyEnds: new Int32Array(shelf.supplyEnds),
    quantities: new Float64Array(shelf.quantities),
    costs: new Float64Array(shelf.costs),
    shortfalls: new Float64Array(shelf.shortfalls),
    loadings: new Float64Array(shelf.loadings),
  }));
}

export function floorsOf({ needEnds, supplyEnds, quantities, costs, losses }: Shelf, weight: number): Floors {
  const [values, cheapest, dearest] = [Infinity, Infinity, 0].map((start) =>
    new Float64Array(needEnds.length).fill(start),
  );
  for (let i = 0, corner = 0; i < needEnds.length; i++) {
    for (const last = supplyEnds[needEnds[i] - 1]; corner < last; corner++) {
      const [cost, loss] = [costs[corner] / quantities[corner], losses[corner] / quantities[corner]];
      values[i] = Math.min(values[i], weight * cost + loss - ROUNDING * (Math.abs(weight * cost) + Math.abs(loss)));
      cheapest[i] = Math.min(cheapest[i], cost);
      dearest[i] = Math.max(dearest[i], cost);
    }
  }
  return { weight, values, cheapest, dearest };
}
