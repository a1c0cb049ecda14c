import { groupBy } from "../method/lists";
import { clausesOf, type Tender } from "../method/tender";
import { counted, formatNumber } from "../method/words";
import type { Plan } from "../planning/plan";
import { chosenPlan } from "../planning/planTender";
import { pricingOf } from "../planning/model/pricing";
import { SheetBuilder, widthFor, widthForAmount } from "./builder";
import { FORMATS } from "./look";
import { describeStatus } from "./phrases";
import type { Result } from "./result";
import type { Sheet, Value } from "./sheet";

export const ORDER_SHEET = "Result Order";

/** A printed line: an offer's units at one price, or a fixed cost or a total. */
interface Item {
  readonly product: string;
  readonly vendor?: string;
  readonly brand?: string;
  readonly step?: string;
  readonly packs?: string;
  readonly quantity?: number;
  readonly price?: number;
  readonly amount: number;
}

interface Column {
  readonly title: string;
  readonly key: keyof Item;
  readonly format: string;
  readonly width: number;
}

function itemsOf(tender: Tender, { lines }: Plan): Item[] {
  const { chargesFor } = pricingOf(tender);
  const packSizes = new Map(clausesOf(tender, "Pack size").map(({ offer, value }) => [offer, value]));
  return lines.flatMap(({ offer, product, brand, vendor, quantity, cost }) => {
    const size = packSizes.get(offer);
    return chargesFor(offer, quantity).map((charge, step, charges): Item => ({
      product,
      brand,
      vendor,
      step:
        charge.from > 1 || charge.price !== tender.offers[offer].price
          ? `from unit ${formatNumber(charge.from)}`
          : undefined,
      packs: size && step === 0 ? `${formatNumber(quantity / size)} × ${formatNumber(size)}` : undefined,
      quantity: charge.quantity,
      price: charge.price,
      amount: charges.length === 1 ? cost : charge.price * charge.quantity,
    }));
  });
}

/** With fractions of a cent, rounded lines would not add up to the printed total. */
function decimalsFor(amounts: readonly number[]): number {
  const shows = (decimals: number): boolean =>
    amounts.every((amount) => Math.abs(Number(amount.toFixed(decimals)) - amount) <= 1e-13 * amount);
  return [2, 4].find(shows) ?? 6;
}

function columnsFor(items: readonly Item[], plan: Plan): Column[] {
  const text = (title: string, key: "brand" | "step" | "packs"): Column[] =>
    items.some((item) => item[key])
      ? [
          {
            title,
            key,
            format: FORMATS.words,
            width: widthFor(
              items.map((item) => item[key] ?? ""),
              14,
            ),
          },
        ]
      : [];
  const money = (title: string, key: "price" | "amount", amounts: number[]): Column => {
    const decimals = decimalsFor(amounts);
    return { title, key, format: `#,##0.${"0".repeat(decimals)}`, width: widthForAmount(plan.cost, 14, decimals) };
  };
  const labels = [...items.map(({ product }) => product), ...plan.awards.map(({ vendor }) => `Total for ${vendor}`)];
  return [
    { title: "Product", key: "product", format: FORMATS.words, width: widthFor(labels, 30) },
    ...text("Brand", "brand"),
    ...text("Packs", "packs"),
    ...text("Discount", "step"),
    { title: "Quantity", key: "quantity", format: FORMATS.count, width: widthForAmount(plan.units, 12, 0) },
    money(
      "Unit price",
      "price",
      items.map(({ price }) => price ?? 0),
    ),
    money("Amount", "amount", [...items.map(({ amount }) => amount), ...plan.awards.map(({ fixedCost }) => fixedCost)]),
  ];
}

/** The chosen plan as a purchase order for each vendor. */
export function orderSheet({ tender, planning }: Result): Sheet {
  const plan = chosenPlan(tender, planning.plans);
  const items = itemsOf(tender, plan);
  const columns = columnsFor(items, plan);
  const formats = columns.map(({ format }) => format);
  const cellsOf = (item: Item): Value[] => columns.map(({ key }) => (item[key] === "" ? null : (item[key] ?? null)));

  const sheet = new SheetBuilder(
    ORDER_SHEET,
    columns.map(({ width }) => width),
    "Purchase orders",
  );
  const size = `${counted(plan.units, "unit")} from ${counted(plan.awards.length, "vendor")}`;
  sheet.note(
    `The plan at λ = ${formatNumber(plan.lambda)} (${describeStatus(plan)}): ${size}. Amounts are in the currency of the prices.`,
  );
  sheet.gap();
  sheet.freezeThroughNextRow();
  sheet.header(
    columns.map(({ title }) => title),
    formats,
  );
  const byVendor = groupBy(items, ({ vendor }) => vendor);
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const { vendor, units, spend, fixedCost } of [...plan.awards].sort((a, b) => compare(a.vendor, b.vendor))) {
    sheet.heading(vendor);
    for (const item of byVendor.get(vendor) ?? []) sheet.row("body", cellsOf(item), formats);
    if (fixedCost > 0) sheet.row("body", cellsOf({ product: "Fixed cost", amount: fixedCost }), formats);
    sheet.row(
      "total",
      cellsOf({ product: `Total for ${vendor}`, quantity: units, amount: spend + fixedCost }),
      formats,
    );
  }
  sheet.gap();
  sheet.row("chosen", cellsOf({ product: "Total of all orders", quantity: plan.units, amount: plan.cost }), formats);
  return sheet.build();
}
