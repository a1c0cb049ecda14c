// Shares no code with the planner: it tries every purchase, and prices it unit by unit.
import type { Tender } from "../../src/method/tender";

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
const over = (amount: number, limit: number) => amount > limit + 1e-14 * limit;

function costOfLine({ offers, clauses, settings, discountTypes }: Tender, offer: number, quantity: number) {
  const steps = clauses
    .filter((clause) => clause.rule === "Discounts" && clause.offer === offer)
    .sort((a, b) => b.from - a.from);
  const type = discountTypes?.find(({ vendor }) => vendor === offers[offer].vendor)?.type ?? settings.discountType;
  const priceAt = (unit) => steps.find(({ from }) => from <= unit)?.price ?? offers[offer].price;
  return total(Array.from({ length: quantity }, (_, unit) => priceAt(type === "incremental" ? unit + 1 : quantity)));
}

function breaksLimit({ products }: Tender, { measure, atLeast, atMost, vendors, each, within }, lines) {
  const lotOf = (name) => products.find((product) => product.name === name).lot ?? `own ${name}`;
  const scopeOf = (name) =>
    ({ "whole tender": "all", "each lot": lotOf(name), "each product": name })[within] ??
    (within.members.includes(name) ? "all" : null);
  const counted = products.filter(({ max }) => max > 0 || !String(within).startsWith("each"));
  return counted.some(({ name }) => {
    if (scopeOf(name) === null) return false;
    const there = lines.filter(({ product }) => scopeOf(product) === scopeOf(name));
    const theirs = there.filter(({ vendor }) => vendors?.members.includes(vendor) ?? true);
    const amount = (some) => total(some.map((line) => (measure.includes("spend") ? line.cost : line.quantity)));
    const whole = measure.includes("share") ? amount(there) : 1;
    return (each ? theirs.map(({ vendor }) => theirs.filter((line) => line.vendor === vendor)) : [theirs]).some(
      (own) => {
        const kinds = { vendors: own.map(({ vendor }) => vendor), lots: own.map(({ product }) => lotOf(product)) }[
          measure
        ];
        const figure = kinds ? new Set(kinds).size : amount(own);
        return over(figure, atMost * whole) || over(atLeast * whole, figure);
      },
    );
  });
}

/** For one unit: the quality forgone in money, or minus the performance. */
function shortfallOf({ offers, products, settings }: Tender, { product, performance }) {
  if (settings.objective === "paper") return -performance;
  const prices = offers.flatMap((o) => (o.product === product ? [o.price] : [])).sort((a, b) => a - b);
  const median = (prices[Math.floor((prices.length - 1) / 2)] + prices[Math.ceil((prices.length - 1) / 2)]) / 2;
  const top = Math.max(1, ...offers.map((o) => o.performance));
  return (products.find(({ name }) => name === product).baseline ?? median) * (1 - performance / top);
}

/** Null if the quantities break anything but the budget. */
export function evaluate(tender: Tender, quantities: number[]) {
  const { offers, products, clauses } = tender;
  const units = (wanted) => total(quantities.filter((_, i) => wanted(offers[i])));
  if (quantities.some((n, i) => n > offers[i].stock)) return null;
  if (
    products.some(
      ({ name, min, max }) => units((o) => o.product === name) < min || units((o) => o.product === name) > max,
    )
  )
    return null;
  const unitsAt = (vendor) => units((o) => o.vendor === vendor);
  const spendAt = (vendor) =>
    total(quantities.map((n, i) => (offers[i].vendor === vendor ? costOfLine(tender, i, n) : 0)));
  const used = [...new Set(offers.map((o) => o.vendor))].filter((vendor) => unitsAt(vendor) > 0);
  const lines = offers.flatMap((o, i) =>
    quantities[i] > 0 ? [{ ...o, quantity: quantities[i], cost: costOfLine(tender, i, quantities[i]) }] : [],
  );
  const broken = {
    "Min vendors": ({ value }) => used.length < value,
    "Max vendors": ({ value }) => used.length > value,
    "Max vendor share": ({ value }) =>
      offers.some(({ product, vendor }) =>
        over(
          units((o) => o.product === product && o.vendor === vendor),
          value * units((o) => o.product === product),
        ),
      ),
    "Min spend": ({ vendor, value }) => used.includes(vendor) && over(value, spendAt(vendor)),
    "Max spend": ({ vendor, value }) => over(spendAt(vendor), value),
    "Max units": ({ vendor, value }) => unitsAt(vendor) > value,
    "Required vendor": ({ vendor }) => !used.includes(vendor),
    "Excluded vendor": ({ vendor }) => used.includes(vendor),
    Limit: (limit) => breaksLimit(tender, limit, lines),
    "Min order": ({ offer, value }) => quantities[offer] > 0 && quantities[offer] < value,
    "Pack size": ({ offer, value }) => quantities[offer] % value > 0,
  };
  // The named limits are checked as they are defined, and not as the Limit that they are read into.
  if (clauses.some((clause) => (broken[clause.source] ?? broken[clause.rule])?.(clause))) return null;

  const paidTo = (vendor) => {
    const own = (rule) => clauses.filter((clause) => clause.rule === rule && clause.vendor === vendor);
    const reaches = (amount) => !over(amount, spendAt(vendor));
    const rebate = own("Rebates")
      .filter(({ from }) => reaches(from))
      .sort((a, b) => b.from - a.from)[0];
    const fee = own("Waived from").some(({ value }) => reaches(value)) ? 0 : (own("Fixed cost")[0]?.value ?? 0);
    return spendAt(vendor) * (1 - (rebate?.share ?? 0)) + fee;
  };
  const scaleOf = (vendor) =>
    tender.settings.objective === "best value"
      ? 1
      : Math.max(
          ...offers.filter((o) => tender.settings.scaling === "overall" || o.vendor === vendor).map((o) => o.price),
        ) || 1;
  const shortfall = total(lines.map((line) => line.quantity * shortfallOf(tender, line)));
  const scaled = total(used.map((vendor) => paidTo(vendor) / scaleOf(vendor)));
  return {
    cost: total(used.map(paidTo)),
    shortfall,
    objectiveAt: (lambda) => (1 - lambda) * scaled + lambda * shortfall,
  };
}

/** Every purchase that obeys the rules, whatever it costs. */
export function allPurchases(tender: Tender) {
  let partial: number[][] = [[]];
  for (const { product, stock } of tender.offers) {
    const { max } = tender.products.find(({ name }) => name === product);
    partial = partial.flatMap((before) => {
      const room = max - total(before.filter((_, i) => tender.offers[i].product === product));
      return Array.from({ length: Math.min(stock, room) + 1 }, (_, n) => [...before, n]);
    });
  }
  return partial.map((quantities) => evaluate(tender, quantities)).filter(Boolean);
}

export const affordable = (purchases, budget) => purchases.filter(({ cost }) => !over(cost, budget ?? Infinity));
