import type { PurchaseMip, Row, Term } from "../solvers/mip";
import type { Purchase } from "../plan";

/** Stands for the units between a product's min and max that are left unbought. */
export const UNBOUGHT = -1;

export interface Item {
  /** An index into the tender's offers, or UNBOUGHT. */
  readonly offer: number;
  readonly price: number;
  /** What one unit adds to the objective. */
  readonly value: number;
  /** The size of the terms of `value`, for telling a tie from a difference. */
  readonly magnitude: number;
  readonly room: number;
}

/** A product: exactly `units` are to be spread over its items, which are listed cheapest first, then best first. */
export interface Group {
  readonly items: readonly Item[];
  readonly units: number;
}

/** What is left to decide. Only `money` joins the groups. */
export interface Remainder {
  readonly groups: readonly Group[];
  readonly money: number;
  /** Money and prices are counted in ticks, such as cents. This many make one unit of the currency. */
  readonly ticks: number;
  /** The objective of what is already decided. */
  readonly value: number;
  readonly decided: Decided | null;
}

interface Decided {
  readonly units: readonly (readonly [offer: number, units: number])[];
  readonly earlier: Decided | null;
}

/** Units by group and item. */
export type Spread = readonly (readonly number[])[];

export type Range = readonly [least: number, most: number];

export function purchaseAt({ groups, decided }: Remainder, spread: Spread): Purchase {
  const purchase = new Map<number, number>();
  const buy = (offer: number, units: number): void => {
    if (offer !== UNBOUGHT && units !== 0) purchase.set(offer, (purchase.get(offer) ?? 0) + units);
  };
  groups.forEach(({ items }, g) => items.forEach(({ offer }, i) => buy(offer, spread[g][i])));
  for (let step = decided; step; step = step.earlier) for (const [offer, units] of step.units) buy(offer, units);
  return purchase;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Drops the money that no plan can spend because all costs differ by multiples of one step. */
export function spendable(groups: readonly Group[], money: number): number {
  let step = 0;
  let base = 0;
  for (const { items, units } of groups) {
    base += units * items[0].price;
    for (const { price } of items) {
      if (!Number.isSafeInteger(price)) return money;
      step = greatestCommonDivisor(price - items[0].price, step);
    }
  }
  if (step === 0 || !Number.isSafeInteger(money) || money < base) return money;
  return money - ((money - base) % step);
}

/** The smaller remainder in which each item stays within a range. Null if some group can then not be filled. */
export function restricted(remainder: Remainder, rangeOf: (group: number, item: number) => Range): Remainder | null {
  let { money, value } = remainder;
  const decided: [number, number][] = [];
  const decide = (item: Item, units: number): void => {
    if (units === 0) return;
    money -= units * item.price;
    value += units * item.value;
    decided.push([item.offer, units]);
  };

  const groups: Group[] = [];
  for (const [g, group] of remainder.groups.entries()) {
    const items: Item[] = [];
    let { units } = group;
    let room = 0;
    group.items.forEach((item, i) => {
      const [least, most] = rangeOf(g, i);
      decide(item, least);
      units -= least;
      room += most - least;
      if (most > least) items.push({ ...item, room: most - least });
    });
    if (units < 0 || units > room) return null;
    if (items.length === 1) decide(items[0], units);
    else if (units > 0) groups.push({ items, units });
  }
  return {
    ...remainder,
    groups,
    money: spendable(groups, money),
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
    const terms = items.map(({ price }, column): Term => [column, price]);
    rows.push({ terms: terms.filter(([, price]) => price > 0), lower: -Infinity, upper: remainder.money });
  }
  return {
    objective: items.map(({ value }) => value),
    offset: remainder.value,
    upper: items.map(({ room }) => room),
    rows,
    purchaseAt: (values) =>
      purchaseAt(
        remainder,
        columns.map((own) => own.map((column) => values[column])),
      ),
  };
}
