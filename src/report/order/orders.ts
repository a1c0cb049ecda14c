import { distinct, groupBy, sum } from "../../method/lists";
import { clausesOf, type Offer, type Product, type Tender } from "../../method/tender";
import { compareNames, formatMoney, formatShare } from "../../method/words";
import { pricingOf, type Charge } from "../../planning/model/pricing";
import { unitsIn } from "../../planning/model/tally";
import type { Award, Order } from "../../planning/plan";

/** An offer's units at one price. */
export interface OrderLine extends Charge {
  readonly offer: Offer;
  readonly product: Product;
  readonly amount: number;
  /** On the offer's first line: all of its units as packs. */
  readonly packs?: { readonly count: number; readonly size: number };
  /** On one of the product's lines: what is bought beyond the need. */
  readonly surplus?: number;
}

/** What stands under a vendor's lines, such as a fixed cost, a rebate or tax. */
export interface Term {
  readonly label: string;
  readonly amount: number;
  /** What it is a share of. */
  readonly base?: number;
  readonly isFreight?: boolean;
}

/** Every amount is in whole cents, and the total is their sum, as on the vendor's invoice. */
export interface VendorOrder {
  readonly vendor: string;
  readonly lines: readonly OrderLine[];
  readonly terms: readonly Term[];
  readonly total: number;
}

/** Half a cent rounds away from 0, also where floating point holds 1.005 as 1.00499…. */
export function toCents(amount: number): number {
  return (Math.sign(amount) * Math.round(Math.abs(amount) * 100 * (1 + 4 * Number.EPSILON))) / 100 || 0;
}

export function totalOf(parts: readonly { readonly amount: number }[]): number {
  return toCents(sum(parts.map(({ amount }) => amount)));
}

/** Whether quantities of these products may be added. A bid table that names no units still has unlike ones. */
export function haveOneUnit({ isBidTable }: Tender, products: readonly Product[]): boolean {
  const units = distinct(products.map(({ unit = "" }) => unit.toLowerCase()));
  return units.length === 1 && (units[0] !== "" || !isBidTable);
}

/** Lots in their order of first appearance, each with its members in theirs. */
export function byLot<Item extends { readonly product: Product }>(items: readonly Item[]): Map<string, Item[]> {
  return groupBy(items, ({ product }) => product.lot ?? "");
}

/** Under its lot's heading, a line can do without the lot's name that makes its own unique. */
export function nameWithinLot({ name, lot }: Product): string {
  return lot && name.endsWith(` (${lot})`) ? name.slice(0, -lot.length - 3) : name;
}

function termsOf({ spend, fixedCost, waived, rebate, rebateShare, packages }: Award): Term[] {
  return [
    { label: "Fixed cost", amount: fixedCost + waived, isFreight: true },
    { label: "Fixed cost waived", amount: -waived, isFreight: true },
    { label: `Rebate of ${formatShare(rebateShare)}`, amount: -rebate, base: spend },
    ...packages.map((one) => ({
      label: `${one.lot}: package discount of ${formatShare(one.share)}`,
      amount: -one.amount,
      base: one.spend,
    })),
  ]
    .filter(({ amount }) => amount !== 0)
    .map((term) => ({ ...term, amount: toCents(term.amount) }));
}

export function describeTerm({ label, base }: Term): string {
  return base === undefined ? label : `${label} on ${formatMoney(base)}`;
}

function linesOf(tender: Tender, order: Order): OrderLine[] {
  const { chargesFor } = pricingOf(tender);
  const packSizes = new Map(clausesOf(tender, "Pack size").map(({ offer, value }) => [offer, value]));
  const bought = groupBy(order.lines, ({ product }) => product);
  return tender.products.flatMap((product) => {
    const own = bought.get(product.name) ?? [];
    // Under the paper's objective, units above the Min are bought on purpose.
    const over = tender.settings.objective === "paper" ? 0 : unitsIn(own) - product.min;
    const roundedUp = own.findLast(({ offer }) => packSizes.has(offer)) ?? own.at(-1);
    return own.flatMap((line) => {
      const size = packSizes.get(line.offer);
      return chargesFor(line.offer, line.quantity).map(({ from, price, quantity }, step) => ({
        from,
        price,
        quantity,
        offer: tender.offers[line.offer],
        product,
        amount: toCents(price * quantity),
        packs: size && step === 0 ? { count: line.quantity / size, size } : undefined,
        surplus: line === roundedUp && step === 0 && over > 1e-12 * product.min ? Number(over.toFixed(8)) : undefined,
      }));
    });
  });
}

function splitByVendor(tender: Tender, order: Order): VendorOrder[] {
  const byVendor = groupBy(linesOf(tender, order), ({ offer }) => offer.vendor);
  return order.awards
    .toSorted((a, b) => compareNames(a.vendor, b.vendor))
    .map((award) => {
      const [lines, terms] = [byVendor.get(award.vendor) ?? [], termsOf(award)];
      return { vendor: award.vendor, lines, terms, total: totalOf([...lines, ...terms]) };
    });
}

// Several sheets ask about the same plan.
const known = new WeakMap<Order, { readonly tender: Tender; readonly orders: readonly VendorOrder[] }>();

/** A plan as one order for each vendor, by name. */
export function ordersOf(tender: Tender, order: Order): readonly VendorOrder[] {
  const last = known.get(order);
  const orders = last?.tender === tender ? last.orders : splitByVendor(tender, order);
  known.set(order, { tender, orders });
  return orders;
}

/** What the rounded orders lack of the plan's exact cost. */
export function roundingOf(orders: readonly VendorOrder[], { cost }: Order): number {
  return toCents(toCents(cost) - sum(orders.map(({ total }) => total)));
}
