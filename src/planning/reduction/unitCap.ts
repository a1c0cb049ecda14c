import { largest, sum } from "../../method/lists";
import { marginOf, type Margin } from "./margin";
import { isUnbought, itemWith, type Item, type Remainder } from "./remainder";

const MAX_ROUNDS = 12;

/** A relaxation in which each unit bought also pays a toll. */
interface Tolled {
  readonly toll: number;
  readonly bound: number;
  /** How many units it buys beyond the cap. */
  readonly excess: number;
}

function revalued(remainder: Remainder, valueOf: (item: Item) => number, value: number): Margin {
  const groups = remainder.groups.map(({ items, units }) => ({
    items: items.map((item) => (isUnbought(item) ? item : itemWith(item, { value: valueOf(item) }))),
    units,
  }));
  // Values have no say in what is affordable.
  return marginOf({ ...remainder, groups, value }) as Margin;
}

/** Whether the money ran out on one more unit, as opposed to a better one. */
export function buysPartOfAUnit({ remainder, exchange }: Margin): boolean {
  return (
    exchange !== null &&
    remainder.groups[exchange.group].units > 1 &&
    isUnbought(remainder.groups[exchange.group].items[exchange.from])
  );
}

function unitsIn(margin: Margin): number {
  const { remainder, spread, exchange, leftOver } = margin;
  const { groups } = remainder;
  const whole = sum(groups.flatMap(({ items }, g) => spread[g].filter((_, i) => !isUnbought(items[i]))));
  return exchange && buysPartOfAUnit(margin)
    ? whole + leftOver / groups[exchange.group].items[exchange.to].price
    : whole;
}

/**
 * A bound that knows that the money buys only so many whole units. It matters where performance hardly differs, as in
 * a plain price list: the relaxation then buys part of one unit more, and no search rules that out in good time.
 */
export function boundWithUnitCap(remainder: Remainder): number {
  const cap = Math.floor(1e-6 - revalued(remainder, () => -1, 0).bound * (1 + 1e-12));
  const at = (toll: number): Tolled => {
    const margin = revalued(remainder, ({ value }) => value + toll, remainder.value - toll * cap);
    return { toll, bound: margin.bound, excess: unitsIn(margin) - cap };
  };
  let low = at(0);
  if (low.excess <= 0) return low.bound;
  // At this toll no unit is worth buying.
  let high = at(2 * largest(remainder.groups.flatMap(({ items }) => items.map(({ magnitude }) => magnitude))));
  let best = Math.max(low.bound, high.bound);
  // Every toll gives a true bound. The highest lies where the lines through a toll too low and one too high cross.
  for (let round = 0; round < MAX_ROUNDS && high.excess < 0; round++) {
    const toll =
      (high.bound - low.bound + low.excess * low.toll - high.excess * high.toll) / (low.excess - high.excess);
    if (!(toll > low.toll && toll < high.toll)) break;
    const between = at(toll);
    best = Math.max(best, between.bound);
    if (between.excess > 0) low = between;
    else high = between;
  }
  return best;
}
