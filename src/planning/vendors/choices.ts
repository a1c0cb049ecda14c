import { isSingleAward } from "../../method/limit";
import { covers, NO_TERMS, type Constraint, type Model, type Seller, type Tariff } from "../model/model";
import type { Order } from "../plan";

/** Where a vendor stands: unused (null), or on a tariff. */
export type VendorState = Tariff | null;

/** What a search over vendors has to decide. */
export interface Choices {
  /** By vendor. */
  readonly states: readonly (readonly VendorState[])[];
  /** The limits on how many vendors the whole tender has. */
  readonly counts: readonly Constraint[];
}

export function choicesOf({ needs, sellers, constraints }: Model): Choices {
  const counts = constraints.filter((one) => one.measure === "vendors" && !one.each && one.needs.size === needs.length);
  const isSelling = sellers.map(() => false);
  for (const { supplies } of needs) for (const { vendor } of supplies) isSelling[vendor] = true;
  const states = sellers.map(({ tariffs, isRequired, lumpSum }, vendor): readonly VendorState[] => {
    if (!isSelling[vendor]) return isRequired ? [] : [null];
    // A vendor that costs nothing and counts for nothing can stay on its first tariff with a spend of 0.
    const isFree =
      tariffs[0].fee + tariffs[0].from === 0 && lumpSum === 0 && !counts.some((count) => covers(count, vendor));
    return isRequired || isFree ? tariffs : [null, ...tariffs];
  });
  return { states, counts };
}

export function isOpen({ states }: Choices): boolean {
  return states.some((own) => own.length > 1);
}

/** The model with each vendor's state decided, by its index among the vendor's. Null if that breaks a count. */
export function decided(model: Model, { states, counts }: Choices, picks: readonly number[]): Model | null {
  const picked = picks.map((pick, vendor) => states[vendor][pick]);
  const isKept = counts.every((count) => {
    const used = picked.filter((state, vendor) => state && covers(count, vendor)).length;
    return used >= count.atLeast && used <= count.atMost;
  });
  if (!isKept) return null;
  const sellers = model.sellers.map((seller, vendor): Seller => {
    const tariff = picked[vendor];
    if (!tariff) return { ...seller, ...NO_TERMS };
    const isRequired = seller.isRequired || tariff.from > 0 || states[vendor][0] === null;
    return { ...seller, tariffs: [tariff], isRequired };
  });
  // Lump sums are counted in the assignments of a single award, so that has to stay.
  const staysOpen = (constraint: Constraint): boolean =>
    !counts.includes(constraint) || (model.lumpSums.length > 0 && isSingleAward(constraint));
  return {
    ...model,
    needs: picked.every(Boolean)
      ? model.needs
      : model.needs.map((need) => ({ ...need, supplies: need.supplies.filter(({ vendor }) => picked[vendor]) })),
    sellers,
    constraints: model.constraints.filter(staysOpen),
    lumpSums: model.lumpSums.filter(({ vendor }) => picked[vendor]),
  };
}

/** The states that an order puts the vendors on. */
export function picksOf({ sellers }: Model, { states }: Choices, { awards }: Order): number[] {
  const spends = new Map(awards.map(({ vendor, spend }) => [vendor, spend]));
  return states.map((own, vendor) => {
    const spend = spends.get(sellers[vendor].name) ?? -1;
    return Math.max(
      0,
      own.findLastIndex((tariff) => tariff !== null && tariff.from <= spend),
    );
  });
}
