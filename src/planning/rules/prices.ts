import { distinct, groupBy } from "../../method/lists";
import { clausesOf, type Clause, type Tender } from "../../method/tender";
import type { Band, Tariff } from "../model/model";

/** By offer: what any quantity costs, in steps of which `steps` make a unit. */
export function bandsOf(tender: Tender): (offer: number, steps: number) => Band[] {
  const discounts = groupBy(
    clausesOf(tender, "Discounts").sort((a, b) => a.from - b.from),
    ({ offer }) => offer,
  );
  const types = new Map(tender.discountTypes?.map(({ vendor, type }) => [vendor, type]));
  return (offer, steps) => {
    const { vendor, price: listPrice } = tender.offers[offer];
    const bands = [{ from: 1, to: Infinity, price: listPrice / steps, surcharge: 0 }];
    const own = discounts.get(offer);
    if (!own) return bands;
    const isIncremental = (types.get(vendor) ?? tender.settings.discountType) === "incremental";
    for (const discount of own) {
      const last = bands[bands.length - 1];
      const [from, price] = [Math.round(discount.from * steps), discount.price / steps];
      // What the units of earlier bands cost above this band's price.
      const surcharge = isIncremental ? last.surcharge + (last.price - price) * (from - 1) : 0;
      last.to = from - 1;
      bands.push({ from, to: Infinity, price, surcharge });
    }
    return bands;
  };
}

type VendorPrice = Clause<"Fixed cost" | "Waived from" | "Rebates">;

/** Less than the finest amount that two spends differ by. */
function justBelow(spend: number): number {
  return spend - Math.min(5e-5, 1e-6 * spend);
}

/** By vendor: what any spend costs. */
export function tariffsOf(tender: Tender): (vendor: string) => Tariff[] {
  const kinds = ["Fixed cost", "Waived from", "Rebates"] as const;
  const byVendor = groupBy(
    kinds.flatMap((kind): VendorPrice[] => clausesOf(tender, kind)),
    ({ vendor }) => vendor,
  );
  return (vendor) => {
    const own = { clauses: byVendor.get(vendor) ?? [] };
    const fee = clausesOf(own, "Fixed cost")[0]?.value ?? 0;
    const waivedFrom = fee > 0 ? clausesOf(own, "Waived from").map(({ value }) => value) : [];
    const rebates = clausesOf(own, "Rebates").sort((a, b) => a.from - b.from);
    const starts = distinct([0, ...waivedFrom, ...rebates.map(({ from }) => from)]).sort((a, b) => a - b);
    const tariffs = starts.map((from) => ({
      from,
      factor: 1 - (rebates.findLast((rebate) => rebate.from <= from)?.share ?? 0),
      fee: from >= waivedFrom[0] ? 0 : fee,
    }));
    // No plan wants to stay on a dearer tariff, so one has to end only where the rebate falls.
    return tariffs.map((tariff) => {
      const dearer = tariffs.find(({ from, factor }) => from > tariff.from && factor > tariff.factor);
      return { ...tariff, to: dearer ? justBelow(dearer.from) : Infinity };
    });
  };
}
