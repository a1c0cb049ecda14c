import { mentions } from "../lexicon/words";
import type { Cell } from "./cells";
import { parseNumberText, type NumberText } from "./numberText";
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

/** A price that was typed with what it is for, such as "$0.42 / 100" or "6.20 per box". Null for any other cell. */
export function splitPrice(cell: Cell): { readonly amount: string; readonly basis: string } | null {
  const parts = typeof cell === "string" ? /^([^/]*?\d[^/]*?)\s*(?:\/|\b(?:per|je|pro)\s)\s*(.+)$/i.exec(cell) : null;
  if (!parts || !parseNumberText(parts[1])) return null;
  const basis = parts[2].trim();
  // "12/14" may be two prices, and "3/2027" a date.
  const isBasis = /^\P{L}+$/u.test(basis) ? /^1([,. ]?0)+$/.test(basis) : isUnit(basis);
  return isBasis ? { amount: parts[1], basis } : null;
}

/** The figure of "12% off" or "12.50 incl. VAT". "" for any other text. */
function beforeCharge(text: string): string {
  const [, figure = "", words = ""] = /^(\P{L}*\d\P{L}*?)\s*[(+]?\s*(\p{L}.*)$/u.exec(text) ?? [];
  return words.length < 25 && mentions(words, "discount", "tax") ? figure : "";
}

const STARTS_AS_FIGURE = /^[^\p{Nd}]{0,8}\p{Nd}/u;
const MAX_LENGTH = 60;

/** The number that a text is, also where a unit, a price's basis or a word on tax follows it. */
export function figureIn(text: string): NumberText | null {
  if (text.length > MAX_LENGTH || !STARTS_AS_FIGURE.test(text)) return null;
  return (
    parseNumberText(text) ??
    parseNumberText(splitPrice(text)?.amount ?? splitQuantity(text)?.count ?? beforeCharge(text))
  );
}
