import { formatNumber } from "../../method/words";
import { quoted, type Entry } from "../cells/cells";
import { isPercentage, type Figures } from "../cells/figures";
import type { Problems } from "../problems";

const IN_PLACE_OF_MONEY = {
  discount:
    "A discount is a share off the price, such as 5%. To give an amount, enter the new price in a column Price.",
  rebate: "A rebate is a share of the spend, such as 3%, and not an amount.",
};

/** 5%, 0.05 and 5 are the same. NaN, with an error, where a figure could be read either way. */
export function shareOff(entry: Entry, what: "discount" | "rebate", figures: Figures, problems: Problems): number {
  const value = figures.required(entry, { what, kind: "measure", max: 100 });
  const hasSign = entry.headers?.some(({ cell }) => typeof cell === "string" && /%|percent|pct/i.test(cell));
  const isMoney = figures.currencyOf(entry) !== "";
  if (isMoney) problems.error(IN_PLACE_OF_MONEY[what], entry.place);
  else if (isPercentage(entry) && value > 1)
    problems.error(`The ${what} cannot be ${formatNumber(value * 100)}%. Enter a share up to 100%.`, entry.place);
  else if (!isPercentage(entry) && (value === 1 || (hasSign && value > 0 && value < 1)))
    problems.error(
      `${quoted(entry.cell)} could be ${formatNumber(value)}% or ${formatNumber(value * 100)}%. Enter it with a percent sign.`,
      entry.place,
    );
  else return value > 1 ? value / 100 : value;
  return NaN;
}
