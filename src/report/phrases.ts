import type { Tender } from "../method/tender";
import { formatMoney } from "../method/words";
import type { Plan } from "../planning/plan";

export const ROUNDING = "Rounding of the lines to cents";

export function describeStatus({ status, gap, moneyGap }: Pick<Plan, "status" | "gap" | "moneyGap">): string {
  if (status === "optimal") return "optimal";
  if (moneyGap === null || !Number.isFinite(moneyGap)) return `feasible, gap ${Number((100 * gap).toPrecision(2))}%`;
  // Rounded up, so that "at most" stays true.
  const atMost = moneyGap < 100 ? Math.ceil(100 * moneyGap) / 100 : Math.ceil(moneyGap);
  return `feasible, at most ${formatMoney(atMost)} from the best`;
}

/** `label` is a kind of rule, or a row of Award_Rules as a sentence. */
export function describeLifted(label: string): string {
  return /^(At least|At most|Exactly|From) /.test(label) ? `Without "${label}"` : `Without ${label}`;
}

export function describeCurrency({ currency }: Tender): string {
  return `Amounts are in ${currency ?? "the currency of the prices"}.`;
}
