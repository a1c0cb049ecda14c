import type { Block } from "./cells/cells";
import type { Inputs, Located } from "./locate";

/** How much of the top left of a sheet's used cells is enough to tell whether it may hold a bid table. */
export const GLANCE = { rows: 60, columns: 60 } as const;

/** Of the visible sheets, those that a host has to glance at. None where a named input gives the prices. */
export function sheetsToSearch({ found, broken }: Located, visible: readonly string[]): string[] {
  const inputs = [...found.map(({ input }) => input), ...broken];
  const hasPrices = inputs.some((input) => input === "Offers" || input === "Prices" || input === "Bids");
  return hasPrices ? [] : visible.filter((name) => !name.startsWith("Result "));
}

/** Whether a sheet is worth reading whole. `blocks` are the named inputs, which may steer the search. */
export function mayHoldBids(glance: Block, blocks: Inputs["blocks"]): boolean {
  const hasFigures = glance.rows.some((row) => row.some((cell) => typeof cell === "number"));
  return hasFigures || blocks.Column_Roles !== undefined;
}
