import { groupBy, sum } from "../../method/lists";
import type { Award, Line, Order } from "../plan";

/** An order's quantities, looked up in the ways that the audit needs. */
export interface Tally {
  readonly linesOf: ReadonlyMap<string, readonly Line[]>;
  readonly ofOffer: ReadonlyMap<number, number>;
  readonly ofProduct: ReadonlyMap<string, number>;
  readonly ofVendor: ReadonlyMap<string, Award>;
}

export function tally({ lines, awards }: Order): Tally {
  const linesOf = groupBy(lines, ({ product }) => product);
  const [ofOffer, ofProduct] = [new Map<number, number>(), new Map<string, number>()];
  lines.forEach(({ offer, quantity }) => ofOffer.set(offer, quantity));
  linesOf.forEach((own, product) => ofProduct.set(product, unitsIn(own)));
  return { linesOf, ofOffer, ofProduct, ofVendor: new Map(awards.map((award) => [award.vendor, award])) };
}

export function isSameOrder({ lines: a }: Pick<Order, "lines">, { lines: b }: Pick<Order, "lines">): boolean {
  return (
    a.length === b.length && a.every(({ offer, quantity }, i) => offer === b[i].offer && quantity === b[i].quantity)
  );
}

/** 3 × 0.1 is 0.3, not 0.30000000000000004. A figure that really has more decimals keeps them. */
export function tidy(figure: number, decimals = 4): number {
  const ticks = 10 ** decimals;
  const rounded = Math.round(figure * ticks) / ticks;
  return Math.abs(rounded - figure) <= 4e-16 * Math.abs(figure) ? rounded : figure;
}

export function unitsIn(lines: readonly Line[]): number {
  const units = sum(lines.map(({ quantity }) => quantity));
  return Number.isInteger(units) ? units : tidy(units, 6);
}

/** Over the limit by more than the rounding of a long sum. */
export function exceeds(amount: number, limit: number): boolean {
  return amount > limit * (1 + 1e-14);
}

export function isMultiple(quantity: number, size: number): boolean {
  return Math.abs(quantity - Math.round(quantity / size) * size) <= 4e-16 * Math.abs(quantity);
}
