import { compareFigures } from "../model/goal";
import { loadingOf, type Group, type Item } from "./remainder";

export type ItemOrder = (a: Item, b: Item) => number;

const MOST_PICKED = 6;

function byEvaluatedCost(a: Item, b: Item): number {
  return compareFigures(a.cost * (1 + loadingOf(a)), b.cost * (1 + loadingOf(b)));
}

/** The tie rule needs no more than this: the sort is stable, and items are listed cheapest first, then best first. */
export const byValue: ItemOrder = (a, b) =>
  compareFigures(a.value, b.value, a.magnitude + b.magnitude) || byEvaluatedCost(a, b);

export const byCost: ItemOrder = (a, b) => a.cost - b.cost || byValue(a, b);

/** By value with money charged at `budgetDual`. Differences come first, so that large costs do not swamp the values. */
export function atBudgetDual(budgetDual: number): ItemOrder {
  return (a, b) => a.value - b.value + budgetDual * (a.cost - b.cost);
}

export function ranked({ items }: Group, order: ItemOrder): number[] {
  return items.map((_, i) => i).sort((i, j) => order(items[i], items[j]));
}

/** Spreads a group's units over its items in the given order. Without a budget that is optimal. */
export function fill(group: Group, order: ItemOrder): number[] {
  const { items } = group;
  const units = new Array<number>(items.length).fill(0);
  let left = group.units;
  // A few items mostly do, and picking those is quicker than sorting them all.
  for (let picked = 0; picked < MOST_PICKED && left > 0; picked++) {
    let first = -1;
    for (let i = 0; i < items.length; i++)
      if (units[i] === 0 && items[i].room > 0 && (first < 0 || order(items[i], items[first]) < 0)) first = i;
    if (first < 0) return units;
    left -= units[first] = Math.min(left, items[first].room);
  }
  if (left > 0)
    for (const i of ranked(group, order)) if (units[i] === 0) left -= units[i] = Math.min(left, items[i].room);
  return units;
}
