import { distinct, largest, sum } from "../method/lists";
import { tally } from "../planning/model/tally";
import { SheetBuilder, widthFor, widthForAmount } from "./builder";
import { FORMATS } from "./look";
import { LAMBDA_LEGEND } from "./phrases";
import type { Result } from "./result";
import type { Sheet } from "./sheet";

const { words, lambda, quietCount, count, quietMoney } = FORMATS;

/** The paper's Table 15, and the spend at each vendor. */
export function totalsSheet({ tender: { products, offers }, planning: { plans } }: Result): Sheet {
  const tallies = plans.map(tally);
  const vendors = distinct(offers.map(({ vendor }) => vendor));
  const [least, most] = [sum(products.map(({ min }) => min)), sum(products.map(({ max }) => max))];
  const width = widthForAmount(largest(plans.map(({ cost, units }) => Math.max(cost, units))), 11);
  const limitWidth = widthForAmount(most, 8, 0);
  const widths = [
    widthFor([...products.map(({ name }) => name), ...vendors], 13),
    ...plans.map(() => width),
    limitWidth,
    limitWidth,
  ];
  const lambdas = plans.map((plan) => plan.lambda);
  const formatsWith = (format: string, ...rest: string[]): string[] => [words, ...plans.map(() => format), ...rest];

  const sheet = new SheetBuilder("Result Totals", widths, "Totals of each plan");
  sheet.note(`Units of each product, then the spend at each vendor. ${LAMBDA_LEGEND}`);
  sheet.gap();
  sheet.freezeThroughNextRow(1);
  sheet.header(["Product", ...lambdas, "Min", "Max"], formatsWith(lambda, count, count));
  const unitFormats = formatsWith(quietCount, count, count);
  for (const { name, min, max } of products) {
    sheet.row("body", [name, ...tallies.map(({ ofProduct }) => ofProduct.get(name) ?? 0), min, max], unitFormats);
  }
  sheet.row("total", ["Units", ...plans.map(({ units }) => units), least, most], unitFormats);

  sheet.heading("Spend at each vendor", plans.length + 1);
  sheet.header(["Vendor", ...lambdas], formatsWith(lambda));
  const moneyFormats = formatsWith(quietMoney);
  for (const vendor of vendors)
    sheet.row("body", [vendor, ...tallies.map(({ ofVendor }) => ofVendor.get(vendor)?.spend ?? 0)], moneyFormats);
  const fixedCosts = plans.map(({ awards }) => sum(awards.map(({ fixedCost }) => fixedCost)));
  if (fixedCosts.some((cost) => cost > 0)) sheet.row("body", ["Fixed costs", ...fixedCosts], moneyFormats);
  sheet.row("total", ["Cost", ...plans.map(({ cost }) => cost)], moneyFormats);
  return sheet.build();
}
