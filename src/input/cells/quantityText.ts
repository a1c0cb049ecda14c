import type { Cell } from "./cells";
import { isUnit, unitOf } from "./units";

/** A quantity that was typed with its unit, such as "500 kg". Null for any other cell. */
export function splitQuantity(cell: Cell): { readonly count: string; readonly unit: string } | null {
  const parts = typeof cell === "string" ? /^\s*(\d(?:[\d.,' ]*\d)?)\s*(\p{L}.*)$/u.exec(cell) : null;
  return parts && isUnit(parts[2]) ? { count: parts[1], unit: parts[2].trim() } : null;
}

/** A line that is priced as a whole has the quantity 1, even if none is written. */
export function isLumpSum(cell: Cell): boolean {
  return typeof cell === "string" && unitOf(cell).kind === "lump sum";
}
