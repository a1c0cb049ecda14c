import type { Award, Line, Order } from "../plan";

/** An order's quantities, looked up in the ways that the audit needs. */
export interface Tally {
  readonly lines: readonly Line[];
  readonly ofOffer: ReadonlyMap<number, number>;
  readonly ofProduct: ReadonlyMap<string, number>;
  readonly ofVendor: ReadonlyMap<string, Award>;
}

export function tally({ lines, awards }: Order): Tally {
  const ofOffer = new Map<number, number>();
  const ofProduct = new Map<string, number>();
  for (const { offer, product, quantity } of lines) {
    ofOffer.set(offer, quantity);
    ofProduct.set(product, (ofProduct.get(product) ?? 0) + quantity);
  }
  return { lines, ofOffer, ofProduct, ofVendor: new Map(awards.map((award) => [award.vendor, award])) };
}

/** Over the limit by more than the rounding of a long sum. */
export function exceeds(amount: number, limit: number): boolean {
  return amount > limit * (1 + 1e-14);
}
