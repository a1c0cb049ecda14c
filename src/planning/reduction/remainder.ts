import { mostOf, type Lines, type Need, type Supply } from "../model/model";
import { weightOf, type Weights } from "../model/weights";
import type { PurchaseMip, Row, Term } from "../solvers/mip";
import type { Purchase } from "../plan";

export interface Item {
  /** What one unit of the item buys. Nothing, for the units between a product's min and max that are left unbought. */
  readonly lines: Lines;
  readonly cost: number;
  /** What one unit adds to the objective. */
  readonly value: number;
  /** The size of the terms of `value`, for telling a tie from a difference. */
  readonly magnitude: number;
  readonly room: number;
}

/** Unlike a spread, this gives every item one hidden class, which halves the time of sorting them. */
export function itemWith(item: Item, { cost = item.cost, value = item.value, room = item.room }: Partial<Item>): Item {
  return { lines: item.lines, cost, value, magnitude: item.magnitude, room };
}

/** A product, or a choice of one among whole purchases: exactly `units` are to be spread over its items, which are listed cheapest first, then best first. */
export interface Group {
  readonly items: readonly Item[];
  readonly units: number;
}

/** What is left to decide. Only `money` joins the groups. */
export interface Remainder {
  readonly groups: readonly Group[];
  /** Like the costs, in the smallest unit that they use, such as cents. */
  readonly money: number;
  /** The objective of what is already decided. */
  readonly value: number;
  readonly decided: Decided | null;
}

interface Decided {
  readonly units: readonly (readonly [item: Item, units: number])[];
  readonly earlier: Decided | null;
}

/** Units by group and item. */
export type Spread = readonly (readonly number[])[];

export type Range = readonly [least: number, most: number];

export function purchaseAt({ groups, decided }: Remainder, spread: Spread): Purchase {
  const purchase = new Map<number, number>();
  const buy = ({ lines }: Item, units: number): void =>
    lines.forEach(([{ offer }, steps]) => purchase.set(offer, (purchase.get(offer) ?? 0) + units * steps));
  groups.forEach(({ items }, g) => spread[g].forEach((units, i) => units !== 0 && buy(items[i], units)));
  for (let step = decided; step; step = step.earlier) for (const [item, units] of step.units) buy(item, units);
  return purchase;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Drops the money that no plan can spend because all costs differ by multiples of one step. */
function spendableOn(groups: readonly Group[]): (money: number) => number {
  let step = 0;
  let base = 0;
  for (const { items, units } of groups) {
    base += units * items[0].cost;
    for (let i = 0; i < items.length; i++) {
      if (!Number.isSafeInteger(items[i].cost)) return (money) => money;
      if (step !== 1) step = Math.abs(greatestCommonDivisor(items[i].cost - items[0].cost, step));
    }
  }
  return (money) =>
    step === 0 || !Number.isSafeInteger(money) || money < base ? money : money - ((money - base) % step);
}

export function cheapestThenBest(a: Supply, b: Supply): number {
  return a.bands[0].price - b.bands[0].price || a.shortfall - b.shortfall;
}

/** For an item that buys one step of a supply: the share of its price that is weighed and never paid. */
export function loadingOf({ lines }: Item): number {
  return lines.length === 1 ? lines[0][0].loading : 0;
}

export function isUnbought({ lines }: Item): boolean {
  return lines.length === 0;
}

/** An item that buys one step of a supply, valued by some weights. */
export function valued(item: Pick<Item, "lines" | "cost" | "room">, weights: Weights): Item {
  const supply = item.lines[0][0];
  const weighed = weightOf(supply, weights) * supply.bands[0].price;
  const loss = weights.shortfall * supply.shortfall;
  return {
    lines: item.lines,
    cost: item.cost,
    value: weighed + loss,
    magnitude: Math.abs(weighed) + Math.abs(loss),
    room: item.room,
  };
}

/** A product whose supplies are all linear. `factors` say, by vendor, what share of its prices is paid. */
export function linearGroup({ min, max, supplies }: Need, weights: Weights, factors: readonly number[] = []): Group {
  const items = supplies.map((supply) => {
    const cost = supply.bands[0].price * (factors[supply.vendor] ?? 1);
    return valued({ lines: [[supply, 1]], cost, room: mostOf(supply) }, weights);
  });
  if (max > min) items.unshift({ lines: [], cost: 0, value: 0, magnitude: 0, room: max - min });
  const shortfallOf = ({ lines }: Item): number => lines[0]?.[0].shortfall ?? 0;
  return { units: max, items: items.sort((a, b) => a.cost - b.cost || shortfallOf(a) - shortfallOf(b)) };
}

/** Groups with their costs in the smallest unit that they use, so that sums are exact. */
export interface Counted {
  readonly groups: readonly Group[];
  /** What can be spent of a budget, in that unit. */
  moneyWithin(budget: number): number;
}

export function inTicks(groups: readonly Group[]): Counted {
  const isWhole = (ticks: number): boolean => ticks < 1e13 && Math.abs(ticks - Math.round(ticks)) <= 2e-15 * ticks;
  const fits = (factor: number): boolean =>
    groups.every(({ items }) => items.every(({ cost }) => isWhole(cost * factor)));
  const ticks = [1, 1e2, 1e4, 1e6].find(fits);
  if (ticks === undefined) return { groups, moneyWithin: (budget) => budget };
  const counted = groups.map(({ items, units }) => ({
    items: items.map((item) => itemWith(item, { cost: Math.round(item.cost * ticks) })),
    units,
  }));
  const spendable = spendableOn(counted);
  return { groups: counted, moneyWithin: (budget) => spendable(Math.floor(budget * ticks)) };
}

/** `value` is added to every objective. */
export function remainderOf(all: readonly Group[], money: number, value: number): Remainder {
  const groups = all.filter(({ units }) => units > 0);
  const counted = money < Infinity ? inTicks(groups) : null;
  return { groups: counted?.groups ?? groups, money: counted?.moneyWithin(money) ?? money, value, decided: null };
}

/** The smaller remainder in which each item stays within a range. Null if some group can then not be filled. */
export function restricted(remainder: Remainder, rangeOf: (group: number, item: number) => Range): Remainder | null {
  let { money, value } = remainder;
  const decided: [Item, number][] = [];
  const decide = (item: Item, units: number): void => {
    if (units === 0) return;
    money -= units * item.cost;
    value += units * item.value;
    decided.push([item, units]);
  };

  const groups: Group[] = [];
  for (const [g, group] of remainder.groups.entries()) {
    const items: Item[] = [];
    let { units } = group;
    let room = 0;
    group.items.forEach((item, i) => {
      const { 0: least, 1: most } = rangeOf(g, i);
      decide(item, least);
      units -= least;
      room += most - least;
      if (most > least) items.push(itemWith(item, { room: most - least }));
    });
    if (units < 0 || units > room) return null;
    if (items.length === 1) decide(items[0], units);
    else if (units > 0) groups.push({ items, units });
  }
  return {
    ...remainder,
    groups,
    money: spendableOn(groups)(money),
    value,
    decided: { units: decided, earlier: remainder.decided },
  };
}

/** The remainder as a MIP, with a column for each item. */
export function mipOf(remainder: Remainder): PurchaseMip {
  const items = remainder.groups.flatMap((group) => group.items);
  let next = 0;
  const columns = remainder.groups.map((group) => group.items.map(() => next++));
  const rows: Row[] = remainder.groups.map(({ units }, g) => ({
    terms: columns[g].map((column) => [column, 1]),
    lower: units,
    upper: units,
  }));
  if (remainder.money < Infinity) {
    const terms = items.map(({ cost }, column): Term => [column, cost]);
    rows.push({ terms: terms.filter(([, cost]) => cost > 0), lower: -Infinity, upper: remainder.money });
  }
  return {
    objective: items.map(({ value }) => value),
    offset: remainder.value,
    lower: items.map(() => 0),
    upper: items.map(({ room }) => room),
    fractional: new Set(),
    gates: [],
    rows,
    purchaseAt: (values) =>
      purchaseAt(
        remainder,
        columns.map((own) => own.map((column) => values[column])),
      ),
  };
}
