import { sum } from "../../method/lists";
import { compareFigures } from "../model/goal";
import { mostOf, type Need, type Supply } from "../model/model";
import { weightOf, weightsFor, type Weights } from "../model/weights";
import type { Search } from "../search";

/** One step of a supply. Null stands for not buying it. */
interface Unit {
  readonly supply: Supply | null;
  readonly value: number;
  /** The size of the terms of `value`, for telling a tie from a difference. */
  readonly magnitude: number;
  readonly room: number;
}

function priceOf({ supply }: Unit): number {
  return supply ? supply.bands[0].price : 0;
}

/** By value, and then by the tie rule. */
function compare(a: Unit, b: Unit): number {
  return (
    compareFigures(a.value, b.value, a.magnitude + b.magnitude) ||
    compareFigures(priceOf(a) * (1 + (a.supply?.loading ?? 0)), priceOf(b) * (1 + (b.supply?.loading ?? 0))) ||
    priceOf(a) - priceOf(b) ||
    (a.supply?.shortfall ?? 0) - (b.supply?.shortfall ?? 0)
  );
}

/** The best units, in order, that cover the Max. Most supplies are passed over at a glance. */
function bestUnits({ min, max, supplies }: Need, weights: Weights): Unit[] {
  const units: Unit[] = max > min ? [{ supply: null, value: 0, magnitude: 0, room: max - min }] : [];
  let room = max - min;
  let worst = Infinity;
  for (let i = 0; i < supplies.length; i++) {
    const supply = supplies[i];
    const cost = weightOf(supply, weights) * supply.bands[0].price;
    const loss = weights.shortfall * supply.shortfall;
    const magnitude = Math.abs(cost) + Math.abs(loss);
    if (cost + loss - 1e-13 * magnitude > worst) continue;
    const unit = { supply, value: cost + loss, magnitude, room: mostOf(supply) };
    let at = units.length;
    for (; at > 0 && compare(units[at - 1], unit) > 0; at--) units[at] = units[at - 1];
    units[at] = unit;
    room += unit.room;
    while (units.length > 1 && room - units[units.length - 1].room >= max) room -= (units.pop() as Unit).room;
    if (room >= max) worst = units[units.length - 1].value + 1e-13 * units[units.length - 1].magnitude;
  }
  return units;
}

/** Buys each product from its best supplies. Without rules that is the answer, unless it costs more than the budget. Returns whether it is. */
export function buyGreedily({ model, goal, incumbent }: Search): boolean {
  const weights = weightsFor(model, goal);
  const purchase = new Map<number, number>();
  const values: number[] = [];
  let cost = 0;
  for (const need of model.needs) {
    let left = need.max;
    const units = bestUnits(need, weights);
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      const steps = Math.min(left, unit.room);
      left -= steps;
      if (!unit.supply || steps === 0) continue;
      purchase.set(unit.supply.offer, steps);
      values.push(steps * unit.value);
      cost += steps * priceOf(unit);
    }
  }
  if (cost > goal.budget * (1 + 1e-9)) return false;
  incumbent.addBound(sum(values));
  return incumbent.offer(purchase, "reduction") < Infinity;
}
