import { groupBy, smallest, sum } from "../../method/lists";
import { clausesOf, type Offer, type Tender } from "../../method/tender";
import { valuationOf, type Valuation } from "../../method/value";
import type { Line, Order, Purchase } from "../plan";

/** Units charged at one price. `from` is the unit from which that price holds: 1 for the list price. */
export interface Charge {
  readonly from: number;
  readonly price: number;
  readonly quantity: number;
}

export interface Pricing {
  chargesFor(offer: number, quantity: number): Charge[];
  /** The least that a unit costs on average, at any quantity up to `most`. */
  leastUnitPrice(offer: number, most: number): number;
  price(purchase: Purchase): Order;
}

/** Prices purchases straight from the tender. Every figure that a user sees comes from here, none from a solver. */
export function pricingOf(tender: Tender, valuation: Valuation = valuationOf(tender)): Pricing {
  const discounts = groupBy(
    clausesOf(tender, "Discounts").sort((a, b) => a.from - b.from),
    ({ offer }) => offer,
  );
  const fixedCosts = new Map(clausesOf(tender, "Fixed cost").map(({ vendor, value }) => [vendor, value]));

  function chargesFor(offer: number, quantity: number): Charge[] {
    const steps = [{ from: 1, price: tender.offers[offer].price }, ...(discounts.get(offer) ?? [])];
    const reached = steps.filter(({ from }) => from <= quantity);
    if (tender.settings.discountType === "all units") {
      return reached.slice(-1).map(({ from, price }) => ({ from, price, quantity }));
    }
    return reached
      .map(({ from, price }, step) => ({ from, price, quantity: (reached[step + 1]?.from ?? quantity + 1) - from }))
      .filter((charge) => charge.quantity > 0);
  }

  function costOf(offer: number, quantity: number): number {
    if (!discounts.has(offer)) return tender.offers[offer].price * quantity;
    return sum(chargesFor(offer, quantity).map((charge) => charge.price * charge.quantity));
  }

  function leastUnitPrice(offer: number, most: number): number {
    const steps = discounts.get(offer);
    if (!steps) return tender.offers[offer].price;
    // Within a step the average only rises or only falls, so it is least at the end of one.
    const ends = [...steps.map(({ from }) => from - 1), most].filter((quantity) => quantity >= 1 && quantity <= most);
    return smallest(ends.map((quantity) => costOf(offer, quantity) / quantity));
  }

  function lineFor(offer: number, quantity: number): Line {
    const { product, brand, vendor } = tender.offers[offer];
    return { offer, product, brand, vendor, quantity, cost: tidy(costOf(offer, quantity)) };
  }

  function price(purchase: Purchase): Order {
    const lines = [...purchase]
      .filter(([, quantity]) => quantity !== 0)
      .map(([offer, quantity]) => lineFor(offer, quantity))
      .sort((a, b) => a.offer - b.offer);
    const awards = [...groupBy(lines, ({ vendor }) => vendor)].map(([vendor, own]) => ({
      vendor,
      units: sum(own.map(({ quantity }) => quantity)),
      spend: tidy(sum(own.map(({ cost }) => cost))),
      fixedCost: fixedCosts.get(vendor) ?? 0,
      waived: 0,
      rebate: 0,
      rebateShare: 0,
    }));
    const total = (figureOf: (offer: Offer) => number): number =>
      sum(lines.map(({ offer, quantity }) => quantity * figureOf(tender.offers[offer])));
    const worthOf = ({ product }: Offer): number => valuation.references.get(product) ?? 0;
    return {
      lines,
      awards,
      cost: tidy(sum(awards.flatMap(({ spend, fixedCost }) => [spend, fixedCost]))),
      performance: total(({ performance }) => performance),
      quality: total((offer) => worthOf(offer) * valuation.qualityOf(offer)) / total(worthOf) || 0,
      shortfall: total(valuation.shortfallOf),
      units: sum(awards.map(({ units }) => units)),
    };
  }

  return { chargesFor, leastUnitPrice, price };
}

/** 3 × 0.1 is 0.3, not 0.30000000000000004. An amount that really has more decimals keeps them. */
function tidy(amount: number): number {
  const rounded = Math.round(amount * 1e4) / 1e4;
  return Math.abs(rounded - amount) <= 4e-16 * amount ? rounded : amount;
}
