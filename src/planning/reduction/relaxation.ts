import { indices, sum } from "../../method/lists";
import { atBudgetDual, byCost, byValue, fill } from "./fill";
import type { Group, Item, Remainder, Spread } from "./remainder";

/** The swap of one item for a dearer, better one at which the money ran out. */
export interface Exchange {
  readonly group: number;
  readonly from: number;
  readonly to: number;
}

/** The remainder solved with a dual price in place of the budget (a Lagrangian relaxation). */
export interface Relaxation {
  /** Affordable, and optimal if the money left over could still be spent at `budgetDual`. */
  readonly spread: Spread;
  readonly value: number;
  readonly leftOver: number;
  /** What one more tick of money would take off the objective. 0 if the budget does not bind. */
  readonly budgetDual: number;
  readonly exchange: Exchange | null;
}

const MAX_ROUNDS = 200;

function totalCost(groups: readonly Group[], spread: Spread): number {
  return sum(
    groups.map(({ items }, g) =>
      spread[g].reduce((part, units, i) => (units ? part + items[i].cost * units : part), 0),
    ),
  );
}

function totalValue(groups: readonly Group[], spread: Spread): number {
  return sum(
    groups.map(({ items }, g) =>
      spread[g].reduce((part, units, i) => (units ? part + items[i].value * units : part), 0),
    ),
  );
}

/** What changing some groups from one spread to another adds. */
function change(
  groups: readonly Group[],
  open: readonly number[],
  from: Spread,
  to: Spread,
): Pick<Item, "cost" | "value"> {
  let cost = 0;
  let value = 0;
  for (const g of open) {
    const { items } = groups[g];
    for (let i = 0; i < items.length; i++) {
      const units = to[g][i] - from[g][i];
      if (units === 0) continue;
      cost += items[i].cost * units;
      value += items[i].value * units;
    }
  }
  return { cost, value };
}

/** Swaps units from the thrifty spread towards the lavish one for as long as the money lasts. */
function walk(
  groups: readonly Group[],
  thrifty: Spread,
  lavish: Spread,
  money: number,
): Pick<Relaxation, "spread" | "leftOver" | "exchange"> {
  const spread = thrifty.map((units) => [...units]);
  let leftOver = money;
  for (const [group, { items }] of groups.entries()) {
    const [units, target] = [spread[group], lavish[group]];
    for (let from = 0, to = 0; from < items.length && to < items.length;) {
      if (units[from] <= target[from]) from++;
      else if (units[to] >= target[to]) to++;
      else {
        const step = items[to].cost - items[from].cost;
        const wanted = Math.min(units[from] - target[from], target[to] - units[to]);
        const swapped = step > 0 ? Math.min(wanted, Math.floor(leftOver / step)) : wanted;
        units[from] -= swapped;
        units[to] += swapped;
        leftOver = Math.max(0, leftOver - swapped * step);
        if (swapped < wanted) return { spread, leftOver, exchange: { group, from, to } };
      }
    }
  }
  return { spread, leftOver, exchange: null };
}

/** Null if not even the cheapest spread is affordable. */
export function relax({ groups, money, value }: Remainder): Relaxation | null {
  let lavish: Spread = groups.map((group) => fill(group, byValue));
  const spare = money - totalCost(groups, lavish);
  if (spare >= 0) {
    return {
      spread: lavish,
      value: value + totalValue(groups, lavish),
      leftOver: 0,
      budgetDual: 0,
      exchange: null,
    };
  }
  let thrifty: Spread = groups.map((group) => fill(group, byCost));
  let leftOver = money - totalCost(groups, thrifty);
  if (leftOver < 0) return null;

  // Close in from both sides on the dual price at which an affordable and an unaffordable spread are equally good.
  let open = indices(groups.length);
  let budgetDual = 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    // A group that is spread alike at two dual prices is spread so at every dual price between them.
    open = open.filter((g) => thrifty[g].some((units, i) => units !== lavish[g][i]));
    const { cost: span, value: loss } = change(groups, open, thrifty, lavish);
    if (span <= 0) break;
    budgetDual = Math.max(0, -loss / span);
    const between = [...thrifty];
    for (const g of open) between[g] = fill(groups[g], atBudgetDual(budgetDual));
    const extra = change(groups, open, thrifty, between).cost;
    if (extra <= 0 || extra >= span) break;
    if (extra > leftOver) lavish = between;
    else [thrifty, leftOver] = [between, leftOver - extra];
  }

  const walked = walk(groups, thrifty, lavish, leftOver);
  return { ...walked, value: value + totalValue(groups, walked.spread), budgetDual };
}
