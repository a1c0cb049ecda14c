import { groupBy, sum } from "../../method/lists";
import { clausesOf, stepsOf, type Offer, type Tender } from "../../method/tender";
import { valuationOf, type Valuation } from "../../method/value";
import type { Award, Line, Order, Purchase } from "../plan";
import { exceeds, tidy, unitsIn } from "./tally";

/** Units charged at one price. `from` is the unit from which that price holds: 1 or less for the list price. */
export interface Charge {
  readonly from: number;
  readonly price: number;
  readonly quantity: number;
}

export interface Pricing {
  chargesFor(offer: number, quantity: number): Charge[];
  /** The steps in one unit of an offer's product. */
  stepsAt(offer: number): number;
  price(purchase: Purchase): Order;
}

function awarding(tender: Tender): (vendor: string, lines: readonly Line[]) => Award {
  const [fixedCosts, waivedFrom] = (["Fixed cost", "Waived from"] as const).map(
    (kind) => new Map(clausesOf(tender, kind).map(({ vendor, value }) => [vendor, value])),
  );
  const rebates = groupBy(
    clausesOf(tender, "Rebates").sort((a, b) => b.from - a.from),
    ({ vendor }) => vendor,
  );
  return (vendor, lines) => {
    const spend = tidy(sum(lines.map(({ cost }) => cost)));
    const reaches = (amount = Infinity): boolean => !exceeds(amount, spend);
    const fee = fixedCosts.get(vendor) ?? 0;
    const waived = reaches(waivedFrom.get(vendor)) ? fee : 0;
    const rebateShare = rebates.get(vendor)?.find(({ from }) => reaches(from))?.share ?? 0;
    const rebate = tidy(spend * rebateShare);
    return { vendor, units: unitsIn(lines), spend, fixedCost: fee - waived, waived, rebate, rebateShare };
  };
}

/** What a vendor gets. */
export function paidFor({ spend, fixedCost, rebate }: Award): number {
  return spend + fixedCost - rebate;
}

export function scaledCostOf({ awards }: Order, scaleOf: (vendor: string) => number): number {
  return sum(awards.map((award) => paidFor(award) / scaleOf(award.vendor)));
}

/** Prices purchases straight from the tender. Every figure that a user sees comes from here, none from a solver. */
export function pricingOf(tender: Tender, valuation: Valuation = valuationOf(tender)): Pricing {
  const { offers } = tender;
  const discounts = groupBy(
    clausesOf(tender, "Discounts").sort((a, b) => a.from - b.from),
    ({ offer }) => offer,
  );
  const types = new Map(tender.discountTypes?.map(({ vendor, type }) => [vendor, type]));
  const steps = new Map(tender.products.map((product) => [product.name, stepsOf(product)]));
  const stepsAt = (offer: number): number => steps.get(offers[offer].product) ?? 1;
  const awardTo = awarding(tender);

  function chargesFor(offer: number, quantity: number): Charge[] {
    const { vendor, price: listPrice } = offers[offer];
    const perUnit = stepsAt(offer);
    const prices = [{ from: 1 / perUnit, price: listPrice }, ...(discounts.get(offer) ?? [])];
    const reached = prices.filter(({ from }) => !exceeds(from, quantity));
    if ((types.get(vendor) ?? tender.settings.discountType) === "all units") {
      return reached.slice(-1).map(({ from, price }) => ({ from, price, quantity }));
    }
    return reached
      .map(({ from, price }, r) => {
        const until = reached[r + 1]?.from ?? quantity + 1 / perUnit;
        return { from, price, quantity: Math.round((until - from) * perUnit) / perUnit };
      })
      .filter((charge) => charge.quantity > 0);
  }

  function lineFor(offer: number, quantity: number): Line {
    const { product, brand, vendor, price } = offers[offer];
    const charges = discounts.has(offer) ? chargesFor(offer, quantity) : null;
    const cost = charges ? sum(charges.map((charge) => charge.price * charge.quantity)) : price * quantity;
    return { offer, product, brand, vendor, quantity, cost: tidy(cost) };
  }

  function price(purchase: Purchase): Order {
    const lines = [...purchase]
      .filter(([, quantity]) => quantity !== 0)
      .map(([offer, quantity]) => lineFor(offer, quantity))
      .sort((a, b) => a.offer - b.offer);
    const awards = [...groupBy(lines, ({ vendor }) => vendor)].map(([vendor, own]) => awardTo(vendor, own));
    const total = (figureOf: (offer: Offer) => number): number =>
      sum(lines.map(({ offer, quantity }) => quantity * figureOf(offers[offer])));
    const worthOf = ({ product }: Offer): number => valuation.references.get(product) ?? 0;
    return {
      lines,
      awards,
      cost: tidy(sum(awards.flatMap(({ spend, fixedCost, rebate }) => [spend, fixedCost, -rebate]))),
      performance: total(({ performance }) => performance),
      quality: total((offer) => worthOf(offer) * valuation.qualityOf(offer)) / total(worthOf) || 0,
      shortfall: total(valuation.shortfallOf),
      units: unitsIn(lines),
    };
  }

  return { chargesFor, stepsAt, price };
}
