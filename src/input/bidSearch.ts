import type { Block } from "./cells/cells";
import type { Located } from "./locate";

/** How much of the top left of a sheet's used cells is enough to tell whether it may hold a bid table. */
export const GLANCE = { rows: 80, columns: 60 } as const;

const RESULT_SHEET = /^Result (Summary|Comparison|Plans|Totals|Order|Weights|Scores|Scenarios|Award|Debrief)\b/;

/** Of the visible sheets, those that a host has to glance at. None where a named input gives the prices. */
export function sheetsToSearch({ found, broken }: Located, visible: readonly string[]): string[] {
  // The paper has 13 tables, and a PDF converter numbers its sheets in the same way.
  const isConverted = visible.some((name) => Number(/^table[\s_]+(\d+)$/i.exec(name)?.[1]) > 13);
  const named = found.filter(({ kind, name }) => !(isConverted && kind === "sheet" && /\d$/.test(name)));
  const inputs = [...named.map(({ input }) => input), ...broken];
  const hasPrices = inputs.some((input) => input === "Offers" || input === "Prices" || input === "Bids");
  return hasPrices ? [] : visible.filter((name) => !RESULT_SHEET.test(name));
}

/** The rest of a small sheet costs next to nothing, so it is read whatever its top left looks like. */
export function isSmall({ rows }: Block): boolean {
  return rows.length < GLANCE.rows;
}
