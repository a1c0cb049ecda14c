import { bestBy, largest, smallest, sum } from "../../method/lists";
import { moneyWeights, unpaidWeights, withRounding, type Goal } from "../model/goal";
import { leastOfLumpSums } from "../model/lumpSums";
import { mostOf, type Model } from "../model/model";
import { marginalOf, weighedAll, weightsFor } from "../model/weights";
import type { Choices } from "./choices";
import { floorsOf, shelvesOf, type Floors, type Shelf } from "./shelves";

/** By vendor: the states that are still possible, by their indices. */
export type Domains = readonly (readonly number[])[];

/** The vendors, each solved alone under some dual prices. */
export interface RelaxedSolution {
  /** No plan within the domains is below this. */
  readonly bound: number;
  /** By vendor: its best state. */
  readonly picks: readonly number[];
  /** By vendor and state: what it adds. */
  readonly values: readonly (readonly number[])[];
}

/** What a vendor sells at its best: the steps by product on its shelf, and its totals. */
interface Sale {
  readonly quantities: Float64Array;
  spend: number;
  units: number;
}

/**
 * Puts a dual price on each product's demand, which leaves every vendor to decide alone what it sells and on which tariff (a Lagrangian
 * relaxation, as for facility location). The dual prices are first one for each product, then for each vendor and state
 * one on its spend and one on its units. Any dual prices give a true bound.
 */
export class VendorRelaxation {
  /** What a unit of the currency is charged, in place of the budget. */
  budgetDual = 0;
  /** By dual price: the range that its sum has to lie in, and how far the dual price should move for an excess of 1. */
  readonly ranges: { readonly low: number; readonly high: number; readonly pace: number }[];
  private readonly shelves: readonly Shelf[];
  private readonly weights: readonly number[];
  /** By vendor: what its own lump sum adds. */
  private readonly lumpSums: readonly number[];
  /** The least that the other lump sums add. */
  private readonly offset: number;
  private readonly sales: readonly (readonly Sale[])[];
  private readonly floors: readonly (readonly (Floors | null)[])[];
  /** By vendor: where its dual prices start. */
  private readonly slots: number[] = [];
  private readonly most: Float64Array;
  private readonly unitSizes: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly goal: Goal,
    private readonly choices: Choices,
    budgetDual: number,
  ) {
    const { needs, sellers } = model;
    this.budgetDual = budgetDual;
    this.shelves = shelvesOf(model, goal);
    this.lumpSums = unpaidWeights(model, goal).map((weight, v) => weight * sellers[v].lumpSum);
    this.offset = leastOfLumpSums(model, goal);
    this.weights = moneyWeights(model, goal);
    this.most = Float64Array.from(needs, ({ max }) => max);
    this.unitSizes = Float64Array.from(needs, ({ steps }) => 1 / steps);
    this.sales = choices.states.map((own, v) =>
      own.map(() => ({ quantities: new Float64Array(this.shelves[v].needs.length), spend: 0, units: 0 })),
    );
    this.floors = choices.states.map((own, v) =>
      own.map((tariff) => tariff && floorsOf(this.shelves[v], (this.weights[v] + budgetDual) * tariff.factor)),
    );

    const weights = weightsFor(model, goal, budgetDual);
    // A dual price should move in proportion to how much the supplies differ, and to the share of its sum that is amiss.
    const sizes = needs.map((need) => {
      const items = weighedAll(need, weights);
      const best = bestBy(items, ({ least }) => -least);
      const middle = new Float64Array(items.map(({ least }) => least)).sort()[items.length >> 1];
      const quantity = Math.max(1, best && best.least < 0 ? need.max : need.min);
      const spread = best ? middle - best.least + 0.02 * Math.abs(best.least) || 1e-9 : 0;
      return { spread, quantity, spend: quantity * (best?.supply.bands[0].price ?? 0), units: quantity / need.steps };
    });
    const stake = sum(sizes.map(({ spread, quantity }) => spread * quantity));
    const [spend, units] = [sum(sizes.map((size) => size.spend)) || 1, sum(sizes.map((size) => size.units))];
    this.ranges = needs.map(({ min, max }, n) => ({ low: min, high: max, pace: sizes[n].spread / sizes[n].quantity }));
    choices.states.forEach((own, v) => {
      this.slots.push(this.ranges.length);
      for (const tariff of own) {
        const [low, high, { maxUnits }] = [tariff?.from ?? 0, tariff?.to ?? Infinity, sellers[v]];
        this.ranges.push(
          { low: low || -Infinity, high, pace: stake / spend / Math.max(low || high, 0.02 * spend) },
          { low: -Infinity, high: maxUnits, pace: stake / units / Math.max(maxUnits, 0.02 * units) },
        );
      }
    });
  }

  /** The dual prices that would be best if every vendor could be used for nothing. */
  firstDuals(): Float64Array {
    const weights = weightsFor(this.model, this.goal, this.budgetDual);
    const dualPrices = new Float64Array(this.ranges.length);
    dualPrices.set(this.model.needs.map((need) => marginalOf(need, weighedAll(need, weights))));
    return dualPrices;
  }

  /** Whether the vendors that are still possible have enough of everything. */
  canSupply(domains: Domains): boolean {
    const isPossible = domains.map((own, v) => own.some((pick) => this.choices.states[v][pick]));
    return this.model.needs.every(({ min, supplies }) => {
      let room = 0;
      return min === 0 || supplies.some((supply) => isPossible[supply.vendor] && (room += mostOf(supply)) >= min);
    });
  }

  /** Also fills `excesses`: by dual price, how far its sum falls short of its range, or beyond it if negative. */
  solve(domains: Domains, dualPrices: Float64Array, excesses: Float64Array): RelaxedSolution {
    const { ranges, slots, sales, shelves, goal, budgetDual } = this;
    const values = domains.map((own, v) => {
      const byState: number[] = [];
      for (const pick of own) byState[pick] = this.valueOf(v, pick, dualPrices);
      return byState;
    });
    const { total, picks } = this.select(domains, values);
    let [bound, size] = [
      total + this.offset - (budgetDual && budgetDual * withRounding(goal.budget)),
      Math.abs(total) - this.offset,
    ];
    excesses.fill(0);
    const excessAt = (at: number, sold: number): number => {
      const { low, high } = ranges[at];
      return (dualPrices[at] > 0 ? low : dualPrices[at] < 0 ? high : Math.min(high, Math.max(low, sold))) - sold;
    };
    picks.forEach((pick, v) => {
      if (!this.choices.states[v][pick]) return;
      const [{ quantities, spend, units }, { needs }, slot] = [sales[v][pick], shelves[v], slots[v] + 2 * pick];
      for (let i = 0; i < needs.length; i++) excesses[needs[i]] += quantities[i];
      excesses[slot] = excessAt(slot, spend);
      excesses[slot + 1] = excessAt(slot + 1, units);
    });
    for (let n = 0; n < this.most.length; n++) {
      excesses[n] = excessAt(n, excesses[n]);
      bound += this.worthAt(n, dualPrices);
      size += Math.abs(this.worthAt(n, dualPrices));
    }
    return { bound: total === Infinity ? total : bound - 1e-13 * size, picks, values };
  }

  /** The best states that keep the limit on the number of all vendors, and what they add. */
  select(domains: Domains, values: RelaxedSolution["values"]): { total: number; picks: number[] } {
    const { states, counts } = this.choices;
    const ofAll = counts.filter(({ vendors }) => vendors === null);
    const [atLeast, atMost] = [
      largest(ofAll.map((count) => count.atLeast)),
      smallest(ofAll.map((count) => count.atMost)),
    ];
    const isOff = (v: number, pick: number): boolean => states[v][pick] === null;
    const picks = domains.map((own, v) =>
      own.reduce((best, pick) => (isOff(v, best) || values[v][pick] < values[v][best] ? pick : best)),
    );
    const optional = [...picks.keys()].filter((v) => isOff(v, domains[v][0]) && !isOff(v, picks[v]));
    let used = picks.filter((pick, v) => !isOff(v, pick)).length - optional.length;
    for (const v of optional.sort((a, b) => values[a][picks[a]] - values[b][picks[b]])) {
      if (used < atLeast || (used < atMost && values[v][picks[v]] < 0)) used++;
      else picks[v] = 0;
    }
    const total = used < atLeast || used > atMost ? Infinity : sum(picks.map((pick, v) => values[v][pick]));
    return { total, picks };
  }

  private worthAt(at: number, dualPrices: Float64Array): number {
    const dualPrice = dualPrices[at];
    return dualPrice && dualPrice * (dualPrice > 0 ? this.ranges[at].low : this.ranges[at].high);
  }

  private valueOf(vendor: number, pick: number, dualPrices: Float64Array): number {
    const tariff = this.choices.states[vendor][pick];
    const floors = this.floors[vendor][pick];
    if (!tariff || !floors) return 0;
    const { most, unitSizes } = this;
    const { needs, needEnds, supplyEnds, quantities, costs, losses } = this.shelves[vendor];
    const sale = this.sales[vendor][pick];
    const slot = this.slots[vendor] + 2 * pick;
    const money = this.weights[vendor] + this.budgetDual;
    const weight = money * tariff.factor - dualPrices[slot];
    const onUnits = dualPrices[slot + 1];
    const shift = weight - floors.weight;
    const slopes = shift < 0 ? floors.dearest : floors.cheapest;
    let total =
      money * tariff.fee + this.lumpSums[vendor] + this.worthAt(slot, dualPrices) + this.worthAt(slot + 1, dualPrices);
    const lowest = floors.values;
    let spend = 0;
    let units = 0;
    sale.quantities.fill(0);
    for (let i = 0; i < needs.length; i++) {
      const n = needs[i];
      const dualPrice = onUnits === 0 ? dualPrices[n] : dualPrices[n] + onUnits * unitSizes[n];
      if (lowest[i] + shift * slopes[i] > dualPrice) continue;
      let supply = i > 0 ? needEnds[i - 1] : 0;
      let corner = supply > 0 ? supplyEnds[supply - 1] : 0;
      let gain = 0,
        sold = 0,
        paid = 0,
        bestAverage = 0,
        averageCost = 0;
      for (const end = needEnds[i]; supply < end; supply++) {
        let best = 0,
          at = -1;
        for (const last = supplyEnds[supply]; corner < last; corner++) {
          const value = weight * costs[corner] + losses[corner] - dualPrice * quantities[corner];
          if (value >= 0) continue;
          if (value < best) {
            best = value;
            at = corner;
          }
          if (value < bestAverage * quantities[corner]) {
            bestAverage = value / quantities[corner];
            averageCost = costs[corner] / quantities[corner];
          }
        }
        if (at < 0) continue;
        gain += best;
        sold += quantities[at];
        paid += costs[at];
      }
      // One vendor cannot sell more than the Max either.
      if (bestAverage * most[n] > gain) {
        sold = most[n];
        gain = bestAverage * sold;
        paid = averageCost * sold;
      }
      sale.quantities[i] = sold;
      total += gain;
      spend += paid;
      units += sold * unitSizes[n];
    }
    sale.spend = spend;
    sale.units = units;
    return total;
  }
}
